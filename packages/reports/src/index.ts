/**
 * The reports of cutadapt, Viridian, SNAQ-Vsoft and haplokit, with types.
 *
 * ```ts
 * import { readFile } from "node:fs/promises";
 * import { readReport } from "@haplokit/reports";
 *
 * const { kind, report, warnings } = await readReport(await readFile("log.json.gz"));
 * if (kind === "viridian") console.log(report.run_summary.result, warnings);
 * ```
 *
 * @module
 */
export type { AdaptersReport } from "./adapters.ts";
export type { CladesReport } from "./clades.ts";
export type { ReportWarning } from "./consistency.ts";
export { type CutadaptInfoRow, readCutadaptInfo } from "./cutadapt/info-file.ts";
export type { CutadaptAdapter, CutadaptAdapterEnd, CutadaptReport } from "./cutadapt/report.ts";
// Older names.
export { type ParseOptions, readReport, readReport as parseReport } from "./parse-report.ts";
export type { ParsedReport, ReportKind } from "./parsed-report.ts";
export type { QcCycle, QcFile, QcReport } from "./qc.ts";
export type { RunRecord } from "./run-record.ts";
export { formatSnaqCsv, type SnaqCsvOptions } from "./snaq/csv.ts";
export { type SnaqAmplicon, type SnaqReport, type SnaqSample, snaqAmplicons } from "./snaq/report.ts";
export type { NamedReport } from "./summary/group.ts";
export { METRICS, type Metric, type MetricInfo } from "./summary/metrics.ts";
export type { Control, NoteOptions, SampleNote } from "./summary/sample-notes.ts";
export { type SummaryOptions, summarizeReports } from "./summary/summarize.ts";
export { formatSummaries, type Reason, type SampleSummary, type SummaryReport } from "./summary/summary-report.ts";
export { DEFAULT_THRESHOLDS, type Limits, type Thresholds } from "./summary/thresholds.ts";
export type {
  ViridianAmplicon,
  ViridianLog,
  ViridianMixture,
  ViridianReadDepth,
  ViridianReads,
  ViridianReferenceSequence,
  ViridianRunSummary,
  ViridianSchemeChoice,
  ViridianSelfQc,
  ViridianSequences,
} from "./viridian/log.ts";
export type { ViridianQcRow } from "./viridian/qc-table.ts";
export { readViridianQc } from "./viridian/read-qc-table.ts";
