// A chain is a run of anchors in the same order on query and target. It scores the bases they cover, less its jumps.
import { anchorCapacity, anchorCount, lengthOf, queryStartOf, strandOf, targetStartOf } from "./anchors";
import { carve, get, set } from "./memory";

const MAX_LOOKBACK = 500;
const NONE = -1;
const TAKEN = -1;

/** For each anchor: the best chain that ends with it, the anchor before it there, and the best score up to it. */
let scores: usize = 0;
let previous: usize = 0;
let bestSoFar: usize = 0;
/** The anchors of the chain last taken, from its last to its first. */
export let chain: usize = 0;
export let chainLength = 0;

export function carveChains(longestQuery: i32): void {
  const bytes = 4 * anchorCapacity(longestQuery);
  scores = carve(bytes);
  previous = carve(bytes);
  bestSoFar = carve(bytes);
  chain = carve(bytes);
}

/** A long gap is more likely one event than many, so its further bases cost little. */
function jumpCost(gap: i32, unmatched: i32): i32 {
  return min((gap + 1) >> 1, 12 + (gap >> 3)) + min(unmatched >> 4, 32);
}

/** Neighbours in a chain differ by at most `maxGap` diagonals, and have at most `maxUnmatched` bases between them. */
export function scoreChains(maxGap: i32, maxUnmatched: i32): void {
  let firstOfStrand = 0;
  for (let anchor = 0; anchor < anchorCount; anchor++) {
    if (strandOf(anchor) != strandOf(firstOfStrand)) firstOfStrand = anchor;
    const length = lengthOf(anchor);
    let best = length;
    let link = NONE;
    const first = max(firstOfStrand, anchor - MAX_LOOKBACK);
    for (let other = anchor - 1; other >= first && get(bestSoFar, other) + length > best; other--) {
      const queryStep = queryStartOf(anchor) - queryStartOf(other) - lengthOf(other);
      const targetStep = targetStartOf(anchor) - targetStartOf(other) - lengthOf(other);
      const between = min(queryStep, targetStep);
      const gap = abs(queryStep - targetStep);
      if (between <= -min(length, lengthOf(other)) || between > maxUnmatched || gap > maxGap) continue;
      const score = get(scores, other) + length + min(between, 0) - jumpCost(gap, max(between, 0));
      if (score > best) {
        best = score;
        link = other;
      }
    }
    set(scores, anchor, best);
    set(previous, anchor, link);
    set(bestSoFar, anchor, anchor > firstOfStrand ? max(best, get(bestSoFar, anchor - 1)) : best);
  }
}

/**
 * Takes the best chain that is left and returns its score, or 0 if there is none.
 * One that only branches off a chain taken earlier has no anchors.
 */
export function takeChain(): i32 {
  let best = 0;
  let anchor = NONE;
  for (let end = 0; end < anchorCount; end++) {
    if (get(scores, end) <= best) continue;
    best = get(scores, end);
    anchor = end;
  }
  chainLength = 0;
  for (; anchor != NONE && get(scores, anchor) != TAKEN; anchor = get(previous, anchor)) {
    set(chain, chainLength++, anchor);
    set(scores, anchor, TAKEN);
  }
  if (anchor != NONE) chainLength = 0;
  return best;
}

/** Keeps the chain's anchors that lie mostly within that part of the query. Returns whether that made it shorter. */
export function trimChain(start: i32, end: i32): bool {
  let kept = 0;
  for (let link = 0; link < chainLength; link++) {
    const anchor = get(chain, link);
    const middle = queryStartOf(anchor) + (lengthOf(anchor) >> 1);
    if (middle >= start && middle < end) set(chain, kept++, anchor);
  }
  if (kept == 0 || kept == chainLength) return false;
  chainLength = kept;
  return true;
}
