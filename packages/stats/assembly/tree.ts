// The current tree, with the sum of the weights at and below each node. A node is the address of its record, so that
// all that a step needs of it lies together, and 0 is no node.
import { addFloat, getFloat, getInt, setFloat, setInt } from "./arrays";

export const PARENT: usize = 0;
/** The parent when the node was last put in a batch. */
export const SEEN_PARENT: usize = 4;
export const ID: usize = 8;
/** The number of the last step that changed it. */
const STAMP: usize = 12;
export const TIME: usize = 16;
/** The position at which it was last put in a batch. */
export const SINCE: usize = 24;
/** Three rows of weights follow: those below it, those when it was last put in a batch, and a change to carry up. */
export const BELOW: usize = 32;

export let width: i32 = 0;
export let rowBytes: usize = 0;
export let numNodes: i32 = 0;
export let totals: usize = 0;
/** The nodes whose parent or weights may differ from the tree before. */
export let changed: usize = 0;
export let numChanged: i32 = 0;
export let left: f64 = 0;
export let right: f64 = 0;

let nodes: usize = 0;
let steps: i32 = 0;
let numTrees: i32 = 0;
let breakpoints: usize = 0;
let removalOffsets: usize = 0;
let insertionOffsets: usize = 0;
let removedChildren: usize = 0;
let insertedChildren: usize = 0;
let insertedParents: usize = 0;

export function bytesPerNode(columns: i32): usize {
  return BELOW + 24 * (columns as usize);
}

export function nodeAt(id: i32): usize {
  return nodes + (id as usize) * (BELOW + 3 * rowBytes);
}

/** `records` and `sums` must be zeros. */
export function setNodes(records: usize, times: usize, count: i32, columns: i32, sums: usize, list: usize): void {
  nodes = records;
  numNodes = count;
  width = columns;
  rowBytes = (columns as usize) << 3;
  totals = sums;
  changed = list;
  for (let id = 0; id < count; id++) {
    store<i32>(nodeAt(id), id, ID);
    store<f64>(nodeAt(id), getFloat(times, id), TIME);
  }
}

/** Looks up every step's nodes beforehand, in a loop whose cache misses overlap. The two orders are overwritten. */
export function setEdges(
  children: usize,
  parents: usize,
  removals: usize,
  insertions: usize,
  spare: usize,
  count: i32,
): void {
  for (let i = 0; i < count; i++) {
    const edge = getInt(insertions, i);
    setInt(removals, i, nodeAt(getInt(children, getInt(removals, i))) as i32);
    setInt(insertions, i, nodeAt(getInt(children, edge)) as i32);
    setInt(spare, i, nodeAt(getInt(parents, edge)) as i32);
  }
  removedChildren = removals;
  insertedChildren = insertions;
  insertedParents = spare;
}

export function setTrees(positions: usize, removals: usize, insertions: usize, count: i32): void {
  breakpoints = positions;
  removalOffsets = removals;
  insertionOffsets = insertions;
  numTrees = count;
}

/** Gives a node a weight of its own, before the first tree. */
export function place(id: i32, column: i32, weight: f64): void {
  setFloat(nodeAt(id) + BELOW, column, weight);
  setFloat(nodeAt(id) + BELOW + rowBytes, column, weight);
  addFloat(totals, column, weight);
}

export function treesDone(): i32 {
  return steps;
}

export function hasNextTree(): bool {
  return steps < numTrees;
}

export function markChanged(node: usize): void {
  setInt(changed, numChanged, node as i32);
  numChanged += (load<i32>(node, STAMP) !== steps) as i32;
  store<i32>(node, steps, STAMP);
}

function owe(parent: usize, child: usize, sign: f64): void {
  const pending = parent + BELOW + 2 * rowBytes;
  for (let at: usize = 0; at < rowBytes; at += 8)
    store<f64>(pending + at, load<f64>(pending + at) + sign * load<f64>(child + at, BELOW));
  inline.always(markChanged(parent));
  inline.always(markChanged(child));
}

/** Adds what a node is owed to it and its ancestors. */
function carryUp(start: usize): void {
  const bytes = rowBytes;
  const pending = start + BELOW + 2 * bytes;
  let first: usize = 0;
  while (first < bytes && load<f64>(pending + first) === 0) first += 8;
  if (first === bytes) return;
  const stamp = steps;
  const list = changed;
  let count = numChanged;
  for (let node = start; node !== 0; node = load<usize>(node, PARENT)) {
    setInt(list, count, node as i32);
    count += (load<i32>(node, STAMP) !== stamp) as i32;
    store<i32>(node, stamp, STAMP);
    let at = first;
    do {
      store<f64>(node + at, load<f64>(node + at, BELOW) + load<f64>(pending + at), BELOW);
      at += 8;
    } while (at < bytes);
  }
  numChanged = count;
  for (let at = first; at < bytes; at += 8) store<f64>(pending + at, 0);
}

/**
 * An edge only notes what its parent gains or loses, and the net changes go up the tree afterwards. Most of them
 * cancel, so a recombination takes two walks to the root rather than one for each edge.
 */
export function nextTree(): void {
  const tree = steps++;
  left = getFloat(breakpoints, tree);
  right = getFloat(breakpoints, tree + 1);
  numChanged = 0;
  for (let i = getInt(removalOffsets, tree), end = getInt(removalOffsets, tree + 1); i < end; i++) {
    const child = getInt(removedChildren, i) as usize;
    inline.always(owe(load<usize>(child, PARENT), child, -1));
    store<usize>(child, 0, PARENT);
  }
  for (let i = getInt(insertionOffsets, tree), end = getInt(insertionOffsets, tree + 1); i < end; i++) {
    const child = getInt(insertedChildren, i) as usize;
    const parent = getInt(insertedParents, i) as usize;
    // Edges enter youngest first, so settling each child while it is loose builds a whole tree in linear time.
    inline.always(carryUp(child));
    store<usize>(child, parent, PARENT);
    inline.always(owe(parent, child, 1));
  }
  for (let i = 0, end = numChanged; i < end; i++) inline.always(carryUp(getInt(changed, i) as usize));
}
