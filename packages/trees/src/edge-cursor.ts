import type { Interval } from "@haplokit/core";
import type { EdgeIndexes } from "@haplokit/tables";
import { lowerBound, type TreeLayout } from "@haplokit/tables/internal/rows";
import type { TreeSequenceBase } from "./tree-sequence-base.ts";

/**
 * Steps from tree to tree and says which edges leave and enter, without allocating: the base of incremental algorithms.
 *
 * ```ts
 * const cursor = new EdgeCursor(ts);
 * while (cursor.next()) {
 *   for (let i = cursor.outStart; i !== cursor.outStop; i += cursor.step) remove(cursor.outOrder[i]);
 *   for (let i = cursor.inStart; i !== cursor.inStop; i += cursor.step) insert(cursor.inOrder[i]);
 * }
 * ```
 *
 * Edges leave oldest first and enter youngest first. The step off either end removes the last tree's edges.
 */
export class EdgeCursor {
  /** The current tree, or -1 off the ends. Setting it makes the next step start from that tree. */
  index = -1;
  step: 1 | -1 = 1;
  outOrder: Int32Array;
  outStart = 0;
  outStop = 0;
  inOrder: Int32Array;
  inStart = 0;
  inStop = 0;

  readonly #indexes: EdgeIndexes;
  readonly #layout: TreeLayout;
  readonly #numTrees: number;

  constructor(ts: TreeSequenceBase) {
    const { indexes, layout } = ts;
    this.#indexes = indexes;
    this.#layout = layout;
    this.#numTrees = layout.breakpoints.length - 1;
    this.outOrder = indexes.edgeRemovalOrder;
    this.inOrder = indexes.edgeInsertionOrder;
  }

  /** From off the ends it goes to the first tree. Returns whether it is on a tree. */
  next(): boolean {
    const { insertionOffsets, removalOffsets } = this.#layout;
    const crossed = this.index + 1;
    this.step = 1;
    this.outOrder = this.#indexes.edgeRemovalOrder;
    this.outStart = removalOffsets[crossed];
    this.outStop = removalOffsets[crossed + 1];
    this.inOrder = this.#indexes.edgeInsertionOrder;
    this.inStart = insertionOffsets[crossed];
    this.inStop = insertionOffsets[crossed + 1];
    this.index = crossed === this.#numTrees ? -1 : crossed;
    return this.index !== -1;
  }

  /** From off the ends it goes to the last tree. Returns whether it is on a tree. */
  prev(): boolean {
    const { insertionOffsets, removalOffsets } = this.#layout;
    const crossed = this.index === -1 ? this.#numTrees : this.index;
    this.step = -1;
    this.outOrder = this.#indexes.edgeInsertionOrder;
    this.outStart = insertionOffsets[crossed + 1] - 1;
    this.outStop = insertionOffsets[crossed] - 1;
    this.inOrder = this.#indexes.edgeRemovalOrder;
    this.inStart = removalOffsets[crossed + 1] - 1;
    this.inStop = removalOffsets[crossed] - 1;
    this.index = crossed - 1;
    return this.index !== -1;
  }
}

/** The index of the tree that covers a position on the sequence. */
export function treeIndexAt(breakpoints: Float64Array, position: number): number {
  const index = lowerBound(breakpoints, position);
  return breakpoints[index] === position ? index : index - 1;
}

export interface EdgeDiff {
  interval: Interval;
  /** Edge ids, oldest parent first. */
  edgesOut: Int32Array;
  /** Edge ids, youngest parent first. */
  edgesIn: Int32Array;
}

export interface EdgeDiffOptions {
  /** Whether to end with an empty interval in which the last tree's edges leave. */
  includeTerminal?: boolean;
  /** -1 goes from right to left. */
  direction?: 1 | -1;
}

export function* edgeDiffs(ts: TreeSequenceBase, { includeTerminal, direction }: EdgeDiffOptions): Generator<EdgeDiff> {
  const { breakpoints } = ts;
  const cursor = new EdgeCursor(ts);
  const isForward = direction !== -1;
  const edges = (order: Int32Array, start: number, stop: number) =>
    isForward ? order.slice(start, stop) : order.slice(stop + 1, start + 1).reverse();
  const diff = (left: number, right: number) => ({
    interval: { left, right },
    edgesOut: edges(cursor.outOrder, cursor.outStart, cursor.outStop),
    edgesIn: edges(cursor.inOrder, cursor.inStart, cursor.inStop),
  });
  while (isForward ? cursor.next() : cursor.prev())
    yield diff(breakpoints[cursor.index], breakpoints[cursor.index + 1]);
  const end = isForward ? breakpoints[breakpoints.length - 1] : 0;
  if (includeTerminal) yield diff(end, end);
}
