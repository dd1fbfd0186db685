import { textSource } from "@haplokit/io";
import { expect, test } from "vitest";
import { summarizeReports } from "../src/index.ts";
import { readSampleRows } from "../src/internal.ts";
import { edited, fixture, parse } from "./examples.ts";

const failedLog = (sample_name, basesAtDepth10, result = "Fail") =>
  edited("viridian-1.json", (log) => {
    Object.assign(log.run_summary, { result, errors: ["Too thin"], options: { sample_name } });
    Object.assign(log.read_depth, { depth_at_least: { 10: basesAtDepth10 }, percent_at_least_x_depth: {} });
    log.sequences = null;
  });

async function verdicts(reports, notes = {}) {
  const parsed = await Promise.all(reports.map((report) => parse(report)));
  const summaries = await summarizeReports(parsed, { notes: new Map(Object.entries(notes)) });
  return Object.fromEntries(summaries.map(({ sample, status }) => [sample, status]));
}

test("a negative control passes without coverage, and warns with it", async () => {
  const logs = [failedLog("A", 99), failedLog("B", 100), failedLog("C", 0), failedLog("D", 0, "Unknown")];
  const negative = { control: "negative" };
  expect(await verdicts(logs, { A: negative, B: negative, D: negative })).toEqual({
    A: "pass",
    B: "warn",
    C: "fail",
    D: "fail",
  });
});

test("a name makes a negative control only if it is plainly one's, and no note says otherwise", async () => {
  const controls = ["NTC", "plate1_ntc2", "neg-control", "NEG1", "Blank_3", "water", "H2O-2", "P1_water_ctrl"];
  const others = ["P7_neg", "wastewater", "waste_water_3", "River-water", "Senegal", "control", "NTC9"];
  const found = await verdicts(
    [...controls, ...others].map((name) => failedLog(name, 0)),
    { NTC9: { control: false } },
  );
  expect(
    Object.keys(found)
      .filter((name) => found[name] === "pass")
      .sort(),
  ).toEqual(controls.sort());
});

test("a run's record gives dates and controls, and lists a sample that left no report", async () => {
  const parsed = await Promise.all([fixture("run-1.0.json"), failedLog("N1", 0)].map((report) => parse(report)));
  expect(await summarizeReports(parsed)).toMatchObject([
    { sample: "broken", status: "fail", reasons: [{ message: expect.stringContaining("cut short") }] },
    { sample: "N1", status: "pass", control: "negative", date: "2024-03-01" },
  ]);
});

test("a sheet's dates and controls are read in their usual spellings", async () => {
  const rows = await readSampleRows(
    textSource("Sample;Date;Control\nA;31.01.2024;Negative Control\nB;2024-02;POS\nC;;\nD;1.2.2024;yes\n"),
  );
  expect(rows.map(({ note }) => [note.date, note.control])).toEqual([
    ["2024-01-31", "negative"],
    ["2024-02", "positive"],
    [undefined, false],
    ["2024-02-01", "negative"],
  ]);
  await expect(readSampleRows(textSource("sample,control\nA,maybe\n"))).rejects.toMatchObject({
    code: "HAPLOKIT_SHEET_CONTROL",
    line: 2,
  });
});
