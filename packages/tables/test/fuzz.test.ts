// The codecs. What can be done with tables that load is tried in @haplokit/trees.

import { readZip } from "@haplokit/codecs";
import { ZipWriter } from "@haplokit/codecs/internal";
import { MemorySink } from "@haplokit/io";
import { tableToIPC } from "apache-arrow";
import { test } from "vitest";
import { bytesOf, fuzz, textOf } from "#testing";
import { toArrow } from "../src/arrow/index.ts";
import { decodeTszip } from "../src/files/tszip/decode.ts";
import { MetadataSchema, NodeTable, TABLE_NAMES, TableCollection } from "../src/index.ts";
import { jmespath } from "../src/jmespath/index.ts";
import { randomTables } from "./random-tables.ts";

async function entriesOf(tables) {
  const sink = new MemorySink();
  await tables.dump(sink, { format: "tsz" });
  return new Map(
    await Promise.all([...(await readZip(sink.bytes()))].map(async ([name, entry]) => [name, await entry.read()])),
  );
}

async function zipped(entries) {
  const sink = new MemorySink();
  const zip = new ZipWriter(sink);
  await zip.add(".zgroup", bytesOf('{"zarr_format": 2}'));
  for (const entry of Object.entries(entries)) await zip.add(...entry);
  await zip.finish();
  return sink.bytes();
}

test("kastore", () =>
  fuzz([randomTables(4).toBytes()], async (bytes) => {
    const tables = await TableCollection.load(bytes);
    for (const name of TABLE_NAMES) Array.from(tables.dumpText(name, { decodeMetadata: true }));
    tableToIPC(toArrow(tables.mutations, { decodeMetadata: true }));
    tables.toBytes();
  }));

test("the attributes of a .tsz file", async () => {
  const entries = await entriesOf(new TableCollection(10));
  await fuzz([entries.get(".zattrs")], (archive) => decodeTszip(archive, 1e9, {}), {
    repair: (bytes) => zipped({ ".zattrs": bytes }),
  });
});

test("the description of an array in a .tsz file", async () => {
  const entries = await entriesOf(randomTables(4));
  const [description, chunk] = [".zarray", "0"].map((name) => entries.get(`edges/parent/${name}`));
  await fuzz([description], (archive) => decodeTszip(archive, 1e9, {}), {
    words: ["<u8", "|i1", "<f4", "delta", "true"],
    repair: (bytes) =>
      zipped({ ".zattrs": entries.get(".zattrs"), "edges/parent/.zarray": bytes, "edges/parent/0": chunk }),
  });
});

const field = (type, binaryFormat, more = {}) => ({ type, binaryFormat, ...more });
const STRUCT = {
  type: "object",
  properties: {
    id: field("integer", "q", { index: 1, default: 3 }),
    name: field("string", "6s", { nullTerminated: true, stringEncoding: "utf-16" }),
    tag: field("string", "4p", { default: "x" }),
    pad: field("null", "2x", { default: null }),
    list: { type: "array", arrayLengthFormat: "B", items: { type: "object", properties: { x: field("number", "f") } } },
    pair: { type: "array", length: 2, items: field("boolean", "?"), default: [true, false] },
    rest: { type: "array", index: 2, noLengthEncodingExhaustBuffer: true, items: field("integer", "h"), default: [1] },
  },
};
const LOOSE = {
  properties: {
    name: { type: "string", pattern: "^[a-z]+$", maxLength: 9 },
    list: { items: { $ref: "#/definitions/item" }, uniqueItems: true, contains: { required: ["x"] } },
    more: { default: { a: [1] } },
  },
  patternProperties: { "^n": { not: { const: 0 } } },
  dependencies: { name: ["list"] },
  definitions: { item: { anyOf: [{ $ref: "#/properties/name" }, { properties: { x: { multipleOf: 0.5 } } }] } },
};
const SCHEMAS = [
  { codec: "struct", ...STRUCT },
  { codec: "json", ...LOOSE },
  { codec: "json+struct", struct: STRUCT, json: { properties: { note: { type: "string", default: "" } } } },
];
const VALUE = { name: "ab", list: [{ x: 1.5 }, { x: 2 }] };

function use(schemaText, bytes) {
  const nodes = new NodeTable();
  nodes.metadataSchemaText = schemaText;
  nodes.addRow({ metadata: bytes });
  nodes.select(jmespath("list[?x > `1`]"));
  nodes.checkMetadata();
  nodes.addRow({ metadata: VALUE });
}

test.each(SCHEMAS)("metadata and schemas of the codec $codec", async (definition) => {
  const schema = new MetadataSchema(definition);
  const bytes = schema.encode(VALUE);
  await fuzz([bytes], (damaged) => use(String(schema), damaged));
  await fuzz([JSON.stringify(definition)], (damaged) => use(textOf(damaged), bytes), {
    words: [
      "true",
      "object",
      "array",
      "string",
      "$ref",
      "items",
      "default",
      "length",
      "allOf",
      "Q",
      "0x",
      "0s",
      '{"toString":1}',
    ],
  });
});

test("JMESPath", () =>
  fuzz(
    ["starts_with(name, 'a') && max_by(list, &x).x >= `1` || {a: list[:1].x | length(@)}.*"],
    (bytes) => jmespath(textOf(bytes))(VALUE, 0),
    { words: ["`", "&", "[?", "<", "*", "|", "@", "sort", "to_number"] },
  ));
