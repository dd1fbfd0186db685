import { HaplokitError } from "@haplokit/core";
import { rowIds, sortRows } from "./columns/row-order.ts";
import type { EdgeIndexes, Tables } from "./tables.ts";

/** Each node's place in the order of time, then id. */
export function timeRanks(time: Float64Array): Int32Array {
  const order = sortRows(rowIds(time.length), time);
  const ranks = new Int32Array(time.length);
  for (let rank = 0; rank < order.length; rank++) ranks[order[rank]] = rank;
  return ranks;
}

export function lookUp(values: Int32Array, ids: Int32Array): Int32Array {
  const found = new Int32Array(ids.length);
  for (let i = 0; i < ids.length; i++) found[i] = values[ids[i]];
  return found;
}

export function indexEdges({ edges, nodes }: Tables): EdgeIndexes {
  const youngestFirst = sortRows(rowIds(edges.numRows), lookUp(timeRanks(nodes.time), edges.parent), edges.child);
  return {
    edgeInsertionOrder: sortRows(youngestFirst, edges.left),
    edgeRemovalOrder: sortRows(youngestFirst.reverse(), edges.right),
  };
}

export function badIndex(name: string, at: number, edge: number, fault: string): HaplokitError {
  return new HaplokitError("HAPLOKIT_BAD_EDGE_INDEX", `entry ${at} of the edge ${name} index, ${edge}, ${fault}`, {
    hint: "Load the file as tables and call buildIndex().",
  });
}

/** Throws unless each index lists every edge once. */
export function checkIndexEntries({ edgeInsertionOrder, edgeRemovalOrder }: EdgeIndexes): void {
  const isListed = new Uint8Array(edgeInsertionOrder.length);
  checkEntries("insertion", edgeInsertionOrder, isListed);
  checkEntries("removal", edgeRemovalOrder, isListed.fill(0));
}

function checkEntries(name: string, order: Int32Array, isListed: Uint8Array): void {
  for (let at = 0; at < order.length; at++) {
    const edge = order[at];
    if (edge < 0 || edge >= order.length) throw badIndex(name, at, edge, "is out of range");
    if (isListed[edge]) throw badIndex(name, at, edge, "is repeated");
    isListed[edge] = 1;
  }
}

/** As {@link checkIndexEntries}, and that they go by position. */
export function checkIndexes({ edges, indexes }: Tables): void {
  if (!indexes) return;
  checkIndexEntries(indexes);
  checkPositions("insertion", indexes.edgeInsertionOrder, edges.left);
  checkPositions("removal", indexes.edgeRemovalOrder, edges.right);
}

function checkPositions(name: string, order: Int32Array, positions: Float64Array): void {
  const at = order.findIndex((edge, i) => i > 0 && positions[edge] < positions[order[i - 1]]);
  if (at >= 0) throw badIndex(name, at, order[at], "is out of order");
}
