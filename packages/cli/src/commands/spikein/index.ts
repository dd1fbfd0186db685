import path from "node:path";
import { formatCell } from "@haplokit/io/internal";
import { fileSource, writeFiles } from "@haplokit/io/node";
import { checkSpikeinOptions, readPanel, writeBaseChanges } from "@haplokit/spikein";
import { findSamples, type RunResult, runSpikein } from "@haplokit/spikein/node";
import { Command } from "commander";
import type { Context } from "../../context.ts";
import { examples, runProgram } from "../../program.ts";
import { shellWord } from "../../shell-word.ts";
import { addOptions, type Flags, withFlags, withRequired } from "./options.ts";

export function run(argv: string[], context: Context): Promise<void> {
  return runProgram("spikein", withFlags(argv, addOptions(new Command())), context, (program) =>
    addOptions(program)
      .description(
        "Measure viral load, coverage, recombination and complexity from spike-in standards, and keep the native reads, " +
          "as SNAQ-Vsoft does. An option may be written as --key value or as key=value.",
      )
      .addHelpText(
        "after",
        examples(
          "haplokit spikein -b kit.fasta",
          "haplokit spikein input=fastq output=out rg=kit.fasta bc=amplicon-basechange.txt norm=norm.txt IS=300 CC=300",
        ),
      )
      .action((flags: Flags) =>
        flags.makeBasechange === undefined
          ? analyse(flags, ["haplokit", "spikein", ...argv].map(shellWord).join(" "), context)
          : makeBaseChanges(flags.makeBasechange, flags.output, context),
      ),
  );
}

function makeBaseChanges(reference: string, output: string | undefined, context: Context): Promise<void> {
  const beside = reference === "-" ? "-" : path.join(path.dirname(reference), "amplicon-basechange.txt");
  return writeFiles({ inputs: [reference] }, async (outputs) =>
    writeBaseChanges(fileSource(reference), await outputs.open(output ?? beside), context.task),
  );
}

async function analyse(flags: Flags, commandLine: string, context: Context): Promise<void> {
  const { input, output, rg, bc, norm, json, ...options } = withRequired(flags);
  checkSpikeinOptions(options);
  const samples = await findSamples(input);
  const files = { reference: fileSource(rg), baseChanges: fileSource(bc), normalization: fileSource(norm) };
  const panel = await readPanel(files, context.task);
  const results = await runSpikein(panel, samples, output, { ...options, ...context.task, commandLine });
  for (const { row } of results.filter(({ row }) => row.Median_IS_Reads_Per_Amplicon === 0)) {
    context.task.onWarning?.(
      `${row.FASTQ_File_Name}: most amplicons have no read of the standard, so do not rely on the viral load`,
    );
  }
  await context.print(
    json
      ? `${JSON.stringify(results, null, 2)}\n`
      : ["keptFile\treads\tkeptReads\tviralLoad\n", ...results.map(describe)],
  );
}

function describe({ keptFiles, reads, keptReads, row }: RunResult): string {
  return `${formatCell(keptFiles[0], "\t")}\t${reads}\t${keptReads}\t${row.Viral_Load?.toFixed(1)}\n`;
}
