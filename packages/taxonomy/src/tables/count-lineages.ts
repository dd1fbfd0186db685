import { HaplokitError } from "@haplokit/core";
import { checkChoice, listed, option, quote, tooLarge, wording } from "@haplokit/core/internal";
import { addTo, sum } from "@haplokit/core/internal/collections";
import type { DateOrder, Input, RowBatch, Table } from "@haplokit/io";
import { DateColumn, type PartialDate } from "@haplokit/io/internal/table";
import type { Hierarchy } from "../hierarchy.ts";
import { MAX_COUNTS } from "../limits.ts";
import { checkOptions } from "../option-keys.ts";
import { compareNames } from "../taxon.ts";
import { type Call, UNASSIGNED } from "./calls.ts";
import { type Grouping, GroupPlan } from "./grouping.ts";
import { type LineageTable, type LineageTableOptions, withLineageTable } from "./lineage-table.ts";
import { type Period, periodStart } from "./periods.ts";
import { countsByLineage } from "./tally.ts";

export interface CountOptions extends LineageTableOptions, Grouping {
  /** Without it, the whole table is counted as one. */
  by?: Period;
  /** By default it is found by its name. */
  dateColumn?: string;
  /** Needed only if the table's dates all read both ways, as `01/02/2024` does. */
  dateOrder?: DateOrder;
  /** @internal Dates the rows of a table that has no dates, such as pangolin's or Nextclade's, by their samples' names. */
  dateOf?: (sample: string) => PartialDate | undefined;
  /** The column that says how many sequences each row stands for, as a number from 0. By default a row counts once. */
  countColumn?: string;
  /** Leaves rows without a lineage out of the counts and the totals. */
  dropUnassigned?: boolean;
}

export interface GroupCount {
  /** The period's first day, as `2024-01-29`. Only when counting by period. */
  period?: string;
  group: string;
  count: number;
  /** The rows of the period. */
  total: number;
  /** `count` over `total`. */
  share: number;
}

type CallCounts = Map<Call, number>;

const WHOLE_TABLE = "";
const DATE_COLUMNS = [
  "date",
  "collection_date",
  "sample_collection_date",
  "date_collected",
  "sample_date",
  "sampling_date",
  "specimen_date",
];
const SAMPLE_COLUMNS = ["taxon", "seqName", "sample", "sample_id", "sample_name", "strain", "name"];

/**
 * The count and share of each group, by period and then from the largest group overall. Every period that has rows
 * lists every group, so that a stacked chart has no gaps. Rows whose date is missing or too vague get a warning.
 */
export async function countLineages(
  input: Input,
  hierarchy: Hierarchy,
  options: CountOptions = {},
): Promise<GroupCount[]> {
  checkOptions("countLineages", options);
  if (options.by !== undefined) checkChoice("a period", options.by, ["week", "month"]);
  const plan = new GroupPlan(hierarchy, options);
  const periods = await withLineageTable(input, hierarchy, options, (lineages) => countCalls(lineages, options));
  const overall: CallCounts = new Map();
  for (const counts of periods.values()) for (const [call, count] of counts) addTo(overall, call, count);

  const grouper = plan.grouper(countsByLineage(overall));
  const groupOf = new Map([...overall.keys()].map((call) => [call, call.isLineage ? grouper(call.name) : call.name]));
  const byGroup = (counts: CallCounts) => {
    const groups = new Map<string, number>();
    for (const [call, count] of counts) addTo(groups, groupOf.get(call) as string, count);
    return groups;
  };
  const groups = [...byGroup(overall)].sort((a, b) => b[1] - a[1] || compareNames(a[0], b[0])).map(([group]) => group);
  if (groups.length * periods.size > MAX_COUNTS) {
    const what = `a table of ${groups.length} groups in ${periods.size} periods`;
    throw tooLarge(what, MAX_COUNTS, "counts", { hint: "Give targets, or count by month." });
  }
  return [...periods.keys()].sort().flatMap((period) => {
    const counts = byGroup(periods.get(period) as CallCounts);
    const total = sum(counts.values());
    return groups.map((group) => {
      const count = counts.get(group) ?? 0;
      return { ...(options.by && { period }), group, count, total, share: total && count / total };
    });
  });
}

