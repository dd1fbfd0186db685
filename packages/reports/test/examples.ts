import { readFileSync } from "node:fs";
import { textSource } from "@haplokit/io";
import { parseReport } from "../src/index.ts";

export const fixtureText = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");
export const fixture = (name) => JSON.parse(fixtureText(name));

export const parse = (value, name = "report.json", options = {}) =>
  parseReport(textSource(typeof value === "string" ? value : JSON.stringify(value), name), options);

/** A fixture after `change` has edited it. */
export function edited(name, change) {
  const value = fixture(name);
  change(value);
  return value;
}
