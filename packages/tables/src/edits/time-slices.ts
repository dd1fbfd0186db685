import { NULL_ID } from "@haplokit/core";
import { invalidOption } from "@haplokit/core/internal";
import { rowIds, rowsWhere } from "../columns/row-order.ts";
import { indexEdges } from "../edge-indexes.ts";
import { checkIntegrity } from "../integrity/check-integrity.ts";
import { sweepTrees } from "../integrity/sweep-trees.ts";
import type { PopulationId } from "../rows/ids.ts";
import type { Tables } from "../tables.ts";
import { refuseMigrations } from "./preconditions.ts";
import { sortEdges } from "./sort.ts";

/** What the new nodes hold. */
export interface SplitOptions {
  flags?: number;
  population?: PopulationId;
  metadata?: unknown;
}

function checkTime(time: number): void {
  if (!Number.isFinite(time)) throw invalidOption(`the time must be a finite number, not ${time}`);
}

/** A mutation whose time is unknown counts as being as old as its node. */
function mutationTimes({ mutations: { time, node }, nodes: { time: nodeTime } }: Tables): Float64Array {
  return time.map((known, row) => (Number.isNaN(known) ? nodeTime[node[row]] : known));
}

export function splitEdges(tables: Tables, time: number, { flags, population, metadata }: SplitOptions): void {
  const { nodes, edges, mutations } = tables;
  checkTime(time);
  checkIntegrity(tables, "trees");
  refuseMigrations(tables, "split the edges of");
  if (population !== undefined && population !== NULL_ID) tables.populations.checkId(population);
  const template = nodes.take([]);
  template.addRow({ time, flags, population, metadata });

  const { time: nodeTime, numRows: firstNew } = nodes;
  const { parent, child } = edges;
  const crossing = rowsWhere(edges.numRows, (edge) => nodeTime[child[edge]] < time && time < nodeTime[parent[edge]]);
  const added = rowIds(firstNew + crossing.length, firstNew);
  const upperHalves = edges.take(crossing);
  upperHalves.child.set(added);
  for (const [i, edge] of crossing.entries()) parent[edge] = added[i];
  edges.appendColumns(upperHalves.columns());
  nodes.appendColumns(template.take(new Int32Array(added.length)).columns());
  sortEdges(tables, 0);

  const { node } = mutations;
  const times = mutationTimes(tables);
  sweepTrees(tables, indexEdges(tables), {
    visit(start, end, parentOf) {
      for (let row = start; row < end; row++) {
        if (parentOf[node[row]] >= firstNew && times[row] >= time) node[row] = parentOf[node[row]];
      }
    },
  });
}

export function deleteOlder(tables: Tables, time: number): void {
  checkTime(time);
  checkIntegrity(tables);
  const { edges, mutations, migrations } = tables;
  const [nodeTime, parent, mutationTime, migrationTime] = [
    tables.nodes.time,
    edges.parent,
    mutationTimes(tables),
    migrations.time,
  ];
  edges.keepRows((edge) => nodeTime[parent[edge]] <= time);
  mutations.keepRows((mutation) => mutationTime[mutation] < time);
  migrations.keepRows((migration) => migrationTime[migration] < time);
}
