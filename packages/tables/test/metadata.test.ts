import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bytesOf, errorCode, textOf } from "#testing";
import { MetadataSchema, NodeTable, PopulationTable, TableCollection } from "../src/index.ts";
import { jmespath } from "../src/jmespath/index.ts";

const json = MetadataSchema.permissiveJson();
const struct = (properties) => new MetadataSchema({ codec: "struct", type: "object", properties });
const hex = (bytes) => Buffer.from(bytes).toString("hex");

test("JSON is written as Python writes it, and read back with NaN and large integers", () => {
  const value = { 9: [1e-7, Number.NaN, -Infinity], 10: 2n ** 63n, é: 'NaN \\" 12345678901234567890' };
  const text = '{"10":9223372036854775808,"9":[1e-07,NaN,-Infinity],"\\u00e9":"NaN \\\\\\" 12345678901234567890"}';
  expect(textOf(json.encode(value))).toBe(text);
  expect(json.decode(bytesOf(text))).toEqual(value);
  fc.assert(
    fc.property(fc.jsonValue(), (any) => {
      const original = JSON.parse(JSON.stringify({ any, wide: "NaN" }));
      expect(json.decode(json.encode(original))).toEqual(original);
    }),
  );
});

test("JSON that cannot be held is refused", async () => {
  const cycle = {};
  cycle.self = cycle;
  expect(await errorCode(() => json.encode(cycle))).toBe("HAPLOKIT_TOO_LARGE");
  for (const value of [{ a: new Map() }, { a: () => 1 }]) {
    expect(await errorCode(() => json.encode(value))).toBe("HAPLOKIT_METADATA_ENCODING");
  }
  expect(await errorCode(() => json.decode(bytesOf("[".repeat(1e5) + "]".repeat(1e5))))).toBe("HAPLOKIT_TOO_LARGE");
});

test("a struct packs by index, then name", () => {
  const schema = struct({
    b: { type: "array", items: { type: "integer", binaryFormat: "h" }, arrayLengthFormat: "B" },
    a: { type: "string", binaryFormat: "3s", nullTerminated: true },
    z: { type: "integer", binaryFormat: "Q", index: -1, default: 1 },
  });
  expect(hex(schema.encode({ a: "é", b: [-2] }))).toBe("0100000000000000c3a90001feff");
  const value = { a: "ab", b: [], z: 2n ** 64n - 1n };
  expect(schema.decode(schema.encode(value))).toEqual(value);
  expect(() => schema.encode({ a: "", b: [40000] })).toThrow("does not fit the format h");
  expect(() => schema.encode({ a: "" })).toThrow('lacks the required property "b"');
});

test.each([
  { codec: "yaml" },
  { codec: "json", type: ["null", "object"] },
  { codec: "json", properties: { a: { type: "text" } } },
  { codec: "struct", properties: { a: { type: "number" } } },
  { codec: "struct", properties: { a: { type: "number", binaryFormat: "d", index: "1" } } },
])("the schema %j is refused, as tskit would refuse it", async (definition) => {
  expect(await errorCode(() => new MetadataSchema(definition))).toBe("HAPLOKIT_BAD_METADATA_SCHEMA");
});

test("json+struct keeps each property in its part", () => {
  const packed = { type: "object", properties: { n: { type: "integer", binaryFormat: "B" } } };
  const schema = new MetadataSchema({ codec: "json+struct", json: { type: "object" }, struct: packed });
  const bytes = schema.encode({ n: 7, label: "x" });
  expect([bytes.length, bytes.at(-1), schema.decode(bytes)]).toEqual([41, 7, { n: 7, label: "x" }]);
});

test.each([
  [{ type: ["integer", "null"] }, 2n ** 60n, 1.5],
  [{ maximum: 2n ** 63n - 1n, type: "integer" }, 2n ** 63n - 1n, -Infinity],
  [{ uniqueItems: true }, [2n ** 60n, 2n ** 60n + 1n], [{ a: 1 }, { a: 1 }]],
  [{ type: "string", format: "date", unevaluatedItems: false }, "no date", new Date(0)],
  [{ enum: [[1], "a"] }, [1], "b"],
  [{ exclusiveMinimum: 0, multipleOf: 2 }, 4, 0],
  [{ maxLength: 1, pattern: "^\\D" }, "🧬", "7"],
  [{ items: [{ const: 1 }], additionalItems: false }, [1], [1, 1]],
  [{ uniqueItems: true, contains: { type: "string" } }, [1, "a"], [1, 2]],
  [{ required: ["constructor"] }, { constructor: 1 }, {}],
  [{ patternProperties: { "^x": true }, additionalProperties: false }, { x1: 1 }, { y: 1 }],
  [{ dependencies: { a: ["b"] }, propertyNames: { maxLength: 1 } }, { a: 1, b: 1 }, { a: 1 }],
  [{ oneOf: [{ minimum: 0 }, { maximum: 5 }] }, 6, 3],
  [{ if: { type: "string" }, else: { not: { type: "null" } } }, 1, null],
  [{ type: "array", items: { $ref: "#/properties/v" } }, [[[]]], [[1]]],
])("the schema %o takes one value and refuses another", async (rule, good, bad) => {
  const schema = new MetadataSchema({ codec: "json", properties: { v: rule } });
  expect(schema.decode(schema.encode({ v: good }))).toEqual({ v: good });
  expect(await errorCode(() => schema.encode({ v: bad }))).toBe("HAPLOKIT_METADATA_INVALID");
});

