// Maps, windows, positions and lengths are all tables of numbers whose header is optional.
import { isHaplokitError } from "@haplokit/core";
import { type Delimiter, type Input, openTable, type RowBatch, type TextOptions } from "@haplokit/io";
import { Row } from "./row.ts";

export interface RowFile {
  readonly name: string;
  readonly delimiter: Delimiter;
  /** The columns' names, if the file has them. */
  readonly header?: readonly string[];
  /** The first rows of data. */
  readonly sample: readonly Row[];
  /** Visits every row of data. Errors from `visit` get the row's place. */
  forEach(visit: (row: Row) => void, afterBatch?: () => Promise<void>): Promise<void>;
}

const SAMPLE_ROWS = 200;
const MOST_HEADING_ROWS = 20;
const TYPICAL_ROWS = 3;

export async function withRowFile<Result>(
  input: Input,
  options: TextOptions,
  work: (file: RowFile) => Promise<Result>,
): Promise<Result> {
  const { name, signal, onProgress, onWarning, encoding } = options;
  const reading = { name, signal, onProgress, onWarning, encoding };
  const table = await openTable(input, { ...reading, header: false, spaces: true, comment: "#" });
  try {
    const batches = table[Symbol.asyncIterator]();
    const nextBatch = async (): Promise<RowBatch | undefined> => (await batches.next()).value;
    const held: RowBatch[] = [];
    const head: Row[] = [];
    while (head.length < SAMPLE_ROWS) {
      const batch = await nextBatch();
      if (!batch) break;
      held.push(batch);
      for (let i = 0; i < batch.count && head.length < SAMPLE_ROWS; i++) head.push(new Row(table.name, batch, i));
    }
    const headings = countHeadingRows(head);
    const sample = head.slice(headings);
    const width = commonestWidth(sample);
    return await work({
      name: table.name,
      delimiter: table.delimiter,
      header: headings > 0 && sample.length > 0 ? columnNames(head[headings - 1], sample) : undefined,
      sample,
      async forEach(visit, afterBatch) {
        for (let skip = headings; ; ) {
          const batch = held.shift() ?? (await nextBatch());
          if (!batch) return;
          visitRows(new Row(table.name, batch, skip), batch.count, table.delimiter === "whitespace" ? width : 0, visit);
          skip = Math.max(0, skip - batch.count);
          await afterBatch?.();
        }
      },
    });
  } catch (error) {
    throw isHaplokitError(error) && error.code.includes("RECMAP") ? error.at({ file: table.name }) : error;
  } finally {
    await table.close();
  }
}

function visitRows(row: Row, count: number, usualWidth: number, visit: (row: Row) => void): void {
  try {
    for (; row.index < count; row.index++) {
      // Runs of tabs count as one, so the cells after an empty one would be taken for its column.
      if (row.width < usualWidth && /(^|\t) *\t\s*[\d.]+(\s|$)/.test(row.text)) {
        throw row.error("HAPLOKIT_RECMAP_SHORT_ROW", "the row has an empty cell");
      }
      visit(row);
    }
  } catch (error) {
    throw isHaplokitError(error) ? row.error(error.code, error.reason, error.hint) : error;
  }
}

export function commonestWidth(rows: readonly Row[]): number {
  const counts = new Map<number, number>();
  for (const { width } of rows) counts.set(width, (counts.get(width) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

const LOOKS_NUMERIC = /^[+\u2212-]?[.,]?\d[\d.,'\s]*(e[+-]?\d+)?$/i;
const COLUMN_NAME = /^(pos|position|start|begin|length|size)\b/i;
const MOST_COLUMNS_SEEN = 8;

/**
 * A header has no number where the data has them, and what stands above it is a title. Any other row is data, so
 * that a damaged first row is an error and is not dropped.
 */
function countHeadingRows(head: readonly Row[]): number {
  const hasNumber = (row: Row, column: number) => LOOKS_NUMERIC.test(row.cell(column));
  const typical = head.slice(-TYPICAL_ROWS);
  const columns = [...Array(MOST_COLUMNS_SEEN).keys()].filter((column) =>
    typical.some((row) => hasNumber(row, column)),
  );
  let headings = 0;
  for (const [i, row] of head.slice(0, MOST_HEADING_ROWS).entries()) {
    const numbers = columns.filter((column) => hasNumber(row, column)).length;
    const hasDataWidth = typical.some(({ width }) => width === row.width);
    if (numbers === 0) headings = i + 1;
    if (numbers === 0 && hasDataWidth && columns.some((column) => COLUMN_NAME.test(row.cell(column)))) break;
    if (numbers > columns.length / 2 && (hasDataWidth || numbers > 2)) break;
  }
  return headings;
}

/** The header's cells, lined up with the data's. */
function columnNames(header: Row, sample: readonly Row[]): string[] | undefined {
  const width = commonestWidth(sample);
  // `Position (bp)` is one name, although spaces part the cells.
  const readings = [header.cells(), header.text.trim().split(/\t+/), header.text.trim().split(/\s+(?![\s([])/)];
  const fitting = readings.find((names) => names.length === width);
  if (fitting) return fitting;
  if (width === 1) return [header.cell(0)];
  // R and pandas write row numbers under no name.
  const isNumbered = sample.every((row, i) => row.numberOrNaN(0) === sample[0].numberOrNaN(0) + i);
  const shorter = readings.find((names) => names.length === width - 1);
  return isNumbered && shorter ? ["", ...shorter] : undefined;
}
