/**
 * Reports in files and folders.
 *
 * ```ts
 * import { summarizeReports } from "@haplokit/reports";
 * import { readReports } from "@haplokit/reports/node";
 *
 * for (const { sample, status } of await summarizeReports(readReports(["results"]))) console.log(sample, status);
 * ```
 *
 * @module
 */
export { type ReadReportsOptions, readReports } from "./read-reports.ts";
