import { HaplokitError } from "@haplokit/core";
import { invalidOption, listed, quote } from "@haplokit/core/internal";
import { checkOptions } from "../option-keys.ts";
import { type Input, inputName } from "../source.ts";
import { type TextOptions, textBlocks } from "../text/read-text.ts";
import { checkAboveHeader } from "./above-header.ts";
import { columnLookup } from "./columns.ts";
import { detectDelimiter } from "./detect-delimiter.ts";
import { findHeaderRow } from "./find-header.ts";
import { Heading } from "./heading.ts";
import { indexBlocks, MAX_ROW_CHARS, readHead } from "./index-blocks.ts";
import { detectNumberStyles } from "./number-styles.ts";
import { RowBatch } from "./row-batch.ts";
import { SAMPLE_ROWS } from "./sample.ts";
import type { Delimiter, RowIndex } from "./split-rows.ts";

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

const DELIMITERS: readonly Delimiter[] = ["\t", ",", ";", "|", "whitespace"];

/**
 * The one reader of CSV, TSV and their kin, as people really save them. It streams, and skips blank rows and repeats of
 * the header.
 */
export async function openTable(input: Input, options: TableOptions = {}): Promise<Table> {
  const { comment, header = [] } = checkOptions("openTable", options);
  if (options.delimiter !== undefined && !DELIMITERS.includes(options.delimiter)) {
    throw invalidOption(`the delimiter must be one of ${listed(DELIMITERS)}, not ${quote(String(options.delimiter))}`);
  }
  if (comment === "") throw invalidOption("comment must not be empty");
  const name = options.name ?? inputName(input);
  const blocks = textBlocks(input, options, MAX_ROW_CHARS);
  const close = async () => void (await blocks.return());
  try {
    const head = await readHead(blocks, comment);
    const delimiter = options.delimiter ?? head.delimiter ?? detectDelimiter(head.text, options);
    const indexes = indexBlocks(head, blocks, { delimiter, comment }, name);
    const { value: first } = await indexes.next();
    if (!first) throw new HaplokitError("HAPLOKIT_EMPTY_FILE", "the file has no rows", { file: name });

    const top = new RowBatch(first);
    const sample = Array.from({ length: Math.min(top.count, SAMPLE_ROWS) }, (_, row) => top.cells(row));
    const headingRows = header === false ? 0 : findHeaderRow(sample, header) + 1;
    const heading = new Heading(top, headingRows, { file: name, delimiter, onWarning: options.onWarning });
    if (headingRows > 1) checkAboveHeader(sample, headingRows - 1, { ...options, file: name, line: heading.line });
    const styles = detectNumberStyles([...sample.slice(headingRows), ...laterRows(top)], delimiter);
    return {
      name,
      delimiter,
      columns: heading.columns,
      headerText: heading.text,
      ...columnLookup(heading.columns, { file: name, line: heading.line }),
      close,
      async *[Symbol.asyncIterator]() {
        try {
          for (let index: RowIndex | undefined = first; index; index = (await indexes.next()).value) {
            const data = heading.dataOf(index);
            if (data.count > 0) yield new RowBatch(data, styles);
          }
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

/** Sorted tables start with small numbers, which show no mark between thousands. */
function laterRows(rows: RowBatch): string[][] {
  const later: string[][] = [];
  const step = Math.ceil(rows.count / SAMPLE_ROWS);
  for (let row = rows.count - 1; row >= SAMPLE_ROWS; row -= step) later.push(rows.cells(row));
  return later;
}
