// Files are gathered in a hidden folder, and one rename decides whether they count.
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import path from "node:path";
import { flushEach, flushFile, trackUnfinished } from "@haplokit/io/internal/node";
import { CONSOLIDATED, type WriteStore } from "@haplokit/zarr/internal";
import { COMMITTED } from "./local-stores.ts";

const STAGING = ".haplokit-staging";

/** Retries, because a write that is under way may add a file meanwhile. */
const remove = (folder: string) => rmSync(folder, { recursive: true, force: true, maxRetries: 3 });

/** Fills `staging`, which may hold the remains of a killed run, and renames it to `target`. */
export async function writeFolder(staging: string, target: string, write: WriteStore): Promise<void> {
  remove(staging);
  const forget = trackUnfinished(() => remove(staging));
  const made = new Set<string>();
  try {
    mkdirSync(staging);
    await write((key, bytes) => {
      const file = path.join(staging, key);
      const folder = path.dirname(file);
      if (!made.has(folder)) mkdirSync(folder, { recursive: true });
      made.add(folder);
      return writeFile(file, bytes);
    });
    renameSync(staging, target);
  } finally {
    remove(staging);
    forget();
  }
}

/** Adds and replaces files of a store, all or none. The caller holds the store's lock. */
export async function changeFolder(folder: string, write: WriteStore): Promise<void> {
  moveCommitted(folder);
  const staging = path.join(folder, STAGING);
  await writeFolder(staging, path.join(folder, COMMITTED), async (output) => {
    await write(output);
    // These replace earlier chunks, which a power cut must not lose.
    await flushEach([...filesUnder(staging)], (key) => flushFile(path.join(staging, key)));
  });
  moveCommitted(folder);
}

function* filesUnder(root: string, folder = ""): Generator<string> {
  for (const entry of readdirSync(path.join(root, folder), { withFileTypes: true })) {
    const key = path.join(folder, entry.name);
    if (entry.isDirectory()) yield* filesUnder(root, key);
    else yield key;
  }
}

/**
 * Other programs do not look in the committed folder, so the order keeps the store as it was for them as long as can
 * be: genotypes, which only gain samples past the old end, then the rest. It is synchronous, so a signal has to wait.
 */
function moveCommitted(folder: string): void {
  const committed = path.join(folder, COMMITTED);
  if (!existsSync(committed)) return;
  const turn = (key: string) => {
    if (key === CONSOLIDATED) return 3;
    return path.basename(key).startsWith(".") ? 2 : key.startsWith("call_genotype") ? 0 : 1;
  };
  const keys = [...filesUnder(committed)].sort((a, b) => turn(a) - turn(b));
  for (const key of keys) mkdirSync(path.dirname(path.join(folder, key)), { recursive: true });
  for (const key of keys) renameSync(path.join(committed, key), path.join(folder, key));
  remove(committed);
}
