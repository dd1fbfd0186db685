// What must hold of each row, whatever the order of the tables.
import { type ErrorCode, HaplokitError, NULL_ID } from "@haplokit/core";
import { isUnknownAt, wordsOf } from "../columns/unknown-time.ts";
import type { Tables } from "../tables.ts";
import { rowFault } from "./faults.ts";

export function checkSequenceLength(length: number): void {
  if (Number.isFinite(length) && length > 0) return;
  throw new HaplokitError(
    "HAPLOKIT_BAD_SEQUENCE_LENGTH",
    `the sequence length must be a positive number, not ${length}`,
  );
}

export function checkRows(tables: Tables): void {
  checkSequenceLength(tables.sequenceLength);
  checkNodes(tables);
  checkEdges(tables);
  checkSites(tables);
  checkMutations(tables);
  checkMigrations(tables);
  checkIndividuals(tables);
}

function firstOutside(ids: Int32Array, lowest: number, count: number): number {
  for (let row = 0; row < ids.length; row++) if (ids[row] < lowest || ids[row] >= count) return row;
  return -1;
}

/** `lowest` is -1 where the column may point at nothing. */
function checkIds(
  kind: string,
  column: string,
  ids: Int32Array,
  target: { name: string; numRows: number },
  lowest = 0,
) {
  const row = firstOutside(ids, lowest, target.numRows);
  if (row < 0) return;
  if (ids[row] === NULL_ID)
    throw rowFault(`HAPLOKIT_NULL_${column.toUpperCase()}` as ErrorCode, kind, row, `has no ${column}`);
  throw outOfRange(kind, row, column, ids[row], target);
}

function outOfRange(kind: string, row: number, column: string, id: number, target: { name: string; numRows: number }) {
  const code = `HAPLOKIT_${target.name.slice(0, -1).toUpperCase()}_OUT_OF_RANGE` as ErrorCode;
  return rowFault(
    code,
    kind,
    row,
    `has the ${column} ${id}, which is not an id of the ${target.numRows} ${target.name}`,
  );
}

function checkTimes(kind: string, times: Float64Array): void {
  for (let row = 0; row < times.length; row++) if (!Number.isFinite(times[row])) throw nonFiniteTime(kind, row);
}

function nonFiniteTime(kind: string, row: number): HaplokitError {
  return rowFault("HAPLOKIT_TIME_NOT_FINITE", kind, row, "has a time that is not finite");
}

function checkIntervals(kind: string, left: Float64Array, right: Float64Array, length: number): void {
  for (let row = 0; row < left.length; row++) {
    if (!(left[row] >= 0 && left[row] < right[row] && right[row] <= length)) {
      throw intervalFault(kind, row, left[row], right[row], length);
    }
  }
}

function intervalFault(kind: string, row: number, left: number, right: number, length: number): HaplokitError {
  const fail = (code: ErrorCode, fault: string) =>
    rowFault(code, kind, row, `covers [${left}, ${right}), which ${fault}`);
  if (!Number.isFinite(left) || !Number.isFinite(right)) return fail("HAPLOKIT_POSITION_NOT_FINITE", "is not finite");
  if (left < 0) return fail("HAPLOKIT_LEFT_BELOW_ZERO", "starts before 0");
  if (right > length) return fail("HAPLOKIT_RIGHT_PAST_END", `ends past the sequence length, ${length}`);
  return fail("HAPLOKIT_BAD_INTERVAL", "does not end after it starts");
}

function checkNodes({ nodes, populations, individuals }: Tables): void {
  checkTimes("node", nodes.time);
  checkIds("node", "population", nodes.population, populations, NULL_ID);
  checkIds("node", "individual", nodes.individual, individuals, NULL_ID);
}

