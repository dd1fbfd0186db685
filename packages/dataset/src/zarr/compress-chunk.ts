import {
  BIT_SHUFFLED,
  BLOCK_SIZE_AT,
  FLAGS_AT,
  int32At,
  NOT_COMPRESSED,
  NOT_SPLIT,
  shuffleBits,
  TYPE_SIZE_AT,
} from "@haplokit/codecs/internal/blosc";

export const COMPRESSOR = { id: "blosc", cname: "zstd", clevel: 7, shuffle: 0, blocksize: 0 } as const;
export const BIT_SHUFFLING_COMPRESSOR = { ...COMPRESSOR, shuffle: 2 } as const;

/** What Blosc itself picks for zstd at this level. */
const BLOCK_BYTES = 1 << 19;

/** Loaded on demand: it is large, and only writing needs it. */
async function numcodecsBlosc(blocksize = 0) {
  return (await import("numcodecs/blosc")).default.fromConfig({ ...COMPRESSOR, blocksize });
}

export const compress = async (bytes: Uint8Array): Promise<Uint8Array> => (await numcodecsBlosc()).encode(bytes);

/** numcodecs would shuffle as if values were four bytes, so it is given shuffled bytes and its header is then amended. */
export async function compressBitShuffled(bytes: Uint8Array): Promise<Uint8Array> {
  const blockBytes = Math.min(bytes.length, BLOCK_BYTES);
  if (blockBytes % 8 !== 0) return compress(bytes);
  const frame = await (await numcodecsBlosc(blockBytes)).encode(shuffleBits(bytes, blockBytes));
  // Blosc keeps small or random data as it is, and readers then leave it as they find it.
  const isAsAsked = (frame[FLAGS_AT] & (NOT_COMPRESSED | NOT_SPLIT)) === NOT_SPLIT;
  if (!isAsAsked || int32At(frame, BLOCK_SIZE_AT) !== blockBytes) return compress(bytes);
  frame[FLAGS_AT] |= BIT_SHUFFLED;
  frame[TYPE_SIZE_AT] = 1;
  return frame;
}
