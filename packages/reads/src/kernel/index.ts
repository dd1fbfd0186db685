/**
 * For packages that process reads on several threads: one thread cuts the input into chunks of whole records, and any
 * thread parses a chunk into a heap, where kernels can work on it. Applications want `readBatches` instead.
 *
 * ```ts
 * import { Heap } from "@haplokit/core/kernel";
 * import { textSource } from "@haplokit/io";
 * import { openChunks, parseChunk } from "@haplokit/reads/kernel";
 *
 * const reader = await openChunks(textSource(">a\nACGT\n"));
 * const chunk = await reader.next();
 * if (chunk) console.log(parseChunk(new Heap(), chunk)[0].record(0));
 * await reader.close();
 * ```
 *
 * @module
 */
export { BamWindow } from "../bam-window.ts";
export { type Chunk, type ChunkReader, isPaired, openChunks } from "../chunk-reader.ts";
export { findStrayMate, parseChunk } from "../parse-chunk.ts";
export { type ChunkWorkers, processChunks } from "../process-chunks.ts";
export { readBatchesInto } from "../read-records.ts";
export { recordOverhead, writeRecords } from "../write-records.ts";
