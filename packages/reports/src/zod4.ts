/**
 * The reports' schemas, for zod 4. Nothing else in the API needs the caller to know of zod.
 *
 * ```ts
 * import { cutadaptReportSchema } from "@haplokit/reports/zod4";
 *
 * console.log(cutadaptReportSchema.safeParse({ tag: "Cutadapt report" }).success); // false
 * ```
 *
 * @module
 */
export { adaptersReportSchema } from "./adapters.ts";
export { cladesLineSchema, cladesReportSchema } from "./clades.ts";
export { cutadaptInfoRowSchema } from "./cutadapt/info-file.ts";
export { cutadaptReportSchema, type EarlyCutadaptReport, earlyCutadaptReportSchema } from "./cutadapt/report.ts";
export { qcReportSchema } from "./qc.ts";
export { runRecordSchema } from "./run-record.ts";
export { snaqReportSchema } from "./snaq/report.ts";
export { summaryReportSchema } from "./summary/summary-report.ts";
export { viridianLogSchema } from "./viridian/log.ts";
export { type ViridianLog2021, viridianLog2021Schema } from "./viridian/log-2021.ts";
export { viridianQcRowSchema } from "./viridian/qc-table.ts";
