import { type Wording, wording } from "@haplokit/core/internal";
import type { ByteBuilder } from "@haplokit/core/internal/bytes";
import { withoutInvisibleEnds } from "../text/invisible.ts";
import { DECIMAL_MARK_HINT } from "./layout.ts";
import type { ColumnStyle, NumberStyles } from "./number-styles.ts";
import { mayBeThousands, parseNumberAt } from "./numbers.ts";
import type { RowIndex } from "./split-rows.ts";

/** A table's layout is worked out from this many first rows. */
export const SAMPLE_ROWS = 100;

/** Some rows of a table. A cell becomes a string or a number only when it is asked for. */
export class RowBatch {
  readonly count: number;
  readonly #index: RowIndex;
  readonly #styles: NumberStyles;

  /** @internal */
  constructor(index: RowIndex, styles: NumberStyles = [{ decimalMark: ".", reason: "" }]) {
    this.count = index.count;
    this.#index = index;
    this.#styles = styles;
  }

  /** The line of the file where the row starts, from 1. */
  line(row: number): number {
    return this.#index.firstLine + this.#index.lineOffsets[row];
  }

  /** How many cells the row has. */
  width(row: number): number {
    const { firstCell } = this.#index;
    return (firstCell[row + 1] - firstCell[row]) / 2;
  }

  /** The row as it was written, without its line end. */
  text(row: number): string {
    const { text, rowBounds } = this.#index;
    return text.slice(rowBounds[2 * row], rowBounds[2 * row + 1]);
  }

  /**
   * Appends `text(row)` to `output` as UTF-8, without making a string of a row that is all ASCII.
   * @internal
   */
  copyTo(row: number, output: ByteBuilder): void {
    const { codes, rowBounds } = this.#index;
    const start = rowBounds[2 * row];
    const count = rowBounds[2 * row + 1] - start;
    output.reserve(count);
    const { buffer, length } = output;
    let bits = 0;
    for (let i = 0; i < count; i++) {
      const code = codes[start + i];
      buffer[length + i] = code;
      bits |= code;
    }
    if (bits < 128) output.length += count;
    else output.text(this.text(row));
  }

  /** Whether the file stops with this row, without a line end. If it also lacks cells, the file was cut short. */
  isUnterminated(row: number): boolean {
    return this.#index.rowBounds[2 * row + 1] === this.#index.text.length;
  }

  /** The cell without its quotes or zero-width characters at its ends, but not trimmed. It is empty past the row's end. */
  cell(row: number, column: number): string {
    if (!(column >= 0 && column < this.width(row))) return "";
    const { text, firstCell, cellBounds } = this.#index;
    const at = firstCell[row] + 2 * column;
    const end = cellBounds[at + 1];
    const cell = end < 0 ? text.slice(cellBounds[at], ~end).replaceAll('""', '"') : text.slice(cellBounds[at], end);
    return this.#index.isAscii ? cell : withoutInvisibleEnds(cell);
  }

  cells(row: number): string[] {
    const cells: string[] = [];
    for (let column = 0; column < this.width(row); column++) cells.push(this.cell(row, column));
    return cells;
  }

  /** @internal The cells of the first rows. */
  sample(): string[][] {
    return Array.from({ length: Math.min(this.count, SAMPLE_ROWS) }, (_, row) => this.cells(row));
  }

  /**
   * The cell as a finite number, or NaN. Decimal commas and marks between thousands are understood. `1,234` and `1.234`
   * are NaN unless the mark is the column's decimal one, or is known to part thousands. Where that mark was a guess,
   * the first such number brings a warning.
   */
  number(row: number, column: number): number {
    if (!(column >= 0 && column < this.width(row))) return Number.NaN;
    const { text, codes, firstCell, cellBounds } = this.#index;
    const at = firstCell[row] + 2 * column;
    const end = cellBounds[at + 1] < 0 ? ~cellBounds[at + 1] : cellBounds[at + 1];
    const style = this.styleOf(column);
    const value = parseNumberAt(text, codes, cellBounds[at], end, style);
    if (style.onGuess !== undefined && value < 1000 && end - cellBounds[at] > 4)
      style.onGuess(this.cell(row, column), this.line(row));
    return value;
  }

  /** @internal */
  styleOf(column: number): ColumnStyle {
    return this.#styles[Math.min(column, this.#styles.length - 1)];
  }

  /** @internal Why a cell such as `1,234` is no number, and what would make it one. Undefined for any other cell. */
  numberHint(row: number, column: number): Wording | undefined {
    if (!mayBeThousands(this.cell(row, column))) return undefined;
    const { onGuess, reason } = this.styleOf(column);
    return wording`It may have decimals or thousands${onGuess ? `; ${reason}` : ""}. ${DECIMAL_MARK_HINT}`;
  }
}
