import { NULL_ID } from "@haplokit/core";
import type { Tree } from "@haplokit/trees";

/** A tree's tracked samples in preorder, in which those at and below any node are consecutive. */
export class SampleOrder {
  readonly samples: Int32Array;
  /** The time from each sample up to its root. */
  readonly depths: Float64Array;
  /** The length of the branches that each sample has in common with the one before. */
  readonly shared: Float64Array;

  readonly #setOf: Int32Array;
  readonly #stack: Int32Array;

  /** `setOf` is -1 for the nodes that are not among the `count` tracked. */
  constructor(setOf: Int32Array, count: number) {
    this.samples = new Int32Array(count);
    this.depths = new Float64Array(count);
    this.shared = new Float64Array(count);
    this.#setOf = setOf;
    this.#stack = new Int32Array(setOf.length);
  }

  read(tree: Tree): void {
    const { leftChildArray, rightSibArray, parentArray } = tree;
    const { time } = tree.treeSequence.tables.nodes;
    const stack = this.#stack;
    let count = 0;
    for (const root of tree.roots) {
      let shared = 0;
      stack[0] = root;
      for (let size = 1; size > 0; ) {
        const node = stack[--size];
        if (node !== root) shared = Math.min(shared, time[root] - time[parentArray[node]]);
        if (this.#setOf[node] !== NULL_ID) {
          this.samples[count] = node;
          this.shared[count] = shared;
          shared = time[root] - time[node];
          this.depths[count++] = shared;
        }
        for (let child = leftChildArray[node]; child !== NULL_ID; child = rightSibArray[child])
          if (tree.numTrackedSamples(child) > 0) stack[size++] = child;
      }
    }
  }
}
