// Small made-up inputs, the same on every run.

import { Random, reverseComplement } from "@haplokit/core";
import { jsonText } from "../../summary-text.ts";

export const ADAPTERS = ["AGATCGGAAGAGCACACGTCTGAACTCCAGTCA", "AGATCGGAAGAGCGTCGTGTAGGGAAAGAGTGT"];
const CHROMOSOME_LENGTH = 1_000_000;

const lines = (rows: (string | number)[][], delimiter: string): string =>
  rows.map((row) => `${row.join(delimiter)}\n`).join("");
const times = <Item>(count: number, make: (i: number) => Item): Item[] =>
  Array.from({ length: count }, (_, i) => make(i));

/** Pairs of 100 bases. Short inserts read through into the adapters, and some tails are poor. */
function pairedReads(random: Random): string[] {
  const pairs = times(2000, (pair) => {
    const insert = times(10 + random.below(240), () => "ACGT"[random.below(4)]).join("");
    return [insert, reverseComplement(insert)].map((bases, mate) => {
      const qualities = "F".repeat(random.below(10) === 0 ? 70 + random.below(30) : 100).padEnd(100, "#");
      return `@pair${pair + 1}/${mate + 1}\n${(bases + ADAPTERS[mate]).padEnd(100, "G").slice(0, 100)}\n+\n${qualities}\n`;
    });
  });
  return [0, 1].map((mate) => pairs.map((pair) => pair[mate]).join(""));
}

/** An invented scheme in Pango's style: C and D are aliases, and XA is a recombinant. */
const ALIAS_KEY = { A: "", B: "", C: "B.1.2.3", D: "B.1.2.3.4.5.6", XA: ["C.1", "A.2"] };
const LINEAGES = ["A.2", "B.1", "B.1.2", "C.1", "C.4.5", "D.1", "D.2.1", "XA.1"];

function geneticMap(random: Random): string {
  const step = 50_000;
  let centimorgans = 0;
  const rows = times(CHROMOSOME_LENGTH / step + 1, (i) => {
    const rate = i * step === CHROMOSOME_LENGTH ? 0 : Number(random.exponential(1.2).toFixed(3));
    const row = ["chr1", i * step, rate, centimorgans.toFixed(6)];
    centimorgans += (rate * step) / 1e6;
    return row;
  });
  return lines([["Chromosome", "Position(bp)", "Rate(cM/Mb)", "Map(cM)"], ...rows], "\t");
}

/** The contents of each input, by its name. */
export function demoInputs(): Record<string, string> {
  const random = new Random(1);
  const [reads1, reads2] = pairedReads(random);
  const samples = times(12, (i) => [`sample${i + 1}`, LINEAGES[random.below(LINEAGES.length)]]);
  return {
    "reads_1.fq.gz": reads1,
    "reads_2.fq.gz": reads2,
    "alias_key.json": jsonText(ALIAS_KEY),
    "lineage_report.csv": lines([["taxon", "lineage"], ...samples], ","),
    "genetic_map.txt": geneticMap(random),
    "chromosomes.tsv": lines([["chr1", CHROMOSOME_LENGTH]], "\t"),
    "windows.bed": lines(
      times(4, (i) => ["chr1", (i * CHROMOSOME_LENGTH) / 4, ((i + 1) * CHROMOSOME_LENGTH) / 4]),
      "\t",
    ),
  };
}
