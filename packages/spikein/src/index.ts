/**
 * Viral load and quality control from synthetic spike-in standards, as SNAQ-Vsoft gives them.
 *
 * ```ts
 * import { fileSource } from "@haplokit/io/node";
 * import { analyzeSample, readPanel } from "@haplokit/spikein";
 *
 * const panel = await readPanel({ reference: fileSource("kit.fasta"), normalization: fileSource("norm.txt") });
 * const { row } = await analyzeSample(panel, fileSource("fastq/S1_R1.fastq.gz"), { IS: 300, CC: 300 });
 * console.log(row.Viral_Load);
 * ```
 *
 * @module
 */
export { type AnalyzeOptions, analyzeSample, type SampleResult } from "./analyze.ts";
export type { SpikeinOptions } from "./options.ts";
export { writeBaseChanges } from "./panel/base-changes.ts";
export { type Panel, type PanelAmplicon, type PanelFiles, readPanel } from "./panel/panel.ts";
