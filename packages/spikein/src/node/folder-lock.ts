import { mkdirSync, rmSync } from "node:fs";
import { stat } from "node:fs/promises";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { throwIfAborted } from "@haplokit/core/internal";
import { fileError, trackUnfinished } from "@haplokit/io/internal/node";

/** The lock is held while the table is rewritten. One that is far older than that takes was left by a killed run. */
const staleMs = (tableBytes: number): number => 30_000 + tableBytes / 100;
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
    const [held, table] = await Promise.all(
      [lock, path.join(folder, "snaq.csv")].map((file) => stat(file).catch(() => undefined)),
    );
    if (held && Math.abs(Date.now() - held.mtimeMs) > staleMs(table?.size ?? 0)) release();
    else await sleep(RETRY_MS);
  }
  const forget = trackUnfinished(release);
  return () => {
    release();
    forget();
  };
}
