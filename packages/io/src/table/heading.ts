import { HaplokitError } from "@haplokit/core";
import { RowBatch } from "./row-batch.ts";
import { codesOf, type Delimiter, type RowIndex } from "./split-rows.ts";

interface Context {
  name: string;
  delimiter: Delimiter;
  onWarning?: (message: string) => void;
}

/** A table's header and the titles above it, which come again wherever files were joined. */
export class Heading {
  readonly #columns: readonly string[];
  readonly #context: Context;
  readonly #texts: Set<string>;
  readonly #names: Set<string>;
  /** Few rows have the length and the sum of one of the heading's, which reordering its cells would keep. */
  readonly #hasLength: Uint8Array;
  readonly #sums = new Set<number>();
  #headingRows: number;
  #hasWarned = false;
  #hasRepeated = false;

  /** The heading is the first `count` of `rows`. */
  constructor(rows: RowBatch, count: number, columns: readonly string[], context: Context) {
    const texts = Array.from({ length: count }, (_, row) => rows.text(row));
    this.#columns = columns;
    this.#headingRows = count;
    this.#context = context;
    this.#texts = new Set(count === 0 ? [] : [...texts, `sep=${context.delimiter}`]);
    this.#names = new Set(columns);
    this.#hasLength = new Uint8Array(256);
    for (const text of this.#texts) {
      this.#hasLength[text.length & 255] = 1;
      this.#sums.add(sumOf(codesOf(text).codes, 0, text.length));
    }
  }

  /** `index` without the heading's rows. It takes over the storage of `index`. */
  dataOf(index: RowIndex): RowIndex {
    if (this.#texts.size === 0) return index;
    const { codes, rowBounds, lineOffsets } = index;
    const rows = new RowBatch(index);
    const dropped = new Set<number>();
    for (let row = 0; row < index.count; row++) {
      const start = rowBounds[2 * row];
      const end = rowBounds[2 * row + 1];
      const isAlike = this.#hasLength[(end - start) & 255] && this.#sums.has(sumOf(codes, start, end));
      if (isAlike && this.#isHeading(rows, row)) dropped.add(row);
      else if (row + 1 === index.count || lineOffsets[row + 1] > lineOffsets[row] + 1) this.#warnIfJoined(rows, row);
    }
    const repeat = [...dropped][this.#headingRows];
    this.#headingRows = 0;
    if (repeat !== undefined && !this.#hasRepeated) {
      const { name, onWarning } = this.#context;
      onWarning?.(`${name}, line ${rows.line(repeat)}: the header or a title comes again, and each repeat is left out`);
      this.#hasRepeated = true;
    }
    return dropped.size === 0 ? index : withoutRows(index, dropped);
  }

  #isHeading(rows: RowBatch, row: number): boolean {
    if (this.#texts.has(rows.text(row))) return true;
    if (!this.#names.has(rows.cell(row, 0).trim())) return false;
    const cells = rows.cells(row).map((cell) => cell.trim());
    if (cells.length !== this.#columns.length || new Set(cells).size !== this.#names.size) return false;
    if (!cells.every((cell) => this.#names.has(cell))) return false;
    if (cells.every((cell, column) => cell === this.#columns[column])) return true;
    throw new HaplokitError(
      "HAPLOKIT_TABLE_SECOND_HEADER",
      "the header comes again, with its columns in another order",
      {
        file: this.#context.name,
        line: rows.line(row),
        hint: "Give joined tables the same order of columns.",
      },
    );
  }

  /** Two stray quotes, such as ditto marks, make one cell of all the rows between them. */
  #warnIfJoined(rows: RowBatch, row: number): void {
    const { name: file, delimiter, onWarning } = this.#context;
    const text = rows.text(row);
    if (this.#hasWarned || this.#columns.length < 2 || !text.includes("\n")) return;
    const [first, second] = text.split("\n", 2);
    const isWhole = (line: string) => line.split(delimiter, this.#columns.length + 1).length === this.#columns.length;
    if (!isWhole(first) || !isWhole(second)) return;
    this.#hasWarned = true;
    onWarning?.(
      `${file}, line ${rows.line(row)}: a quote joins lines that look like rows into one cell. Is it a stray?`,
    );
  }
}

function sumOf(codes: Uint8Array, start: number, end: number): number {
  let sum = 0;
  for (let at = start; at < end; at++) sum += codes[at];
  return sum;
}

function withoutRows(index: RowIndex, dropped: ReadonlySet<number>): RowIndex {
  const { lineOffsets, rowBounds, firstCell, cellBounds } = index;
  let count = 0;
  let cells = 0;
  for (let row = 0; row < index.count; row++) {
    if (dropped.has(row)) continue;
    const end = firstCell[row + 1];
    let at = firstCell[row];
    firstCell[count] = cells;
    while (at < end) cellBounds[cells++] = cellBounds[at++];
    lineOffsets[count] = lineOffsets[row];
    rowBounds[2 * count] = rowBounds[2 * row];
    rowBounds[2 * count + 1] = rowBounds[2 * row + 1];
    count++;
  }
  firstCell[count] = cells;
  return { ...index, count };
}
