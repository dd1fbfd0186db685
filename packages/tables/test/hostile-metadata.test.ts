import { expect, test } from "vitest";
import { bytesOf, errorCode } from "#testing";
import { MetadataSchema, NodeTable } from "../src/index.ts";
import { jmespath } from "../src/jmespath/index.ts";

const json = (rule, more = {}) => new MetadataSchema({ codec: "json", properties: { v: rule }, ...more });
const struct = (rule) => new MetadataSchema({ codec: "struct", type: "object", properties: { v: rule } });
const nested = (depth, wrap, core) => Array.from({ length: depth }).reduce(wrap, core);
const UNPRINTABLE = { toString: 1, valueOf: 1 };

test.each([{}, { a: 1 }])("references that each name the next twice are cut short for %j", async (v) => {
  const next = (i) => ({ $ref: `#/definitions/${i + 1}` });
  const definitions = [...Array.from({ length: 100 }, (_, i) => ({ allOf: [next(i), next(i)] })), { required: ["a"] }];
  expect(await errorCode(() => json(next(-1), { definitions }).encode({ v }))).toBe("HAPLOKIT_TOO_LARGE");
});

test.each([0, 90])("a loop of references through %i schemas is refused before the stack overflows", async (depth) => {
  const schema = json(nested(depth, (inner) => ({ anyOf: [inner] }), { $ref: "#/properties/v" }));
  expect(await errorCode(() => schema.encode({ v: 1 }))).toBe("HAPLOKIT_TOO_LARGE");
});

test("a recursive schema takes the deepest metadata", () => {
  const schema = json({ $ref: "#" });
  const value = nested(199, (v) => ({ v }), {});
  expect(schema.decode(schema.encode(value))).toEqual(value);
});

test("a long list is checked for repeats in linear time", async () => {
  const [schema, v] = [json({ uniqueItems: true }), Array.from({ length: 1e5 }, (_, i) => i)];
  expect(await errorCode(() => schema.encode({ v }))).toBeUndefined();
  expect(await errorCode(() => schema.encode({ v: [...v, 7n] }))).toBe("HAPLOKIT_METADATA_INVALID");
});

test.each([
  { type: "array", items: { type: "null" }, length: 2 ** 40 },
  { type: "array", items: { type: "null" } },
  { type: "array", items: { type: "object", properties: {} }, noLengthEncodingExhaustBuffer: true },
])("a few bytes cannot make endless values: %j", async (rule) => {
  expect(await errorCode(() => struct(rule).decode(Uint8Array.of(255, 255, 255, 255)))).toBe("HAPLOKIT_TOO_LARGE");
});

test.each([
  { type: "string", binaryFormat: "2s", stringEncoding: "ascii", default: 5 },
  { type: "array", items: { type: "null" }, default: { length: 1e12 } },
  { type: "object", properties: { a: { type: "null" } }, default: null },
  { type: "number", binaryFormat: "d", default: UNPRINTABLE },
  { type: "integer", binaryFormat: "i", default: UNPRINTABLE },
])("a default of the wrong type is refused: %j", async (rule) => {
  expect(await errorCode(() => struct(rule).encode({}))).toBe("HAPLOKIT_METADATA_ENCODING");
});

test.each(["$ref", "binaryFormat", "arrayLengthFormat", "index"])("%s cannot be an object", async (keyword) => {
  const number = { type: "number", binaryFormat: "d" };
  const rule = {
    ...(keyword === "arrayLengthFormat" ? { type: "array", items: number } : number),
    [keyword]: UNPRINTABLE,
  };
  expect(await errorCode(() => struct({ type: "object", properties: { a: rule, b: number } }))).toBe(
    "HAPLOKIT_BAD_METADATA_SCHEMA",
  );
});

function tableOf(...rows) {
  const nodes = new NodeTable();
  nodes.metadataSchema = { codec: "json" };
  for (const row of rows) nodes.addRow({ metadata: bytesOf(row) });
  return nodes;
}

test("metadata past a limit names its row", () => {
  expect(() => tableOf("{}", `{"a":${"[".repeat(999)}`).select({})).toThrow(/nodes, row 1: .* limit of 200 levels/);
  const nodes = tableOf();
  nodes.addRow({ metadata: new Uint8Array(2 ** 27 + 1) });
  expect(() => nodes.getRow(0).metadata).toThrow("limit of 134,217,728 bytes");
});

test("__proto__ and its kin are plain keys", () => {
  const text = '{"__proto__":{"a":1},"constructor":12345678901234567890,"toString":3}';
  const nodes = tableOf("{}", text);
  expect(nodes.metadataSchema.encode(nodes.getRow(1).metadata)).toEqual(bytesOf(text));
  for (const query of [
    { "__proto__.a": 1 },
    { toString: 3 },
    ...["constructor", "toString", "__proto__"].map(jmespath),
  ]) {
    expect([...nodes.select(query)]).toEqual([1]);
  }
  const packed = new MetadataSchema(
    JSON.parse('{"codec":"struct","properties":{"__proto__":{"type":"integer","binaryFormat":"b","default":4}}}'),
  );
  expect(Object.entries(packed.decode(packed.encode({})))).toEqual([["__proto__", 4]]);
});

test.each([
  ["age < `30`", [0]],
  ["age >= `0`", [0, 4]],
  ["!(age < `30`)", [1, 2, 3, 4]],
  ["date <= '2021-06'", [0]],
  ["age <= absent", []],
  ["[@][?age < `30`]", [0]],
  ["{young: age < `30`}.young", [0]],
  ["date[:4] == `null` && tags[:1] == ['a']", [4]],
])("%s orders only values of one type", (expression, ids) => {
  const rows = [
    '{"age":25,"date":"2021-01-05"}',
    "{}",
    '{"age":null}',
    '{"age":""}',
    '{"age":99999999999999999,"tags":["a","b"]}',
  ];
  expect([...tableOf(...rows).select(jmespath(expression))]).toEqual(ids);
});
