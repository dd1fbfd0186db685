import { withoutInvisible } from "../text/invisible.ts";
import { IntList } from "./int-list.ts";

/** What parts the cells. `whitespace` is any run of spaces and tabs. */
export type Delimiter = "\t" | "," | ";" | "|" | "whitespace";

export interface Dialect {
  delimiter: Delimiter;
  /** Lines that start with this are skipped. */
  comment?: string;
  /** The text is a workbook's, whose numbers all have points and whose cells hold line breaks as CR. */
  isWorksheet?: boolean;
}

/** Where the rows and cells of a block of text are. */
export interface RowIndex {
  text: string;
  /** A byte for each character, which is several times faster to scan than a string. All beyond ASCII are 128. */
  codes: Uint8Array;
  isAscii: boolean;
  count: number;
  firstLine: number;
  /** For each row, how many lines below `firstLine` it starts. */
  lineOffsets: Int32Array;
  /** For each row, where its text starts and ends. */
  rowBounds: Int32Array;
  /** For each row and one more, where its cells start in `cellBounds`. */
  firstCell: Int32Array;
  /** For each cell, where it starts and ends. A quoted cell's bounds are inside the quotes, and its end is inverted. */
  cellBounds: Int32Array;
  /** The text from here on is a row whose quote is still open. */
  consumed: number;
  /** The line at `consumed`. */
  nextLine: number;
}

/** A row with more is indexed only a little beyond, for the caller to refuse. */
export const MAX_COLUMNS = 100_000;

const TAB = 9;
const NEWLINE = 10;
const SPACE = 32;
const QUOTE = 34;
const EQUALS = 61;
const BEYOND_ASCII = 128;
const OPEN_QUOTE = -1;
const NOT_QUOTED = -2;

const isSpace = (char: number): boolean => char === SPACE || char === TAB;

// Splitting is synchronous, so all tables share these, and each block copies out only what it filled.
const lineOffsets = /* @__PURE__ */ new IntList();
const rowBounds = /* @__PURE__ */ new IntList();
const firstCell = /* @__PURE__ */ new IntList();
const cellBounds = /* @__PURE__ */ new IntList();
const encoder = /* @__PURE__ */ new TextEncoder();

export function codesOf(text: string): { codes: Uint8Array; isAscii: boolean } {
  const codes = new Uint8Array(text.length);
  const { read, written } = encoder.encodeInto(text, codes);
  const isAscii = read === text.length && written === text.length;
  if (!isAscii) for (let at = 0; at < text.length; at++) codes[at] = Math.min(text.charCodeAt(at), BEYOND_ASCII);
  return { codes, isAscii };
}

/** Indexes the rows of `text`, which holds whole lines. Blank rows and comments are left out. */
export function splitRows(
  text: string,
  firstLine: number,
  { delimiter, comment }: Dialect,
  maxRows = Infinity,
): RowIndex {
  const { codes, isAscii } = codesOf(text);
  const separator = delimiter === "whitespace" ? SPACE : delimiter.charCodeAt(0);
  const commentCode = comment === undefined ? -1 : Math.min(comment.charCodeAt(0), BEYOND_ASCII);
  let [start, line, nextQuote] = [0, 0, text.indexOf('"')];
  firstCell.push(0);
  while (start < text.length && lineOffsets.length < maxRows) {
    const firstBound = cellBounds.length;
    const lineEnd = endOfLine(text, start);
    if (nextQuote >= 0 && nextQuote < start) nextQuote = text.indexOf('"', start);
    let end = lineEnd;
    if (codes[start] !== commentCode || !isComment(text, start, comment as string)) {
      if (nextQuote >= 0 && nextQuote < lineEnd) end = splitQuoted(text, start, delimiter, cellBounds);
      else if (separator === SPACE) splitAtSpaces(codes, start, end, cellBounds);
      else splitAtDelimiter(codes, start, end, separator, cellBounds);
    }
    if (end === OPEN_QUOTE) break;

    if (isBlank(text, codes, cellBounds, firstBound)) {
      cellBounds.length = firstBound;
    } else {
      lineOffsets.push(line);
      rowBounds.pushPair(start, end);
      firstCell.push(cellBounds.length);
    }
    line++;
    for (let at = lineEnd; at < end; at = endOfLine(text, at + 1)) line++;
    start = Math.min(end + 1, text.length);
  }
  return {
    text,
    codes,
    isAscii,
    count: lineOffsets.length,
    firstLine,
    lineOffsets: lineOffsets.take(),
    rowBounds: rowBounds.take(),
    firstCell: firstCell.take(),
    cellBounds: cellBounds.take(),
    consumed: start,
    nextLine: firstLine + line,
  };
}

