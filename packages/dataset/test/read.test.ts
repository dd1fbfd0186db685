import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { compress, compressBlosc, decompressBlosc } from "@haplokit/codecs";
import { decodeAlleles, encodeAlleles, Random } from "@haplokit/core";
import { MemorySink } from "@haplokit/io";
import fc from "fast-check";
import { expect, test } from "vitest";
import { errorCode, scratchFolder } from "#testing";
import { Dataset } from "../src/index.ts";
import { copyDataset, openDataset, updateDataset } from "../src/node/index.ts";
import {
  all,
  datasetOf,
  describeArray,
  filesOfZip,
  lettersOf,
  madeUpAlignments,
  named,
  plainColumns,
  storeOfFiles,
  zipOf,
} from "./made-up.ts";

const size = (max) => fc.integer({ min: 1, max });

test(
  "any samples and range read as the plain strings do, whatever the chunks, cache and blocks",
  () =>
    fc.assert(
      fc.asyncProperty(size(20), size(40), size(24), size(24), size(400), size(400), fc.nat(), async (...numbers) => {
        const [count, length, samplesChunkSize, variantsChunkSize, cacheBytes, blockBytes, seed] = numbers;
        const alignments = madeUpAlignments(count, length, seed);
        const dataset = await datasetOf(
          { alignments, samplesChunkSize, variantsChunkSize },
          { cacheBytes, blockBytes },
        );
        expect(await lettersOf(dataset)).toEqual(alignments);

        const random = new Random(seed);
        const chosen = random.shuffle([...alignments]).slice(random.below(count));
        const samples = chosen.map(({ id }) => id);
        const [from, to] = [1 + random.below(length), 1 + random.below(length)].sort((a, b) => a - b);
        const cut = chosen.map(({ id, sequence }) => ({ id, sequence: sequence.slice(from - 1, to) }));
        expect(await lettersOf(dataset, { samples, from, to })).toEqual(cut);
        const variants = await all(dataset.variants({ samples, from, to }));
        expect(variants.map(({ genotypes }) => decodeAlleles(genotypes))).toEqual(
          Array.from(cut[0].sequence, (_, site) => cut.map(({ sequence }) => sequence[site]).join("")),
        );

        const copy = new MemorySink();
        await dataset.writeZip(copy, {
          samples,
          samplesChunkSize: 1 + random.below(9),
          variantsChunkSize: 4 + random.below(9),
        });
        expect(await lettersOf(await Dataset.open(copy.bytes()))).toEqual(chosen);
      }),
      { numRuns: Number(process.env.RUNS ?? 25) },
    ),
  60_000,
);

test("a garbled chunk gives codes or one of our errors", async () => {
  const files = await filesOfZip(
    await zipOf({ alignments: madeUpAlignments(40, 40), samplesChunkSize: 40, variantsChunkSize: 40 }),
  );
  const random = new Random(1);
  const outcomes = new Set();
  for (let round = 0; round < 150; round++) {
    const garbled = files.get("call_genotype/0/0/0").slice();
    garbled[random.below(40)] ^= 1 << random.below(8);
    const get = async (key) => (key === "call_genotype/0/0/0" ? garbled : files.get(key));
    outcomes.add(await errorCode(async () => all((await Dataset.open({ name: "toy", get })).variants())));
  }
  expect(outcomes).toEqual(new Set([undefined, "HAPLOKIT_DATASET_DAMAGED"]));
});

test("positions count from 1 or from 0, as the option's name says", async () => {
  const dataset = await datasetOf({ alignments: named({ a: "ACGTRY" }) });
  for (const range of [
    { from: 2, to: 4 },
    { from: 2, length: 3 },
    { left: 1, right: 4 },
  ]) {
    expect(decodeAlleles(await dataset.alignment("a", range))).toBe("CGT");
  }
  expect(await dataset.alignment("a", { left: 6 })).toHaveLength(0);
  const variants = await all(dataset.variants({ genomePositions: [6, 1, 6] }));
  expect(
    variants.map(({ position, genomePosition, alleles, genotypes }) => [
      position,
      genomePosition,
      alleles[genotypes[0]],
    ]),
  ).toEqual([
    [0, 1, "A"],
    [5, 6, "Y"],
  ]);
  for (const range of [{ from: 0 }, { to: 7 }, { from: 5, length: 3 }, { right: 7 }, { from: 1.5 }]) {
    expect(await errorCode(() => dataset.alignment("a", range))).toBe("HAPLOKIT_DATASET_NO_POSITION");
  }
  for (const range of [{ from: 3, to: 2 }, { from: 1, right: 3 }, { to: 3, length: 2 }, { length: -1 }]) {
    expect(await errorCode(() => dataset.alignment("a", range))).toBe("HAPLOKIT_INVALID_OPTION");
  }
});

