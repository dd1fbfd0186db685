import { tableFromIPC, tableToIPC } from "apache-arrow";
import fc from "fast-check";
import { expect, test } from "vitest";
import { errorCode } from "#testing";
import { toArrow } from "../src/arrow/index.ts";
import { EdgeTable, MutationTable, ProvenanceTable, TABLE_NAMES } from "../src/index.ts";
import { randomTables } from "./random-tables.ts";

test("a table behaves as a list of rows", () => {
  const row = fc.record({
    site: fc.integer(),
    node: fc.integer(),
    time: fc.option(fc.double({ noNaN: true })),
    derivedState: fc.string({ unit: "grapheme" }),
    parent: fc.constant(-1),
    metadata: fc.uint8Array(),
  });
  const action = fc.constantFrom("add", "add", "add", "set", "truncate", "double", "copy", "reverse");
  fc.assert(
    fc.property(fc.array(fc.tuple(action, fc.nat(), row), { maxLength: 25 }), (steps) => {
      let [table, rows] = [new MutationTable(), []];
      for (const [step, number, values] of steps) {
        const id = number % rows.length;
        if (step === "add" || rows.length === 0) expect(table.addRow(values)).toBe(rows.push(values) - 1);
        else if (step === "set") table.setRow(id, rows.fill(values, id, id + 1)[id]);
        else if (step === "truncate") table.truncate(rows.splice(id) && id);
        else if (step === "double") table.appendColumns(rows.push(...rows) && table.columns());
        else if (step === "reverse") table.arrange([...rows.reverse().keys()].reverse());
        else table = table.copy();
      }
      expect([...table]).toEqual(rows.map((values, id) => ({ id, ...values })));
      expect([...table.node]).toEqual(rows.map(({ node }) => node));
    }),
  );
});

test("a bad row or column is refused, and leaves the table as it was", async () => {
  const edges = new EdgeTable();
  edges.setColumns({ left: [0], right: [1], parent: [1], child: [0] });
  const before = edges.copy();
  expect(() => edges.addRow({ left: 0, right: 1, parent: 1.5, child: 0 })).toThrow(
    "edges, row 1: parent must be a whole",
  );
  expect(await errorCode(() => edges.setRow(0, { left: 5, child: 2 ** 31 }))).toBe("HAPLOKIT_BAD_COLUMN_VALUE");
  expect(await errorCode(() => edges.setColumns({ left: [0] }))).toBe("HAPLOKIT_MISSING_COLUMN");
  expect(await errorCode(() => edges.appendColumns({ ...edges.columns(), left: [] }))).toBe(
    "HAPLOKIT_COLUMN_LENGTHS_DIFFER",
  );
  expect(await errorCode(() => edges.setColumns({ ...edges.columns(), metadata: [1] }))).toBe("HAPLOKIT_BAD_OFFSETS");
  expect(await errorCode(() => edges.getRow(1))).toBe("HAPLOKIT_ID_OUT_OF_RANGE");
  expect(edges.equals(before)).toBe(true);
});

test("the unknown time keeps its bits, and no other NaN counts as it", () => {
  const mutations = new MutationTable();
  for (const time of [undefined, Number.NaN]) mutations.addRow({ site: 0, node: 0, derivedState: "", time });
  const moved = mutations.take([1, 0]).copy();
  expect([...moved].map(({ time }) => time)).toEqual([Number.NaN, null]);
  expect(new BigUint64Array(moved.time.buffer)[1]).toBe(0x7ff874736b697421n);
});

test("provenance has RFC 3339 times", () => {
  const provenances = new ProvenanceTable();
  provenances.addRow({ record: { a: 1 } });
  expect(provenances.getRow(0)).toEqual({
    id: 0,
    record: '{"a":1}',
    timestamp: expect.stringMatching(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d+Z$/),
  });
});

test("equality can pass over metadata and provenance, and clear keeps provenance", () => {
  const [a, b] = [randomTables(2), randomTables(2)];
  b.nodes.setRow(0, { metadata: Uint8Array.of(1) });
  b.provenances.addRow({ record: "x" });
  const options = [
    {},
    { ignoreMetadata: true },
    { ignoreProvenance: true },
    { ignoreMetadata: true, ignoreProvenance: true },
  ];
  expect(options.map((ignoring) => a.equals(b, ignoring))).toEqual([false, false, false, true]);
  b.clear();
  expect(TABLE_NAMES.filter((name) => b[name].numRows > 0)).toEqual(["provenances"]);
});

test("every table goes through an Arrow file", () => {
  const tables = randomTables(5);
  tables.provenances.addRow({ record: "é" });
  tables.migrations.addRow({ left: 0, right: 1, node: 0, source: 0, dest: 1, time: 0.5 });
  const plain = (row) => Object.entries(row).map(([key, value]) => [key, value instanceof Object ? [...value] : value]);
  for (const name of TABLE_NAMES) {
    const rows = tableFromIPC(tableToIPC(toArrow(tables[name]), "file")).toArray();
    expect(rows.length).toBeGreaterThan(0);
    expect(rows.map((row) => plain(row.toJSON()))).toEqual([...tables[name]].map(plain));
  }
  tables.populations.metadataSchema = { codec: "json" };
  tables.populations.setRow(1, { metadata: { name: "YRI" } });
  const decoded = tableFromIPC(tableToIPC(toArrow(tables.populations, { decodeMetadata: true })));
  expect([...decoded.getChild("metadata")]).toEqual([null, '{"name":"YRI"}', null]);
  expect(decoded.schema.metadata.get("metadata_schema")).toBe('{"codec":"json"}');
});
