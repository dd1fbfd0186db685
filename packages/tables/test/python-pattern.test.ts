import { expect, test } from "vitest";
import { bytesOf, errorCode, fuzz, textOf } from "#testing";
import { MetadataSchema, NodeTable } from "../src/index.ts";

const schemaOf = (pattern) => new MetadataSchema({ codec: "json", properties: { v: { pattern } } });

// Each answer is that of `re.search` in Python 3.11.
const CASES = [
  ["(?i)^hill$", "HİLL\n", "hills"],
  ["^\\w+\\Z", "Côte_2", "Côte\n"],
  ["(?a)^\\w+$", "Cote", "Côte"],
  ["\\A\\d{,2}$", "٣4", "123"],
  ["^[^\\W\\d]+$", "éa", "a1"],
  ["^\\s$", "\x1c", "\ufeff"],
  ["\\bé", " é", "aé"],
  ["^a.b$", "a\rb", "a\nb"],
  ["(?sm)^b.c$", "a\nb\nc\nd", "a\rb\nc"],
  ["^(?i:[a-c])d$", "Bd", "BD"],
  ["(?i)^[^a]$", "b", "A"],
  ["(?x) ^a\\ b # note\n c$", "a bc", "a b c"],
  ["^(?P<q>['\"]).(?P=q)$", "'🧬'", "'a\""],
  ["^[]\\-]{x}\\_\\101(?#no)$", "]{x}_A", "^{x}_A"],
  ["^a*+[ab]$", "aab", "aa"],
  ["^(?>a|ab)c", "ac", "abc"],
];

test.each(CASES)("%j takes %j and not %j", async (pattern, good, bad) => {
  const schema = schemaOf(pattern);
  expect(schema.decode(schema.encode({ v: good }))).toEqual({ v: good });
  expect(await errorCode(() => schema.encode({ v: bad }))).toBe("HAPLOKIT_METADATA_INVALID");
});

test("the names of properties are matched in the same way", () => {
  const schema = new MetadataSchema({ codec: "json", patternProperties: { "(?i)^\\w$": { type: "string" } } });
  expect(() => schema.encode({ É: 1 })).toThrow('the metadata at "É" is not of type string');
});

test.each(["(", "a)", "[a", "*", "\\q", "(a)?\\1", "(a)(?(1)b)", "\\N{DIGIT ONE}", 5])(
  "%j cannot be run, and stops only the writing of text",
  async (pattern) => {
    const nodes = new NodeTable();
    nodes.metadataSchemaText = String(schemaOf(pattern));
    expect(nodes.getRow(nodes.addRow({ metadata: bytesOf('{"v":"a"}') })).metadata).toEqual({ v: "a" });
    expect(await errorCode(() => nodes.addRow({}))).toBeUndefined();
    expect(await errorCode(() => nodes.checkMetadata())).toBe("HAPLOKIT_BAD_METADATA_SCHEMA");
  },
);

test("a damaged pattern gives a verdict or an error", () =>
  fuzz(
    CASES.map(([pattern]) => pattern),
    (bytes) => schemaOf(`${textOf(bytes)}\n|ab`).encode({ v: "ab" }),
    { words: ["(?", "(?P<", "\\", "[^", "{,", ")", "|"] },
  ));
