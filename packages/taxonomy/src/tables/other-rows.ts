// The rows that people add to a table of samples.
import type { RowBatch } from "@haplokit/io";
import { isTotalLabel } from "@haplokit/io/internal/table";

/** A mark at its start, a colon, or three words. */
const NOTE_SIGNS = [/^[#*†`]/, /: /, / \S+ /];
const UNIT =
  /^([([].*[)\]]|[-%x]|°c|units?|[km]?bp?|c[tq]|cycles|days|years|[dmy]{2,4}([-/.][dmy]{2,4}){1,2}|([kmcunpµμ]?[glm]|gc|copies|reads)(\/.{1,8})?)$/i;

const isBlank = (cell: string): boolean => cell.trim() === "";

/** Whether every cell that says anything gives a unit, as in `(ng/µL)` or `YYYY-MM-DD`, and some other than the lineage's does. */
export function isUnitsRow(cells: readonly string[], lineageColumn: number): boolean {
  return (
    cells.every((cell) => isBlank(cell) || UNIT.test(cell.trim())) &&
    cells.some((cell, column) => column !== lineageColumn && !isBlank(cell))
  );
}

/** The signs of a note that the samples' names in the first `rows` do not have too, as `Plant 3 inlet` does. */
export function noteSigns(rows: RowBatch, lineageColumn: number): RegExp[] {
  const names: string[] = [];
  for (let row = 0; row < rows.count; row++) {
    if (rows.cell(row, lineageColumn) !== "") names.push(rows.cell(row, 0).trim());
  }
  return NOTE_SIGNS.filter((sign) => !names.some((name) => sign.test(name)));
}

/** For a row without a lineage. */
export function isTotalOrNote(rows: RowBatch, row: number, signs: readonly RegExp[]): boolean {
  const first = rows.cell(row, 0).trim();
  return isTotalLabel(first) || (signs.some((sign) => sign.test(first)) && rows.cells(row).slice(1).every(isBlank));
}