test("only the gaps at the ends of the genome flank, whatever range is written", async () => {
  const dataset = await datasetOf({ alignments: named({ a: "--AR--G-" }) });
  const sink = new MemorySink();
  await dataset.writeFasta(sink, { from: 2, to: 6, maskAmbiguous: true, maskFlankingDeletions: true });
  expect(sink.text()).toBe(">a\nNAN--\n");
});

test("a caller may change what it is given", async () => {
  const dataset = await datasetOf({ alignments: named({ a: "ACGT" }), metadata: [["a", { place: "here" }]] });
  (await dataset.alignment("a")).fill(-1);
  for await (const { genotypes } of dataset.variants()) genotypes.fill(-1);
  (await dataset.metadataColumns()).place.fill("");
  expect(await dataset.alignment("a")).toEqual(encodeAlleles("ACGT"));
  expect(await dataset.metadata("a")).toEqual({ place: "here" });
});

async function storeOf(change = (_files) => {}) {
  const alignments = madeUpAlignments(8, 30);
  const files = await filesOfZip(await zipOf({ alignments, metadata: alignments.map(({ id }, n) => [id, { n }]) }));
  await change(files);
  const asked = [];
  const get = async (key) => {
    asked.push(key);
    return files.get(key);
  };
  return { name: "toy.vcz", get, asked, alignments };
}

test("the cache keeps what fits in its bytes, and no more", async () => {
  async function loadsWith(cacheBytes) {
    const store = await storeOf();
    const dataset = await Dataset.open(store, { cacheBytes });
    for (const id of ["s0", "s1"]) await dataset.alignment(id);
    return store.asked.filter((key) => key.startsWith("call_genotype")).length;
  }
  // The two samples share three chunks of 40 bytes.
  expect([await loadsWith(120), await loadsWith(119), await loadsWith(0)]).toEqual([3, 4, 6]);
});

test("chunks that were read whole are fetched once too", async () => {
  const store = await storeOf();
  const dataset = await Dataset.open(store);
  await all(dataset.variants());
  expect(await lettersOf(dataset)).toEqual(store.alignments);
  expect(decodeAlleles(await dataset.alignment("s5"))).toBe(store.alignments[5].sequence);
  expect(store.asked.filter((key) => key.startsWith("call_genotype"))).toHaveLength(6);
});

test("genotypes in another encoding are read too", async () => {
  const store = await storeOf(async (files) => {
    describeArray(files, "call_genotype", { compressor: null });
    for (const [key, bytes] of files) if (/^call_genotype\/\d/.test(key)) files.set(key, await decompressBlosc(bytes));
  });
  expect(await lettersOf(await Dataset.open(store))).toEqual(store.alignments);
});

test.each([
  ["lost", (files) => files.delete("call_genotype/1/0/0")],
  ["cut", (files) => files.set("call_genotype/1/0/0", files.get("call_genotype/1/0/0").subarray(0, -1))],
  ["of another size", async (files) => files.set("call_genotype/1/0/0", await compressBlosc(new Uint8Array(39)))],
])("a chunk that is %s is named, not read as bases", async (_, change) => {
  const dataset = await Dataset.open(await storeOf(change));
  await expect(lettersOf(dataset)).rejects.toThrow(/^toy.vcz: the dataset is damaged: "call_genotype\/1\/0\/0"/);
});

/** Two genomes in one chunk, which is absent. */
async function withoutGenotypes(numSites, fill_value) {
  const alignments = named({ a: "C".repeat(numSites), b: "G".repeat(numSites) });
  const files = await filesOfZip(await zipOf({ alignments, variantsChunkSize: 100 }));
  files.delete("call_genotype/0/0/0");
  describeArray(files, "call_genotype", { fill_value });
  return storeOfFiles(files);
}

const firstGenome = async (store, options) => decodeAlleles(await (await Dataset.open(store, options)).alignment("a"));

test("an absent chunk whose fill value is missing data reads as N, unremarked", async () => {
  expect(await firstGenome(await withoutGenotypes(60, -1), { onWarning: expect.unreachable })).toBe("N".repeat(60));
});

