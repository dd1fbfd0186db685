// For haplokit's own packages only. One thread cuts the input into chunks of whole records, and any thread parses a
// chunk into a heap, where kernels can work on it.
export { BamWindow } from "./bam-window.ts";
export { type Chunk, type ChunkReader, isPaired, openChunks } from "./chunk-reader.ts";
export { formatOfName } from "./formats.ts";
export { type LanePaths, laneAt, pathsOfLane } from "./lane-paths.ts";
export { MAX_CONTIGS, MAX_HEADER_BYTES } from "./limits.ts";
export { findMismatchedMate, parseChunk } from "./parse-chunk.ts";
export { type ChunkWorkers, processChunks } from "./process-chunks.ts";
export { readBatchesInto } from "./read-records.ts";
export { readTextFasta } from "./text-fasta.ts";
export { asUtf8 } from "./utf16.ts";
export { recordOverhead, writeBatch } from "./write-batch.ts";
