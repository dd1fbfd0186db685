import { textSource } from "@haplokit/io";
import { describe, expect, test, vi } from "vitest";
import { savedForms, savedTableForms, scratchFolder } from "#testing";
import { formatSnaqCsv, readReport, summarizeReports } from "../src/index.ts";
import { readSampleNotes } from "../src/internal.ts";
import { readReports } from "../src/node/index.ts";
import { edited, fixture, parse } from "./examples.ts";

const [stored] = fixture("snaq-1.0.json").samples;
const sample = { ...stored, FASTQ_File_Name: "Zürich_1.fq", "SNAQ-SEQ_Command_Line": "haplokit spikein" };
const log = edited("viridian-1.json", ({ run_summary }) => (run_summary.hostname = "Zürich"));

test.each(savedForms(`${JSON.stringify(log, null, 1)}\n`))("a JSON report with %s", async (_, bytes) => {
  expect((await readReport(bytes)).report).toEqual(log);
});

test.each(savedTableForms(formatSnaqCsv([sample, sample])))("snaq.csv with %s", async (_, bytes) => {
  expect((await readReport(bytes)).report.samples).toEqual([sample, sample]);
});

test.each(savedTableForms("sample,date,control\nZürich,2024-01-31,\nN1,2024-02,negative\n"))(
  "a sheet with %s",
  async (_, bytes) => {
    expect([...(await readSampleNotes(bytes))]).toEqual([
      ["Zürich", { date: "2024-01-31", control: false }],
      ["N1", { date: "2024-02", control: "negative" }],
    ]);
  },
);

describe("rows that were added to snaq.csv", () => {
  const bare = { ...sample, FASTQ_File_Date: "", "SNAQ-SEQ_Analysis_Date": "", "SNAQ-SEQ_Command_Line": "" };
  async function read(rows) {
    const onWarning = vi.fn();
    const { report } = await parse(formatSnaqCsv(rows), "snaq.csv", { onWarning });
    return [report.samples.map((row) => row.FASTQ_File_Name), onWarning.mock.calls.flat()];
  }

  test.each(["Total", "", "Moyenne", "* run again"])("%j is no sample", async (name) => {
    const added = { ...bare, FASTQ_File_Name: name, "SNAQ-SEQ_Command_Line": "0", NR001: "#DIV/0!" };
    expect(await read([sample, added])).toEqual([["Zürich_1.fq"], [expect.stringContaining("snaq.csv, line 3")]]);
  });

  test("samples stay that were renamed, or whose commands were cleared", async () => {
    const named = (row, name) => ({ ...row, FASTQ_File_Name: name });
    expect(await read([sample, named(sample, "Total"), bare])).toEqual([["Zürich_1.fq", "Total", "Zürich_1.fq"], []]);
    expect((await read(["S1", "S2", "Total"].map((name) => named(bare, name))))[0]).toEqual(["S1", "S2"]);
  });
});

test("a sheet's lanes may leave cells empty, but not contradict each other", async () => {
  const lanes = "sample,date,control\nA,2024-01-31,\nA,,negative\n";
  expect((await readSampleNotes(textSource(lanes))).get("A")).toEqual({ date: "2024-01-31", control: "negative" });
  await expect(readSampleNotes(textSource(`${lanes}A,,positive\n`))).rejects.toThrow(/line 4: .* another control/);
});

test("a name in the sheet that no report has gives a warning", async () => {
  const onWarning = vi.fn();
  const notes = new Map([
    ["S1", {}],
    ["02-Jan", { control: "negative" }],
  ]);
  await summarizeReports([await parse(log)], { notes, onWarning });
  expect(onWarning.mock.calls).toEqual([['the sheet has samples that no report has: "02-Jan"']]);
});

test("a sheet finds a name whose accent is spelt another way", async () => {
  const reports = [{ ...(await parse(log)), sample: "Zürich".normalize("NFD") }];
  const notes = new Map([["Zürich", { date: "2024" }]]);
  expect(await summarizeReports(reports, { notes })).toMatchObject([{ date: "2024" }]);
});

test("in a folder, a code page is for the CSV that needs it, and one with another header gives a warning", async () => {
  const csvOf = (name) => formatSnaqCsv([{ ...sample, FASTQ_File_Name: name }]);
  const folder = scratchFolder({
    "a/snaq.csv": Buffer.from(csvOf("Plze\xf2.fq"), "latin1"),
    "b/snaq.csv": csvOf("Plzeň.fq"),
    "c/snaq.csv": csvOf("c.fq").replace("Viral_Load", "Load"),
    "c/other.csv": "a,b\n",
  });
  const [names, onWarning] = [[], vi.fn()];
  for await (const { report } of readReports([folder], { encoding: "windows-1250", onWarning })) {
    names.push(report.samples[0].FASTQ_File_Name);
  }
  expect(names).toEqual(["Plzeň.fq", "Plzeň.fq"]);
  expect(onWarning.mock.calls).toEqual([[expect.stringMatching(/c.snaq\.csv is left out/)]]);
});
