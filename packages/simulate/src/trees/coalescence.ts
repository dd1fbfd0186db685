import type { TableCollection } from "@haplokit/tables";

/** How many bases of simplified, indexed tables have more than one root. */
export function uncoalescedBases(tables: TableCollection): number {
  const { breakpoints, insertionOffsets, removalOffsets } = tables.treeLayout();
  const { edgeInsertionOrder = [], edgeRemovalOrder = [] } = tables.indexes ?? {};
  const { parent } = tables.edges;
  const numChildren = new Int32Array(tables.nodes.numRows);
  // Each child after a parent's first joins two lineages.
  let roots = tables.nodes.samples().length;
  let bases = 0;
  for (let tree = 0; tree + 1 < breakpoints.length; tree++) {
    for (let at = removalOffsets[tree]; at < removalOffsets[tree + 1]; at++) {
      if (--numChildren[parent[edgeRemovalOrder[at]]] > 0) roots++;
    }
    for (let at = insertionOffsets[tree]; at < insertionOffsets[tree + 1]; at++) {
      if (numChildren[parent[edgeInsertionOrder[at]]]++ > 0) roots--;
    }
    if (roots > 1) bases += breakpoints[tree + 1] - breakpoints[tree];
  }
  return bases;
}
