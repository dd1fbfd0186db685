import { readdirSync, statSync } from "node:fs";
import path from "node:path";
import { invalidOption, option, wording } from "@haplokit/core/internal";
import { fileError } from "@haplokit/io/internal/node";
import { fileSource } from "@haplokit/io/node";
import type { CladeDataset } from "../dataset/dataset.ts";
import { assemble, type CladeDatasetOptions, listZip } from "../dataset/read-dataset.ts";
import { checkOptions } from "../option-keys.ts";
import { cachedDataset, type VersionOptions } from "./fetch-dataset.ts";

/** A folder or a zip, or a name in Nextclade's index. */
export type DatasetLocation = { readonly path: string } | { readonly name: string };

export interface LoadCladeDatasetOptions extends CladeDatasetOptions, VersionOptions {}

/**
 * Reads a dataset from a folder or a zip, or by its name in Nextclade's index, such as `sars-cov-2`.
 * A name is downloaded once and then taken from the cache, with a warning when that is over 90 days old.
 */
export function loadCladeDataset(
  location: DatasetLocation,
  options: LoadCladeDatasetOptions = {},
): Promise<CladeDataset> {
  return loadDataset(location, checkOptions("loadCladeDataset", options), []);
}

/** Adds the paths of the files that it reads to `opened`. */
export async function loadDataset(
  location: DatasetLocation,
  options: LoadCladeDatasetOptions,
  opened: string[],
): Promise<CladeDataset> {
  const open = (file: string) => {
    opened.push(file);
    return fileSource(file);
  };
  if (typeof location !== "object") throw invalidOption("a dataset is given as { path } or as { name }");
  if ("name" in location) {
    const { name, tag, path: zip } = await cachedDataset(location.name, options, false);
    return { ...(await assemble(await listZip(open(zip), options), { ...options, name: options.name ?? name })), tag };
  }
  if (options.tag !== undefined) throw invalidOption(wording`${option("tag")} is for a dataset that is given by name`);
  const folder = location.path;
  let names: string[] | undefined;
  try {
    names = statSync(folder).isDirectory() ? readdirSync(folder) : undefined;
  } catch (error) {
    throw fileError(error, "read", folder);
  }
  if (!names) return assemble(await listZip(open(folder), options), options);
  const files = new Map(names.map((name) => [name, async () => open(path.join(folder, name))]));
  return assemble({ name: folder, files }, options);
}
