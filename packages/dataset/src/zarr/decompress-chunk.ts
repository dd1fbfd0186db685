// zarrita's codecs take whatever memory a chunk asks for, so it is given chunks that were decompressed here.

import { decodeLz4, decompress, int32At, PLAIN_SIZE_AT, unsupportedCompressor } from "@haplokit/codecs/internal/blosc";
import { quote } from "@haplokit/core/internal";
import { readBytes } from "@haplokit/io";
import { ByteBuilder } from "@haplokit/io/internal";
import { checkLimit } from "../limits.ts";

const checkSize = (bytes: number, maxBytes: number) => checkLimit("a chunk", bytes, maxBytes, "bytes");

/** `compressor` is the id of one of numcodecs', or null. The result starts its buffer, as zarrita assumes. */
export async function decompressChunk(
  stored: Uint8Array,
  compressor: string | null,
  maxBytes: number,
): Promise<Uint8Array> {
  switch (compressor) {
    case null:
      return new Uint8Array(stored);
    case "blosc":
      checkSize(int32At(stored, PLAIN_SIZE_AT), maxBytes);
      return decompress(stored);
    case "gzip":
    case "zstd":
      return (await readBytes(stored, { maxBytes })).slice();
    case "zlib":
      return inflate(stored, maxBytes);
    case "lz4": {
      const size = int32At(stored, 0) >>> 0;
      checkSize(size, maxBytes);
      const plain = new Uint8Array(size);
      decodeLz4(stored.subarray(4), plain);
      return plain;
    }
    default:
      throw unsupportedCompressor(`the compressor ${quote(compressor)}`);
  }
}

async function inflate(stored: Uint8Array, maxBytes: number): Promise<Uint8Array> {
  const reader = new Blob([stored as BlobPart]).stream().pipeThrough(new DecompressionStream("deflate")).getReader();
  const plain = new ByteBuilder();
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    plain.bytes(piece.value);
    if (plain.length > maxBytes) await reader.cancel();
    checkSize(plain.length, maxBytes);
  }
  return plain.view().slice();
}
