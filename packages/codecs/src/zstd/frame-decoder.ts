import { tooLarge } from "@haplokit/core/internal";
import { damaged } from "../faults.ts";

/** What fits in the decoder's memory. */
const MAX_BYTES = 2_000_000_000;

/** Fills `target` with the contents of one frame, which must be of exactly that size. */
export type ZstdFrameDecoder = (frame: Uint8Array, target: Uint8Array) => void;

/** For formats that hold many small zstd frames of known size, such as Blosc. A call allocates nothing in JavaScript. */
export async function createZstdFrameDecoder(): Promise<ZstdFrameDecoder> {
  const zstd = await (await import("./libzstd.ts")).instantiateLibzstd();
  return (frame, target) => {
    const bytes = frame.length + target.length;
    const input = bytes > MAX_BYTES ? 0 : zstd.malloc(bytes) >>> 0;
    if (input === 0) throw tooLarge("a zstd frame with its contents", MAX_BYTES, "bytes");
    try {
      const output = input + frame.length;
      new Uint8Array(zstd.memory.buffer).set(frame, input);
      if (zstd.ZSTD_decompress(output, target.length, input, frame.length) !== target.length) {
        throw damaged("zstd", "a frame cannot be decoded");
      }
      target.set(new Uint8Array(zstd.memory.buffer, output, target.length));
    } finally {
      zstd.free(input);
    }
  };
}
