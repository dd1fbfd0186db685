/** What parts the cells. `whitespace` is any run of spaces and tabs. */
export type Delimiter = "\t" | "," | ";" | "|" | "whitespace";

export interface Dialect {
  delimiter: Delimiter;
  /** Lines that start with this are skipped. */
  comment?: string;
}

/** Where the rows and cells of a block of text are. */
export interface RowIndex {
  text: string;
  count: number;
  lines: number[];
  /** For each row, where its text starts and ends. */
  rowBounds: number[];
  /** For each row and one more, where its cells start in `cellBounds`. */
  firstCell: number[];
  /** For each cell, where it starts and ends. A quoted cell's bounds are inside the quotes, and its end is inverted. */
  cellBounds: number[];
  /** The text from here on is a row whose quote is still open. */
  consumed: number;
  /** The line at `consumed`. */
  nextLine: number;
}

const TAB = 9;
const NEWLINE = 10;
const SPACE = 32;
const QUOTE = 34;
const OPEN_QUOTE = -1;
const NOT_QUOTED = -2;

const isSpace = (char: number): boolean => char === SPACE || char === TAB;

/** Indexes the rows of `text`, which holds whole lines. Blank rows and comments are left out. */
export function splitRows(
  text: string,
  firstLine: number,
  { delimiter, comment }: Dialect,
  maxRows = Infinity,
): RowIndex {
  const index: RowIndex = {
    text,
    count: 0,
    lines: [],
    rowBounds: [],
    firstCell: [0],
    cellBounds: [],
    consumed: 0,
    nextLine: firstLine,
  };
  const { cellBounds } = index;
  let nextQuote = text.indexOf('"');
  while (index.consumed < text.length && index.count < maxRows) {
    const start = index.consumed;
    const firstBound = cellBounds.length;
    const lineEnd = endOfLine(text, start);
    if (nextQuote >= 0 && nextQuote < start) nextQuote = text.indexOf('"', start);
    let end = lineEnd;
    if (comment === undefined || !text.startsWith(comment, start)) {
      if (nextQuote >= 0 && nextQuote < lineEnd) end = splitQuoted(text, start, delimiter, cellBounds);
      else if (delimiter === "whitespace") splitAtSpaces(text, start, end, cellBounds);
      else splitAtDelimiter(text, start, end, delimiter.charCodeAt(0), cellBounds);
    }
    if (end === OPEN_QUOTE) break;

    if (isBlank(text, cellBounds, firstBound)) {
      cellBounds.length = firstBound;
    } else {
      index.count++;
      index.lines.push(index.nextLine);
      index.rowBounds.push(start, end);
      index.firstCell.push(cellBounds.length);
    }
    index.nextLine++;
    for (let at = lineEnd; at < end; at = endOfLine(text, at + 1)) index.nextLine++;
    index.consumed = Math.min(end + 1, text.length);
  }
  return index;
}

function endOfLine(text: string, from: number): number {
  const end = text.indexOf("\n", from);
  return end < 0 ? text.length : end;
}

function splitAtDelimiter(text: string, start: number, end: number, delimiter: number, bounds: number[]): void {
  bounds.push(start);
  for (let at = start; at < end; at++) if (text.charCodeAt(at) === delimiter) bounds.push(at, at + 1);
  bounds.push(end);
}

function splitAtSpaces(text: string, start: number, end: number, bounds: number[]): void {
  let inCell = false;
  for (let at = start; at < end; at++) {
    if (isSpace(text.charCodeAt(at)) === inCell) {
      bounds.push(at);
      inCell = !inCell;
    }
  }
  if (inCell) bounds.push(end);
}

/** Splits a row that has quotes, and so may span lines. Returns where it ends. */
function splitQuoted(text: string, start: number, delimiter: Delimiter, bounds: number[]): number {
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

  for (let cell = start; ; ) {
    const first = skipSpaces(cell);
    if (separator === SPACE) {
      if (endsRow(first)) return first;
      cell = first;
    }
    const closing = text.charCodeAt(first) === QUOTE ? closingQuote(first) : NOT_QUOTED;
    if (closing === OPEN_QUOTE) return OPEN_QUOTE;
    let end = closing === NOT_QUOTED ? cell : closing;
    while (!endsRow(end) && !parts(text.charCodeAt(end))) end++;
    if (closing === NOT_QUOTED) bounds.push(cell, end);
    else bounds.push(first + 1, ~closing);
    if (endsRow(end)) return end;
    cell = end + 1;
  }
}

/** Spreadsheets save an empty row as a line of delimiters. */
function isBlank(text: string, bounds: number[], from: number): boolean {
  for (let cell = from; cell < bounds.length; cell += 2) {
    const end = bounds[cell + 1] < 0 ? ~bounds[cell + 1] : bounds[cell + 1];
    for (let at = bounds[cell]; at < end; at++) if (!isSpace(text.charCodeAt(at))) return false;
  }
  return true;
}