test("an absent chunk whose fill value is a base is never read as a long run of it without a warning", async () => {
  const warnings = [];
  const store = await withoutGenotypes(51, 0);
  expect(await firstGenome(store, { onWarning: (message) => warnings.push(message) })).toBe("A".repeat(51));
  expect(warnings).toEqual([
    expect.stringContaining('"call_genotype/0/0/0" is absent, which means A at positions 1 to 51'),
  ]);
  await expect(firstGenome(store)).rejects.toMatchObject({ code: "HAPLOKIT_DATASET_DAMAGED", file: "toy.vcz" });
  expect(await firstGenome(await withoutGenotypes(50, 0))).toBe("A".repeat(50));
});

test("a dataset in Zarr 3 is read and copied, but not changed", async () => {
  const alignments = madeUpAlignments(6, 25);
  const files = Object.fromEntries(await filesOfZip(await zipOf({ alignments })));
  const TYPES = { "|O": "string", "|i1": "int8", "<i4": "int32", "<i8": "int64" };
  for (const key of Object.keys(files).filter((name) => /\.z[a-z]+$/.test(name))) {
    const { shape, chunks, dtype, dimension_separator: separator } = JSON.parse(Buffer.from(files[key]));
    delete files[key];
    if (!shape) continue;
    files[key.replace(".zarray", "zarr.json")] = JSON.stringify({
      zarr_format: 3,
      node_type: "array",
      shape,
      data_type: TYPES[dtype],
      chunk_grid: { name: "regular", configuration: { chunk_shape: chunks } },
      chunk_key_encoding: { name: "v2", configuration: { separator } },
      fill_value: dtype === "|O" ? "" : -1,
      codecs: [{ name: dtype === "|O" ? "vlen-utf8" : "bytes" }, { name: "blosc" }],
    });
  }
  const folder = scratchFolder({ ...files, "zarr.json": '{"zarr_format": 3, "node_type": "group"}' });
  const copy = `${scratchFolder()}/copy.vcz`;
  await copyDataset(await openDataset(folder), copy);
  expect(await lettersOf(await openDataset(copy))).toEqual(alignments);
  await expect(updateDataset(folder, { descriptions: {} })).rejects.toThrow("in Zarr 3 can be read, but not changed");
});

test.each([
  ["call_genotype", { shape: [30, 8, 2] }],
  ["variant_allele", { shape: [30, 4] }],
  ["variant_position", { shape: [29] }],
])("other VCF Zarr stores are refused: %s with %j", async (name, changes) => {
  const store = await storeOf((files) => describeArray(files, name, changes));
  expect(await errorCode(() => Dataset.open(store))).toBe("HAPLOKIT_DATASET_FORMAT");
});

test("a field that another program left behind is passed over with a warning", async () => {
  const warnings = [];
  const store = await storeOf((files) => describeArray(files, "sample_n", { shape: [5] }));
  const dataset = await Dataset.open(store, { onWarning: (message) => warnings.push(message) });
  expect(dataset.fieldDescriptors()).toEqual([]);
  expect(warnings).toEqual([expect.stringContaining('"n"')]);
});

test("a signal stops a read", async () => {
  const dataset = await Dataset.open(await storeOf());
  expect(await errorCode(() => all(dataset.variants({ signal: AbortSignal.abort() })))).toBe("HAPLOKIT_ABORTED");
});

// Users keep their stores, so this file is never written again.
test("a store that the first release wrote opens whole", async () => {
  const dataset = await Dataset.open(
    new Blob([readFileSync(new URL("fixtures/first-release.vcz.zip", import.meta.url))]),
  );
  expect(await lettersOf(dataset)).toEqual(
    named({ a: "ACGT-RYSWKMBDHV.N".repeat(8), b: "A".repeat(136), é: "N".repeat(136) }),
  );
  expect(await plainColumns(dataset)).toEqual({
    depth: [1.5, Number.NaN, -2],
    passed: [true, false, true],
    place: ["Côte d'Ivoire", "", "東京"],
    reads: [-200, 0, 2 ** 40],
  });
  expect(dataset.fieldDescriptors()[2]).toEqual({ field: "place", dtype: "string", description: "Où" });
});

test.each([
  ["gzip", gzipSync],
  ["zstd", (bytes) => compress(bytes, "zstd")],
])("ids under the compressor %s are read", async (id, encode) => {
  const store = await storeOf(async (files) => {
    describeArray(files, "sample_id", { compressor: { id } });
    for (const key of ["sample_id/0", "sample_id/1"])
      files.set(key, await encode(await decompressBlosc(files.get(key))));
  });
  expect(await lettersOf(await Dataset.open(store))).toEqual(store.alignments);
});
