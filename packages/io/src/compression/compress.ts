import { ByteBuilder } from "../byte-builder.ts";
import type { Sink } from "../sink.ts";
import { type Compression, loadCodec } from "./formats.ts";

/**
 * Compresses `bytes` into one whole member, which is valid until the next call.
 * Members may be joined in one file, so threads can each compress their own part.
 */
export type Compressor = (bytes: Uint8Array) => Promise<Uint8Array>;

export async function createCompressor(compression: Compression, level = 6): Promise<Compressor> {
  return (await loadCodec(compression)).createEncoder(level);
}

const MEMBER_BYTES = 1 << 20;

/** Compresses on the way to `sink`. Closing it writes the last member and closes `sink`. */
export async function compressingSink(sink: Sink, compression: Compression, level?: number): Promise<Sink> {
  const compress = await createCompressor(compression, level);
  const pending = new ByteBuilder();
  let members = 0;
  const flush = async () => {
    await sink.write(await compress(pending.view()));
    pending.clear();
    members++;
  };
  return {
    async write(bytes) {
      for (let start = 0; start < bytes.length; ) {
        const end = Math.min(bytes.length, start + MEMBER_BYTES - pending.length);
        pending.bytes(bytes, start, end);
        start = end;
        if (pending.length === MEMBER_BYTES) await flush();
      }
    },
    async close() {
      // A file of no members at all is not valid.
      if (pending.length > 0 || members === 0) await flush();
      await sink.close();
    },
  };
}
