// Counts the pairs that coalesce in each bin. A cell is three numbers: its pairs, the position since which it has had
// them, and the area before that.
import { addFloat, getFloat, getInt, setFloat } from "./arrays";
import { recordNode } from "./batch";
import {
  BELOW,
  changed,
  left,
  nextTree,
  nodeAt,
  numChanged,
  numNodes,
  PARENT,
  right,
  rowBytes,
  SEEN_PARENT,
  TIME,
} from "./tree";

// This pass needs no times, and keeps these two in their place.
/** The address of its bin's cells, or 0. */
const BIN: usize = TIME;
const OWN_SET: usize = TIME + 4;
const CELL_BYTES = 24;

let pairs: usize = 0;
let numPairs: i32 = 0;
let cells: usize = 0;
let binBytes: usize = 0;

/**
 * `setOf` and `binOf` go by node, with -1 for none. A bin has a cell for each pair of sets. If `zeros` is 0, the bins
 * are the nodes' extra bytes.
 */
export function setCoalescence(pairsOfSets: usize, count: i32, setOf: usize, binOf: usize, zeros: usize): void {
  pairs = pairsOfSets;
  numPairs = count;
  cells = zeros !== 0 ? zeros : nodeAt(0) + BELOW + 2 * rowBytes;
  binBytes = zeros !== 0 ? count * CELL_BYTES : nodeAt(1) - nodeAt(0);
  for (let id = 0; id < numNodes; id++) {
    const bin = getInt(binOf, id);
    store<usize>(nodeAt(id), bin < 0 ? 0 : cells + bin * binBytes, BIN);
    store<i32>(nodeAt(id), getInt(setOf, id), OWN_SET);
  }
}

function change(bin: usize, pair: i32, by: f64): void {
  if (bin === 0) return;
  const cell = bin + pair * CELL_BYTES;
  addFloat(cell, 2, getFloat(cell, 0) * (left - getFloat(cell, 1)));
  setFloat(cell, 1, left);
  addFloat(cell, 0, by);
}

function pairsOf(inA: f64, inB: f64, isOneSet: bool): f64 {
  return isOneSet ? 0.5 * inA * (inA - 1) : inA * inB;
}

function binAt(node: usize): usize {
  return node === 0 ? 0 : load<usize>(node, BIN);
}

/**
 * The pairs that coalesce in a node are those strictly below it, less those at or below any one child. So a node adds
 * to its own bin and takes from its parent's, and needs to know nothing of its siblings.
 */
function update(node: usize): void {
  const now = node + BELOW;
  const before = now + rowBytes;
  const ownSet = load<i32>(node, OWN_SET);
  const bin = binAt(node);
  const oldBin = binAt(load<usize>(node, SEEN_PARENT));
  const newBin = binAt(load<usize>(node, PARENT));
  for (let pair = 0; pair < numPairs; pair++) {
    const a = getInt(pairs, 2 * pair);
    const b = getInt(pairs, 2 * pair + 1);
    const had = inline.always(pairsOf(getFloat(before, a), getFloat(before, b), a === b));
    const has = inline.always(pairsOf(getFloat(now, a), getFloat(now, b), a === b));
    let gained = has - had;
    // A sample does not coalesce with its own descendants.
    if (ownSet === a) gained -= getFloat(now, b) - getFloat(before, b);
    else if (ownSet === b) gained -= getFloat(now, a) - getFloat(before, a);
    inline.always(change(bin, pair, gained));
    if (oldBin !== newBin) inline.always(change(oldBin, pair, had));
    inline.always(change(newBin, pair, oldBin === newBin ? had - has : -has));
  }
  inline.always(recordNode(node));
}

/** Takes in up to `limit` trees that start before `end`, and returns whether there may be more. */
export function coalesce(end: f64, limit: i32): bool {
  for (let i = 0; i < limit; i++) {
    if (right >= end) return false;
    nextTree();
    for (let j = 0; j < numChanged; j++) inline.always(update(getInt(changed, j) as usize));
  }
  return true;
}

/** Moves the cells' areas up to `end` into `areas`, by pair of sets and then by bin. */
export function closeCoalescence(end: f64, numBins: i32, areas: usize): void {
  for (let bin = 0; bin < numBins; bin++) {
    for (let pair = 0, cell = cells + bin * binBytes; pair < numPairs; pair++, cell += CELL_BYTES) {
      setFloat(areas, pair * numBins + bin, getFloat(cell, 2) + getFloat(cell, 0) * (end - getFloat(cell, 1)));
      setFloat(cell, 1, end);
      setFloat(cell, 2, 0);
    }
  }
}
