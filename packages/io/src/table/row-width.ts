// Spreadsheets drop empty cells at the end of a row, or add some, so few rows of another width are faults.
import { HaplokitError } from "@haplokit/core";
import type { Table } from "./open-table.ts";
import type { RowBatch } from "./row-batch.ts";

const widths = (count: number, header: number) => `${count} cells, and the header has ${header}`;

/** Refuses a row that has text beyond the header's last column, since its cells have probably shifted. */
export function refuseWideRow({ columns, name }: Table, rows: RowBatch, row: number): void {
  const width = rows.width(row);
  for (let column = columns.length; column < width; column++) {
    if (rows.cell(row, column).trim() === "") continue;
    throw new HaplokitError("HAPLOKIT_TABLE_RAGGED", `this row has ${widths(width, columns.length)}`, {
      file: name,
      line: rows.line(row),
      hint: "A cell that holds the delimiter needs quotes.",
    });
  }
}

/** Refuses a last row that lacks both cells and a line end. */
export function refuseCutRow({ columns, name }: Table, rows: RowBatch, row: number): void {
  if (rows.width(row) >= columns.length || !rows.isUnterminated(row)) return;
  const reason = `the file seems cut short: its last row has ${widths(rows.width(row), columns.length)}`;
  throw new HaplokitError("HAPLOKIT_TABLE_TRUNCATED", reason, {
    file: name,
    line: rows.line(row),
    hint: "If it is whole, end it with a line break.",
  });
}
