// Counts the pairs that coalesce in each bin. A cell is three numbers: its pairs, the position since which it has had
// them, and the area before that.
import { addFloat, getFloat, getInt, setFloat } from "./arrays";
import { remember } from "./batch";
import { BELOW, changed, ID, left, nextTree, numChanged, PARENT, right, rowBytes, SEEN_PARENT } from "./tree";

let pairs: usize = 0;
let numPairs: i32 = 0;
let setOf: usize = 0;
let binOf: usize = 0;
let cells: usize = 0;

/** `setOf` and `binOf` go by node, with -1 for none. The cells go by bin and then by pair of sets. */
export function setCoalescence(pairsOfSets: usize, count: i32, sets: usize, bins: usize, zeros: usize): void {
  pairs = pairsOfSets;
  numPairs = count;
  setOf = sets;
  binOf = bins;
  cells = zeros;
}

function change(bin: i32, pair: i32, by: f64): void {
  if (bin < 0 || by === 0) return;
  const cell = cells + (bin * numPairs + pair) * 24;
  addFloat(cell, 2, getFloat(cell, 0) * (left - getFloat(cell, 1)));
  setFloat(cell, 1, left);
  addFloat(cell, 0, by);
}

/** The pairs in a row of counts, after taking one from the set `less`. */
function pairsIn(row: usize, a: i32, b: i32, less: i32): f64 {
  const inA = getFloat(row, a) - f64(a === less);
  return a === b ? 0.5 * inA * (inA - 1) : inA * (getFloat(row, b) - f64(b === less));
}

function binAt(node: usize): i32 {
  return node === 0 ? -1 : getInt(binOf, load<i32>(node, ID));
}

/**
 * The pairs that coalesce in a node are those strictly below it, less those at or below any one child. So a node adds
 * to its own bin and takes from its parent's, and needs to know nothing of its siblings.
 */
function update(node: usize): void {
  const now = node + BELOW;
  const before = now + rowBytes;
  const ownSet = getInt(setOf, load<i32>(node, ID));
  const bin = binAt(node);
  const oldBin = binAt(load<usize>(node, SEEN_PARENT));
  const newBin = binAt(load<usize>(node, PARENT));
  for (let pair = 0; pair < numPairs; pair++) {
    const a = getInt(pairs, 2 * pair);
    const b = getInt(pairs, 2 * pair + 1);
    const had = inline.always(pairsIn(before, a, b, -1));
    const has = inline.always(pairsIn(now, a, b, -1));
    const gained = ownSet < 0 ? has - had : pairsIn(now, a, b, ownSet) - pairsIn(before, a, b, ownSet);
    inline.always(change(bin, pair, gained));
    if (oldBin !== newBin) change(oldBin, pair, had);
    inline.always(change(newBin, pair, oldBin === newBin ? had - has : -has));
  }
  inline.always(remember(node));
}

/** Takes in up to `limit` trees that start before `end`, and returns whether there may be more. */
export function coalesce(end: f64, limit: i32): bool {
  for (let i = 0; i < limit; i++) {
    if (right >= end) return false;
    nextTree();
    for (let j = 0; j < numChanged; j++) update(getInt(changed, j) as usize);
  }
  return true;
}

/** Moves the cells' areas up to `end` into `areas`, by pair of sets and then by bin. */
export function closeCoalescence(end: f64, numBins: i32, areas: usize): void {
  for (let bin = 0, cell = cells; bin < numBins; bin++) {
    for (let pair = 0; pair < numPairs; pair++, cell += 24) {
      setFloat(areas, pair * numBins + bin, getFloat(cell, 2) + getFloat(cell, 0) * (end - getFloat(cell, 1)));
      setFloat(cell, 1, end);
      setFloat(cell, 2, 0);
    }
  }
}
