import type { TaskOptions } from "@haplokit/core";
import { throwIfAborted } from "@haplokit/core/internal";
import type { TreeSequence } from "@haplokit/trees";
import { type Exports, instantiate } from "../generated/sweep.ts";
import type { Mode } from "../inputs/options.ts";
import { leaveHeap, takeHeap } from "./spare-heap.ts";

/** How many trees or sites go between reports of progress. */
export const REPORT_EVERY = 1024;

/** Lets a pass be followed and stopped. */
export function report({ signal, onProgress }: TaskOptions, done: number, total: number, unit: string): void {
  throwIfAborted(signal);
  onProgress?.({ done, total, unit });
}

/** The most nodes that the edges of one step can have at their ends. */
function maxNodesPerStep({ layout: { insertionOffsets, removalOffsets }, numTrees, numNodes }: TreeSequence): number {
  let max = 0;
  for (let tree = 0; tree < numTrees; tree++) {
    const entering = insertionOffsets[tree + 1] - insertionOffsets[tree];
    max = Math.max(max, entering + removalOffsets[tree + 1] - removalOffsets[tree]);
  }
  return Math.min(2 * max, numNodes);
}

/** One pass along the trees, in which the kernel keeps the sum of each column of weights below every node. */
export class Sweep {
  readonly ts: TreeSequence;
  readonly width: number;
  readonly heap = takeHeap();
  readonly kernel: Exports = instantiate(this.heap);
  /** The address of each column's total. */
  readonly totals: number;
  readonly #bottom = this.heap.allocate(0);
  readonly #task: TaskOptions;
  #nextReport = 0;

  /** `extraBytes` gives each node's record room for a statistic's own sums, next to what it reads. */
  constructor(ts: TreeSequence, width: number, mode: Mode | undefined, task: TaskOptions, extraBytes = 0) {
    this.ts = ts;
    this.width = width;
    this.#task = task;
    const { heap, kernel } = this;
    const { numNodes, numEdges, tables, indexes, layout } = ts;
    // Site statistics look only at the nodes that have mutations, and are spared following the changes of all.
    const followsChanges = (mode ?? "site") !== "site";
    const records = this.zeros(numNodes * kernel.start(numNodes, width, followsChanges, extraBytes));
    this.totals = this.zeros(8 * width);
    kernel.setNodes(records, this.totals, heap.allocate(4 * numNodes + 4), this.zeros(8 * width * maxNodesPerStep(ts)));
    const spare = heap.allocate(4 * numEdges);
    const [removals, insertions] = [heap.store(indexes.edgeRemovalOrder), heap.store(indexes.edgeInsertionOrder)];
    const [children, parents] = [heap.store(tables.edges.child), heap.store(tables.edges.parent)];
    kernel.setEdges(children, parents, removals, insertions, spare, numEdges);
    if (followsChanges) kernel.setIds(mode === "branch" ? heap.store(tables.nodes.time) : 0);
    heap.release(children);
    const [removalOffsets, insertionOffsets] = [heap.store(layout.removalOffsets), heap.store(layout.insertionOffsets)];
    kernel.setTrees(heap.store(layout.breakpoints), removalOffsets, insertionOffsets, ts.numTrees);
  }

  /** With weights that count the members of each set. */
  static ofSets(
    ts: TreeSequence,
    sets: Int32Array[],
    mode: Mode | undefined,
    task: TaskOptions,
    extraBytes = 0,
  ): Sweep {
    const sweep = new Sweep(ts, sets.length, mode, task, extraBytes);
    const { place } = sweep.kernel;
    for (const [column, nodes] of sets.entries()) for (let i = 0; i < nodes.length; i++) place(nodes[i], column, 1);
    return sweep;
  }

  /** The address of new bytes that are zero. */
  zeros(bytes: number): number {
    const address = this.heap.allocate(bytes);
    this.heap.u8.fill(0, address, address + bytes);
    return address;
  }

  /** Leaves the memory to the next pass. */
  finish(): void {
    leaveHeap(this.heap, this.#bottom);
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
