// numcodecs' Blosc ignores its own errors, and gives whatever was in its memory for a damaged frame. It is also three
// times slower than Python's. So frames are taken apart here, for libzstd and a kernel, in memory that is reused.
import { HaplokitError } from "@haplokit/core";
import type { Heap } from "@haplokit/core/internal";
import { instantiate } from "../generated/bit-shuffle.ts";
import { createZstdFrameDecoder, type ZstdFrameDecoder } from "../zstd/frame-decoder.ts";
import {
  BIT_SHUFFLED,
  BLOCK_SIZE_AT,
  BYTE_SHUFFLED,
  FLAGS_AT,
  HEADER_BYTES,
  int32At,
  NOT_COMPRESSED,
  NOT_SPLIT,
  PLAIN_SIZE_AT,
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

const FORMAT_VERSION = 2;
const CODEC_SHIFT = 5;
const CODECS = ["blosclz", "lz4", "snappy", "zlib", "zstd"];
/** A block is split into a stream for each byte of its values, if it has this many and they are no wider than that. */
const [MIN_SPLIT_VALUES, MAX_SPLIT_VALUE_WIDTH] = [128, 16];

type Decode = ZstdFrameDecoder;
let zstd: Promise<Decode> | undefined;

async function decoderOf(frame: Uint8Array): Promise<Decode> {
  const codec = CODECS[frame[FLAGS_AT] >> CODEC_SHIFT];
  if (!codec || frame[VERSION_AT] !== FORMAT_VERSION || frame[TYPE_SIZE_AT] === 0)
    throw new RangeError("the frame's header is garbled");
  if (codec === "lz4") return decodeLz4;
  if (codec !== "zstd") throw unsupportedCompressor(`Blosc's ${codec}`);
  zstd ??= createZstdFrameDecoder();
  return zstd;
}

export const unsupportedCompressor = (compressor: string): HaplokitError =>
  new HaplokitError("HAPLOKIT_COMPRESSION_UNSUPPORTED", `${compressor} cannot be read`, {
    hint: "Store the array with zstd or lz4, in Blosc or not, or with gzip or zlib.",
  });

/**
 * Lends `use` the contents of a frame whose header has been checked. They last only for the call, and with `corner`
 * only its bytes are sure to be right.
 */
export async function withContents<Result>(
  frame: Uint8Array,
  use: (bytes: Uint8Array) => Result,
  corner?: Corner,
): Promise<Result> {
  if (frame[FLAGS_AT] & NOT_COMPRESSED) return use(new Uint8Array(storedContents(frame)));
  const decode = await decoderOf(frame);
  const { size, blockBytes } = sizesOf(frame);
  const wanted = corner ?? { height: 1, width: size, stride: size };
  return inHeap((heap) => {
    const plain = heap.allocate(size + KERNEL_OVERRUN);
    const restore = blockRestorer(frame, wanted, decode, heap);
    for (let start = 0; start < wanted.height * wanted.stride; start += blockBytes) restore(start, plain + start);
    return use(heap.u8.subarray(plain, plain + size));
  });
}

export const decompress = (frame: Uint8Array): Promise<Uint8Array> => withContents(frame, (bytes) => bytes.slice());

/** Fills `target` with the start of the contents, which must be no shorter. It works in the memory of two blocks. */
export async function decompressInto(frame: Uint8Array, target: Uint8Array): Promise<void> {
  const { length } = target;
  if (frame[FLAGS_AT] & NOT_COMPRESSED) return target.set(storedContents(frame).subarray(0, length));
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
  const size = int32At(frame, PLAIN_SIZE_AT);
  return { size, blockBytes: Math.min(size, int32At(frame, BLOCK_SIZE_AT)) };
}

function storedContents(frame: Uint8Array): Uint8Array {
  if (frame.length === HEADER_BYTES + int32At(frame, PLAIN_SIZE_AT)) return frame.subarray(HEADER_BYTES);
  throw new RangeError("the frame holds another count of bytes than it claims");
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
    target.length === int32At(frame, BLOCK_SIZE_AT) &&
    valueBytes <= MAX_SPLIT_VALUE_WIDTH &&
    target.length >= MIN_SPLIT_VALUES * valueBytes;
  const streamBytes = isSplit ? target.length / valueBytes : target.length;
  if (!Number.isInteger(streamBytes)) throw new RangeError("the block does not hold whole values");
  let at = int32At(frame, HEADER_BYTES + 4 * block);
  for (let start = 0; start < target.length; start += streamBytes) {
    const end = at + 4 + int32At(frame, at);
    if (end <= at + 4 || end > frame.length) throw new RangeError("the block lies outside its frame");
    const stored = frame.subarray(at + 4, end);
    if (stored.length === streamBytes) target.set(stored, start);
    else decode(stored, target.subarray(start, start + streamBytes));
    at = end;
  }
}
