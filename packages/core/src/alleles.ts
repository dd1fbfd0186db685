import { HaplokitError, quote } from "./errors.ts";

/** The genotype of a sample whose allele is not known. */
export const MISSING_DATA = -1;

/** The alleles of aligned genomes, in the order of their codes. `N` is {@link MISSING_DATA}. */
export const IUPAC_ALLELES = "ACGT-RYSWKMBDHV.";

/** What the samples carry at one position, whether it comes from a tree sequence or from alignments. */
export interface Variant {
  /** Counted from 0. */
  readonly position: number;
  /** A last allele of `null` stands for missing data. */
  readonly alleles: readonly (string | null)[];
  /** For each sample, an index into `alleles`, or {@link MISSING_DATA}. */
  readonly genotypes: Int8Array | Int32Array;
}

const NO_CODE = -2;
const CODES = /* @__PURE__ */ Int8Array.from({ length: 128 }, (_, char) => {
  const allele = String.fromCharCode(char);
  if (allele === "N") return MISSING_DATA;
  return IUPAC_ALLELES.includes(allele) ? IUPAC_ALLELES.indexOf(allele) : NO_CODE;
});

/** The code of each upper-case IUPAC letter or gap in `text`. */
export function encodeAlleles(text: string): Int8Array {
  const codes = new Int8Array(text.length);
  for (let i = 0; i < text.length; i++) {
    const code = CODES[text.charCodeAt(i)] ?? NO_CODE;
    if (code === NO_CODE) {
      throw new HaplokitError(
        "HAPLOKIT_BAD_ALLELE",
        `${quote(text[i])} at position ${i} is not one of ${IUPAC_ALLELES}N`,
      );
    }
    codes[i] = code;
  }
  return codes;
}

/** The character of each code, shifted by one to make room for {@link MISSING_DATA}. */
const LETTERS = /* @__PURE__ */ Uint8Array.from(`N${IUPAC_ALLELES}`, (allele) => allele.charCodeAt(0));

export function decodeAlleles(codes: ArrayLike<number>): string {
  const letters = new Uint8Array(codes.length);
  for (let i = 0; i < codes.length; i++) {
    const letter = LETTERS[codes[i] + 1];
    if (letter === undefined) {
      throw new HaplokitError(
        "HAPLOKIT_BAD_ALLELE",
        `${codes[i]} at position ${i} is not an allele code from -1 to 15`,
      );
    }
    letters[i] = letter;
  }
  return new TextDecoder().decode(letters);
}

const GAP = 4;

/** A copy of `codes` in which all but `A`, `C`, `G`, `T` and `-` are {@link MISSING_DATA}. */
export function maskAmbiguous(codes: ArrayLike<number>): Int8Array {
  const masked = new Int8Array(codes);
  for (let i = 0; i < masked.length; i++) if (masked[i] > GAP) masked[i] = MISSING_DATA;
  return masked;
}

/** A copy of `codes` in which the run of `-` at either end is {@link MISSING_DATA}: there, a gap means not sequenced. */
export function maskFlankingDeletions(codes: ArrayLike<number>): Int8Array {
  const masked = new Int8Array(codes);
  for (let i = 0; masked[i] === GAP; i++) masked[i] = MISSING_DATA;
  for (let i = masked.length - 1; masked[i] === GAP; i--) masked[i] = MISSING_DATA;
  return masked;
}

/** Each IUPAC letter stands at the index whose bits are its bases. */
const LETTER_BY_BASES = "-ACMGRSVTWYHKDBN";

/** The bases that an IUPAC letter of either case stands for, as bits: A 1, C 2, G 4, T or U 8. Anything else is 0. */
export function iupacBases(letter: string): number {
  const upper = letter.toUpperCase();
  return upper.length === 1 ? Math.max(0, LETTER_BY_BASES.indexOf(upper === "U" ? "T" : upper)) : 0;
}

function complement(letter: string): string {
  const bases = iupacBases(letter);
  if (bases === 0) return letter;
  const opposite = LETTER_BY_BASES[((bases & 1) << 3) | ((bases & 2) << 1) | ((bases & 4) >> 1) | ((bases & 8) >> 3)];
  return letter === letter.toUpperCase() ? opposite : opposite.toLowerCase();
}

/** The other strand. Case is kept, and so is any character that is no IUPAC letter. */
export function reverseComplement(sequence: string): string {
  return Array.from(sequence, complement).reverse().join("");
}
