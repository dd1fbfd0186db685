import { readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { readZip } from "@haplokit/codecs";
import { decodeAlleles, IUPAC_ALLELES, Random } from "@haplokit/core";
import { MemorySink } from "@haplokit/io";
import { bytesOf, textOf } from "#testing";
import { Dataset, writeDataset } from "../src/index.ts";

/** Genomes that mostly agree, as real ones do, so that their chunks compress. */
export function madeUpAlignments(count, length, seed = 1) {
  const random = new Random(seed);
  const reference = Array.from({ length }, () => "ACGT"[random.below(4)]);
  const vary = (base) => (random.below(8) === 0 ? `${IUPAC_ALLELES}N`[random.below(17)] : base);
  return Array.from({ length: count }, (_, i) => ({ id: `s${i}`, sequence: reference.map(vary).join("") }));
}

export const referenceOf = (alignments) => ({ id: "toy", length: alignments[0].sequence.length });
export const named = (sequences) => Object.entries(sequences).map(([id, sequence]) => ({ id, sequence }));

export async function zipOf(options) {
  const sink = new MemorySink();
  const chunks = { samplesChunkSize: 4, variantsChunkSize: 10 };
  await writeDataset(sink, { ...chunks, reference: options.reference ?? referenceOf(options.alignments), ...options });
  return sink.bytes();
}

export const datasetOf = async (options, openOptions = {}) => Dataset.open(await zipOf(options), openOptions);

export async function filesOfZip(zip) {
  const entries = [...(await readZip(zip))];
  return new Map(await Promise.all(entries.map(async ([key, entry]) => [key, await entry.read()])));
}

export const storeOfFiles = (files) => ({ name: "toy.vcz", get: async (key) => files.get(key) });

/** Changes an array's description in the consolidated copy. */
export function describeArray(files, name, changes) {
  const consolidated = JSON.parse(textOf(files.get(".zmetadata")));
  Object.assign(consolidated.metadata[`${name}/.zarray`], changes);
  files.set(".zmetadata", bytesOf(JSON.stringify(consolidated)));
}

export async function all(items) {
  const found = [];
  for await (const item of items) found.push(item);
  return found;
}

export async function lettersOf(dataset, options = {}) {
  return (await all(dataset.alignments(options))).map(({ id, sequence }) => ({
    id,
    sequence: decodeAlleles(sequence),
  }));
}

export async function plainColumns(dataset, options = {}) {
  return Object.fromEntries(
    Object.entries(await dataset.metadataColumns(options)).map(([name, values]) => [name, [...values]]),
  );
}

/** Every path under a folder, with its bytes. */
export function snapshot(folder) {
  const contentsOf = (file) => (statSync(file).isFile() ? readFileSync(file, "hex") : "folder");
  return Object.fromEntries(
    readdirSync(folder, { recursive: true }).map((name) => [name, contentsOf(path.join(folder, name))]),
  );
}
