import type { ByteBuilder } from "../../byte-builder.ts";

export async function encode(bytes: Uint8Array, _level: number, out: ByteBuilder): Promise<void> {
  const compressed = new Blob([bytes.slice()]).stream().pipeThrough(new CompressionStream("gzip"));
  out.bytes(new Uint8Array(await new Response(compressed).arrayBuffer()));
}
