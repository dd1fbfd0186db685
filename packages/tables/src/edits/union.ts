import { HaplokitError, NULL_ID } from "@haplokit/core";
import { invalidOption } from "@haplokit/core/internal";
import { renumber, rowsWhere } from "../columns/row-order.ts";
import { checkRows } from "../integrity/check-rows.ts";
import type { NodeId } from "../rows/ids.ts";
import { TABLE_NAMES, type Tables } from "../tables.ts";
import { computeMutationParents, deduplicateSites } from "./mutations.ts";
import { refuseMigrations } from "./preconditions.ts";
import { sort } from "./sort.ts";
import { canonicalise, referenced, subset } from "./subset.ts";

export interface UnionOptions {
  /** Whether to refuse tables whose shared nodes have different histories. True by default. */
  checkSharedEquality?: boolean;
  /** Whether the new nodes' populations are added as new ones, or keep their ids. True by default. */
  addPopulations?: boolean;
}

interface Copyable extends Tables {
  copy(): Copyable;
  equals(other: Copyable, ignoring: object): boolean;
}

function checkSharedPart(tables: Copyable, other: Copyable, mapping: Int32Array): void {
  const theirNodes = rowsWhere(mapping.length, (node) => mapping[node] !== NULL_ID);
  const part = (whole: Copyable, nodes: Int32Array) => {
    const copy = whole.copy();
    subset(copy, nodes, {});
    canonicalise(copy, {});
    return copy;
  };
  const ours = part(
    tables,
    theirNodes.map((node) => mapping[node]),
  );
  const ignoring = { ignoreProvenance: true, ignoreTsMetadata: true, ignoreReferenceSequence: true };
  if (ours.equals(part(other, theirNodes), ignoring)) return;
  throw new HaplokitError("HAPLOKIT_SHARED_PARTS_DIFFER", "the parts that the two tables share differ", {
    hint: "Check nodeMapping, or set checkSharedEquality to false.",
  });
}

/** Gives the next ids from `first` on to those of `ids` that have none yet, and returns those in that order. */
function assignIds(newIds: Int32Array, ids: Iterable<number>, first: number): number[] {
  const added: number[] = [];
  for (const id of ids) if (id !== NULL_ID && newIds[id] === NULL_ID) newIds[id] = first + added.push(id) - 1;
  return added;
}

const noIds = (count: number): Int32Array => new Int32Array(count).fill(NULL_ID);

function addNodes(tables: Tables, other: Tables, nodeIds: Int32Array, addPopulations: boolean): void {
  const individualIds = noIds(other.individuals.numRows);
  for (const [node, individual] of other.nodes.individual.entries()) {
    const isShared = nodeIds[node] !== NULL_ID && individual !== NULL_ID;
    if (isShared) individualIds[individual] = tables.nodes.individual[nodeIds[node]];
  }
  const nodes = other.nodes.take(assignIds(nodeIds, nodeIds.keys(), tables.nodes.numRows));
  const individuals = other.individuals.take(assignIds(individualIds, nodes.individual, tables.individuals.numRows));
  renumber(nodes.individual, individualIds);
  renumber(individuals.parents, individualIds);
  tables.individuals.appendColumns(individuals.columns());
  if (addPopulations) {
    const populationIds = noIds(other.populations.numRows);
    const added = assignIds(populationIds, nodes.population, tables.populations.numRows);
    renumber(nodes.population, populationIds);
    tables.populations.appendColumns(other.populations.take(added).columns());
  }
  tables.nodes.appendColumns(nodes.columns());
}

function addEdgesAndMutations(tables: Tables, other: Tables, nodeIds: Int32Array, firstNew: number) {
  const isNew = (node: number) => nodeIds[node] >= firstNew;
  const { parent, child } = other.edges;
  const edges = other.edges.take(rowsWhere(parent.length, (edge) => isNew(parent[edge]) || isNew(child[edge])));
  const { node } = other.mutations;
  const mutations = other.mutations.take(rowsWhere(node.length, (mutation) => isNew(node[mutation])));
  const isMutated = referenced(mutations.site, other.sites.numRows);
  const siteIds = noIds(isMutated.length);
  const sites = assignIds(
    siteIds,
    rowsWhere(isMutated.length, (site) => isMutated[site]),
    tables.sites.numRows,
  );
  for (const column of [edges.parent, edges.child, mutations.node]) renumber(column, nodeIds);
  renumber(mutations.site, siteIds);
  mutations.parent.fill(NULL_ID);
  tables.edges.appendColumns(edges.columns());
  tables.sites.appendColumns(other.sites.take(sites).columns());
  tables.mutations.appendColumns(mutations.columns());
}

export function union(
  tables: Copyable,
  other: Copyable,
  nodeMapping: ArrayLike<NodeId>,
  { checkSharedEquality = true, addPopulations = true }: UnionOptions,
): void {
  for (const each of [tables, other]) {
    checkRows(each);
    refuseMigrations(each, "join");
  }
  if (nodeMapping.length !== other.nodes.numRows) {
    throw invalidOption(`nodeMapping has ${nodeMapping.length} entries for ${other.nodes.numRows} nodes`);
  }
  for (const node of Array.from(nodeMapping)) if (node !== NULL_ID) tables.nodes.checkId(node);
  const nodeIds = Int32Array.from(nodeMapping);
  if (checkSharedEquality) checkSharedPart(tables, other, nodeIds);

  // Some faults show only once the two are joined, and must not leave the tables half changed.
  const joined = tables.copy();
  addNodes(joined, other, nodeIds, addPopulations);
  addEdgesAndMutations(joined, other, nodeIds, tables.nodes.numRows);
  sort(joined, {});
  deduplicateSites(joined);
  sort(joined, { edgeStart: joined.edges.numRows });
  computeMutationParents(joined);
  for (const name of TABLE_NAMES) tables[name].adoptColumns(joined[name].columns() as never);
}
