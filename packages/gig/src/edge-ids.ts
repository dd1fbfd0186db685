import { HaplokitError, NULL_ID } from "@haplokit/core";
import { rowsWhere, sortRows } from "@haplokit/tables/internal/rows";
import type { IedgeColumns } from "./iedge-table.ts";

/** Gives each sorted iedge without an edge id that of its parent and child, or else the lowest that is free. */
export function fillEdgeIds(iedges: IedgeColumns, numNodes: number): void {
  const { child, parent, edge } = iedges;
  const taken = givenEdgeIds(iedges);
  const edgeToParent = new Int32Array(numNodes).fill(NULL_ID);
  let free = 0;
  let nextTaken = 0;
  for (let start = 0, end = 0; start < child.length; start = end) {
    for (; end < child.length && child[end] === child[start]; end++) {
      if (edgeToParent[parent[end]] === NULL_ID) edgeToParent[parent[end]] = edge[end];
    }
    for (let row = start; row < end; row++) {
      if (edgeToParent[parent[row]] === NULL_ID) {
        for (; nextTaken < taken.length && taken[nextTaken] <= free; nextTaken++) free = taken[nextTaken] + 1;
        edgeToParent[parent[row]] = free++;
      }
      if (edge[row] === NULL_ID) edge[row] = edgeToParent[parent[row]];
    }
    for (let row = start; row < end; row++) edgeToParent[parent[row]] = NULL_ID;
  }
}

/** Ascending, with repeats. Throws if one of them joins two pairs of nodes. */
function givenEdgeIds({ child, parent, edge }: IedgeColumns): Int32Array {
  const rows = sortRows(
    rowsWhere(edge.length, (row) => edge[row] !== NULL_ID),
    edge,
  );
  if (edge[rows[0]] < 0) {
    throw new HaplokitError("HAPLOKIT_BAD_EDGE_ID", `iedge ${rows[0]} has the negative edge id ${edge[rows[0]]}`);
  }
  for (let i = 1; i < rows.length; i++) {
    const a = rows[i - 1];
    const b = rows[i];
    if (edge[a] !== edge[b] || (child[a] === child[b] && parent[a] === parent[b])) continue;
    const reason = `iedges ${a} and ${b} share the edge id ${edge[a]} but join different nodes`;
    throw new HaplokitError("HAPLOKIT_BAD_EDGE_ID", reason);
  }
  return rows.map((row) => edge[row]);
}
