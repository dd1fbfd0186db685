import { HaplokitError } from "@haplokit/core";
import { rowIds, sortRows } from "./columns/row-order.ts";
import type { TableCollection } from "./table-collection.ts";

/** The orders in which edges enter and leave the tree, going from left to right. */
export interface EdgeIndexes {
  readonly edgeInsertionOrder: Int32Array;
  readonly edgeRemovalOrder: Int32Array;
}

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

export function indexEdges({ edges, nodes }: TableCollection): EdgeIndexes {
  const youngestFirst = sortRows(rowIds(edges.numRows), lookUp(timeRanks(nodes.time), edges.parent), edges.child);
  return {
    edgeInsertionOrder: sortRows(youngestFirst, edges.left),
    edgeRemovalOrder: sortRows(youngestFirst.reverse(), edges.right),
  };
}

/** Throws unless each index lists every edge once, by ascending position. */
export function checkIndexes({ edges }: TableCollection, indexes: EdgeIndexes): void {
  checkIndex("insertion", indexes.edgeInsertionOrder, edges.left);
  checkIndex("removal", indexes.edgeRemovalOrder, edges.right);
}

function checkIndex(name: string, order: Int32Array, positions: Float64Array): void {
  const isListed = new Uint8Array(positions.length);
  let reached = 0;
  for (let at = 0; at < order.length; at++) {
    const edge = order[at];
    const isEdge = edge >= 0 && edge < positions.length;
    if (!isEdge || isListed[edge] || positions[edge] < reached) {
      const fault = isEdge ? "is repeated or out of order" : "is out of range";
      throw new HaplokitError("HAPLOKIT_BAD_EDGE_INDEX", `entry ${at} of the edge ${name} index, ${edge}, ${fault}`, {
        hint: "Load the file as tables and call buildIndex().",
      });
    }
    isListed[edge] = 1;
    reached = positions[edge];
  }
}
