import type { GraphDrawOptions } from "@haplokit/draw";
import { writeText } from "@haplokit/io";
import type { Command } from "commander";
import type { Context } from "../../context.ts";
import type { OutputFlags } from "../../output.ts";
import { refuseOtherPictures, themeOption } from "../../pictures.ts";
import { idsArgument, integerArgument } from "../../program.ts";
import { graphCommand, withGraph } from "./files.ts";

export function defineDraw(program: Command, context: Context): void {
  graphCommand(
    program,
    "draw",
    "draw a small graph as SVG, with its inversions, duplications and deletions",
    "ancestry.gig --samples 0-3 -o four.svg",
  )
    .option("--samples <ids>", "only the history of these nodes, as in 0-2,5", idsArgument)
    .option("--title <text>", "a heading")
    .option("--width <pixels>", "(default: what the graph needs)", integerArgument)
    .option("--height <pixels>", "(default: the same)", integerArgument)
    .addOption(themeOption())
    .option("--no-legend", "leave the legend out")
    .action(async (file: string, flags: OutputFlags & GraphDrawOptions) => {
      refuseOtherPictures(flags);
      const { drawGraph } = await import("@haplokit/draw");
      await withGraph([file], flags, context, (graph, sink) => writeText(sink, drawGraph(graph, flags)));
    });
}
