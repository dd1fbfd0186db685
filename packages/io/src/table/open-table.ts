import { HaplokitError } from "@haplokit/core";
import { quote } from "@haplokit/core/internal";
import { type Input, inputName } from "../source.ts";
import { readTextBlocks, type TextOptions } from "../text/read-text.ts";
import { columnKey, detectDecimalMark, detectDelimiter, findHeaderRow } from "./detect.ts";
import { RowBatch } from "./row-batch.ts";
import { type Delimiter, type Dialect, type RowIndex, splitRows } from "./split-rows.ts";

export interface TableOptions extends TextOptions {
  /** Detected by default. */
  delimiter?: Delimiter;
  /** Lets detection take runs of spaces and tabs as the delimiter, as genetic maps and BED files need. */
  spaces?: boolean;
  /** Lines that start with this are skipped. */
  comment?: string;
  /**
   * `false` makes every row data. Names, one of which the header should have, help to find it below a title.
   * By default the header is the first row that is not a title.
   */
  header?: false | readonly string[];
}

/** A delimited table, to be iterated once. Call `close` if the iteration is never started. */
export interface Table extends AsyncIterable<RowBatch> {
  /** What error messages call the file. */
  readonly name: string;
  readonly delimiter: Delimiter;
  /** The header's cells, trimmed. */
  readonly columns: readonly string[];
  /** The header row as it was written. */
  readonly headerText: string;
  /** The index of the first of `names` that is a column, ignoring case, spaces, hyphens and underscores. */
  findColumn(...names: string[]): number | undefined;
  /** As `findColumn`, but a missing column is an error that lists those there are. */
  column(...names: string[]): number;
  close(): Promise<void>;
}

const MAX_ROW_CHARS = 1 << 24;
const EXCEL_DELIMITER_LINE = /^"?sep=([\t,;|])"?\n/i;

/** The one reader of CSV, TSV and their kin, as people really save them. It streams, and skips blank rows. */
export async function openTable(input: Input, options: TableOptions = {}): Promise<Table> {
  const name = options.name ?? inputName(input);
  const blocks = readTextBlocks(input, options);
  const close = async () => void (await blocks.return());
  try {
    const { text, firstLine, dialect } = await readHead(blocks, options);
    const indexes = indexBlocks(text, firstLine, blocks, dialect, name);
    const { value: first } = await indexes.next();
    if (!first) throw new HaplokitError("HAPLOKIT_EMPTY_FILE", "the file has no rows", { file: name });

    const firstRows = new RowBatch(first);
    const decimalMark = detectDecimalMark(firstRows, dialect.delimiter);
    const headerRow = options.header === false ? -1 : findHeaderRow(firstRows, options.header ?? []);
    const columns = headerRow < 0 ? [] : firstRows.cells(headerRow).map((cell) => cell.trim());
    return {
      name,
      delimiter: dialect.delimiter,
      columns,
      headerText: headerRow < 0 ? "" : firstRows.text(headerRow),
      ...columnLookup(columns, name, firstRows.line(Math.max(0, headerRow))),
      close,
      async *[Symbol.asyncIterator]() {
        try {
          if (headerRow + 1 < first.count) yield new RowBatch(first, headerRow + 1, decimalMark);
          for await (const index of indexes) yield new RowBatch(index, 0, decimalMark);
        } finally {
          await close();
        }
      },
    };
  } catch (error) {
    await close();
    throw error;
  }
}

/** Reads past leading comments, to the first block that shows the delimiter. */
async function readHead(
  blocks: AsyncIterator<string, void>,
  { comment, delimiter, spaces = false }: TableOptions,
): Promise<{ text: string; firstLine: number; dialect: Dialect }> {
  let text = (await blocks.next()).value ?? "";
  const declared = EXCEL_DELIMITER_LINE.exec(text);
  let firstLine = declared ? 2 : 1;
  text = text.slice(declared?.[0].length);
  for (;;) {
    const { count, consumed, nextLine } = splitRows(text, firstLine, { delimiter: "\t", comment }, 1);
    const next = count === 0 && consumed === text.length ? (await blocks.next()).value : undefined;
    if (next === undefined) break;
    [text, firstLine] = [next, nextLine];
  }
  const chosen = delimiter ?? (declared?.[1] as Delimiter | undefined) ?? detectDelimiter(text, comment, spaces);
  return { text, firstLine, dialect: { delimiter: chosen, comment } };
}

async function* indexBlocks(
  head: string,
  firstLine: number,
  blocks: AsyncIterator<string, void>,
  dialect: Dialect,
  file: string,
): AsyncGenerator<RowIndex, void> {
  for (let text = head, line = firstLine; ; ) {
    const index = splitRows(text, line, dialect);
    if (index.count > 0) yield index;
    const openRow = text.slice(index.consumed);
    line = index.nextLine;
    const next = openRow.length > MAX_ROW_CHARS ? undefined : (await blocks.next()).value;
    if (next !== undefined) text = openRow + next;
    else if (openRow === "") return;
    else
      throw new HaplokitError("HAPLOKIT_TABLE_OPEN_QUOTE", "a quote opens in this row and never closes", {
        file,
        line,
      });
  }
}

function columnLookup(columns: string[], file: string, line: number): Pick<Table, "findColumn" | "column"> {
  const findColumn = (...names: string[]) => {
    for (const name of names) {
      const exact = columns.includes(name);
      const matches = (column: string) => (exact ? column === name : columnKey(column) === columnKey(name));
      const index = columns.findIndex(matches);
      if (index !== columns.findLastIndex(matches)) {
        throw new HaplokitError("HAPLOKIT_TABLE_REPEATED_COLUMN", `two columns are named ${quote(name)}`, {
          file,
          line,
        });
      }
      if (index >= 0) return index;
    }
    return undefined;
  };
  const column = (...names: string[]) => {
    const index = findColumn(...names);
    if (index !== undefined) return index;
    const listed = columns.slice(0, 30).map(quote).join(", ") + (columns.length > 30 ? ", …" : "");
    throw new HaplokitError("HAPLOKIT_TABLE_NO_COLUMN", `there is no column ${names.map(quote).join(" or ")}`, {
      file,
      line,
      hint: `The columns are ${listed}.`,
    });
  };
  return { findColumn, column };
}
