import { HaplokitError, NULL_ID } from "@haplokit/core";
import { renumber, rowIds, sortRows } from "../columns/row-order.ts";
import { checkRows } from "../integrity/check-rows.ts";
import type { IndividualTable } from "../rows/individuals.ts";
import type { Tables } from "../tables.ts";

/** Kahn's algorithm. It starts from the last row, so that reversed it disturbs a table in order the least. */
function childrenFirst({ parents, parentsOffset, numRows }: IndividualTable): Int32Array {
  const childrenLeft = new Int32Array(numRows);
  for (const parent of parents) if (parent !== NULL_ID) childrenLeft[parent]++;
  const order = new Int32Array(numRows);
  let count = 0;
  for (let row = numRows - 1; row >= 0; row--) if (childrenLeft[row] === 0) order[count++] = row;
  for (let next = 0; next < count; next++) {
    for (let at = parentsOffset[order[next]]; at < parentsOffset[order[next] + 1]; at++) {
      if (parents[at] !== NULL_ID && --childrenLeft[parents[at]] === 0) order[count++] = parents[at];
    }
  }
  if (count === numRows) return order;
  const onCycle = childrenLeft.findIndex((left) => left > 0);
  throw new HaplokitError(
    "HAPLOKIT_INDIVIDUAL_CYCLE",
    `individuals' parents form a cycle, at or below individual ${onCycle}`,
  );
}

export function sortIndividuals(tables: Tables): void {
  checkRows(tables);
  renumber(tables.nodes.individual, tables.individuals.arrange(childrenFirst(tables.individuals).reverse()));
}

/** Most descendants first, counting one for each path, and then by first node. */
export function sortIndividualsCanonically({ individuals, nodes }: Tables): void {
  const { parents, parentsOffset, numRows } = individuals;
  const descendants = new Float64Array(numRows);
  for (const row of childrenFirst(individuals)) {
    for (const parent of parents.subarray(parentsOffset[row], parentsOffset[row + 1])) {
      if (parent !== NULL_ID) descendants[parent] += descendants[row] + 1;
    }
  }
  const { individual } = nodes;
  const firstNode = new Int32Array(numRows).fill(nodes.numRows);
  for (let node = nodes.numRows - 1; node >= 0; node--) {
    if (individual[node] !== NULL_ID) firstNode[individual[node]] = node;
  }
  const mostDescendantsFirst = descendants.map((count) => -count);
  renumber(individual, individuals.arrange(sortRows(rowIds(numRows), mostDescendantsFirst, firstNode)));
}
