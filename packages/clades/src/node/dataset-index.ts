// Nextclade's public index of datasets, through the download cache.
import { HaplokitError, isHaplokitError, type TaskOptions } from "@haplokit/core";
import { listed, quote } from "@haplokit/core/internal";
import { isOffline } from "@haplokit/io/internal/node";
import { cachedDownload, fileSource } from "@haplokit/io/node";
import { z } from "zod";
import { readValidated } from "../dataset/faults.ts";
import { checkOptions } from "../option-keys.ts";

const PUBLIC_SERVER = "https://data.clades.nextstrain.org/v3/";
export const OFFLINE_HINT = "On another machine, haplokit clades dataset get can save a dataset as a folder.";

export interface ServerOptions extends TaskOptions {
  /** The address of the folder that holds `index.json`. By default it is Nextclade's. */
  server?: string;
  /** By default `HAPLOKIT_CACHE`, else `haplokit` in the user's cache folder. */
  cacheFolder?: string;
}

/** A dataset as the index lists it. */
export interface CladeDatasetEntry {
  /** Such as `nextstrain/rsv/a/EPI_ISL_412866`. */
  readonly name: string;
  /** Other names for it, such as `rsv_a`. */
  readonly shortcuts: readonly string[];
  readonly title: string;
  readonly reference: string;
  /** Its versions, the newest first. */
  readonly tags: readonly string[];
  readonly isDeprecated: boolean;
  readonly isExperimental: boolean;
}

const entry = z
  .object({
    path: z.string(),
    shortcuts: z.array(z.string()).default([]),
    attributes: z.record(z.string(), z.unknown()).default({}),
    versions: z.array(z.object({ tag: z.string() })).default([]),
  })
  .transform(
    ({ path, shortcuts, attributes, versions }): CladeDatasetEntry => ({
      name: path,
      shortcuts,
      title: `${attributes.name ?? ""}`,
      reference: [attributes["reference name"], attributes["reference accession"]].filter(Boolean).join(", "),
      // Tags are dates. One that starts with a letter, as `unreleased` does, is not the newest.
      tags: versions
        .map(({ tag }) => tag)
        .sort((a, b) => Number(/^\d/.test(b)) - Number(/^\d/.test(a)) || (a < b ? 1 : -1)),
      isDeprecated: attributes.deprecated === true,
      isExperimental: attributes.experimental === true,
    }),
  );
const indexSchema = z.object({ collections: z.array(z.object({ datasets: z.array(entry) })) });

export const addressOf = ({ server = PUBLIC_SERVER }: ServerOptions, path: string): string =>
  server.replace(/\/?$/, "/") + path.split("/").map(encodeURIComponent).join("/");

export interface DatasetIndex {
  readonly entries: CladeDatasetEntry[];
  readonly downloadedAt: Date;
}

/** With `refresh` it is the index as it is now, or the cached one if the server is out of reach. */
export async function readIndex(options: ServerOptions, refresh: boolean): Promise<DatasetIndex> {
  const { signal, onProgress, cacheFolder } = options;
  const validate = (bytes: Uint8Array) => readValidated(indexSchema, bytes, {});
  const download = {
    signal,
    onProgress,
    cacheFolder,
    validate,
    refresh: refresh && !isOffline(),
    offlineHint: OFFLINE_HINT,
  };
  try {
    const { path, downloadedAt } = await cachedDownload(addressOf(options, "index.json"), download);
    const { collections } = await readValidated(indexSchema, fileSource(path), { signal });
    return { entries: collections.flatMap(({ datasets }) => datasets), downloadedAt };
  } catch (error) {
    if (!download.refresh || !isHaplokitError(error) || error.code === "HAPLOKIT_ABORTED") throw error;
    const cached = await readIndex(options, false);
    options.onWarning?.(`${error.file}: ${error.reason}. The cached index is used, which may be out of date.`);
    return cached;
  }
}

const matching = (entries: readonly CladeDatasetEntry[], word: string) =>
  entries.filter(({ name, shortcuts, title, reference }) =>
    [name, title, reference, ...shortcuts].some((text) => text.toLowerCase().includes(word.toLowerCase())),
  );

/** The entry of a name or shortcut, and the tag that is meant. */
export function lookUp(
  { entries }: DatasetIndex,
  name: string,
  wanted = "latest",
): { entry: CladeDatasetEntry; tag: string } {
  const unknown = (reason: string, hint: string) =>
    new HaplokitError("HAPLOKIT_CLADE_DATASET_UNKNOWN", reason, { hint });
  const entry = entries.find((each) => each.name === name) ?? entries.find(({ shortcuts }) => shortcuts.includes(name));
  if (!entry) {
    const near = matching(entries, name).map((each) => each.name);
    const hint = `${near.length > 0 ? `It has ${listed(near)}. ` : ""}See haplokit clades dataset list.`;
    throw unknown(`the index has no dataset ${quote(name)}`, hint);
  }
  const tag = entry.tags.find((each) => each === wanted || wanted === "latest");
  if (tag === undefined) throw unknown(`${entry.name} has no tag ${quote(wanted)}`, `It has ${listed(entry.tags)}.`);
  return { entry, tag };
}

/** Lists the datasets of Nextclade's index. `search` keeps those with that text in a name, the title or the reference. */
export async function listCladeDatasets(
  options: ServerOptions & { search?: string } = {},
): Promise<CladeDatasetEntry[]> {
  const { search = "" } = checkOptions("listCladeDatasets", options);
  return matching((await readIndex(options, true)).entries, search);
}
