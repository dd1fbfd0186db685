// haplokit run beside itself: how time and memory grow with the samples, and what a second core gives.
import { linkSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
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
import { HAPLOKIT, inTurn, measureProcess } from "../measure.ts";
import type { BenchContext, JobResult, Measurement } from "../suite.ts";

const GENOME_LENGTH = 29_903;
/** About 20,000 pairs of 250 bases a sample. */
const PAIRS_PER_AMPLICON = 200;
/** Larger plates repeat these under other names, so that every size has the same mix. */
const DISTINCT_SAMPLES = 2;
const [SMALL, LARGE] = [10, 96];

function writePlate({ scratch, scale }: BenchContext): void {
  const random = new Random(1);
  const sequence = randomBases(GENOME_LENGTH, random);
  const scheme = tileScheme("tiles", GENOME_LENGTH, {}, random);
  const file = (name: string) => path.join(scratch, name);
  writeFileSync(file("ref.fa"), `>ref\n${sequence}\n`);
  writeFileSync(file("tiles.bed"), formatPrimerBed(scheme, { name: "ref", sequence }));
  writeFileSync(file("schemes.tsv"), "Name\tFile\ntiles\ttiles.bed\n");

  const readsOf = (sample: number) => [1, 2].map((mate) => `S${sample}_${mate}.fq.gz`);
  for (let sample = 0; sample < LARGE; sample++) {
    if (sample < DISTINCT_SAMPLES) {
      const mutations = randomMutations(sequence, { substitutions: 60, indels: [-9, -6, 9] }, random);
      const fragments = Math.round(PAIRS_PER_AMPLICON * scale);
      const mates = simulateFastq({
        reference: sequence,
        scheme,
        mutations,
        tech: "illumina",
        seed: sample,
        fragments,
      });
      for (const [mate, name] of readsOf(sample).entries())
        writeFileSync(file(name), gzipSync(mates[mate], { level: 1 }));
    } else {
      for (const [mate, name] of readsOf(sample).entries())
        linkSync(file(readsOf(sample % DISTINCT_SAMPLES)[mate]), file(name));
    }
  }
  for (const size of [SMALL, LARGE]) {
    const rows = Array.from({ length: size }, (_, sample) => `S${sample},${readsOf(sample).join(",")}\n`);
    writeFileSync(file(`${size}.csv`), `sample,fastq_1,fastq_2\n${rows.join("")}`);
  }
}

export async function* run(context: BenchContext): AsyncGenerator<JobResult> {
  const { scratch, runs, wants } = context;
  writePlate(context);
  const genomesBySize = new Map<number, string>();

  async function plate(size: number, cores: number, { again = false } = {}): Promise<Measurement> {
    const outdir = path.join(scratch, `out${size}`);
    if (!again) rmSync(outdir, { recursive: true, force: true });
    // Unpinned, one thread would borrow the other core for its garbage collector and compiler.
    const pinned = os.platform() === "linux" ? ["taskset", "-c", `0-${cores - 1}`] : [];
    const options = ["--outdir", outdir, "--ref-fasta", "ref.fa", "--amp-schemes-tsv", "schemes.tsv", "-j", `${cores}`];
    const measured = await measureProcess([...pinned, ...HAPLOKIT, "run", `${size}.csv`, ...options], scratch);
    const genomes = readFileSync(path.join(outdir, "consensus.fa"), "utf8");
    if (!measured.stdout.startsWith(`${size} pass`) || (genomesBySize.get(size) ?? genomes) !== genomes) {
      throw new Error(`the plate of ${size} on ${cores} cores gave other results: ${measured.stdout}`);
    }
    genomesBySize.set(size, genomes);
    return measured;
  }

  if (wants("growth")) {
    const times = await inTurn(
      runs,
      () => plate(SMALL, 2),
      () => plate(LARGE, 2),
    );
    yield {
      key: "growth",
      ...times,
      note: `ours is ${SMALL} samples, the peer is ${LARGE}: at most 11, in the same memory`,
    };
  }
  if (wants("cores")) {
    const times = await inTurn(
      runs,
      () => plate(LARGE, 2),
      () => plate(LARGE, 1),
    );
    yield { key: "cores", ...times, target: 1.7, note: `${LARGE} samples: ours is two cores, the peer is one` };
  }
  if (wants("again")) {
    if (!genomesBySize.has(LARGE)) await plate(LARGE, 2);
    yield {
      key: "again",
      ...(await inTurn(runs, () => plate(LARGE, 2, { again: true }))),
      note: `${LARGE} samples, all up to date`,
    };
  }
}
