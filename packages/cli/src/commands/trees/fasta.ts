import type { Command } from "commander";
import type { Context } from "../../context.ts";
import { integerArgument } from "../../program.ts";
import { type AlignmentFlags, alignmentOptions, withAlignmentOptions } from "./alignment-options.ts";
import { fileCommand, withTreeSequence } from "./files.ts";
import { labelsFrom } from "./labels.ts";

export function defineFasta(program: Command, context: Context): void {
  const command = fileCommand(program, "fasta", "write each sample's sequence", "sars-cov-2.tsz -o genomes.fa.gz");
  withAlignmentOptions(command, "N")
    .option("-w, --wrap <width>", "bases a line; 0 for one line", integerArgument, 60)
    .action((file: string, flags: AlignmentFlags & { wrap: number }) =>
      withTreeSequence([file, flags.reference], flags, context, async (ts, sink, task) =>
        ts.writeFasta(sink, {
          ...task,
          ...(await alignmentOptions(ts, flags, context)),
          wrapWidth: flags.wrap,
          nodeLabels: labelsFrom(ts, flags.labels),
        }),
      ),
    );
}
