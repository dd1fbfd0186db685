import type { Command } from "commander";
import type { Context } from "../../context.ts";
import { integerArgument } from "../../program.ts";
import { type AlignmentFlags, alignmentOptions, withAlignmentOptions } from "./alignment-options.ts";
import { fileCommand, withTreeSequence } from "./files.ts";
import { labelsFrom } from "./labels.ts";

interface Flags extends AlignmentFlags {
  precision?: number;
  trees: boolean;
  alignments: boolean;
}

export function defineNexus(program: Command, context: Context): void {
  const command = fileCommand(
    program,
    "nexus",
    "write the trees and alignments as Nexus",
    "chr22.trees --no-alignments",
  );
  withAlignmentOptions(command, "?")
    .option(
      "-p, --precision <decimals>",
      "of branch lengths and positions (default: 0 if whole, else 17)",
      integerArgument,
    )
    .option("--no-trees", "leave out the trees")
    .option("--no-alignments", "leave out the alignments")
    .action((file: string, flags: Flags) =>
      withTreeSequence([file, flags.reference], flags, context, async (ts, sink, task) =>
        ts.writeNexus(sink, {
          ...task,
          ...(await alignmentOptions(ts, flags, context)),
          precision: flags.precision,
          includeTrees: flags.trees,
          skipEmptyTrees: true,
          includeAlignments: flags.alignments ? undefined : false,
          nodeLabels: labelsFrom(ts, flags.labels),
        }),
      ),
    );
}
