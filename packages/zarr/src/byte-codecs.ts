// The codecs that turn bytes into bytes: compressors, filters and checksums.
import { decompress, decompressBlosc } from "@haplokit/codecs";
import { decodeLz4, unshuffleBytes } from "@haplokit/codecs/internal/blosc";
import { readAll, viewOf } from "@haplokit/core/internal/bytes";
import { toSource } from "@haplokit/io/internal/files";
import type { Document } from "./documents.ts";
import { checkLimit } from "./limits.ts";
import { numberTypeOf, swapBytes, valuesOf } from "./values.ts";

interface Context {
  configuration: Document;
  dtype: string;
  maxBytes: number;
}

/** It may not change the bytes that it is given, which can be a store's own. */
type Decode = (bytes: Uint8Array, context: Context) => Uint8Array | Promise<Uint8Array>;

export const BYTE_CODECS = new Map<string, Decode>([
  ["blosc", (bytes, { maxBytes }) => decompressBlosc(bytes, { maxBytes })],
  ["gzip", (bytes, { maxBytes }) => decompress(bytes, { maxBytes })],
  ["zstd", (bytes, { maxBytes }) => decompress(bytes, { maxBytes })],
  ["zlib", inflate],
  ["lz4", decodeSizedLz4],
  ["crc32c", withoutChecksum],
  ["shuffle", unshuffle],
  ["delta", (bytes, { dtype }) => undoDelta(new Uint8Array(bytes), dtype)],
  // Rounding cannot be undone.
  ["bitround", (bytes) => bytes],
]);

async function inflate(bytes: Uint8Array, { maxBytes }: Context): Promise<Uint8Array> {
  const reader = await toSource(
    new Blob([bytes as BlobPart]).stream().pipeThrough(new DecompressionStream("deflate")),
  ).open();
  return readAll(reader, { maxBytes }).finally(() => reader.close());
}

function decodeSizedLz4(bytes: Uint8Array, { maxBytes }: Context): Uint8Array {
  const size = viewOf(bytes).getUint32(0, true);
  checkLimit("a chunk", size, maxBytes, "bytes");
  const plain = new Uint8Array(size);
  decodeLz4(bytes.subarray(4), plain);
  return plain;
}

function unshuffle(bytes: Uint8Array, { configuration: { elementsize = 4 } }: Context): Uint8Array {
  const plain = new Uint8Array(bytes.length);
  unshuffleBytes(bytes, plain, Math.max(1, Math.min(Math.floor(Number(elementsize)), bytes.length + 1)) || 1);
  return plain;
}

/** In place. The sums wrap in the array's own type, as the differences did. */
export function undoDelta(bytes: Uint8Array, dtype: string): Uint8Array {
  const values = valuesOf(bytes, dtype, bytes.length / (numberTypeOf(dtype)?.BYTES_PER_ELEMENT ?? 1)) as Int32Array;
  for (let i = 1; i < values.length; i++) values[i] += values[i - 1];
  swapBytes(bytes, dtype);
  return bytes;
}

const CASTAGNOLI = 0x82f63b78;
const CRC_OF_BYTE = /* @__PURE__ */ Int32Array.from({ length: 256 }, (_, crc) => {
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? CASTAGNOLI : 0);
  return crc;
});

function withoutChecksum(bytes: Uint8Array): Uint8Array {
  const end = bytes.length - 4;
  let crc = -1;
  for (let at = 0; at < end; at++) crc = (crc >>> 8) ^ CRC_OF_BYTE[(crc ^ bytes[at]) & 255];
  if (~crc !== viewOf(bytes).getInt32(end, true)) throw new RangeError("the checksum does not match");
  return bytes.subarray(0, end);
}