test("a fault names its place and its rule, in a typed array and behind a $ref too", () => {
  const properties = { "a/b": { items: { $ref: "#/definitions/small" } } };
  const schema = new MetadataSchema({ codec: "json", properties, definitions: { small: { maximum: 5 } } });
  expect(() => schema.encode({ "a/b": Int8Array.of(1, 6) })).toThrow('at "a/b.1" breaks the rule maximum: 5');
  expect(() => new MetadataSchema({ codec: "json", properties: { a: { minimum: "1" } } })).toThrow(
    '"properties.a.minimum"',
  );
});

test("the tables' check of metadata reaches the top level", () => {
  const tables = new TableCollection(1);
  tables.metadata = bytesOf('{"a":1}');
  tables.metadataSchema = { codec: "json", required: ["b"] };
  expect(() => tables.checkMetadata()).toThrow('top level: the metadata lacks the required property "b"');
});

test("metadata is decoded only when it is read", () => {
  const nodes = new NodeTable();
  nodes.addRow({ time: 3, metadata: bytesOf("not JSON") });
  nodes.metadataSchema = { codec: "json" };
  const row = nodes.getRow(0);
  expect(row.time).toBe(3);
  expect(() => row.metadata).toThrow("nodes, row 0: the metadata cannot be decoded");
  expect(() => nodes.checkMetadata()).toThrow("nodes, row 0");
  expect(nodes.getRow(nodes.addRow({})).metadata).toEqual({});
});

test("a user's own codec reads and writes its own type", () => {
  const nodes = new NodeTable();
  const dated = nodes.withCodec({
    encode: (date) => bytesOf(date.toJSON()),
    decode: (bytes) => new Date(textOf(bytes)),
  });
  for (const time of [0, 1]) dated.addRow({ time, metadata: new Date(time) });
  dated.setRow(0, { metadata: new Date(5) });
  expect([...dated].map(({ metadata }) => metadata)).toEqual([new Date(5), new Date(1)]);
  expect([...dated.select((date) => date.getTime() === 1)]).toEqual([1]);
});

describe("selection", () => {
  const populations = new PopulationTable();
  populations.metadataSchema = { codec: "json" };
  const rows = [
    '{"name":"YRI","labels":["a","b"],"place":{"continent":"AFR","code":1},"size":0}',
    '{"name":"YRI","labels":["b","a"],"place":{"continent":"EUR"},"size":null}',
    '{"name":"CEU","labels":["c"],"a.b":{"c":1},"__proto__":{"x":1},"size":9007199254740993}',
    '{"name":1}',
    ...["", "null", '["name"]', '"YRI"', "{broken"],
  ];
  for (const text of rows) populations.addRow({ metadata: bytesOf(text) });

  test.each([
    [{ name: "YRI" }, [0, 1]],
    [{ name: "YRI", "place.continent": "EUR" }, [1]],
    [{ name: "CEU", "place.continent": "EUR" }, []],
    [{ labels: ["a", "b"] }, [0]],
    [{ labels: ["a"] }, []],
    [{ "labels.0": "b" }, [1]],
    [{ "labels.length": 2 }, []],
    [{ place: { code: 1, continent: "AFR" } }, [0]],
    [{ place: { continent: "AFR" } }, []],
    [{ "a.b.c": 1 }, [2]],
    [{ size: null }, [1]],
    [{ size: false }, []],
    [{ size: 9007199254740993n }, [2]],
    [{ name: "1" }, []],
    [{ absent: undefined }, []],
    [{ constructor: Object }, []],
    [{ "__proto__.x": 1 }, [2]],
    [{}, [0, 1, 2, 3, 4]],
    [(metadata) => metadata.labels?.includes("a"), [0, 1]],
    [jmespath("place.continent == 'AFR' && contains(labels, 'b')"), [0]],
    [jmespath("starts_with(name, 'C')"), [2]],
    [jmespath("size"), [0, 2]],
  ])("%o", (query, ids) => {
    expect([...populations.select(query)]).toEqual(ids);
  });

  test("without a schema, only bytes that are a JSON object can match", () => {
    const bare = populations.copy();
    bare.metadataSchema = null;
    expect([...bare.select({})]).toEqual([0, 1, 2, 3]);
  });

  test("a mistaken query is refused", async () => {
    for (const action of [
      () => populations.select("YRI"),
      () => jmespath("name = 'x'"),
      () => jmespath("nosuch(name)"),
    ]) {
      expect(await errorCode(action)).toBe("HAPLOKIT_INVALID_OPTION");
    }
  });
});
