import { serveJobs } from "@haplokit/io/internal/node";
import type { Chunk } from "@haplokit/reads/internal/chunks";
import { type AlignmentBatch, buffersOf } from "../alignment-batch.ts";
import { Mapper } from "../mapper.ts";
import { chunkMapper, type Setup } from "./chunk-mapper.ts";

serveJobs<Setup, Chunk, AlignmentBatch>(({ reference, options }) => {
  const mapChunk = chunkMapper(new Mapper(reference, options));
  return async (chunk) => {
    const batch = mapChunk(chunk);
    return { result: batch, transfer: buffersOf(batch) };
  };
});
