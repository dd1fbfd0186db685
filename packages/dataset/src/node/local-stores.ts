import { existsSync, type Stats } from "node:fs";
import { type FileHandle, open, stat } from "node:fs/promises";
import path from "node:path";
import { HaplokitError } from "@haplokit/core";
import { readBytes } from "@haplokit/io";
import { fileError } from "@haplokit/io/internal/node";
import { fileSource } from "@haplokit/io/node";
import type { Store } from "@haplokit/zarr";
import { openZipStore, type ZipStore } from "@haplokit/zarr/internal";
import { folderStore } from "@haplokit/zarr/node";
import { inDataset } from "../faults.ts";

/** Holds the files of a change that is decided, until they have all been moved into place. */
export const COMMITTED = ".haplokit-committed";

export function failure(action: "read" | "write", file: string): (error: unknown) => never {
  return (error) => {
    throw fileError(error, action, file);
  };
}

export const statOf = (file: string): Promise<Stats> => stat(file).catch(failure("read", file));

/** The files of a change that was cut short count as if they had been moved. */
export function datasetFolder(folder: string): Store {
  const [store, committed] = [folder, path.join(folder, COMMITTED)].map(folderStore);
  if (!existsSync(committed.name)) return store;
  // Another process may finish the move at any time.
  const changed = () => committed.list().catch((error) => (existsSync(committed.name) ? Promise.reject(error) : []));
  return {
    name: folder,
    get: async (key, options) => (await committed.get(key, options)) ?? store.get(key, options),
    list: async () => [...new Set([...(await changed()), ...(await store.list())])],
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
  return openZipStore({ size, read }, file).catch(inDataset());
}

/** A folder, a zip file, or a zip that comes through a pipe and so is read whole. */
export async function openLocalStore(file: string): Promise<Store> {
  const stats = file === "-" ? undefined : await statOf(file);
  if (stats?.isDirectory()) return datasetFolder(file);
  if (stats?.isFile()) return zipFileStore(file, stats);
  const source = fileSource(file);
  return openZipStore(await readBytes(source), source.name).catch(inDataset());
}
