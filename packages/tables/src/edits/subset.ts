import { NULL_ID } from "@haplokit/core";
import { renumber, rowIds } from "../columns/row-order.ts";
import { checkRows } from "../integrity/check-rows.ts";
import type { NodeId } from "../rows/ids.ts";
import type { IndividualTable } from "../rows/individuals.ts";
import type { Tables } from "../tables.ts";
import { refuseMigrations } from "./preconditions.ts";
import { sort } from "./sort.ts";
import { sortIndividualsCanonically } from "./sort-individuals.ts";

export interface SubsetOptions {
  /** Whether populations take the order in which nodes first name them. If not, all stay. True by default. */
  reorderPopulations?: boolean;
  /** Whether sites, individuals and populations that nothing names any more are removed. True by default. */
  removeUnreferenced?: boolean;
}

export function referenced(ids: Int32Array, numRows: number): Uint8Array {
  const marks = new Uint8Array(numRows);
  for (let i = 0; i < ids.length; i++) if (ids[i] !== NULL_ID) marks[ids[i]] = 1;
  return marks;
}

/** Removes the rows of `table` that `ids` does not name, and renumbers `ids`. */
export function removeUnnamed(
  table: { numRows: number; keepRows(keep: (id: number) => unknown): Int32Array },
  ids: Int32Array,
): void {
  const isNamed = referenced(ids, table.numRows);
  if (isNamed.includes(0))
    renumber(
      ids,
      table.keepRows((id) => isNamed[id]),
    );
}

/** A parent that has gone is left out of the list; one that was unknown stays. */
function forgetParents(individuals: IndividualTable, isKept: Uint8Array): void {
  const { parents, parentsOffset, numRows } = individuals;
  const stays = (parent: number) => parent === NULL_ID || isKept[parent] === 1;
  const offsets = new Uint32Array(numRows + 1);
  for (let row = 0; row < numRows; row++) {
    offsets[row + 1] = offsets[row];
    for (let at = parentsOffset[row]; at < parentsOffset[row + 1]; at++) offsets[row + 1] += Number(stays(parents[at]));
  }
  individuals.adoptColumns({ ...individuals.columns(), parents: parents.filter(stays), parentsOffset: offsets });
}

export function subset(tables: Tables, nodeIds: ArrayLike<NodeId>, options: SubsetOptions): void {
  const { reorderPopulations = true, removeUnreferenced = true } = options;
  const { nodes, edges, sites, mutations, individuals, populations } = tables;
  checkRows(tables);
  refuseMigrations(tables, "subset");

  const newIds = nodes.arrange(nodeIds);
  tables.dropIndex();
  const { parent, child } = edges;
  const { node } = mutations;
  for (const column of [parent, child, node]) renumber(column, newIds);
  edges.keepRows((edge) => parent[edge] !== NULL_ID && child[edge] !== NULL_ID);
  mutations.keepRows((mutation) => node[mutation] !== NULL_ID);
  if (reorderPopulations) {
    const order = new Set(nodes.population);
    if (!removeUnreferenced) for (const population of rowIds(populations.numRows)) order.add(population);
    order.delete(NULL_ID);
    renumber(nodes.population, populations.arrange([...order]));
  }
  if (removeUnreferenced) {
    forgetParents(individuals, referenced(nodes.individual, individuals.numRows));
    removeUnnamed(individuals, nodes.individual);
    removeUnnamed(sites, mutations.site);
  }
  sort(tables, {});
}

export function canonicalise(tables: Tables, { removeUnreferenced }: SubsetOptions): void {
  subset(tables, rowIds(tables.nodes.numRows), { removeUnreferenced });
  sortIndividualsCanonically(tables);
}
