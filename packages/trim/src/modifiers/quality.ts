import type { MateModifier } from "../batch.ts";
import { characterTable, detach, keep, translate } from "./edit-reads.ts";

const G = 71;

/** BWA's rule: walk in from an end, summing how far each quality falls short, and cut where that sum peaks. */
export function trimByQuality([frontCutoff, backCutoff]: readonly [number, number], base: number): MateModifier {
  return ({ reads: { bytes, columns, count }, statistics }) => {
    let removed = 0;
    for (let read = 0; read < count; read++) {
      const at = columns.qualityStart[read];
      const length = columns.length[read];
      const start = poorBases(bytes, at, 1, length, base + frontCutoff);
      const end = Math.max(start, length - poorBases(bytes, at + length - 1, -1, length, base + backCutoff));
      keep(columns, read, start, end);
      removed += length - (end - start);
    }
    statistics.qualityTrimmed += removed;
  };
}

function poorBases(bytes: Uint8Array, from: number, step: number, length: number, threshold: number): number {
  let count = 0;
  for (let walked = 0, sum = 0, peak = 0; walked < length && sum >= 0; walked++) {
    sum += threshold - bytes[from + step * walked];
    if (sum > peak) {
      peak = sum;
      count = walked + 1;
    }
  }
  return count;
}

/** The same at the 3' end only, with every G just below the cutoff: two-colour chemistry reads darkness as a good G. */
export function trimNextseq(cutoff: number, base: number): MateModifier {
  return ({ reads: { bytes, columns, count }, statistics }) => {
    const { sequenceStart, qualityStart, length } = columns;
    for (let read = 0; read < count; read++) {
      let end = length[read];
      for (let i = end - 1, sum = 0, peak = 0; i >= 0 && sum >= 0; i--) {
        sum += bytes[sequenceStart[read] + i] === G ? 1 : base + cutoff - bytes[qualityStart[read] + i];
        if (sum > peak) {
          peak = sum;
          end = i;
        }
      }
      statistics.qualityTrimmed += length[read] - end;
      length[read] = end;
    }
  };
}

export function capAtZero(base: number): MateModifier {
  const capped = characterTable((char) => String.fromCharCode(Math.max(base, char.charCodeAt(0))));
  return ({ reads }) => {
    detach(reads, "qualityStart");
    const { qualityStart, length } = reads.columns;
    for (let read = 0; read < reads.count; read++)
      translate(reads.bytes, qualityStart[read], qualityStart[read] + length[read], capped);
  };
}
