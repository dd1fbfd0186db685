import { checkWhole } from "@haplokit/core/internal";

/** Whole numbers, none below 0. A gap of `n` bases costs `gapOpen + n * gapExtend`. */
export interface Scoring {
  match: number;
  mismatch: number;
  gapOpen: number;
  gapExtend: number;
}

export const STRICT_SCORING: Scoring = { match: 2, mismatch: 8, gapOpen: 12, gapExtend: 2 };
export const LENIENT_SCORING: Scoring = { match: 2, mismatch: 4, gapOpen: 4, gapExtend: 2 };

/** The upper limits keep the kernel's scores within 16 bits. */
export function resolveScoring(given: Partial<Scoring> | undefined, usual: Scoring): Scoring {
  return {
    match: checkWhole("the match score", given?.match ?? usual.match, 1, 20),
    mismatch: checkWhole("the mismatch cost", given?.mismatch ?? usual.mismatch, 1, 50),
    gapOpen: checkWhole("the cost of opening a gap", given?.gapOpen ?? usual.gapOpen, 0, 200),
    gapExtend: checkWhole("the cost of extending a gap", given?.gapExtend ?? usual.gapExtend, 1, 20),
  };
}
