// The rows of a text table. tskit's own layout is read to the letter, since a quote may be an allele and a blank line a
// population. Any other, such as a spreadsheet's, goes to the reader of tables at large.
import { HaplokitError, isHaplokitError } from "@haplokit/core";
import { quote } from "@haplokit/core/internal";
import { type Input, openTable, type TableReadOptions } from "@haplokit/io";
import { inputName } from "@haplokit/io/internal/files";
import { readTableText } from "@haplokit/io/internal/table";
import { encodeUtf8 } from "../columns/utf8.ts";

export interface TextRowOptions extends Omit<TableReadOptions, "name"> {
  /**
   * If false, any run of blanks parts the cells, so that none can be empty. True by default.
   * This is tskit's option. To refuse guesses, as `strict` does elsewhere, set it in `byFile`.
   */
  strict?: boolean;
}

export interface TextLayout {
  required: string[];
  optional: string[];
}

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const NOT_FINITE = new Map([
  ["nan", Number.NaN],
  ["inf", Infinity],
  ["-inf", -Infinity],
]);

/** One row's cells, by the header's names. */
export class TextRow {
  readonly #columns: Map<string, number>;
  readonly #cells: string[];
  readonly #spreadsheetNumber?: (column: number) => number;

  constructor(columns: Map<string, number>, cells: string[], spreadsheetNumber?: (column: number) => number) {
    this.#columns = columns;
    this.#cells = cells;
    this.#spreadsheetNumber = spreadsheetNumber;
  }

  #cell(name: string): string | undefined {
    return this.#cells[this.#columns.get(name) ?? -1];
  }

  isBlank(name: string): boolean {
    return !this.#cell(name)?.trim();
  }

  text(name: string): string {
    const cell = this.#cell(name);
    if (cell === undefined) throw new HaplokitError("HAPLOKIT_MISSING_COLUMN", `the row ends before its ${name}`);
    return cell;
  }

  number(name: string): number {
    const cell = this.text(name);
    if (!this.#spreadsheetNumber) return plainNumber(name, cell);
    const value = this.#spreadsheetNumber(this.#columns.get(name) as number);
    if (Number.isNaN(value)) throw notANumber(name, cell);
    return value;
  }

  optional(name: string): number | undefined {
    return this.isBlank(name) ? undefined : this.number(name);
  }

  list(name: string): number[] {
    if (this.isBlank(name)) return [];
    const cell = this.text(name);
    return cell.split(",").map((item) => plainNumber(name, item));
  }

  /** A list of numbers that need not be whole, which a spreadsheet may have given a decimal comma. */
  decimals(name: string): number[] {
    if (!this.#spreadsheetNumber || this.isBlank(name) || !/^\s*-?\d+,\d+\s*$/.test(this.text(name)))
      return this.list(name);
    const reason = `${name} is ${quote(this.text(name))}, which may be one number or two`;
    throw new HaplokitError("HAPLOKIT_BAD_NUMBER", reason, { hint: "Write it with decimal points." });
  }

  get metadata(): Uint8Array {
    const cell = this.#cell("metadata") ?? "";
    let binary: string;
    try {
      binary = atob(cell);
    } catch {
      throw new HaplokitError("HAPLOKIT_METADATA_DECODING", `the metadata ${quote(cell)} is not base64`);
    }
    const bytes = new Uint8Array(binary.length);
    for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
    return bytes;
  }
}

function plainNumber(name: string, cell: string): number {
  const value = NUMBER.test(cell.trim()) ? Number(cell) : NOT_FINITE.get(cell.trim());
  if (value === undefined) throw notANumber(name, cell);
  return value;
}

function notANumber(name: string, cell: string): HaplokitError {
  return new HaplokitError("HAPLOKIT_BAD_NUMBER", `${name} is ${quote(cell)}, which is not a number`);
}

type Visit = (row: TextRow) => void;

export async function readTextRows(input: Input, layout: TextLayout, options: TextRowOptions, visit: Visit) {
  const file = inputName(input);
  const split = (text: string) => (options.strict === false ? text.trim().split(/\s+/) : text.split("\t"));
  const reading = { ...options, strict: undefined };
  const blocks = readTableText(input, reading);
  const isTold = [options, options.byFile?.[file]].some(
    (told) => (told?.headerLine ?? told?.delimiter ?? told?.decimalMark) !== undefined,
  );
  let columns: Map<string, number> | undefined;
  let line = 0;
  for await (const block of blocks) {
    const linesBefore = line;
    for (const text of block.replace(/\n$/, "").split("\n")) {
      line++;
      // Under a header of `metadata` alone, an empty line is a population.
      if (text.trim() === "" && !(columns?.size === 1 && columns.has("metadata"))) continue;
      if (columns) {
        visitAt(file, line, visit, new TextRow(columns, split(text)));
        continue;
      }
      columns = isTold ? undefined : plainHeader(split(text), layout);
      if (!columns) return readSpreadsheet(resumed(linesBefore, block, blocks), file, layout, options, visit);
    }
  }
  if (!columns) throw new HaplokitError("HAPLOKIT_EMPTY_FILE", "the file has no rows", { file });
}

function visitAt(file: string, line: number, visit: Visit, row: TextRow): void {
  try {
    visit(row);
  } catch (error) {
    throw isHaplokitError(error) ? error.at({ file, line }) : error;
  }
}

/** Undefined unless the required names are there, and none comes twice or in quotes. */
function plainHeader(cells: string[], { required }: TextLayout): Map<string, number> | undefined {
  const names = cells.map((name) => name.trim().toLowerCase());
  const columns = new Map(names.map((name, i) => [name, i]));
  const isPlain = names.every((name, i) => name === "" || (columns.get(name) === i && /^\w+$/.test(name)));
  return isPlain && required.every((name) => columns.has(name)) ? columns : undefined;
}

/** The text again, of which `blankLines` and `block` have been read already. */
async function* resumed(blankLines: number, block: string, rest: AsyncIterable<string>): AsyncGenerator<Uint8Array> {
  yield encodeUtf8("\n".repeat(blankLines) + block);
  for await (const next of rest) yield encodeUtf8(next);
}

async function readSpreadsheet(
  input: Input,
  file: string,
  layout: TextLayout,
  { strict, ...options }: TextRowOptions,
  visit: Visit,
) {
  const table = await openTable(input, {
    ...options,
    encoding: undefined,
    onProgress: undefined,
    name: file,
    header: layout.required,
    spaces: strict === false,
  });
  const columns = new Map<string, number>();
  try {
    for (const name of layout.required) columns.set(name, table.column(name));
    for (const name of layout.optional) columns.set(name, table.findColumn(name) ?? -1);
  } catch (error) {
    await table.close();
    if (!isHaplokitError(error) || table.columns.length > 1) throw error;
    throw new HaplokitError(error.code, error.reason, {
      ...error,
      hint: "If spaces part the cells, set strict to false.",
    });
  }
  for await (const rows of table) {
    for (let row = 0; row < rows.count; row++) {
      visitAt(file, rows.line(row), visit, new TextRow(columns, rows.cells(row), (column) => rows.number(row, column)));
    }
  }
}
