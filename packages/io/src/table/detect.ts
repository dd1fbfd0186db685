// Works out a table's layout from its first rows.
import { type DecimalMark, provenDecimalMark } from "./numbers.ts";
import { RowBatch } from "./row-batch.ts";
import { type Delimiter, splitRows } from "./split-rows.ts";

const SAMPLE_ROWS = 100;
const MOST_TITLE_ROWS = 20;

function sampleOf(rows: RowBatch): string[][] {
  return Array.from({ length: Math.min(rows.count, SAMPLE_ROWS) }, (_, row) => rows.cells(row));
}

/** The commonest of `widths`, the larger on a tie, and how often it occurs. */
function commonest(widths: number[]): { width: number; count: number } {
  const counts = new Map<number, number>();
  for (const width of widths) counts.set(width, (counts.get(width) ?? 0) + 1);
  const [width = 0, count = 0] = [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [];
  return { width, count };
}

/**
 * The delimiter that parts the most rows, most evenly. Ties go to the one less likely to occur inside cells,
 * so that semicolons beat decimal commas.
 */
export function detectDelimiter(text: string, comment: string | undefined, spaces: boolean): Delimiter {
  let best: Delimiter = spaces ? "whitespace" : ",";
  let bestScore = 0;
  for (const delimiter of [spaces ? "whitespace" : "\t", ";", ",", "|"] as const) {
    const sample = sampleOf(new RowBatch(splitRows(text, 1, { delimiter, comment }, SAMPLE_ROWS)));
    // In `a, b` the space is padding.
    const isPadded = (cells: string[]) => delimiter === "whitespace" && cells.some((cell) => /[,;]$/.test(cell));
    const widths = sample.filter((cells) => cells.length > 1 && !isPadded(cells)).map((cells) => cells.length);
    // Bars are common inside sample names, so they count only when they part every row.
    if (widths.length < (delimiter === "|" ? sample.length : sample.length / 2)) continue;
    const score = widths.length + commonest(widths).count;
    if (score > bestScore) [best, bestScore] = [delimiter, score];
  }
  return best === "whitespace" && needsTabs(text, comment) ? "\t" : best;
}

/** Whether tabs alone part the rows evenly, and runs of spaces would split a name or lose an empty cell. */
function needsTabs(text: string, comment: string | undefined): boolean {
  const sample = sampleOf(new RowBatch(splitRows(text, 1, { delimiter: "\t", comment }, SAMPLE_ROWS)));
  const rows = sample.slice(sample.findIndex((cells) => cells.length > 1));
  if (rows.some((cells) => cells.length === 1 || cells.length !== rows[0].length)) return false;
  const count = (pattern: RegExp) => rows.filter((cells) => cells.some((cell) => pattern.test(cell))).length;
  // Where most rows have a number after a space, or an empty cell, the spaces and extra tabs only align columns.
  const aligned = count(/\S +[-+\d.e]*\d *$|^ *\d[-+\d.e]* +\S|^ *$/i);
  return count(/\S +\S|^ *$/) > 0 && 2 * aligned < rows.length;
}

export function detectDecimalMark(rows: RowBatch, delimiter: Delimiter): DecimalMark {
  const proven = new Set(sampleOf(rows).flatMap((cells) => cells.map((cell) => provenDecimalMark(cell.trim()))));
  // Spreadsheets that save with semicolons leave the point in text such as a version, beside their decimal commas.
  if (proven.has(".")) return delimiter === ";" ? "." : "only .";
  return proven.has(",") || delimiter === ";" ? "," : ".";
}

/** A column's name without the differences that people do not mean: case, spaces, hyphens and underscores. */
export function columnKey(name: string): string {
  return name.toLowerCase().replace(/[\s_-]+/g, "");
}

/** The first row that has one of the `expected` names, or else the first that is too full to be a title. */
export function findHeaderRow(rows: RowBatch, expected: readonly string[]): number {
  const sample = sampleOf(rows);
  const filled = sample.map((cells) => cells.filter((cell) => cell.trim() !== "").length);
  const isTitle = (row: number) => filled[row] === 1 && commonest(filled).width > 1;
  const keys = new Set(expected.map(columnKey));
  const candidates = sample.slice(0, MOST_TITLE_ROWS);
  const named = candidates.findIndex((cells, row) => !isTitle(row) && cells.some((cell) => keys.has(columnKey(cell))));
  return named >= 0
    ? named
    : Math.max(
        0,
        candidates.findIndex((_, row) => !isTitle(row)),
      );
}
