// Blosc sorts a block's bytes or bits into planes, which compress better.
import { Heap } from "@haplokit/core/internal";
import { instantiate } from "../generated/bit-shuffle.ts";

/** The kernel may write this far past a block. */
export const KERNEL_OVERRUN = 64;

let shared: Heap | undefined;

/** Lends working memory. What `work` allocates is released afterwards. */
export function inHeap<Result>(work: (heap: Heap) => Result): Result {
  shared ??= new Heap();
  const mark = shared.allocate(0);
  try {
    return work(shared);
  } finally {
    shared.release(mark);
  }
}

/** Blosc leaves a block alone unless its length is a multiple of 8. */
export function shuffleBits(bytes: Uint8Array, blockBytes: number): Uint8Array {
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

/** Turns the eight planes of each byte of the values into one, in place. */
export function unshuffleBits(
  heap: Heap,
  planes: number,
  scratch: number,
  numValues: number,
  valueBytes: number,
): void {
  for (let at = planes; at < planes + numValues * valueBytes; at += numValues) {
    instantiate(heap).unshuffle(at, numValues, scratch, 0, numValues);
    heap.u8.copyWithin(at, scratch, scratch + numValues);
  }
}

/** Bytes after the last whole value are not shuffled. */
export function unshuffleBytes(planes: Uint8Array, target: Uint8Array, valueBytes: number): void {
  const end = planes.length - (planes.length % valueBytes);
  for (let byte = 0, from = 0; byte < valueBytes; byte++) {
    for (let to = byte; to < end; to += valueBytes) target[to] = planes[from++];
  }
  target.set(planes.subarray(end), end);
}
