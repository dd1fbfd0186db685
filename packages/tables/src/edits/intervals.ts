import { HaplokitError, type Interval } from "@haplokit/core";
import { checkInterval, invalidOption } from "@haplokit/core/internal";
import { lowerBound } from "../columns/row-order.ts";
import { checkRows } from "../integrity/check-rows.ts";
import type { EdgeTable } from "../rows/edges.ts";
import type { MigrationTable } from "../rows/migrations.ts";
import type { Tables } from "../tables.ts";
import { keepSites } from "./mutations.ts";
import { checkSimplifiable, simplify } from "./simplify/simplify.ts";
import { sort } from "./sort.ts";

/** Ascending, and without overlaps. */
export type Intervals = Iterable<Interval | readonly [left: number, right: number]>;

export interface IntervalOptions {
  /** Whether to simplify afterwards, which renumbers the nodes. True by default. */
  simplify?: boolean;
}

function checked(given: Intervals, sequenceLength: number): Interval[] {
  const intervals = Array.from(given, (item) => {
    if (typeof item !== "object") throw invalidOption("intervals must be a list of them, as in [[0, 10]]");
    return "left" in item ? item : { left: item[0], right: item[1] };
  });
  for (const [i, interval] of intervals.entries()) {
    checkInterval(interval, sequenceLength);
    if (i > 0 && interval.left < intervals[i - 1].right) {
      const reason = `intervals must ascend without overlapping, but one starts at ${interval.left}, before ${intervals[i - 1].right}`;
      throw new HaplokitError("HAPLOKIT_BAD_INTERVAL", reason);
    }
  }
  return intervals;
}

/** Leaves one row for each interval that a row overlaps, cut to it. */
function clip(table: EdgeTable | MigrationTable, lefts: Float64Array, rights: Float64Array): void {
  const { left, right } = table;
  const rows: number[] = [];
  const intervals: number[] = [];
  for (let row = 0; row < left.length; row++) {
    for (let i = lowerBound(rights, left[row]); i < lefts.length && lefts[i] < right[row]; i++) {
      if (rights[i] === left[row]) continue;
      rows.push(row);
      intervals.push(i);
    }
  }
  table.arrange(rows);
  table.left.set(rows.map((row, at) => Math.max(left[row], lefts[intervals[at]])));
  table.right.set(rows.map((row, at) => Math.min(right[row], rights[intervals[at]])));
}

export function keepIntervals(tables: Tables, given: Intervals, options: IntervalOptions): void {
  checkRows(tables);
  const intervals = checked(given, tables.sequenceLength);
  const { simplify: simplifies = true } = options;
  if (simplifies) checkSimplifiable(tables, "Set simplify to false.");
  const lefts = Float64Array.from(intervals, ({ left }) => left);
  const rights = Float64Array.from(intervals, ({ right }) => right);
  const { position } = tables.sites;
  keepSites(tables, (site) => {
    const i = lowerBound(rights, position[site]);
    return lefts[rights[i] === position[site] ? i + 1 : i] <= position[site];
  });
  clip(tables.edges, lefts, rights);
  clip(tables.migrations, lefts, rights);
  sort(tables, {});
  if (simplifies) simplify(tables, undefined, {});
}

export function deleteIntervals(tables: Tables, given: Intervals, options: IntervalOptions): void {
  const { sequenceLength } = tables;
  const intervals = checked(given, sequenceLength);
  const gaps = [...intervals, { left: sequenceLength }].map(({ left }, i) => ({
    left: intervals[i - 1]?.right ?? 0,
    right: left,
  }));
  keepIntervals(
    tables,
    gaps.filter(({ left, right }) => left < right),
    options,
  );
}

export function trim(tables: Tables): void {
  checkRows(tables);
  const { edges, migrations, sites } = tables;
  if (edges.numRows === 0) throw new HaplokitError("HAPLOKIT_NO_EDGES", "there are no edges to trim to");
  const start = edges.left.reduce((a, b) => Math.min(a, b));
  const end = edges.right.reduce((a, b) => Math.max(a, b));
  if (migrations.left.some((left) => left < start) || migrations.right.some((right) => right > end)) {
    throw new HaplokitError("HAPLOKIT_MIGRATIONS_UNSUPPORTED", "cannot trim, since migrations reach past the edges");
  }
  const { position } = sites;
  keepSites(tables, (site) => start <= position[site] && position[site] < end);
  for (const column of [edges.left, edges.right, migrations.left, migrations.right, sites.position]) {
    for (let row = 0; row < column.length; row++) column[row] -= start;
  }
  tables.sequenceLength = end - start;
}
