import { checkChoice, checkWhole, option, tooLarge } from "@haplokit/core/internal";
import { ByteBuilder, viewOf } from "@haplokit/core/internal/bytes";
import { int32Bytes } from "../checksums.ts";
import { checkBytes } from "../faults.ts";
import { checkOptions } from "../option-keys.ts";
import {
  BIT_SHUFFLED,
  BYTE_SHUFFLED,
  CODEC_SHIFT,
  CODECS,
  FLAGS_AT,
  FORMAT_VERSION,
  HEADER_BYTES,
  NOT_COMPRESSED,
  NOT_SPLIT,
  STORED_SIZE_AT,
} from "./frame.ts";
import { shuffleBlock } from "./shuffle.ts";

export interface BloscOptions {
  /** Blosc's own `clevel`, from 1 to 9. It defaults to 5. */
  level?: number;
  /** Whether the values are first sorted into planes of bytes or of bits, which often compress better. It defaults to `none`. */
  shuffle?: "none" | "byte" | "bit";
  /** The size of one value in bytes, from 1 to 255, which a shuffle needs to know. It defaults to 1. */
  typeSize?: number;
}

const SHUFFLE_FLAGS = { none: 0, byte: BYTE_SHUFFLED, bit: BIT_SHUFFLED };
/** What Blosc itself picks for zstd at level 7. */
const BLOCK_BYTES = 1 << 19;
const ZSTD_FORMAT_VERSION = 1;
const MAX_BYTES = 2 ** 31 - 1 - HEADER_BYTES;

/** Compresses `bytes` with zstd into one frame of Blosc 1, which is the usual chunk of a Zarr array. */
export async function compressBlosc(bytes: Uint8Array, options: BloscOptions = {}): Promise<Uint8Array<ArrayBuffer>> {
  checkOptions("compressBlosc", options);
  const { level = 5, shuffle = "none", typeSize = 1 } = options;
  const { length } = checkBytes(bytes);
  checkWhole(option("level"), level, 1, 9);
  checkWhole(option("typeSize"), typeSize, 1, 255);
  checkChoice(option("shuffle"), shuffle, Object.keys(SHUFFLE_FLAGS));
  if (length > MAX_BYTES) throw tooLarge("the contents of a Blosc frame", MAX_BYTES, "bytes");
  const zstd = await (await import("../zstd/encode.ts")).loadZstd();
  const zstdLevel = level === 9 ? 22 : 2 * level - 1;
  // A block is bit-shuffled only if its count of values is a multiple of 8.
  const blockBytes = Math.max(1, Math.min(length, BLOCK_BYTES - (BLOCK_BYTES % (8 * typeSize))));
  const flags = (CODECS.indexOf("zstd") << CODEC_SHIFT) | NOT_SPLIT | SHUFFLE_FLAGS[shuffle];

  const frame = new ByteBuilder();
  frame.bytes(Uint8Array.of(FORMAT_VERSION, ZSTD_FORMAT_VERSION, flags, typeSize));
  for (const size of [length, blockBytes, 0]) frame.bytes(int32Bytes(size));
  frame.bytes(new Uint8Array(4 * Math.ceil(length / blockBytes)));
  for (let start = 0; start < length; start += blockBytes) {
    const block = shuffleBlock(bytes.subarray(start, start + blockBytes), flags, typeSize);
    const compressed = zstd.compress(block, zstdLevel);
    // Readers know a block that is not compressed by its length.
    const stored = compressed.length < block.length ? compressed : block;
    frame.buffer.set(int32Bytes(frame.length), HEADER_BYTES + 4 * (start / blockBytes));
    frame.bytes(int32Bytes(stored.length));
    frame.bytes(stored);
  }
  if (frame.length >= HEADER_BYTES + length) {
    frame.length = HEADER_BYTES;
    frame.buffer[FLAGS_AT] |= NOT_COMPRESSED;
    frame.bytes(bytes);
  }
  viewOf(frame.buffer).setInt32(STORED_SIZE_AT, frame.length, true);
  return frame.view().slice();
}
