import { HaplokitError } from "@haplokit/core";
import { listed, option, quote, wording } from "@haplokit/core/internal";
import type { Input, RowBatch, Table, TableReadOptions } from "@haplokit/io";
import { refuseCutRow, refuseWideRow, withTable } from "@haplokit/io/internal/table";
import { Nomenclature } from "@haplokit/nomenclature";
import type { Hierarchy } from "../hierarchy.ts";
import { type Call, type CallOptions, Calls, MAX_WARNINGS } from "./calls.ts";
import { isTotalOrNote, isUnitsRow, noteSigns } from "./other-rows.ts";

export interface LineageTableOptions extends TableReadOptions, CallOptions {
  /** The column of lineages. By default it is found by its name. */
  column?: string;
}

const PANGO_COLUMNS = [
  "lineage",
  "pango_lineage",
  "pangolin_lineage",
  "Nextclade_pango",
  "Viridian_pangolin",
  "pangolin",
  "pango",
];
const CLADE_COLUMNS = ["clade_nextstrain", "Nextstrain_clade", "clade"];

/** A table whose lineage cells are each looked up once. Iterate over `table`, or close it. */
export class LineageTable {
  readonly table: Table;
  readonly calls: readonly Call[];
  readonly #column: number;
  readonly #known: Calls;
  #notes = 0;
  /** Set at the first row. */
  #noteSigns?: RegExp[];

  constructor(table: Table, hierarchy: Hierarchy, options: LineageTableOptions) {
    this.table = table;
    this.#known = new Calls(hierarchy, options);
    this.calls = this.#known.all;
    this.#column = options.column === undefined ? findLineageColumn(table, hierarchy) : table.column(options.column);
  }

  /** Undefined for a row that is no sample, but units, a total or a note. */
  call(rows: RowBatch, row: number): Call | undefined {
    if (!this.#noteSigns) {
      this.#noteSigns = noteSigns(rows, this.#column);
      if (isUnitsRow(rows.cells(row), this.#column)) return this.#passOver(rows, row, "this looks like a row of units");
    }
    const cell = rows.cell(row, this.#column);
    if (cell === "" && isTotalOrNote(rows, row, this.#noteSigns)) {
      return this.#passOver(rows, row, `${quote(rows.cell(row, 0).trim())} looks like a total or a note`);
    }
    if (rows.width(row) !== this.table.columns.length) {
      refuseCutRow(this.table, rows, row);
      refuseWideRow(this.table, rows, row);
    }
    // A copy, because a slice would keep its whole block of the file alive.
    return (
      this.#known.byCell.get(cell) ??
      this.#known.add(structuredClone(cell), { file: this.table.name, line: rows.line(row) })
    );
  }

  #passOver(rows: RowBatch, row: number, reason: string): undefined {
    refuseWideRow(this.table, rows, row);
    const place = { line: rows.line(row), hint: "If it is no sample, delete the row." };
    if (++this.#notes <= MAX_WARNINGS) this.table.guess(reason, "it is not counted as a sample", place);
  }
}

/** Opens the table for `work`, and closes it whatever happens. */
export function withLineageTable<Result>(
  input: Input,
  hierarchy: Hierarchy,
  options: LineageTableOptions,
  work: (lineages: LineageTable) => Promise<Result>,
): Promise<Result> {
  const header = options.column === undefined ? [...PANGO_COLUMNS, ...CLADE_COLUMNS] : [options.column];
  return withTable(input, { ...options, header }, (table) => work(new LineageTable(table, hierarchy, options)));
}

function findLineageColumn(table: Table, hierarchy: Hierarchy): number {
  const named = (names: string[]) => names.flatMap((name) => table.findColumn(name) ?? []);
  const similar = table.columns.flatMap((name, index) => (/(pango|pangolin|lineage)$/i.test(name) ? [index] : []));
  const pango = [...new Set([...named(PANGO_COLUMNS), ...similar])];
  const clades = named(CLADE_COLUMNS);
  // Nextclade reports RSV's lineages as `clade`, so each kind falls back on the other.
  const [likely, fallback] = hierarchy instanceof Nomenclature ? [pango, clades] : [clades, pango];
  const [chosen, ...others] = likely.length > 0 ? likely : fallback;
  if (chosen === undefined) {
    throw new HaplokitError("HAPLOKIT_TABLE_NO_COLUMN", "no column is named like a column of lineages", {
      file: table.name,
      hint: wording`Name it with ${option("column")}. The columns are ${listed(table.columns, 30)}.`,
    });
  }
  if (others.length > 0) {
    const names = listed([chosen, ...others].map((column) => table.columns[column]));
    const hint = wording`Choose with ${option("column")}.`;
    table.guess(`the lineages may be in any of ${names}`, `${quote(table.columns[chosen])} is used`, { hint });
  }
  return chosen;
}
