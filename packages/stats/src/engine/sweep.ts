import { type TaskOptions, throwIfAborted } from "@haplokit/core";
import { Heap } from "@haplokit/core/kernel";
import type { TreeSequence } from "@haplokit/trees";
import { type Exports, instantiate } from "../generated/sweep.ts";

/** How many trees or sites go between reports of progress. */
export const REPORT_EVERY = 1024;

/** Lets a pass be followed and stopped. */
export function report({ signal, onProgress }: TaskOptions, done: number, total: number, unit: string): void {
  throwIfAborted(signal);
  onProgress?.({ done, total, unit });
}

/** One pass along the trees, in which the kernel keeps the sum of each column of weights below every node. */
export class Sweep {
  readonly ts: TreeSequence;
  readonly width: number;
  /** Nothing is released from it, so all that it hands out is zeros. */
  readonly heap = new Heap();
  readonly kernel: Exports = instantiate(this.heap);
  /** The address of each column's total. */
  readonly totals: number;
  readonly #task: TaskOptions;
  #nextReport = 0;

  constructor(ts: TreeSequence, width: number, task: TaskOptions) {
    this.ts = ts;
    this.width = width;
    this.#task = task;
    const { heap, kernel } = this;
    const { numNodes, numEdges, tables, indexes, layout } = ts;
    const records = heap.allocate(numNodes * kernel.bytesPerNode(width));
    this.totals = heap.allocate(8 * width);
    kernel.setNodes(
      records,
      heap.store(tables.nodes.time),
      numNodes,
      width,
      this.totals,
      heap.allocate(4 * numNodes + 4),
    );
    const [children, parents] = [heap.store(tables.edges.child), heap.store(tables.edges.parent)];
    const [removals, insertions] = [heap.store(indexes.edgeRemovalOrder), heap.store(indexes.edgeInsertionOrder)];
    kernel.setEdges(children, parents, removals, insertions, heap.allocate(4 * numEdges), numEdges);
    const [removalOffsets, insertionOffsets] = [heap.store(layout.removalOffsets), heap.store(layout.insertionOffsets)];
    kernel.setTrees(heap.store(layout.breakpoints), removalOffsets, insertionOffsets, ts.numTrees);
  }

  /** With weights that count the members of each set. */
  static ofSets(ts: TreeSequence, sets: Int32Array[], task: TaskOptions): Sweep {
    const sweep = new Sweep(ts, sets.length, task);
    const { place } = sweep.kernel;
    for (const [column, nodes] of sets.entries()) for (let i = 0; i < nodes.length; i++) place(nodes[i], column, 1);
    return sweep;
  }

  /** A view that lasts until the heap next grows. */
  floats(address: number, count: number): Float64Array {
    return new Float64Array(this.heap.u8.buffer, address, count);
  }

  report(): void {
    const done = this.kernel.treesDone();
    if (done < this.#nextReport) return;
    this.#nextReport = done + REPORT_EVERY;
    report(this.#task, done, this.ts.numTrees, "trees");
  }
}
