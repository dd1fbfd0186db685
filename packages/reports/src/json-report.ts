import { HaplokitError, isHaplokitError } from "@haplokit/core";
import { tooLarge } from "@haplokit/core/internal";
import { parseJson } from "@haplokit/io/internal/text";
import { adaptersReportSchema, checkAdaptersReport } from "./adapters.ts";
import { cladesReportSchema } from "./clades.ts";
import type { Consistency } from "./consistency.ts";
import { checkCutadaptReport } from "./cutadapt/check.ts";
import { cutadaptReportSchema, earlyCutadaptReportSchema, upgradeCutadaptReport } from "./cutadapt/report.ts";
import type { Recognised } from "./parsed-report.ts";
import { checkQcReport, qcReportSchema } from "./qc.ts";
import { runRecordSchema } from "./run-record.ts";
import { isObject } from "./schema-faults.ts";
import { checkSnaqReport } from "./snaq/check.ts";
import { snaqReport, snaqReportSchema } from "./snaq/report.ts";
import { summaryReportSchema, upgradeSummaryReport } from "./summary/summary-report.ts";
import { validate } from "./validate.ts";
import { checkViridianLog } from "./viridian/check.ts";
import { viridianLogSchema } from "./viridian/log.ts";
import { upgradeViridianLog, viridianLog2021Schema } from "./viridian/log-2021.ts";

type JsonObject = Record<string, unknown>;

const MAX_CHARS = 1 << 28;
/** Thrice the log of an mpox genome that is masked throughout. A value takes far more memory than its text. */
const MAX_VALUES = 20_000_000;

/** Tells a damaged report from some other program's file. */
const REPORT_MARK =
  /"(Cutadapt report|haplokit (adapters|clades|qc|run|spikein|summary)|last_stage_completed|stages_completed|FASTQ_File_Name)"/;

/** Undefined if the text, which starts with a brace, is no report. */
export async function readJsonReport(
  blocks: AsyncIterable<string>,
  check: Consistency,
): Promise<Recognised | undefined> {
  let text = "";
  let isMarked = false;
  for await (const block of blocks) {
    isMarked ||= REPORT_MARK.test(block);
    if (text.length + block.length > MAX_CHARS) {
      if (isMarked) throw tooLarge("the report", MAX_CHARS, "characters");
      return undefined;
    }
    text += block;
  }
  if (!isMarked) return undefined;
  checkValueCount(text);
  const json = parseLeniently(text, check);
  switch (json.tag) {
    case "Cutadapt report":
      return parseCutadapt(json, check);
    case "haplokit adapters": {
      const version = versionOf(json.schemaVersion, "the report of adapters", 1);
      const report = validate(adaptersReportSchema, json);
      checkAdaptersReport(report, check);
      return { kind: "adapters", version, report };
    }
    case "haplokit clades": {
      const version = versionOf(json.schemaVersion, "the results of clades", 1);
      return { kind: "clades", version, report: validate(cladesReportSchema, json) };
    }
    case "haplokit qc": {
      const version = versionOf(json.schemaVersion, "the quality report", 1);
      const report = validate(qcReportSchema, json);
      checkQcReport(report, check);
      return { kind: "qc", version, report };
    }
    case "haplokit run": {
      const version = versionOf(json.schemaVersion, "the record of a run", 1);
      return { kind: "run", version, report: validate(runRecordSchema, json) };
    }
    case "haplokit spikein":
      return parseSnaq(json, versionOf(json.schemaVersion, "snaq.json", 1), check);
    case "haplokit summary": {
      const version = versionOf(json.schemaVersion, "the summary", 1);
      return { kind: "summary", version, report: upgradeSummaryReport(validate(summaryReportSchema, json)) };
    }
  }
  if (Array.isArray(json.samples) && isObject(json.samples[0]) && "FASTQ_File_Name" in json.samples[0]) {
    return parseSnaq({ ...snaqReport([]), ...json }, "unversioned", check);
  }
  return parseViridian(json, check);
}

function checkValueCount(text: string): void {
  if (text.length <= MAX_VALUES) return;
  let count = 0;
  for (const mark of ",[{") {
    for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) {
      if (++count > MAX_VALUES) throw tooLarge("the report", MAX_VALUES, "values");
    }
  }
}

/** The examples in cutadapt's and Viridian's manuals have commas before closing brackets, and people try them first. */
function parseLeniently(text: string, check: Consistency): JsonObject {
  try {
    return parseJson(text, "HAPLOKIT_REPORT_INVALID") as JsonObject;
  } catch (error) {
    if (!isHaplokitError(error) || error.code !== "HAPLOKIT_REPORT_INVALID") throw error;
    check.warn([], "has a comma before a closing bracket, which JSON does not allow");
    return parseJson(withoutLastCommas(text), "HAPLOKIT_REPORT_INVALID") as JsonObject;
  }
}

function withoutLastCommas(text: string): string {
  const closing = /\s*[\]}]/y;
  const pieces: string[] = [];
  let [start, inString] = [0, false];
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '"') inString = !inString;
    else if (inString) at += text[at] === "\\" ? 1 : 0;
    else if (text[at] === ",") {
      closing.lastIndex = at + 1;
      if (!closing.test(text)) continue;
      pieces.push(text.slice(start, at));
      start = at + 1;
    }
  }
  return pieces.join("") + text.slice(start);
}

/** Refuses a newer major version. A malformed one is left for the schema to refuse. */
function versionOf(numbers: unknown, format: string, newestMajor: number): string {
  if (!Array.isArray(numbers) || !numbers.every((part) => typeof part === "number")) return "";
  const version = numbers.slice(0, 3).join(".");
  if (numbers[0] > newestMajor) {
    throw new HaplokitError(
      "HAPLOKIT_REPORT_VERSION",
      `this is version ${version} of ${format}, and the newest that can be read is ${newestMajor}.x`,
      { hint: "Update haplokit." },
    );
  }
  return version;
}

function parseCutadapt(json: JsonObject, check: Consistency): Recognised {
  const version = versionOf(json.schema_version, "cutadapt's report", 0);
  const report = ["0.1", "0.2"].includes(version)
    ? upgradeCutadaptReport(validate(earlyCutadaptReportSchema, json))
    : validate(cutadaptReportSchema, json);
  checkCutadaptReport(report, check);
  return { kind: "cutadapt", version, report };
}

function parseSnaq(json: JsonObject, version: string, check: Consistency): Recognised {
  const report = validate(snaqReportSchema, json);
  checkSnaqReport(report, check);
  return { kind: "snaq", version, report };
}

/** Only the log of several sequences has a version of its own. Otherwise its sections tell the layout. */
function parseViridian(json: JsonObject, check: Consistency): Recognised | undefined {
  const summary = json.run_summary;
  if (!isObject(summary) || !("last_stage_completed" in summary || "stages_completed" in json)) return undefined;
  versionOf([json.log_version], "the log of several sequences", 1);
  const program =
    typeof summary.version === "string" ? /^v?(\d+(\.\d+){0,2})/.exec(summary.version)?.[1].split(".").map(Number) : [];
  versionOf(program, "Viridian's log", 1);
  const isOld = !("stages_completed" in json) && ("read_and_primer_stats" in json || program?.[0] === 0);
  const report = validate(viridianLogSchema, isOld ? upgradeViridianLog(validate(viridianLog2021Schema, json)) : json);
  checkViridianLog(report, check);
  return { kind: "viridian", version: isOld ? "2021" : "1", report };
}
