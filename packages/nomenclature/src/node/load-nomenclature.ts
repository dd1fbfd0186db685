import { fileURLToPath } from "node:url";
import { invalidOption, option, quote, wording } from "@haplokit/core/internal";
import { cachedDownload, type DownloadOptions, fileSource } from "@haplokit/io/node";
import type { AliasKey } from "../alias-key.ts";
import { MAX_KEY_BYTES } from "../limits.ts";
import { Nomenclature } from "../nomenclature.ts";
import { checkOptions } from "../option-keys.ts";
import { readNomenclature } from "../read-nomenclature.ts";
import { completeRules, type NamingRules, SARS_COV_2 } from "../rules.ts";

export type LoadOptions = NamingRules & Omit<DownloadOptions, "validate" | "maxBytes" | "offlineHint">;

/** The key is CC BY-NC, so it is never shipped with this package. */
const SARS_COV_2_KEY =
  "https://raw.githubusercontent.com/cov-lineages/pango-designation/master/pango_designation/alias_key.json";

/** The nomenclature of an alias key: an object, a path, or an address that is downloaded once and cached. */
export async function loadNomenclature(
  aliasKey: AliasKey | string | URL,
  options: LoadOptions = {},
): Promise<Nomenclature> {
  checkOptions("loadNomenclature", options);
  if (typeof aliasKey !== "string" && !(aliasKey instanceof URL)) return new Nomenclature(aliasKey, options);
  const name = String(aliasKey);
  if (!/^https?:\/\//i.test(name)) {
    const source = fileSource(name.startsWith("file://") ? pathOf(name) : name);
    return readNomenclature(source, { ...options, origin: { name: source.name } });
  }
  // Bad rules would otherwise look like a bad download.
  const rules = completeRules(options);
  const { path, downloadedAt } = await cachedDownload(name, {
    timeoutMs: 30_000,
    ...options,
    maxBytes: MAX_KEY_BYTES,
    validate: (bytes) => readNomenclature(bytes, { ...rules, origin: { name } }),
    offlineHint: wording`To work offline, give the path of a copy as ${option("aliasKey", "argument")}, or in HAPLOKIT_ALIAS_KEY.`,
  });
  return readNomenclature(fileSource(path), { ...options, origin: { name, downloadedAt } });
}

function pathOf(address: string): string {
  try {
    return fileURLToPath(address);
  } catch {
    throw invalidOption(`${quote(address)} is not the address of a file on this machine`, "Give its path.");
  }
}

/**
 * SARS-CoV-2's nomenclature, from Pango's published key, or from the path or address in `HAPLOKIT_ALIAS_KEY`.
 * It is downloaded on first use; `origin.downloadedAt` says when, and `refresh` downloads it again.
 */
export async function loadSarsCov2(options: LoadOptions = {}): Promise<Nomenclature> {
  checkOptions("loadSarsCov2", options);
  return loadNomenclature(process.env.HAPLOKIT_ALIAS_KEY || SARS_COV_2_KEY, { ...SARS_COV_2, ...options });
}
