import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { haplokit, scratchFolder } from "#testing";

const fixture = (name) => readFileSync(new URL(`../../reports/test/fixtures/${name}`, import.meta.url), "utf8");

const results = (more = {}) =>
  scratchFolder({ "r/S1/log.json": fixture("viridian-1.json"), "r/trim.json": fixture("cutadapt-4.2.json"), ...more });

test("validate reports on every file, and then fails if one is invalid", () => {
  const cwd = results({ "r/bad.json": fixture("cutadapt-5.2.json").replace('"cores": 1', '"cores": "1"') });
  const { status, stdout } = haplokit(["report", "validate", "r"], { cwd });
  expect([status, ...stdout.split("\n")]).toEqual([
    1,
    "r/S1/log.json: valid (viridian 1)",
    'r/bad.json: $.cores is "1", expected number',
    "r/trim.json: valid (cutadapt 0.1)",
    "",
  ]);
});

test("upgrade reads standard input and compresses by name", () => {
  const cwd = scratchFolder();
  haplokit(["report", "upgrade", "-", "-o", "log.json.gz"], { cwd, input: fixture("viridian-2021.json") });
  expect(JSON.parse(gunzipSync(readFileSync(`${cwd}/log.json.gz`))).amplicons[0].start).toBe(0);
});

test("summary takes names, and lays rules over a file of thresholds", () => {
  const cwd = results({ "limits.json": '{"nPercent": {"warnAbove": 1, "failAbove": 90}}' });
  const argv = [
    "report",
    "summary",
    "X=r",
    "--thresholds",
    "limits.json",
    "--fail",
    "nPercent>2",
    "--fail-on-qc",
    "--json",
  ];
  const { status, stdout } = haplokit(argv, { cwd });
  expect([status, JSON.parse(stdout).samples]).toMatchObject([3, [{ sample: "X", status: "fail", rawReads: 24 }]]);
});

test("summary refuses a misspelt rule, and to overwrite a report that it found", () => {
  const cwd = results();
  expect(haplokit(["report", "summary", "r", "--fail", "nPct>2"], { cwd })).toMatchObject({ status: 2, stdout: "" });
  expect(haplokit(["report", "summary", "r", "-o", "r/trim.json"], { cwd }).stderr).toContain("also an input");
});

test("schema prints a JSON Schema", () => {
  expect(JSON.parse(haplokit(["report", "schema", "viridian"]).stdout).required).toContain("run_summary");
});

test("--keep-going does not let the output replace the damaged report", () => {
  const cwd = results({ "r/qc.json": "" });
  expect(haplokit(["report", "summary", "r", "--keep-going", "-o", "r/qc.json"], { cwd }).stderr).toContain(
    "also an input",
  );
});
