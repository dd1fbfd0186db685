// For haplokit's own packages only: threads, the system's errors, and tidying up after a signal.
export { checkPins, isCached, isOffline } from "./cached-download.ts";
export { InputSet, identityOf, isStandardInput, isStandardOutput } from "./file-identity.ts";
export { flushEach, flushFile } from "./flush-files.ts";
export { isRunning, threadCount } from "./processes.ts";
export { fileError, memoryError } from "./system-errors.ts";
export { discardingOnSignals, trackUnfinished } from "./unfinished.ts";
export { type JobHandler, serveJobs, WorkerPool } from "./worker-pool.ts";
