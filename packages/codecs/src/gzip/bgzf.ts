// BGZF is gzip in members of at most 64 KiB, each with its size in its header, so that an index can point into it.
import type { Encode } from "../codec.ts";
import { appendBody } from "./encode.ts";

/** Leaves room for the framing even where the data does not compress. */
const BLOCK_BYTES = 0xff00;
/** The last two bytes take the member's size. */
const HEADER = Uint8Array.of(0x1f, 0x8b, 8, 4, 0, 0, 0, 0, 0, 0xff, 6, 0, 0x42, 0x43, 2, 0, 0, 0);
/** Readers compare the end of a file with these very bytes. */
const EMPTY_BODY = Uint8Array.of(3, 0, 0, 0, 0, 0, 0, 0, 0, 0);

export const encode: Encode = (bytes, level, out) => {
  for (let from = 0; from === 0 || from < bytes.length; from += BLOCK_BYTES) {
    const start = out.length;
    out.bytes(HEADER);
    if (bytes.length === 0) out.bytes(EMPTY_BODY);
    else appendBody(bytes.subarray(from, from + BLOCK_BYTES), level, out);
    new DataView(out.buffer.buffer).setUint16(start + HEADER.length - 2, out.length - start - 1, true);
  }
};
