// Maps, windows, positions and lengths are all tables of numbers whose header is optional.
import { isHaplokitError } from "@haplokit/core";
import type { Delimiter, Input, RowBatch, TableReadOptions } from "@haplokit/io";
import { withTable } from "@haplokit/io/internal/table";
import { commonestWidth, Row } from "./row.ts";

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
const MAX_HELD_LENGTH = 1 << 24;

export function withRowFile<Result>(
  input: Input,
  options: TableReadOptions,
  work: (file: RowFile) => Promise<Result>,
): Promise<Result> {
  return withTable(input, { ...options, header: "optional", spaces: true, comment: "#" }, async (table) => {
    const { name, delimiter, columns } = table;
    const batches = table[Symbol.asyncIterator]();
    const nextBatch = async (): Promise<RowBatch | undefined> => (await batches.next()).value;
    const held: RowBatch[] = [];
    const sample: Row[] = [];
    for (let heldLength = 0; sample.length < SAMPLE_ROWS && heldLength < MAX_HELD_LENGTH; ) {
      const batch = await nextBatch();
      if (!batch) break;
      held.push(batch);
      for (let i = 0; i < batch.count && sample.length < SAMPLE_ROWS; i++) {
        sample.push(new Row(name, batch, i));
        heldLength += batch.text(i).length;
      }
    }
    const width = delimiter === "whitespace" ? commonestWidth(sample) : 0;
    const forEach: RowFile["forEach"] = async (visit, afterBatch) => {
      for (let batch = held.shift(); batch; batch = held.shift() ?? (await nextBatch())) {
        visitRows(new Row(name, batch, 0), batch.count, width, visit);
        await afterBatch?.();
      }
    };
    return work({ name, delimiter, header: columns.length > 0 ? columns : undefined, sample, forEach }).catch(
      (error) => {
        throw isHaplokitError(error) && !/INVALID_OPTION|ABORTED/.test(error.code) ? error.at({ file: name }) : error;
      },
    );
  });
}

/** Where spaces part the cells, `width` is how many a row should have. */
function visitRows(row: Row, count: number, width: number, visit: (row: Row) => void): void {
  try {
    for (; row.index < count; row.index++) {
      if (row.width < width && hasEmptyCell(row.text))
        throw row.error("HAPLOKIT_RECMAP_SHORT_ROW", "the row has an empty cell");
      visit(row);
    }
  } catch (error) {
    throw isHaplokitError(error)
      ? row.error(error.code, error.reason, error.hint).at({ options: error.options })
      : error;
  }
}

/** Runs of tabs count as one, so the cells after an empty one would be taken for its column. */
function hasEmptyCell(text: string): boolean {
  const cells = text.split("\t").map((cell) => cell.trim());
  return cells.some((cell, i) => cells[i - 1] === "" && /^[\d.]+(\s|$)/.test(cell));
}
