import { serveJobs } from "@haplokit/io/internal/node";
import { type Job, Pipeline } from "../pipeline.ts";
import type { Reply, Request } from "./threads.ts";

serveJobs<Job, Request, Reply>((job) => {
  const pipeline = new Pipeline(job);
  return async (request) => {
    if (request === "statistics") return { result: pipeline.statistics };
    const packed = await pipeline.process(pipeline.load(request.chunk), request.buffer);
    return { result: packed, transfer: [packed.buffer.buffer] };
  };
});
