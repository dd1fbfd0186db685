// Schemes and their references from the registry quick-lab/primerschemes, through the download cache.
import { existsSync } from "node:fs";
import path from "node:path";
import { HaplokitError, isHaplokitError } from "@haplokit/core";
import { invalidOption, option, quote, wording } from "@haplokit/core/internal";
import { type Input, readBytes, type TextOptions } from "@haplokit/io";
import { checkPins, isOffline } from "@haplokit/io/internal/node";
import { cachedDownload, type DownloadOptions, fileSource } from "@haplokit/io/node";
import { checkOptions } from "../option-keys.ts";
import { MAX_SCHEME_BYTES } from "../sizes.ts";
import { type DataOptions, schemeDirOf } from "./built-in-data.ts";
import { copyData, type DataFile } from "./copy-data.ts";
import { type RegistryScheme, readAliases, readRegistryIndex } from "./registry-index.ts";
import { suggestSchemes } from "./suggest-schemes.ts";

const PUBLISHED = "https://raw.githubusercontent.com/quick-lab/primerschemes/main/";
const [INDEX, ALIASES] = ["index.json", "aliases.json"];
const FILE_NAMES = { primerBed: "primer.bed", referenceFasta: "reference.fasta" };
const RETIRED = ["deprecated", "withdrawn"];
const PREPARE = wording`To work offline, run haplokit data fetch --primers NAME/SIZE/VERSION --outdir FOLDER where there is a connection, copy the folder here, and name it with ${option("schemeDir")}.`;

type FileKind = keyof typeof FILE_NAMES;

const hasCode = (error: unknown, code: string) => isHaplokitError(error) && error.code === code;
const canRefresh = ({ schemeDir }: DataOptions) => schemeDir === undefined && !isOffline();

/** A folder has the registry's own layout, so a clone of the registry serves as one. */
async function registryFile(
  name: string,
  options: DataOptions,
  { url = PUBLISHED + name, ...checks }: DownloadOptions & { url?: string },
): Promise<DataFile> {
  if (options.schemeDir === undefined) {
    const mirror = options.registryUrl ?? (process.env.HAPLOKIT_REGISTRY_URL || PUBLISHED);
    const address = url.startsWith(PUBLISHED) ? mirror.replace(/\/?$/, "/") + url.slice(PUBLISHED.length) : url;
    const limits = { maxBytes: MAX_SCHEME_BYTES, offlineHint: PREPARE };
    return { name, path: (await cachedDownload(address, { ...options, ...checks, ...limits })).path };
  }
  const file = path.resolve(options.schemeDir, name);
  if (!existsSync(file)) throw new HaplokitError("HAPLOKIT_FILE_NOT_FOUND", "no such file", { file, hint: PREPARE });
  try {
    checkPins(await readBytes(fileSource(file), { signal: options.signal, maxBytes: MAX_SCHEME_BYTES }), checks);
  } catch (error) {
    throw isHaplokitError(error) ? error.at({ file, hint: "Fetch the scheme into this folder again." }) : error;
  }
  return { name, path: file };
}

async function readListing<Contents>(
  name: string,
  read: (input: Input, options: TextOptions) => Promise<Contents>,
  options: DataOptions,
  refresh: boolean,
): Promise<{ file: DataFile; contents: Contents }> {
  const file = await registryFile(name, options, { refresh, validate: (bytes) => read(bytes, { name }) });
  const { signal, onWarning } = options;
  return { file, contents: await read(fileSource(file.path), { signal, onWarning, name: file.path }) };
}

/** The index as it is now, or the cached one if the registry is out of reach. */
async function freshIndex(options: DataOptions) {
  try {
    return await readListing(INDEX, readRegistryIndex, options, canRefresh(options));
  } catch (error) {
    if (!isHaplokitError(error) || error.code === "HAPLOKIT_ABORTED" || !canRefresh(options)) throw error;
    const cached = await readListing(INDEX, readRegistryIndex, options, false);
    options.onWarning?.(`${error.file}: ${error.reason}. The cached index is used, which may be out of date`);
    return cached;
  }
}

