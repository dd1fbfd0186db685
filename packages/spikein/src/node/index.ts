/**
 * Spike-in analysis from files to a folder.
 *
 * ```ts
 * import { fileSource } from "@haplokit/io/node";
 * import { readPanel } from "@haplokit/spikein";
 * import { findSpikeinSamples, runSpikein } from "@haplokit/spikein/node";
 *
 * const panel = await readPanel({ reference: fileSource("kit.fasta") });
 * for (const { row, keptFiles } of await runSpikein(panel, await findSpikeinSamples("fastq"), "out", { IS: 300, CC: 300 })) {
 *   console.log(row.Viral_Load, keptFiles);
 * }
 * ```
 *
 * @module
 */
// Older names.
export { findSpikeinSamples, findSpikeinSamples as findSamples } from "./find-samples.ts";
export { type RunOptions, type RunResult, runSpikein } from "./run.ts";
