// Finds the header, if there is one, of a table of numbers such as a genetic map or a BED file.
import { commonest } from "./columns.ts";
import { areAlike, type Header } from "./find-header.ts";

const MAX_HEADING_ROWS = 20;
const MAX_COLUMNS_SEEN = 8;
const TYPICAL_ROWS = 3;

const COLUMN_NAME = /^(pos|position|start|begin|length|size)\b/i;
const CHROMOSOME_NAME = /^chr(\d+|[xy]|mt?)$/i;
const LOST_NUMBER = /^([.?-]|#.*|n\/?a|nan|null|none|[+-]?inf(inity)?|\p{Nd}+)$/iu;

const looksNumeric = (cell = ""): boolean => /^[+\u2212-]?[.,]?\d[\d.,'\s]*(e[+-]?\d+)?$/i.test(cell);

/**
 * A header has no number where the data has them, and what stands above it is a title. Any other row is data, so
 * that a damaged first row is an error and is not dropped.
 */
export function findOptionalHeader(sample: readonly string[][], textOf: (row: number) => string): Header {
  const rows = sample.map((cells) => cells.map((cell) => cell.trim()));
  const typical = rows.filter((cells) => cells.some(looksNumeric)).slice(-TYPICAL_ROWS);
  const columns = [...Array(MAX_COLUMNS_SEEN).keys()].filter((at) => typical.some((cells) => looksNumeric(cells[at])));
  let headingRows = 0;
  for (const [row, cells] of rows.slice(0, MAX_HEADING_ROWS).entries()) {
    const numbers = columns.filter((column) => looksNumeric(cells[column])).length;
    const hasDataWidth = typical.some(({ length }) => length === cells.length);
    const namesColumns = hasDataWidth && columns.some((column) => COLUMN_NAME.test(cells[column]));
    if (numbers === 0 && !namesColumns && isDamagedData(cells, textOf(row), rows[row + 1], columns)) break;
    if (numbers === 0) headingRows = row + 1;
    if (numbers === 0 && namesColumns) break;
    if (numbers > columns.length / 2 && (hasDataWidth || numbers > 2)) break;
  }
  const reason = headingRows > 0 ? "it has words where the data have numbers" : "the first row is like the data";
  return { headingRows, reason };
}

/** As `chr1 NA` above `chr1 500`, or `NA` above `500`: a row that has lost its numbers. */
function isDamagedData(cells: string[], text: string, next: string[] | undefined, [firstNumber = 0]: number[]) {
  if (!next || cells.length > next.length || !looksNumeric(next[firstNumber])) return false;
  const [first] = cells;
  if (firstNumber === 0) return LOST_NUMBER.test(first);
  const isName = first === next[0] || areAlike(first, next[0]) || CHROMOSOME_NAME.test(first);
  // A chromosome's name alone on its line is a title.
  return isName && (cells.length === next.length || text.includes("\t"));
}

/** The header's names, lined up with the data's cells. There are none if they cannot be, as in a title. */
export function alignedNames(cells: string[], text: string, data: readonly string[][]): string[] {
  const { width } = commonest(data.map(({ length }) => length));
  // A spreadsheet pads a title to the width of the data.
  const isLone = ([, ...others]: string[]) => others.every((cell) => cell.trim() === "");
  if (cells.length > 1 && isLone(cells) && !data.every(isLone)) return [];
  // `Position (bp)` is one name, although spaces part the cells.
  const readings = [cells, text.trim().split(/\t+/), text.trim().split(/\s+(?![\s([])/)];
  const fitting = data.length === 0 ? cells : readings.find((names) => names.length === width);
  if (fitting) return fitting;
  if (width === 1) return cells.slice(0, 1);
  // R and pandas write row numbers under no name.
  const isNumbered = data.every(([first], row) => Number(first) === Number(data[0][0]) + row);
  const shorter = readings.find((names) => names.length === width - 1);
  return isNumbered && shorter ? ["", ...shorter] : [];
}
