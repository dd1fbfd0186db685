// Frames are taken apart here, for libzstd and a kernel, in memory that is reused. Blosc's own WebAssembly build is
// slower, and gives whatever was in its memory for a damaged frame.
import { HaplokitError } from "@haplokit/core";
import { tooLarge } from "@haplokit/core/internal";
import type { Heap } from "@haplokit/core/internal/kernel";
import { readInt32 } from "../checksums.ts";
import { checkMaxBytes, type DecompressOptions } from "../decompress.ts";
import { checkBytes, damaged, truncated } from "../faults.ts";
import { instantiate } from "../generated/bit-shuffle.ts";
import { checkOptions } from "../option-keys.ts";
import { createZstdFrameDecoder, type ZstdFrameDecoder } from "../zstd/frame-decoder.ts";
import {
  BIT_SHUFFLED,
  BLOCK_SIZE_AT,
  BYTE_SHUFFLED,
  CODEC_SHIFT,
  CODECS,
  FLAGS_AT,
  FORMAT_VERSION,
  HEADER_BYTES,
  NOT_COMPRESSED,
  NOT_SPLIT,
  PLAIN_SIZE_AT,
  STORED_SIZE_AT,
  TYPE_SIZE_AT,
  VERSION_AT,
} from "./frame.ts";
import { decodeLz4 } from "./lz4.ts";
import { inHeap, KERNEL_OVERRUN, unshuffleBits, unshuffleBytes } from "./shuffle.ts";

/** The first `width` bytes of each of the first `height` rows, which are `stride` bytes apart. */
interface Corner {
  height: number;
  width: number;
  stride: number;
}

/** A block is split into a stream for each byte of its values, if it has this many and they are no wider than that. */
const [MIN_SPLIT_VALUES, MAX_SPLIT_VALUE_WIDTH] = [128, 16];

/** Blosc's own blocks are a megabyte or two. A block is decompressed whole, however little of it is corner. */
const MAX_BLOCK_BYTES = 1 << 26;

type Decode = ZstdFrameDecoder;
let zstd: Promise<Decode> | undefined;

async function decoderOf(frame: Uint8Array): Promise<Decode> {
  const codec = CODECS[frame[FLAGS_AT] >> CODEC_SHIFT];
  if (codec === "lz4") return decodeLz4;
  if (codec !== "zstd") {
    throw new HaplokitError("HAPLOKIT_COMPRESSION_UNSUPPORTED", `Blosc's ${codec ?? "codec"} cannot be read`, {
      hint: "Store the data with zstd or lz4.",
    });
  }
  zstd ??= createZstdFrameDecoder();
  return zstd;
}

/** Holds the header against the frame's length, and against the size that its contents must have. */
function checkHeader(frame: Uint8Array, size: number): void {
  if (frame.length < HEADER_BYTES) throw truncated("Blosc");
  const [plain, block, stored] = [PLAIN_SIZE_AT, BLOCK_SIZE_AT, STORED_SIZE_AT].map((at) => readInt32(frame, at));
  const isCompressed = !(frame[FLAGS_AT] & NOT_COMPRESSED);
  const isKnown = frame[VERSION_AT] === FORMAT_VERSION && frame[TYPE_SIZE_AT] > 0 && block > 0 && plain >= 0;
  if (!isKnown) throw damaged("Blosc", "its header is not valid");
  if (stored > frame.length) throw truncated("Blosc");
  if (stored < frame.length || plain !== size || (!isCompressed && stored !== HEADER_BYTES + size)) {
    throw damaged("Blosc", "it is not of the size that it claims");
  }
}

/**
 * Decompresses one frame of Blosc 1 that was made with zstd or lz4, whatever its shuffle. A frame has no checksum, so
 * not all damage can be seen.
 */
export async function decompressBlosc(
  frame: Uint8Array,
  options: Pick<DecompressOptions, "maxBytes"> = {},
): Promise<Uint8Array<ArrayBuffer>> {
  checkOptions("decompressBlosc", options);
  const [size, maxBytes] = [readInt32(checkBytes(frame), PLAIN_SIZE_AT), checkMaxBytes(options)];
  checkHeader(frame, size);
  if (size > maxBytes) throw tooLarge("the data", maxBytes, "bytes");
  const plain = new Uint8Array(size);
  await decompressInto(frame, size, plain);
  return plain;
}

