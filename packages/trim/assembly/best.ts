// The best candidate so far, and the rule by which a later one replaces it.
// An origin is where a path began: a read position, or minus the count of adapter bases that it skipped.
import { adapterLength, isAcceptable, matches, maxErrors } from "./adapter";

export const MATCH = 1;
export const MISMATCH = -1;
export const GAP = -2;
/** Stands for an origin that an aligner has not worked out. */
export const UNKNOWN = i32.MIN_VALUE;

export let found = false;
/** Set when the choice hung on an `UNKNOWN` origin, so that the whole table must be filled after all. */
export let undecided = false;
export let bestCost = 0;
export let bestScore = 0;
export let bestOrigin = 0;
export let bestReadEnd = 0;
export let bestAdapterEnd = 0;

/**
 * Cells within the error limit are the same however the table is banded or cut short, and the others need not be.
 * So a cell's origin is sure if the cell that it came from is within the limit.
 */
export function hasSureOrigin(row: i32, char: u8, cost: i32): bool {
  return row > 0 && cost - <i32>!matches(row - 1, char) <= maxErrors;
}

export function forgetBest(): void {
  found = false;
  undecided = false;
}

/**
 * Offers the path from `origin` to a cell. `judgedOrigin` is what decides whether it overlaps the kept one.
 * Returns whether it is a whole copy without errors, which ends the search.
 */
export function offer(row: i32, column: i32, cost: i32, score: i32, origin: i32, judgedOrigin: i32): bool {
  const adapterStart = max(0, -origin);
  if (!inline.always(isAcceptable(adapterStart, row, cost))) return false;
  if (found) {
    if (score <= bestScore) return false;
    if (row - adapterStart <= bestAdapterEnd + min(bestOrigin, 0)) {
      if (judgedOrigin == UNKNOWN) undecided = true;
      else if (judgedOrigin > bestOrigin + (adapterLength >> 1)) return false;
    }
  }
  found = true;
  bestCost = cost;
  bestScore = score;
  bestOrigin = origin;
  bestReadEnd = column;
  bestAdapterEnd = row;
  return cost == 0 && origin >= 0 && row == adapterLength;
}
