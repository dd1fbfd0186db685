import { commonest } from "./columns.ts";
import { countNames } from "./find-header.ts";
import type { Head } from "./index-blocks.ts";
import type { TableOptions } from "./layout.ts";
import { type Decision, GIVEN } from "./layout.ts";
import { RowBatch, SAMPLE_ROWS } from "./row-batch.ts";
import { type Delimiter, type Dialect, splitRows } from "./split-rows.ts";

/** More than any evenness of rows can score. */
const NAMED_HEADER_SCORE = 2 * SAMPLE_ROWS;

const sampleOf = (text: string, dialect: Dialect) => new RowBatch(splitRows(text, 1, dialect, SAMPLE_ROWS)).sample();

/**
 * The delimiter that gives the header an expected name and parts the most rows, most evenly. Ties go to the one less
 * likely to occur inside cells, so that semicolons beat decimal commas.
 */
export function detectDelimiter(head: Head, options: TableOptions, isWorksheet: boolean): Decision<Delimiter> {
  if (options.delimiter) return { value: options.delimiter, reason: GIVEN };
  if (isWorksheet) return { value: ",", reason: "a workbook's rows are copied as CSV" };
  if (head.delimiter) return { value: head.delimiter, reason: "the first line says so" };
  const [{ text }, { comment, spaces, header = [] }] = [head, options];
  const names = typeof header === "object" ? header : undefined;
  let best: Decision<Delimiter> = { value: spaces ? "whitespace" : ",", reason: "nothing parts most of the rows" };
  let bestScore = 0;
  for (const delimiter of [spaces ? "whitespace" : "\t", ";", ",", "|"] as const) {
    const all = sampleOf(text, { delimiter, comment });
    if (delimiter === "," && names && isColumnOfDecimals(all)) {
      return { value: ";", reason: "the commas below a single name look like decimal marks" };
    }
    const headerRow = countNames(all, names ?? []).findIndex((count, row) => count > 0 && all[row].length > 1);
    const sample = all.slice(Math.max(0, headerRow));
    const parted = sample.filter((cells) => cells.length > 1 && !(delimiter === "whitespace" && isDelimited(cells)));
    // Bars are common inside sample names, so they count only when they part every row.
    if (parted.length < (delimiter === "|" ? sample.length : sample.length / 2)) continue;
    const evenness = parted.length + commonest(parted.map((cells) => cells.length)).count;
    const score = evenness + (headerRow >= 0 && parted.length > 1 && !spaces ? NAMED_HEADER_SCORE : 0);
    const reason = `it parts ${parted.length} of the first ${all.length} rows, and nothing else does better`;
    if (score > bestScore) [best, bestScore] = [{ value: delimiter, reason }, score];
  }
  const isTabbed = spaces && (best.value === "whitespace" ? needsTabs : hasTabbedNumbers)(text, comment);
  return isTabbed ? { value: "\t", reason: "tabs alone part every row evenly" } : best;
}

/** In `a, b` the space is padding, and in `a;1 000` and `a,1,my gene` it is inside a cell. */
function isDelimited(words: string[]): boolean {
  return words.some((word) => /[,;]$/.test(word)) || (/[,;]/.test(words[0]) && /[^-+\d.,e]/i.test(words[0]));
}

/** One name above numbers such as `1,5`. */
function isColumnOfDecimals([header, ...rows]: string[][]): boolean {
  const areNumbers = rows.every((cells) => /^-?\d+(,\d+)?$/.test(cells.join()));
  return header?.length === 1 && areNumbers && rows.some((cells) => cells.length > 1);
}

/** The rows below any titles, if tabs part them all evenly. */
function tabbedRows(text: string, comment: string | undefined): string[][] {
  const sample = sampleOf(text, { delimiter: "\t", comment });
  const rows = sample.slice(sample.findIndex((cells) => cells.length > 1));
  return rows.every((cells) => cells.length > 1 && cells.length === rows[0].length) ? rows : [];
}

/** Where tabs set numbers apart, and are not padding after another delimiter, commas and their kin are inside names. */
function hasTabbedNumbers(text: string, comment: string | undefined): boolean {
  const rows = tabbedRows(text, comment);
  const numbered = rows.filter((cells) => cells.slice(1).some((cell) => /^\d+$/.test(cell)));
  return numbered.length > 0 && !rows.some((cells) => cells.some((cell) => /[,;|]$/.test(cell.trimEnd())));
}

/** Whether tabs alone part the rows evenly, and runs of spaces would split a name or lose an empty cell. */
function needsTabs(text: string, comment: string | undefined): boolean {
  const rows = tabbedRows(text, comment);
  const count = (pattern: RegExp) => rows.filter((cells) => cells.some((cell) => pattern.test(cell))).length;
  // Where most rows have a number after a space, or an empty cell, the spaces and extra tabs only align columns.
  const aligned = count(/\S +[-+\d.e]*\d *$|^ *\d[-+\d.e]* +\S|^ *$/i);
  return count(/\S +\S|^ *$/) > 0 && 2 * aligned < rows.length;
}
