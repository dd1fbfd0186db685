// Zarr's codec for text: the count of items, then each item's length and UTF-8 bytes.
import { option, wording } from "@haplokit/core/internal";
import { ByteBuilder } from "@haplokit/io/internal";
import { checkLimit, MAX_CHUNK_BYTES } from "../limits.ts";

export function encodeTexts(item: (index: number) => string, count: number): Uint8Array {
  const bytes = new ByteBuilder();
  const setUint32 = (at: number, value: number) => bytes.buffer.set([value, value >> 8, value >> 16, value >> 24], at);
  bytes.length = 4;
  setUint32(0, count);
  for (let i = 0; i < count; i++) {
    bytes.reserve(4);
    bytes.length += 4;
    const start = bytes.length;
    const text = item(i);
    if (text) bytes.text(text);
    setUint32(start - 4, bytes.length - start);
    checkLimit(
      "a chunk of text",
      bytes.length,
      MAX_CHUNK_BYTES,
      "bytes",
      wording`Lower ${option("samplesChunkSize")}.`,
    );
  }
  return bytes.view();
}

const decoder = /* @__PURE__ */ new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** Unlike zarrita's, this refuses text that is cut or garbled, where that would give other text. */
export function decodeTexts(bytes: Uint8Array, count: number): string[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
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
