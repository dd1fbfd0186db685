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

export { type CachedFile, cachedDownload, type DownloadOptions, isOffline } from "./cached-download.ts";
export { fileSource } from "./file-source.ts";
export { standardOutput } from "./standard-output.ts";
export { fileError } from "./system-errors.ts";
export { discardUnfinishedFiles, trackUnfinished } from "./unfinished.ts";
export { type JobHandler, serveJobs, WorkerPool } from "./worker-pool.ts";
export { type OutputOptions, type Outputs, writeFiles } from "./write-files.ts";
