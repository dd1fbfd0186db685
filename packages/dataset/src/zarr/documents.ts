// The JSON files of a Zarr 2 store.
import { quote } from "@haplokit/core/internal";
import { damaged, notADataset } from "../faults.ts";
import type { Store } from "../stores/store.ts";

export type Document = Record<string, unknown>;
/** By key, such as `sample_id/.zarray`. */
export type Documents = ReadonlyMap<string, Document>;

export const CONSOLIDATED = ".zmetadata";

const isDocument = (value: unknown): value is Document =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** In ASCII, since older versions of Python's zarr read nothing else. */
export function documentBytes(document: unknown): Uint8Array {
  const escaped = (char: string) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return new TextEncoder().encode(JSON.stringify(document, null, 2).replace(/[\x7f-\uffff]/g, escaped));
}

async function readDocument(store: Store, key: string): Promise<Document | undefined> {
  const bytes = await store.get(key);
  if (!bytes) return undefined;
  try {
    const value: unknown = JSON.parse(new TextDecoder().decode(bytes));
    if (isDocument(value)) return value;
  } catch {
    // Refused below.
  }
  throw damaged(`${quote(key)} is not a JSON object`);
}

/** Prefers each array's own files, as sc2ts does: another program may have left the consolidated copy stale. */
export async function readDocuments(store: Store): Promise<Documents> {
  let found: [string, unknown][];
  if (store.list) {
    const keys = [
      ".zgroup",
      ".zattrs",
      ...(await store.list()).flatMap((name) => [`${name}/.zarray`, `${name}/.zattrs`]),
    ];
    found = await Promise.all(keys.map(async (key) => [key, await readDocument(store, key)]));
  } else {
    found = Object.entries((await readDocument(store, CONSOLIDATED))?.metadata ?? {});
  }
  const documents = new Map(found.filter((entry): entry is [string, Document] => isDocument(entry[1])));
  if (documents.get(".zgroup")?.zarr_format === 2) return documents;
  throw notADataset((await store.get("zarr.json")) ? "it is in Zarr version 3, not 2" : "it has no .zgroup file");
}
