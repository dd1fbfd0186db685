import { readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import os from "node:os";
import { HaplokitError } from "@haplokit/core";
import { isRunning, trackUnfinished } from "@haplokit/io/internal/node";

/** A lock without an owner is either being written this instant, or was left by a process that died in that instant. */
const OWNERLESS_MS = 2000;

/** Who has the lock, or undefined if nobody does any more. A process on another machine is taken to be alive. */
function holderOf(lock: string): string | undefined {
  const stats = statSync(lock, { throwIfNoEntry: false });
  if (!stats) return undefined;
  const [, pid, host] = /^(\d+) (.*)\n$/.exec(readFileSync(lock, "utf8")) ?? [];
  if (!pid) return Date.now() - stats.mtimeMs < OWNERLESS_MS ? "another process" : undefined;
  if (host !== os.hostname()) return `process ${pid} on ${host}`;
  // In a container, a process often has the id of the one that died before it.
  const isFromThisRun = stats.mtimeMs >= Date.now() - 1000 * process.uptime();
  return (Number(pid) === process.pid ? isFromThisRun : isRunning(Number(pid))) ? `process ${pid}` : undefined;
}

function take(lock: string): boolean {
  try {
    writeFileSync(lock, `${process.pid} ${os.hostname()}\n`, { flag: "wx" });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EEXIST") return false;
    // A full disk lets the file be made, and refuses its contents.
    if ((error as NodeJS.ErrnoException).syscall !== "open") rmSync(lock, { force: true });
    throw error;
  }
}

/** Runs `work` while the file `lock` keeps other writers away from `dataset`. The lock of a dead process is taken over. */
export async function whileLocked(lock: string, dataset: string, work: () => Promise<void>): Promise<void> {
  while (!take(lock)) {
    const holder = holderOf(lock);
    if (holder) {
      throw new HaplokitError("HAPLOKIT_DATASET_LOCKED", `the dataset is being changed by ${holder}`, {
        file: dataset,
        hint: `Wait for it to end. If it has, remove ${lock}.`,
      });
    }
    rmSync(lock, { force: true });
  }
  const release = () => {
    forget();
    rmSync(lock, { force: true });
  };
  const forget = trackUnfinished(release);
  try {
    await work();
  } finally {
    release();
  }
}
