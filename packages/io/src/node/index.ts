/**
 * Files by path, and standard input and output.
 *
 * ```ts
 * import { readText, writeText } from "@haplokit/io";
 * import { fileSource, writeFiles } from "@haplokit/io/node";
 *
 * await writeFiles({ inputs: ["in.txt"] }, async (outputs) => {
 *   await writeText(await outputs.open("out.txt.gz"), await readText(fileSource("in.txt")));
 * });
 * ```
 *
 * @module
 */
export { type CachedFile, cachedDownload, type DownloadOptions } from "./cached-download.ts";
export { fileSource } from "./file-source.ts";
export { standardOutput } from "./standard-output.ts";
export { type OutputOptions, type Outputs, writeFiles } from "./write-files.ts";
