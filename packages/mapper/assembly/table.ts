// The banded table of affine-gap alignment, eight 16-bit cells at a time.
//
// A row is a base of the query, and its cell `k` lies on the diagonal `lowest + k`. Only the best score of each cell is
// kept. The way back finds a gap by looking for the cell that explains the score, which is cheaper than noting moves.
import { DELETION, GLOBAL, INSERTION, LOCAL, MATCH, MAX_CHAINED_GAP, TARGET_EDGE } from "../src/layout";
import { push } from "./cigar";
import { carve, get, set } from "./memory";
import { gapCost, gapExtend, gapOpen, matchScore, mismatchCost, pairScore, pairScores } from "./scoring";

const IMPOSSIBLE: i16 = -32768;
const SCORE_LIMIT = 32000;
const MAX_CELLS = 1 << 23;
/** Room for the band of an extension, and for a vector's overrun. */
const SPARE_DIAGONALS = 128;

let cells: usize = 0;
/** For each cell of the row above, the best score of a path that leaves it downwards in a gap. */
let downwards: usize = 0;
/** The target in reading order, with edges around it, so that a row's bases start at the row's number. */
let window: usize = 0;
let moves: usize = 0;

let query: usize = 0;
let target: usize = 0;
let step = 0;
let rows = 0;
let columns = 0;
let lowest = 0;
let width = 0;
let startMode = 0;

/** The cell where the alignment ends. After `traceBack`, where it starts. */
export let row = 0;
export let column = 0;
let bestScore = 0;
let rowsFilled = 0;

export function carveTable(longest: i32): void {
  // No table has more rows and diagonals together than this.
  const span = 3 * longest + MAX_CHAINED_GAP + SPARE_DIAGONALS;
  downwards = carve(2 * span);
  window = carve(span);
  moves = carve(4 * span);
  cells = carve(2 * <i32>min<i64>(MAX_CELLS, <i64>(longest + 1) * span));
}

/** Whether a table of that many diagonals has room, and its scores fit in 16 bits. */
export function tableFits(queryLength: i32, targetLength: i32, diagonals: i32, mode: i32): bool {
  if (<i64>(queryLength + 1) * (diagonals + 8) > MAX_CELLS) return false;
  const longestGap = mode == GLOBAL ? diagonals + 8 : queryLength;
  return max(matchScore, mismatchCost) * min(queryLength, targetLength) + gapOpen + gapCost(longestGap) < SCORE_LIMIT;
}

/** The sequences start at these addresses and go on by `direction`, which is 1 or -1. */
export function useSequences(
  queryAt: usize,
  queryLength: i32,
  targetAt: usize,
  targetLength: i32,
  direction: i32,
): void {
  query = queryAt;
  rows = queryLength;
  target = targetAt;
  columns = targetLength;
  step = direction;
}

function cell(i: i32, k: i32): i32 {
  return load<i16>(cells + 2 * (i * width + k));
}

function prepare(): void {
  for (let at = 0; at < rows + width; at += 16) v128.store(window + at, i8x16.splat(<i8>TARGET_EDGE));
  for (let j = 0, end = min(columns, rows + width + lowest); j < end; j++) {
    store<u8>(window + j - lowest, load<u8>(target + j * step));
  }
  for (let k = 0; k < width; k++) {
    const j = lowest + k;
    const score = j < 0 ? IMPOSSIBLE : j == 0 || startMode != GLOBAL ? 0 : -gapCost(j);
    store<i16>(cells + 2 * k, score);
    store<i16>(downwards + 2 * k, max<i32>(score - gapCost(1), IMPOSSIBLE));
  }
  v128.store(downwards + 2 * width, i16x8.splat(IMPOSSIBLE));
}

function greatestLane(lanes: v128): i32 {
  const four = i16x8.max_s(lanes, i32x4.shuffle(lanes, lanes, 2, 3, 0, 1));
  const two = i16x8.max_s(four, i32x4.shuffle(four, four, 1, 0, 3, 2));
  return max<i32>(i16x8.extract_lane_s(two, 0), i16x8.extract_lane_s(two, 1));
}

/**
 * Fills the diagonals (column less row) from `low`, at most 0, to `high` or a few more. `mode` says where paths may start.
 * With a `maxDrop` above 0 it notes the best cell, and stops at a row that lies that far below it.
 */
