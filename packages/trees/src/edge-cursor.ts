import type { Interval } from "@haplokit/core";
import type { EdgeIndexes, EdgeTable } from "@haplokit/tables";

/** What it takes to move along a tree sequence. A `TreeSequence` is one. */
export interface EdgeSource {
  readonly tables: { readonly edges: EdgeTable };
  readonly indexes: EdgeIndexes;
  readonly breakpoints: Float64Array;
}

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
  /** The current tree, or -1 off the ends. */
  index = -1;
  step: 1 | -1 = 1;
  outOrder: Int32Array;
  outStart = 0;
  outStop = 0;
  inOrder: Int32Array;
  inStart = 0;
  inStop = 0;

  readonly #lefts: Float64Array;
  readonly #rights: Float64Array;
  readonly #byLeft: Int32Array;
  readonly #byRight: Int32Array;
  readonly #breakpoints: Float64Array;
  /** How many edges have started, and how many have ended, at or before the current tree's left end. */
  #started = 0;
  #ended = 0;

  constructor({ tables: { edges }, indexes, breakpoints }: EdgeSource) {
    this.#lefts = edges.left;
    this.#rights = edges.right;
    this.#byLeft = indexes.edgeInsertionOrder;
    this.#byRight = indexes.edgeRemovalOrder;
    this.#breakpoints = breakpoints;
    this.outOrder = this.#byRight;
    this.inOrder = this.#byLeft;
  }

  /** From off the ends it goes to the first tree. Returns whether it is on a tree. */
  next(): boolean {
    if (this.index === -1) this.#started = this.#ended = 0;
    const position = this.#breakpoints[++this.index];
    this.step = 1;
    this.outOrder = this.#byRight;
    this.outStart = this.#ended;
    this.outStop = this.#ended = runEnd(this.#byRight, this.#rights, this.#ended, 1, position);
    this.inOrder = this.#byLeft;
    this.inStart = this.#started;
    this.inStop = this.#started = runEnd(this.#byLeft, this.#lefts, this.#started, 1, position);
    if (this.index === this.#breakpoints.length - 1) this.index = -1;
    return this.index !== -1;
  }

  /** From off the ends it goes to the last tree. Returns whether it is on a tree. */
  prev(): boolean {
    if (this.index === -1) {
      this.index = this.#breakpoints.length - 1;
      this.#started = this.#ended = this.#byLeft.length;
    }
    const position = this.#breakpoints[this.index--];
    this.step = -1;
    this.outOrder = this.#byLeft;
    this.outStart = this.#started - 1;
    this.outStop = runEnd(this.#byLeft, this.#lefts, this.outStart, -1, position);
    this.inOrder = this.#byRight;
    this.inStart = this.#ended - 1;
    this.inStop = runEnd(this.#byRight, this.#rights, this.inStart, -1, position);
    this.#started = this.outStop + 1;
    this.#ended = this.inStop + 1;
    return this.index !== -1;
  }

  /** @internal Goes to a tree, or with -1 off the ends, without saying which edges change. */
  jumpTo(index: number): void {
    this.index = index;
    if (index === -1) return;
    const position = this.#breakpoints[index];
    this.#started = countWhile(this.#byLeft.length, (i) => this.#lefts[this.#byLeft[i]] <= position);
    this.#ended = countWhile(this.#byRight.length, (i) => this.#rights[this.#byRight[i]] <= position);
  }
}

function runEnd(order: Int32Array, positions: Float64Array, start: number, step: number, position: number): number {
  let at = start;
  while (at >= 0 && at < order.length && positions[order[at]] === position) at += step;
  return at;
}

/** By bisection, how many of the indexes below `length` pass a test that only a first run of them does. */
export function countWhile(length: number, holds: (index: number) => boolean): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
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

export function* edgeDiffs(source: EdgeSource, { includeTerminal, direction }: EdgeDiffOptions): Generator<EdgeDiff> {
  const { breakpoints } = source;
  const cursor = new EdgeCursor(source);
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
