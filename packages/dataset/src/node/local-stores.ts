import { existsSync, type Stats } from "node:fs";
import { open, readdir, readFile, stat } from "node:fs/promises";
import path from "node:path";
import { HaplokitError } from "@haplokit/core";
import { readBytes } from "@haplokit/io";
import { fileError, fileSource } from "@haplokit/io/node";
import type { Store } from "../stores/store.ts";
import { openZipStore, type ZipStore } from "../stores/zip-store.ts";

/** Holds the files of a change that is decided, until they have all been moved into place. */
export const COMMITTED = ".haplokit-committed";

export function failure(action: "read" | "write", file: string): (error: unknown) => never {
  return (error) => {
    throw fileError(error, action, file);
  };
}

export const statOf = (file: string): Promise<Stats> => stat(file).catch(failure("read", file));

function unlessAbsent(error: NodeJS.ErrnoException): undefined {
  if (error.code === "ENOENT" || error.code === "ENOTDIR") return undefined;
  throw error;
}

export function folderStore(folder: string): Store {
  const committed = path.join(folder, COMMITTED);
  const roots = existsSync(committed) ? [committed, folder] : [folder];
  return {
    name: folder,
    async get(key) {
      for (const file of roots.map((root) => path.join(root, key))) {
        const bytes = await readFile(file).catch(unlessAbsent).catch(failure("read", file));
        if (bytes) return bytes;
      }
      return undefined;
    },
    async list() {
      const listing = (root: string) => readdir(root).catch(unlessAbsent).catch(failure("read", root));
      const names = (await Promise.all(roots.map(listing))).flatMap((found) => found ?? []);
      return [...new Set(names)].filter((name) => !name.startsWith("."));
    },
  };
}

/** The file is opened for each read, so that nothing needs closing. */
export function zipFileStore(file: string, { size, ino, mtimeMs }: Stats): Promise<ZipStore> {
  async function read(start: number, end: number): Promise<Uint8Array> {
    const handle = await open(file);
    try {
      const bytes = new Uint8Array(end - start);
      const [now, { bytesRead }] = await Promise.all([handle.stat(), handle.read(bytes, 0, bytes.length, start)]);
      if (now.ino === ino && now.mtimeMs === mtimeMs && bytesRead === bytes.length) return bytes;
      throw new HaplokitError("HAPLOKIT_DATASET_CHANGED", "the file has changed since it was opened", {
        file,
        hint: "Open it again.",
      });
    } finally {
      await handle.close();
    }
  }
  return openZipStore({ size, read: (start, end) => read(start, end).catch(failure("read", file)) }, file);
}

/** A folder, a zip file, or a zip that comes through a pipe and so is read whole. */
export async function openLocalStore(file: string): Promise<Store> {
  const stats = file === "-" ? undefined : await statOf(file);
  if (stats?.isDirectory()) return folderStore(file);
  if (stats?.isFile()) return zipFileStore(file, stats);
  const source = fileSource(file);
  return openZipStore(await readBytes(source), source.name);
}
