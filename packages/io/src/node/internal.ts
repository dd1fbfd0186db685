// For haplokit's own packages only: threads, the system's errors, and tidying up after a signal.
export { isOffline } from "./cached-download.ts";
export { isStandardInput } from "./file-source.ts";
export { isRunning, threadCount } from "./processes.ts";
export { isStandardOutput } from "./standard-output.ts";
export { fileError } from "./system-errors.ts";
export { discardUnfinishedFiles, trackUnfinished } from "./unfinished.ts";
export { type JobHandler, serveJobs, WorkerPool } from "./worker-pool.ts";
