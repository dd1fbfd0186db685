import { gzipSync } from "node:zlib";
import { textSource } from "@haplokit/io";
import { describe, expect, test } from "vitest";
import { errorCode, inPieces } from "#testing";
import { formatSnaqCsv, readCutadaptInfo, readReport, readViridianQc } from "../src/index.ts";
import { JSON_SCHEMA_NAMES, reportJsonSchema, VIRIDIAN_QC_COLUMNS } from "../src/internal.ts";
import { edited, fixture, fixtureText, parse } from "./examples.ts";

test.each([
  ["adapters-1.0.json", "adapters", "1.0"],
  ["cutadapt-5.2.json", "cutadapt", "0.3"],
  ["qc-1.0.json", "qc", "1.0"],
  ["snaq-1.0.json", "snaq", "1.0"],
  ["run-1.0.json", "run", "1.0"],
  ["summary-1.1.json", "summary", "1.1"],
  ["sequences-log-1.json", "viridian", "1"],
  ["viridian-1.json", "viridian", "1"],
])("%s opens whole, from a stream of gzip", async (name, kind, version) => {
  const report = { added: { later: 1 }, ...fixture(name) };
  const parsed = await readReport(inPieces(gzipSync(`\ufeff\r\n${JSON.stringify(report)}`), 100), { name });
  expect(parsed).toEqual({ file: name, kind, version, report, warnings: [] });
  expect(JSON.stringify(parsed.report)).toBe(JSON.stringify(report));
});

describe("versions", () => {
  test("cutadapt's 0.1 and 0.2 gain the poly-A keys and lose nothing", async () => {
    const old = fixture("cutadapt-4.2.json");
    const { version, report, warnings } = await parse(old);
    expect([version, warnings]).toEqual(["0.1", []]);
    expect(report).toMatchObject({ ...old, schema_version: [0, 3], upgraded_from: "0.1", poly_a_trimmed_read1: null });
    expect(await parse(report)).toMatchObject({ version: "0.3", report });

    Object.assign(old.basepair_counts, { poly_a_trimmed: 5, poly_a_trimmed_read1: 5, poly_a_trimmed_read2: 0 });
    const second = await parse({ ...old, schema_version: [0, 2] });
    expect([second.version, second.report.basepair_counts.poly_a_trimmed]).toEqual(["0.2", 5]);
  });

  test("a newer minor version passes, and a newer major is refused by name", async () => {
    const trim = fixture("cutadapt-5.2.json");
    expect((await parse({ ...trim, schema_version: [0, 10] })).report.schema_version).toEqual([0, 10]);
    await expect(parse({ tag: trim.tag, schema_version: [1, 0] })).rejects.toThrow("version 1.0 of cutadapt's report");
    await expect(parse({ tag: "haplokit spikein", schemaVersion: [2, 1] })).rejects.toThrow("version 2.1 of snaq.json");
    const log = edited("viridian-1.json", ({ run_summary }) => (run_summary.version = "2.0.1"));
    expect(await errorCode(() => parse(log))).toBe("HAPLOKIT_REPORT_VERSION");
  });

  test("a later log of several sequences is refused before its layout is looked at", async () => {
    const log = { ...fixture("sequences-log-1.json"), log_version: 2, reference_sequences: {} };
    expect(await errorCode(() => parse(log))).toBe("HAPLOKIT_REPORT_VERSION");
    await expect(parse(log, "log.json")).rejects.toThrow("log.json: this is version 2 of the log of several sequences");
  });

  test("a summary of 1.0 gains the counts of sequences, as null", async () => {
    const old = fixture("summary-1.0.json");
    const { version, report } = await parse(old);
    expect([version, report.schemaVersion, report.upgraded_from]).toEqual(["1.0", [1, 1], "1.0"]);
    expect(report.samples).toEqual(
      old.samples.map((sample) => ({ ...sample, sequences: null, failedSequences: null, absentSequences: null })),
    );
  });

  test("a log of 2021 counts amplicons from 0 once upgraded, and keeps its old sections", async () => {
    const old = fixture("viridian-2021.json");
    const { version, report, warnings } = await parse(old);
    expect([version, warnings]).toEqual(["2021", []]);
    expect(report).toMatchObject(old);
    expect(report.amplicons).toMatchObject([
      { name: "a1", start: 0, end: 17, dropped: false },
      { name: "a2", start: 12, end: 29, dropped: true },
    ]);
    expect(report.run_summary).toMatchObject({ errors: [], successful_amplicons: 1 });
    expect(await parse(report)).toMatchObject({ version: "1", report });
  });

  test("a list as the result of 2021 is a failure with those errors", async () => {
    const { run_summary } = fixture("viridian-2021.json");
    const failed = {
      run_summary: { ...run_summary, result: ["Too thin"] },
      read_and_primer_stats: null,
      viridian: null,
    };
    expect((await parse(failed)).report.run_summary).toMatchObject({ result: "Fail", errors: ["Too thin"] });
  });

  test("a log that was cut off midway is valid", async () => {
    const { run_summary } = fixture("viridian-2021.json");
    const running = {
      ...run_summary,
      version: "1.1.0",
      finished_running: false,
      end_time: null,
      result: "Unknown",
      errors: [],
    };
    const log = { run_summary: running, stages_completed: [], amplicons: null, scheme_choice: null, debug: {} };
    expect(await parse(log)).toMatchObject({ version: "1", report: log, warnings: [] });
  });
});

