import { HaplokitError } from "@haplokit/core";
import { invalidOption, option, quote, wording } from "@haplokit/core/internal";
import { ByteBuilder } from "@haplokit/core/internal/bytes";
import type { Input, RowBatch, Sink, Table } from "@haplokit/io";
import { formatCell } from "@haplokit/io/internal/table";
import type { Hierarchy } from "../hierarchy.ts";
import { checkOptions } from "../option-keys.ts";
import { type Grouping, GroupPlan } from "./grouping.ts";
import { type LineageTable, type LineageTableOptions, withLineageTable } from "./lineage-table.ts";
import { tallyLineages } from "./tally.ts";

export interface AggregateTableOptions extends LineageTableOptions, Grouping {
  /** The name of the new column. `lineage_group` by default. */
  groupColumn?: string;
  /** Reads the input through once before writing, so that a fault in it leaves nothing in the sink. */
  checkFirst?: boolean;
}

interface Group {
  /** What follows each of its rows: a delimiter, its name and a line end. */
  readonly ending: Uint8Array;
  rows: number;
}

/** A table smaller than this is written whole or not at all. */
const FLUSH_BYTES = 1 << 20;

/**
 * Copies a table to `sink` with each row's group in a new last column, and returns the rows of each group. It streams.
 * With `minCount`, `minShare` or `checkFirst` the input is read twice, so it cannot be a stream.
 */
export async function aggregateTable(
  input: Input,
  sink: Sink,
  hierarchy: Hierarchy,
  options: AggregateTableOptions = {},
): Promise<Map<string, number>> {
  checkOptions("aggregateTable", options);
  const plan = new GroupPlan(hierarchy, options);
  const readsTwice = plan.needsCounts || options.checkFirst;
  if (readsTwice && typeof input === "object" && ("getReader" in input || Symbol.asyncIterator in input)) {
    throw invalidOption(
      "these options read the table twice, and a stream can be read once",
      "Give bytes, a Blob or a file.",
    );
  }
  const groupOf = plan.grouper(readsTwice ? await tallyLineages(input, hierarchy, options) : []);
  const again = readsTwice ? { ...options, onWarning: undefined, onLayout: undefined } : options;
  return withLineageTable(input, hierarchy, again, (lineages) =>
    copyWithGroups(lineages, sink, groupOf, options.groupColumn ?? "lineage_group"),
  );
}

async function copyWithGroups(
  lineages: LineageTable,
  sink: Sink,
  groupOf: (name: string) => string,
  groupColumn: string,
): Promise<Map<string, number>> {
  const { table } = lineages;
  if (table.findColumn(groupColumn) !== undefined) {
    throw new HaplokitError("HAPLOKIT_TABLE_REPEATED_COLUMN", `there is already a column ${quote(groupColumn)}`, {
      file: table.name,
      hint: wording`Give the new one another name with ${option("groupColumn")}.`,
    });
  }
  if (table.delimiter === "whitespace") throw invalidOption("a column cannot be added to a table that spaces part");
  const lastCell = (text: string) => `${table.delimiter}${formatCell(text, table.delimiter)}\n`;
  const groups = new Map<string, Group>();
  const groupNamed = (name: string): Group => {
    if (!groups.has(name)) groups.set(name, { ending: new TextEncoder().encode(lastCell(name)), rows: 0 });
    return groups.get(name) as Group;
  };
  const noGroup: Group = { ending: new TextEncoder().encode(lastCell("")), rows: 0 };
  const groupOfCall: Group[] = [];
  const output = new ByteBuilder();
  const appendWithGroups = (rows: RowBatch): void => {
    for (let row = 0; row < rows.count; row++) {
      const call = lineages.call(rows, row);
      if (call?.id === groupOfCall.length)
        groupOfCall.push(groupNamed(call.isLineage ? groupOf(call.name) : call.name));
      const group = call ? groupOfCall[call.id] : noGroup;
      group.rows++;
      if (rows.width(row) === table.columns.length) rows.copyTo(row, output);
      else output.text(fittedText(table, rows, row));
      output.bytes(group.ending);
    }
  };

  output.text(table.headerText + lastCell(groupColumn));
  for await (const rows of table) {
    appendWithGroups(rows);
    if (output.length < FLUSH_BYTES) continue;
    await sink.write(output.view());
    output.clear();
  }
  await sink.write(output.view());
  return new Map(Array.from(groups, ([name, { rows }]) => [name, rows]));
}

/** The row with as many cells as the header, so that the new cell lands in its column. Any extra cells are blank. */
function fittedText({ columns, delimiter }: Table, rows: RowBatch, row: number): string {
  const missing = columns.length - rows.width(row);
  if (missing >= 0) return rows.text(row) + delimiter.repeat(missing);
  return rows.text(row).split(delimiter).slice(0, missing).join(delimiter);
}
