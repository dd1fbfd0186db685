/**
 * The reports of cutadapt, Viridian, SNAQ-Vsoft and haplokit, with types.
 *
 * ```ts
 * import { readFile } from "node:fs/promises";
 * import { parseReport } from "@haplokit/reports";
 *
 * const { kind, report, warnings } = await parseReport(await readFile("log.json.gz"));
 * if (kind === "viridian") console.log(report.run_summary.result, warnings);
 * ```
 *
 * @module
 */
export { type AdaptersReport, adaptersReportSchema } from "./adapters.ts";
export type { ReportWarning } from "./consistency.ts";
export { type CutadaptInfoRow, cutadaptInfoRowSchema, readCutadaptInfo } from "./cutadapt/info-file.ts";
export {
  type CutadaptAdapter,
  type CutadaptAdapterEnd,
  type CutadaptReport,
  cutadaptReportSchema,
  type EarlyCutadaptReport,
  earlyCutadaptReportSchema,
} from "./cutadapt/report.ts";
export { JSON_SCHEMA_NAMES, type JsonSchemaName, reportJsonSchema } from "./json-schemas.ts";
export { type ParseOptions, parseReport } from "./parse-report.ts";
export type { ParsedReport, ReportKind } from "./parsed-report.ts";
export { type QcCycle, type QcFile, type QcReport, qcReportSchema } from "./qc.ts";
export { type RunRecord, runRecordSchema } from "./run-record.ts";
export { formatSnaqCsv, type SnaqCsvOptions } from "./snaq/csv.ts";
export {
  type SnaqAmplicon,
  type SnaqAmpliconGroup,
  type SnaqControlGroup,
  type SnaqReport,
  type SnaqSample,
  snaqAmplicons,
  snaqReport,
  snaqReportSchema,
} from "./snaq/report.ts";
export { groupBySample, type NamedReport, type SampleReports } from "./summary/group.ts";
export { METRICS, type Metric, type MetricInfo } from "./summary/metrics.ts";
export { sampleNameOfReads } from "./summary/sample-names.ts";
export {
  type Control,
  type NoteOptions,
  readSampleRows,
  type SampleNote,
  type SampleRow,
} from "./summary/sample-notes.ts";
export { type SummaryOptions, summarizeReports, summarizeSample } from "./summary/summarize.ts";
export {
  formatSummaries,
  type Reason,
  type SampleSummary,
  type SummaryReport,
  summaryReportSchema,
} from "./summary/summary-report.ts";
export { DEFAULT_THRESHOLDS, type Limits, parseThresholds, type Thresholds } from "./summary/thresholds.ts";
export {
  type ViridianAmplicon,
  type ViridianLog,
  type ViridianMixture,
  type ViridianReadDepth,
  type ViridianReads,
  type ViridianRunSummary,
  type ViridianSchemeChoice,
  type ViridianSelfQc,
  type ViridianSequences,
  viridianLogSchema,
} from "./viridian/log.ts";
export { type ViridianLog2021, viridianLog2021Schema } from "./viridian/log-2021.ts";
export {
  VIRIDIAN_QC_COLUMNS,
  type ViridianQcColumn,
  type ViridianQcRow,
  viridianQcRowSchema,
} from "./viridian/qc-table.ts";
export { readViridianQc } from "./viridian/read-qc-table.ts";
