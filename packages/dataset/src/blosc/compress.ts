import {
  BIT_SHUFFLED,
  BLOCK_SIZE_AT,
  FLAGS_AT,
  int32At,
  NOT_COMPRESSED,
  NOT_SPLIT,
  TYPE_SIZE_AT,
} from "@haplokit/io/internal/blosc";
import { instantiate } from "../generated/bit-shuffle.ts";
import { inHeap, KERNEL_OVERRUN, numcodecsBlosc } from "./frame.ts";

/** What Blosc itself picks for zstd at this level. */
const BLOCK_BYTES = 1 << 19;

export const compress = async (bytes: Uint8Array): Promise<Uint8Array> => (await numcodecsBlosc()).encode(bytes);

/** numcodecs would shuffle as if values were four bytes, so it is given shuffled bytes and its header is then amended. */
export async function compressBitShuffled(bytes: Uint8Array): Promise<Uint8Array> {
  const blockBytes = Math.min(bytes.length, BLOCK_BYTES);
  if (blockBytes % 8 !== 0) return compress(bytes);
  const frame = await (await numcodecsBlosc(blockBytes)).encode(shuffled(bytes, blockBytes));
  // Blosc keeps small or random data as it is, and readers then leave it as they find it.
  const isAsAsked = (frame[FLAGS_AT] & (NOT_COMPRESSED | NOT_SPLIT)) === NOT_SPLIT;
  if (!isAsAsked || int32At(frame, BLOCK_SIZE_AT) !== blockBytes) return compress(bytes);
  frame[FLAGS_AT] |= BIT_SHUFFLED;
  frame[TYPE_SIZE_AT] = 1;
  return frame;
}

/** Blosc leaves a block alone unless its length is a multiple of 8. */
function shuffled(bytes: Uint8Array, blockBytes: number): Uint8Array {
  return inHeap((heap) => {
    const from = heap.store(bytes);
    const to = heap.allocate(bytes.length + KERNEL_OVERRUN);
    for (let start = 0; start < bytes.length; start += blockBytes) {
      const size = Math.min(blockBytes, bytes.length - start);
      if (size % 8 === 0) instantiate(heap).shuffle(from + start, size, to + start);
      else heap.u8.set(bytes.subarray(start, start + size), to + start);
    }
    return heap.u8.slice(to, to + bytes.length);
  });
}
