export const BASES = "ACGT";
/** The code of anything that is not A, C, G or T. */
export const UNKNOWN = 4;

/** From a letter's byte to its index in {@link BASES}. */
export const BASE_CODES = /* @__PURE__ */ Uint8Array.from({ length: 256 }, (_, byte) => {
  const code = BASES.indexOf(String.fromCharCode(byte));
  return code < 0 ? UNKNOWN : code;
});

export const bytesOf = (sequence: string): Uint8Array => new TextEncoder().encode(sequence);

/** Up to this, a loop beats the cost of calling the decoder. */
const SHORT_TEXT = 8;
const decoder = /* @__PURE__ */ new TextDecoder();

export function textOf(bytes: Uint8Array, start = 0, end = bytes.length): string {
  if (end - start > SHORT_TEXT) return decoder.decode(bytes.subarray(start, end));
  let text = "";
  for (let i = start; i < end; i++) text += String.fromCharCode(bytes[i]);
  return text;
}

const COMPLEMENTS = /* @__PURE__ */ Uint8Array.from(BASE_CODES, (code) => "TGCAN".charCodeAt(code));

export function reverseComplementBytes(bases: Uint8Array): Uint8Array {
  const reversed = new Uint8Array(bases.length);
  for (let i = 0; i < bases.length; i++) reversed[i] = COMPLEMENTS[bases[bases.length - 1 - i]];
  return reversed;
}