async function lookUp(typed: string, schemes: RegistryScheme[], options: DataOptions, refresh: boolean) {
  const wanted = typed.toLowerCase();
  const find = (id: string) => schemes.find((scheme) => scheme.id.toLowerCase() === id);
  const [name] = wanted.split("/", 1);
  const ownId = async () => {
    // Without the aliases, the suggestions below are still the better answer.
    const aliases = await readListing(ALIASES, readAliases, options, refresh).catch((error) =>
      isHaplokitError(error) && error.code !== "HAPLOKIT_ABORTED" ? undefined : Promise.reject(error),
    );
    return (aliases?.contents.get(name) ?? name) + wanted.slice(name.length);
  };
  const id = find(wanted) ? wanted : await ownId();
  const scheme = find(id);
  if (scheme) return scheme;
  const near = suggestSchemes(
    id,
    schemes.map((each) => each.id),
  );
  const hint = `${near.length > 0 ? `Did you mean ${near.join(" or ")}? ` : ""}See haplokit data schemes.`;
  const reason = `${quote(typed)} is neither a file nor a scheme in the registry's index`;
  throw new HaplokitError("HAPLOKIT_SCHEME_UNKNOWN", reason, { hint });
}

/** A scheme's index and those of its files that are wanted. An index that proves out of date is downloaded again. */
export async function registryScheme(
  typed: string,
  kinds: readonly FileKind[],
  options: DataOptions,
  refresh = false,
): Promise<{ id: string; index: DataFile; files: DataFile[] }> {
  const index = await (refresh ? freshIndex(options) : readListing(INDEX, readRegistryIndex, options, false));
  try {
    const scheme = await lookUp(typed, index.contents, options, refresh && canRefresh(options));
    const files = [];
    for (const kind of kinds) {
      files.push(await registryFile(`primerschemes/${scheme.id}/${FILE_NAMES[kind]}`, options, scheme[kind]));
    }
    if (RETIRED.includes(scheme.status)) {
      options.onWarning?.(`the registry marks ${scheme.id} as ${scheme.status}. Use it only for reads that it made`);
    }
    return { id: scheme.id, index: index.file, files };
  } catch (error) {
    const stale = ["HAPLOKIT_SCHEME_UNKNOWN", "HAPLOKIT_DOWNLOAD_CHECKSUM", "HAPLOKIT_DOWNLOAD_FAILED"];
    if (refresh || !canRefresh(options) || !stale.some((code) => hasCode(error, code))) throw error;
    return registryScheme(typed, kinds, options, true);
  }
}

export interface ListRegistryOptions extends DataOptions {
  /** Keeps the schemes whose id holds this, in any case. */
  word?: string;
}

/** The registry's schemes, by its latest index if that can be had. */
export async function listRegistrySchemes(options: ListRegistryOptions = {}): Promise<RegistryScheme[]> {
  checkOptions("listRegistrySchemes", options);
  const { contents } = await freshIndex({ ...options, schemeDir: schemeDirOf(options) });
  return contents.filter(({ id }) => id.toLowerCase().includes(options.word?.toLowerCase() ?? ""));
}

export interface FetchRegistryOptions extends DataOptions {
  /** Each as `NAME/SIZE/VERSION`. */
  primers: readonly string[];
  /** A folder to copy the files to, which can then be a `schemeDir`. */
  outdir?: string;
}

/** Fills the cache with the registry's index and these schemes and references, and gives each file's name and path. */
export async function fetchRegistrySchemes(options: FetchRegistryOptions): Promise<{ name: string; path: string }[]> {
  checkOptions("fetchRegistrySchemes", options);
  if (options.primers.length === 0)
    throw invalidOption(wording`${option("primers")} needs a scheme's NAME/SIZE/VERSION`);
  const files: DataFile[] = [];
  for (const [i, typed] of options.primers.entries()) {
    const fetched = await registryScheme(typed, ["primerBed", "referenceFasta"], options, i === 0);
    files.push(fetched.index, ...fetched.files);
    // The other machine needs the aliases to take the name as it was typed here.
    if (fetched.id.toLowerCase() !== typed.toLowerCase()) files.push(await registryFile(ALIASES, options, {}));
  }
  return copyData([...new Map(files.map((file) => [file.name, file])).values()], options);
}
