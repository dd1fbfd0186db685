/**
 * Mapping with paths, threads and scratch files.
 *
 * ```ts
 * import { mapFiles } from "@haplokit/mapper/node";
 *
 * const { reads, mapped } = await mapFiles({
 *   reference: "virus.fa",
 *   reads: ["reads_1.fq.gz", "reads_2.fq.gz"],
 *   output: "sample.bam",
 * });
 * ```
 *
 * @module
 */
export { type MapFilesOptions, type MapSummary, mapFiles } from "./map-files.ts";
