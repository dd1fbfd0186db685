import { Heap } from "@haplokit/core/internal";

export const COMPRESSOR = { id: "blosc", cname: "zstd", clevel: 7, shuffle: 0, blocksize: 0 } as const;
export const BIT_SHUFFLING_COMPRESSOR = { ...COMPRESSOR, shuffle: 2 } as const;

/** The kernel may write this far past a block. */
export const KERNEL_OVERRUN = 64;

/** Loaded on demand: it is large, and only writing needs it. */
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
