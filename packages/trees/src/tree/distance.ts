import { HaplokitError, NULL_ID } from "@haplokit/core";
import { fromParents } from "./balance.ts";
import type { TreeBase } from "./tree-base.ts";

/** A tree's samples in preorder, where those below any node lie together. */
class SampleOrder {
  readonly samples: number[] = [];
  /** Where each node's samples start. */
  readonly start: Int32Array;

  constructor(tree: TreeBase) {
    this.start = new Int32Array(tree.virtualRoot);
    for (const node of tree.nodes({ root: tree.root })) {
      this.start[node] = this.samples.length;
      if (tree.isSample(node)) this.samples.push(node);
    }
  }
}

/** The vector of Kendall and Colijn (2016), a row at a time, so that it never takes quadratic memory. */
class KcVector {
  readonly #tree: TreeBase;
  readonly #lambda: number;
  readonly #order: SampleOrder;
  readonly #depth: Float64Array;
  readonly #row: Float64Array;
  /** Where each of the tree sequence's samples stands in a row. */
  readonly places: Int32Array;

  constructor(tree: TreeBase, lambda: number) {
    this.#tree = tree;
    this.#lambda = lambda;
    this.#order = new SampleOrder(tree);
    const unary = tree.nodes().find((node) => tree.numChildren(node) === 1);
    if (unary !== undefined) {
      const reason = `the KC distance needs trees without unary nodes, but node ${unary} has one child`;
      throw new HaplokitError("HAPLOKIT_UNARY_NODE", reason, { hint: "Simplify first." });
    }
    this.#depth = fromParents(tree, 0, (above) => above + 1);
    this.#row = new Float64Array(this.#order.samples.length);
    this.places = tree.treeSequence.samples().map((sample) => this.#order.start[sample]);
  }

  /** As in tskit, a sample and one below it count as 0. */
  rowOf(sample: number): Float64Array {
    const tree = this.#tree;
    const lambda = this.#lambda;
    const { start } = this.#order;
    const rootTime = tree.time(tree.root);
    const row = this.#row.fill(0, start[sample], start[sample] + tree.numSamples(sample));
    row[start[sample]] = 1 - lambda + lambda * tree.branchLength(sample);
    for (let below = sample, node = tree.parent(sample); node !== NULL_ID; below = node, node = tree.parent(node)) {
      const value = (1 - lambda) * this.#depth[node] + lambda * (rootTime - tree.time(node));
      row.fill(value, start[node], start[below]);
      row.fill(value, start[below] + tree.numSamples(below), start[node] + tree.numSamples(node));
      if (tree.isSample(node)) row[start[node]] = 0;
    }
    return row;
  }
}

export function kcDistance(a: TreeBase, b: TreeBase, lambda: number): number {
  const [samples, others] = [a.treeSequence.samples(), b.treeSequence.samples()];
  if (samples.length !== others.length || samples.some((sample, i) => sample !== others[i])) {
    throw new HaplokitError("HAPLOKIT_SAMPLES_DIFFER", "the KC distance needs trees that have the same samples");
  }
  const [first, second] = [new KcVector(a, lambda), new KcVector(b, lambda)];
  let total = 0;
  for (let i = 0; i < samples.length; i++) {
    const [row, otherRow] = [first.rowOf(samples[i]), second.rowOf(samples[i])];
    for (let j = i; j < samples.length; j++) total += (row[first.places[j]] - otherRow[second.places[j]]) ** 2;
  }
  return Math.sqrt(total);
}

/** Moves `a` and `b`, the first trees of their sequences, to the end. */
export function meanKcDistance(a: TreeBase, b: TreeBase, lambda: number): number {
  const { sequenceLength } = a.treeSequence;
  if (sequenceLength !== b.treeSequence.sequenceLength) {
    throw new HaplokitError("HAPLOKIT_SEQUENCE_LENGTHS_DIFFER", "the KC distance needs sequences of the same length");
  }
  const trees = [a, b];
  let total = 0;
  for (let left = 0; left < sequenceLength; ) {
    const right = Math.min(...trees.map((tree) => tree.interval.right));
    total += kcDistance(a, b, lambda) * (right - left);
    for (const tree of trees) if (tree.interval.right === right) tree.next();
    left = right;
  }
  return total / sequenceLength;
}

/** One key for each distinct clade. Clades that are a run of `places` have the same key in any tree (Day, 1985). */
function cladeKeys(tree: TreeBase, places: Map<number, number>): Set<string> {
  const lowest = new Float64Array(tree.virtualRoot).fill(Infinity);
  const highest = new Float64Array(tree.virtualRoot).fill(-Infinity);
  const keys = new Set<string>();
  for (const node of tree.nodes({ root: tree.root, order: "postorder" })) {
    // A sample that the other tree lacks gets a place far from any run.
    const place = tree.isSample(node) ? (places.get(node) ?? -(2 ** 32) - node) : undefined;
    lowest[node] = Math.min(lowest[node], place ?? Infinity);
    highest[node] = Math.max(highest[node], place ?? -Infinity);
    keys.add(`${lowest[node]} ${highest[node]} ${tree.numSamples(node)}`);
    const parent = tree.parentArray[node];
    if (parent === NULL_ID) continue;
    lowest[parent] = Math.min(lowest[parent], lowest[node]);
    highest[parent] = Math.max(highest[parent], highest[node]);
  }
  return keys;
}

export function rfDistance(a: TreeBase, b: TreeBase): number {
  const places = new Map(new SampleOrder(a).samples.map((sample, place) => [sample, place]));
  const [ours, theirs] = [cladeKeys(a, places), cladeKeys(b, places)];
  let shared = 0;
  for (const key of ours) if (theirs.has(key)) shared++;
  return ours.size + theirs.size - 2 * shared;
}
