import { BASE_BITS, UNKNOWN_AMINO_ACID } from "../letters.ts";

/** The standard code, with the bases of a codon in the order A, C, G, T. */
const AMINO_ACIDS = "KNKNTTTTRSRSIIMIQHQHPPPPRRRRLLLLEDEDAAAAGGGGVVVV*Y*YSSSS*CWCLFLF";

/** By the bits of a codon's three letters. An ambiguous codon is X unless all its readings agree. */
const CODE = /* @__PURE__ */ (() => {
  const code = new Uint8Array(4096);
  for (let codon = 0; codon < 64; codon++) {
    const bits = (256 << (codon >> 4)) | (16 << ((codon >> 2) & 3)) | (1 << (codon & 3));
    const aminoAcid = AMINO_ACIDS.charCodeAt(codon);
    // This counts through the patterns that include the codon's bits.
    for (let wider = bits; wider < 4096; wider = (wider + 1) | bits) {
      code[wider] = code[wider] === 0 || code[wider] === aminoAcid ? aminoAcid : UNKNOWN_AMINO_ACID;
    }
  }
  return code;
})();

/** The amino acids of the whole codons, past any stop. */
export function translate(bases: Uint8Array): Uint8Array {
  const peptide = new Uint8Array(Math.floor(bases.length / 3));
  const [code, bits] = [CODE, BASE_BITS];
  for (let codon = 0, at = 0; codon < peptide.length; codon++, at += 3) {
    peptide[codon] = code[(bits[bases[at]] << 8) | (bits[bases[at + 1]] << 4) | bits[bases[at + 2]]];
  }
  return peptide;
}
