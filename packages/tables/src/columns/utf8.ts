import { tooLarge } from "@haplokit/core/internal";

/** A little under the longest string that V8 can hold. */
const MAX_TEXT_BYTES = 500_000_000;

const encoder = /* @__PURE__ */ new TextEncoder();
const decoder = /* @__PURE__ */ new TextDecoder("utf-8", { ignoreBOM: true });

export function encodeUtf8(text: string): Uint8Array {
  return encoder.encode(text);
}

export function decodeUtf8(bytes: Uint8Array, start = 0, end = bytes.length): string {
  // Most alleles are one letter, and a call to the decoder costs far more than that.
  if (end - start === 1 && bytes[start] < 0x80) return String.fromCharCode(bytes[start]);
  if (end - start > MAX_TEXT_BYTES) throw tooLarge("a text in the tables", MAX_TEXT_BYTES, "bytes");
  return decoder.decode(bytes.subarray(start, end));
}
