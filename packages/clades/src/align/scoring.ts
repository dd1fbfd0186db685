import { BASE_BITS } from "../letters.ts";
import type { AlignmentParameters } from "./parameters.ts";

/** The scores of one alphabet. */
export interface Scoring {
  /** At `128 * a + b`, for the letters with those codes. */
  readonly pairs: Int16Array;
  readonly match: number;
  /** The code of N, or of X. */
  readonly unknown: number;
  readonly gapExtend: number;
  /** What a gap costs at each letter of the reference, and after the last. */
  readonly gapOpen: Int16Array;
  readonly minGapOpen: number;
  readonly maxGapOpen: number;
  /** Whether a tie goes to a gap, as the path is traced back from its end. */
  readonly prefersGaps: boolean;
  readonly maxBandArea: number;
}

export function scoringOf(parameters: AlignmentParameters, unknownLetter: "N" | "X", gapOpen: Int16Array): Scoring {
  const { scoreMatch: match, penaltyMismatch } = parameters;
  const unknown = unknownLetter.charCodeAt(0);
  const pairs = new Int16Array(128 * 128);
  for (let a = 0; a < 128; a++) {
    for (let b = 0; b < 128; b++) {
      const isMatch = unknownLetter === "N" ? (BASE_BITS[a] & BASE_BITS[b]) !== 0 : a === b;
      pairs[128 * a + b] = a === unknown || b === unknown ? match - 1 : isMatch ? match : -penaltyMismatch;
    }
  }
  const costs = [parameters.penaltyGapOpen, parameters.penaltyGapOpenInFrame, parameters.penaltyGapOpenOutOfFrame];
  return {
    pairs,
    match,
    unknown,
    gapExtend: parameters.penaltyGapExtend,
    gapOpen,
    minGapOpen: Math.min(...costs),
    maxGapOpen: Math.max(...costs),
    prefersGaps: parameters.gapAlignmentSide === "left",
    maxBandArea: parameters.maxBandArea,
  };
}
