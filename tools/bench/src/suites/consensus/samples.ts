import { appendFileSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import type { Tech } from "@haplokit/consensus";
import {
  formatPrimerBed,
  mutate,
  randomBases,
  randomMutations,
  type SimulationOptions,
  simulateReads,
  tileScheme,
} from "@haplokit/consensus/internal/simulate";
import { Random } from "@haplokit/core";
import { CORPUS } from "../../measure.ts";
import type { BenchContext } from "../../suite.ts";

export interface Sample {
  name: string;
  tech: Tech;
  reads: string[];
  /** The scheme that made it. Only iVar is told. */
  scheme: string;
}

export interface SampleSet {
  /** Laid out as `--scheme-dir` takes it. */
  schemeDir: string;
  samples: Sample[];
  /** The genome, if the reads are simulated. */
  truth?: string;
}

const REAL: [name: string, tech: Tech, scheme: string][] = [
  ["illumina-v3-SRR13687078", "illumina", "COVID-ARTIC-V3"],
  ["illumina-v3-control", "illumina", "COVID-ARTIC-V3"],
  ["ont-v532", "ont", "COVID-ARTIC-V5.0-5.3.2_400"],
  ["ont-midnight", "ont", "COVID-MIDNIGHT-1200"],
];

/** The corpus's four real samples: under `--data`, or where the corpus is kept. */
export function realSamples({ data }: BenchContext): SampleSet | undefined {
  const candidates = [".", "..", "data", "consensus/data"].map((below) => path.resolve(data ?? CORPUS, below));
  const folder = candidates.find((each) => existsSync(path.join(each, "real", "ont-v532.fq.gz")));
  if (!folder && data) throw new Error(`${data} does not hold the consensus corpus's real/ and schemes/`);
  if (!folder) return undefined;
  const samples = REAL.map(([name, tech, scheme]) => {
    const reads = (tech === "ont" ? [""] : ["_1", "_2"]).map((mate) =>
      path.join(folder, "real", `${name}${mate}.fq.gz`),
    );
    return { name, tech, scheme, reads };
  });
  return { schemeDir: path.join(folder, "schemes"), samples };
}

export interface Recipe extends Pick<SimulationOptions, "tech" | "fragmented" | "readLength"> {
  scheme: keyof typeof AMPLICON_LENGTHS;
  /** Reads or pairs in all. */
  count: number;
}

const AMPLICON_LENGTHS = { short: 400, middle: 560, long: 1200 };

/** Samples of one made-up genome of 30 kb, with three schemes on offer. */
export function simulatedSamples(folder: string, recipes: Recipe[]): SampleSet {
  const random = new Random(1);
  const reference = { name: "made-up", sequence: randomBases(30_000, random) };
  const mutations = randomMutations(reference.sequence, { substitutions: 60, indels: [-9, -6, -3, 9] }, random);
  const schemes = Object.entries(AMPLICON_LENGTHS).map(([name, ampliconLength]) =>
    tileScheme(name, reference.sequence.length, { ampliconLength }, random),
  );
  mkdirSync(folder);
  const files = Object.fromEntries(schemes.map(({ name }) => [name, `${name}.bed`]));
  writeFileSync(
    path.join(folder, "schemes.json"),
    JSON.stringify({ "sars-cov-2": { ref_fasta: "ref.fa", schemes: files } }),
  );
  writeFileSync(path.join(folder, "ref.fa"), `>${reference.name}\n${reference.sequence}\n`);
  for (const scheme of schemes)
    writeFileSync(path.join(folder, files[scheme.name]), formatPrimerBed(scheme, reference));

  const samples = recipes.map((recipe, seed) => {
    const scheme = schemes[Object.keys(AMPLICON_LENGTHS).indexOf(recipe.scheme)];
    const fragments = Math.ceil(recipe.count / scheme.amplicons.length);
    const name = `${recipe.tech}-${seed + 1}`;
    const reads = (recipe.tech === "illumina" ? [1, 2] : [1]).map((mate) => path.join(folder, `${name}_${mate}.fq.gz`));
    writeReads(reads, simulateReads({ ...recipe, reference: reference.sequence, scheme, mutations, fragments, seed }));
    return { name, tech: recipe.tech, scheme: scheme.name, reads };
  });
  return { schemeDir: folder, samples, truth: mutate(reference.sequence, mutations) };
}

function writeReads(files: string[], fragments: Iterable<string[]>): void {
  const pending: string[][] = [];
  const flush = () => {
    for (const [mate, file] of files.entries()) {
      appendFileSync(file, gzipSync(pending.map((records) => records[mate]).join(""), { level: 1 }));
    }
    pending.length = 0;
  };
  for (const records of fragments) if (pending.push(records) === 20_000) flush();
  flush();
}
