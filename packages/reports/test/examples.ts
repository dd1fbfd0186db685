import { readFileSync } from "node:fs";
import { Random } from "@haplokit/core";
import { textSource } from "@haplokit/io";
import { readReport } from "../src/index.ts";

export const fixtureText = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");
export const fixture = (name) => JSON.parse(fixtureText(name));

export const parse = (value, name = "report.json", options = {}) =>
  readReport(textSource(typeof value === "string" ? value : JSON.stringify(value), name), options);

/** A fixture after `change` has edited it. */
export function edited(name, change) {
  const value = fixture(name);
  change(value);
  return value;
}

const ODD_VALUES = [
  null,
  true,
  -1,
  0.5,
  2 ** 53 - 1,
  1e308,
  "",
  "x",
  "__proto__",
  [],
  [[]],
  {},
  { toString: 1 },
  [{ toString: 1 }],
];
const ODD_KEYS = ["__proto__", "constructor", "toString", "length"];

/** The text of a fixture in which one value, anywhere, is odd, gone, or beside an odd key. */
export function withOddValue(name, seed) {
  const random = new Random(seed);
  const pick = (list) => list[random.below(list.length)];
  const report = fixture(name);
  const containers = [report];
  for (const container of containers)
    containers.push(...Object.values(container).filter((item) => item instanceof Object));
  const container = pick(containers);
  const key = pick(
    random.below(4) === 0 ? ODD_KEYS.slice(0, Array.isArray(container) ? 3 : 4) : [...Object.keys(container), 0],
  );
  const value = pick([...ODD_VALUES, undefined, Object.values(container)[0]]);
  Object.defineProperty(container, key, { value, enumerable: true });
  return JSON.stringify(report);
}
