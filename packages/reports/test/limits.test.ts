import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { errorCode, haplokitCapped, scratchFolder } from "#testing";
import { summarizeReports } from "../src/index.ts";
import { edited, fixtureText, parse } from "./examples.ts";

const OPENING = '{"tag": "haplokit qc", "schemaVersion": [1, 0], "haplokitVersion": "", "files": ';

test("a bomb of values is refused under a cap, in a folder too", () => {
  const members = [gzipSync(`${OPENING}[`), ...Array(11).fill(gzipSync(`${"{},".repeat(1e6)}\n`))];
  const cwd = scratchFolder({ "r/bomb.json.gz": Buffer.concat(members) });
  const { status, stderr } = haplokitCapped(["report", "summary", "r"], { cwd, megabytes: 512, seconds: 10 });
  expect([status, stderr]).toEqual([1, expect.stringContaining("over the limit of 20,000,000 values")]);
});

test("deep nesting is refused", async () => {
  expect(await errorCode(() => parse(`${OPENING}${"[".repeat(1e5)}`))).toBe("HAPLOKIT_TOO_LARGE");
});

test("endless blank lines are no report", async () => {
  expect(await errorCode(() => parse(`${"\n".repeat(2e6)}${OPENING}[]}`))).toBe("HAPLOKIT_REPORT_UNKNOWN");
});

test("a report with a great many faults names the first", async () => {
  await expect(parse(`${OPENING}[${Array(200_000).fill(1)}]}`)).rejects.toThrow(/files\[0\] is 1.*and 199997 more/);
});

test("an open string of many quotes is refused at once", async () => {
  await expect(parse(`${OPENING}"${'\\"'.repeat(500_000)}`)).rejects.toThrow("cut short");
});

test("a sample warns however many warnings came before its own", async () => {
  const report = edited("snaq-1.0.json", (value) => {
    value.samples = Array.from({ length: 150 }, (_, i) => ({
      ...value.samples[0],
      FASTQ_File_Name: `S${i}.fq`,
      AA001: 5,
    }));
  });
  expect(new Set((await summarizeReports([await parse(report)])).map(({ status }) => status))).toEqual(
    new Set(["warn"]),
  );
});

test("the key __proto__ is checked and kept like any other", async () => {
  const withEntry = (entry) =>
    fixtureText("viridian-2021.json").replace(/"read_sampling": *\{/, `$&"__proto__": ${entry},`);
  await expect(parse(withEntry("null"))).rejects.toThrow("$.read_sampling.__proto__ is null");
  const { a1 } = JSON.parse(fixtureText("viridian-2021.json")).read_sampling;
  expect((await parse(withEntry(JSON.stringify(a1)))).report.amplicons[0].name).toBe("__proto__");
});

test("a version that is an object is refused", async () => {
  const log = edited("viridian-1.json", ({ run_summary }) => (run_summary.version = { toString: 1 }));
  for (const report of [log, { tag: "haplokit qc", schemaVersion: [{ toString: 1, valueOf: 1 }] }]) {
    expect(await errorCode(() => parse(report))).toBe("HAPLOKIT_REPORT_INVALID");
  }
});
