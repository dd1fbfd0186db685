import { parentPort, type Transferable, Worker, workerData } from "node:worker_threads";
import { type ErrorCode, type ErrorDetails, HaplokitError, isHaplokitError } from "@haplokit/core";
import { memoryError } from "./system-errors.ts";

type Reply<Result> =
  { result: Result } | { refusal: { code: ErrorCode; reason: string; details: ErrorDetails } } | { crash: unknown };

interface Thread<Result> {
  worker: Worker;
  /** A worker answers in the order it was asked. */
  waiting: { resolve(result: Result): void; reject(error: unknown): void }[];
}

/** Threads that each run a module that calls {@link serveJobs}. They start as jobs come. */
export class WorkerPool<Job, Result> {
  /** The most threads that it starts. */
  readonly size: number;
  readonly #script: URL;
  readonly #setup: unknown;
  readonly #threads: Thread<Result>[] = [];
  #failure: unknown;

  /** `setup` is copied to each worker. */
  constructor(script: URL, size: number, setup: unknown) {
    this.#script = script;
    this.size = size;
    this.#setup = setup;
  }

  /** How many jobs are queued or running. */
  get backlog(): number {
    return this.#threads.reduce((sum, { waiting }) => sum + waiting.length, 0);
  }

  /** Gives `job` to the least busy worker. */
  run(job: Job, transfer: Transferable[] = []): Promise<Result> {
    const minWaiting = Math.min(...this.#threads.map(({ waiting }) => waiting.length));
    const thread = this.#threads.find(({ waiting }) => waiting.length === minWaiting);
    const mayStart = this.#threads.length < this.size && minWaiting > 0;
    return this.#post(thread && !mayStart ? thread : this.#start(), job, transfer);
  }

  /** Gives `job` to every worker that has started. */
  broadcast(job: Job): Promise<Result[]> {
    return Promise.all(this.#threads.map((thread) => this.#post(thread, job, [])));
  }

  /** Stops the workers. Jobs that are still open fail. */
  async close(): Promise<void> {
    await Promise.all(this.#threads.map(({ worker }) => worker.terminate()));
  }

  #post(thread: Thread<Result>, job: Job, transfer: Transferable[]): Promise<Result> {
    if (this.#failure) return Promise.reject(this.#failure);
    return new Promise((resolve, reject) => {
      thread.worker.postMessage(job, transfer);
      thread.waiting.push({ resolve, reject });
    });
  }

  #start(): Thread<Result> {
    // Flags such as --input-type belong to the parent's own script, and would stop a worker from loading.
    const worker = new Worker(this.#script, { workerData: this.#setup, execArgv: [] });
    const thread: Thread<Result> = { worker, waiting: [] };
    const fail = (reason: string, cause?: unknown) => {
      const known = memoryError(cause);
      this.#failure ??=
        isHaplokitError(known) && known !== cause
          ? known
          : new HaplokitError("HAPLOKIT_WORKER_FAILED", `a worker thread ${reason}`, { cause });
      for (const { reject } of thread.waiting.splice(0)) reject(this.#failure);
    };
    worker.on("error", (error) => fail(`failed: ${error.message}`, error));
    worker.on("exit", () => fail("stopped"));
    worker.on("message", (reply: Reply<Result>) => {
      const job = thread.waiting.shift();
      if ("result" in reply) job?.resolve(reply.result);
      else if ("crash" in reply) job?.reject(memoryError(reply.crash));
      else job?.reject(new HaplokitError(reply.refusal.code, reply.refusal.reason, reply.refusal.details));
    });
    this.#threads.push(thread);
    return thread;
  }
}

export type JobHandler<Job, Result> = (job: Job) => Promise<{ result: Result; transfer?: Transferable[] }>;

/** The worker's side of a {@link WorkerPool}. Jobs are handled one at a time. */
export function serveJobs<Setup, Job, Result>(createHandler: (setup: Setup) => JobHandler<Job, Result>): void {
  const handle = createHandler(workerData);
  const reply = (message: Reply<Result>, transfer?: Transferable[]) => parentPort?.postMessage(message, transfer);
  const replyWithError = (error: unknown) => {
    if (!isHaplokitError(error)) return reply({ crash: error });
    const { code, reason, file, line, row, hint, options, limit } = error;
    return reply({ refusal: { code, reason, details: { file, line, row, hint, options, limit } } });
  };
  let queue: Promise<void> = Promise.resolve();
  parentPort?.on("message", (job: Job) => {
    queue = queue
      .then(() => handle(job))
      .then(({ result, transfer }) => reply({ result }, transfer))
      .catch(replyWithError);
  });
}
