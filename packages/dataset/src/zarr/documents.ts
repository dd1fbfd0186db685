// The JSON files of a Zarr 2 store.

import { isHaplokitError } from "@haplokit/core";
import { quote } from "@haplokit/core/internal";
import { parseJson } from "@haplokit/io/internal";
import { damaged, notADataset } from "../faults.ts";
import { checkLimit, MAX_DOCUMENT_BYTES, MAX_FIELDS } from "../limits.ts";
import { loadAhead } from "../load-ahead.ts";
import type { Store } from "../stores/store.ts";

export type Document = Record<string, unknown>;
/** By key, such as `sample_id/.zarray`. */
export type Documents = ReadonlyMap<string, Document>;

export const CONSOLIDATED = ".zmetadata";

export const isDocument = (value: unknown): value is Document =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** In ASCII, since older versions of Python's zarr read nothing else. */
export function documentBytes(document: unknown): Uint8Array {
  const escaped = (char: string) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return new TextEncoder().encode(JSON.stringify(document, null, 2).replace(/[\x7f-\uffff]/g, escaped));
}

function parseDocument(key: string, bytes: Uint8Array): Document {
  try {
    const value = parseJson(new TextDecoder().decode(bytes), "HAPLOKIT_DATASET_DAMAGED");
    if (isDocument(value)) return value;
  } catch (error) {
    if (!isHaplokitError(error) || error.code !== "HAPLOKIT_DATASET_DAMAGED") throw error;
  }
  throw damaged(`${quote(key)} is not a JSON object`);
}

/** Room for the arrays that are no fields. */
const MAX_ARRAYS = MAX_FIELDS + 1000;

/** Prefers each array's own files, as sc2ts does: another program may have left the consolidated copy stale. */
export async function readDocuments(store: Store, signal?: AbortSignal): Promise<Documents> {
  const arrays = await store.list?.();
  checkLimit("the dataset", arrays?.length ?? 0, MAX_ARRAYS, "arrays");
  const keys = arrays
    ? [".zgroup", ".zattrs", ...arrays.flatMap((name) => [`${name}/.zarray`, `${name}/.zattrs`])]
    : [CONSOLIDATED];
  let found: [string, unknown][] = [];
  let size = 0;
  for await (const [key, bytes] of loadAhead(keys, (key) => store.get(key, { signal }))) {
    size += bytes?.length ?? 0;
    checkLimit("the dataset's JSON", size, MAX_DOCUMENT_BYTES, "bytes");
    if (bytes) found.push([key, parseDocument(key, bytes)]);
  }
  if (!arrays) {
    const metadata = (found[0]?.[1] as Document | undefined)?.metadata;
    found = isDocument(metadata) ? Object.entries(metadata) : [];
  }
  const documents = new Map(found.filter((entry): entry is [string, Document] => isDocument(entry[1])));
  if (documents.get(".zgroup")?.zarr_format === 2) return documents;
  throw notADataset(
    (await store.get("zarr.json", { signal })) ? "it is in Zarr version 3, not 2" : "it has no .zgroup file",
  );
}
