import { readdirSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzz } from "#testing";
import { formatSnaqCsv, formatSummaries, readReport, summarizeReports } from "../src/index.ts";
import { readSampleNotes, VIRIDIAN_QC_COLUMNS } from "../src/internal.ts";
import { checkOf } from "../src/schema-faults.ts";
import * as schemas from "../src/zod4.ts";
import { fixture, fixtureText, parse, withOddValue } from "./examples.ts";

const JSON_NAMES = readdirSync(new URL("fixtures", import.meta.url)).filter((name) => name.endsWith(".json"));

async function use(parsed) {
  JSON.stringify(parsed);
  if (parsed.kind === "snaq") formatSnaqCsv(parsed.report.samples);
  const summaries = await summarizeReports([parsed]);
  for (const format of ["csv", "json"]) formatSummaries(summaries, format);
}

test("damaged reports and tables", () => {
  const qcRow = ["2", "C", "1", "C", "N", "a1;a2", ".", "DEPTH", "24", "12", "2", ...Array(24).fill("1")];
  const tables = [
    fixtureText("cutadapt-5.2-info.tsv"),
    formatSnaqCsv(fixture("snaq-1.0.json").samples),
    [VIRIDIAN_QC_COLUMNS, qcRow].map((row) => `${row.join("\t")}\n`).join(""),
  ];
  return fuzz([...JSON_NAMES.map(fixtureText), ...tables], async (bytes) => use(await readReport(bytes)));
});

test("damaged sheets", () =>
  fuzz(["sample,date,control\nA,31/01/2024,negative\nA,,\nB,2024-02,\n"], (bytes) => readSampleNotes(bytes)));

const oddReports = fc
  .noBias(fc.tuple(fc.constantFrom(...JSON_NAMES), fc.nat()))
  .map(([name, seed]) => withOddValue(name, seed));

test("a report with an odd value or key anywhere is used, or refused", () =>
  fc.assert(
    fc.asyncProperty(oddReports, (text) =>
      parse(text).then(use, (error) => void expect(error.name).toBe("HaplokitError")),
    ),
  ));

test("the walk over a schema refuses what zod refuses, at the same places", () =>
  fc.assert(
    fc.property(oddReports, (text) => {
      fc.pre(!text.includes("__proto__"));
      const value = JSON.parse(text);
      for (const schema of Object.values(schemas)) {
        const paths = [];
        const isValid = checkOf(schema)(value, [], ({ path }) => paths.push(path));
        const { success, error } = schema.safeParse(value);
        expect(isValid).toBe(success);
        const isKnown = (path) =>
          error.issues.some((issue) => isDeepStrictEqual(issue.path.slice(0, path.length), path));
        expect(paths.filter((path) => !isKnown(path))).toEqual([]);
      }
    }),
  ));
