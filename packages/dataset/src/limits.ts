// What a dataset may hold. Writers keep to the same limits as readers, so whatever is written can be opened.
import type { Wording } from "@haplokit/core";
import { checkLimit, MAX_CHUNK_BYTES } from "@haplokit/zarr/internal";

export { checkLimit, MAX_CHUNK_BYTES };

export const MAX_SITES = 50_000_000;
/** Ids are kept in a `Map`, which takes 2^24. */
export const MAX_SAMPLES = 16_000_000;
export const MAX_FIELDS = 5000;
/** The metadata that a writer holds: its samples times its fields. */
export const MAX_CELLS = 250_000_000;
/** The genomes that a writer holds: one chunk's samples, whole. */
export const MAX_HELD_BYTES = 2 ** 32;
/** Along one axis. Padding counts too, and an item of text takes many bytes. */
export const MAX_CHUNK_LENGTH = 10_000_000;
const MAX_CHUNKS_PER_AXIS = 200_000;

export function checkChunkCount(what: string, length: number, chunkLength: number, hint?: Wording): void {
  checkLimit(what, length / chunkLength, MAX_CHUNKS_PER_AXIS, "chunks along an axis", hint);
}
