import { availableParallelism } from "node:os";
import { invalidOption } from "@haplokit/core/internal";

const MAX_THREADS = 1024;

/** How many threads to run when `asked` for so many. 0 means one for each core. */
export function threadCount(asked = 1): number {
  if (Number.isInteger(asked) && asked >= 0 && asked <= MAX_THREADS) return asked || availableParallelism();
  throw invalidOption(
    `the number of threads must be a whole number from 0 to ${MAX_THREADS}, not ${asked}`,
    "0 takes all cores.",
  );
}

/** Whether a process of this machine is alive, even another user's. */
export function isRunning(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}
