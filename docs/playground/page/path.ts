import type { PathId } from "../worker/protocol.ts";
import type { JobRunner } from "./job-runner.ts";

/** A place for one kind of file. */
export interface Slot {
  label: string;
  hint: string;
  /** Whether it takes several files, and whole folders. */
  takes?: "several" | "folders";
  /** Of files that are dropped together, those with such names come here. The rest go to the path's first slot. */
  names?: RegExp;
}

export type Files<Key extends string> = Record<Key, File[]>;

/** What a path shows once some of its slots are filled. It has a worker of its own, and starts anew when they change. */
export interface View<Key extends string> {
  needs: Key[];
  /** Says what is missing, once any slot is filled. */
  waiting?: string;
  render(files: Files<Key>, runner: JobRunner, isExample: boolean): HTMLElement[];
}

/** One tab of the playground. Its worker has a job named `example`, which gives its `Files`. */
export interface Path<Key extends string = string> {
  id: PathId;
  title: string;
  /** Its heading. */
  about: string;
  /** What the example is. */
  example: string;
  slots: Record<Key, Slot>;
  views: View<Key>[];
}
