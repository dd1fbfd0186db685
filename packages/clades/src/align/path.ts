import { GAP } from "../letters.ts";
import type { Insertion } from "../results.ts";
import { Sequence, textOf } from "../sequence.ts";

export const [PAIR, INSERTION, DELETION] = [0, 1, 2];

/** A place in an alignment: how many letters of each sequence come before it. */
export interface Point {
  readonly reference: number;
  readonly query: number;
}

/** A stretch without gaps, from its first letters on. */
export interface Block extends Point {
  readonly length: number;
}

/** The same along a whole block. It rises at a deletion and falls at an insertion. */
export const diagonalOf = ({ reference, query }: Point): number => reference - query;

export const pointAfter = ({ reference, query }: Point, length: number): Point => ({
  reference: reference + length,
  query: query + length,
});

/** An alignment, as runs of pairs, insertions and deletions. */
export class Path {
  readonly steps: { kind: number; length: number }[] = [];
  score = 0;

  add(kind: number, length: number): void {
    const last = this.steps.at(-1);
    if (last?.kind === kind) last.length += length;
    else if (length > 0) this.steps.push({ kind, length });
  }

  append({ steps, score }: Path): void {
    for (const { kind, length } of steps) this.add(kind, length);
    this.score += score;
  }

  /** The query along the reference, and the insertions that were taken out of it. */
  project({ codes }: Sequence, referenceLength: number): { aligned: Sequence; insertions: Insertion[] } {
    const aligned = new Uint8Array(referenceLength).fill(GAP);
    const insertions: Insertion[] = [];
    let [position, used] = [0, 0];
    for (const { kind, length } of this.steps) {
      if (kind === PAIR) aligned.set(codes.subarray(used, used + length), position);
      if (kind === INSERTION) insertions.push({ position, letters: textOf(codes.subarray(used, used + length)) });
      else position += length;
      if (kind !== DELETION) used += length;
    }
    return { aligned: new Sequence(aligned), insertions };
  }
}
