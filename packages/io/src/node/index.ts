/**
 * Files by path, and standard input and output.
 *
 * ```ts
 * import { readText, writeText } from "@haplokit/io";
 * import { fileSource, writeFiles } from "@haplokit/io/node";
 *
 * await writeFiles({ inputs: ["samples.csv"] }, async (outputs) => {
 *   await writeText(await outputs.open("copy.csv.gz"), await readText(fileSource("samples.csv")));
 * });
 * ```
 *
 * @module
 */
export { type CachedFile, cachedDownload, type DownloadOptions } from "./cached-download.ts";
export { fileSource } from "./file-source.ts";
export { standardOutput } from "./standard-output.ts";
export { type OutputOptions, type Outputs, writeFiles } from "./write-files.ts";
