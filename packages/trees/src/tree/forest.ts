import { NULL_ID } from "@haplokit/core";
import { EdgeCursor, type EdgeSource } from "../edge-cursor.ts";

/** Rebuilding reads every edge, which costs about as much as stepping past this share of the trees. */
const SHARE_WORTH_STEPPING = 1 / 64;

/**
 * The tree at one place as linked arrays, with a count of the chosen nodes below each node.
 * One more node than the tables have, the virtual root, has the roots as its children.
 */
export class Forest {
  readonly virtualRoot: number;
  readonly parent: Int32Array;
  readonly leftChild: Int32Array;
  readonly rightChild: Int32Array;
  readonly leftSib: Int32Array;
  readonly rightSib: Int32Array;
  /** The edge above each node. */
  readonly edge: Int32Array;
  readonly count: Int32Array;
  /** A second count, of the tracked nodes. */
  readonly trackedCount: Int32Array | undefined;
  readonly cursor: EdgeCursor;
  numEdges = 0;

  readonly #source: EdgeSource;
  readonly #parents: Int32Array;
  readonly #children: Int32Array;
  readonly #counted: Int32Array;
  readonly #tracked: Int32Array;
  readonly #rootThreshold: number;

  constructor(source: EdgeSource, numNodes: number, counted: Int32Array, tracked: Int32Array, rootThreshold: number) {
    const column = () => new Int32Array(numNodes + 1);
    this.virtualRoot = numNodes;
    this.parent = column();
    this.leftChild = column();
    this.rightChild = column();
    this.leftSib = column();
    this.rightSib = column();
    this.edge = column();
    this.count = column();
    this.trackedCount = tracked.length > 0 ? column() : undefined;
    this.cursor = new EdgeCursor(source);
    this.#source = source;
    this.#parents = source.tables.edges.parent;
    this.#children = source.tables.edges.child;
    this.#counted = counted;
    this.#tracked = tracked;
    this.#rootThreshold = rootThreshold;
    this.#empty();
  }

  clear(): void {
    this.#empty();
    this.cursor.jumpTo(-1);
  }

  step(isForward: boolean): boolean {
    const { cursor } = this;
    if (!(isForward ? cursor.next() : cursor.prev())) {
      this.#empty();
      return false;
    }
    const { step, outOrder, outStop, inOrder, inStop } = cursor;
    for (let i = cursor.outStart; i !== outStop; i += step) this.removeEdge(outOrder[i]);
    for (let i = cursor.inStart; i !== inStop; i += step) this.insertEdge(inOrder[i]);
    return true;
  }

  /** Whether {@link seek} would step to a tree, and not build it afresh. */
  isNear(index: number): boolean {
    const from = this.cursor.index;
    if (from === -1) return index === 0;
    return Math.abs(index - from) <= 1 + this.#source.breakpoints.length * SHARE_WORTH_STEPPING;
  }

  seek(index: number): void {
    if (this.isNear(index)) {
      while (this.cursor.index !== index) this.step(this.cursor.index < index);
      return;
    }
    const { left, right } = this.#source.tables.edges;
    const position = this.#source.breakpoints[index];
    if (this.cursor.index !== -1) this.#empty();
    // In the table's order no parent has been attached yet, so each count takes one step.
    for (let edge = 0; edge < left.length; edge++) {
      if (left[edge] <= position && position < right[edge]) this.insertEdge(edge);
    }
    this.cursor.jumpTo(index);
  }

  copyFrom(other: Forest): void {
    for (const name of ["parent", "leftChild", "rightChild", "leftSib", "rightSib", "edge", "count"] as const) {
      this[name].set(other[name]);
    }
    this.trackedCount?.set(other.trackedCount ?? []);
    this.numEdges = other.numEdges;
    this.cursor.jumpTo(other.cursor.index);
  }

  insertEdge(edge: number): void {
    const parent = this.#parents[edge];
    const child = this.#children[edge];
    const moved = this.count[child];
    if (moved > 0) {
      const top = this.#addAbove(parent, moved, this.count);
      if (this.trackedCount?.[child]) this.#addAbove(parent, this.trackedCount[child], this.trackedCount);
      const threshold = this.#rootThreshold;
      if (moved >= threshold) this.#unlink(this.virtualRoot, child);
      if (this.count[top] >= threshold && this.count[top] - moved < threshold) this.#link(this.virtualRoot, top);
    }
    this.#link(parent, child);
    this.parent[child] = parent;
    this.edge[child] = edge;
    this.numEdges++;
  }

  removeEdge(edge: number): void {
    const parent = this.#parents[edge];
    const child = this.#children[edge];
    this.#unlink(parent, child);
    this.parent[child] = NULL_ID;
    this.edge[child] = NULL_ID;
    this.numEdges--;
    const moved = this.count[child];
    if (moved === 0) return;
    const top = this.#addAbove(parent, -moved, this.count);
    if (this.trackedCount?.[child]) this.#addAbove(parent, -this.trackedCount[child], this.trackedCount);
    const threshold = this.#rootThreshold;
    if (this.count[top] < threshold && this.count[top] + moved >= threshold) this.#unlink(this.virtualRoot, top);
    if (moved >= threshold) this.#link(this.virtualRoot, child);
  }

  /** Adds to `node` and all above it, and returns the highest of them. */
  #addAbove(node: number, amount: number, counts: Int32Array): number {
    const { parent } = this;
    let top = node;
    for (let at = node; at >= 0; at = parent[at]) {
      counts[at] += amount;
      top = at;
    }
    return top;
  }

  #link(parent: number, child: number): void {
    const last = this.rightChild[parent];
    if (last === NULL_ID) this.leftChild[parent] = child;
    else this.rightSib[last] = child;
    this.leftSib[child] = last;
    this.rightChild[parent] = child;
  }

  #unlink(parent: number, child: number): void {
    const before = this.leftSib[child];
    const after = this.rightSib[child];
    if (before === NULL_ID) this.leftChild[parent] = after;
    else this.rightSib[before] = after;
    if (after === NULL_ID) this.rightChild[parent] = before;
    else this.leftSib[after] = before;
    this.leftSib[child] = NULL_ID;
    this.rightSib[child] = NULL_ID;
  }

  #empty(): void {
    const { count, trackedCount, virtualRoot } = this;
    for (const links of [this.parent, this.leftChild, this.rightChild, this.leftSib, this.rightSib, this.edge]) {
      links.fill(NULL_ID);
    }
    this.numEdges = 0;
    count.fill(0)[virtualRoot] = this.#counted.length;
    for (const node of this.#counted) {
      count[node] = 1;
      if (this.#rootThreshold === 1) this.#link(virtualRoot, node);
    }
    if (!trackedCount) return;
    trackedCount.fill(0)[virtualRoot] = this.#tracked.length;
    for (const node of this.#tracked) trackedCount[node] = 1;
  }
}
