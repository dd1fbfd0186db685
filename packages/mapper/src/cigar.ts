/** The operation in the low four bits of a CIGAR word. The other bits are its length. */
export const CigarOp = {
  match: 0,
  insertion: 1,
  deletion: 2,
  skip: 3,
  softClip: 4,
  hardClip: 5,
  padding: 6,
  equal: 7,
  mismatch: 8,
} as const;

export const CIGAR_LETTERS = "MIDNSHP=X";

/** A bit for each operation that takes bases of the read, and of the reference. */
export const TAKES_QUERY = 0b110010011;
export const TAKES_REFERENCE = 0b110001101;

/** How many bases the words from `start` to `end` take of one side. */
export function basesTaken(side: number, words: Uint32Array, start: number, end: number): number {
  let bases = 0;
  for (let at = start; at < end; at++) bases += ((side >> (words[at] & 15)) & 1) * (words[at] >>> 4);
  return bases;
}

/** As SAM spells it, such as `5S95M`, or `*` for no words. */
export function formatCigar(words: ArrayLike<number>): string {
  let text = "";
  for (let at = 0; at < words.length; at++) text += (words[at] >>> 4) + CIGAR_LETTERS[words[at] & 15];
  return text || "*";
}
