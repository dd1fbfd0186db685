// Aligns outwards from an anchor. The sequences start at the given addresses and go on by `step`, which is 1 or -1.
import { GLOBAL, INSERTION, MATCH } from "../src/layout";
import { push } from "./cigar";
import { gapCost, gapExtend, gapOpen, matchScore, pairScore } from "./scoring";
import { column, endAtBest, endInLastRow, fillTable, row, tableFits, traceBack, useSequences } from "./table";

/** A long extension goes in rounds of this many bases, each with its band around where the last one ended. */
const ROUND = 512;
const MAX_MARGIN = 35;
/** An extension gives up once it has lost the score of this many matches. */
const MAX_DROP = 50;

/** How many bases of each the last extension took. */
export let queryTaken = 0;
export let targetTaken = 0;

function take(queryBases: i32, targetBases: i32): void {
  queryTaken += queryBases;
  targetTaken += targetBases;
}

function extendOneRound(query: usize, rows: i32, target: usize, columns: i32, step: i32, bonus: i32): void {
  const maxDrop = MAX_DROP * matchScore;
  let best = 0;
  let length = 0;
  for (let i = 0, score = 0; i < min(rows, columns) && score >= best - maxDrop; i++) {
    score += pairScore(query + i * step, target + i * step);
    const total = i + 1 == rows ? score + bonus : score;
    length = select(i + 1, length, total > best);
    best = max(total, best);
  }
  // A gap must be paid for out of what the path without one leaves to be gained.
  const gain = min(rows, columns) * matchScore + bonus - best;
  if (gain <= gapCost(1)) {
    push(MATCH, length);
    take(length, length);
    return;
  }
  const margin = min((gain - gapOpen) / gapExtend, MAX_MARGIN);
  useSequences(query, rows, target, columns, step);
  fillTable(-min(margin, rows), margin, GLOBAL, maxDrop);
  endAtBest(bonus);
  take(row, column);
  traceBack();
}

/** Goes as far as scores best, with `bonus` for taking all of the query. */
export function extend(query: usize, queryLength: i32, target: usize, targetLength: i32, step: i32, bonus: i32): void {
  queryTaken = targetTaken = 0;
  while (queryTaken < queryLength && targetTaken < targetLength) {
    const before = queryTaken;
    const left = queryLength - before;
    const rows = min(left, ROUND);
    extendOneRound(
      query + before * step,
      rows,
      target + targetTaken * step,
      targetLength - targetTaken,
      step,
      rows == left ? bonus : 0,
    );
    if (rows == left || queryTaken - before < ROUND / 2) break;
  }
}

/** Takes all of the query, and as much of the target as scores best. */
export function extendToEnd(query: usize, queryLength: i32, target: usize, targetLength: i32, step: i32): void {
  queryTaken = targetTaken = 0;
  const columns = min(targetLength, 2 * queryLength + ROUND);
  if (tableFits(queryLength, columns, queryLength + columns, GLOBAL)) {
    useSequences(query, queryLength, target, columns, step);
    fillTable(-queryLength, columns, GLOBAL, 0);
    endInLastRow();
    take(row, column);
    traceBack();
    return;
  }
  extend(query, queryLength, target, targetLength, step, 0);
  const pairs = min(queryLength - queryTaken, targetLength - targetTaken);
  push(MATCH, pairs);
  push(INSERTION, queryLength - queryTaken - pairs);
  take(queryLength - queryTaken, pairs);
}
