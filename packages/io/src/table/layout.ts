// What is worked out about a table, what a caller may say instead, and what becomes of a guess.
import { HaplokitError } from "@haplokit/core";
import {
  checkChoice,
  checkWhole,
  type GivenDetails,
  option,
  quote,
  type Wording,
  warnOf,
  wording,
} from "@haplokit/core/internal";
import { type Input, inputName } from "../source.ts";
import type { TextOptions } from "../text/read-text.ts";
import type { Delimiter } from "./split-rows.ts";

export type DecimalMark = "." | ",";

/** How a table is laid out. Whatever is left out is worked out from its first rows. */
export interface LayoutOptions {
  /** The name of the sheet to read, if the input is an `.xlsx` workbook. By default the first that is not hidden. */
  worksheet?: string;
  /** For a workbook, this is what parts the cells when rows are copied as text: a comma by default. */
  delimiter?: Delimiter;
  /** The header's line, from 1. The lines above it are left out. 0 says that an optional header is absent. */
  headerLine?: number;
  /** The other mark is then taken to part thousands. */
  decimalMark?: DecimalMark;
  /** Makes an error of each guess that would be a warning. */
  strict?: boolean;
}

/** The options of every reader of tables and lists. */
export interface TableReadOptions extends TextOptions, LayoutOptions {
  /** Options for one input alone, by its name, for a call that reads several tables. */
  byFile?: Readonly<Record<string, LayoutOptions>>;
  /** Hears how each table was read, before its rows are. */
  onLayout?: (layout: TableLayout) => void;
}

export interface TableOptions extends TableReadOptions {
  /** Lets detection take runs of spaces and tabs as the delimiter, as genetic maps and BED files need. */
  spaces?: boolean;
  /** Lines that start with this are skipped. */
  comment?: string;
  /**
   * By default the header is the first row that is not a title. Names, one of which it should have, help to find it.
   * `"optional"` is for a table of numbers, whose header has none of them. `false` makes every row data.
   */
  header?: false | "optional" | readonly string[];
}

export interface Decision<Value> {
  readonly value: Value;
  /** Why, in words that can follow "because". */
  readonly reason: string;
}

/** How a table is being read, and why. */
export interface TableLayout {
  readonly file: string;
  /** Only for a workbook. */
  readonly worksheet?: Decision<string>;
  readonly delimiter: Decision<Delimiter>;
  /** 0 if there is no header. */
  readonly headerLine: Decision<number>;
  /** The rows that were taken for titles, and left out. */
  readonly titles: readonly { readonly line: number; readonly text: string }[];
  /** One for each column. */
  readonly decimalMarks: readonly Decision<DecimalMark>[];
  /** The warnings that `strict` would have made errors. Reading the rows may add to them. */
  readonly guesses: readonly string[];
}

export const GIVEN = "it was given";
export const MAX_TITLE_ROWS = 50;
export const DECIMAL_MARK_HINT = wording`Say which mark is the decimal one with ${option("decimalMark")}.`;
const DELIMITERS: readonly Delimiter[] = ["\t", ",", ";", "|", "whitespace"];

/** The options that hold for `input`, checked. */
export function optionsFor<Options extends TableReadOptions>(input: Input, given: Options): Options & { name: string } {
  const name = given.name ?? inputName(input);
  const options = { ...given, ...given.byFile?.[name], name };
  const { delimiter, decimalMark, headerLine = 0 } = options;
  if (delimiter !== undefined) checkChoice("the delimiter", delimiter, DELIMITERS);
  if (decimalMark !== undefined) checkChoice("the decimal mark", decimalMark, [".", ","]);
  checkWhole(option("headerLine"), headerLine, 0);
  return options;
}

/** Warns that `doubt` led to `outcome`, or under `strict` refuses. The hint should say how to settle it. */
export type Guess = (doubt: string, outcome: string, place?: { line?: number; hint?: Wording | string }) => void;

export const ambiguous = (reason: string, place: GivenDetails): HaplokitError =>
  new HaplokitError("HAPLOKIT_TABLE_AMBIGUOUS", reason, place);

export function guesser({ name: file, strict, onWarning }: TableReadOptions, guesses: string[] = []): Guess {
  return (doubt, outcome, place) => {
    if (strict) throw ambiguous(`${doubt}, and strict reading does not guess`, { ...place, file });
    const { message: text, options = [] } = ambiguous(`${doubt}, so ${outcome}`, { ...place, file });
    guesses.push(text);
    warnOf(onWarning, { text, options });
  };
}

/** Tells of the rows that are left out above the header of a table or a list. */
export function guessTitles(titles: readonly { line: number; text: string }[], headerLine: number, guess: Guess): void {
  const [{ line, text }] = titles;
  const lastLine = titles[titles.length - 1].line;
  const rows = lastLine > line ? `${quote(text)} and the rows down to line ${lastLine} look` : `${quote(text)} looks`;
  const hint = wording`Set ${option("headerLine")} to ${headerLine} to accept this, or to the header's true line.`;
  guess(`${rows} like a title`, `${lastLine > line ? "they are" : "it is"} left out`, { line, hint });
}
