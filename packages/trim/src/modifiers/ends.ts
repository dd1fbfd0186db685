// Modifiers that remove bases by their place or their letter.
import { addTo } from "@haplokit/core/internal/collections";
import type { ReadBatch } from "@haplokit/reads";
import type { MateModifier } from "../batch.ts";
import { keep } from "./edit-reads.ts";

const [A, N, T] = [65, 78, 84];

/** Keeps the first `count` bases, or the last if it is negative. */
function keepEnd({ columns, count: reads }: ReadBatch, count: number): void {
  for (let read = 0; read < reads; read++) {
    const length = columns.length[read];
    if (count >= 0) keep(columns, read, 0, Math.min(length, count));
    else keep(columns, read, Math.max(0, length + count), length);
  }
}

export function shorten(length: number): MateModifier {
  return ({ reads }) => keepEnd(reads, length);
}

/** Removes the first `count` bases, or the last if it is negative. */
export function cut(count: number): MateModifier {
  return (mate) => {
    const removed = mate.reads.copy();
    keepEnd(removed, count);
    mate[count > 0 ? "cutPrefix" : "cutSuffix"] = removed;
    const { columns } = mate.reads;
    const removedLength = removed.columns.length;
    for (let read = 0; read < removedLength.length; read++) {
      if (count > 0) keep(columns, read, removedLength[read], columns.length[read]);
      else columns.length[read] -= removedLength[read];
    }
  };
}

export const trimN: MateModifier = ({ reads: { bytes, columns, count } }) => {
  for (let read = 0; read < count; read++) {
    const at = columns.sequenceStart[read];
    let start = 0;
    let end = columns.length[read];
    while (start < end && bytes[at + start] === N) start++;
    while (start < end && bytes[at + end - 1] === N) end--;
    keep(columns, read, start, end);
  }
};

const MIN_POLY_A_LENGTH = 3;

/** Removes a poly-A tail, or from the second mate, which reads the other strand, a poly-T head. */
export function trimPolyA(isSecondMate: boolean): MateModifier {
  return ({ reads: { bytes, columns, count }, statistics }) => {
    for (let read = 0; read < count; read++) {
      const at = columns.sequenceStart[read];
      const length = columns.length[read];
      const removed = isSecondMate
        ? runLength(bytes, at, 1, length, T)
        : runLength(bytes, at + length - 1, -1, length, A);
      if (isSecondMate) keep(columns, read, removed, length);
      else columns.length[read] -= removed;
      addTo(statistics.polyALengths, removed);
    }
  };
}

/** The best-scoring run of `base` in which at most a fifth of the bases are others. */
function runLength(bytes: Uint8Array, from: number, step: number, length: number, base: number): number {
  let best = 0;
  let bestScore = 0;
  let others = 0;
  for (let walked = 1; walked <= length && 5 * others <= length; walked++) {
    others += Number(bytes[from + step * (walked - 1)] !== base);
    const score = walked - 3 * others;
    if (score > bestScore && 5 * others <= walked) {
      best = walked;
      bestScore = score;
    }
  }
  return best < MIN_POLY_A_LENGTH ? 0 : best;
}
