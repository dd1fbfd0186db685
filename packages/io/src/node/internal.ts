// For haplokit's own packages only: threads, the system's errors, and tidying up after a signal.
export { isOffline } from "./cached-download.ts";
export { fileError } from "./system-errors.ts";
export { discardUnfinishedFiles, trackUnfinished } from "./unfinished.ts";
export { type JobHandler, serveJobs, WorkerPool } from "./worker-pool.ts";