describe("errors", () => {
  test("give the file and the JSON path", async () => {
    const log = edited("viridian-1.json", (value) => {
      value.amplicons[1].start = "12";
      value.reads.read_lengths[10] = -1;
      delete value.run_summary.result;
    });
    await expect(parse(log, "log.json")).rejects.toThrow(
      'log.json: $.run_summary.result is missing; $.amplicons[1].start is "12", expected number; $.reads.read_lengths["10"] is -1, expected >=0',
    );
    const snaq = edited("snaq-1.0.json", ({ samples }) => (samples[0]["%CC-Amp001"] = "10%"));
    await expect(parse(snaq)).rejects.toThrow('$.samples[0]["%CC-Amp001"] is "10%"');
  });

  test("tell a damaged report from another program's file", async () => {
    await expect(parse(fixtureText("cutadapt-5.2.json").slice(0, 400))).rejects.toThrow(
      /line \d+: the JSON is cut short/,
    );
    for (const text of ['{"samples": []}', "{oops", "[1]", "a\tb\n1\t2\n", "chr1\t1\t2\t3\t4\t5\t6\t7\n"]) {
      expect(await errorCode(() => parse(text))).toBe("HAPLOKIT_REPORT_UNKNOWN");
    }
  });
});

test.each([
  ["cutadapt-5.2.json", "$.read_counts.input", (r) => r.read_counts.output--],
  ["cutadapt-5.2.json", "$.basepair_counts.output", (r) => r.basepair_counts.output_read2++],
  [
    "cutadapt-5.2.json",
    "$.adapters_read2[0].three_prime_end.matches",
    (r) => r.adapters_read2[0].three_prime_end.trimmed_lengths.pop(),
  ],
  ["viridian-1.json", "$.run_summary.consensus_N_percent", (r) => (r.run_summary.consensus_N_percent = 3.34)],
  ["viridian-1.json", "$.reads.total_reads", (r) => r.reads.reads2++],
  ["viridian-1.json", '$.read_depth.percent_at_least_x_depth["20"]', (r) => r.read_depth.depth_at_least[20]--],
  ["viridian-1.json", "$.scheme_choice.score_ratio", (r) => (r.scheme_choice.scores.Other = 2000)],
  ["viridian-1.json", "$.amplicons[0].reads.total_reads", (r) => r.amplicons[0].reads.total_reads++],
  [
    "sequences-log-1.json",
    "$.reference_sequences[1].summary.consensus_N_percent",
    (r) => r.reference_sequences[1].summary.consensus_N_percent++,
  ],
  [
    "sequences-log-1.json",
    "$.reference_sequences[2].amplicons[0].start",
    (r) => (r.reference_sequences[2].amplicons[0].end = 0),
  ],
  ["sequences-log-1.json", "$.reference_sequences[2].length", (r) => r.reference_sequences[2].length++],
  ["sequences-log-1.json", "$.run_summary.total_amplicons", (r) => r.run_summary.total_amplicons++],
  ["qc-1.0.json", "$.files[0].bases", (r) => r.files[0].bases++],
  ["snaq-1.0.json", "$.samples[0].Viral_Load", (r) => (r.samples[0].AA001 = 500)],
])("%s warns at %s, and is still valid", async (name, path, change) => {
  expect((await parse(edited(name, change))).warnings.map((warning) => warning.path)).toEqual([path]);
});

