// A Blosc frame is a header, the offset of each block, and the blocks, each shuffled and compressed by itself.
import { Heap } from "@haplokit/core/internal";

export const COMPRESSOR = { id: "blosc", cname: "zstd", clevel: 7, shuffle: 0, blocksize: 0 } as const;
export const BIT_SHUFFLING_COMPRESSOR = { ...COMPRESSOR, shuffle: 2 } as const;

export const HEADER_BYTES = 16;
export const [VERSION_AT, FLAGS_AT, TYPE_SIZE_AT, PLAIN_SIZE_AT, BLOCK_SIZE_AT, STORED_SIZE_AT] = [0, 2, 3, 4, 8, 12];
export const [BYTE_SHUFFLED, NOT_COMPRESSED, BIT_SHUFFLED, NOT_SPLIT] = [1, 2, 4, 16];
/** The kernel may write this far past a block. */
export const KERNEL_OVERRUN = 64;

export const int32At = (frame: Uint8Array, at: number): number =>
  new DataView(frame.buffer, frame.byteOffset, frame.length).getInt32(at, true);

/** Whether the header agrees with the frame's length, and with the size of its contents where that is known. */
export function isWholeFrame(frame: Uint8Array, plainBytes?: number): boolean {
  if (frame.length < HEADER_BYTES) return false;
  const [plain, block, stored] = [PLAIN_SIZE_AT, BLOCK_SIZE_AT, STORED_SIZE_AT].map((at) => int32At(frame, at));
  return stored === frame.length && block > 0 && plain >= 0 && plain === (plainBytes ?? plain);
}

/** Loaded on demand: it is large, and reading seldom needs it. */
export async function numcodecsBlosc(blocksize = 0) {
  return (await import("numcodecs/blosc")).default.fromConfig({ ...COMPRESSOR, blocksize });
}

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
