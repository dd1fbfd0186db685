// Blosc sorts a block's bytes or bits into planes, which compress better.
import { Heap } from "@haplokit/core/internal/kernel";
import { instantiate } from "../generated/bit-shuffle.ts";
import { BIT_SHUFFLED, BYTE_SHUFFLED } from "./frame.ts";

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

/** Shuffles as a frame's `flags` say. Blosc leaves a block's bits alone unless its count of values is a multiple of 8. */
export function shuffleBlock(block: Uint8Array, flags: number, valueBytes: number): Uint8Array {
  const numValues = Math.floor(block.length / valueBytes);
  if (flags & BYTE_SHUFFLED) return shuffleBytes(block, valueBytes);
  if (!(flags & BIT_SHUFFLED) || numValues % 8 !== 0) return block;
  return inHeap((heap) => {
    const from = heap.store(shuffleBytes(block, valueBytes));
    const to = heap.allocate(block.length + KERNEL_OVERRUN);
    const end = numValues * valueBytes;
    for (let at = 0; at < end; at += numValues) instantiate(heap).shuffle(from + at, numValues, to + at);
    heap.u8.set(block.subarray(end), to + end);
    return heap.u8.slice(to, to + block.length);
  });
}

function shuffleBytes(block: Uint8Array, valueBytes: number): Uint8Array {
  if (valueBytes === 1) return block;
  const planes = new Uint8Array(block);
  const end = block.length - (block.length % valueBytes);
  for (let byte = 0, to = 0; byte < valueBytes; byte++) {
    for (let from = byte; from < end; from += valueBytes) planes[to++] = block[from];
  }
  return planes;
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