test("a comma before a closing bracket is a warning, and one in a string is kept", async () => {
  const text = fixtureText("cutadapt-5.2.json")
    .replace('"--quiet"', '"a,]"')
    .replace(/\s*}\s*$/, ",}");
  const { report, warnings } = await parse(text);
  expect([report.command_line_arguments[0], warnings.length]).toEqual(["a,]", 1]);
});

describe("tables", () => {
  const [sample] = fixture("snaq-1.0.json").samples;

  test("SNAQ's CSV reads back as it was written, with no cell a formula", async () => {
    const names = ["=1+1", "'=2", "a.fq;@b.fq", '-x,"y"', "007"];
    const samples = names.map((name) => ({ ...sample, FASTQ_File_Name: name, CV001: null, Note: "+" }));
    const csv = formatSnaqCsv(samples);
    expect(csv).not.toMatch(/(^|[,;])"?[=+@-]/m);
    expect(await parse(csv)).toMatchObject({ kind: "snaq", version: "csv", report: { samples } });
  });

  test.each(["toLowerCase", "toUpperCase"])("SNAQ's CSV reads the same with its header %s", async (change) => {
    const csv = formatSnaqCsv([sample]).replace(/.*/, (header) => header[change]());
    expect((await parse(csv)).report.samples).toEqual([sample]);
  });

  test("a bad cell or a short row names its line", async () => {
    await expect(parse(formatSnaqCsv([sample, { ...sample, NR001: "x" }]))).rejects.toThrow(
      'line 3: column "NR001" is "x"',
    );
    await expect(parse(formatSnaqCsv([sample]).slice(0, -12))).rejects.toThrow("line 2: this row has");
  });

  test("an info file keeps quotes among its qualities, and later columns", async () => {
    const text = `${fixtureText("cutadapt-5.2-info.tsv")}last\t-1\tAC\t"I\tnew\n`;
    const { kind, report, warnings } = await parse(text);
    expect([kind, warnings]).toEqual(["cutadapt-info", []]);
    expect(report[0]).toMatchObject({
      start: 0,
      end: 10,
      adapter: "both;1",
      qualitiesMatch: '"IIIIIIIII',
      reverseComplemented: false,
    });
    expect(report.at(-1)).toEqual({ matched: false, name: "last", sequence: "AC", qualities: '"I', extra: ["new"] });
    expect((await readCutadaptInfo(textSource(text)).next()).value).toEqual(report[0]);
    expect((await parse("r\t-1\tACG\tII\n")).warnings).toEqual([
      { path: "line 1", message: "has 3 bases but 2 qualities" },
    ]);
    await expect(parse("r\t-1\tA\tI\nr\t0\t1\n", "info")).rejects.toThrow("info, line 2: this row has 3 of 12 columns");
  });

  test("a sequence's name in the QC table stays text", async () => {
    const row = (name) => ["1", "A", "1", "A", "N", ".", ".", "INDEL", ...Array(27).fill("0"), name];
    const text = [[...VIRIDIAN_QC_COLUMNS, "Ref_name"], ...["04", "NA", "."].map(row)].map((cells) => cells.join("\t"));
    expect((await parse(text.join("\n"))).report).toMatchObject(
      ["04", "NA", "."].map((Ref_name) => ({ Ref_name, Ref_pos: 1, Mask: ["INDEL"] })),
    );
  });

  test("the QC table has lists and nulls", async () => {
    const gap = ["1", "A", "0", "-", "-", ...Array(30).fill(".")];
    const base = ["2", "C", "1", "C", "N", "a1;a2", ".", "DEPTH;FRS", "24", "11", "2", ...Array(24).fill("1")];
    const text = [VIRIDIAN_QC_COLUMNS, gap, base].map((row) => row.join("\t")).join("\n");
    const { report, warnings } = await parse(text);
    expect(report).toMatchObject([
      { Cons_pos: 0, Mask: [], A: null },
      { Amplicon: ["a1", "a2"], Primer: [], Mask: ["DEPTH", "FRS"], X_d: 1 },
    ]);
    expect(warnings).toEqual([{ path: "line 3, Clean_depth", message: "is 11, but the clean counts add up to 12" }]);
    expect((await readViridianQc(textSource(text)).next()).value).toEqual(report[0]);
    expect(await parse(text, "qc.tsv", { keepRows: false })).toMatchObject({ report: [], warnings });
  });
});

test.each(JSON_SCHEMA_NAMES)("the published schema %s is current (vitest -u rewrites it)", async (name) => {
  await expect(`${JSON.stringify(reportJsonSchema(name), null, 2)}\n`).toMatchFileSnapshot(`../schemas/${name}.json`);
});
