import { type GivenDetails, HaplokitError, tooLarge } from "../errors.ts";
import type { ByteReader } from "./byte-reader.ts";

/** The longest typed array in Node 20, less the spare byte below. */
export const MAX_ARRAY_BYTES = 2 ** 32 - 1;
const FIRST_CAPACITY = 1 << 16;

/** All that is left in `reader`. Memory for more than `expectedBytes` is taken only as the bytes come. */
export async function readAll(
  reader: ByteReader,
  { maxBytes, expectedBytes = FIRST_CAPACITY }: { maxBytes: number; expectedBytes?: number },
  details: GivenDetails = {},
): Promise<Uint8Array<ArrayBuffer>> {
  // One spare byte lets the read that finds the end happen without growing.
  let buffer = allocate(Math.min(expectedBytes, maxBytes) + 1, details.file);
  let length = 0;
  for (;;) {
    const count = await reader.read(buffer.subarray(length));
    if (count === 0) return buffer.subarray(0, length);
    length += count;
    if (length > maxBytes) throw tooLarge("the data", maxBytes, "bytes", details);
    if (length < buffer.length) continue;
    const larger = allocate(Math.min(2 * length + FIRST_CAPACITY, maxBytes + 1), details.file);
    larger.set(buffer);
    buffer = larger;
  }
}

function allocate(bytes: number, file?: string): Uint8Array<ArrayBuffer> {
  try {
    return new Uint8Array(bytes);
  } catch (cause) {
    throw new HaplokitError("HAPLOKIT_OUT_OF_MEMORY", `cannot get ${bytes} bytes of memory to read it`, {
      file,
      cause,
    });
  }
}
