import { symlinkSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { scratchFolder } from "#testing";
import { formatSnaqCsv, formatSummaries, summarizeReports } from "../src/index.ts";
import { groupBySample, parseThresholds, sampleNameOfReads } from "../src/internal.ts";
import { readReports } from "../src/node/index.ts";
import { edited, fixture, fixtureText, parse } from "./examples.ts";

const trimOf = (path1, path2 = null) =>
  edited("cutadapt-5.2.json", (report) => Object.assign(report.input, { path1, path2, paired: path2 !== null }));
const logWith = (summary) => edited("viridian-1.json", (log) => Object.assign(log.run_summary, summary));
const parseAll = (files) => Promise.all(Object.entries(files).map(([name, value]) => parse(value, name)));
const namesOf = async (files) => groupBySample(await parseAll(files)).map(({ sample }) => sample);
const summaryOf = async (files, thresholds) => (await summarizeReports(await parseAll(files), { thresholds }))[0];

describe("names", () => {
  test.each([
    ["run/A1_S7_L001_R1_001.fastq.gz", "A1"],
    ["C:\\run\\A1_S7_R2_001.FASTQ", "A1"],
    ["pool_S7_R1.fq", "pool_S7"],
    ["SRR1_2.fq.zst", "SRR1"],
    ["patient_1_R1.trimmed.fq.gz", "patient_1"],
    ["FLOOR1.fq", "FLOOR1"],
    ["FLOOR1_1.fq", "FLOOR1"],
  ])("%s is of %s", (file, name) => expect(sampleNameOfReads(file)).toBe(name));

  test("a log goes by its sample name, its folder, or its reads", async () => {
    const log = fixture("viridian-1.json");
    const named = logWith({ options: { sample_name: "given" } });
    const files = {
      "x/log.json": named,
      "r/A10/log.json.gz": log,
      "A2.viridian.json": log,
      "project/out/log.json": log,
    };
    expect(await namesOf(files)).toEqual(["A2", "A10", "given", "S1"]);
  });

  test("the folders of a plate, and a caller's name, come first", async () => {
    const reports = await parseAll({
      "d/samples/P_1/trim.json": trimOf("a.fq"),
      "d/samples/P_1/consensus/log.json.gz": logWith({}),
    });
    expect(groupBySample([...reports, { ...reports[0], sample: "mine" }]).map(({ sample }) => sample)).toEqual([
      "mine",
      "P_1",
    ]);
  });

  test("a bare _1 is a mate only when something shows it", async () => {
    expect(await namesOf({ a: trimOf("p_1.fq"), b: trimOf("p_2.fq") })).toEqual(["p_1", "p_2"]);
    expect(await namesOf({ a: trimOf("p_1.fq"), "p/log.json": logWith({}) })).toEqual(["p"]);
    const snaq = edited("snaq-1.0.json", ({ samples }) => (samples[0].FASTQ_File_Name = "p_1.fq;NA"));
    expect(await namesOf({ snaq })).toEqual(["p_1"]);
    const qc = edited(
      "qc-1.0.json",
      (report) => (report.files = [1, 2].map((n) => ({ ...report.files[0], file: `p_${n}.fq` }))),
    );
    expect(await namesOf({ qc })).toEqual(["p"]);
  });

  test("reads without a name of their own take their folder's, or the report's", async () => {
    expect(await namesOf({ a: trimOf("B1/reads_1.fq", "B1/reads_2.fq"), "B2.cutadapt.json": trimOf("-") })).toEqual([
      "B1",
      "B2",
    ]);
  });
});

describe("summaries", () => {
  const all = {
    "lane1.json": trimOf("S1_S3_L001_R1_001.fq", "S1_S3_L001_R2_001.fq"),
    "lane2.json": trimOf("S1_S3_L002_R1_001.fq", "S1_S3_L002_R2_001.fq"),
    "snaq.json": fixture("snaq-1.0.json"),
    "snaq.csv": formatSnaqCsv(fixture("snaq-1.0.json").samples),
    "S1/log.json": fixture("viridian-1.json"),
  };

  test("join tools, add up lanes, and count a copy once", async () => {
    expect(await summaryOf(all)).toMatchObject({
      ...{ sample: "S1", status: "pass", reasons: [], scheme: "Toy", rawReads: 48, q30Percent: null },
      ...{
        viralLoad: 600,
        complexityCapturePercent: 10,
        nonViralReads: 16,
        mappedPercent: 80,
        failedAmplicons: 0,
        nPercent: 3.33,
      },
    });
  });

  test("thresholds are laid over the defaults, and failures come first", async () => {
    expect((await summaryOf(all, { nPercent: { warnAbove: 3.33 } })).status).toBe("pass");
    expect(
      await summaryOf(all, { viralLoad: { warnBelow: 1000 }, nPercent: { warnAbove: 1, failAbove: 3 } }),
    ).toMatchObject({
      status: "fail",
      reasons: [
        { metric: "nPercent", message: "% N is 3.33, above 3" },
        { status: "warn", metric: "viralLoad" },
      ],
    });
    const thin = { "log.json": edited("viridian-1.json", (log) => (log.reads.mapped = 80)) };
    expect((await summaryOf(thin, { mappedPercent: { failBelow: 1 } })).status).toBe("warn");
    expect((await summaryOf(thin, { mappedPercent: { warnBelow: null } })).status).toBe("pass");
  });

  test.each([{ nPercnt: {} }, { nPercent: { above: 1 } }, { nPercent: { failAbove: "1" } }, { nPercent: 1 }, []])(
    "the thresholds %j are refused",
    (json) => expect(() => parseThresholds(json)).toThrow(expect.objectContaining({ code: "HAPLOKIT_INVALID_OPTION" })),
  );

  test("a failed or cut-off run fails, and of two runs the later counts", async () => {
    const failed = logWith({ result: "Fail", errors: ["Too thin"], start_time: "2020-01-01T00:00:00+00:00" });
    expect((await summaryOf({ a: failed })).reasons).toEqual([{ status: "fail", message: "Too thin" }]);
    expect((await summaryOf({ a: logWith({ result: "Unknown", finished_running: false }) })).status).toBe("fail");
    expect(await summaryOf({ "a/S/log.json": logWith({}), "b/S/log.json": failed })).toMatchObject({
      result: "Success",
      status: "warn",
    });
  });

  test("a row's contradiction warns of that sample alone, and no standards mean no load", async () => {
    const report = edited("snaq-1.0.json", ({ samples }) =>
      samples.push({ ...samples[0], FASTQ_File_Name: "S2.fq", Viral_Load: 0, Median_IS_Reads_Per_Amplicon: 0 }),
    );
    const [first, second] = await summarizeReports([await parse(report)]);
    expect([first.status, second.status, second.viralLoad]).toEqual(["pass", "warn", null]);
    expect(second.reasons.at(-1).message).toContain("$.samples[1]");
  });

  test("tables keep users' text as text, and JSON reads back", async () => {
    const summary = { ...(await summaryOf(all)), sample: "=A1,B1" };
    expect(formatSummaries([summary], "csv").split("\n")[1]).toMatch(/^"'=A1,B1",pass,Success,Toy,48,,,/);
    expect((await parse(formatSummaries([summary], "json"))).report.samples).toEqual([summary]);
  });
});

describe("folders", () => {
  async function found(paths, options) {
    const files = [];
    for await (const { file } of readReports(paths, options)) files.push(path.basename(file));
    return files;
  }

  test("other files are skipped, tables are read on request, and a loop of links ends", async () => {
    const folder = scratchFolder({
      "b/log.json.gz": gzipSync(fixtureText("viridian-1.json")),
      "a/trim.json": fixtureText("cutadapt-5.2.json"),
      "a/info.tsv": fixtureText("cutadapt-5.2-info.tsv"),
      ...{ "package.json": "{}", "notes.txt": "", "sheet.csv": "a,b\n", "data.txt": new Uint8Array([1, 0, 0, 0, 2]) },
    });
    symlinkSync(folder, path.join(folder, "a/loop"));
    expect(await found([folder])).toEqual(["trim.json", "log.json.gz"]);
    expect(await found([folder], { kinds: ["cutadapt-info"] })).toEqual(["info.tsv"]);
    await expect(found([path.join(folder, "package.json")])).rejects.toThrow("not a report");
  });

  test("a damaged report is never skipped in silence", async () => {
    const folder = scratchFolder({ "a/log.json.gz": "", "b/x.json": fixtureText("viridian-1.json").slice(0, 200) });
    await expect(found([folder])).rejects.toThrow("the file is empty");
    const codes = [];
    await found([folder], { onError: ({ code }) => codes.push(code) });
    expect(codes).toEqual(["HAPLOKIT_EMPTY_FILE", "HAPLOKIT_REPORT_INVALID"]);
  });
});

test("of a sample's spike-in rows the last counts, if a spreadsheet has respelt their dates", async () => {
  const report = fixture("snaq-1.0.json");
  report.samples = ["05/01/2024 08:00", "02/03/2024 08:00"].map((date, i) => ({
    ...report.samples[0],
    "SNAQ-SEQ_Analysis_Date": date,
    Unmapped_Read_Count: 100 * i,
  }));
  expect(await summarizeReports([await parse(report)])).toMatchObject([{ nonViralReads: 110 }]);
});

describe("several sequences", () => {
  const LOG = "sequences-log-1.json";
  // The fixture's segments are so short that their primers are a fifth of them.
  const LENIENT = { depth20Percent: { warnBelow: null }, nPercent: { warnAbove: null } };

  test("a sample that lacks some warns, and names them", async () => {
    const summary = await summaryOf({ "log.json": fixture(LOG) }, LENIENT);
    expect(summary).toMatchObject({
      status: "warn",
      sequences: 4,
      failedSequences: 1,
      absentSequences: 1,
      amplicons: 4,
    });
    expect(summary.reasons.map(({ message }) => message)).toEqual([
      '1 of 4 sequences failed: "PB2"',
      '1 of 4 sequences is absent: "NS"',
    ]);
  });

  test("limits allow an absent subtype, or fail a lost segment", async () => {
    const thresholds = { ...LENIENT, absentSequences: { warnAbove: 1 }, failedSequences: { failAbove: 0 } };
    const { reasons } = await summaryOf({ "log.json": fixture(LOG) }, thresholds);
    expect(reasons).toMatchObject([{ status: "fail", metric: "failedSequences" }]);
  });

  test("a negative control's coverage counts on absent sequences too", async () => {
    const log = edited(LOG, ({ run_summary, reference_sequences }) => {
      run_summary.options.sample_name = "NTC";
      reference_sequences[3].read_depth.depth_at_least[10] = 84;
    });
    expect((await summaryOf({ "log.json": log })).reasons[0].message).toContain(`${170 + 248 + 198 + 84} bases`);
  });

  test("their columns come last, and only in a table that needs them", async () => {
    const summaries = [
      await summaryOf({ "log.json": fixture("viridian-1.json") }),
      await summaryOf({ "log.json": fixture(LOG) }),
    ];
    const [header] = formatSummaries([summaries[0]], "tsv").split("\n");
    expect(header).toMatch(/hetCount\tdate\tcontrol\treasons$/);
    expect(formatSummaries(summaries, "tsv").split("\n").slice(0, 3)).toEqual([
      `${header}\tsequences\tfailedSequences\tabsentSequences`,
      expect.stringMatching(/\t\t\t$/),
      expect.stringMatching(/\t4\t1\t1$/),
    ]);
  });
});
