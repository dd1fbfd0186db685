import { rowIds, sortRows } from "@haplokit/tables/internal/rows";
import { checkReferences } from "../check-tables.ts";
import type { Tables } from "../tables.ts";

export function sortIedges(tables: Tables): void {
  checkReferences(tables);
  const { time } = tables.nodes;
  const { child, childChromosome, childLeft, numRows } = tables.iedges;
  const oldestFirst = sortRows(
    rowIds(time.length),
    time.map((age) => -age),
  );
  const rank = new Int32Array(time.length);
  for (let i = 0; i < rank.length; i++) rank[oldestFirst[i]] = i;
  const childRank = child.map((node) => rank[node]);
  tables.iedges.arrange(sortRows(rowIds(numRows), childRank, childChromosome, childLeft));
}
