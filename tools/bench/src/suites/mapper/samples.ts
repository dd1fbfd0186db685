import { existsSync, readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { Random, reverseComplement } from "@haplokit/core";
import type { BenchContext } from "../../suite.ts";

export interface Sample {
  key: string;
  isLong: boolean;
  prepare(): { reference: string; reads: string[] };
}

/** The folder is laid out as the corpus's `consensus/data`, where the names of Nanopore runs start with `ont`. */
export function realSamples(data: string): Sample[] {
  const reference = path.join(data, "schemes", "MN908947.fasta");
  const folder = path.join(data, "real");
  if (!existsSync(reference) || !existsSync(folder))
    throw new Error(`${data} must hold real/ and schemes/MN908947.fasta`);
  const keyOf = (name: string) => name.replace(/(_[12])?\.fq\.gz$/, "");
  const names = readdirSync(folder)
    .filter((name) => name.endsWith(".fq.gz"))
    .sort();
  return [...new Set(names.map(keyOf))].map((key) => ({
    key,
    isLong: key.startsWith("ont"),
    prepare: () => ({
      reference,
      reads: names.filter((name) => keyOf(name) === key).map((name) => path.join(folder, name)),
    }),
  }));
}

const MADE_UP = [
  { key: "virus-short", genome: 30_000, fragments: 100_000, isLong: false },
  { key: "virus-long", genome: 30_000, fragments: 10_000, isLong: true },
  { key: "bacterium-short", genome: 5_000_000, fragments: 100_000, isLong: false },
  { key: "bacterium-long", genome: 5_000_000, fragments: 10_000, isLong: true },
];

/** Shotgun reads of random genomes: pairs of 150 bases with 1% errors, or 2 kb reads with 6%, most of them indels. */
export function madeUpSamples({ scratch, scale }: BenchContext): Sample[] {
  return MADE_UP.map(({ key, genome: size, fragments, isLong }) => ({
    key,
    isLong,
    prepare() {
      const random = new Random(1);
      const genome = Array.from({ length: size }, () => "ACGT"[random.below(4)]).join("");
      const sides: string[][] = isLong ? [[]] : [[], []];
      for (let n = 0; n < fragments * scale; n++) {
        const length = isLong ? 500 + random.below(3000) : 200 + random.below(300);
        const start = random.below(size - length);
        const strands = [genome.slice(start, start + length), reverseComplement(genome.slice(start, start + length))];
        for (const [mate, records] of sides.entries()) {
          const strand = strands[(n + mate) % 2];
          const read = isLong
            ? withErrors(strand, 0.06, 0.6, random)
            : withErrors(strand.slice(0, 150), 0.01, 0.05, random);
          records.push(`@r${n}\n${read}\n+\n${"F".repeat(read.length)}\n`);
        }
      }
      const reference = path.join(scratch, "reference.fa");
      writeFileSync(reference, `>genome\n${genome}\n`);
      const reads = sides.map((_, mate) => path.join(scratch, `reads_${mate + 1}.fq.gz`));
      for (const [mate, file] of reads.entries()) writeFileSync(file, gzipSync(sides[mate].join(""), { level: 1 }));
      return { reference, reads };
    },
  }));
}

function withErrors(bases: string, rate: number, indelShare: number, random: Random): string {
  let read = "";
  for (let at = 0; at < bases.length; at++) {
    const right = Math.floor(random.exponential(1 / rate));
    read += bases.slice(at, at + right);
    at += right;
    if (at >= bases.length) break;
    const wrong = "ACGT".replace(bases[at], "")[random.below(3)];
    if (random.float() >= indelShare) read += wrong;
    else if (random.below(2)) read += bases[at] + wrong;
  }
  return read;
}
