import { existsSync, type Stats } from "node:fs";
import { type FileHandle, open, readdir, readFile, stat } from "node:fs/promises";
import path from "node:path";
import { HaplokitError } from "@haplokit/core";
import { quote } from "@haplokit/core/internal";
import { readBytes } from "@haplokit/io";
import { fileError } from "@haplokit/io/internal/node";
import { fileSource } from "@haplokit/io/node";
import { damaged } from "../faults.ts";
import { checkFileSize } from "../limits.ts";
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

async function readStoreFile(file: string, key: string): Promise<Uint8Array> {
  const stats = await stat(file);
  if (!stats.isFile()) throw damaged(`${quote(key)} is not a file`);
  checkFileSize(key, stats.size);
  return readFile(file);
}

export function folderStore(folder: string): Store {
  const committed = path.join(folder, COMMITTED);
  const roots = existsSync(committed) ? [committed, folder] : [folder];
  return {
    name: folder,
    async get(key) {
      for (const file of roots.map((root) => path.join(root, key))) {
        const bytes = await readStoreFile(file, key).catch(unlessAbsent).catch(failure("read", file));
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

/** The file is held open only while reads follow one another, so that nothing needs closing. */
export function zipFileStore(file: string, { size, ino, mtimeMs }: Stats): Promise<ZipStore> {
  const changed = () =>
    new HaplokitError("HAPLOKIT_DATASET_CHANGED", "the file has changed since it was opened", {
      file,
      hint: "Open it again.",
    });
  let opening: Promise<FileHandle> | undefined;
  let numReads = 0;

  async function openSame(): Promise<FileHandle> {
    const handle = await open(file);
    const now = await handle.stat();
    if (now.ino === ino && now.mtimeMs === mtimeMs) return handle;
    await handle.close();
    throw changed();
  }

  function closeIfIdle(): void {
    if (numReads > 0) return;
    opening?.then((handle) => handle.close()).catch(() => {});
    opening = undefined;
  }

  async function read(start: number, end: number): Promise<Uint8Array> {
    numReads++;
    try {
      opening ??= openSame();
      const { bytesRead, buffer } = await (await opening).read(new Uint8Array(end - start), 0, end - start, start);
      if (bytesRead < end - start) throw changed();
      return buffer;
    } catch (error) {
      return failure("read", file)(error);
    } finally {
      if (--numReads === 0) setImmediate(closeIfIdle);
    }
  }
  return openZipStore({ size, read }, file);
}

/** A folder, a zip file, or a zip that comes through a pipe and so is read whole. */
export async function openLocalStore(file: string): Promise<Store> {
  const stats = file === "-" ? undefined : await statOf(file);
  if (stats?.isDirectory()) return folderStore(file);
  if (stats?.isFile()) return zipFileStore(file, stats);
  const source = fileSource(file);
  return openZipStore(await readBytes(source), source.name);
}
