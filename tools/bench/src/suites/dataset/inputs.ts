import path from "node:path";
import { crc32 } from "node:zlib";
import { decodeAlleles, MISSING_DATA, Random } from "@haplokit/core";
import { createDataset } from "@haplokit/dataset/node";
import { writeText } from "@haplokit/io";
import { writeFiles } from "@haplokit/io/node";
import type { BenchContext, Measurement } from "../../suite.ts";

export interface JobReport extends Measurement {
  /** The CRC-32 of every code, in the order read. */
  answer: number;
}

/** The name that sc2ts gives its example of 1,000 real genomes. */
const REAL_STORE = "viridian_mafft_subset_1000_v1.vcz.zip";
const LENGTH = 29_903;
const GAP = 4;
const AMPLICON = 300;

/** Genomes of 50 lineages, each with private mutations, ragged ends and some failed amplicons. */
function* madeUpGenomes(count: number): Generator<{ id: string; sequence: Int8Array }> {
  const random = new Random(1);
  const mutated = (genome: Int8Array, changes: number, alleles: number) => {
    const copy = genome.slice();
    for (let i = 0; i < changes; i++) copy[random.below(LENGTH)] = random.below(alleles);
    return copy;
  };
  const reference = new Int8Array(LENGTH).map(() => random.below(4));
  const lineages = Array.from({ length: 50 }, () => mutated(reference, 40, 4));
  for (let i = 0; i < count; i++) {
    const sequence = mutated(lineages[random.below(lineages.length)], 5, 15);
    sequence.fill(GAP, 0, 20 + random.below(35)).fill(GAP, -30 - random.below(40));
    for (let failed = random.poisson(1); failed > 0; failed--) {
      const start = AMPLICON * random.below(Math.floor(LENGTH / AMPLICON));
      sequence.fill(MISSING_DATA, start, start + AMPLICON);
    }
    yield { id: `sample${i}`, sequence };
  }
}

export async function storeToRead({ data, scratch, scale }: BenchContext): Promise<string> {
  if (data) return path.join(data, REAL_STORE);
  const store = path.join(scratch, "made-up.vcz.zip");
  await createDataset(store, { alignments: madeUpGenomes(Math.ceil(1000 * scale)) });
  return store;
}

export async function writeGenomes(
  folder: string,
  count: number,
): Promise<{ fasta: string; table: string; answer: number }> {
  const [fasta, table] = ["genomes.fasta.gz", "genomes.tsv"].map((name) => path.join(folder, name));
  const rows = ["Run\tdate\tdepth\tpassed\n"];
  let answer = 0;
  function* records() {
    for (const { id, sequence } of madeUpGenomes(count)) {
      answer = crc32(sequence, answer);
      rows.push(`${id}\t2021-03-${10 + (rows.length % 20)}\t${rows.length / 8}\tTrue\n`);
      yield `>${id}\n${decodeAlleles(sequence)}\n`;
    }
  }
  await writeFiles({}, async (outputs) => {
    await writeText(await outputs.open(fasta, { level: 1 }), records());
    await writeText(await outputs.open(table), rows);
  });
  return { fasta, table, answer };
}
