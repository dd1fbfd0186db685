import { HaplokitError, NULL_ID } from "@haplokit/core";
import { invalidOption } from "@haplokit/core/internal";
import { renumber, rowIds, sortRows } from "../columns/row-order.ts";
import { lookUp, timeRanks } from "../edge-indexes.ts";
import { checkRows } from "../integrity/check-rows.ts";
import type { Tables } from "../tables.ts";

/** Rows before these are left where they are. Sites and mutations are sorted together or not at all. */
export interface SortBookmark {
  edgeStart?: number;
  siteStart?: number;
  mutationStart?: number;
}

export function sort(tables: Tables, { edgeStart = 0, siteStart = 0, mutationStart = 0 }: SortBookmark): void {
  const { edges, sites, mutations, migrations } = tables;
  if (!Number.isInteger(edgeStart) || edgeStart < 0 || edgeStart > edges.numRows) {
    throw invalidOption(`edgeStart must be from 0 to the number of edges, ${edges.numRows}, not ${edgeStart}`);
  }
  const skipsSites = siteStart === sites.numRows && mutationStart === mutations.numRows;
  if (!skipsSites && (siteStart !== 0 || mutationStart !== 0)) {
    throw invalidOption("siteStart and mutationStart must both be 0, or both be their table's number of rows");
  }
  checkRows(tables);
  if (!skipsSites) sortSitesAndMutations(tables);
  tables.dropIndex();
  sortEdges(tables, edgeStart);
  const { time, source, dest, left, node } = migrations;
  migrations.arrange(sortRows(rowIds(migrations.numRows), time, source, dest, left, node));
}

export function sortEdges({ edges, nodes }: Tables, start: number): void {
  const parentRanks = lookUp(timeRanks(nodes.time), edges.parent);
  const order = rowIds(edges.numRows);
  order.set(sortRows(order.subarray(start), parentRanks, edges.child, edges.left), start);
  edges.arrange(order);
}

function sortSitesAndMutations({ sites, mutations, nodes }: Tables): void {
  const { site, node, time, parent, numRows } = mutations;
  const descendants = countDescendants(parent);
  const mostDescendantsFirst = new Int32Array(numRows);
  const nodeTime = nodes.time;
  const oldestFirst = new Float64Array(numRows);
  const oldestNodeFirst = new Float64Array(numRows);
  for (let row = 0; row < numRows; row++) {
    // A site's times are all known or all unknown.
    oldestFirst[row] = -time[row] || 0;
    oldestNodeFirst[row] = -nodeTime[node[row]];
    mostDescendantsFirst[row] = -descendants[row];
  }
  renumber(site, sites.arrange(sortRows(rowIds(sites.numRows), sites.position)));
  mutations.arrange(sortRows(rowIds(numRows), site, oldestFirst, oldestNodeFirst, mostDescendantsFirst, node));
}

function countDescendants(parent: Int32Array): Int32Array {
  const descendants = new Int32Array(parent.length);
  const childrenLeft = new Int32Array(parent.length);
  for (let row = 0; row < parent.length; row++) if (parent[row] !== NULL_ID) childrenLeft[parent[row]]++;
  const DONE = -1;
  for (let row = 0; row < parent.length; row++) {
    for (let at = row; at !== NULL_ID && childrenLeft[at] === 0; at = parent[at]) {
      childrenLeft[at] = DONE;
      if (parent[at] === NULL_ID) break;
      descendants[parent[at]] += descendants[at] + 1;
      childrenLeft[parent[at]]--;
    }
  }
  // Only those on a cycle are left, each waiting for the one child that is on it too.
  const onCycle = childrenLeft.indexOf(1);
  if (onCycle >= 0)
    throw new HaplokitError("HAPLOKIT_MUTATION_CYCLE", `mutation ${onCycle} is among its own ancestors`);
  return descendants;
}
