import type { Interval } from "@haplokit/core";
import type { NodeId } from "../rows/ids.ts";
import type { Tables } from "../tables.ts";

/** A stretch of the genome, and a node that it is traced from or to. */
export interface NodeSegment extends Interval {
  readonly node: NodeId;
}

/**
 * Carries segments up sorted edges. `carried[u]` is what node `u` passes on; for each parent, `visit` gets the part of
 * that which comes through each of its edges, and says what the parent passes on in turn.
 */
export function carryUp(
  { edges: { left, right, parent, child }, nodes }: Tables,
  carried: (NodeSegment[] | undefined)[],
  visit: (parent: NodeId, byEdge: NodeSegment[][]) => NodeSegment[],
): void {
  const lastEdgeAbove = new Int32Array(nodes.numRows);
  for (let edge = 0; edge < child.length; edge++) lastEdgeAbove[child[edge]] = edge;
  let byEdge: NodeSegment[][] = [];
  for (let edge = 0; edge < child.length; edge++) {
    const through: NodeSegment[] = [];
    for (const segment of carried[child[edge]] ?? []) {
      if (segment.right <= left[edge] || right[edge] <= segment.left) continue;
      const { node } = segment;
      through.push({ left: Math.max(segment.left, left[edge]), right: Math.min(segment.right, right[edge]), node });
    }
    byEdge.push(through);
    if (lastEdgeAbove[child[edge]] === edge) carried[child[edge]] = undefined;
    if (parent[edge + 1] === parent[edge]) continue;
    carried[parent[edge]] = visit(parent[edge], byEdge);
    byEdge = [];
  }
}
