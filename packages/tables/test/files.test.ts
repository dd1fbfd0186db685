import { gzipSync } from "node:zlib";
import { readZip } from "@haplokit/codecs";
import { ZipWriter } from "@haplokit/codecs/internal";
import { Random } from "@haplokit/core";
import { MemorySink } from "@haplokit/io";
import { expect, test } from "vitest";
import { bytesOf, errorCode, inPieces, scratchFolder } from "#testing";
import { TableCollection } from "../src/index.ts";
import { decodeKastore, encodeKastore } from "../src/internal/kastore.ts";
import { readTablesFile, writeTablesFile } from "../src/node/index.ts";
import { forRandomTables, randomTables } from "./random-tables.ts";

function decorated(tables = randomTables(4)) {
  tables.timeUnits = "générations";
  tables.metadataSchema = { codec: "json" };
  tables.metadata = { title: "🧬" };
  tables.referenceSequence.data = "A".repeat(tables.sequenceLength);
  tables.nodes.setRow(0, { flags: 2 ** 31, metadata: new Uint8Array(300).fill(200) });
  tables.buildIndex();
  return tables;
}

async function dumped(tables, format) {
  const sink = new MemorySink();
  await tables.dump(sink, { format });
  return sink.bytes();
}

test.each(["trees", "tsz"])("a .%s file loads as it was dumped", (format) =>
  forRandomTables(
    async (tables) => {
      const again = await TableCollection.load(await dumped(decorated(tables), format));
      expect(again.toBytes().subarray(0, -36)).toEqual(tables.toBytes().subarray(0, -36));
    },
    undefined,
    10,
  ),
);

test("a long column spans several chunks of a .tsz file", async () => {
  const tables = new TableCollection(1);
  const metadataOffset = Uint32Array.from({ length: 2_200_001 }, (_, i) => i >> 4);
  tables.populations.setColumns({ metadataOffset, metadata: new Uint8Array(metadataOffset.at(-1)) });
  const bytes = await dumped(tables, "tsz");
  expect((await readZip(bytes)).has("populations/metadata_offset/1")).toBe(true);
  expect((await TableCollection.load(bytes)).equals(tables)).toBe(true);
});

test("columns are views of the file, and growing one spares its neighbours", async () => {
  const bytes = decorated().toBytes();
  const tables = TableCollection.fromBytes(bytes);
  expect(tables.edges.left.buffer).toBe(bytes.buffer);
  tables.nodes.addRow({ time: 9 });
  expect(TableCollection.fromBytes(bytes).equals(decorated())).toBe(true);
  const streamed = await TableCollection.load(inPieces(gzipSync(bytes), 7));
  expect(streamed.nodes.time.buffer).toBe(streamed.sites.position.buffer);
  expect(TableCollection.fromBytes(Uint8Array.of(0, ...bytes).subarray(1)).equals(streamed)).toBe(true);
});

test("paths choose the format by name", async () => {
  const file = `${scratchFolder()}/a.tsz`;
  await writeTablesFile(decorated(), file);
  expect((await readTablesFile(file)).equals(decorated())).toBe(true);
});

test("columns that later versions added may be missing, and others may not", async () => {
  const store = decodeKastore(decorated().toBytes());
  for (const key of ["mutations/time", "individuals/parents", "individuals/parents_offset", "time_units"])
    store.delete(key);
  const old = TableCollection.fromBytes(encodeKastore(store));
  expect([old.timeUnits, old.mutations.getRow(0).time, old.individuals.parents.length]).toEqual(["unknown", null, 0]);
  store.delete("nodes/time");
  expect(await errorCode(() => TableCollection.load(encodeKastore(store)))).toBe("HAPLOKIT_MISSING_COLUMN");
});

test.each([
  ["file size", 16, 2n ** 40n, "HAPLOKIT_FILE_TRUNCATED", "HAPLOKIT_TOO_LARGE"],
  ["file size", 16, 2n ** 31n, "HAPLOKIT_FILE_TRUNCATED", "HAPLOKIT_FILE_TRUNCATED"],
  ["array count", 12, 2n ** 31n, "HAPLOKIT_FILE_DAMAGED", "HAPLOKIT_FILE_DAMAGED"],
  ["array length", 64 + 32, 2n ** 61n, "HAPLOKIT_FILE_DAMAGED", "HAPLOKIT_FILE_DAMAGED"],
])("an absurd %s is refused without taking memory", async (_, at, value, code, streamCode) => {
  const bytes = decorated().toBytes();
  new DataView(bytes.buffer).setBigUint64(at, value, true);
  const before = process.memoryUsage().arrayBuffers;
  expect(await errorCode(() => TableCollection.load(bytes))).toBe(code);
  expect(await errorCode(() => TableCollection.load(inPieces(bytes, 999)))).toBe(streamCode);
  expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(1e7);
});

