import { NULL_ID, type TaskOptions, throwIfAborted } from "@haplokit/core";
import { EdgeCursor, type TreeSequence } from "@haplokit/trees";
import { zeros } from "../result.ts";

const TREES_PER_REPORT = 1024;

/** Lets a pass along the trees be followed and stopped. */
export function reportTree({ numTrees }: TreeSequence, index: number, { signal, onProgress }: TaskOptions): void {
  if (index % TREES_PER_REPORT !== 0) return;
  throwIfAborted(signal);
  onProgress?.({ done: index, total: numTrees, unit: "trees" });
}

/**
 * For each node, the sum of the weights at and below it, kept up to date from tree to tree.
 *
 * It applies all of a step's edges first and then lists each node that they reached once, so a statistic looks at a
 * node once a tree rather than once an edge.
 */
export class SubtreeWeights {
  readonly ts: TreeSequence;
  readonly width: number;
  /** A row of `width` numbers a node. */
  readonly below: Float64Array;
  readonly total: Float64Array;
  readonly parent: Int32Array;
  /** The first `numChanged` are the nodes whose parent or weights may differ from the tree before. */
  readonly changed: Int32Array;
  numChanged = 0;
  /** Where the current tree ends. */
  right = 0;

  readonly #cursor: EdgeCursor;
  readonly #edgeChild: Int32Array;
  readonly #edgeParent: Int32Array;
  readonly #isChanged: Uint8Array;
  readonly #path: Int32Array;
  readonly #task: TaskOptions;

  constructor(ts: TreeSequence, width: number, task: TaskOptions) {
    this.ts = ts;
    this.width = width;
    this.below = zeros(ts.numNodes, width);
    this.total = new Float64Array(width);
    this.parent = new Int32Array(ts.numNodes).fill(NULL_ID);
    this.changed = new Int32Array(ts.numNodes);
    this.#cursor = new EdgeCursor(ts);
    this.#edgeChild = ts.tables.edges.child;
    this.#edgeParent = ts.tables.edges.parent;
    this.#isChanged = new Uint8Array(ts.numNodes);
    this.#path = new Int32Array(ts.numNodes);
    this.#task = task;
  }

  /** Weights that count the members of each set. */
  static ofSets(ts: TreeSequence, sets: Int32Array[], task: TaskOptions): SubtreeWeights {
    const weights = new SubtreeWeights(ts, sets.length, task);
    sets.forEach((nodes, column) => {
      for (let i = 0; i < nodes.length; i++) weights.place(nodes[i], column, 1);
    });
    return weights;
  }

  /** Gives a node a weight of its own, before the first tree. */
  place(node: number, column: number, weight: number): void {
    this.below[node * this.width + column] = weight;
    this.total[column] += weight;
  }

  /** Moves to the next tree, and returns false after the last. */
  next(): boolean {
    const cursor = this.#cursor;
    if (!cursor.next()) return false;
    reportTree(this.ts, cursor.index, this.#task);
    this.right = this.ts.breakpoints[cursor.index + 1];
    const { parent, changed } = this;
    for (let i = 0; i < this.numChanged; i++) this.#isChanged[changed[i]] = 0;
    this.numChanged = 0;
    for (let i = cursor.outStart; i < cursor.outStop; i++) {
      const child = this.#edgeChild[cursor.outOrder[i]];
      this.#carryUp(child, -1);
      parent[child] = NULL_ID;
    }
    for (let i = cursor.inStart; i < cursor.inStop; i++) {
      const edge = cursor.inOrder[i];
      const child = this.#edgeChild[edge];
      parent[child] = this.#edgeParent[edge];
      this.#carryUp(child, 1);
    }
    return true;
  }

  /** Adds the child's weights to its ancestors', or takes them away. Zeros, which many sets are full of, cost nothing. */
  #carryUp(child: number, sign: number): void {
    const { below, width, parent, changed } = this;
    const path = this.#path;
    const isChanged = this.#isChanged;
    let numChanged = this.numChanged;
    if (isChanged[child] === 0) changed[numChanged++] = child;
    isChanged[child] = 1;
    let depth = 0;
    for (let column = 0; column < width; column++) {
      const weight = sign * below[child * width + column];
      if (weight === 0) continue;
      if (depth > 0) {
        for (let i = 0; i < depth; i++) below[path[i] + column] += weight;
        continue;
      }
      for (let node = parent[child]; node !== NULL_ID; node = parent[node]) {
        if (isChanged[node] === 0) changed[numChanged++] = node;
        isChanged[node] = 1;
        path[depth++] = node * width;
        below[node * width + column] += weight;
      }
    }
    this.numChanged = numChanged;
  }
}
