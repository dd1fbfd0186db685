/**
 * Trimming from file to file, on several threads.
 *
 * ```ts
 * import { trimFiles } from "@haplokit/trim/node";
 *
 * const report = await trimFiles({
 *   input: ["in_1.fq.gz", "in_2.fq.gz"],
 *   output: ["out_1.fq.gz", "out_2.fq.gz"],
 *   adapters: ["AGATCGGAAGAGC"],
 *   read2: { adapters: ["AGATCGGAAGAGC"] },
 *   threads: 4,
 * });
 * console.log(report.data.read_counts.output);
 * ```
 *
 * @module
 */
export type { OutputPaths, ReadsPath } from "./output-paths.ts";
export { type TrimFilesOptions, trimFiles } from "./trim-files.ts";
