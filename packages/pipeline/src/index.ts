/**
 * Sample sheets. Running one takes files and threads, and is `runPlate` of `@haplokit/pipeline/node`.
 *
 * ```ts
 * import { textSource } from "@haplokit/io";
 * import { readSampleSheet } from "@haplokit/pipeline";
 *
 * const [sample] = await readSampleSheet(textSource("sample,fastq_1,fastq_2\nS1,a_1.fq.gz,a_2.fq.gz\n"));
 * console.log(sample.name, sample.lanes);
 * ```
 *
 * @module
 */
export type { LanePaths, PlateSample } from "./plate-sample.ts";
export { readSampleSheet } from "./sample-sheet.ts";
