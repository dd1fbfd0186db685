import { NULL_ID } from "@haplokit/core";
import { invalidOption } from "@haplokit/core/internal";
import type {
  IndividualId,
  IndividualTable,
  MetadataQuery,
  NodeId,
  NodeTable,
  PopulationId,
  PopulationTable,
  TableCollection,
} from "@haplokit/tables";
import { matcherOf } from "@haplokit/tables/internal/metadata";
import { markNodes } from "@haplokit/tables/internal/rows";

/** A sample must meet every condition that is given. */
export interface SampleSelection {
  /** Node ids, such as `samplesWhere` gives. */
  among?: ArrayLike<NodeId>;
  /** An id, several, or a query of the populations' metadata. */
  population?: PopulationId | ArrayLike<PopulationId> | MetadataQuery;
  individual?: IndividualId | ArrayLike<IndividualId> | MetadataQuery;
  /** A query of the sample nodes' own metadata. */
  node?: MetadataQuery;
  /** A query across the three, which sees a sample's metadata as `{ node, individual, population }`. */
  where?: MetadataQuery;
  /** A time, matched to within rounding, or the times from `min` up to but not including `max`. */
  time?: number | readonly [min: number, max: number];
}

type Condition = (node: NodeId) => unknown;
type Lookup = PopulationTable | IndividualTable;

/** A copy of `ids`. Throws if one is not a node or comes twice. */
export function distinctNodes(nodes: NodeTable, ids: ArrayLike<NodeId>): Int32Array {
  if (typeof ids?.length !== "number") throw invalidOption("samples must be a list of node ids");
  if (ids.length > 0) markNodes(nodes, ids);
  return Int32Array.from(ids);
}

function belongsTo(table: Lookup, column: Int32Array, wanted: number | ArrayLike<number> | MetadataQuery): Condition {
  const isList = Array.isArray(wanted) || ArrayBuffer.isView(wanted);
  const given = typeof wanted === "number" ? [wanted] : isList ? wanted : table.select(wanted as MetadataQuery);
  const ids = new Set(Array.from(given as ArrayLike<number>));
  return (node) => ids.has(column[node]);
}

function livedAt(times: Float64Array, time: number | readonly [number, number]): Condition {
  // NumPy's `isclose`, as in tskit.
  if (typeof time === "number") return (node) => Math.abs(times[node] - time) <= 1e-8 + 1e-5 * Math.abs(time);
  if (!(time?.[0] < time?.[1])) throw invalidOption("time must be a number, or [min, max] with min below max");
  return (node) => time[0] <= times[node] && times[node] < time[1];
}

function decodingOnce(table: Lookup): (id: number) => unknown {
  const decoded = new Map<number, unknown>([[NULL_ID, undefined]]);
  return (id) => {
    if (!decoded.has(id)) decoded.set(id, table.metadataObject(id));
    return decoded.get(id);
  };
}

function matchesAcross({ nodes, individuals, populations }: TableCollection, query: MetadataQuery): Condition {
  const matches = matcherOf(query);
  const [individualAt, populationAt] = [decodingOnce(individuals), decodingOnce(populations)];
  return (node) =>
    matches(
      {
        node: nodes.metadataObject(node),
        individual: individualAt(nodes.individual[node]),
        population: populationAt(nodes.population[node]),
      },
      node,
    );
}

export function selectSamples(tables: TableCollection, samples: Int32Array, selection: SampleSelection): Int32Array {
  const { nodes, individuals, populations } = tables;
  const { among, population, individual, node, where, time, ...unknown } = selection;
  if (typeof selection !== "object" || Object.keys(unknown).length > 0) {
    const hint = 'Use among, population, individual, node, where or time, as in { population: { name: "YRI" } }.';
    throw invalidOption(`samples cannot be selected by ${Object.keys(unknown)[0] ?? selection}`, hint);
  }
  // A list or a Set has no conditions, and so would select every sample.
  if (Symbol.iterator in selection)
    throw invalidOption(
      "a selection of samples must be an object of conditions",
      "Where ids are taken, give an array.",
    );
  const conditions: Condition[] = [];
  if (among !== undefined) {
    const isAmong = markNodes(nodes, distinctNodes(nodes, among));
    conditions.push((id) => isAmong[id]);
  }
  if (time !== undefined) conditions.push(livedAt(nodes.time, time));
  if (population !== undefined) conditions.push(belongsTo(populations, nodes.population, population));
  if (individual !== undefined) conditions.push(belongsTo(individuals, nodes.individual, individual));
  if (node !== undefined) {
    const matches = matcherOf(node);
    conditions.push((id) => {
      const metadata = nodes.metadataObject(id);
      return metadata && matches(metadata, id);
    });
  }
  if (typeof where === "string") throw invalidOption("where takes a query, not text", "Give text to samplesWhere().");
  if (where !== undefined) conditions.push(matchesAcross(tables, where));
  return conditions.reduce((kept, holds) => kept.filter(holds), samples.slice());
}
