import { Heap } from "@haplokit/core/internal/kernel";
import { Checksums, int32Bytes } from "../checksums.ts";
import type { Encode } from "../codec.ts";
import { instantiate } from "../generated/deflate.ts";
import { MAX_RETAINED_BYTES } from "../workspace.ts";

/** No name and no time, so that the same data gives the same file. */
const HEADER = Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0xff);

function createDeflater() {
  const heap = new Heap();
  const kernel = instantiate(heap);
  heap.allocate(kernel.reservedBytes());
  kernel.prepare();
  return { heap, kernel, block: heap.allocate(kernel.blockBytes()), checksums: new Checksums(heap) };
}

let shared: ReturnType<typeof createDeflater> | undefined;

export const encode: Encode = (bytes, level, out) => {
  out.bytes(HEADER);
  appendBody(bytes, level, out);
};

/** Appends all of a member that follows its header. */
export const appendBody: Encode = (bytes, level, out) => {
  shared ??= createDeflater();
  const { heap, kernel, block, checksums } = shared;
  const start = heap.store(bytes);
  heap.release(start);
  if (heap.u8.length > MAX_RETAINED_BYTES) shared = undefined;

  const crc = checksums.crc32(heap.u8.subarray(start, start + bytes.length));
  kernel.begin(start, start + bytes.length, level);
  do out.bytes(heap.u8, block, block + kernel.deflateBlock(block));
  while (!kernel.isFinished());
  out.bytes(int32Bytes(crc));
  out.bytes(int32Bytes(bytes.length));
};
