import type { TaskOptions } from "@haplokit/core";
import type { PathId, Reply, Request } from "../worker/protocol.ts";

export class Cancelled extends Error {}

interface Pending extends TaskOptions {
  resolve(result: unknown): void;
  reject(error: Error): void;
}

/** Runs one path's jobs in a worker, which starts when it is needed. */
export class JobRunner {
  readonly #path: PathId;
  readonly #pending = new Map<number, Pending>();
  #worker?: Worker;
  #lastId = 0;
  #isClosed = false;

  constructor(path: PathId) {
    this.#path = path;
  }

  run(job: string, input: unknown, task: TaskOptions): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (this.#isClosed) throw new Cancelled();
      const request: Request = { id: ++this.#lastId, path: this.#path, job, input };
      this.#pending.set(request.id, { ...task, resolve, reject });
      this.#worker ??= this.#start();
      this.#worker.postMessage(request);
    });
  }

  /** Ends the worker, because one that is busy computing would not hear a request to stop. */
  stop(reason: Error = new Cancelled()): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    for (const { reject } of this.#pending.values()) reject(reason);
    this.#pending.clear();
  }

  close(): void {
    this.#isClosed = true;
    this.stop();
  }

  #start(): Worker {
    const worker = new Worker(new URL("../worker/worker.ts", import.meta.url), { type: "module" });
    worker.onerror = () => this.stop(new Error("The playground's code could not be loaded. Reload the page."));
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      const pending = this.#pending.get(data.id);
      if ("progress" in data) return pending?.onProgress?.(data.progress);
      if ("warning" in data) return pending?.onWarning?.(data.warning);
      this.#pending.delete(data.id);
      if ("error" in data) pending?.reject(new Error(data.error));
      else pending?.resolve(data.result);
    };
    return worker;
  }
}
