import { invalidOption } from "@haplokit/core/internal";
import { writeText } from "@haplokit/io";
import { fileSource } from "@haplokit/io/node";
import type { AdaptersReport } from "@haplokit/reports";
import { type AdapterDetection, type DetectedAdapter, detectAdapters } from "@haplokit/trim";
import type { Context } from "../context.ts";
import { addOutputOption, withOutput } from "../output.ts";
import { examples, integerArgument, runProgram } from "../program.ts";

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
          const found = await detectAdapters(input, { ...context.task, maxReads: options.maxReads });
          context.clearProgress();
          await writeText(sink, format(found, options));
        });
      }),
  );
}

function format(found: AdapterDetection, options: Options): string {
  const flags = trimFlags(found);
  if (options.json) return `${JSON.stringify(reportOf(found, flags), null, 2)}\n`;
  return options.flags ? `${flags.join(" ")}\n` : describe(found, flags);
}

const FLAGS = [
  { back: "-a", front: "-g" },
  { back: "-A", front: "-G" },
];

function trimFlags({ read1, read2 }: AdapterDetection): string[] {
  const mates = [read1, read2 ?? []];
  const flags = mates.flatMap((adapters, mate) =>
    adapters.flatMap(({ type, sequence }) => [FLAGS[mate][type], sequence]),
  );
  const hasBothEnds = mates.some((adapters) => new Set(adapters.map(({ type }) => type)).size > 1);
  return hasBothEnds ? [...flags, "--times", "2"] : flags;
}

function reportOf({ reads, read1, read2, readThroughPairs }: AdapterDetection, flags: string[]): AdaptersReport {
  const listed = (adapters: DetectedAdapter[]) => adapters.map((adapter) => ({ ...adapter }));
  return {
    tag: "haplokit adapters",
    schemaVersion: [1, 0],
    reads,
    read1: listed(read1),
    read2: read2 && listed(read2),
    readThroughPairs,
    flags,
  };
}

function describe({ reads, read1, read2, readThroughPairs }: AdapterDetection, flags: string[]): string {
  const share = (count: number) => `${((100 * count) / Math.max(1, reads)).toFixed(2)}%`;
  const rows = [read1, read2 ?? []].flatMap((adapters, mate) =>
    adapters.map(({ type, sequence, kit, reads: count }) =>
      [
        `  R${mate + 1}`,
        type === "back" ? "3'" : "5'",
        share(count).padStart(7),
        sequence,
        kit ?? "no known kit; seen where mates overlap",
      ].join("  "),
    ),
  );
  const looked = read2
    ? `${reads} pairs, of which ${share(readThroughPairs ?? 0)} read through their insert`
    : `${reads} reads`;
  const result =
    rows.length > 0 ? [...rows, "", "Flags for haplokit trim:", `  ${flags.join(" ")}`] : ["No adapters were found."];
  return `${[`Looked at ${looked}.`, ...result].join("\n")}\n`;
}
