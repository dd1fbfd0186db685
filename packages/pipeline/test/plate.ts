// A small simulated plate, and ways to look at what a run leaves.
import { readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import {
  formatPrimerBed,
  randomBases,
  randomMutations,
  simulateFastq,
  tileScheme,
} from "@haplokit/consensus/internal/simulate";
import { Random } from "@haplokit/core";
import { scratchFolder } from "#testing";

const random = new Random(5);
export const reference = { name: "toy", sequence: randomBases(1500, random) };
export const scheme = tileScheme("toy", 1500, { ampliconLength: 400 }, random);
export const mutations = randomMutations(reference.sequence, { substitutions: 4, indels: [-6, 9] }, random);

export const readsOf = (seed, options = {}) =>
  simulateFastq({
    reference: reference.sequence,
    scheme,
    mutations,
    tech: "illumina",
    seed,
    fragments: 40,
    ...options,
  });

export const SCHEME_FLAGS = ["--ref-fasta", "ref.fa", "--amp-schemes-tsv", "schemes.tsv"];

/** `A` has two lanes, each too thin alone; `B` is Nanopore; `thin` fails; `cut` is damaged; `N1` is a clean control. */
export function plateFolder() {
  const pair = (name, reads) => ({ [`${name}_1.fq.gz`]: gzipSync(reads[0]), [`${name}_2.fq.gz`]: gzipSync(reads[1]) });
  return scratchFolder({
    "ref.fa": `>toy\n${reference.sequence}\n`,
    "toy.bed": formatPrimerBed(scheme, reference),
    "schemes.tsv": "Name\tFile\ntoy\ttoy.bed\n",
    "sheet.csv": `sample,fastq_1,fastq_2,tech,date,control
A,A1_1.fq.gz,A1_2.fq.gz,,2024-01-02,
cut,cut.fq.gz,,illumina,,
B,B.fq,,,2024-01-09,
thin,thin_1.fq.gz,thin_2.fq.gz,,,
A,A2_1.fq.gz,A2_2.fq.gz,,,
N1,N1.fq,,illumina,,negative
`,
    ...pair("A1", readsOf(1, { fragments: 15 })),
    ...pair("A2", readsOf(2, { fragments: 15 })),
    ...pair("thin", readsOf(3, { fragments: 2 })),
    "B.fq": readsOf(4, { tech: "ont", mutations: [], fragments: 80 })[0],
    "cut.fq.gz": gzipSync(readsOf(5)[0]).subarray(0, 2000),
    "N1.fq": "",
  });
}

/** The bytes of every file, but only the names of those that hold the time of day. */
export function contentsOf(outdir) {
  const names = readdirSync(outdir, { recursive: true }).filter((name) => statSync(path.join(outdir, name)).isFile());
  const hasTime = (name) => /log\.json\.gz$|sample\.json$/.test(name);
  return Object.fromEntries(
    names.sort().map((name) => [name, hasTime(name) ? "" : readFileSync(path.join(outdir, name), "latin1")]),
  );
}
