/**
 * One HTML page, which works offline, from the reports of trimming, spike-in QC and consensus. Paths are under
 * `@haplokit/dashboard/node`.
 *
 * ```ts
 * import { dashboardHtml, describeSamples } from "@haplokit/dashboard";
 * import { readReport } from "@haplokit/reports";
 *
 * async function pageOf(files: File[]): Promise<string> {
 *   const reports = await Promise.all(files.map((file) => readReport(file)));
 *   return dashboardHtml(await describeSamples(reports), { title: "Plate 7" });
 * }
 * ```
 *
 * @module
 */
export { type DashboardOptions, dashboardHtml } from "./dashboard-html.ts";
export { type DescribeOptions, describeSamples } from "./describe-samples.ts";
export { lineageShares } from "./lineage-shares.ts";
export type { DashboardSample, LineageShares } from "./page-data.ts";
