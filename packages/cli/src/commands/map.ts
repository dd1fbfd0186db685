import { invalidOption } from "@haplokit/core/internal";
import { formatFixed } from "@haplokit/core/internal/text";
import { isStandardOutput } from "@haplokit/io/internal/node";
import type { Scoring } from "@haplokit/mapper";
import { MAX_REFERENCE_BASES } from "@haplokit/mapper/internal";
import { type MapFilesOptions, type MapSummary, mapFiles } from "@haplokit/mapper/node";
import { Option } from "commander";
import type { Context } from "../context.ts";
import { refuseTerminal } from "../output.ts";
import { examples, integerArgument, runProgram, threadsOption } from "../program.ts";

interface Flags extends Omit<MapFilesOptions, "reference" | "reads">, Partial<Scoring> {
  interleaved?: boolean;
  json?: boolean;
  t?: number;
}

export function run(argv: string[], context: Context): Promise<void> {
  return runProgram("map", argv, context, (program) =>
    program
      .description(`Map reads to a reference of up to ${MAX_REFERENCE_BASES / 1e6} million bases.`)
      .argument("<reference>", "FASTA, of one or many contigs; it needs no index")
      .argument("<reads>", "FASTQ, FASTA or unaligned BAM, plain or compressed; - is standard input")
      .argument("[mates]", "the second reads of pairs")
      .option("-o, --output <file>", "SAM, or for a name that ends in .bam, sorted BAM and its .bai", "-")
      .addOption(
        new Option("-O, --format <format>", "what to write, whatever the output's name").choices(["sam", "bam"]),
      )
      .addOption(
        new Option("-x, --preset <name>", "short for Illumina and Ion Torrent, long for Nanopore and PacBio")
          .choices(["short", "long"])
          .default("short"),
      )
      .addOption(threadsOption())
      .option("-t <n>", "the same, as minimap2 and BWA spell it", integerArgument)
      .option("--interleaved", "the reads are pairs, whose mates alternate")
      .option("--sample <name>", "put the reads in a read group of this name")
      .option("--max-fragment <bases>", "the longest fragment of a proper pair (default: 800)", integerArgument)
      .option("--wildcards", "N in the reference matches any base")
      .option("--match <n>", "the score of a match (default: 2)", integerArgument)
      .option("--mismatch <n>", "the cost of a mismatch (short: 8, long: 4)", integerArgument)
      .option("--gap-open <n>", "the cost of a gap (short: 12, long: 4)", integerArgument)
      .option("--gap-extend <n>", "the further cost of each base of a gap (default: 2)", integerArgument)
      .option("--end-bonus <n>", "the worth of not clipping an end (short: 10, long: 0)", integerArgument)
      .option("--min-score <n>", "reads that score less are unmapped (short: 40, long: 80)", integerArgument)
      .option("--level <n>", "of BAM's compression, 0 to 9 (default: 1)", integerArgument)
      .option("--tmp-dir <folder>", "where a large sort keeps its parts (default: the system's)")
      .option("--json", "print the counts as JSON on standard output; needs -o")
      .addHelpText(
        "after",
        examples(
          "haplokit map virus.fa reads_1.fq.gz reads_2.fq.gz -o sample.bam",
          "haplokit map -x long virus.fa nanopore.fq.gz > sample.sam",
        ),
      )
      .action(async (reference: string, reads: string, mates: string | undefined, flags: Flags) => {
        const { match, mismatch, gapOpen, gapExtend, interleaved, json } = flags;
        if (interleaved && mates !== undefined) throw invalidOption("--interleaved takes one file of reads, not two");
        if (json && isStandardOutput(flags.output))
          throw invalidOption("--json and the alignments cannot both go to standard output", "Add -o FILE.");
        if (flags.format === "bam") refuseTerminal(flags);
        const unmated = interleaved ? { interleaved: reads } : reads;
        const summary = await mapFiles({
          ...flags,
          ...context.task,
          threads: flags.t ?? flags.threads,
          reference,
          reads: mates === undefined ? unmated : [reads, mates],
          scoring: { match, mismatch, gapOpen, gapExtend },
          commandLine: ["haplokit map", ...argv].join(" "),
        });
        if (json) await context.print(`${JSON.stringify(summary)}\n`);
        else context.note(describe(summary, interleaved || mates !== undefined));
      }),
  );
}

function describe({ reads, mapped, properlyPaired }: MapSummary, paired: boolean): string {
  const share = (count: number) => `${count} (${formatFixed((100 * count) / (reads || 1), 1)}%)`;
  return `${reads} reads, ${share(mapped)} mapped${paired ? `, ${share(properlyPaired)} in proper pairs` : ""}\n`;
}
