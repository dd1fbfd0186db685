/**
 * The dashboard's samples from files and folders.
 *
 * ```ts
 * import { writeFile } from "node:fs/promises";
 * import { dashboardHtml } from "@haplokit/dashboard";
 * import { loadSamples } from "@haplokit/dashboard/node";
 *
 * await writeFile("report.html", dashboardHtml(await loadSamples(["results"])));
 * ```
 *
 * @module
 */
export { loadSamples, qcTableBeside } from "./load-samples.ts";
