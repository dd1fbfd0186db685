import { invalidOption } from "@haplokit/core/internal";
import { writeText } from "@haplokit/io";
import { fileSource } from "@haplokit/io/node";
import { adaptersReport, formatAdaptersReport } from "@haplokit/trim";
import type { Context } from "../context.ts";
import { addOutputOption, withOutput } from "../output.ts";
import { examples, integerArgument, runProgram } from "../program.ts";
import { jsonText } from "../summary-text.ts";

interface Options {
  output: string;
  maxReads: number;
  interleaved?: boolean;
  flags?: boolean;
  json?: boolean;
}

export function run(argv: string[], context: Context): Promise<void> {
  return runProgram("adapters", argv, context, (program) =>
    addOutputOption(program)
      .description("Find which adapters are in the reads, and print the flags that trim them.")
      .argument("<file>", "FASTQ, FASTA or unaligned BAM, plain or compressed; - is standard input")
      .argument("[file2]", "the second mates, which also reveal adapters of unknown kits")
      .option("--interleaved", "the mates alternate in one file")
      .option("--max-reads <n>", "how many first reads or pairs to look at", integerArgument, 200_000)
      .option("--flags", "print only the flags")
      .option("--json", "print JSON")
      .addHelpText(
        "after",
        examples(
          "haplokit adapters reads_1.fq.gz reads_2.fq.gz",
          "haplokit trim $(haplokit adapters --flags reads.fq.gz) -o trimmed.fq.gz reads.fq.gz",
        ),
      )
      .action(async (file: string, file2: string | undefined, options: Options) => {
        if (options.interleaved && file2 !== undefined) throw invalidOption("--interleaved takes one file, not two");
        const single = options.interleaved ? { interleaved: fileSource(file) } : fileSource(file);
        const input = file2 === undefined ? single : ([fileSource(file), fileSource(file2)] as const);
        await withOutput(options, [file, file2], async (sink) => {
          const report = await adaptersReport(input, { ...context.task, maxReads: options.maxReads });
          context.clearProgress();
          if (options.json) return writeText(sink, jsonText(report));
          return writeText(sink, options.flags ? `${report.flags.join(" ")}\n` : formatAdaptersReport(report));
        });
      }),
  );
}
