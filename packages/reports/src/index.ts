/**
 * Typed schemas of reports.
 *
 * ```ts
 * import { readFile } from "node:fs/promises";
 * import { cutadaptReportSchema } from "@haplokit/reports";
 *
 * const report = cutadaptReportSchema.parse(JSON.parse(await readFile("sample.cutadapt.json", "utf8")));
 * console.log(report.read_counts.output);
 * ```
 *
 * @module
 */
export {
  type CutadaptAdapter,
  type CutadaptAdapterEnd,
  type CutadaptReport,
  cutadaptReportSchema,
} from "./cutadapt/report.ts";
export { type QcCycle, type QcFile, type QcReport, qcReportSchema } from "./qc.ts";
export {
  type ViridianAmplicon,
  type ViridianLog,
  type ViridianReadDepth,
  type ViridianReads,
  type ViridianRunSummary,
  type ViridianSchemeChoice,
  type ViridianSelfQc,
  type ViridianSequences,
  viridianLogSchema,
} from "./viridian/log.ts";
export {
  VIRIDIAN_QC_COLUMNS,
  type ViridianQcColumn,
  type ViridianQcRow,
  viridianQcRowSchema,
} from "./viridian/qc-table.ts";
