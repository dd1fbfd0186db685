import { HaplokitError, type TaskOptions } from "@haplokit/core";
import { listed, option, quote, type Wording, warnOf, wording } from "@haplokit/core/internal";
import { type DateOrder, type Input, openTable, type RowBatch, type Table, type TableReadOptions } from "@haplokit/io";
import { isTotalLabel, refuseCutRow, refuseWideRow, unguardFormulas } from "@haplokit/io/internal/table";
import { inDataset } from "../faults.ts";
import { checkLimit, MAX_CELLS, MAX_FIELDS } from "../limits.ts";
import { DateRespeller, isDateField } from "./dates.ts";
import { doubtAbout } from "./doubts.ts";
import { type Kind, kindOfCell, type NewMetadata, widerKind } from "./field-types.ts";

/** A CSV, TSV or workbook with a row for each sample. It may have rows for others too, which are not kept in memory. */
export interface MetadataTable extends Omit<TableReadOptions, keyof TaskOptions> {
  table: Input;
  /** The column of sample ids. By default `sample_id` or, failing that, `Run`. */
  idColumn?: string;
  /** The columns to keep. All by default. */
  fields?: readonly string[];
  /** Columns to keep as they are written though they look like numbers or dates, such as version `4.10`. */
  textFields?: readonly string[];
  /** Reads the Viridian project's table as sc2ts does: `T` and `F` are flags, a count of `.` is -1, and dates stay as written. */
  viridian?: boolean;
  /** Needed only if a column's dates all read both ways, as `01/02/2024` does. */
  dateOrder?: DateOrder;
}

interface Column {
  name: string;
  index: number;
  /** The kind before any cell is seen. */
  kind: Kind;
  spellings?: ReadonlyMap<string, string>;
  dates?: DateRespeller;
  /** Why its first cell such as `1,234` is no number. */
  hint?: Wording;
}

const CHOOSE_FIELDS = wording`Choose some with ${option("fields")}.`;
/** A number that has a mark, and no leading zeros. */
const MARKED = /^\s*[+-]?(0|[1-9]\d*)[.,]/;
const VIRIDIAN_COUNTS = ["Genbank_N", "Viridian_N", "Run_count", "Viridian_cons_len", "Viridian_cons_het"];

function viridianRules(name: string): Partial<Column> {
  if (name === "Artic_primer_version") return { kind: "text" };
  if (VIRIDIAN_COUNTS.includes(name)) return { spellings: new Map([[".", "-1"]]) };
  return name.startsWith("In") ? { spellings: new Map(Object.entries({ T: "True", F: "False" })) } : {};
}

/** A table whose header has been checked, so that a mistake there is found before any alignment is read. */
export class MetadataReader {
  readonly name: string;
  readonly #table: Table;
  readonly #idColumn: number;
  readonly #columns: Column[];
  readonly #isMarkGiven: boolean;
  readonly #onWarning?: (message: string) => void;

  /** `storedAsText` are further `textFields`, which the table need not have. */
  static async open(source: MetadataTable, storedAsText: string[], task: TaskOptions): Promise<MetadataReader> {
    const { idColumn } = source;
    const idNames = idColumn === undefined ? ["sample_id", "Run"] : [idColumn];
    const { signal, onProgress, onWarning } = task;
    const table = await openTable(source.table, { ...source, header: idNames, signal, onProgress, onWarning });
    try {
      // `Sample ID` beside `Run` is more likely a field than the key.
      const exact = idNames.find((name) => table.columns.includes(name));
      const textFields = [...(source.textFields ?? []), ...storedAsText.filter((name) => table.columns.includes(name))];
      const ids = table.findColumn(...(exact ? [exact] : idNames));
      if (ids !== undefined) return new MetadataReader(table, ids, { ...source, textFields }, task);
      throw new HaplokitError("HAPLOKIT_TABLE_NO_COLUMN", `there is no column ${idNames.map(quote).join(" or ")}`, {
        hint: wording`The columns are ${listed(table.columns, 30)}. Name the ids' column with ${option("idColumn")}.`,
      });
    } catch (error) {
      await table.close();
      return inDataset(table.name)(error);
    }
  }

