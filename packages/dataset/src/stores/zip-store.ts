import { isHaplokitError } from "@haplokit/core";
import { openZip, type RangeSource, type Sink, type ZipEntry, ZipWriter } from "@haplokit/io";
import { inFile, notADataset } from "../faults.ts";
import type { Store, WriteStore } from "./store.ts";

export interface ZipStore extends Store {
  readonly entries: ReadonlyMap<string, ZipEntry>;
}

export async function openZipStore(archive: RangeSource | Uint8Array | Blob, name: string): Promise<ZipStore> {
  const entries = fromRoot(await openZip(archive).catch(explainFormat).catch(inFile(name)));
  return {
    name,
    entries,
    get: async (key) => entries.get(key)?.read(),
    list: async () => [...entries.keys()].flatMap((key) => /^([^/]+)\/\.zarray$/.exec(key)?.[1] ?? []),
  };
}

function explainFormat(error: unknown): never {
  const isOtherFormat = isHaplokitError(error) && error.code === "HAPLOKIT_FILE_FORMAT";
  throw isOtherFormat ? notADataset("it is neither a Zarr folder nor a zip of one") : error;
}

/** A file manager zips the folder itself, not its contents. */
function fromRoot(entries: Map<string, ZipEntry>): Map<string, ZipEntry> {
  if (entries.has(".zgroup")) return entries;
  const groups = [...entries.keys()].filter((key) => /^[^/]+\/\.zgroup$/.test(key));
  if (groups.length !== 1) return entries;
  const root = groups[0].slice(0, -".zgroup".length);
  const inside = [...entries].filter(([key]) => key.startsWith(root) && !key.endsWith("/"));
  return new Map(inside.map(([key, entry]) => [key.slice(root.length), entry]));
}

/** Zips the files that `write` makes, and then those of `earlier` that it did not replace. */
export async function writeZipStore(sink: Sink, write: WriteStore, earlier?: ZipStore): Promise<void> {
  const zip = new ZipWriter(sink);
  const kept = new Map(earlier?.entries);
  await write((key, bytes) => {
    kept.delete(key);
    return zip.add(key, bytes);
  });
  for (const [key, entry] of kept) await zip.add(key, await entry.read().catch(inFile(earlier?.name)));
  await zip.finish();
}