async function countCalls(lineages: LineageTable, options: CountOptions): Promise<Map<string, CallCounts>> {
  const { table } = lineages;
  const { by, dropUnassigned } = options;
  const countColumn = options.countColumn === undefined ? undefined : table.column(options.countColumn);
  const dates = by && datesOf(table, options);
  // Dates are told apart by spelling, because whether the day or the month comes first may show only in the last row.
  const bySpelling: CallCounts[] = [];
  let pairs = 0;
  for await (const rows of table) {
    for (let row = 0; row < rows.count; row++) {
      const call = lineages.call(rows, row);
      if (!call || (dropUnassigned && !call.isLineage && call.name === UNASSIGNED)) continue;
      const spelling = dates ? dates.add(rows, row) : 0;
      bySpelling[spelling] ??= new Map();
      const count = bySpelling[spelling].get(call);
      if (count === undefined && ++pairs > MAX_COUNTS) {
        throw tooLarge("the table", MAX_COUNTS, "different pairs of date and lineage", { file: table.name });
      }
      bySpelling[spelling].set(
        call,
        (count ?? 0) + (countColumn === undefined ? 1 : countOf(table, rows, row, countColumn)),
      );
    }
  }
  if (!by || !dates) return new Map(bySpelling.map((counts) => [WHOLE_TABLE, counts]));

  const periods = new Map<string, CallCounts>();
  let undated = 0;
  for (const [spelling, date] of dates.resolve().entries()) {
    const period = periodStart(date, by);
    const counts =
      period === undefined ? undefined : (periods.get(period) ?? periods.set(period, new Map()).get(period));
    for (const [call, count] of bySpelling[spelling]) {
      if (counts) addTo(counts, call, count);
      else undated += count;
    }
  }
  if (undated > 0) {
    options.onWarning?.(
      `${table.name}: left out ${undated} row${undated > 1 ? "s" : ""} whose date does not tell the ${by}`,
    );
  }
  return periods;
}

function countOf(table: Table, rows: RowBatch, row: number, column: number): number {
  const count = rows.number(row, column);
  if (count >= 0) return count;
  throw new HaplokitError("HAPLOKIT_BAD_NUMBER", `the count ${quote(rows.cell(row, column))} is not a number from 0`, {
    file: table.name,
    line: rows.line(row),
    hint: rows.numberHint(row, column),
  });
}

function datesOf(table: Table, { dateColumn, dateOrder, dateOf }: CountOptions): Pick<DateColumn, "add" | "resolve"> {
  const similar = table.columns.filter((column) => /(^|[^a-z])date([^a-z]|$)/i.test(column));
  // A date of submission or of a report would shift every curve, so it is used only if asked for.
  const isOnlyOne = similar.length === 1 && !/submi|report|releas|receiv|birth|analys|creat|updat/i.test(similar[0]);
  const found =
    dateColumn === undefined
      ? table.findColumn(...DATE_COLUMNS, ...(isOnlyOne ? similar : []))
      : table.column(dateColumn);
  if (found !== undefined) return new DateColumn(table, found, { order: dateOrder });
  if (dateOf) return datesByName(table.findColumn(...SAMPLE_COLUMNS), dateOf);
  const candidates = listed(similar.length > 0 ? similar : table.columns, 30);
  throw new HaplokitError("HAPLOKIT_TABLE_NO_COLUMN", "no column is clearly the date of sampling", {
    file: table.name,
    hint: wording`Name it with ${option("dateColumn")}. The table has ${candidates}.`,
  });
}

function datesByName(
  column: number | undefined,
  dateOf: (sample: string) => PartialDate | undefined,
): Pick<DateColumn, "add" | "resolve"> {
  const ids = new Map<string, number>();
  const dates: PartialDate[] = [];
  return {
    add(rows, row) {
      const date = (column !== undefined && dateOf(rows.cell(row, column).trim())) || {};
      const key = `${date.year}-${date.month}-${date.day}`;
      if (!ids.has(key)) ids.set(key, dates.push(date) - 1);
      return ids.get(key) as number;
    },
    resolve: () => dates,
  };
}
