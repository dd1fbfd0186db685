import { invalidOption, option, quote, wording } from "@haplokit/core/internal";
import { describe } from "./description.ts";
import { type Documents, documentOf, keyIn, NODE, readDocuments } from "./documents.ts";
import { inFile, unreadable } from "./faults.ts";
import { checkOptions } from "./option-keys.ts";
import { openStore, type ZarrSource } from "./stores/open-store.ts";
import type { UrlOptions } from "./stores/url-store.ts";
import { type ChunkOptions, ZarrArray } from "./zarr-array.ts";

export interface ZarrOptions extends UrlOptions, ChunkOptions {}

/** The root of a Zarr store. It never needs closing. */
export interface ZarrGroup {
  /** What error messages call the store. */
  readonly name: string;
  readonly version: 2 | 3;
  readonly attributes: Readonly<Record<string, unknown>>;
  /** The path of every array, those in inner groups included. */
  readonly arrayNames: readonly string[];
  /** The array at one of {@link arrayNames}. Any other name is refused. */
  array(name: string): ZarrArray;
  /** @internal */
  readonly documents: Documents;
}

/**
 * Opens a store of Zarr 2 or 3, and reads only its JSON files. A folder behind a URL cannot be listed, so it needs
 * consolidated metadata.
 */
export async function openZarr(source: ZarrSource, options: ZarrOptions = {}): Promise<ZarrGroup> {
  checkOptions("openZarr", options);
  const { maxChunkBytes = 0 } = options;
  if (!(maxChunkBytes >= 0)) throw invalidOption(wording`${option("maxChunkBytes")} cannot be ${maxChunkBytes}`);
  const store = await openStore(source, options);
  const documents = await readDocuments(store, options.signal).catch(inFile(store.name));
  const version = documents.has(".zgroup") ? 2 : 3;
  const attributesOf = (name: string) =>
    documentOf(version === 3 ? documents.get(keyIn(name, NODE))?.attributes : documents.get(keyIn(name, ".zattrs")));
  const arrays = new Map(
    [...documents]
      .filter(([key, { node_type }]) => (version === 3 ? node_type === "array" : key.endsWith("/.zarray")))
      .map(([key, document]) => [key.replace(/\/?[^/]*$/, ""), document]),
  );
  return {
    name: store.name,
    version,
    attributes: attributesOf(""),
    arrayNames: [...arrays.keys()],
    array(name) {
      try {
        const document = arrays.get(name);
        if (!document) throw unreadable(`it has no array ${quote(name)}`);
        return new ZarrArray(store, name, describe(name, document, version), attributesOf(name), options);
      } catch (error) {
        return inFile(store.name)(error);
      }
    },
    documents,
  };
}
