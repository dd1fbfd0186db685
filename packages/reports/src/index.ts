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
} from "./cutadapt.ts";
export { type QcCycle, type QcFile, type QcReport, qcReportSchema } from "./qc.ts";
