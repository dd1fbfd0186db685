import { mkdir } from "node:fs/promises";
import path from "node:path";
import { fileError, isStandardInput } from "@haplokit/io/internal/node";
import { formatCell } from "@haplokit/io/internal/table";
import { fileSource } from "@haplokit/io/node";
import { readPanel, writeBaseChanges } from "@haplokit/spikein";
import { checkSpikeinOptions } from "@haplokit/spikein/internal";
import { findSpikeinSamples, type RunResult, runSpikein } from "@haplokit/spikein/node";
import { Command } from "commander";
import type { Context } from "../../context.ts";
import { checkedInputs, withOutput } from "../../output.ts";
import { examples, runProgram } from "../../program.ts";
import { shellWord } from "../../shell-word.ts";
import { jsonText } from "../../summary-text.ts";
import { takesTables } from "../../table-flags.ts";
import { addOptions, asTyped, type Flags, withFlags, withRequired } from "./options.ts";

export function run(argv: string[], context: Context): Promise<void> {
  return runProgram("spikein", withFlags(argv, takesTables(addOptions(new Command()))), context, (program) =>
    takesTables(addOptions(program), "norm", "bc")
      .description(
        "Measure viral load, coverage, recombination and complexity from spike-in standards, and keep the native reads, " +
          "as SNAQ-Vsoft does. Its key=value form and spellings, such as output=out or --qCutoff, are accepted too.",
      )
      .addHelpText(
        "after",
        examples(
          "haplokit spikein -b kit.fasta",
          "haplokit spikein -i fastq -o out --rg kit.fasta --bc amplicon-basechange.txt --norm norm.txt --is 300 --cc 300",
        ),
      )
      .action((flags: Flags) =>
        flags.makeBasechange === undefined
          ? analyse(flags, ["haplokit", "spikein", ...argv].map(shellWord).join(" "), context)
          : makeBaseChanges(flags.makeBasechange, flags, context),
      ),
  ).catch((error) => Promise.reject(asTyped(error, argv)));
}

async function makeBaseChanges(reference: string, { output, outdir }: Flags, context: Context): Promise<void> {
  if (outdir !== undefined) {
    await mkdir(outdir, { recursive: true }).catch((error) => Promise.reject(fileError(error, "write", outdir)));
  }
  const folder = outdir ?? (isStandardInput(reference) ? undefined : path.dirname(reference));
  const file = output ?? (folder === undefined ? "-" : path.join(folder, "amplicon-basechange.txt"));
  await withOutput({ output: file }, [reference], (sink) =>
    writeBaseChanges(fileSource(reference), sink, context.task),
  );
}

async function analyse(flags: Flags, commandLine: string, context: Context): Promise<void> {
  const { input, outdir, rg, bc, norm, json, is, cc, rc, outputIs, outputSam, ...rest } = withRequired(flags);
  const options = { ...rest, IS: is, CC: cc, RC: rc, outputIS: outputIs, outputSAM: outputSam };
  checkSpikeinOptions(options);
  const samples = await findSpikeinSamples(input);
  const inputs = checkedInputs(rg, bc, norm, ...samples.flat());
  const files = { reference: fileSource(rg), baseChanges: fileSource(bc), normalization: fileSource(norm) };
  const panel = await readPanel(files, context.reading);
  const results = await runSpikein(panel, samples, outdir, { ...options, ...context.task, commandLine, inputs });
  for (const { row } of results.filter(({ row }) => row.Median_IS_Reads_Per_Amplicon === 0)) {
    context.task.onWarning?.(
      `${row.FASTQ_File_Name}: most amplicons have no read of the standard, so do not rely on the viral load`,
    );
  }
  await context.print(json ? jsonText(results) : ["keptFile\treads\tkeptReads\tviralLoad\n", ...results.map(describe)]);
}

function describe({ keptFiles, reads, keptReads, row }: RunResult): string {
  return `${formatCell(keptFiles[0], "\t")}\t${reads}\t${keptReads}\t${row.Viral_Load?.toFixed(1)}\n`;
}
