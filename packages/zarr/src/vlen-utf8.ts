// Zarr's codec for text: the count of items, then each item's length and UTF-8 bytes.
import { ByteBuilder, viewOf } from "@haplokit/core/internal/bytes";
import { checkLimit, MAX_CHUNK_BYTES } from "./limits.ts";

export function encodeTexts(texts: readonly string[]): Uint8Array {
  const bytes = new ByteBuilder();
  const setUint32 = (at: number, value: number) => bytes.buffer.set([value, value >> 8, value >> 16, value >> 24], at);
  bytes.length = 4;
  setUint32(0, texts.length);
  for (const text of texts) {
    bytes.reserve(4);
    bytes.length += 4;
    const start = bytes.length;
    if (text) bytes.text(text);
    setUint32(start - 4, bytes.length - start);
    checkLimit("a chunk of text", bytes.length, MAX_CHUNK_BYTES, "bytes");
  }
  return bytes.view();
}

const decoder = /* @__PURE__ */ new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** Refuses text that is cut or garbled, which would otherwise be read as other text. */
export function decodeTexts(bytes: Uint8Array, count: number): string[] {
  const view = viewOf(bytes);
  if (view.getUint32(0, true) !== count) throw new RangeError("the chunk has another count of items");
  const texts: string[] = [];
  let at = 4;
  while (texts.length < count) {
    const start = at + 4;
    at = start + view.getUint32(at, true);
    texts.push(at === start ? "" : decoder.decode(bytes.subarray(start, at)));
  }
  if (at !== bytes.length) throw new RangeError("the items do not end with the chunk");
  return texts;
}
