// Turns the changes along the genome into batches of records, each a row of weights and a factor. A fill gives the
// next records of the window that ends at `end`, and 0 when it has no more.
import { getInt, setFloat, setInt } from "./arrays";
import {
  BELOW,
  changed,
  hasNextTree,
  ID,
  left,
  nextTree,
  nodeAt,
  numChanged,
  numNodes,
  PARENT,
  right,
  rowBytes,
  SEEN_PARENT,
  SINCE,
  TIME,
} from "./tree";

/** A fill stops once it has this many. The columns have room for one more node's or site's. */
export let target: i32 = 0;
export let columnBytes: usize = 0;
/** A column for each column of the weights. */
export let weights: usize = 0;
export let factors: usize = 0;
export let positions: usize = 0;
export let nodeIds: usize = 0;

/** For branch areas, a byte for each node that is 1 if it had a branch when it was last seen. */
let hasBranch: usize = 0;
let nextChanged: i32 = 0;
let nextToClose: i32 = 0;
let closing: f64 = 0;

export function setBatch(size: i32, capacity: i32, x: usize, factor: usize, position: usize, node: usize): void {
  target = size;
  columnBytes = (capacity as usize) << 3;
  weights = x;
  factors = factor;
  positions = position;
  nodeIds = node;
  nextChanged = 0;
  closing = 0;
}

/** `zeros` has a byte for each node, and 16 more. */
export function setBranchMarks(zeros: usize): void {
  hasBranch = zeros;
}

function put(record: i32, row: usize, factor: f64): void {
  const bytes = rowBytes;
  for (let at: usize = 0, column = weights; at < bytes; at += 8, column += columnBytes)
    setFloat(column, record, load<f64>(row + at));
  setFloat(factors, record, factor);
}

function branchLength(node: usize, parent: usize): f64 {
  return load<f64>(parent, TIME) - load<f64>(node, TIME);
}

export function recordNode(node: usize): void {
  const bytes = rowBytes;
  for (let at = node; at < node + bytes; at += 8) store<f64>(at + bytes, load<f64>(at, BELOW), BELOW);
  store<usize>(node, load<usize>(node, PARENT), SEEN_PARENT);
}

function wasEmpty(node: usize): bool {
  let bits: i64 = 0;
  for (let at = node + rowBytes, end = at + rowBytes; at < end; at += 8) bits |= load<i64>(at, BELOW);
  return bits === 0;
}

function putStep(record: i32, node: usize, parent: usize, row: usize, sign: f64): i32 {
  if (parent === 0) return record;
  inline.always(put(record, row, sign * branchLength(node, parent)));
  setFloat(positions, record, left);
  return record + 1;
}

/** A branch that changes leaves with its length negated and enters anew. Changes at `end` belong to this window. */
export function fillSteps(end: f64): i32 {
  let count = 0;
  while (count < target) {
    if (nextChanged === numChanged) {
      if (right > end || !hasNextTree()) break;
      nextTree();
      nextChanged = 0;
      continue;
    }
    const node = getInt(changed, nextChanged++) as usize;
    count = inline.always(putStep(count, node, load<usize>(node, SEEN_PARENT), node + BELOW + rowBytes, -1));
    count = inline.always(putStep(count, node, load<usize>(node, PARENT), node + BELOW, 1));
    inline.always(recordNode(node));
  }
  return count;
}

function putSpan(record: i32, node: usize, position: f64, timesLength: bool, skipEmpty: bool): i32 {
  let factor = position - load<f64>(node, SINCE);
  store<f64>(node, position, SINCE);
  if (timesLength) {
    const parent = load<usize>(node, SEEN_PARENT);
    factor = parent === 0 ? 0 : factor * branchLength(node, parent);
  }
  if (factor === 0 || (skipEmpty && wasEmpty(node))) return record;
  inline.always(put(record, node + BELOW + rowBytes, factor));
  setInt(nodeIds, record, load<i32>(node, ID));
  return record + 1;
}

/** Most nodes are not in any one tree. */
function nextWithBranch(from: i32): i32 {
  for (let id = from; id < numNodes; id += 16) {
    const marks = i8x16.bitmask(i8x16.neg(v128.load(hasBranch + id)));
    if (marks !== 0) return id + ctz(marks);
  }
  return numNodes;
}

/** Each node's weights with the span that they lasted, or its branch's area. The window's end cuts them all short. */
export function fillSpans(end: f64, timesLength: bool, skipEmpty: bool): i32 {
  if (end !== closing) nextToClose = 0;
  closing = end;
  let count = 0;
  while (count < target) {
    if (nextChanged < numChanged) {
      const node = getInt(changed, nextChanged++) as usize;
      count = inline.always(putSpan(count, node, left, timesLength, skipEmpty));
      inline.always(recordNode(node));
      if (timesLength) store<u8>(hasBranch + load<i32>(node, ID), u8(load<usize>(node, PARENT) !== 0));
    } else if (right < end) {
      nextTree();
      nextChanged = 0;
    } else {
      if (timesLength) nextToClose = nextWithBranch(nextToClose);
      if (nextToClose === numNodes) break;
      count = inline.always(putSpan(count, nodeAt(nextToClose++), end, timesLength, skipEmpty));
    }
  }
  return count;
}
