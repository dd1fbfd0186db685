// From blocks of lines to blocks of rows.
import { HaplokitError } from "@haplokit/core";
import { tooLarge } from "@haplokit/core/internal";
import type { TableOptions } from "./layout.ts";
import { RowBatch, SAMPLE_ROWS } from "./row-batch.ts";
import { codesOf, type Delimiter, type Dialect, MAX_COLUMNS, type RowIndex, splitRows } from "./split-rows.ts";

export const MAX_ROW_CHARS = 1 << 24;
const ENOUGH_HEAD_CHARS = 1 << 18;
const EXCEL_DELIMITER_LINE = /^"?sep=([\t,;|])"?[\t,; ]*\n/i;

type Blocks = AsyncIterator<string, void>;

export interface Head {
  text: string;
  firstLine: number;
  /** The one that the file declares. */
  delimiter?: Delimiter;
}

/** Reads past the lines above a given header, or past leading comments, and on until there are enough rows to show the layout. */
export async function readHead(blocks: Blocks, { comment, headerLine = 0 }: TableOptions): Promise<Head> {
  let text = (await blocks.next()).value ?? "";
  const declared = EXCEL_DELIMITER_LINE.exec(text);
  let firstLine = declared ? 2 : 1;
  text = text.slice(declared?.[0].length);
  for (; firstLine < headerLine && text !== ""; firstLine++) {
    text = text.slice(text.indexOf("\n") + 1 || text.length) || ((await blocks.next()).value ?? "");
  }
  // A header is often written as a comment.
  if (headerLine > 0 && comment !== undefined && text.startsWith(comment)) text = text.slice(comment.length);
  for (;;) {
    const { count, consumed, nextLine } = splitRows(text, firstLine, { delimiter: "\t", comment }, SAMPLE_ROWS);
    if (count === 0) [text, firstLine] = [text.slice(consumed), nextLine];
    const isEnough = count === SAMPLE_ROWS || text.length > ENOUGH_HEAD_CHARS;
    const next = isEnough ? undefined : (await blocks.next()).value;
    if (next === undefined) return { text, firstLine, delimiter: declared?.[1] as Delimiter | undefined };
    text += next;
  }
}

export async function* indexBlocks(
  head: Head,
  blocks: Blocks,
  dialect: Dialect,
  file: string,
): AsyncGenerator<RowIndex, undefined> {
  for (let { text, firstLine: line } = head; ; ) {
    const index = splitRows(text, line, dialect);
    if (text.length >= MAX_COLUMNS) checkWidths(new RowBatch(index), file);
    if (index.count > 0) yield dialect.isWorksheet ? withLineBreaks(index) : index;
    const openRow = text.slice(index.consumed);
    line = index.nextLine;
    if (openRow.length > MAX_ROW_CHARS) {
      throw tooLarge("this row", MAX_ROW_CHARS, "characters", { file, line, hint: "A quote in it may never close." });
    }
    // The open row is split again, so it is first doubled.
    const more = await readAtLeast(blocks, Math.min(openRow.length, MAX_ROW_CHARS - openRow.length) + 1);
    if (more === "" && openRow === "") return;
    if (more === "") {
      throw new HaplokitError("HAPLOKIT_TABLE_OPEN_QUOTE", "a quote opens in this row and never closes", {
        file,
        line,
      });
    }
    text = openRow + more;
  }
}

/** Until the rows were split, CR kept each row on the line of its number in the sheet. */
function withLineBreaks(index: RowIndex): RowIndex {
  const text = index.text.replaceAll("\r", "\n");
  return { ...index, text, ...codesOf(text) };
}

async function readAtLeast(blocks: Blocks, length: number): Promise<string> {
  let text = "";
  while (text.length < length) {
    const next = await blocks.next();
    if (next.done) break;
    text += next.value;
  }
  return text;
}

function checkWidths(rows: RowBatch, file: string): void {
  for (let row = 0; row < rows.count; row++) {
    if (rows.width(row) > MAX_COLUMNS) throw tooLarge("this row", MAX_COLUMNS, "cells", { file, line: rows.line(row) });
  }
}
