import { type PlotOptions, plotRecMap } from "@haplokit/recmap";
import type { Command } from "commander";
import type { Context } from "../../context.ts";
import { examples, integerArgument } from "../../program.ts";
import { type MapFlags, MapInputs, mapCommand } from "./map-options.ts";

export function definePlot(program: Command, context: Context): void {
  mapCommand(program, "plot", "draw each chromosome's map position and rate as SVG")
    .argument("[maps...]", "the files of one genome; - is standard input")
    .option("--title <text>", "a title above the plot")
    .option("--width <pixels>", "of each chromosome's panel (default: 760 for one, 400 for several)", integerArgument)
    .option("--window-size <bases>", "average the rates over this span (default: a few pixels)", integerArgument)
    .addHelpText("after", examples("haplokit recmap plot map.txt.gz --chrom 21,22 -o map.svg"))
    .action(async (maps: string[], flags: MapFlags & PlotOptions) => {
      const inputs = new MapInputs(maps, flags);
      await inputs.writeText(context, async () => plotRecMap(await inputs.read(context), flags));
    });
}
