import { quote } from "@haplokit/core/internal";
import type { RowBatch, Table } from "@haplokit/io";
import { invalidReport } from "./validate.ts";

export type CellReader = (rows: RowBatch, row: number, column: number) => unknown;

/** The cell as a number, or else its text, which the schema then refuses or passes through. */
export const numberOrText: CellReader = (rows, row, column) => {
  const value = rows.number(row, column);
  return Number.isNaN(value) ? rows.cell(row, column) : value;
};

/** The format's own name for a column of the header. */
type Spelling = (column: string) => string;

const asWritten: Spelling = (column) => column;

/** Each row as an object keyed by the header, with its line. */
export async function* tableRecords(
  table: Table,
  readerOf: (column: string) => CellReader,
  spelling = asWritten,
): AsyncGenerator<[record: Record<string, unknown>, line: number], void> {
  const width = table.columns.findLastIndex((name) => name !== "") + 1;
  const columns = table.columns.slice(0, width).map(spelling);
  const readers = columns.map(readerOf);
  for await (const rows of table) {
    for (let row = 0; row < rows.count; row++) {
      const line = rows.line(row);
      if (rows.width(row) < width || (rows.width(row) > width && rows.cells(row).slice(width).some(Boolean))) {
        throw invalidReport(`this row has ${rows.width(row)} cells, but the header has ${width}`, { line });
      }
      yield [Object.fromEntries(columns.map((name, i) => [name, readers[i](rows, row, i)])), line];
    }
  }
}

/** Fails, naming the column, if one of `required` is absent or any is there twice. */
export async function requireColumns(table: Table, required: readonly string[], spelling = asWritten): Promise<void> {
  const columns = table.columns.map(spelling);
  const missing = required.find((name) => !columns.includes(name));
  try {
    if (missing) throw invalidReport(`there is no column ${missing}`);
    const seen = new Set<string>();
    for (const name of columns) {
      if (name !== "" && seen.has(name)) throw invalidReport(`two columns are named ${quote(name)}`);
      seen.add(name);
    }
  } catch (error) {
    await table.close();
    throw error;
  }
}
