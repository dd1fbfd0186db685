// The same candidates as the table aligner's, for adapters of up to 64 bases with indels. Myers's algorithm gives a
// whole column of costs in a few word operations. Cost alone picks a path, so the score and origin of the few cells
// that matter are found by tracing back.
import {
  KEPT_COLUMNS,
  SKIP_ADAPTER_END,
  SKIP_ADAPTER_START,
  SKIP_READ_END,
  SKIP_READ_START,
} from "../src/search/layout";
import { adapterLength, has, matches, matchTable, maxErrors, mayBeAcceptable, minOverlap } from "./adapter";
import { found, GAP, hasSureOrigin, MATCH, MISMATCH, offer, UNKNOWN } from "./best";

/** A kept column is two words: the rows that cost one more than the row above, and those that cost one less. */
function columnAt(kept: usize, column: i32): usize {
  return kept + ((<usize>(column & (KEPT_COLUMNS - 1))) << 4);
}

function costAt(kept: usize, row: i32, column: i32): i32 {
  const top = has(SKIP_READ_START) ? 0 : column;
  const rows = row == 0 ? 0 : u64.MAX_VALUE >> (64 - row);
  const at = columnAt(kept, column);
  return top + <i32>(popcnt(load<u64>(at) & rows) - popcnt(load<u64>(at, 8) & rows));
}

/** Offers the candidates between read positions `first` and `last`. */
export function alignByBits(read: usize, length: i32, first: i32, last: i32, kept: usize): void {
  const rows = adapterLength;
  const table = matchTable;
  const lastRow = <u64>(rows - 1);
  const limit = has(SKIP_READ_END) ? maxErrors : -1;
  const topIsSteady = <u64>has(SKIP_READ_START);
  let rises: u64 = has(SKIP_ADAPTER_START) ? 0 : u64.MAX_VALUE;
  let falls: u64 = 0;
  let cost = has(SKIP_ADAPTER_START) ? 0 : rows;
  store<u64>(columnAt(kept, first), rises);
  store<u64>(columnAt(kept, first), falls, 8);

  for (let column = first + 1; column <= last; column++) {
    const equal = load<u64>(table + ((<usize>load<u8>(read + column - 1)) << 3));
    // Each column waits on the last, and holding the rows that do not gain, rather than those that do, shortens the wait.
    const carried = (equal & rises) + rises;
    const steady = (carried | (rises | equal)) & ~falls;
    const losses = rises & (~carried | equal);
    const mayFall = equal | falls;
    const steadyAbove = (steady << 1) | topIsSteady;
    cost += 1 - <i32>((steady >> lastRow) & 1) - <i32>((losses >> lastRow) & 1);
    rises = (losses << 1) | (steadyAbove & ~mayFall);
    falls = mayFall & ~steadyAbove;
    store<u64>(columnAt(kept, column), rises);
    store<u64>(columnAt(kept, column), falls, 8);
    if (cost > limit) continue;
    trace(read, first, kept, rows, column, cost);
    if (offer(rows, column, cost, tracedScore, tracedOrigin, tracedOrigin)) return;
  }

  if (last < length || last == first) return;
  let judgedOrigin = UNKNOWN;
  const shallowest = has(SKIP_ADAPTER_END) ? max(1, minOverlap) : rows;
  for (
    let row = deepestWithinLimit(kept, rows, last);
    row >= shallowest;
    row = deepestWithinLimit(kept, row - 1, last)
  ) {
    cost = inline.always(costAt(kept, row, last));
    if (!inline.always(mayBeAcceptable(row, cost))) continue;
    if (found && judgedOrigin == UNKNOWN) judgedOrigin = deepestOrigin(read, first, kept, last);
    trace(read, first, kept, row, last, cost);
    offer(row, last, cost, tracedScore, tracedOrigin, judgedOrigin);
  }
}

/** The first row from `row` up whose cost is within the error limit, or a negative number. */
function deepestWithinLimit(kept: usize, row: i32, column: i32): i32 {
  // Costs change by at most one from row to row, so a dear row rules out several above it.
  while (row >= 0) {
    const excess = inline.always(costAt(kept, row, column)) - maxErrors;
    if (excess <= 0) break;
    row -= excess;
  }
  return row;
}

/** The origin of the deepest cell that the table aligner would fill in this column. */
function deepestOrigin(read: usize, first: i32, kept: usize, column: i32): i32 {
  const above = deepestWithinLimit(kept, adapterLength, column - 1);
  if (above < 0) return UNKNOWN;
  const row = min(above + 1, adapterLength);
  const cost = costAt(kept, row, column);
  if (!hasSureOrigin(row, load<u8>(read + column - 1), cost)) return UNKNOWN;
  trace(read, first, kept, row, column, cost);
  return tracedOrigin;
}

let tracedScore = 0;
let tracedOrigin = 0;

/** Follows the path into a cell of this cost back to its origin. */
function trace(read: usize, first: i32, kept: usize, row: i32, column: i32, cost: i32): void {
  let score = 0;
  while (cost > 0 && row > 0 && column > first) {
    let step = MATCH;
    if (!inline.always(matches(row - 1, load<u8>(read + column - 1)))) {
      cost--;
      step = inline.always(costAt(kept, row - 1, column - 1)) == cost ? MISMATCH : GAP;
    }
    score += step;
    if (step != GAP) {
      row--;
      column--;
    } else if (inline.always(costAt(kept, row - 1, column)) == cost) row--;
    else column--;
  }

  // Either an edge of the table is reached, or only matches are left on the way to one.
  const run = min(row, column - first);
  row -= run;
  column -= run;
  tracedScore = score + run * MATCH + cost * GAP;
  if (row > 0 && has(SKIP_ADAPTER_START)) tracedOrigin = -row;
  else tracedOrigin = has(SKIP_READ_START) ? column : 0;
}
