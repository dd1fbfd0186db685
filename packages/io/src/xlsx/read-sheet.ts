// From the XML of a sheet to lines of CSV, which then go the way of any other table.
import { quote, throwIfAborted, tooLarge } from "@haplokit/core/internal";
import { formatCell } from "../table/format-cell.ts";
import type { Guess } from "../table/layout.ts";
import { type Dialect, isComment } from "../table/split-rows.ts";
import { MAX_COLUMNS, MAX_ROWS, MAX_SHEET_CHARS } from "./limits.ts";
import { formatNumber, type NumberFormat } from "./number-formats.ts";
import { type Attribute, damagedWorkbook, type XmlVisitor } from "./xml.ts";

/** What a sheet's cells refer to. */
export interface Shared {
  strings: readonly string[];
  /** By the index of a cell's style. */
  formats: readonly NumberFormat[];
  starts1904: boolean;
}

/** Gathers a string, which is one text or several runs of it. A reading aid above Japanese text is no part of it. */
export class RichText {
  #text = "";
  #isInAid = false;

  open(name: string): void {
    if (name === "rPh") this.#isInAid = true;
  }

  close(name: string, text: string): void {
    if (name === "rPh") this.#isInAid = false;
    else if (name === "t" && !this.#isInAid) this.#text += unescaped(text);
  }

  take(): string {
    const text = this.#text;
    this.#text = "";
    return text;
  }
}

/** A character that XML forbids is written as `_x000D_`. Line breaks become CR, to keep each row on one line. */
const unescaped = (text: string): string =>
  text
    .replace(/_x([\da-fA-F]{4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))
    .replace(/\r{0,2}\n/g, "\r")
    .replaceAll("\0", "");

interface Row {
  line: number;
  /** From the first cell that is not empty to the last. */
  text: string;
  start: number;
  end: number;
}

const BLOCK_CHARS = 1 << 16;
const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

export class SheetReader implements XmlVisitor {
  readonly #shared: Shared;
  readonly #dialect: Dialect;
  readonly #separator: string;
  readonly #guess: Guess;
  readonly #rows: Row[] = [];
  readonly #inline = new RichText();
  #row: Row = { line: 0, text: "", start: 0, end: 0 };
  #column = -1;
  #cell: { type?: string; style: number; value?: string; hasFormula: boolean } = { style: 0, hasFormula: false };
  #length = 0;
  #hasWarnedOf = { formula: false, merge: false };

  constructor(shared: Shared, dialect: Dialect, guess: Guess) {
    this.#shared = shared;
    this.#dialect = dialect;
    this.#separator = dialect.delimiter === "whitespace" ? " " : dialect.delimiter;
    this.#guess = guess;
  }

  open(name: string, attribute: Attribute, parent: string | undefined): void {
    if (name === "c" && parent === "row") this.#startCell(attribute);
    else if (name === "row" && parent === "sheetData") this.#startRow(attribute("r"));
    else if (name === "f") this.#cell.hasFormula = true;
    else if (name === "mergeCell") this.#checkMerge(attribute("ref") ?? "");
    else this.#inline.open(name);
  }

  close(name: string, text: string): void {
    if (name === "v") this.#cell.value = text;
    else if (name === "c") this.#add(this.#cellText());
    else this.#inline.close(name, text);
  }

  get isEmpty(): boolean {
    return this.#rows.length === 0;
  }

  /** Each row is on the line of its number, and spans the columns that the sheet uses. */
  blocks(signal: AbortSignal | undefined): AsyncGenerator<string, void> {
    const [rows, separator] = [this.#rows, this.#separator];
    const left = rows.reduce((least, { start }) => Math.min(least, start), MAX_COLUMNS);
    const right = rows.reduce((most, { end }) => Math.max(most, end), 0);
    this.#count(rows.reduce((sum, { start, end }) => sum + (start - left) + (right - end), 0));
    return (async function* () {
      let [block, nextLine] = ["", 1];
      for (const { line, text, start, end } of rows) {
        block += `${"\n".repeat(line - nextLine)}${separator.repeat(start - left)}${text}${separator.repeat(right - end)}\n`;
        nextLine = line + 1;
        if (block.length < BLOCK_CHARS) continue;
        throwIfAborted(signal);
        yield block;
        block = "";
      }
      if (block) yield block;
    })();
  }

  #startRow(number: string | undefined): void {
    const line = number === undefined ? this.#row.line + 1 : Number(number);
    if (!Number.isInteger(line) || line <= this.#row.line) throw this.#damaged("its rows are out of order");
    if (line > MAX_ROWS) throw tooLarge("the sheet", MAX_ROWS, "rows");
    this.#row = { line, text: "", start: 0, end: 0 };
    this.#column = -1;
  }

  #startCell(attribute: Attribute): void {
    const address = attribute("r");
    const column = address === undefined ? this.#column + 1 : columnOf(address);
    if (column <= this.#column) throw this.#damaged("its cells are out of order");
    if (column >= MAX_COLUMNS) throw tooLarge("the sheet", MAX_COLUMNS, "columns", { line: this.#row.line });
    this.#column = column;
    this.#cell = { type: attribute("t"), style: Number(attribute("s") ?? 0), value: undefined, hasFormula: false };
  }

  #cellText(): string {
    const { type = "n", style, value = "", hasFormula } = this.#cell;
    const inline = this.#inline.take();
    if (value === "" || inline !== "") {
      if (hasFormula && inline === "" && (type !== "str" || this.#cell.value === undefined)) this.#guessFormula();
      return inline;
    }
    const { strings, formats, starts1904 } = this.#shared;
    if (type === "s") {
      const text = strings[Number(value)];
      if (text === undefined) throw this.#damaged("a cell refers to a string that it lacks");
      return text;
    }
    if (type === "b") return /1|true/.test(value) ? "TRUE" : "FALSE";
    if (type === "d") return unescaped(value.replace(/T00:00:00(\.0+)?Z?$/, "").replace("T", " "));
    const isNumber = type === "n" && NUMBER.test(value.trim()) && Number.isFinite(Number(value));
    return isNumber ? formatNumber(Number(value), formats[style] ?? "plain", starts1904) : unescaped(value);
  }

  #add(text: string): void {
    if (text === "") return;
    const [row, column, { comment, delimiter }] = [this.#row, this.#column, this.#dialect];
    if (row.line === 0 || column < row.end) throw this.#damaged("a cell stands outside its row");
    const isFirst = row.end === 0;
    // In quotes, a comment would no longer be one.
    const isRemark = isFirst && comment !== undefined && isComment(text, 0, comment);
    const cell = isRemark ? text.replaceAll(this.#separator, " ").replaceAll('"', "'") : formatCell(text, delimiter);
    const gap = isFirst ? 0 : column - row.end + 1;
    this.#count(gap + cell.length);
    if (isFirst) {
      row.start = column;
      this.#rows.push(row);
    }
    row.text += this.#separator.repeat(gap) + cell;
    row.end = column + 1;
  }

  #count(chars: number): void {
    this.#length += chars;
    if (this.#length > MAX_SHEET_CHARS) throw tooLarge("the sheet as text", MAX_SHEET_CHARS, "characters");
  }

  #guessFormula(): void {
    if (this.#hasWarnedOf.formula) return;
    this.#hasWarnedOf.formula = true;
    this.#guess("a formula has no stored value", "each such cell is read as empty", {
      line: this.#row.line,
      hint: "Open the workbook in a spreadsheet program and save it again.",
    });
  }

  /** A value that is merged down a column looks as if every row had it. */
  #checkMerge(range: string): void {
    const [, top, bottom] = /^[A-Z]+(\d+):[A-Z]+(\d+)$/.exec(range) ?? [];
    if (top === bottom || this.#hasWarnedOf.merge) return;
    this.#hasWarnedOf.merge = true;
    this.#guess(`the cells ${quote(range)} are merged`, "only the first row has their value", {
      line: Number(top),
      hint: "Unmerge them, and fill in each row.",
    });
  }

  #damaged(reason: string): Error {
    return damagedWorkbook(reason).at({ line: this.#row.line || undefined });
  }
}

/** 0 for `A7` and 26 for `AA7`. */
function columnOf(address: string): number {
  let column = 0;
  for (let at = 0; address[at] >= "A" && address[at] <= "Z"; at++) column = 26 * column + address.charCodeAt(at) - 64;
  return column - 1;
}
