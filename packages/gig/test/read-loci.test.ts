import { expect, test } from "vitest";
import { bytesOf, errorCode, fuzz, savedForms, savedTableForms } from "#testing";
import { readLoci } from "../src/index.ts";

async function lociOf(bytes) {
  return Array.from(await readLoci(bytes), ({ chromosome, position }) => `${chromosome}:${position}`);
}

test.each([
  ...savedForms("# Zürich\n6\n2:1500\n"),
  ...savedTableForms("position\n6\n2:1500\n"),
  ["Excel's formulas and non-breaking spaces", bytesOf('="6"\n\u00a02:1500\u00a0\n')],
  ["the numbers of pandas and R", bytesOf("6.0\n2:1.5e+03\n")],
  ["a repeated header", bytesOf("Pos\n6\nPos\n2:1500\n")],
])("a list of positions with %s", async (_, bytes) => {
  expect(await lociOf(bytes)).toEqual(["0:6", "2:1500"]);
});

test.each([
  "1,500\n6",
  "6\n2.000",
  "6\n#N/A",
  "6\n#DIV/0!",
  "6\n#WERT!",
  "6\n1 500",
  "6\n1.5E+06",
  "6\n2\t1500",
  "6\nTotal\nposition",
  "Notes",
  "6\n,7",
])("the list %j is refused", async (text) => {
  expect(await errorCode(() => lociOf(bytesOf(text)))).toBe("HAPLOKIT_BAD_POSITION");
});

test("a damaged list gives positions or an error", () =>
  fuzz(['Title\nposition\n# note\n6\n"2:1500",\n'], async (bytes) => {
    for (const locus of await lociOf(bytes)) expect(locus).toMatch(/^\d+:\d+$/);
  }));
