/**
 * Datasets from folders and from Nextclade's index, and runs from file to file on several threads.
 *
 * ```ts
 * import { runClades } from "@haplokit/clades/node";
 *
 * const summary = await runClades({
 *   datasets: [{ path: "dataset.zip" }],
 *   inputs: ["genomes.fasta"],
 *   outputTsv: "clades.tsv",
 * });
 * console.log(`${summary.good} genomes are good`);
 * ```
 *
 * @module
 */
export type { CladesSummary } from "./chunk-analyzer.ts";
export { type CladeDatasetEntry, listCladeDatasets } from "./dataset-index.ts";
export { fetchCladeDataset } from "./fetch-dataset.ts";
export { type LoadCladeDatasetOptions, loadCladeDataset } from "./load-dataset.ts";
export { type RunCladesOptions, runClades } from "./run-clades.ts";
