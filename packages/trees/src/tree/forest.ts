import { NULL_ID } from "@haplokit/core";
import { rowsWhere } from "@haplokit/tables/internal/rows";
import { EdgeCursor } from "../edge-cursor.ts";
import type { TreeSequenceBase } from "../tree-sequence-base.ts";

/** Rebuilding reads every edge, which costs about as much as stepping past this share of the trees. */
const SHARE_WORTH_STEPPING = 1 / 64;
const TREES_A_PREFETCH = 32;
const EDGES_A_PREFETCH = 5 * TREES_A_PREFETCH;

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
  /** If set, a node's entry becomes -1 whenever the counted nodes below it change. */
  memo: Int32Array | undefined;
  /** Only kept so that the compiler cannot drop the reads that made it. */
  prefetched = 0;

  readonly #ts: TreeSequenceBase;
  readonly #parents: Int32Array;
  readonly #children: Int32Array;
  readonly #counted: Int32Array;
  readonly #tracked: Int32Array;
  readonly #rootThreshold: number;
  readonly #isRoot: Uint8Array;
  /** Twice the change in a node's count that its ancestors lack, plus 1 if there was any change, even one undone. */
  readonly #pendingCounts: Int32Array;
  /** Nodes that have a pending count, or have lost their parent. A step notes at most three for each node. */
  readonly #unsettled: Int32Array;
  #numUnsettled = 0;

  constructor(ts: TreeSequenceBase, counted: Int32Array, tracked: Int32Array, rootThreshold: number) {
    const { numNodes } = ts;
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
    this.cursor = new EdgeCursor(ts);
    this.#ts = ts;
    this.#parents = ts.tables.edges.parent;
    this.#children = ts.tables.edges.child;
    this.#counted = counted;
    this.#tracked = tracked;
    this.#rootThreshold = rootThreshold;
    this.#isRoot = new Uint8Array(numNodes);
    this.#pendingCounts = new Int32Array(numNodes);
    this.#unsettled = new Int32Array(3 * numNodes);
    this.#empty();
  }

  clear(): void {
    this.#empty();
    this.cursor.index = -1;
  }

  step(isForward: boolean): boolean {
    const { cursor } = this;
    if (!(isForward ? cursor.next() : cursor.prev())) {
      this.#empty();
      return false;
    }
    const { step, outOrder, outStart, outStop, inOrder, inStart, inStop } = cursor;
    if (cursor.index % TREES_A_PREFETCH === 0) {
      this.prefetched = this.#prefetch(outOrder, outStart, step) ^ this.#prefetch(inOrder, inStart, step);
    }
    this.#remove(outOrder, outStart, outStop, step);
    this.#insert(inOrder, inStart, inStop, step);
    this.#flushCounts();
    return true;
  }

  /** Whether {@link seek} would step to a tree, and not build it afresh. */
  isNear(index: number): boolean {
    const from = this.cursor.index;
    if (from === -1) return index === 0;
    return Math.abs(index - from) <= 1 + this.#ts.breakpoints.length * SHARE_WORTH_STEPPING;
  }

  seek(index: number): void {
    if (this.isNear(index)) {
      while (this.cursor.index !== index) this.step(this.cursor.index < index);
      return;
    }
    const { left, right } = this.#ts.tables.edges;
    const position = this.#ts.breakpoints[index];
    if (this.cursor.index !== -1) this.#empty();
    // The table's order is youngest first, as a step's is.
    const edges = rowsWhere(left.length, (edge) => left[edge] <= position && position < right[edge]);
    this.#insert(edges, 0, edges.length, 1);
    this.#flushCounts();
    this.cursor.index = index;
  }

  copyFrom(other: Forest): void {
    for (const name of ["parent", "leftChild", "rightChild", "leftSib", "rightSib", "edge", "count"] as const) {
      this[name].set(other[name]);
    }
    this.trackedCount?.set(other.trackedCount ?? []);
    this.#isRoot.set(other.#isRoot);
    this.numEdges = other.numEdges;
    this.cursor.index = other.cursor.index;
  }

  /** The edges to come are scattered over the table. Read in one tight loop, their cache misses overlap. */
  #prefetch(order: Int32Array, start: number, step: number): number {
    const parents = this.#parents;
    const children = this.#children;
    let sum = 0;
    for (let i = start, left = EDGES_A_PREFETCH; left > 0 && i >= 0 && i < order.length; left--, i += step) {
      sum ^= parents[order[i]] ^ children[order[i]];
    }
    return sum;
  }

  #insert(order: Int32Array, start: number, stop: number, step: number): void {
    for (let i = start; i !== stop; i += step) this.#insertEdge(order[i]);
    this.numEdges += Math.abs(stop - start);
  }

  #remove(order: Int32Array, start: number, stop: number, step: number): void {
    for (let i = start; i !== stop; i += step) this.#detach(this.#children[order[i]]);
    this.numEdges -= Math.abs(stop - start);
  }

  #insertEdge(edge: number): void {
    const parent = this.#parents[edge];
    const child = this.#children[edge];
    if (this.#isRoot[child]) this.#setRoot(child, false);
    this.#link(parent, child);
    this.parent[child] = parent;
    this.edge[child] = edge;
    this.#recount(parent, child, this.count[child], 1);
  }

  #detach(child: number): void {
    const parent = this.parent[child];
    this.#unlink(parent, child);
    this.parent[child] = NULL_ID;
    this.edge[child] = NULL_ID;
    this.#recount(parent, child, (this.#pendingCounts[child] >> 1) - this.count[child], -1);
    this.#unsettled[this.#numUnsettled++] = child;
  }

  /** Changes the parent's count. Its ancestors hear of that at the end of the step, when most changes have cancelled. */
  #recount(parent: number, child: number, change: number, sign: number): void {
    const { trackedCount } = this;
    if (trackedCount?.[child]) {
      for (let node = parent; node >= 0; node = this.parent[node]) trackedCount[node] += sign * trackedCount[child];
    }
    const pendingCounts = this.#pendingCounts;
    pendingCounts[child] = 0;
    if (change === 0) return;
    this.count[parent] += change;
    pendingCounts[parent] = (pendingCounts[parent] + 2 * change) | 1;
    if (this.memo !== undefined) this.memo[parent] = NULL_ID;
    this.#unsettled[this.#numUnsettled++] = parent;
  }

  /** Passes up the pending counts, and finds which nodes have become roots or ceased to be. */
  #flushCounts(): void {
    const { parent, count, memo } = this;
    const pendingCounts = this.#pendingCounts;
    const unsettled = this.#unsettled;
    for (let i = 0; i < this.#numUnsettled; i++) {
      let top = unsettled[i];
      if (pendingCounts[top] !== 0) {
        const change = pendingCounts[top] >> 1;
        pendingCounts[top] = 0;
        for (let node = parent[top]; node >= 0; node = parent[node]) {
          count[node] += change;
          if (memo !== undefined) memo[node] = NULL_ID;
          top = node;
        }
      }
      if (parent[top] !== NULL_ID) continue;
      const isRoot = count[top] >= this.#rootThreshold;
      if (isRoot !== (this.#isRoot[top] === 1)) this.#setRoot(top, isRoot);
    }
    this.#numUnsettled = 0;
  }

  #setRoot(node: number, isRoot: boolean): void {
    this.#isRoot[node] = Number(isRoot);
    if (isRoot) this.#link(this.virtualRoot, node);
    else this.#unlink(this.virtualRoot, node);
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
    this.#isRoot.fill(0);
    this.memo?.fill(NULL_ID);
    count.fill(0)[virtualRoot] = this.#counted.length;
    for (const node of this.#counted) {
      count[node] = 1;
      if (this.#rootThreshold === 1) this.#setRoot(node, true);
    }
    if (!trackedCount) return;
    trackedCount.fill(0)[virtualRoot] = this.#tracked.length;
    for (const node of this.#tracked) trackedCount[node] = 1;
  }
}
