import { HaplokitError, NULL_ID } from "@haplokit/core";
import { withRoom } from "../columns/column.ts";
import { badIndex } from "../edge-indexes.ts";
import type { EdgeIndexes, Tables } from "../tables.ts";

export interface SiteVisitor {
  /** The mutations from `start` up to `end` are one site's, and `parentOf` is the tree there. */
  visit(start: number, end: number, parentOf: Int32Array): void;
}

/** Where each tree lies along the sequence and in the edge indexes. */
export interface TreeLayout {
  /** Tree `i` covers `[breakpoints[i], breakpoints[i + 1])`. */
  readonly breakpoints: Float64Array;
  /** The edges that start at breakpoint `i` are entries `insertionOffsets[i]` up to `[i + 1]` of the insertion order. */
  readonly insertionOffsets: Int32Array;
  /** The same for the edges that end there, in the removal order. */
  readonly removalOffsets: Int32Array;
}

/** The tree as parents alone, moving from left to right. It notices edges that overlap and indexes out of order. */
class Sweep {
  readonly parentOf: Int32Array;
  entered = 0;
  removed = 0;
  readonly #left: Float64Array;
  readonly #right: Float64Array;
  readonly #parent: Int32Array;
  readonly #child: Int32Array;
  readonly #entering: Int32Array;
  readonly #leaving: Int32Array;

  constructor({ edges, nodes }: Tables, indexes: EdgeIndexes) {
    this.parentOf = new Int32Array(nodes.numRows).fill(NULL_ID);
    this.#left = edges.left;
    this.#right = edges.right;
    this.#parent = edges.parent;
    this.#child = edges.child;
    this.#entering = indexes.edgeInsertionOrder;
    this.#leaving = indexes.edgeRemovalOrder;
  }

  /** Removes the edges that end at `position`, and returns where the next one ends. */
  remove(position: number): number {
    const leaving = this.#leaving;
    for (; this.removed < leaving.length; this.removed++) {
      const edge = leaving[this.removed];
      if (this.#right[edge] > position) return this.#right[edge];
      if (this.#right[edge] < position) throw badIndex("removal", this.removed, edge, "is out of order");
      this.parentOf[this.#child[edge]] = NULL_ID;
    }
    return Infinity;
  }

  insert(position: number): number {
    const entering = this.#entering;
    for (; this.entered < entering.length; this.entered++) {
      const edge = entering[this.entered];
      if (this.#left[edge] > position) return this.#left[edge];
      if (this.#left[edge] < position) throw badIndex("insertion", this.entered, edge, "is out of order");
      const child = this.#child[edge];
      if (this.parentOf[child] !== NULL_ID) throw twoParents(child, position);
      this.parentOf[child] = this.#parent[edge];
    }
    return Infinity;
  }
}

/** Builds every tree of sorted tables in turn, and visits each site that has mutations. */
export function sweepTrees(tables: Tables, indexes: EdgeIndexes, visitor: SiteVisitor): TreeLayout {
  const { sequenceLength } = tables;
  const { position } = tables.sites;
  const { site } = tables.mutations;
  const sweep = new Sweep(tables, indexes);
  // In a simulation a tree has about four new edges.
  let breakpoints = new Float64Array((tables.edges.numRows >> 2) + 3);
  let insertionOffsets = new Int32Array(breakpoints.length);
  let removalOffsets = new Int32Array(breakpoints.length);
  let numTrees = 0;
  for (let start = 0, mutation = 0; start < sequenceLength; ) {
    start = Math.min(sweep.remove(start), sweep.insert(start), sequenceLength);
    while (mutation < site.length && position[site[mutation]] < start) {
      const first = mutation;
      while (mutation < site.length && site[mutation] === site[first]) mutation++;
      visitor.visit(first, mutation, sweep.parentOf);
    }
    numTrees++;
    breakpoints = withRoom(breakpoints, numTrees + 2);
    insertionOffsets = withRoom(insertionOffsets, numTrees + 2);
    removalOffsets = withRoom(removalOffsets, numTrees + 2);
    breakpoints[numTrees] = start;
    insertionOffsets[numTrees] = sweep.entered;
    removalOffsets[numTrees] = sweep.removed;
  }
  sweep.remove(sequenceLength);
  return {
    breakpoints: breakpoints.subarray(0, numTrees + 1),
    insertionOffsets: insertionOffsets.subarray(0, numTrees + 2).fill(sweep.entered, -1),
    removalOffsets: removalOffsets.subarray(0, numTrees + 2).fill(sweep.removed, -1),
  };
}

function twoParents(node: number, position: number): HaplokitError {
  return new HaplokitError("HAPLOKIT_TWO_PARENTS", `node ${node} is the child of two edges at position ${position}`);
}

/** Writes into `found` each mutation's parent according to the tree. */
export class MutationParentFinder implements SiteVisitor {
  readonly #node: Int32Array;
  readonly #found: Int32Array;
  readonly #lastAbove: Int32Array;

  constructor({ mutations, nodes }: Tables, found: Int32Array) {
    this.#node = mutations.node;
    this.#found = found;
    this.#lastAbove = new Int32Array(nodes.numRows).fill(NULL_ID);
  }

  visit(start: number, end: number, parentOf: Int32Array): void {
    const node = this.#node;
    const found = this.#found;
    const lastAbove = this.#lastAbove;
    found[start] = NULL_ID;
    if (end - start === 1) return;
    for (let mutation = start; mutation < end; mutation++) {
      found[mutation] = lastAbove[node[mutation]];
      lastAbove[node[mutation]] = mutation;
    }
    for (let mutation = start; mutation < end; mutation++) {
      for (let up = parentOf[node[mutation]]; up !== NULL_ID && found[mutation] === NULL_ID; up = parentOf[up]) {
        found[mutation] = lastAbove[up];
      }
    }
    for (let mutation = start; mutation < end; mutation++) lastAbove[node[mutation]] = NULL_ID;
  }
}
