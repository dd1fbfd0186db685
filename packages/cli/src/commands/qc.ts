import { writeText } from "@haplokit/io";
import { fileSource } from "@haplokit/io/node";
import { qualityReport } from "@haplokit/trim";
import type { Context } from "../context.ts";
import { addOutputOption, withOutput } from "../output.ts";
import { examples, integerArgument, runProgram } from "../program.ts";

export function run(argv: string[], context: Context): Promise<void> {
  return runProgram("qc", argv, context, (program) =>
    addOutputOption(program)
      .description("Report quality and base content by cycle, lengths, GC and adapter content, as JSON.")
      .argument("<files...>", "FASTQ, FASTA or unaligned BAM, plain or compressed; - is standard input")
      .option("--quality-base <n>", "the character code of quality 0", integerArgument, 33)
      .option("--json", "changes nothing: the report is always JSON")
      .addHelpText("after", examples("haplokit qc reads_1.fq.gz reads_2.fq.gz -o qc.json"))
      .action((inputs: string[], flags: { qualityBase: number; output: string }) =>
        withOutput(flags, inputs, async (sink) => {
          const report = await qualityReport(inputs.map(fileSource), {
            ...context.task,
            qualityBase: flags.qualityBase,
          });
          context.clearProgress();
          await writeText(sink, `${JSON.stringify(report)}\n`);
        }),
      ),
  );
}
