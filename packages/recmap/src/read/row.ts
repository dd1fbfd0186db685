import { type ErrorCode, HaplokitError, type Wording } from "@haplokit/core";
import { option, quote, tooLarge, wording } from "@haplokit/core/internal";
import type { RowBatch } from "@haplokit/io";
import { commonest } from "@haplokit/io/internal/table";
import { MAX_NAME_LENGTH } from "../limits.ts";

/** A row of a file of positions. Its errors name the file and line. */
export class Row {
  readonly #file: string;
  readonly #batch: RowBatch;
  /** Moved along the batch, so that reading makes no object for each row. */
  index: number;

  constructor(file: string, batch: RowBatch, index: number) {
    this.#file = file;
    this.#batch = batch;
    this.index = index;
  }

  get line(): number {
    return this.#batch.line(this.index);
  }

  get width(): number {
    return this.#batch.width(this.index);
  }

  /** The row as it was written. */
  get text(): string {
    return this.#batch.text(this.index);
  }

  cell(column: number): string {
    return this.#batch.cell(this.index, column).trim();
  }

  /** Whether the cell is exactly `text`. */
  has(column: number, text: string): boolean {
    return this.#batch.cell(this.index, column) === text;
  }

  cells(): string[] {
    return this.#batch.cells(this.index).map((cell) => cell.trim());
  }

  /** NaN for anything but a finite number. */
  numberOrNaN(column: number): number {
    return this.#batch.number(this.index, column);
  }

  /** For telling what a column holds: as `numberOrNaN`, but `1,000` is a thousand, as it would be for a position. */
  likelyNumber(column: number): number {
    const value = this.numberOrNaN(column);
    const cell = this.cell(column);
    return Number.isNaN(value) && /^\d{1,3},\d{3}$/.test(cell) ? Number(cell.replace(",", "")) : value;
  }

  name(column: number): string {
    const name = this.cell(column);
    if (name === "") throw this.#missing(column, "chromosome");
    if (name.length > MAX_NAME_LENGTH) throw tooLarge(`the name ${quote(name)}`, MAX_NAME_LENGTH, "characters");
    return name;
  }

  number(column: number, what: string): number {
    const value = this.#batch.number(this.index, column);
    if (Number.isNaN(value)) throw this.#notANumber(column, what);
    return value;
  }

  /** A whole number from 0. */
  position(column: number, what = "position"): number {
    const value = this.#batch.number(this.index, column);
    return value >= 1000 && Number.isSafeInteger(value) ? value : this.#unusualPosition(column, what);
  }

  #unusualPosition(column: number, what: string): number {
    const cell = this.cell(column);
    if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(cell)) {
      // Where no column has decimal commas, a comma can only part thousands.
      const { onGuess, reason: why } = this.#batch.styleOf(column);
      if (cell.includes(",") && !onGuess && Number.isNaN(this.numberOrNaN(column))) return this.likelyNumber(column);
      const reason = `the ${what} ${quote(cell)} may have decimals or thousands${onGuess ? `; ${why}` : ""}`;
      throw this.error(
        "HAPLOKIT_BAD_NUMBER",
        reason,
        wording`Write it in bases, as plain digits, or set ${option("decimalMark")}.`,
      );
    }
    const value = this.number(column, what);
    if (value >= 0 && Number.isSafeInteger(value)) return value;
    if (value < 0) throw this.error("HAPLOKIT_RECMAP_NEGATIVE", `the ${what} ${value} is negative`);
    const fault = Number.isInteger(value) ? "is too large" : "is not a whole number";
    throw this.error("HAPLOKIT_BAD_NUMBER", `the ${what} ${quote(this.cell(column))} ${fault}`);
  }

  error(code: ErrorCode, reason: string, hint?: string | Wording): HaplokitError {
    return new HaplokitError(code, reason, { file: this.#file, line: this.line, hint });
  }

  #missing(column: number, what: string): HaplokitError {
    const fault = column < this.width ? "has an empty cell" : "has too few columns";
    return this.error("HAPLOKIT_RECMAP_SHORT_ROW", `the row ${fault}: column ${column + 1} should be the ${what}`);
  }

  #notANumber(column: number, what: string): HaplokitError {
    const cell = this.cell(column);
    if (cell === "") return this.#missing(column, what);
    const usual = /^[\d.,]+$/.test(cell) ? "Use one decimal mark throughout, and no thousands separators." : undefined;
    const hint = this.#batch.numberHint(this.index, column) ?? usual;
    return this.error("HAPLOKIT_BAD_NUMBER", `the ${what} ${quote(cell)} is not a finite number`, hint);
  }
}

export const commonestWidth = (rows: readonly Row[]): number => commonest(rows.map(({ width }) => width)).width;
