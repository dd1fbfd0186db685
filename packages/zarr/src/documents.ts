// The JSON files of a store.
import { isHaplokitError } from "@haplokit/core";
import { quote } from "@haplokit/core/internal";
import { parseJson } from "@haplokit/io/internal/text";
import { damaged, unreadable } from "./faults.ts";
import { checkLimit, MAX_ARRAYS, MAX_DOCUMENT_BYTES } from "./limits.ts";
import { loadAhead } from "./load-ahead.ts";
import type { Store } from "./stores/store.ts";

export type Document = Record<string, unknown>;
/** By key, such as `sample_id/.zarray`. */
export type Documents = ReadonlyMap<string, Document>;

/** Zarr 2's copy of all its JSON files. */
export const CONSOLIDATED = ".zmetadata";
/** Zarr 3's one file for each group or array. */
export const NODE = "zarr.json";

export const keyIn = (folder: string, file: string): string => (folder ? `${folder}/${file}` : file);

const isDocument = (value: unknown): value is Document =>
  typeof value === "object" && value !== null && !Array.isArray(value);
export const documentOf = (value: unknown): Document => (isDocument(value) ? value : {});

/** In ASCII, since older versions of Python's zarr read nothing else. */
export function documentBytes(document: unknown, indent: number): Uint8Array {
  const escaped = (char: string) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return new TextEncoder().encode(JSON.stringify(document, null, indent).replace(/[\x7f-\uffff]/g, escaped));
}

function parseDocument(key: string, bytes: Uint8Array): Document {
  try {
    const value = parseJson(new TextDecoder().decode(bytes), "HAPLOKIT_ZARR_DAMAGED");
    if (isDocument(value)) return value;
  } catch (error) {
    if (!isHaplokitError(error) || error.code !== "HAPLOKIT_ZARR_DAMAGED") throw error;
  }
  throw damaged(`${quote(key)} is not a JSON object`);
}

/** Prefers each array's own files, as sc2ts does: another program may have left the consolidated copy stale. */
export async function readDocuments(store: Store, signal?: AbortSignal): Promise<Documents> {
  let size = 0;
  async function read(keys: string[]): Promise<Map<string, Document>> {
    const found = new Map<string, Document>();
    for await (const [key, bytes] of loadAhead(keys, (key) =>
      store.get(key, { signal, maxBytes: MAX_DOCUMENT_BYTES }),
    )) {
      size += bytes?.length ?? 0;
      checkLimit("the store's JSON", size, MAX_DOCUMENT_BYTES, "bytes");
      if (bytes) found.set(key, parseDocument(key, bytes));
    }
    return found;
  }
  const arrays = await store.list?.();
  checkLimit("the store", arrays?.length ?? 0, MAX_ARRAYS, "arrays");

  const version2 = arrays
    ? await read([".zgroup", ".zattrs", ...arrays.flatMap((name) => [`${name}/.zarray`, `${name}/.zattrs`])])
    : new Map(listedIn((await read([CONSOLIDATED])).get(CONSOLIDATED), ""));
  if (version2.get(".zgroup")?.zarr_format === 2) return version2;

  const root = (await read([NODE])).get(NODE);
  if (root?.zarr_format !== 3) throw unreadable(`it has no ${arrays ? ".zgroup" : CONSOLIDATED} or ${NODE} file`);
  const nodes = arrays
    ? await read(arrays.map((name) => `${name}/${NODE}`))
    : listedIn(root.consolidated_metadata, `/${NODE}`);
  if (!arrays && !root.consolidated_metadata) throw unreadable("it cannot be listed, and has no consolidated metadata");
  return new Map([[NODE, root], ...nodes]);
}

function listedIn(consolidated: unknown, suffix: string): [string, Document][] {
  const entries = Object.entries(documentOf(documentOf(consolidated).metadata));
  return entries.flatMap(([key, value]) => (isDocument(value) ? [[key + suffix, value] as [string, Document]] : []));
}
