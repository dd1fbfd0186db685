// The current tree, with the sum of the weights at and below each node. A node is the address of its record, so that
// all that a step needs of it lies together, and 0 is no node.
import { addFloat, getFloat, getInt, setFloat, setInt } from "./arrays";

// A pass that does not follow changes has no use for the first fields, and lets the record before overlap them.
/** The position at which it was last seen, that is, taken into a statistic. */
export const SINCE: usize = 0;
export const TIME: usize = 8;
export const ID: usize = 16;
export const SEEN_PARENT: usize = 20;
export const PARENT: usize = 24;
/** Its place in `changed`, if that place holds it. */
const SLOT: usize = 28;
/** A row of the weights below it, and if changes are followed a row of those when it was last seen. */
export const BELOW: usize = 32;

const TREES_TOUCHED_AHEAD = 16;

export let width: i32 = 0;
export let rowBytes: usize = 0;
export let numNodes: i32 = 0;
export let totals: usize = 0;
/** The ends of the last step's edges, and if changes are followed every other node whose weights it changed. */
export let changed: usize = 0;
export let numChanged: i32 = 0;
export let left: f64 = 0;
export let right: f64 = 0;

let followsChanges = false;
let nodes: usize = 0;
let nodeBytes: usize = 0;
/** For each end of an edge in `changed`, a row of what it and its ancestors have yet to gain. */
let pendingRows: usize = 0;
let steps: i32 = 0;
let numTrees: i32 = 0;
let breakpoints: usize = 0;
let removalOffsets: usize = 0;
let insertionOffsets: usize = 0;
let removedChildren: usize = 0;
let insertedChildren: usize = 0;
let insertedParents: usize = 0;

/** Starts a pass, and returns the size of a node's record. It ends in `extraBytes` for the statistic's own use. */
export function start(count: i32, columns: i32, follow: bool, extraBytes: usize): usize {
  numNodes = count;
  width = columns;
  followsChanges = follow;
  rowBytes = (columns as usize) << 3;
  nodeBytes = follow ? BELOW + 2 * rowBytes + extraBytes : BELOW - PARENT + rowBytes;
  steps = 0;
  numChanged = 0;
  left = 0;
  right = 0;
  return nodeBytes;
}

export function nodeAt(id: i32): usize {
  return nodes + (id as usize) * nodeBytes;
}

/** All but the list must be zeros. */
export function setNodes(records: usize, sums: usize, list: usize, rows: usize): void {
  nodes = followsChanges ? records : records - PARENT;
  totals = sums;
  changed = list;
  pendingRows = rows;
}

/** `times` is 0 for a pass that has no use for branch lengths. */
export function setIds(times: usize): void {
  for (let id = 0; id < numNodes; id++) {
    store<i32>(nodeAt(id), id, ID);
    if (times !== 0) store<f64>(nodeAt(id), getFloat(times, id), TIME);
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
  if (followsChanges) setFloat(nodeAt(id) + BELOW + rowBytes, column, weight);
  addFloat(totals, column, weight);
}

export function treesDone(): i32 {
  return steps;
}

export function hasNextTree(): bool {
  return steps < numTrees;
}

/** Puts a node in the list that has `count`, unless it is there, and returns the new count. It has no branches. */
function listed(list: usize, count: i32, node: usize): i32 {
  const slot = min<i32>(load<i32>(node, SLOT), count);
  setInt(list, count, node as i32);
  const found = select<i32>(slot, count, getInt(list, slot) === (node as i32));
  store<i32>(node, found, SLOT);
  return count + i32(found === count);
}

export function markChanged(node: usize): void {
  numChanged = inline.always(listed(changed, numChanged, node));
}

function owedTo(node: usize): usize {
  return pendingRows + load<usize>(node, SLOT) * rowBytes;
}

/** Notes that a child's weights join or leave its parent's. */
function deferChange(parent: usize, child: usize, sign: f64): void {
  inline.always(markChanged(parent));
  const row = owedTo(parent);
  for (let at: usize = 0, bytes = rowBytes; at < bytes; at += 8)
    store<f64>(row + at, load<f64>(row + at) + sign * load<f64>(child + at, BELOW));
}

function addRow(node: usize, row: usize, bytes: usize): void {
  let at: usize = 0;
  for (; at + 8 < bytes; at += 16)
    v128.store(node + at, f64x2.add(v128.load(node + at, BELOW), v128.load(row + at)), BELOW);
  if (at < bytes) store<f64>(node + at, load<f64>(node + at, BELOW) + load<f64>(row + at), BELOW);
}

/** Adds a listed node's pending change to it and its ancestors. */
function carryUp(first: usize): void {
  const bytes = rowBytes;
  const row = owedTo(first);
  let bits: i64 = 0;
  for (let at: usize = 0; at < bytes; at += 8) bits |= load<i64>(row + at);
  if (bits === 0) return;
  const list = changed;
  const follow = followsChanges;
  let count = numChanged;
  for (let node = first; node !== 0; node = load<usize>(node, PARENT)) {
    if (follow) count = inline.always(listed(list, count, node));
    inline.always(addRow(node, row, bytes));
  }
  numChanged = count;
  for (let at: usize = 0; at < bytes; at += 8) store<f64>(row + at, 0);
}

/** WebAssembly cannot prefetch, but reading the next trees' nodes in one loop also has the cache misses overlap. */
function touchAhead(tree: i32): void {
  const end = getInt(insertionOffsets, min(tree + TREES_TOUCHED_AHEAD, numTrees));
  let sum = 0;
  const first: usize = followsChanges ? 0 : PARENT;
  const last = first + nodeBytes - 4;
  for (let i = getInt(insertionOffsets, tree); i < end; i++) {
    const child = getInt(insertedChildren, i) as usize;
    const parent = getInt(insertedParents, i) as usize;
    sum += load<i32>(child + first) + load<i32>(child + last) + load<i32>(parent + first) + load<i32>(parent + last);
    sum += load<i32>(child + ((first + last) >> 1)) + load<i32>(parent + ((first + last) >> 1));
  }
  setInt(changed, 0, sum);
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
  if (tree % TREES_TOUCHED_AHEAD === 0) touchAhead(tree);
  for (let i = getInt(removalOffsets, tree), end = getInt(removalOffsets, tree + 1); i < end; i++) {
    const child = getInt(removedChildren, i) as usize;
    inline.always(markChanged(child));
    inline.always(deferChange(load<usize>(child, PARENT), child, -1));
    store<usize>(child, 0, PARENT);
  }
  for (let i = getInt(insertionOffsets, tree), end = getInt(insertionOffsets, tree + 1); i < end; i++) {
    const child = getInt(insertedChildren, i) as usize;
    const parent = getInt(insertedParents, i) as usize;
    // Edges enter youngest first, so paying each child while it is loose builds a whole tree in linear time.
    inline.always(markChanged(child));
    const row = owedTo(child);
    inline.always(addRow(child, row, rowBytes));
    for (let at: usize = 0, bytes = rowBytes; at < bytes; at += 8) store<f64>(row + at, 0);
    store<usize>(child, parent, PARENT);
    inline.always(deferChange(parent, child, 1));
  }
  for (let i = 0, end = numChanged; i < end; i++) inline.always(carryUp(getInt(changed, i) as usize));
}
