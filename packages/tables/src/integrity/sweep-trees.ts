import { HaplokitError, NULL_ID } from "@haplokit/core";
import type { EdgeIndexes } from "../edge-indexes.ts";
import type { TableCollection } from "../table-collection.ts";

/** The mutations from `start` up to `end` are one site's, and `parentOf` is the tree there. */
export type SiteVisitor = (start: number, end: number, parentOf: Int32Array) => void;

/** Where each tree lies along the sequence and in the edge indexes. */
export interface TreeLayout {
  /** Tree `i` covers `[breakpoints[i], breakpoints[i + 1])`. */
  readonly breakpoints: Float64Array;
  /** The edges that start at breakpoint `i` are entries `insertionOffsets[i]` up to `[i + 1]` of the insertion order. */
  readonly insertionOffsets: Int32Array;
  /** The same for the edges that end there, in the removal order. */
  readonly removalOffsets: Int32Array;
}

/** Builds every tree of sorted tables in turn, and visits each site that has mutations. */
export function sweepTrees(tables: TableCollection, indexes: EdgeIndexes, visit: SiteVisitor): TreeLayout {
  const { sequenceLength } = tables;
  const { left, right, parent, child, numRows: numEdges } = tables.edges;
  const { edgeInsertionOrder: entering, edgeRemovalOrder: leaving } = indexes;
  const { position } = tables.sites;
  const { site } = tables.mutations;
  const parentOf = new Int32Array(tables.nodes.numRows).fill(NULL_ID);
  const breakpoints = new Float64Array(2 * numEdges + 2);
  const insertionOffsets = new Int32Array(breakpoints.length + 1);
  const removalOffsets = new Int32Array(breakpoints.length + 1);
  let numTrees = 0;
  let entered = 0;
  let removed = 0;
  let mutation = 0;
  while (breakpoints[numTrees] < sequenceLength) {
    const start = breakpoints[numTrees];
    for (; removed < numEdges && right[leaving[removed]] === start; removed++) {
      parentOf[child[leaving[removed]]] = NULL_ID;
    }
    for (; entered < numEdges && left[entering[entered]] === start; entered++) {
      const edge = entering[entered];
      if (parentOf[child[edge]] !== NULL_ID) throw twoParents(child[edge], start);
      parentOf[child[edge]] = parent[edge];
    }
    const nextEntry = entered < numEdges ? left[entering[entered]] : sequenceLength;
    const end = Math.min(nextEntry, removed < numEdges ? right[leaving[removed]] : sequenceLength);
    while (mutation < site.length && position[site[mutation]] < end) {
      const first = mutation;
      while (mutation < site.length && site[mutation] === site[first]) mutation++;
      visit(first, mutation, parentOf);
    }
    breakpoints[++numTrees] = end;
    insertionOffsets[numTrees] = entered;
    removalOffsets[numTrees] = removed;
  }
  return {
    breakpoints: breakpoints.slice(0, numTrees + 1),
    insertionOffsets: insertionOffsets.slice(0, numTrees + 2).fill(numEdges, -1),
    removalOffsets: removalOffsets.slice(0, numTrees + 2).fill(numEdges, -1),
  };
}

function twoParents(node: number, position: number): HaplokitError {
  return new HaplokitError("HAPLOKIT_TWO_PARENTS", `node ${node} is the child of two edges at position ${position}`);
}

/** A visitor that writes into `found` each mutation's parent according to the tree. */
export function mutationParentFinder(tables: TableCollection, found: Int32Array): SiteVisitor {
  const { node } = tables.mutations;
  const lastAbove = new Int32Array(tables.nodes.numRows).fill(NULL_ID);
  return (start, end, parentOf) => {
    if (end - start === 1) {
      found[start] = NULL_ID;
      return;
    }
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
  };
}
