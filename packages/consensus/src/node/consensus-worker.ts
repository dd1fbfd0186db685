import { serveJobs } from "@haplokit/io/internal/node";
import { buffersOf } from "@haplokit/mapper/internal";
import type { Chunk } from "@haplokit/reads/internal/chunks";
import { ChunkMapper, type MappedChunk, type MappingJob } from "../reads/chunk-mapper.ts";

serveJobs<MappingJob, Chunk, MappedChunk>((job) => {
  const mapper = new ChunkMapper(job);
  return async (chunk) => {
    const result = mapper.map(chunk);
    return { result, transfer: buffersOf(result.batch) };
  };
});
