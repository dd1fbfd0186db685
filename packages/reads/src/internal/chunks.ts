// For haplokit's own packages only: reads in chunks. One thread cuts the input into chunks of whole records, and any
// thread parses a chunk into a heap, where kernels can work on it.
export { type Chunk, type ChunkReader, isPaired, openChunks } from "../chunk-reader.ts";
export { findMismatchedMate, parseChunk } from "../parse-chunk.ts";
export { type ChunkWorkers, processChunks } from "../process-chunks.ts";
export { readBatchesInto, readBatchesWithWarning } from "../read-records.ts";
export { recordOverhead, writeBatch } from "../write-batch.ts";
