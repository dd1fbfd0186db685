import { closeSync, fchmodSync, openSync, renameSync, rmSync, write } from "node:fs";
import path from "node:path";
import { trackUnfinished } from "./unfinished.ts";

/** Files that hold a descriptor and are not being written, the longest idle first. */
const idle = new Set<TemporaryFile>();
/** Well under the smallest common limit on open files, 256, however many outputs there are. */
const MAX_IDLE = 128;

export async function writeAll(descriptor: number, bytes: Uint8Array): Promise<void> {
  for (let start = 0; start < bytes.length; ) {
    start += await new Promise<number>((resolve, reject) => {
      const length = Math.min(bytes.length - start, 2 ** 30);
      write(descriptor, bytes, start, length, null, (error, written) => (error ? reject(error) : resolve(written)));
    });
  }
}

/**
 * A file that is written under a hidden name beside `target`, and takes that name only when whole.
 * It is made and renamed synchronously, so that a signal cannot come between making the file and tracking it.
 */
export class TemporaryFile {
  readonly #target: string;
  readonly #path: string;
  readonly #forget: () => void;
  #descriptor: number | undefined;

  constructor(target: string, mode?: number) {
    const tag = `${process.pid}-${Math.random().toString(36).slice(2, 10)}`;
    this.#target = target;
    this.#path = path.join(path.dirname(target), `.${path.basename(target).slice(0, 48)}.${tag}.partial`);
    this.#descriptor = openSync(this.#path, "wx");
    this.#forget = trackUnfinished(() => this.discard());
    if (mode !== undefined) fchmodSync(this.#descriptor, mode);
    this.#rest();
  }

  async write(bytes: Uint8Array): Promise<void> {
    idle.delete(this);
    this.#descriptor ??= openSync(this.#path, "a");
    try {
      await writeAll(this.#descriptor, bytes);
    } finally {
      this.#rest();
    }
  }

  /** Gives up the descriptor. Network file systems may report a full disk only now. */
  close(): void {
    const descriptor = this.#descriptor;
    this.#descriptor = undefined;
    idle.delete(this);
    if (descriptor !== undefined) closeSync(descriptor);
  }

  commit(): void {
    renameSync(this.#path, this.#target);
    this.#forget();
  }

  discard(): void {
    try {
      this.close();
    } catch {
      // Whatever went wrong with its contents no longer matters.
    }
    rmSync(this.#path, { force: true });
    this.#forget();
  }

  #rest(): void {
    idle.add(this);
    if (idle.size > MAX_IDLE) idle.values().next().value?.close();
  }
}
