import { otherStrand } from "../align/bases.ts";
import { DELETION, INSERTION, PAIR, Path } from "../align/path.ts";
import type { Segment } from "../dataset/annotation.ts";
import { GAP } from "../letters.ts";
import type { Insertion } from "../results.ts";
import { codesOf } from "../sequence.ts";

/** A genome's bases in a CDS, in the order that they are read, and how they lie along the reference's. */
export function codingRow(
  segments: readonly Segment[],
  aligned: Uint8Array,
  insertions: readonly Insertion[],
): { pieces: Uint8Array[]; path: Path } {
  const path = new Path();
  const pieces: Uint8Array[] = [];
  for (const { left, right, isReverse } of segments) {
    const runs: { kind: number; codes: Uint8Array }[] = [];
    let at = left;
    const addUpTo = (end: number) => {
      while (at < end) {
        const rest = aligned.subarray(at, end);
        const length = rest[0] === GAP ? rest.findIndex((code) => code !== GAP) : rest.indexOf(GAP);
        const codes = length < 0 ? rest : rest.subarray(0, length);
        runs.push({ kind: rest[0] === GAP ? DELETION : PAIR, codes });
        at += codes.length;
      }
    };
    for (const { position, letters } of insertions) {
      if (position <= left || position >= right) continue;
      addUpTo(position);
      runs.push({ kind: INSERTION, codes: codesOf(letters) });
    }
    addUpTo(right);
    for (const { kind, codes } of isReverse ? runs.reverse() : runs) {
      path.add(kind, codes.length);
      if (kind !== DELETION) pieces.push(isReverse ? otherStrand(codes) : codes);
    }
  }
  return { pieces, path };
}

/** The pieces as one, after `padding` places that are left for the caller to fill. */
export function joined(pieces: readonly Uint8Array[], padding = 0): Uint8Array {
  const bases = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, padding));
  let at = padding;
  for (const piece of pieces) {
    bases.set(piece, at);
    at += piece.length;
  }
  return bases;
}
