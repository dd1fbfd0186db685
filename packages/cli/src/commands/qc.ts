import { writeText } from "@haplokit/io";
import { fileSource, writeFiles } from "@haplokit/io/node";
import { qualityReport } from "@haplokit/trim";
import type { Context } from "../context.ts";
import { examples, integerArgument, runProgram } from "../program.ts";

export function run(argv: string[], context: Context): Promise<void> {
  return runProgram("qc", argv, context, (program) =>
    program
      .description("Report quality and base content by cycle, lengths, GC and adapter content, as JSON.")
      .argument("<files...>", "FASTQ, FASTA or unaligned BAM, plain or compressed; - is standard input")
      .option("--quality-base <n>", "the character code of quality 0", integerArgument, 33)
      .option("-o, --output <file>", "where to write the report", "-")
      .option("--json", "accepted for symmetry: the report is always JSON")
      .addHelpText("after", examples("haplokit qc reads_1.fq.gz reads_2.fq.gz -o qc.json"))
      .action((inputs: string[], { qualityBase, output }: { qualityBase: number; output: string }) =>
        writeFiles({ inputs }, async (outputs) => {
          const sink = await outputs.open(output);
          const report = await qualityReport(inputs.map(fileSource), { ...context.task, qualityBase });
          context.clearProgress();
          await writeText(sink, `${JSON.stringify(report)}\n`);
        }),
      ),
  );
}
