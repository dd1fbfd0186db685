import { Heap } from "@haplokit/core/internal/kernel";
import { Checksums } from "./checksums.ts";

export interface Workspace {
  heap: Heap;
  checksums: Checksums;
}

/** A heap never shrinks, so one that grew past this is left to the garbage collector. */
export const MAX_RETAINED_BYTES = 1 << 26;

let shared: Workspace | undefined;

/** Lends the working memory that the encoders of a thread share. What `work` allocates is released afterwards. */
export function inWorkspace(work: (workspace: Workspace) => void): void {
  if (!shared) {
    const heap = new Heap();
    shared = { heap, checksums: new Checksums(heap) };
  }
  const { heap } = shared;
  const mark = heap.allocate(0);
  try {
    work(shared);
  } finally {
    heap.release(mark);
    if (heap.u8.length > MAX_RETAINED_BYTES) shared = undefined;
  }
}

const CRC_PIECE_BYTES = 1 << 18;

/** The signed CRC-32 of bytes that lie outside any heap. */
export function crc32(bytes: Uint8Array): number {
  let crc = 0;
  for (let at = 0; at < bytes.length; at += CRC_PIECE_BYTES) {
    inWorkspace(({ heap, checksums }) => {
      const piece = bytes.subarray(at, at + CRC_PIECE_BYTES);
      const start = heap.store(piece);
      crc = checksums.crc32(heap.u8.subarray(start, start + piece.length), crc);
    });
  }
  return crc;
}