const SPREADSHEET_ERROR = /^#(N\/A|DIV\/0!|NAME\?|NULL!|NUM!|REF!|VALUE!|[A-Z/0]{3,9}[!?](?![^\t,;|\n]))/;

/** A row whose first cell is a spreadsheet's error is damaged data, which must not vanish. */
export function isComment(text: string, start: number, comment: string): boolean {
  return text.startsWith(comment, start) && !SPREADSHEET_ERROR.test(text.slice(start, start + 12));
}

function endOfLine(text: string, from: number): number {
  const end = text.indexOf("\n", from);
  return end < 0 ? text.length : end;
}

function splitAtDelimiter(codes: Uint8Array, start: number, end: number, delimiter: number, bounds: IntList): void {
  const full = bounds.length + 2 * MAX_COLUMNS;
  let cell = start;
  for (let at = start; at < end; at++) {
    if (codes[at] !== delimiter) continue;
    bounds.pushPair(cell, at);
    cell = at + 1;
    if (bounds.length > full) return;
  }
  bounds.pushPair(cell, end);
}

function splitAtSpaces(codes: Uint8Array, start: number, end: number, bounds: IntList): void {
  const full = bounds.length + 2 * MAX_COLUMNS;
  let cell = start;
  for (let at = start; at < end; at++) {
    const code = codes[at];
    if (code > SPACE || !isSpace(code)) continue;
    if (at > cell) bounds.pushPair(cell, at);
    cell = at + 1;
    if (bounds.length > full) return;
  }
  if (end > cell) bounds.pushPair(cell, end);
}

/** Splits a row that has quotes, and so may span lines. Returns where it ends. */
function splitQuoted(text: string, start: number, delimiter: Delimiter, bounds: IntList): number {
  const separator = delimiter === "whitespace" ? SPACE : delimiter.charCodeAt(0);
  const parts = (char: number) => char === separator || (separator === SPACE && char === TAB);
  const endsRow = (at: number) => at >= text.length || text.charCodeAt(at) === NEWLINE;
  const skipSpaces = (from: number) => {
    let at = from;
    while (text.charCodeAt(at) === SPACE || (separator === SPACE && text.charCodeAt(at) === TAB)) at++;
    return at;
  };
  const closingQuote = (opening: number) => {
    let at = text.indexOf('"', opening + 1);
    while (at >= 0 && text.charCodeAt(at + 1) === QUOTE) at = text.indexOf('"', at + 2);
    if (at < 0) return OPEN_QUOTE;
    const after = separator === SPACE ? at + 1 : skipSpaces(at + 1);
    // As in `"Delta" variant`, a cell may merely start with a quote.
    return endsRow(after) || parts(text.charCodeAt(after)) ? at : NOT_QUOTED;
  };

  const full = bounds.length + 2 * MAX_COLUMNS;
  for (let cell = start; ; ) {
    if (bounds.length > full) return endOfLine(text, cell);
    const first = skipSpaces(cell);
    if (separator === SPACE) {
      if (endsRow(first)) return first;
      cell = first;
    }
    // `="007"` is how programs keep a spreadsheet from taking text for a number.
    const opening = text.charCodeAt(first) === EQUALS ? first + 1 : first;
    const closing = text.charCodeAt(opening) === QUOTE ? closingQuote(opening) : NOT_QUOTED;
    if (closing === OPEN_QUOTE) return OPEN_QUOTE;
    let end = closing === NOT_QUOTED ? cell : closing;
    while (!endsRow(end) && !parts(text.charCodeAt(end))) end++;
    if (closing === NOT_QUOTED) bounds.pushPair(cell, end);
    else bounds.pushPair(opening + 1, ~closing);
    if (endsRow(end)) return end;
    cell = end + 1;
  }
}

/** Spreadsheets save an empty row as a line of delimiters. */
function isBlank(text: string, codes: Uint8Array, { values: bounds, length }: IntList, from: number): boolean {
  for (let cell = from; cell < length; cell += 2) {
    const end = bounds[cell + 1] < 0 ? ~bounds[cell + 1] : bounds[cell + 1];
    for (let at = bounds[cell]; at < end; at++) {
      if (!isSpace(codes[at]) && (codes[at] !== BEYOND_ASCII || withoutInvisible(text[at]).trim())) return false;
    }
  }
  return length - from <= 2 * MAX_COLUMNS;
}
