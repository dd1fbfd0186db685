import { serveJobs } from "@haplokit/io/internal/node";
import type { Chunk } from "@haplokit/reads/internal/chunks";
import { type AnalyzedChunk, chunkAnalyzer, type Setup } from "./chunk-analyzer.ts";

serveJobs<Setup, Chunk, AnalyzedChunk>((setup) => {
  const analyze = chunkAnalyzer(setup);
  return async (chunk) => ({ result: analyze(chunk) });
});
