import { readFileSync } from "node:fs";
import path from "node:path";
import { TableCollection } from "@haplokit/tables";
import { decodeKastore, encodeKastore } from "@haplokit/tables/internal/kastore";
import fc from "fast-check";
import { expect, test } from "vitest";
import { bytesOf, errorCode, scratchFolder } from "#testing";
import { GraphTables, readGraph } from "../src/index.ts";
import { dump, load } from "../src/node/index.ts";
import { graphs } from "./random-graphs.ts";

/** Written by the first release. It is never made again. */
const VERSION_1 = readFileSync(new URL("fixtures/version-1.gig", import.meta.url));
const withArray = (key, array) => encodeKastore(decodeKastore(VERSION_1).set(key, array));

test("a file of version 1 opens whole", async () => {
  const { tables, nodes, iedges, individuals } = await readGraph(VERSION_1);
  expect([tables.timeUnits, tables.metadata]).toEqual(["générations", { study: "fixture" }]);
  expect([...nodes]).toMatchObject([
    { flags: 1, time: 0, population: 0, individual: 1, metadata: { name: "u" } },
    { flags: 1, time: 0, population: 0, individual: 1, metadata: { name: "v" } },
    { flags: 0, time: 2.5, population: -1, individual: 0, metadata: { name: "root" } },
  ]);
  expect([...iedges].map((row) => Object.values(row))).toEqual([
    [0, 0, 0, 0, 6, 2, 0, 0, 6, 0, { kind: "plain" }],
    [1, 0, 0, 6, 14, 2, 0, 14, 6, 0, { kind: "inversion" }],
    [2, 1, 3, 2 ** 40, 2 ** 40 + 20, 2, 0, 0, 20, 1, { kind: "translocation" }],
  ]);
  expect(individuals.getRow(1)).toMatchObject({
    flags: 4,
    location: Float64Array.of(1.5, 2),
    parents: Int32Array.of(0, -1),
  });
  expect(tables.populations.getRow(0).metadata).toEqual({ name: "north" });
  expect([...tables.provenances]).toEqual([{ id: 0, timestamp: "2026-01-01T00:00:00Z", record: '{"by":"fixture"}' }]);
});

test("a newer minor version opens, and a newer major is refused by name", async () => {
  const minor = decodeKastore(withArray("format/version", Uint32Array.of(1, 9))).set("iedges/new", Int32Array.of(1));
  expect((await readGraph(encodeKastore(minor))).numIedges).toBe(3);
  await expect(readGraph(withArray("format/version", Uint32Array.of(2, 0)), { name: "a.gig" })).rejects.toMatchObject({
    code: "HAPLOKIT_FILE_VERSION_TOO_NEW",
    message: "a.gig: version 2 of the .gig format is too new: haplokit reads version 1",
  });
});

test("any graph comes back equal", () =>
  fc.assert(
    fc.asyncProperty(graphs, async ({ tables }) => {
      expect((await GraphTables.load(tables.toBytes())).equals(tables)).toBe(true);
    }),
    { numRuns: 20 },
  ));

test("files are written and read by path, compressed by their name", async () => {
  const file = path.join(scratchFolder(), "graph.gig.gz");
  const graph = await readGraph(VERSION_1);
  await dump(graph, file);
  expect(readFileSync(file)[0]).toBe(0x1f);
  expect((await load(file)).tables.equals(graph.tables)).toBe(true);
});

test.each([
  ["text", bytesOf("child\tparent\n"), "FILE_FORMAT"],
  ["a tree sequence", new TableCollection(1).toBytes(), "FILE_FORMAT"],
  ["half a file", VERSION_1.subarray(0, 2000), "FILE_TRUNCATED"],
  ["a column of another type", withArray("iedges/child_left", Int32Array.of(0, 6, 7)), "COLUMN_TYPE"],
  ["a short column", withArray("iedges/parent", Int32Array.of(2)), "COLUMN_LENGTHS_DIFFER"],
  ["tables that are no graph", withArray("iedges/parent", Int32Array.of(2, 2, 9)), "NODE_OUT_OF_RANGE"],
])("%s is refused", async (_, bytes, code) => {
  expect(await errorCode(() => readGraph(bytes))).toBe(`HAPLOKIT_${code}`);
});
