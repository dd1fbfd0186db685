import { columnKey } from "./columns.ts";
import { parseNumber } from "./numbers.ts";
import { commonest } from "./sample.ts";

const MAX_TITLE_ROWS = 50;

const isFilled = (cell: string): boolean => cell.trim() !== "";
const hasNumber = (cells: string[]): boolean =>
  cells.some((cell) => !Number.isNaN(parseNumber(cell, { decimalMark: ".", isGrouped: true })));

/** For each row that may be the header, how many of the `expected` names it has. */
export function countNames(sample: readonly string[][], expected: readonly string[]): number[] {
  const keys = [...new Set(expected.map(columnKey))];
  return sample.slice(0, keys.length > 0 ? MAX_TITLE_ROWS + 1 : 0).map((cells) => {
    const found = new Set(cells.map(columnKey));
    return keys.filter((key) => found.has(key)).length;
  });
}

/** The row that has the `expected` names, or else the first that is too full to be a title. */
export function findHeaderRow(sample: readonly string[][], expected: readonly string[]): number {
  const filled = sample.map((cells) => cells.filter(isFilled).length);
  const extents = sample.map((cells) => cells.findLastIndex(isFilled) + 1);
  const names = countNames(sample, expected);
  const candidates = [...sample.keys()].slice(0, MAX_TITLE_ROWS + 1);
  const isLone = (row: number) => filled[row] === 1 && commonest(filled.slice(row)).width > 1;
  const isNarrow = (row: number) => extents[row] < commonest(extents.slice(row)).width;
  // Where two tables were joined, the second header may have more columns, which makes no title of the first table.
  const isRepeatedIn = (row: number, later: number) => {
    const keys = new Set(sample[later].map(columnKey));
    return sample[row].every((cell) => !isFilled(cell) || keys.has(columnKey(cell)));
  };

  const named = candidates.filter((row) => names[row] > 0 && !isLone(row));
  if (named.length > 0) {
    // A title such as `Sample, run 7` has a name too.
    const isOutdoneBy = (row: number, later: number) =>
      later > row &&
      extents[later] > extents[row] &&
      (names[later] > names[row] || isNarrow(row)) &&
      !isRepeatedIn(row, later);
    return named.find((row) => !named.some((later) => isOutdoneBy(row, later))) ?? named[0];
  }
  const full = candidates.filter((row) => !isLone(row) && (filled[row] > 1 || commonest(filled).width === 1));
  // Above a row of words that has numbers below it, a narrower row is a title with the delimiter in it.
  const wide = full.find((row) => !isNarrow(row)) ?? 0;
  const isHeader = !hasNumber(sample[wide]) && sample.slice(wide + 1, wide + 2).some(hasNumber);
  return isHeader && !isRepeatedIn(full[0] ?? 0, wide) ? wide : (full[0] ?? 0);
}
