import { expect, test } from "vitest";
import { fuzz, textOf } from "#testing";
import { parseJson } from "../src/internal/text.ts";

const parse = (text) => parseJson(text, "HAPLOKIT_BAD", { file: "a.json" });
const nested = (depth) => `${'{"a":['.repeat(depth / 2)}${"]}".repeat(depth / 2)}`;

test("a fault in JSON is given with its line", () => {
  expect(() => parse('{\n"a": 1\n"b": 2}')).toThrow(/^a.json, line 3: this is not valid JSON/);
  expect(() => parse('{\n"a": [1,\n\n')).toThrow("a.json, line 2: the JSON is cut short");
});

test("nesting is limited, and brackets in strings do not count", () => {
  expect(parse(nested(200))).toHaveProperty("a.0.a");
  expect(() => parse(nested(202))).toThrow("a.json, line 1: the nesting of the JSON is over the limit of 200 levels");
  const text = `"${"[".repeat(300)}\\`;
  expect(parse(JSON.stringify([text, text]))).toEqual([text, text]);
});

test("damaged JSON gives a value or an error of ours", () =>
  fuzz(['{"a": [1, 2.5, {"b": "c\\"d"}], "e": null}'], (bytes) => parse(textOf(bytes))));
