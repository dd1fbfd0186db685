import { TAKES_REFERENCE } from "../cigar.ts";

export const MAGIC = "BAM\x01";
/** The letter of each four-bit code. */
export const BASES = "=ACMGRSVTWYHKDBN";

/** Offsets in a record, which starts with the size of the rest. */
export const CONTIG = 4;
export const START = 8;
export const NAME_BYTES = 12;
export const MAPQ = 13;
export const BIN = 14;
export const CIGAR_WORDS = 16;
export const FLAGS = 18;
export const LENGTH = 20;
export const MATE_CONTIG = 24;
export const MATE_START = 28;
export const TEMPLATE_LENGTH = 32;
export const NAME = 36;

/** A CIGAR with more words goes in the tag CG, and its place holds a clip of the whole read and a skip of its span. */
export const MAX_CIGAR_WORDS = 0xffff;

/** A tag's two letters as a 16-bit number. */
export const tagCode = (name: string): number => name.charCodeAt(0) | (name.charCodeAt(1) << 8);

/** The finest bins of the index, and its windows, are 2 to this power wide. */
export const WINDOW_BITS = 14;

/** The smallest bin that holds a span. Each level of bins is eight times as wide as the one below. */
export function binOf(start: number, end: number): number {
  const last = Math.max(start, end - 1);
  for (let bits = WINDOW_BITS, firstBin = 4681; firstBin > 0; bits += 3, firstBin >>= 3) {
    if (start >> bits === last >> bits) return firstBin + (start >> bits);
  }
  return 0;
}

/** How many reference bases the record at `at` spans. */
export function spanOf(view: DataView, at: number): number {
  const cigar = at + NAME + view.getUint8(at + NAME_BYTES);
  let span = 0;
  for (let n = view.getUint16(at + CIGAR_WORDS, true) - 1; n >= 0; n--) {
    const word = view.getUint32(cigar + 4 * n, true);
    span += ((TAKES_REFERENCE >> (word & 15)) & 1) * (word >>> 4);
  }
  return span;
}
