// numcodecs reads every frame, but allocates each chunk whole, padding and all, and unshuffles it bit by bit: three
// times slower than Python. So the frames that sc2ts writes go to libzstd and a kernel, in memory that is reused.
import type { Heap } from "@haplokit/core/internal";
import { createZstdFrameDecoder, type ZstdFrameDecoder } from "@haplokit/io/internal";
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
} from "@haplokit/io/internal/blosc";
import { instantiate } from "../generated/bit-shuffle.ts";
import { inHeap, KERNEL_OVERRUN, numcodecsBlosc } from "./frame.ts";

/** The first `width` bytes of each of the first `height` rows, which are `stride` bytes apart. */
export interface Corner {
  height: number;
  width: number;
  stride: number;
}

const FORMAT_VERSION = 2;
const [CODEC_SHIFT, ZSTD] = [5, 4];

let zstd: Promise<ZstdFrameDecoder> | undefined;

/** Whether each block is one zstd frame, shuffled by the bits of single bytes or not at all. */
function isUsual(frame: Uint8Array): boolean {
  const flags = frame[FLAGS_AT];
  const isZstd = frame[VERSION_AT] === FORMAT_VERSION && flags >> CODEC_SHIFT === ZSTD;
  return isZstd && (frame[TYPE_SIZE_AT] === 1 || (flags & (NOT_SPLIT | BYTE_SHUFFLED | BIT_SHUFFLED)) === NOT_SPLIT);
}

/**
 * Lends `use` the contents of a frame whose header has been checked. They last only for the call, and with `corner`
 * only its bytes are sure to be right.
 */
export async function withContents<Result>(
  frame: Uint8Array,
  use: (bytes: Uint8Array) => Result,
  corner?: Corner,
): Promise<Result> {
  const size = int32At(frame, PLAIN_SIZE_AT);
  const wanted = corner ?? { height: 1, width: size, stride: size };
  const isStored = (frame[FLAGS_AT] & NOT_COMPRESSED) !== 0;
  if (isStored || !isUsual(frame)) {
    const plain = isStored
      ? new Uint8Array(frame.subarray(HEADER_BYTES))
      : await (await numcodecsBlosc()).decode(frame);
    if (plain.length !== size) throw new RangeError("the frame holds another count of bytes than it claims");
    return use(plain);
  }
  zstd ??= createZstdFrameDecoder();
  const decode = await zstd;
  return inHeap((heap) => use(decodeBlocks(frame, wanted, decode, heap)));
}

export const decompress = (frame: Uint8Array): Promise<Uint8Array> => withContents(frame, (bytes) => bytes.slice());

function decodeBlocks(frame: Uint8Array, corner: Corner, decode: ZstdFrameDecoder, heap: Heap): Uint8Array {
  const { height, width, stride } = corner;
  const size = int32At(frame, PLAIN_SIZE_AT);
  const blockBytes = Math.min(size, int32At(frame, BLOCK_SIZE_AT));
  const plain = heap.allocate(size + KERNEL_OVERRUN);
  const planes = heap.allocate(blockBytes);
  for (let start = 0; start < height * stride; start += blockBytes) {
    const count = Math.min(blockBytes, size - start);
    const isShuffled = (frame[FLAGS_AT] & BIT_SHUFFLED) !== 0 && count % 8 === 0;
    const to = isShuffled ? planes : plain + start;
    const at = int32At(frame, HEADER_BYTES + (4 * start) / blockBytes);
    const stored = frame.subarray(at + 4, at + 4 + int32At(frame, at));
    if (stored.length === count) heap.u8.set(stored, to);
    else decode(stored, heap.u8.subarray(to, to + count));
    if (!isShuffled) continue;
    for (let row = Math.floor(start / stride); row < height && row * stride < start + count; row++) {
      const first = row * stride - start;
      instantiate(heap).unshuffle(planes, count, plain + start, Math.max(0, first), Math.min(count, first + width));
    }
  }
  return heap.u8.subarray(plain, plain + size);
}
