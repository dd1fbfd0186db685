import { pushTo } from "@haplokit/core/internal/collections";

/** Those of the chosen sites, or samples, that lie in one chunk along their axis. */
export interface Band {
  chunk: number;
  /** Their places in the chunk. */
  offsets: Int32Array;
  /** Their places among those chosen. */
  slots: Int32Array;
  /** Whether both go up by one, so that they can be copied at once. */
  isRun: boolean;
}

export function bandsOf(indexes: Int32Array, chunkLength: number): Band[] {
  const slotsByChunk = new Map<number, number[]>();
  for (let slot = 0; slot < indexes.length; slot++) pushTo(slotsByChunk, Math.floor(indexes[slot] / chunkLength), slot);
  return Array.from(slotsByChunk, ([chunk, list]) => {
    const slots = new Int32Array(list);
    const offsets = slots.map((slot) => indexes[slot] - chunk * chunkLength);
    const isRun = slots.every((slot, i) => slot === slots[0] + i && offsets[i] === offsets[0] + i);
    return { chunk, offsets, slots, isRun };
  });
}