/** Lends `use` the `size` bytes that a frame holds. They last only for the call, and only those of `corner` are right. */
export async function withContents<Result>(
  frame: Uint8Array,
  size: number,
  use: (bytes: Uint8Array) => Result,
  corner: Corner,
): Promise<Result> {
  checkHeader(frame, size);
  if (frame[FLAGS_AT] & NOT_COMPRESSED) return use(frame.subarray(HEADER_BYTES));
  const decode = await decoderOf(frame);
  const { blockBytes } = sizesOf(frame);
  return inHeap((heap) => {
    const plain = heap.allocate(size + KERNEL_OVERRUN);
    const restore = blockRestorer(frame, corner, decode, heap);
    for (let start = 0; start < corner.height * corner.stride; start += blockBytes) restore(start, plain + start);
    return use(heap.u8.subarray(plain, plain + size));
  });
}

/** Fills `target` with the start of the `size` bytes that a frame holds. It works in the memory of two blocks. */
export async function decompressInto(frame: Uint8Array, size: number, target: Uint8Array): Promise<void> {
  checkHeader(frame, size);
  const { length } = target;
  if (frame[FLAGS_AT] & NOT_COMPRESSED) return target.set(frame.subarray(HEADER_BYTES, HEADER_BYTES + length));
  const decode = await decoderOf(frame);
  const { blockBytes } = sizesOf(frame);
  inHeap((heap) => {
    const plain = heap.allocate(blockBytes + KERNEL_OVERRUN);
    const restore = blockRestorer(frame, { height: 1, width: length, stride: length }, decode, heap);
    for (let start = 0; start < length; start += blockBytes) {
      restore(start, plain);
      target.set(heap.u8.subarray(plain, plain + Math.min(blockBytes, length - start)), start);
    }
  });
}

function sizesOf(frame: Uint8Array): { size: number; blockBytes: number } {
  const size = readInt32(frame, PLAIN_SIZE_AT);
  const blockBytes = Math.min(size, readInt32(frame, BLOCK_SIZE_AT));
  if (blockBytes > MAX_BLOCK_BYTES) throw tooLarge("a Blosc block", MAX_BLOCK_BYTES, "bytes");
  return { size, blockBytes };
}

/** Returns what decodes and unshuffles the block at `start` of the contents, to the address `plain`. */
function blockRestorer(frame: Uint8Array, { height, width, stride }: Corner, decode: Decode, heap: Heap) {
  const [flags, valueBytes] = [frame[FLAGS_AT], frame[TYPE_SIZE_AT]];
  const { size, blockBytes } = sizesOf(frame);
  const planes = heap.allocate(blockBytes);
  return (start: number, plain: number): void => {
    const count = Math.min(blockBytes, size - start);
    const numValues = Math.floor(count / valueBytes);
    const hasBitPlanes = (flags & BIT_SHUFFLED) !== 0 && numValues % 8 === 0;
    const hasBytePlanes = valueBytes > 1 && (hasBitPlanes || (flags & BYTE_SHUFFLED) !== 0);
    const to = hasBitPlanes || hasBytePlanes ? planes : plain;
    decodeBlock(frame, start / blockBytes, decode, heap.u8.subarray(to, to + count));
    if (hasBytePlanes) {
      if (hasBitPlanes) unshuffleBits(heap, planes, plain, numValues, valueBytes);
      unshuffleBytes(heap.u8.subarray(planes, planes + count), heap.u8.subarray(plain), valueBytes);
    } else if (hasBitPlanes) {
      for (let row = Math.floor(start / stride); row < height && row * stride < start + count; row++) {
        const first = row * stride - start;
        instantiate(heap).unshuffle(planes, count, plain, Math.max(0, first), Math.min(count, first + width));
      }
    }
  };
}

function decodeBlock(frame: Uint8Array, block: number, decode: Decode, target: Uint8Array): void {
  const valueBytes = frame[TYPE_SIZE_AT];
  const isSplit =
    !(frame[FLAGS_AT] & NOT_SPLIT) &&
    target.length === readInt32(frame, BLOCK_SIZE_AT) &&
    valueBytes <= MAX_SPLIT_VALUE_WIDTH &&
    target.length >= MIN_SPLIT_VALUES * valueBytes;
  const streamBytes = isSplit ? target.length / valueBytes : target.length;
  if (!Number.isInteger(streamBytes)) throw damaged("Blosc", "a block does not hold whole values");
  let at = readInt32(frame, HEADER_BYTES + 4 * block);
  for (let start = 0; start < target.length; start += streamBytes) {
    const end = at + 4 + readInt32(frame, at);
    if (at < HEADER_BYTES || end <= at + 4 || end > frame.length)
      throw damaged("Blosc", "a block lies outside its frame");
    const stored = frame.subarray(at + 4, end);
    if (stored.length === streamBytes) target.set(stored, start);
    else decode(stored, target.subarray(start, start + streamBytes));
    at = end;
  }
}
