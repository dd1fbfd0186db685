import { type RangeSource, readZip, type ZipEntry } from "@haplokit/codecs";
import { ZipWriter } from "@haplokit/codecs/internal";
import { isHaplokitError } from "@haplokit/core";
import type { Sink } from "@haplokit/io";
import { inFile, unreadable } from "../faults.ts";
import { checkFileSize } from "../limits.ts";
import type { Store, WriteStore } from "./store.ts";

export interface ZipStore extends Store {
  /** Everything in the zip, of which the store is what lies under `root`. */
  readonly entries: ReadonlyMap<string, ZipEntry>;
  readonly root: string;
}

export async function openZipStore(
  archive: RangeSource | Uint8Array | Blob,
  name: string,
  signal?: AbortSignal,
): Promise<ZipStore> {
  const listed = await readZip(archive, { signal }).catch(explainFormat).catch(inFile(name));
  // Windows PowerShell writes backslashes.
  const entries = new Map(Array.from(listed, ([key, entry]) => [key.replaceAll("\\", "/"), entry]));
  const root = rootOf(entries);
  const keys = () => [...entries.keys()].flatMap((key) => (key.startsWith(root) ? key.slice(root.length) : []));
  return {
    name,
    entries,
    root,
    get: (key, options) => readEntry(key, entries.get(root + key), options),
    list: async () => keys().flatMap((key) => /^(.+)\/(\.zarray|zarr\.json)$/.exec(key)?.[1] ?? []),
  };
}

async function readEntry(
  key: string,
  entry?: ZipEntry,
  options: Parameters<Store["get"]>[1] = {},
): Promise<Uint8Array | undefined> {
  checkFileSize(key, entry?.size ?? 0, options.maxBytes);
  return entry?.read(options);
}

function explainFormat(error: unknown): never {
  const isOtherFormat = isHaplokitError(error) && error.code === "HAPLOKIT_FILE_FORMAT";
  throw isOtherFormat ? unreadable("it is neither a Zarr folder nor a zip of one") : error;
}

/** A file manager zips the folder itself, not its contents. */
function rootOf(entries: Map<string, ZipEntry>): string {
  const nodes = [...entries.keys()].flatMap((key) => /^(|.*\/)(?:\.zgroup|zarr\.json)$/.exec(key)?.[1] ?? []);
  const outermost = nodes.reduce((best, node) => (node.length < best.length ? node : best), nodes[0] ?? "");
  return nodes.every((node) => node.startsWith(outermost)) ? outermost : "";
}

/** Zips the files that `write` makes, and then those of `earlier` that it did not replace. */
export async function writeZipStore(sink: Sink, write: WriteStore, earlier?: ZipStore): Promise<void> {
  const zip = new ZipWriter(sink);
  const kept = new Map(earlier?.entries);
  const root = earlier?.root ?? "";
  await write((key, bytes) => {
    kept.delete(root + key);
    return zip.add(root + key, bytes);
  });
  for (const [key, entry] of kept)
    await zip.add(key, (await readEntry(key, entry).catch(inFile(earlier?.name))) as Uint8Array);
  await zip.finish();
}
