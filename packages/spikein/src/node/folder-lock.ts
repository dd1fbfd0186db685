import { mkdirSync, rmSync } from "node:fs";
import { stat } from "node:fs/promises";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { throwIfAborted } from "@haplokit/core/internal";
import { fileError, trackUnfinished } from "@haplokit/io/internal/node";

/** The lock is held for milliseconds, so one of this age was left by a run that was killed. */
const STALE_MS = 30_000;
const RETRY_MS = 20;

/** Keeps other runs waiting until the result is called. Making a directory is atomic on network file systems too. */
export async function lockFolder(folder: string, signal: AbortSignal | undefined): Promise<() => void> {
  const lock = path.join(folder, ".snaq.lock");
  const release = () => rmSync(lock, { recursive: true, force: true });
  for (;;) {
    throwIfAborted(signal);
    try {
      mkdirSync(lock);
      break;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw fileError(error, "write", folder);
    }
    const held = await stat(lock).catch(() => undefined);
    if (held && Math.abs(Date.now() - held.mtimeMs) > STALE_MS) release();
    else await sleep(RETRY_MS);
  }
  const forget = trackUnfinished(release);
  return () => {
    release();
    forget();
  };
}
