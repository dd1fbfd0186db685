import type { EdgeTable } from "@haplokit/tables";

class EdgeList {
  left = new Float64Array(0);
  right = new Float64Array(0);
  parent = new Int32Array(0);
  child = new Int32Array(0);
  count = 0;

  /** Makes room for `more` edges. */
  reserve(more: number): void {
    if (this.count + more <= this.child.length) return;
    const { left, right, parent, child } = this;
    const capacity = 2 * (this.count + more);
    this.left = new Float64Array(capacity);
    this.right = new Float64Array(capacity);
    this.parent = new Int32Array(capacity);
    this.child = new Int32Array(capacity);
    this.left.set(left);
    this.right.set(right);
    this.parent.set(parent);
    this.child.set(child);
  }

  set(at: number, left: number, right: number, parent: number, child: number): void {
    this.left[at] = left;
    this.right[at] = right;
    this.parent[at] = parent;
    this.child[at] = child;
  }
}

/**
 * The edges born since the last simplification. Simplifying needs edges by parent, youngest first, and then by child
 * and position. Births come by child and position, later births have younger parents, and all of those are younger
 * than the parents already in the table. So counting each parent's edges is enough to place them, with no sort.
 */
export class EdgeBuffer {
  readonly #born = new EdgeList();
  readonly #ordered = new EdgeList();
  /** For each generation of parents, its first node. */
  readonly #generations: number[] = [];
  readonly #generationSize: number;

  constructor(generationSize: number) {
    this.#generationSize = generationSize;
  }

  /** Call before the edges of each generation. */
  startGeneration(firstParent: number): void {
    this.#generations.push(firstParent);
  }

  add(left: number, right: number, parent: number, child: number): void {
    this.#born.reserve(1);
    this.#born.set(this.#born.count++, left, right, parent, child);
  }

  /** Moves the buffer's edges to the start of `edges`. */
  flush(edges: EdgeTable, numNodes: number): void {
    const { left, right, parent, child, count } = this.#born;
    const next = new Int32Array(numNodes);
    for (let edge = 0; edge < count; edge++) next[parent[edge]]++;
    let placed = 0;
    for (const first of this.#generations.reverse()) {
      for (let node = first; node < first + this.#generationSize; node++) {
        placed += next[node];
        next[node] = placed - next[node];
      }
    }

    const ordered = this.#ordered;
    const total = count + edges.numRows;
    ordered.reserve(total);
    for (let edge = 0; edge < count; edge++) {
      ordered.set(next[parent[edge]]++, left[edge], right[edge], parent[edge], child[edge]);
    }
    for (const column of ["left", "right", "parent", "child"] as const) ordered[column].set(edges[column], count);
    edges.setColumns({
      left: ordered.left.subarray(0, total),
      right: ordered.right.subarray(0, total),
      parent: ordered.parent.subarray(0, total),
      child: ordered.child.subarray(0, total),
    });
    this.#born.count = 0;
    this.#generations.length = 0;
  }
}
