// What the page and its workers say to each other.
import type { Progress, TaskOptions } from "@haplokit/core";

/** A job runs in a worker. Its input and result are copied between threads, so they are plain data and files. */
export type Job = (input: never, task: TaskOptions) => unknown;

export type PathId = "trees" | "reads" | "lineages" | "recmap" | "reports";

export interface Request {
  id: number;
  path: PathId;
  job: string;
  input: unknown;
}

export type Reply = { id: number } & (
  | { progress: Progress }
  | { warning: string }
  | { error: string }
  | { result: unknown }
);
