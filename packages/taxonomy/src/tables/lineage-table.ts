import { HaplokitError, isHaplokitError, quote } from "@haplokit/core";
import { type Delimiter, type Input, openTable, type RowBatch, type Table, type TextOptions } from "@haplokit/io";
import { Nomenclature } from "@haplokit/nomenclature";
import type { Hierarchy } from "../hierarchy.ts";
import { RECOMBINANT, taxonName } from "../taxon.ts";

export interface LineageTableOptions extends TextOptions {
  /** The column of lineages. By default it is found by its name. */
  column?: string;
  /** Detected by default. */
  delimiter?: Exclude<Delimiter, "whitespace">;
  /** Puts a name that the hierarchy does not know in the group `unknown`, with a warning, instead of stopping. */
  allowUnknown?: boolean;
}

/** One of the distinct things that the lineage column holds. */
export interface Call {
  /** A proper name, or the group of a cell that names no lineage. */
  readonly name: string;
  readonly isLineage: boolean;
  /** Counts from 0, in the order of first appearance. */
  readonly id: number;
}

export const UNASSIGNED = "unassigned";
const UNKNOWN = "unknown";
const GO_ON = `With --allow-unknown, such rows go to the group ${UNKNOWN}.`;

const PLACEHOLDER = /^(|none|unassigned|unclassifiable|unclassified|unknown|missing|null|nan?|#?n\/a|[.?-])$/i;

/** Whether a cell says that there is no lineage: it is empty, or `None`, `Unassigned`, `NA`, `.` or the like. */
export const isUnassigned = (cell: string): boolean => PLACEHOLDER.test(cell.trim());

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
/** SARS-CoV-2 has about 6,000 lineages. */
const MAX_DISTINCT_CELLS = 200_000;
const MAX_WARNINGS = 20;

/** A table whose lineage cells are each looked up once. Iterate over `table`, or close it. */
export class LineageTable {
  readonly table: Table;
  readonly calls: Call[] = [];
  readonly #column: number;
  readonly #hierarchy: Hierarchy;
  readonly #options: LineageTableOptions;
  readonly #callsByCell = new Map<string, Call>();
  #unknownNames = 0;

  constructor(table: Table, hierarchy: Hierarchy, options: LineageTableOptions) {
    this.table = table;
    this.#hierarchy = hierarchy;
    this.#options = options;
    this.#column =
      options.column === undefined ? findLineageColumn(table, hierarchy, options) : table.column(options.column);
  }

  call(rows: RowBatch, row: number): Call {
    if (rows.width(row) !== this.table.columns.length) this.#checkWidth(rows, row);
    const cell = rows.cell(row, this.#column);
    // A copy, because a slice would keep its whole block of the file alive.
    return this.#callsByCell.get(cell) ?? this.#addCall(structuredClone(cell), rows.line(row));
  }

  #checkWidth(rows: RowBatch, row: number): void {
    const { columns, name: file } = this.table;
    const place = { file, line: rows.line(row) };
    const widths = `${rows.width(row)} cells, and the header has ${columns.length}`;
    if (rows.width(row) < columns.length && rows.isUnterminated(row)) {
      throw new HaplokitError("HAPLOKIT_TABLE_TRUNCATED", `the file seems cut short: its last row has ${widths}`, {
        ...place,
        hint: "If it is whole, end it with a line break.",
      });
    }
    for (let column = columns.length; column < rows.width(row); column++) {
      if (rows.cell(row, column).trim() === "") continue;
      throw new HaplokitError("HAPLOKIT_TABLE_RAGGED", `this row has ${widths}`, {
        ...place,
        hint: "A cell that holds the delimiter needs quotes.",
      });
    }
  }

  #addCall(cell: string, line: number): Call {
    const place = { file: this.table.name, line };
    if (this.calls.length >= MAX_DISTINCT_CELLS) {
      const reason = `the lineage column has more than the limit of ${MAX_DISTINCT_CELLS} different values`;
      throw new HaplokitError("HAPLOKIT_TOO_LARGE", reason, place);
    }
    const { name, isLineage } = this.#interpret(cell, place);
    const call = { name, isLineage, id: this.calls.length };
    this.calls.push(call);
    this.#callsByCell.set(cell, call);
    return call;
  }

  #interpret(cell: string, place: { file: string; line: number }): Omit<Call, "id"> {
    const word = cell.trim().toLowerCase();
    if (isUnassigned(word)) return { name: UNASSIGNED, isLineage: false };
    try {
      const name = this.#hierarchy.coaxName(cell, { lenient: true });
      // `ND` and `QC` happen to be aliases, but no program calls a sample by an alias alone.
      if (/^[a-z]+$/.test(word) && /\d$/.test(name)) {
        throw new HaplokitError("HAPLOKIT_INVALID_LINEAGE", `${quote(cell)} is not a lineage name`, {
          hint: "An alias needs a number after it.",
        });
      }
      return { name, isLineage: true };
    } catch (error) {
      if (!isHaplokitError(error)) throw error;
      // Nextclade's word for a recombinant that has no clade.
      if (word === taxonName(RECOMBINANT)) return { name: word, isLineage: false };
      const isWithdrawn =
        error.code === "HAPLOKIT_WITHDRAWN_ALIAS" || (error.code === "HAPLOKIT_UNKNOWN_ALIAS" && word.startsWith("*"));
      if (!isWithdrawn && !this.#options.allowUnknown) {
        throw new HaplokitError(error.code, error.reason, { ...place, hint: `${error.hint ?? ""} ${GO_ON}`.trim() });
      }
      if (++this.#unknownNames <= MAX_WARNINGS)
        this.#options.onWarning?.(`${error.at(place).message} Its rows are in the group ${UNKNOWN}.`);
      else if (this.#unknownNames === MAX_WARNINGS + 1)
        this.#options.onWarning?.(`more names went to the group ${UNKNOWN}, and are not listed`);
      return { name: UNKNOWN, isLineage: false };
    }
  }
}

/** Opens the table for `work`, and closes it whatever happens. */
export async function withLineageTable<Result>(
  input: Input,
  hierarchy: Hierarchy,
  options: LineageTableOptions,
  work: (lineages: LineageTable) => Promise<Result>,
): Promise<Result> {
  const header = options.column === undefined ? [...PANGO_COLUMNS, ...CLADE_COLUMNS] : [options.column];
  const table = await openTable(input, { ...options, header });
  try {
    return await work(new LineageTable(table, hierarchy, options));
  } finally {
    await table.close();
  }
}

function findLineageColumn(table: Table, hierarchy: Hierarchy, { onWarning }: TextOptions): number {
  const named = (names: string[]) => names.flatMap((name) => table.findColumn(name) ?? []);
  const similar = table.columns.flatMap((name, index) => (/(pango|pangolin|lineage)$/i.test(name) ? [index] : []));
  const pango = [...new Set([...named(PANGO_COLUMNS), ...similar])];
  const clades = named(CLADE_COLUMNS);
  // Nextclade reports RSV's lineages as `clade`, so each kind falls back on the other.
  const [likely, fallback] = hierarchy instanceof Nomenclature ? [pango, clades] : [clades, pango];
  const [chosen, ...others] = likely.length > 0 ? likely : fallback;
  const list = (columns: readonly string[]) => columns.slice(0, 30).map(quote).join(", ");
  if (chosen === undefined) {
    throw new HaplokitError("HAPLOKIT_TABLE_NO_COLUMN", "no column is named like a column of lineages", {
      file: table.name,
      hint: `Name it with --column. The columns are ${list(table.columns)}.`,
    });
  }
  if (others.length > 0) {
    const rest = list(others.map((column) => table.columns[column]));
    onWarning?.(`${table.name}: using the column ${quote(table.columns[chosen])}, not ${rest}. Choose with --column.`);
  }
  return chosen;
}
