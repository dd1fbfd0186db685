import { writeText } from "@haplokit/io";
import type { Command } from "commander";
import type { Context } from "../../context.ts";
import type { OutputFlags } from "../../output.ts";
import { jsonText, summaryLines } from "../../summary-text.ts";
import { graphCommand, withGraph } from "./files.ts";

export function defineInfo(program: Command, context: Context): void {
  graphCommand(program, "info", "check a graph, and count its nodes and iedges", "ancestry.gig --json")
    .option("--json", "print JSON")
    .action((file: string, flags: OutputFlags & { json?: boolean }) =>
      withGraph([file], flags, context, (graph, sink) =>
        writeText(sink, (flags.json ? jsonText : summaryLines)(graph.summary())),
      ),
    );
}
