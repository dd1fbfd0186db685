import { HaplokitError, isHaplokitError } from "@haplokit/core";
import { type ByteReader, chunkReader } from "../byte-reader.ts";
import { streamChunks } from "../source.ts";

export async function decompress(stored: ByteReader): Promise<ByteReader> {
  const compressed = new ReadableStream<BufferSource>({
    async pull(controller) {
      const buffer = new Uint8Array(1 << 18);
      const count = await stored.read(buffer);
      if (count === 0) controller.close();
      else controller.enqueue(buffer.subarray(0, count));
    },
  });
  const plain = chunkReader(streamChunks(compressed.pipeThrough(new DecompressionStream("gzip"))));
  return {
    read: (target) =>
      plain.read(target).catch((cause) => {
        if (isHaplokitError(cause)) throw cause;
        throw new HaplokitError("HAPLOKIT_COMPRESSION_DAMAGED", "the gzip data is damaged or cut short", { cause });
      }),
    close: () => plain.close().then(() => stored.close()),
  };
}

export async function createEncoder(): Promise<(bytes: Uint8Array) => Promise<Uint8Array>> {
  return async (bytes) => {
    const compressed = new Blob([bytes.slice()]).stream().pipeThrough(new CompressionStream("gzip"));
    return new Uint8Array(await new Response(compressed).arrayBuffer());
  };
}