  private constructor(table: Table, idColumn: number, source: MetadataTable, { onWarning }: TaskOptions) {
    const { fields, textFields = [], viridian, dateOrder } = source;
    if (!fields && table.columns.includes("")) onWarning?.(`${table.name}: a column without a name is left out`);
    checkLimit(
      "the table",
      fields?.length ?? table.columns.filter(Boolean).length - 1,
      MAX_FIELDS,
      "fields",
      CHOOSE_FIELDS,
    );
    const indexesOf = (names: readonly string[]) => new Set(names.map((name) => table.column(name)));
    const kept = indexesOf(fields ?? table.columns.filter((name) => name !== ""));
    const asText = indexesOf(textFields);
    kept.delete(idColumn);
    this.name = table.name;
    this.#table = table;
    this.#onWarning = onWarning;
    this.#idColumn = idColumn;
    this.#isMarkGiven = (source.byFile?.[table.name]?.decimalMark ?? source.decimalMark) !== undefined;
    this.#columns = Array.from(kept, (index) => {
      const name = table.columns[index];
      if (asText.has(index)) return { name, index, kind: "text" };
      if (viridian) return { name, index, kind: "empty", ...viridianRules(name) };
      const dates = isDateField(name) ? new DateRespeller(table, index, dateOrder) : undefined;
      return { name, index, kind: "empty", dates };
    });
  }

  get fields(): string[] {
    return this.#columns.map(({ name }) => name);
  }

  /** Keeps the rows of the samples in `indexes`. Types are settled over the whole table, as sc2ts does. */
  async read(indexes: ReadonlyMap<string, number>): Promise<NewMetadata> {
    checkLimit("the metadata", indexes.size * this.#columns.length, MAX_CELLS, "cells", CHOOSE_FIELDS);
    const hasRow = new Uint8Array(indexes.size);
    const columns = this.#columns.map((column) => ({
      ...column,
      cells: new Array<string>(indexes.size).fill(""),
      numbers: new Map<number, number>(),
    }));
    let notes = 0;
    for await (const rows of this.#table) {
      for (let row = 0; row < rows.count; row++) {
        refuseWideRow(this.#table, rows, row);
        refuseCutRow(this.#table, rows, row);
        const id = rows.cell(row, this.#idColumn).trim();
        const sample = indexes.get(id);
        // A total or a note under the table would change the types of its columns.
        if (sample === undefined && (id === "" || isTotalLabel(id))) {
          const doubt = id === "" ? "this row has no id" : `${quote(id)} looks like a total`;
          const place = { line: rows.line(row), hint: "If it is no sample, delete the row." };
          if (notes++ === 0) this.#table.guess(doubt, "it and any others like it are left out", place);
          continue;
        }
        for (const column of columns) {
          if (sample === undefined && column.kind === "text" && !column.dates) continue;
          const cell = this.#cell(rows, row, column);
          column.dates?.add(cell, rows, row, sample);
          if (column.kind !== "text") column.kind = widerKind(column.kind, this.#kindOf(cell, rows, row, column));
          if (sample === undefined) continue;
          if (hasRow[sample] && column.cells[sample] !== cell) {
            const reason = `sample ${quote(id)} has two rows, which differ in ${quote(column.name)}`;
            throw new HaplokitError("HAPLOKIT_DATASET_REPEATED_ID", reason, { file: this.name, line: rows.line(row) });
          }
          column.cells[sample] = cell;
          if (this.#isMarkGiven && column.kind !== "text" && MARKED.test(cell))
            column.numbers.set(sample, rows.number(row, column.index));
        }
        if (sample !== undefined) hasRow[sample] = 1;
      }
    }
    for (const [i, column] of columns.entries()) {
      if (column.kind !== "text") for (const [sample, value] of column.numbers) column.cells[sample] = String(value);
      column.dates?.respell(column.cells);
      const doubt = this.#columns[i].kind === "text" ? undefined : doubtAbout(column.name, column);
      if (doubt)
        warnOf(
          this.#onWarning,
          wording`${this.name}: ${quote(column.name)} ${doubt}${column.hint ? wording`. ${column.hint}` : ""}`,
        );
    }
    return { name: this.name, hasRow, fields: new Map(columns.map((column) => [column.name, column])) };
  }

  close(): Promise<void> {
    return this.#table.close();
  }

  /** People put spaces after commas, but a TSV's text is kept exactly, as sc2ts keeps it. */
  #cell(rows: RowBatch, row: number, { index, spellings }: Column): string {
    const written = rows.cell(row, index);
    return (
      spellings?.get(written.trim()) ?? (this.#table.delimiter === "\t" ? written : unguardFormulas(written.trim()))
    );
  }

  #kindOf(cell: string, rows: RowBatch, row: number, column: Column): Kind {
    const { index } = column;
    if (this.#isMarkGiven && MARKED.test(cell)) {
      const value = rows.number(row, index);
      const isWhole = Number.isSafeInteger(value) && !cell.includes(rows.styleOf(index).decimalMark);
      return Number.isNaN(value) ? "text" : isWhole ? "integer" : "decimal";
    }
    // Without semicolons, `1,2` is more likely a list than a number.
    const kind = kindOfCell(cell, this.#table.delimiter === ";");
    // The table as a whole may show that `12.000` has a thousands mark.
    if (kind !== "text" && (kind !== "decimal" || !Number.isNaN(rows.number(row, index)))) return kind;
    column.hint = rows.numberHint(row, index);
    return "text";
  }
}
