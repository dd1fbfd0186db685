// Tells a header and its titles from the rows of numbers below them.
import { commonestWidth, type Row } from "./row.ts";

const MAX_HEADING_ROWS = 20;
const MAX_COLUMNS_SEEN = 8;
const TYPICAL_ROWS = 3;

const LOOKS_NUMERIC = /^[+\u2212-]?[.,]?\d[\d.,'\s]*(e[+-]?\d+)?$/i;
const COLUMN_NAME = /^(pos|position|start|begin|length|size)\b/i;
const CHROMOSOME_NAME = /^chr(\d+|[xy]|mt?)$/i;
const LOST_NUMBER = /^([.?-]|#.*|n\/?a|nan|null|none|[+-]?inf(inity)?|\p{Nd}+)$/iu;

/**
 * A header has no number where the data has them, and what stands above it is a title. Any other row is data, so
 * that a damaged first row is an error and is not dropped.
 */
export function countHeadingRows(head: readonly Row[]): number {
  const hasNumber = (row: Row, column: number) => LOOKS_NUMERIC.test(row.cell(column));
  const typical = head.slice(-TYPICAL_ROWS);
  const columns = [...Array(MAX_COLUMNS_SEEN).keys()].filter((column) => typical.some((row) => hasNumber(row, column)));
  let headings = 0;
  for (const [i, row] of head.slice(0, MAX_HEADING_ROWS).entries()) {
    const numbers = columns.filter((column) => hasNumber(row, column)).length;
    const hasDataWidth = typical.some(({ width }) => width === row.width);
    const namesColumns = hasDataWidth && columns.some((column) => COLUMN_NAME.test(row.cell(column)));
    if (numbers === 0 && !namesColumns && isDamagedData(row, head[i + 1], columns)) break;
    if (numbers === 0) headings = i + 1;
    if (numbers === 0 && namesColumns) break;
    if (numbers > columns.length / 2 && (hasDataWidth || numbers > 2)) break;
  }
  return headings;
}

/** As `chr1 NA` above `chr1 500`, or `NA` above `500`: a row that has lost its numbers. */
function isDamagedData(row: Row, next: Row | undefined, [firstNumber = 0]: readonly number[]): boolean {
  if (!next || row.width > next.width || Number.isNaN(next.likelyNumber(firstNumber))) return false;
  const first = row.cell(0);
  if (firstNumber === 0) return LOST_NUMBER.test(first);
  // A chromosome's name alone on its line is a title.
  return (
    (first === next.cell(0) || CHROMOSOME_NAME.test(first)) && (row.width === next.width || row.text.includes("\t"))
  );
}

/** The header's cells, lined up with the data's. */
export function columnNames(header: Row, sample: readonly Row[]): string[] | undefined {
  const width = commonestWidth(sample);
  const text = header.text.trim();
  // `Position (bp)` is one name, although spaces part the cells.
  const readings = [header.cells(), text.split(/\t+/), text.replace(/\s+/g, " ").split(/ (?![([])/)];
  const fitting = readings.find((names) => names.length === width);
  if (fitting) return fitting;
  if (width === 1) return [header.cell(0)];
  // R and pandas write row numbers under no name.
  const isNumbered = sample.every((row, i) => row.likelyNumber(0) === sample[0].likelyNumber(0) + i);
  const shorter = readings.find((names) => names.length === width - 1);
  return isNumbered && shorter ? ["", ...shorter] : undefined;
}
