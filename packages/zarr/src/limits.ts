// Writers keep to the same limits as readers, so whatever is written can be opened.
import type { Wording } from "@haplokit/core";
import { quote, tooLarge } from "@haplokit/core/internal";

export const MAX_ARRAYS = 10_000;
export const MAX_AXES = 32;
export const MAX_CHUNK_BYTES = 2 ** 28;
/** Compression makes random bytes a little longer. */
export const MAX_CHUNK_GROWTH = 2 ** 20;
/** All the JSON files together. */
export const MAX_DOCUMENT_BYTES = 2 ** 24;
/** Of an array that is read whole, or of a shard. An absent chunk takes time although it takes no room in the store. */
export const MAX_CHUNKS = 4_000_000;
/** Text and booleans are kept in plain arrays, where an item takes many bytes. */
export const MAX_LIST_ITEMS = 2 ** 25;

export function checkLimit(what: string, count: number, limit: number, unit: string, hint?: Wording): void {
  if (count > limit) throw tooLarge(what, limit, unit, { hint });
}

/** For a store, before it reads or inflates one of its files. */
export function checkFileSize(key: string, bytes: number, maxBytes = MAX_CHUNK_BYTES + MAX_CHUNK_GROWTH): void {
  checkLimit(`the file ${quote(key)}`, bytes, maxBytes, "bytes");
}
