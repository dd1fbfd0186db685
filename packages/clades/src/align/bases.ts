import { HaplokitError } from "@haplokit/core";
import { option, quote, tooLarge, wording } from "@haplokit/core/internal";
import { viewOf } from "@haplokit/core/internal/bytes";
import { BASE_BITS, BASE_INDEX, UNKNOWN_BASE } from "../letters.ts";
import { MAX_BASES } from "../limits.ts";
import { codesOf, Sequence } from "../sequence.ts";

const [IGNORED, NO_CODE] = [0, 1];
const LETTER_OF_BITS = "-ACMGRSVTWYHKDBN";

/** By a byte, its IUPAC code of DNA in upper case. */
const CODES = /* @__PURE__ */ Uint8Array.from({ length: 256 }, (_, byte) => {
  const letter = String.fromCharCode(byte).toUpperCase();
  if (byte > 127 || !/[A-Z*]/.test(letter)) return IGNORED;
  return BASE_BITS[byte] === 0 || letter === "U" ? NO_CODE : letter.charCodeAt(0);
});

/** A genome's letters without gaps, digits and spaces, and how many of them are A, C, G or T. */
export function basesOf(text: string, replaceUnknown: boolean): { bases: Sequence; known: number } {
  if (text.length > MAX_BASES) throw tooLarge("the sequence", MAX_BASES, "bases");
  // A letter of another alphabet stands where a base should, so it must not be passed over as a space is.
  let codes = codesOf(text.toUpperCase());
  if (codes.length > text.length) codes = codesOf(text.replace(/(?![A-Za-z])\p{L}/gu, "X").toUpperCase());
  const words = viewOf(codes);
  let length = 0;
  let known = 0;
  for (let at = 0; at < codes.length; ) {
    const end = endOfPlainBases(words, at);
    if (end > at && length < at) codes.copyWithin(length, at, end);
    length += end - at;
    known += end - at;
    at = end + 1;
    const code = CODES[codes[end]] ?? IGNORED;
    if (code === IGNORED) continue;
    if (code === NO_CODE && !replaceUnknown) throw unknownLetter(text, length);
    codes[length++] = code === NO_CODE ? UNKNOWN_BASE : code;
    if (BASE_INDEX[code] >= 0) known++;
  }
  return { bases: new Sequence(codes.subarray(0, length)), known };
}

/** 1 for two bytes that are each A, C, G or T. */
const PLAIN_PAIRS = /* @__PURE__ */ (() => {
  const pairs = new Uint8Array(1 << 16);
  for (const first of codesOf("ACGT")) for (const second of codesOf("ACGT")) pairs[(first << 8) | second] = 1;
  return pairs;
})();

/** Passes over A, C, G and T four at a time, so up to three may be left. */
function endOfPlainBases(words: DataView, start: number): number {
  const [plain, last] = [PLAIN_PAIRS, words.byteLength - 4];
  let at = start;
  for (; at <= last; at += 4) {
    const word = words.getInt32(at, true);
    if ((plain[word & 0xffff] & plain[word >>> 16]) === 0) break;
  }
  return at;
}

function unknownLetter(text: string, position: number): HaplokitError {
  const letter = [...text.replace(/[^\p{L}*]+/gu, "")][position].toUpperCase();
  const reason = `the letter ${quote(letter)} at position ${position + 1} is not an IUPAC code of DNA`;
  const hint = letter === "U" ? "Write T for U." : wording`To read it as N, set ${option("replaceUnknown")}.`;
  return new HaplokitError("HAPLOKIT_GENOME_LETTER", reason, { hint });
}

const COMPLEMENTS = /* @__PURE__ */ BASE_BITS.map((bits) =>
  LETTER_OF_BITS.charCodeAt(((bits & 1) << 3) | ((bits & 2) << 1) | ((bits & 4) >> 1) | (bits >> 3)),
);

export function otherStrand(codes: Uint8Array): Uint8Array {
  const other = new Uint8Array(codes.length);
  for (let at = 0; at < codes.length; at++) other[codes.length - 1 - at] = COMPLEMENTS[codes[at]];
  return other;
}