/** A .tsz file with sound checksums around changed contents. */
async function rezipped(archive, change) {
  const sink = new MemorySink();
  const zip = new ZipWriter(sink);
  for (const [name, entry] of await readZip(archive)) {
    const bytes = change(name, (await entry.read()).slice());
    if (bytes) await zip.add(name, bytes);
  }
  await zip.finish();
  return sink.bytes();
}

test("a .tsz file that claims absurd sizes is refused", async () => {
  const archive = await dumped(decorated(), "tsz");
  for (const [claim, code] of [
    [{ shape: [4e8] }, "HAPLOKIT_TOO_LARGE"],
    [{ shape: [1e8] }, "HAPLOKIT_TOO_LARGE"],
    [{ shape: [1e8], chunks: [1e8] }, "HAPLOKIT_FILE_DAMAGED"],
  ]) {
    const bytes = await rezipped(archive, (name, stored) =>
      name === "nodes/time/.zarray"
        ? bytesOf(JSON.stringify({ ...JSON.parse(Buffer.from(stored)), ...claim }))
        : stored,
    );
    expect(await errorCode(() => TableCollection.load(bytes))).toBe(code);
  }
  const large = decorated();
  large.referenceSequence.data = "A".repeat(1e6);
  expect(await errorCode(async () => TableCollection.load(await dumped(large, "tsz"), { maxBytes: 5e5 }))).toBe(
    "HAPLOKIT_TOO_LARGE",
  );
});

test("damage to a .tsz file never gives other tables, and a .trees file that is cut says so", async () => {
  const random = new Random(Number(process.env.SEED ?? 1));
  const tables = decorated();
  const [plain, archive] = [tables.toBytes(), await dumped(tables, "tsz")];
  const outcome = (bytes) =>
    errorCode(async () => expect((await TableCollection.load(bytes)).equals(tables)).toBe(true));
  for (let run = 0; run < Number(process.env.RUNS ?? 100); run++) {
    expect(await outcome(plain.subarray(0, 1 + random.below(plain.length - 1)))).toBe("HAPLOKIT_FILE_TRUNCATED");
    const garbled = archive.with(random.below(archive.length), random.below(256));
    expect((await outcome(garbled)) ?? "HAPLOKIT_NONE").toMatch(/^HAPLOKIT_/);
  }
});

test("a .tsz file with chunks of no length, or a length that is no number, is refused", async () => {
  const archive = await dumped(decorated(), "tsz");
  const load = async (entry, change) =>
    errorCode(async () =>
      TableCollection.load(await rezipped(archive, (name, bytes) => (name === entry ? change(bytes) : bytes))),
    );
  const described = (changes) => (bytes) => bytesOf(JSON.stringify({ ...JSON.parse(Buffer.from(bytes)), ...changes }));
  expect(await load("nodes/time/.zarray", described({ chunks: [0] }))).toBe("HAPLOKIT_FILE_DAMAGED");
  expect(await load(".zattrs", described({ sequence_length: { toString: 1, valueOf: 1 } }))).toBe(
    "HAPLOKIT_FILE_DAMAGED",
  );
});

test("a column of zeros may have no chunks, even if it is the longest, but a garbled name does not lose one", async () => {
  const tables = new TableCollection(10);
  tables.nodes.addRow({ time: 1, metadata: new Uint8Array(500) });
  const archive = Buffer.from(await dumped(tables, "tsz"));
  const sparse = await rezipped(archive, (name, bytes) => (name === "nodes/metadata/0" ? undefined : bytes));
  expect((await TableCollection.load(sparse)).equals(tables)).toBe(true);
  archive.write("x", archive.lastIndexOf("nodes/time/0"));
  expect(await errorCode(() => TableCollection.load(archive))).toBe("HAPLOKIT_FILE_DAMAGED");
});
