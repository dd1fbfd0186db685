// Aligned genomes of SARS-CoV-2's length, their metadata and their lineages.
import { randomBases } from "@haplokit/consensus/internal/simulate";
import { Random } from "@haplokit/core";
import { tableText } from "./table-text.ts";

export const GENOME_LENGTH = 29_903;
/** The site of N501Y, from 0. */
const SITE = 23_062;
const COUNTRIES = ["Peru", "Chile", "Chad"];
const EARLY_LINEAGES = ["B.1", "B.1.1.7", "Q.1", "B.1.617.2", "AY.4"];
export const LATE_LINEAGES = ["BA.1", "BA.2", "BA.2.75", "BA.5", "XBB.1.5", "JN.1"];

/** Just the aliases that the examples use. */
const ALIAS_KEY = {
  A: "",
  B: "",
  Q: "B.1.1.7",
  AY: "B.1.617.2",
  BA: "B.1.1.529",
  BQ: "B.1.1.529.5.3.1.1.1.1",
  BJ: "B.1.1.529.2.10.1",
  BM: "B.1.1.529.2.75.3",
  JN: "B.1.1.529.2.86.1",
  XBB: ["BJ.1", "BM.1.1.1"],
};

export function genomeFiles(): Record<string, string> {
  const random = new Random(3);
  const bases = randomBases(GENOME_LENGTH, random);
  const withBase = (base: string) => bases.slice(0, SITE) + base + bases.slice(SITE + 1);
  const samples = Array.from({ length: 30 }, (_, i) => {
    const lineage = EARLY_LINEAGES[i % EARLY_LINEAGES.length];
    const date = `2021-03-${String(i + 1).padStart(2, "0")}`;
    const hasMutation = ["B.1.1.7", "Q.1"].includes(lineage) || i === 10;
    return {
      fasta: `>S${i + 1}\n${withBase(hasMutation ? "T" : "A")}\n`,
      row: [`S${i + 1}`, COUNTRIES[i % COUNTRIES.length], date, 10 + random.below(900) / 10, lineage],
    };
  });
  const fasta = samples.map((sample) => sample.fasta);
  const lineages = Array.from({ length: 60 }, (_, i) => [
    `A${i + 1}`,
    LATE_LINEAGES[random.below(LATE_LINEAGES.length)],
    `2024-01-${String(1 + random.below(28)).padStart(2, "0")}`,
  ]);
  return {
    "ref.fasta": `>reference\n${withBase("A")}\n`,
    "week1.fasta.gz": fasta.slice(0, 20).join(""),
    "aligned.fasta": fasta.slice(0, 3).join(""),
    "week2.fasta.gz": fasta.slice(20).join(""),
    "samples.csv": tableText(
      [["sample_id", "Country", "date", "depth", "lineage"], ...samples.map(({ row }) => row)],
      ",",
    ),
    "samples.csv.gz": "sample\nS1\nS2\n",
    "alias_key.json": JSON.stringify(ALIAS_KEY),
    "lineage_report.csv": tableText(
      [["taxon", "lineage"], ...lineages.slice(0, 12).map((row) => row.slice(0, 2))],
      ",",
    ),
    "nextclade.tsv": tableText([["seqName", "Nextclade_pango"], ...lineages.map((row) => row.slice(0, 2))]),
    "metadata.tsv": tableText([["strain", "pango_lineage", "date"], ...lineages]),
  };
}
