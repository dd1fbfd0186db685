// Amplicon reads of a small invented virus, and a spike-in kit.
import {
  formatPrimerBed,
  randomBases,
  randomMutations,
  type SimulationOptions,
  simulateFastq,
  tileScheme,
} from "@haplokit/consensus/internal/simulate";
import { Random } from "@haplokit/core";
import { simulatePanel, simulateSample } from "../../../tools/bench/src/suites/spikein/simulate.ts";
import { tableText } from "./table-text.ts";

const LENGTH = 5000;
const PLATE = ["A1", "A2", "A3", "A4", "A5", "A6"];

export function readFiles(): Record<string, string> {
  const random = new Random(2);
  const reference = randomBases(LENGTH, random);
  const fasta = `>virus\n${reference}\n`;
  const [scheme, rival] = [400, 1200].map((ampliconLength) => tileScheme("tiles", LENGTH, { ampliconLength }, random));
  const [bed, rivalBed] = [scheme, rival].map((each) => formatPrimerBed(each, { name: "virus", sequence: reference }));
  const depths = scheme.amplicons.map(() => 30 + random.below(70));
  const sample = (options: Partial<SimulationOptions> = {}) =>
    simulateFastq({
      reference,
      scheme,
      tech: "illumina",
      seed: random.below(1e6),
      mutations: randomMutations(reference, { substitutions: 6, indels: [-6] }, random),
      fragments: (_, amplicon) => depths[amplicon],
      ...options,
    });

  const files: Record<string, string> = {};
  const add = (contents: string, ...names: string[]) => {
    for (const name of names) files[name] = contents;
  };
  const addPair = (mates: string[], ...patterns: string[]) => {
    for (const [mate, text] of mates.entries()) add(text, ...patterns.map((name) => name.replace("#", `${mate + 1}`)));
  };

  const inSchemeFolders = (name: string) => [`stand-in-schemes/${name}`, `schemes/${name}`];
  add(fasta, "virus.fa", "ref.fa", ...inSchemeFolders("virus.fa"));
  add(bed, "primer.bed", ...inSchemeFolders("400.bed"));
  add(rivalBed, ...inSchemeFolders("1200.bed"));
  add("Name\tFile\nmine\tprimer.bed\n", "schemes.tsv");
  const species = { ref_fasta: "virus.fa", schemes: { "tiles-400": "400.bed", "tiles-1200": "1200.bed" } };
  add(JSON.stringify({ "sars-cov-2": species, mpox: species }), ...inSchemeFolders("schemes.json"));

  const pairs = sample();
  addPair(pairs, "s_#.fq.gz", "reads_#.fq.gz");
  addPair(sample({ fragmented: true, readLength: 150 }), "in_#.fq.gz");
  add(files["in_1.fq.gz"], "reads.fq.gz");
  const [first, second] = pairs.map((text) => text.match(/(?:.*\n){4}/g) ?? []);
  add(first.map((record, i) => record + second[i]).join(""), "pairs.fq");
  add(sample({ tech: "ont" })[0], "s.fq.gz", "L1.fq.gz", "nanopore.fq.gz", "fastq_pass/barcode01/reads.fastq.gz");
  add(sample({ tech: "ont", fragments: 5 })[0], "L2.fq.gz");
  add(">one\nACGTACGT\n>two\nTTGGCCAA\n", "barcodes.fasta");
  add("@r1\nACGTACGTCCCC\n+\nIIIIIIIIIIII\n@r2\nTTGGCCAAGGGG\n+\nIIIIIIIIIIII\n", "pooled.fq.gz");

  for (const [i, name] of PLATE.entries()) {
    // The last two samples have lost an amplicon.
    const fragments = (_: unknown, amplicon: number) => (i > 3 && amplicon === 9 ? 1 : depths[amplicon] + 10 * i);
    addPair(sample({ fragments }), `${name}_R#.fq.gz`);
  }
  const rows = PLATE.map((name, i) => [name, `${name}_R1.fq.gz`, `${name}_R2.fq.gz`, `2024-01-${10 + 3 * i}`]);
  add(tableText([["sample", "fastq_1", "fastq_2", "date"], ...rows], ","), "plate.csv");

  const kit = simulatePanel(7, 6);
  const spiked = [...simulateSample(kit, { seed: 1, pairs: 1000, load: 600, IS: 300, CC: 300 })];
  add(kit.fasta, "kit.fasta");
  add(kit.normalization, "norm.txt");
  addPair(
    [0, 1].map((mate) => spiked.map((pair) => pair[mate]).join("")),
    "fastq/S1_R#.fastq.gz",
  );
  return files;
}
