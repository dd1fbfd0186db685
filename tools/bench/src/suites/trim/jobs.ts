import { existsSync } from "node:fs";
import path from "node:path";
import type { BenchContext } from "../../suite.ts";
import { gzipFile, TRUSEQ, writeAmplicons, writeBarcoded, writeLongReads, writePairs } from "./inputs.ts";

export interface Job {
  key: string;
  target?: number;
  /** Makes the inputs if need be, and gives the arguments that we and cutadapt take. Outputs go to the working folder. */
  prepare(): Promise<{ trim: string[]; fastp?: string[] }>;
}

export const PAIRED_FLAGS = ["-a", TRUSEQ[0], "-A", TRUSEQ[1], "-q", "20", "-m", "20"];

/** `r_1.fastq` and `r_2.fastq`, or their `.gz` forms, from the data folder if they are there. */
export async function pairedInputs(context: BenchContext, suffix: "" | ".gz"): Promise<string[]> {
  const inFolder = (folder: string) => [1, 2].map((mate) => path.join(folder, `r_${mate}.fastq${suffix}`));
  const ready = [context.data ?? context.scratch, context.scratch]
    .map(inFolder)
    .find((files) => files.every(existsSync));
  if (ready) return ready;
  const files = inFolder(context.scratch);
  if (suffix) await Promise.all((await pairedInputs(context, "")).map((plain, mate) => gzipFile(plain, files[mate])));
  else if (context.data) throw new Error(`${context.data} has no r_1.fastq and r_2.fastq`);
  else writePairs(files, Math.round(1_000_000 * context.scale));
  return files;
}

export function jobs(context: BenchContext): Job[] {
  const scratch = (name: string) => path.join(context.scratch, name);
  const scaled = (count: number) => Math.round(count * context.scale);
  const paired = (suffix: "" | ".gz", cores: string): Job => ({
    key: `${suffix ? "gzip" : "plain"}-j${cores}`,
    target: suffix ? 2.5 : 5,
    async prepare() {
      const [in1, in2] = await pairedInputs(context, suffix);
      const [out1, out2] = [`1.fastq${suffix}`, `2.fastq${suffix}`];
      const adapters = ["--adapter_sequence", TRUSEQ[0], "--adapter_sequence_r2", TRUSEQ[1]];
      return {
        trim: ["-j", cores, ...PAIRED_FLAGS, "-o", out1, "-p", out2, in1, in2],
        fastp: [
          ...adapters,
          ..."--cut_tail -l 20 -Q -G -z 1".split(" "),
          "-w",
          cores,
          "-i",
          in1,
          "-I",
          in2,
          "-o",
          out1,
          "-O",
          out2,
        ],
      };
    },
  });
  const single = (key: string, prepare: () => Promise<string[]>): Job => ({
    key,
    target: 2,
    prepare: async () => ({ trim: await prepare() }),
  });

  return [
    paired("", "1"),
    paired("", "2"),
    paired(".gz", "1"),
    paired(".gz", "2"),
    single("barcodes", async () => {
      writeBarcoded(scratch("barcoded.fastq"), scratch("barcodes.fasta"), scaled(1_000_000));
      return ["-g", `^file:${scratch("barcodes.fasta")}`, "-o", "{name}.fastq", scratch("barcoded.fastq")];
    }),
    single("linked", async () => {
      writeAmplicons(scratch("amplicons.fastq"), scratch("primers.fasta"), scaled(100_000));
      return [
        "-a",
        `file:${scratch("primers.fasta")}`,
        "--discard-untrimmed",
        "-o",
        "out.fastq",
        scratch("amplicons.fastq"),
      ];
    }),
    single("long-reads", async () => {
      writeLongReads(scratch("long.fastq"), scaled(20_000));
      return ["-g", TRUSEQ[1], "-a", TRUSEQ[0], "-n", "2", "-q", "10", "-o", "out.fastq", scratch("long.fastq")];
    }),
    single("info-rename", async () => {
      const rename = ["-u", "8", "--rename", "{id}_{cut_prefix} {adapter_name} {comment}"];
      return [
        "-a",
        TRUSEQ[0],
        ...rename,
        "--info-file",
        "info.tsv",
        "-o",
        "out.fastq",
        (await pairedInputs(context, ""))[0],
      ];
    }),
  ];
}
