import { mergeIntervals } from "@haplokit/core";
import { invalidOption } from "@haplokit/core/internal";
import { markNodes } from "../edits/preconditions.ts";
import { checkIntegrity } from "../integrity/check-integrity.ts";
import { EdgeTable } from "../rows/edges.ts";
import type { NodeId } from "../rows/ids.ts";
import type { Tables } from "../tables.ts";
import { carryUp, type NodeSegment } from "./inheritance.ts";

/** By node and then position, with neighbours of one node joined. */
function squashed(segments: NodeSegment[]): NodeSegment[] {
  const joined: NodeSegment[] = [];
  for (const segment of segments.sort((a, b) => a.node - b.node || a.left - b.left)) {
    const last = joined.at(-1);
    if (last?.node === segment.node && last.right === segment.left)
      joined[joined.length - 1] = { ...last, right: segment.right };
    else joined.push(segment);
  }
  return joined;
}

export function linkAncestors(tables: Tables, samples: ArrayLike<NodeId>, ancestors: ArrayLike<NodeId>): EdgeTable {
  if (samples.length === 0 || ancestors.length === 0) throw invalidOption("both samples and ancestors are needed");
  checkIntegrity(tables, "edgeOrder");
  const isSample = markNodes(tables.nodes, samples);
  const isAncestor = markNodes(tables.nodes, ancestors);
  const whole = (node: NodeId) => [{ left: 0, right: tables.sequenceLength, node }];
  const links = new EdgeTable();
  const carried = Array.from(isSample, (marked, node) => (marked ? whole(node) : undefined));
  carryUp(tables, carried, (parent, byEdge) => {
    const segments = squashed(byEdge.flat());
    if (!isSample[parent] && !isAncestor[parent]) return segments;
    for (const { left, right, node } of segments) links.addRow({ left, right, parent, child: node });
    return isSample[parent]
      ? whole(parent)
      : mergeIntervals(segments).map((interval) => ({ ...interval, node: parent }));
  });
  return links;
}
