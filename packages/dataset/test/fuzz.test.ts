import { decompressBlosc } from "@haplokit/codecs";
import { MemorySink } from "@haplokit/io";
import { expect, test } from "vitest";
import { bytesOf, fuzz, textOf } from "#testing";
import { Dataset, readAlignments } from "../src/index.ts";
import {
  all,
  datasetOf,
  describeArray,
  filesOfZip,
  lettersOf,
  madeUpAlignments,
  named,
  storeOfFiles,
  zipOf,
} from "./made-up.ts";

const alignments = madeUpAlignments(40, 40);
const metadata = alignments.map(({ id }, n) => [id, { n: n * 1e10, place: `Zürich ${n % 3}` }]);
const zip = await zipOf({ alignments, metadata, samplesChunkSize: 40, variantsChunkSize: 40 });
const files = await filesOfZip(zip);

async function use(source) {
  const dataset = await Dataset.open(source);
  const [id] = await dataset.sampleIds();
  JSON.stringify([dataset.summary(), dataset.fieldDescriptors(), await dataset.metadata(id)]);
  await dataset.writeFasta(new MemorySink());
  await all(dataset.countAlleles({ genomePositions: [1], groupBy: dataset.fieldDescriptors()[0]?.field }));
  return dataset;
}

test("damaged zips", () => fuzz([zip], use));

test("damaged descriptions", () => {
  const compact = JSON.stringify(JSON.parse(textOf(files.get(".zmetadata"))));
  const words = ["9999999", "15000000", "268435456", '{"toString":1}', "U99999", "S0", "zlib", "lz4", "delta", "F"];
  return fuzz([compact], (bytes) => use(storeOfFiles(new Map(files).set(".zmetadata", bytes))), { words });
});

/** Mends a frame's own length, which is checked first. */
function withLength(frame) {
  if (frame.length >= 16) new DataView(frame.buffer).setInt32(12, frame.length, true);
  return frame;
}

const KEYS = ["call_genotype/0/0/0", "sample_id/0"];

test.each(KEYS)("damaged Blosc frames of %s", (key) =>
  fuzz([files.get(key)], (bytes) => use(storeOfFiles(new Map(files).set(key, bytes))), { repair: withLength }),
);

test("damaged text", async () => {
  const changed = new Map(files);
  describeArray(changed, "sample_id", { compressor: null });
  const read = async (bytes) => (await Dataset.open(storeOfFiles(changed.set("sample_id/0", bytes)))).sampleIds();
  const chunk = await decompressBlosc(files.get("sample_id/0"));
  await fuzz([chunk], read);
  expect(await read(chunk)).toEqual(alignments.map(({ id }) => id));
});

test("damaged tables of metadata", () =>
  fuzz(
    ["sample_id,date,depth,ok\na,31/01/2024,1.5,True\nb,1 Feb 2024,2,False\n", "Run\tx\na\t1\nb\té\n"],
    async (table) => use(await zipOf({ alignments: named({ a: "AC", b: "AN" }), metadata: { table } })),
  ));

test("damaged alignments", () =>
  fuzz([bytesOf(">a x\nACGT\n-N\n>b\nacgtry\n")], async (fasta) =>
    lettersOf(await datasetOf({ reference: { id: "toy", length: 6 }, alignments: readAlignments(fasta) })),
  ));
