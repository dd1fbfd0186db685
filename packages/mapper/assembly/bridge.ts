// Aligns what lies between two anchors, end to end.
import { DELETION, GLOBAL, INSERTION, MATCH } from "../src/layout";
import { push } from "./cigar";
import { gapCost, matchScore, pairScore, ungappedScore } from "./scoring";
import { endAtCorner, fillTable, tableFits, traceBack, useSequences } from "./table";

/** Adds the best alignment that has no gap but the one that the lengths call for, and is not below `least`, if any. */
function bridgeWithOneGap(query: usize, queryLength: i32, target: usize, targetLength: i32, least: i32): bool {
  const pairs = min(queryLength, targetLength);
  const queryAfterGap = query + queryLength - pairs;
  const targetAfterGap = target + targetLength - pairs;
  let score = ungappedScore(queryAfterGap, targetAfterGap, pairs);
  let best = score;
  let before = 0;
  for (let i = 0; i < pairs && queryLength != targetLength; i++) {
    score += pairScore(query + i, target + i) - pairScore(queryAfterGap + i, targetAfterGap + i);
    before = select(i + 1, before, score > best);
    best = max(score, best);
  }
  if (best < least) return false;
  push(MATCH, before);
  push(INSERTION, queryLength - pairs);
  push(DELETION, targetLength - pairs);
  push(MATCH, pairs - before);
  return true;
}

/** The band holds both corners and `slack` more diagonals on each side, or fewer if the table would be too large. */
export function bridge(query: usize, queryLength: i32, target: usize, targetLength: i32, slack: i32): void {
  const pairs = min(queryLength, targetLength);
  const shift = targetLength - queryLength;
  // No path with one more gap can beat this, so the table is needed only below it.
  const unbeatable = pairs * matchScore - (shift == 0 ? 2 * gapCost(1) + matchScore : gapCost(0));
  if (bridgeWithOneGap(query, queryLength, target, targetLength, unbeatable)) return;
  let margin = min(slack, pairs);
  while (margin > 0 && !tableFits(queryLength, targetLength, abs(shift) + 2 * margin, GLOBAL)) margin >>= 1;
  if (margin == 0) {
    bridgeWithOneGap(query, queryLength, target, targetLength, i32.MIN_VALUE);
    return;
  }
  useSequences(query, queryLength, target, targetLength, 1);
  fillTable(min(shift, 0) - margin, max(shift, 0) + margin, GLOBAL, 0);
  endAtCorner();
  traceBack();
}
