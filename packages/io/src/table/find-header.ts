// Finds the header of a table that must have one.

import { type ErrorDetails, HaplokitError } from "@haplokit/core";
import { option, wording } from "@haplokit/core/internal";
import { columnKey, commonest } from "./columns.ts";
import { ambiguous, MAX_TITLE_ROWS } from "./layout.ts";
import { parseNumber } from "./numbers.ts";

export interface Header {
  /** How many rows the titles and the header take. */
  headingRows: number;
  reason: string;
}

type Sample = readonly string[][];

const isFilled = (cell: string): boolean => cell.trim() !== "";
const countFilled = (cells: string[]): number => cells.filter(isFilled).length;
const hasNumber = (cells: string[]): boolean =>
  cells.some((cell) => !Number.isNaN(parseNumber(cell, { decimalMark: ".", isGrouped: true })));

/** `BA.2.86` and `B.1` have one shape. Words alone all have the same, whatever they say. */
const shapeOf = (cell: string): string =>
  cell
    .trim()
    .replace(/\p{L}+/gu, "a")
    .replace(/\d[\d.,]*/g, "0");

/** Whether two cells have digits and one shape, as `S1` and `NTC12` do. */
export const areAlike = (cell: string, other = ""): boolean => /\d/.test(cell) && shapeOf(cell) === shapeOf(other);

/** For each row that may be the header, how many of the `expected` names it has. */
export function countNames(sample: Sample, expected: readonly string[]): number[] {
  const keys = [...new Set(expected.map(columnKey))];
  return sample.slice(0, keys.length > 0 ? MAX_TITLE_ROWS + 1 : 0).map((cells) => {
    const found = new Set(cells.map(columnKey));
    return keys.filter((key) => found.has(key)).length;
  });
}

/** The row that has the `expected` names, or else the first that is too full to be a title. */
export function findHeader(
  sample: Sample,
  expected: readonly string[],
  placeOf: (row: number) => ErrorDetails,
): Header {
  const filled = sample.map(countFilled);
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
  const isLikeData = (row: number) => sample[row].some((cell, column) => areAlike(cell, sample[row + 1]?.[column]));
  const mayBeTitleOf = (row: number, later: number) =>
    later > row && extents[later] > extents[row] && !isRepeatedIn(row, later) && !isLikeData(later);
  const chosen = (row: number, reason: string) => {
    refuseDataAbove(sample, row, placeOf(row));
    return { headingRows: row + 1, reason };
  };

  const named = candidates.filter((row) => names[row] > 0 && !isLone(row));
  if (named.length > 0) {
    // A title such as `Sample, run 7` has a name too.
    const isOutdone = (row: number) =>
      named.some((later) => mayBeTitleOf(row, later) && (names[later] > names[row] || isNarrow(row)));
    return chosen(named.find((row) => !isOutdone(row)) ?? named[0], "it has the name of a column that is needed");
  }
  const full = candidates.filter((row) => !isLone(row) && (filled[row] > 1 || commonest(filled).width === 1));
  const [first = 0] = full;
  // Above a row of words that has numbers below it, a narrower row may be a title with the delimiter in it.
  const wide = full.find((row) => !isNarrow(row)) ?? first;
  if (!mayBeTitleOf(first, wide) || hasNumber(sample[wide]) || !hasNumber(sample[wide + 1] ?? [])) {
    return chosen(first, "it is the first row that is as full as a header");
  }
  if (extents[wide] === extents[first] + 1 && !sample[first].some((cell) => /[\s\d:]/.test(cell.trim()))) {
    const hint = wording`Say which with ${option("headerLine")}.`;
    throw ambiguous(`the header may be this row or line ${placeOf(wide).line}, which has more cells`, {
      ...placeOf(first),
      hint,
    });
  }
  return chosen(wide, "it is the first row as wide as the data, and has words where they have numbers");
}

/** As `[Data]` and `Version,4`. */
const isTitleOrSetting = (cells: string[]): boolean => countFilled(cells) < (/\d/.test(cells[0]) ? 2 : 3);

/** Sorting a file moves its header down among the data, which would then pass for titles. */
function refuseDataAbove(sample: Sample, headerRow: number, place: ErrorDetails): void {
  const [above, below] = [sample.slice(0, headerRow), sample.slice(headerRow + 1)];
  const full = above.filter((cells) => countFilled(cells) === countFilled(sample[headerRow]));
  if (full.length === 0 || above.some(isTitleOrSetting)) return;
  const rowShape = (cells: string[]) => cells.map(shapeOf).join("\n");
  const shapes = new Set(below.map(rowShape).filter((shape) => shape.includes("0")));
  if (below.length > 0 && !full.some((cells) => shapes.has(rowShape(cells)))) return;
  throw new HaplokitError("HAPLOKIT_TABLE_MISPLACED_HEADER", "this is the header, but rows of data stand above it", {
    ...place,
    hint: wording`If the file was sorted, move the header to the top. To leave those rows out, set ${option("headerLine")}.`,
  });
}
