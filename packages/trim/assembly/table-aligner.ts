// The banded table of costs, scores and origins that defines a match. It serves any adapter.
import {
  ALLOW_INDELS,
  SKIP_ADAPTER_END,
  SKIP_ADAPTER_START,
  SKIP_READ_END,
  SKIP_READ_START,
} from "../src/search/layout";
import { adapterLength, has, matches, maxErrors } from "./adapter";
import { GAP, hasSureOrigin, MATCH, MISMATCH, offer, UNKNOWN } from "./best";

const FORBIDDEN_GAP = 100_000;

function cellAt(cells: usize, row: i32): usize {
  return cells + ((<usize>row) << 4);
}

function setCell(cell: usize, cost: i32, score: i32, origin: i32): void {
  store<i32>(cell, cost);
  store<i32>(cell, score, 4);
  store<i32>(cell, origin, 8);
}

function costOf(cell: usize): i32 {
  return load<i32>(cell);
}

function scoreOf(cell: usize): i32 {
  return load<i32>(cell, 4);
}

function originOf(cell: usize): i32 {
  return load<i32>(cell, 8);
}

/**
 * Offers the candidates between read positions `first` and `last`. `cells` holds one column. Unless the table
 * `isWhole`, only sure origins are used.
 */
export function alignByTable(read: usize, length: i32, first: i32, last: i32, cells: usize, isWhole: bool): void {
  const rows = adapterLength;
  const gapCost = has(ALLOW_INDELS) ? 1 : FORBIDDEN_GAP;
  for (let row = 0; row <= rows; row++) {
    if (has(SKIP_ADAPTER_START)) setCell(cellAt(cells, row), 0, 0, -row);
    else setCell(cellAt(cells, row), row * gapCost, row * GAP, first);
  }

  let depth = has(SKIP_ADAPTER_START) ? rows : min(rows, maxErrors + 1);
  let deepest = 0;
  for (let column = first + 1; column <= last; column++) {
    fillColumn(cells, column, load<u8>(read + column - 1), depth, gapCost);
    deepest = depth;
    while (depth >= 0 && costOf(cellAt(cells, depth)) > maxErrors) depth--;
    if (depth < rows) depth++;
    else if (has(SKIP_READ_END) && offerCell(cells, rows, column, originOf(cellAt(cells, rows)))) return;
  }

  if (last < length || last == first) return;
  const judged = cellAt(cells, deepest);
  const isSure = isWhole || hasSureOrigin(deepest, load<u8>(read + last - 1), costOf(judged));
  for (let row = rows; row >= (has(SKIP_ADAPTER_END) ? 0 : rows); row--) {
    offerCell(cells, row, length, isSure ? originOf(judged) : UNKNOWN);
  }
}

function offerCell(cells: usize, row: i32, column: i32, judgedOrigin: i32): bool {
  const cell = cellAt(cells, row);
  return costOf(cell) <= maxErrors && offer(row, column, costOf(cell), scoreOf(cell), originOf(cell), judgedOrigin);
}

/** Moves the first `depth` rows on by one read base. */
function fillColumn(cells: usize, column: i32, char: u8, depth: i32, gapCost: i32): void {
  let diagonal = v128.load(cells);
  if (has(SKIP_READ_START)) setCell(cells, 0, 0, column);
  else setCell(cells, costOf(cells) + gapCost, scoreOf(cells) + GAP, 0);

  // A cell is one vector of cost, score and origin, so a step is one addition.
  const matchStep = i32x4(0, MATCH, 0, 0);
  const mismatchStep = i32x4(1, MISMATCH, 0, 0);
  const gapStep = i32x4.replace_lane(i32x4(0, GAP, 0, 0), 0, gapCost);
  let above = v128.load(cells);
  for (let row = 1; row <= depth; row++) {
    const left = v128.load(cellAt(cells, row));
    if (inline.always(matches(row - 1, char))) above = i32x4.add(diagonal, matchStep);
    else
      above = cheaper(cheaper(i32x4.add(diagonal, mismatchStep), i32x4.add(above, gapStep)), i32x4.add(left, gapStep));
    v128.store(cellAt(cells, row), above);
    diagonal = left;
  }
}

/** On a tie, the first. */
function cheaper(first: v128, second: v128): v128 {
  const isDearer = i32x4.gt_s(first, second);
  return v128.bitselect(second, first, i32x4.shuffle(isDearer, isDearer, 0, 0, 0, 0));
}

/** An anchored adapter without indels has one place to be. */
export function compareInPlace(read: usize, length: i32): void {
  if (length < adapterLength) return;
  const start = has(SKIP_READ_START) ? length - adapterLength : 0;
  let errors = 0;
  for (let i = 0; i < adapterLength && errors <= maxErrors; i++) {
    errors += <i32>!inline.always(matches(i, load<u8>(read + start + i)));
  }
  const score = (adapterLength - errors) * MATCH + errors * MISMATCH;
  offer(adapterLength, start + adapterLength, errors, score, start, start);
}
