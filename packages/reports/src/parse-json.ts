import { HaplokitError } from "@haplokit/core";
import { adaptersReportSchema, checkAdaptersReport } from "./adapters.ts";
import type { Consistency } from "./consistency.ts";
import { checkCutadaptReport } from "./cutadapt/check.ts";
import { cutadaptReportSchema, earlyCutadaptReportSchema, upgradeCutadaptReport } from "./cutadapt/report.ts";
import type { Recognised } from "./parsed-report.ts";
import { checkQcReport, qcReportSchema } from "./qc.ts";
import { runRecordSchema } from "./run-record.ts";
import { checkSnaqReport } from "./snaq/check.ts";
import { snaqReport, snaqReportSchema } from "./snaq/report.ts";
import { summaryReportSchema } from "./summary/summary-report.ts";
import { invalidReport, validate } from "./validate.ts";
import { checkViridianLog } from "./viridian/check.ts";
import { viridianLogSchema } from "./viridian/log.ts";
import { upgradeViridianLog, viridianLog2021Schema } from "./viridian/log-2021.ts";

type JsonObject = Record<string, unknown>;

const isObject = (value: unknown): value is JsonObject => typeof value === "object" && value !== null;

/** Tells a damaged report from some other program's file. */
const REPORT_MARK =
  /"(Cutadapt report|haplokit (adapters|qc|run|spikein|summary)|last_stage_completed|stages_completed|FASTQ_File_Name)"/;

/** Undefined if `text`, which starts with a brace, is no report. */
export function parseJsonReport(text: string, check: Consistency): Recognised | undefined {
  if (!REPORT_MARK.test(text)) return undefined;
  const json = parseJson(text, check);
  switch (json.tag) {
    case "Cutadapt report":
      return parseCutadapt(json, check);
    case "haplokit adapters": {
      const version = versionOf(json.schemaVersion, "the report of adapters", 1);
      const report = validate(adaptersReportSchema, json);
      checkAdaptersReport(report, check);
      return { kind: "adapters", version, report };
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
      return { kind: "summary", version, report: validate(summaryReportSchema, json) };
    }
  }
  if (Array.isArray(json.samples) && isObject(json.samples[0]) && "FASTQ_File_Name" in json.samples[0]) {
    return parseSnaq({ ...snaqReport([]), ...json }, "unversioned", check);
  }
  return parseViridian(json, check);
}

const STRING_OR_LAST_COMMA = /("[^"\\]*(?:\\.[^"\\]*)*")|,(?=\s*[\]}])/g;

function parseJson(text: string, check: Consistency): JsonObject {
  try {
    return JSON.parse(text);
  } catch {
    // The examples in cutadapt's and Viridian's manuals have these commas, and people try them first.
    const mended = text.replace(STRING_OR_LAST_COMMA, (_, string) => string ?? " ");
    check.warn([], "has a comma before a closing bracket, which JSON does not allow");
    try {
      return JSON.parse(mended);
    } catch (error) {
      throw syntaxError(mended, error as Error);
    }
  }
}

function syntaxError(text: string, cause: Error): HaplokitError {
  const position = Number(/position (\d+)/.exec(cause.message)?.[1] ?? Number.NaN);
  const end = text.trimEnd().length;
  const cutShort = position >= end || /end of (JSON|data)/.test(cause.message);
  const at = cutShort ? end : position;
  const line = Number.isNaN(at) ? undefined : text.slice(0, at).split("\n").length;
  const detail = cause.message.replace(/ (in JSON )?at position.*/, "").replace(/\p{Cc}+/gu, " ");
  return invalidReport(cutShort ? "the JSON is cut short" : `this is not valid JSON: ${detail}`, { line, cause });
}

/** Refuses a newer major version. A malformed one is left for the schema to refuse. */
function versionOf(numbers: unknown, format: string, newestMajor: number): string {
  if (!Array.isArray(numbers)) return "";
  const version = numbers.map(Number).join(".");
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

/** The log has no version of its own, so its sections tell the layout. */
function parseViridian(json: JsonObject, check: Consistency): Recognised | undefined {
  const summary = json.run_summary;
  if (!isObject(summary) || !("last_stage_completed" in summary || "stages_completed" in json)) return undefined;
  const program = /^v?(\d+(\.\d+)*)/.exec(String(summary.version))?.[1].split(".").map(Number);
  versionOf(program, "Viridian's log", 1);
  const isOld = !("stages_completed" in json) && ("read_and_primer_stats" in json || program?.[0] === 0);
  const report = validate(viridianLogSchema, isOld ? upgradeViridianLog(validate(viridianLog2021Schema, json)) : json);
  checkViridianLog(report, check);
  return { kind: "viridian", version: isOld ? "2021" : "1", report };
}