export function fillTable(low: i32, high: i32, mode: i32, maxDrop: i32): void {
  lowest = low;
  width = (high - low + 8) & ~7;
  startMode = mode;
  prepare();
  const scores = v128.load(pairScores);
  const impossible = v128.load(downwards + 2 * width);
  const floor = i16x8.splat(mode == LOCAL ? 0 : IMPOSSIBLE);
  const open = i16x8.splat(<i16>gapOpen);
  const extend = i16x8.splat(<i16>gapExtend);
  const ramp = i16x8.mul(extend, i16x8(0, 1, 2, 3, 4, 5, 6, 7));
  const openAndRamp = i16x8.add(open, ramp);
  const extendVector = i16x8.shl(extend, 3);
  const rowBytes = <usize>(2 * width);
  const gaps = downwards;
  let above = cells;
  bestScore = row = 0;
  for (rowsFilled = 0; rowsFilled < rows; ) {
    const base = v128.load8_splat(query + rowsFilled * step);
    const bases = window + rowsFilled++;
    let gapsHere = v128.load(gaps);
    let fromLeft = impossible;
    let rowBest = impossible;
    for (let at: usize = 0; at < rowBytes; at += 16) {
      const pairs = i16x8.extend_low_i8x16_s(
        i8x16.swizzle(scores, v128.xor(base, v128.load64_zero(bases + (at >> 1)))),
      );
      const gapsNext = v128.load(gaps + at, 16);
      const inserted = i16x8.shuffle(gapsHere, gapsNext, 1, 2, 3, 4, 5, 6, 7, 8);
      gapsHere = gapsNext;
      let best = i16x8.max_s(i16x8.max_s(i16x8.add_sat_s(v128.load(above + at), pairs), inserted), floor);
      // With the cost of extending added back, the best deletion into each cell is a running maximum.
      let running = i16x8.add_sat_s(best, ramp);
      running = i16x8.max_s(running, i16x8.shuffle(impossible, running, 7, 8, 9, 10, 11, 12, 13, 14));
      running = i16x8.max_s(running, i16x8.shuffle(impossible, running, 6, 7, 8, 9, 10, 11, 12, 13));
      running = i16x8.max_s(running, i16x8.shuffle(impossible, running, 4, 5, 6, 7, 8, 9, 10, 11));
      running = i16x8.max_s(running, fromLeft);
      fromLeft = i16x8.sub_sat_s(i16x8.shuffle(running, running, 7, 7, 7, 7, 7, 7, 7, 7), extendVector);
      best = i16x8.max_s(best, i16x8.sub_sat_s(running, openAndRamp));
      v128.store(above + rowBytes + at, best);
      v128.store(gaps + at, i16x8.sub_sat_s(i16x8.max_s(i16x8.sub_sat_s(best, open), inserted), extend));
      rowBest = i16x8.max_s(rowBest, best);
    }
    above += rowBytes;
    if (maxDrop == 0) continue;
    const score = inline.always(greatestLane(rowBest));
    if (score < bestScore - maxDrop) break;
    row = select(rowsFilled, row, score > bestScore);
    bestScore = max(score, bestScore);
  }
}

/** The first column with the best score of row `i`, or -1 if the band has left the target. */
function bestColumn(i: i32): i32 {
  let best = -1;
  let score: i32 = IMPOSSIBLE;
  for (let j = max(0, i + lowest), last = min(columns, i + lowest + width - 1); j <= last; j++) {
    if (cell(i, j - i - lowest) <= score) continue;
    score = cell(i, j - i - lowest);
    best = j;
  }
  return best;
}

export function endAtCorner(): void {
  row = rows;
  column = columns;
}

export function endInLastRow(): void {
  row = rows;
  column = bestColumn(rows);
}

/** Ends at the best cell, or in the last row if `bonus` makes up the difference. */
export function endAtBest(bonus: i32): void {
  const last = rowsFilled == rows && bonus > 0 ? bestColumn(rows) : -1;
  if (last >= 0 && cell(rows, last - rows - lowest) + bonus > bestScore) endInLastRow();
  else column = bestColumn(row);
}

/** The word of the shortest gap that leads to a cell. */
function gapInto(i: i32, j: i32): i32 {
  const k = j - i - lowest;
  for (let length = 1; length <= max(i, j); length++) {
    const before = cell(i, k) + gapCost(length);
    if (length <= min(j, k) && cell(i, k - length) == before) return (length << 4) | DELETION;
    if (length <= i && k + length < width && cell(i - length, k + length) == before) return (length << 4) | INSERTION;
  }
  return unreachable();
}

/** Adds the path that ends at `row` and `column` to the CIGAR. */
export function traceBack(): void {
  let i = row;
  let j = column;
  let count = 0;
  while (true) {
    const k = j - i - lowest;
    const from = i;
    for (; i > 0 && j > 0 && (startMode != LOCAL || cell(i, k) > 0); i--, j--) {
      if (cell(i, k) != cell(i - 1, k) + pairScore(query + (i - 1) * step, target + (j - 1) * step)) break;
    }
    if (i < from) set(moves, count++, ((from - i) << 4) | MATCH);
    if (startMode == LOCAL ? cell(i, k) == 0 : i == 0 && (j == 0 || startMode != GLOBAL)) break;
    const gap = gapInto(i, j);
    set(moves, count++, gap);
    if ((gap & 15) == INSERTION) i -= gap >> 4;
    else j -= gap >> 4;
  }
  while (count-- > 0) push(get(moves, count) & 15, get(moves, count) >> 4);
  row = i;
  column = j;
}
