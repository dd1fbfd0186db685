import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  linkSync,
  lstatSync,
  openSync,
  renameSync,
  rmSync,
  write,
} from "node:fs";
import path from "node:path";
import { flushFile } from "./flush-files.ts";
import { trackUnfinished } from "./unfinished.ts";

/** Files that hold a descriptor and are not being written, the longest idle first. */
const idle = new Set<TemporaryFile>();
/** Well under the smallest common limit on open files, 256, however many outputs there are. */
const MAX_IDLE = 128;
/** The disk is set to work this often, so that little is left to wait for at the end. */
const FLUSH_BYTES = 1 << 24;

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
 * It is made at the first write, so that a process that dies before then leaves nothing.
 */
export class TemporaryFile {
  readonly #target: string;
  readonly #path: string;
  /** Where the file that it replaces waits, until the other outputs are in place too. */
  readonly #earlierPath: string;
  readonly #mode: number | undefined;
  #forget: (() => void) | undefined;
  #descriptor: number | undefined;
  #isCommitted = false;
  #isDiscarded = false;
  #holdsEarlier = false;
  #unflushedBytes = 0;
  /** Stays set if it fails, since the system reports such an error only once. */
  #flushing: Promise<void> | undefined;

  constructor(target: string, mode?: number) {
    const tag = `${process.pid}-${Math.random().toString(36).slice(2, 10)}`;
    const hidden = path.join(path.dirname(target), `.${path.basename(target).slice(0, 48)}.${tag}`);
    this.#target = target;
    this.#path = `${hidden}.partial`;
    this.#earlierPath = `${hidden}.earlier`;
    this.#mode = mode;
    accessSync(path.dirname(target), constants.W_OK);
  }

  async write(bytes: Uint8Array): Promise<void> {
    if (this.#isDiscarded) return;
    idle.delete(this);
    try {
      await writeAll(this.#open(), bytes);
    } finally {
      idle.add(this);
      if (idle.size > MAX_IDLE) idle.values().next().value?.close();
    }
    this.#unflushedBytes += bytes.length;
    if (this.#unflushedBytes >= FLUSH_BYTES && !this.#flushing) this.#startFlush();
  }

  /** Gives up the descriptor. Network file systems may report a full disk only now. */
  close(): void {
    const descriptor = this.#descriptor;
    this.#descriptor = undefined;
    idle.delete(this);
    if (descriptor !== undefined) closeSync(descriptor);
  }

  /** Ends the file, even if nothing was written. With `onDisk` it waits until the bytes are there. */
  async finish(onDisk: boolean): Promise<void> {
    if (!this.#forget) this.#open();
    this.close();
    await this.#flushing;
    if (onDisk) await flushFile(this.#path);
  }

  /** Takes the target's name. With `undoably`, the file that had it is kept until {@link discard}. */
  commit(undoably: boolean): void {
    if (undoably) this.#keepEarlier();
    renameSync(this.#path, this.#target);
    this.#isCommitted = true;
  }

  /** Puts back what an undoable {@link commit} replaced, or was about to. */
  undo(): void {
    if (this.#holdsEarlier) {
      // Should this rename fail too, the earlier file must not be removed.
      this.#holdsEarlier = false;
      renameSync(this.#earlierPath, this.#target);
      // A rename between two names of one file leaves both.
      rmSync(this.#earlierPath, { force: true });
    } else if (this.#isCommitted) rmSync(this.#target);
  }

  /** Removes whatever still has a hidden name. */
  discard(): void {
    this.#isDiscarded = true;
    if (!this.#forget) return;
    ignoringFailure(() => this.close());
    ignoringFailure(() => rmSync(this.#path, { force: true }));
    if (this.#holdsEarlier) ignoringFailure(() => rmSync(this.#earlierPath));
    this.#forget();
  }

  /** Synchronous, so that a signal's handler cannot miss a file that is being made. */
  #open(): number {
    if (this.#forget) {
      this.#descriptor ??= openSync(this.#path, constants.O_WRONLY | constants.O_APPEND);
      return this.#descriptor;
    }
    this.#forget = trackUnfinished(() => this.discard());
    this.#descriptor = openSync(this.#path, "wx");
    if (this.#mode !== undefined) fchmodSync(this.#descriptor, this.#mode);
    return this.#descriptor;
  }

  #startFlush(): void {
    this.#unflushedBytes = 0;
    this.#flushing = flushFile(this.#path).then(() => {
      this.#flushing = undefined;
    });
    this.#flushing.catch(() => {});
  }

  /** A second link leaves the target in place, but another user's could not be removed from a folder such as /tmp. */
  #keepEarlier(): void {
    const earlier = lstatSync(this.#target, { throwIfNoEntry: false });
    if (!earlier?.isFile()) return;
    const isLinked =
      earlier.uid === (process.geteuid?.() ?? earlier.uid) &&
      ignoringFailure(() => linkSync(this.#target, this.#earlierPath));
    if (!isLinked) renameSync(this.#target, this.#earlierPath);
    this.#holdsEarlier = true;
  }
}

/** For tidying up, where an earlier error is the one to report. Says whether `action` succeeded. */
export function ignoringFailure(action: () => void): boolean {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}
