// Tells a table's titles, header and data apart, from its first rows.
import { findHeader, type Header } from "./find-header.ts";
import type { TableOptions } from "./layout.ts";
import { GIVEN, type Guess, guessTitles } from "./layout.ts";
import { detectNumberStyles } from "./number-styles.ts";
import { alignedNames, findOptionalHeader } from "./optional-header.ts";
import { type RowBatch, SAMPLE_ROWS } from "./row-batch.ts";
import type { Dialect } from "./split-rows.ts";

/** The heading is the titles and the header. */
export function sniffRows(top: RowBatch, options: TableOptions & Dialect, guess: Guess) {
  const sample = top.sample();
  const { headingRows, reason } = chooseHeader(top, sample, options);
  const [last, data] = [headingRows - 1, sample.slice(headingRows)];
  const names = sample[last]?.map((cell) => cell.trim()) ?? [];
  const columns = options.header === "optional" && last >= 0 ? alignedNames(names, top.text(last), data) : names;

  const titleRows = options.headerLine ? 0 : headingRows - Math.sign(columns.length);
  const titles = Array.from({ length: titleRows }, (_, row) => ({
    line: top.line(row),
    text: sample[row].filter(Boolean).join(options.delimiter === "whitespace" ? " " : options.delimiter),
  }));
  if (titleRows > 0) guessTitles(titles, top.line(last), guess);
  const styles = detectNumberStyles([...data, ...laterRows(top)], columns, options, guess);
  const decimalMarks = Array.from({ length: columns.length || styles.length - 1 }, (_, column) => {
    const { decimalMark, reason } = styles[Math.min(column, styles.length - 1)];
    return { value: decimalMark, reason };
  });
  const headerLine =
    columns.length > 0 || last < 0
      ? { value: last < 0 ? 0 : top.line(last), reason }
      : { value: 0, reason: "no row above the data has a name for each column" };
  return { headingRows, columns, styles, headerLine, titles, decimalMarks };
}

function chooseHeader(top: RowBatch, sample: string[][], { header = [], headerLine, name }: TableOptions): Header {
  // The lines above a given header are gone already.
  if (headerLine !== undefined) return { headingRows: header === false ? 0 : Math.sign(headerLine), reason: GIVEN };
  if (header === false) return { headingRows: 0, reason: GIVEN };
  if (header === "optional") return findOptionalHeader(sample, (row) => top.text(row));
  return findHeader(sample, header, (row) => ({ file: name, line: top.line(row) }));
}

/** Sorted tables start with small numbers, which show no mark between thousands. */
function laterRows(rows: RowBatch): string[][] {
  const later: string[][] = [];
  const step = Math.ceil(rows.count / SAMPLE_ROWS);
  for (let row = rows.count - 1; row >= SAMPLE_ROWS; row -= step) later.push(rows.cells(row));
  return later;
}