function checkEdges({ edges, nodes, sequenceLength }: Tables): void {
  const { parent, child } = edges;
  checkIds("edge", "parent", parent, nodes);
  checkIds("edge", "child", child, nodes);
  checkIntervals("edge", edges.left, edges.right, sequenceLength);
  const row = firstParentNotOlder(parent, child, nodes.time);
  if (row < 0) return;
  const reason = `has a parent, node ${parent[row]}, that is not older than its child, node ${child[row]}`;
  throw rowFault("HAPLOKIT_PARENT_NOT_OLDER", "edge", row, reason);
}

function firstParentNotOlder(parent: Int32Array, child: Int32Array, time: Float64Array): number {
  for (let row = 0; row < parent.length; row++) if (time[parent[row]] <= time[child[row]]) return row;
  return -1;
}

function checkSites({ sites, sequenceLength }: Tables): void {
  const { position } = sites;
  for (let row = 0; row < position.length; row++) {
    if (position[row] >= 0 && position[row] < sequenceLength) continue;
    const code = Number.isFinite(position[row]) ? "HAPLOKIT_SITE_OUTSIDE_SEQUENCE" : "HAPLOKIT_POSITION_NOT_FINITE";
    throw rowFault(code, "site", row, `is at ${position[row]}, outside the sequence [0, ${sequenceLength})`);
  }
}

const KNOWN = 1;
const UNKNOWN = 2;

function checkMutations({ mutations, sites, nodes }: Tables): void {
  const { site, node, parent, time } = mutations;
  checkIds("mutation", "site", site, sites);
  checkIds("mutation", "node", node, nodes);
  checkIds("mutation", "parent", parent, mutations, NULL_ID);
  const nodeTime = nodes.time;
  const timeWords = wordsOf(time);
  const timesAtSite = new Uint8Array(sites.numRows);
  const fail = (code: ErrorCode, row: number, reason: string) => rowFault(code, "mutation", row, reason);
  for (let row = 0; row < site.length; row++) {
    const isUnknown = isUnknownAt(timeWords, row);
    if (!isUnknown && !Number.isFinite(time[row])) throw nonFiniteTime("mutation", row);
    if (time[row] < nodeTime[node[row]])
      throw fail("HAPLOKIT_MUTATION_YOUNGER_THAN_NODE", row, "is younger than its node");
    timesAtSite[site[row]] |= isUnknown ? UNKNOWN : KNOWN;
    if (timesAtSite[site[row]] === KNOWN + UNKNOWN) {
      throw fail("HAPLOKIT_MUTATION_TIMES_MIXED", row, "is at a site that has both known and unknown mutation times");
    }
    const above = parent[row];
    if (above === NULL_ID) continue;
    if (above === row) throw fail("HAPLOKIT_MUTATION_OWN_PARENT", row, "is its own parent");
    if (site[above] !== site[row]) throw fail("HAPLOKIT_MUTATION_PARENT_SITE", row, "has a parent at another site");
    if (time[row] > time[above]) throw fail("HAPLOKIT_MUTATION_OLDER_THAN_PARENT", row, "is older than its parent");
  }
}

function checkMigrations({ migrations, nodes, populations, sequenceLength }: Tables): void {
  checkIds("migration", "node", migrations.node, nodes);
  checkIds("migration", "source", migrations.source, populations);
  checkIds("migration", "dest", migrations.dest, populations);
  checkTimes("migration", migrations.time);
  checkIntervals("migration", migrations.left, migrations.right, sequenceLength);
}

function checkIndividuals({ individuals }: Tables): void {
  const { parents, parentsOffset, numRows } = individuals;
  for (let row = 0; row < numRows; row++) {
    for (let at = parentsOffset[row]; at < parentsOffset[row + 1]; at++) {
      const parent = parents[at];
      if (parent < NULL_ID || parent >= numRows) throw outOfRange("individual", row, "parent", parent, individuals);
      if (parent === row) throw rowFault("HAPLOKIT_INDIVIDUAL_OWN_PARENT", "individual", row, "is its own parent");
    }
  }
}
