// Maps, windows, positions and lengths are all tables of numbers whose header is optional.
import { isHaplokitError } from "@haplokit/core";
import { type Delimiter, type Input, openTable, type RowBatch, type TextOptions } from "@haplokit/io";
import { columnNames, countHeadingRows } from "./heading.ts";
import { commonestWidth, Row } from "./row.ts";

export interface RowFile {
  readonly name: string;
  readonly delimiter: Delimiter;
  /** The columns' names, if the file has them. */
  readonly header?: readonly string[];
  /** The first rows of data. */
  readonly sample: readonly Row[];
  /** Visits every row of data. Errors from `visit` get the row's place. It must refuse a row before it keeps any of it. */
  forEach(visit: (row: Row) => void, afterBatch?: () => Promise<void>): Promise<void>;
}

const SAMPLE_ROWS = 200;
const MAX_HELD_LENGTH = 1 << 24;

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
    let heldLength = 0;
    while (head.length < SAMPLE_ROWS && heldLength < MAX_HELD_LENGTH) {
      const batch = await nextBatch();
      if (!batch) break;
      held.push(batch);
      for (let i = 0; i < batch.count && head.length < SAMPLE_ROWS; i++) {
        head.push(new Row(table.name, batch, i));
        heldLength += batch.text(i).length;
      }
    }
    const headings = countHeadingRows(head);
    const texts = new Set(head.slice(0, headings).map(({ text }) => text));
    const sample = head.slice(headings).filter(({ text }) => !texts.has(text));
    const shape = { width: table.delimiter === "whitespace" ? commonestWidth(sample) : 0, headings: texts };
    return await work({
      name: table.name,
      delimiter: table.delimiter,
      header: headings > 0 && sample.length > 0 ? columnNames(head[headings - 1], sample) : undefined,
      sample,
      async forEach(visit, afterBatch) {
        for (let skip = headings; ; ) {
          const batch = held.shift() ?? (await nextBatch());
          if (!batch) return;
          visitRows(new Row(table.name, batch, skip), batch.count, shape, visit);
          skip = Math.max(0, skip - batch.count);
          await afterBatch?.();
        }
      },
    });
  } catch (error) {
    const isAboutFile = isHaplokitError(error) && !/INVALID_OPTION|ABORTED/.test(error.code);
    throw isAboutFile ? error.at({ file: table.name }) : error;
  } finally {
    await table.close();
  }
}

interface Shape {
  /** Where spaces part the cells, how many a row should have. */
  width: number;
  /** The header and titles, as they were written. */
  headings: ReadonlySet<string>;
}

function visitRows(row: Row, count: number, { width, headings }: Shape, visit: (row: Row) => void): void {
  while (row.index < count) {
    try {
      for (; row.index < count; row.index++) {
        if (row.width < width && hasEmptyCell(row.text))
          throw row.error("HAPLOKIT_RECMAP_SHORT_ROW", "the row has an empty cell");
        visit(row);
      }
    } catch (error) {
      if (!isHaplokitError(error)) throw error;
      // Joined files repeat their header. It has no numbers, so only a row that fails need be compared with it.
      if (!headings.has(row.text)) throw row.error(error.code, error.reason, error.hint).at({ options: error.options });
      row.index++;
    }
  }
}

/** Runs of tabs count as one, so the cells after an empty one would be taken for its column. */
function hasEmptyCell(text: string): boolean {
  const cells = text.split("\t").map((cell) => cell.trim());
  return cells.some((cell, i) => cells[i - 1] === "" && /^[\d.]+(\s|$)/.test(cell));
}
