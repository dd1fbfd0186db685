import { deflateSync, gzipSync } from "node:zlib";
import { compressBlosc, decompressBlosc } from "@haplokit/codecs";
import { MemorySink, textSource } from "@haplokit/io";
import { expect, test } from "vitest";
import { bytesOf, errorCode, haplokitCapped, scratchFolder } from "#testing";
import { Dataset, writeDataset } from "../src/index.ts";
import { datasetOf, describeArray, filesOfZip, lettersOf, named, storeOfFiles, zipOf } from "./made-up.ts";

const alignments = named({ a: "ACGT", b: "AC-N" });
const zip = await zipOf({ alignments });
const clean = await filesOfZip(zip);

async function codeAfter(change) {
  const files = new Map(clean);
  await change(files);
  return errorCode(async () => lettersOf(await Dataset.open(storeOfFiles(files))));
}

function withInt32(bytes, at, value) {
  const copy = Buffer.from(bytes);
  copy.writeInt32LE(value, at);
  return copy;
}

test.each([
  ["call_genotype", { shape: [2 ** 31, 2, 1] }],
  ["call_genotype", { shape: [4, 2 ** 31, 1] }],
  ["call_genotype", { chunks: [100_000, 100_000, 1], fill_value: 0 }],
  ["call_genotype", { shape: [1e6, 2, 1], chunks: [1, 4, 1] }],
  ["sample_id", { chunks: [2 ** 31] }],
  ["sample_id", { dtype: "<U999999999", filters: null }],
])("%s with %j is over a limit", async (name, changes) => {
  expect(await codeAfter((files) => describeArray(files, name, changes))).toBe("HAPLOKIT_TOO_LARGE");
});

test.each([
  ["gzip", gzipSync(new Uint8Array(1e6))],
  ["zlib", deflateSync(new Uint8Array(1e6))],
  ["lz4", Buffer.from("ffffff7f00", "hex")],
])("a chunk of %s may not outgrow its shape", async (id, chunk) => {
  const code = await codeAfter((files) =>
    describeArray(files.set("call_genotype/0/0/0", chunk), "call_genotype", { compressor: { id } }),
  );
  expect(code).toBe("HAPLOKIT_TOO_LARGE");
});

test("JSON may be neither deep nor huge", async () => {
  for (const text of ["[".repeat(1e5), " ".repeat(2 ** 24 + 1)]) {
    expect(await codeAfter((files) => files.set(".zmetadata", bytesOf(text)))).toBe("HAPLOKIT_TOO_LARGE");
  }
});

test("a zip's entry is refused by the size that it claims", async () => {
  const entry = Buffer.from(zip).lastIndexOf("call_genotype/0/0/0") - 46;
  const dataset = await Dataset.open(withInt32(zip, entry + 24, 2 ** 30));
  expect(await errorCode(() => lettersOf(dataset))).toBe("HAPLOKIT_TOO_LARGE");
});

test("a forged frame and a forged count of samples are refused under a cap", () => {
  const recounted = (key) =>
    Buffer.from(clean.get(key))
      .toString()
      .replace(/("shape": \[\s*(4,\s*)?)2/, "$115000000")
      .replace(/("chunks": \[\s*(10,\s*)?)4/, "$1100");
  const forgeries = [
    [{ "sample_id/0": withInt32(clean.get("sample_id/0"), 4, 2 ** 31 - 1e6) }, "cannot be decoded"],
    [
      Object.fromEntries(["call_genotype/.zarray", "sample_id/.zarray"].map((key) => [key, recounted(key)])),
      '"sample_id/0" cannot be decoded',
    ],
  ];
  for (const [forged, message] of forgeries) {
    const cwd = scratchFolder({ ...Object.fromEntries(clean), ...forged });
    const result = haplokitCapped(["dataset", "fasta", "."], { cwd, megabytes: 400, seconds: 10 });
    expect(result).toEqual({ status: 1, stdout: "", stderr: expect.stringContaining(message) });
  }
});

test("a writer refuses what a reader would", async () => {
  const wide = `Run,${Array.from({ length: 5001 }, (_, i) => `f${i}`)}\n`;
  for (const options of [
    { reference: { id: "long", length: 2 ** 31 } },
    { reference: { id: "long", length: 1e6 }, variantsChunkSize: 1 },
    { metadata: { table: textSource(wide) } },
  ]) {
    expect(await errorCode(() => writeDataset(new MemorySink(), options))).toBe("HAPLOKIT_TOO_LARGE");
  }
});

test("text that is cut or garbled is not read as other text", async () => {
  const plain = await decompressBlosc(clean.get("sample_id/0"));
  for (const garbled of [withInt32(plain, plain.length - 4, 9), plain.with(8, 0xff)]) {
    expect(await codeAfter(async (files) => files.set("sample_id/0", await compressBlosc(garbled)))).toBe(
      "HAPLOKIT_DATASET_DAMAGED",
    );
  }
});

test("an id that is stored twice does not stand for one of its samples", async () => {
  const twice = (await decompressBlosc(clean.get("sample_id/0"))).with(13, "a".charCodeAt(0));
  const dataset = await Dataset.open(storeOfFiles(new Map(clean).set("sample_id/0", await compressBlosc(twice))));
  await expect(dataset.alignment("a")).rejects.toThrow('it has sample "a" twice');
});

test("names that objects have are plain data, and so is a leading U+FEFF", async () => {
  const names = ["__proto__", "constructor", "toString"];
  const row = Object.fromEntries(names.map((name) => [name, `\ufeff${name}`]));
  const dataset = await datasetOf({
    alignments: names.map((id) => ({ id, sequence: "A" })),
    metadata: names.map((id) => [id, row]),
  });
  expect(Object.entries(await dataset.metadata("__proto__"))).toEqual(Object.entries(row));
  expect(await dataset.samplesWhere(row)).toEqual(names);
});
