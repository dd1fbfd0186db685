import { readFile } from "node:fs/promises";
import path from "node:path";
import { readZip } from "@haplokit/codecs";
import { isHaplokitError } from "@haplokit/core";
import { quote } from "@haplokit/core/internal";
import { isCached } from "@haplokit/io/internal/node";
import { cachedDownload, writeFiles } from "@haplokit/io/node";
import { malformed } from "../dataset/faults.ts";
import { MAX_ZIP_BYTES } from "../limits.ts";
import { checkOptions } from "../option-keys.ts";
import { STALE_DAYS } from "../tuning.ts";
import { addressOf, lookUp, OFFLINE_HINT, readIndex, type ServerOptions } from "./dataset-index.ts";
import { withFolders } from "./folders.ts";

const DAY_MS = 86_400_000;

export interface VersionOptions extends ServerOptions {
  /** The version of a dataset that is given by name. By default it is the newest. */
  tag?: string;
}

/** A dataset's zip in the download cache. */
export interface CachedCladeDataset {
  readonly name: string;
  readonly tag: string;
  readonly path: string;
}

/** Without `refresh` the newest version in the cache is taken, so that a run gives the same answer as the one before. */
export async function cachedDataset(
  name: string,
  options: VersionOptions,
  refresh: boolean,
): Promise<CachedCladeDataset> {
  const { signal, onProgress, onWarning, cacheFolder } = options;
  const index = await readIndex(options, refresh);
  let found: ReturnType<typeof lookUp>;
  try {
    found = lookUp(index, name, options.tag);
  } catch (error) {
    if (refresh || !isHaplokitError(error)) throw error;
    return cachedDataset(name, options, true);
  }
  const { entry } = found;
  const zipOf = (version: string) => addressOf(options, `${entry.name}/${version}/dataset.zip`);
  // The index is renewed by a listing too, and for any other dataset.
  const keepsCached = !refresh && options.tag === undefined;
  const tag = entry.tags.find((each) => keepsCached && isCached(zipOf(each), { cacheFolder })) ?? found.tag;
  const advice = `To update it, run haplokit clades dataset get --name ${entry.name}`;
  const days = Math.floor((Date.now() - index.downloadedAt.getTime()) / DAY_MS);
  if (tag !== found.tag) onWarning?.(`the cached ${entry.name} has the tag ${tag}, but ${found.tag} is out. ${advice}`);
  else if (days > STALE_DAYS && tag !== options.tag) {
    onWarning?.(`the cached ${entry.name} was the newest ${days} days ago, so it may lack recent lineages. ${advice}`);
  }
  if (entry.isDeprecated) onWarning?.(`the index marks ${entry.name} as deprecated, so it is no longer updated`);
  const validate = async (bytes: Uint8Array) => {
    for (const each of (await readZip(bytes)).values()) await each.read({ signal });
  };
  const download = { signal, onProgress, cacheFolder, validate, maxBytes: MAX_ZIP_BYTES, offlineHint: OFFLINE_HINT };
  const cached = await cachedDownload(zipOf(tag), download);
  return { name: entry.name, tag, path: cached.path };
}

/** Downloads a dataset into the cache, where later runs find it by its name. It can also be saved as a folder or a zip. */
export async function fetchCladeDataset(
  name: string,
  options: VersionOptions & { outputDir?: string; outputZip?: string } = {},
): Promise<CachedCladeDataset> {
  const { outputDir, outputZip, signal } = checkOptions("fetchCladeDataset", options);
  const cached = await cachedDataset(name, options, true);
  const zip = await readFile(cached.path);
  const files = new Map<string, () => Promise<Uint8Array>>(
    outputZip === undefined ? [] : [[outputZip, async () => zip]],
  );
  for (const [inner, entry] of outputDir === undefined ? [] : await readZip(zip)) {
    if (/^[/\\]|:|(^|[/\\])\.\.([/\\]|$)/.test(inner)) {
      throw malformed(`its file ${quote(inner)} would be written outside the folder`, { file: cached.name });
    }
    if (!inner.endsWith("/")) files.set(path.join(`${outputDir}`, inner), () => entry.read({ signal }));
  }
  await withFolders([...files.keys()], () =>
    writeFiles({ signal }, async (outputs) => {
      for (const [file, read] of files) await (await outputs.open(file, { compression: false })).write(await read());
    }),
  );
  return cached;
}
