// What must hold for tables to be a graph.
import { type ErrorCode, HaplokitError, NULL_ID } from "@haplokit/core";
import type { IedgeColumns } from "./iedge-table.ts";
import type { Tables } from "./tables.ts";

const fault = (code: ErrorCode, row: number, reason: string) => new HaplokitError(code, `iedge ${row} ${reason}`);

export function checkTables(tables: Tables): void {
  checkReferences(tables);
  const iedges = tables.iedges.columns();
  checkCoordinates(iedges);
  checkTimes(iedges, tables.nodes.time);
  checkOrder(iedges, tables.nodes.time);
}

/** Enough to sort or renumber: every id names a row, and every time can be compared. */
export function checkReferences({ nodes, iedges, individuals, populations }: Tables): void {
  const untimed = nodes.time.findIndex((time) => !Number.isFinite(time));
  if (untimed >= 0) {
    throw new HaplokitError("HAPLOKIT_TIME_NOT_FINITE", `node ${untimed} has a time that is not finite`);
  }
  const { parents, parentsOffset } = individuals;
  const ownerOf = (at: number) => parentsOffset.findIndex((end) => end > at) - 1;
  checkIds(iedges.child, 0, nodes, (row) => `iedge ${row} has the child`);
  checkIds(iedges.parent, 0, nodes, (row) => `iedge ${row} has the parent`);
  checkIds(nodes.individual, NULL_ID, individuals, (row) => `node ${row} has the individual`);
  checkIds(nodes.population, NULL_ID, populations, (row) => `node ${row} has the population`);
  checkIds(parents, NULL_ID, individuals, (at) => `individual ${ownerOf(at)} has the parent`);
}

function checkIds(
  ids: Int32Array,
  lowest: number,
  { name, numRows }: { name: string; numRows: number },
  describe: (at: number) => string,
): void {
  for (let at = 0; at < ids.length; at++) {
    if (ids[at] >= lowest && ids[at] < numRows) continue;
    throw new HaplokitError(
      `HAPLOKIT_${name.slice(0, -1).toUpperCase()}_OUT_OF_RANGE` as ErrorCode,
      `${describe(at)} ${ids[at]}, which is not an id of the ${numRows} ${name}`,
    );
  }
}

function checkCoordinates(iedges: IedgeColumns): void {
  for (const name of ["childChromosome", "parentChromosome"] as const) {
    const row = iedges[name].findIndex((chromosome) => chromosome < 0);
    if (row >= 0) throw fault("HAPLOKIT_BAD_CHROMOSOME", row, `has the negative ${name} ${iedges[name][row]}`);
  }
  for (const name of ["childLeft", "childRight", "parentLeft", "parentRight"] as const) {
    checkPositions(name, iedges[name]);
  }
  const { childLeft, childRight, parentLeft, parentRight } = iedges;
  for (let row = 0; row < childLeft.length; row++) {
    const span = childRight[row] - childLeft[row];
    if (span <= 0) {
      const reason = span === 0 ? "has an empty interval" : "has childLeft above childRight";
      throw fault("HAPLOKIT_BAD_INTERVAL", row, `${reason}: ${childLeft[row]} to ${childRight[row]}`);
    }
    const parentSpan = Math.abs(parentRight[row] - parentLeft[row]);
    if (parentSpan !== span) {
      throw fault("HAPLOKIT_SPANS_DIFFER", row, `spans ${span} bases of its child but ${parentSpan} of its parent`);
    }
  }
}

function checkPositions(name: string, positions: Float64Array): void {
  for (let row = 0; row < positions.length; row++) {
    if (Number.isSafeInteger(positions[row]) && positions[row] >= 0) continue;
    const reason = `has the ${name} ${positions[row]}, which is not a whole number from 0 to 2^53 - 1`;
    throw fault("HAPLOKIT_BAD_POSITION", row, reason);
  }
}

function checkTimes({ child, parent }: IedgeColumns, time: Float64Array): void {
  for (let row = 0; row < child.length; row++) {
    if (time[parent[row]] > time[child[row]]) continue;
    const [above, below] = [parent[row], child[row]].map((node) => `${node} at time ${time[node]}`);
    throw fault(
      "HAPLOKIT_PARENT_NOT_OLDER",
      row,
      `has the parent ${above}, which is not older than its child ${below}`,
    );
  }
}

function checkOrder({ child, childChromosome, childLeft, childRight }: IedgeColumns, time: Float64Array): void {
  for (let row = 1; row < child.length; row++) {
    const last = row - 1;
    if (child[row] !== child[last]) {
      const rise = time[child[row]] - time[child[last]];
      if (rise > 0) throw unsorted(row, "the child's time, oldest first");
      if (rise === 0 && child[row] < child[last]) throw unsorted(row, "child");
    } else if (childChromosome[row] !== childChromosome[last]) {
      if (childChromosome[row] < childChromosome[last]) throw unsorted(row, "childChromosome");
    } else if (childLeft[row] < childLeft[last]) {
      throw unsorted(row, "childLeft");
    } else if (childLeft[row] < childRight[last]) {
      const base = `base ${childLeft[row]} of chromosome ${childChromosome[row]} of node ${child[row]}`;
      throw fault("HAPLOKIT_IEDGES_OVERLAP", row, `and iedge ${last} both cover ${base}`);
    }
  }
}

function unsorted(row: number, key: string): HaplokitError {
  return new HaplokitError("HAPLOKIT_IEDGES_UNSORTED", `the iedges are not sorted by ${key}: see iedge ${row}`, {
    hint: "Sort the tables first.",
  });
}
