import type { ErrorCode } from "./error-codes.ts";
import { optionsOf, textOf, type Wording, wording } from "./wording.ts";

export interface ErrorDetails {
  /** The file, or whatever else the input is called. */
  file?: string;
  /** The line in a text file, from 1. */
  line?: number;
  /** The row of a table, from 0, as its ids count. */
  row?: number;
  /** What to do about it, as a sentence. */
  hint?: string;
  /** The options that the message names. */
  options?: readonly string[];
  /** Tells a line of text that is too long from the other causes of `HAPLOKIT_TOO_LARGE`. */
  limit?: "line";
  cause?: unknown;
}

export type GivenDetails = Omit<ErrorDetails, "hint"> & { hint?: string | Wording };

/** Every error that haplokit raises on purpose. Its message reads `file, line 3: the reason. The hint.` */
export class HaplokitError extends Error {
  override readonly name = "HaplokitError";
  readonly code: ErrorCode;
  /** The message without its place and hint. */
  readonly reason: string;
  readonly file?: string;
  readonly line?: number;
  readonly row?: number;
  readonly hint?: string;
  /** The option to change, if the message names one. */
  readonly option?: string;
  /** Every option that the message names, of which `option` is the first. */
  readonly options?: readonly string[];
  readonly limit?: "line";

  constructor(code: ErrorCode, reason: string | Wording, details: GivenDetails = {}) {
    super(compose(reason, details), details.cause === undefined ? undefined : { cause: details.cause });
    this.code = code;
    this.reason = textOf(reason);
    this.file = details.file;
    this.line = details.line;
    this.row = details.row;
    this.hint = details.hint && textOf(details.hint);
    this.limit = details.limit;
    const named = new Set([...optionsOf(reason), ...(details.options ?? []), ...optionsOf(details.hint)]);
    if (named.size > 0) this.options = [...named];
    this.option = this.options?.[0];
  }

  /** The same error with details that only a caller knows, such as the file. Details it already has are kept. */
  at(details: GivenDetails): HaplokitError {
    return new HaplokitError(this.code, this.reason, {
      file: this.file ?? details.file,
      line: this.line ?? details.line,
      row: this.row ?? details.row,
      hint: this.hint ?? details.hint,
      options: [...(this.options ?? []), ...(details.options ?? [])],
      limit: this.limit ?? details.limit,
      cause: this.cause ?? details.cause,
    });
  }
}

function compose(reason: string | Wording, { file, line, row, hint }: GivenDetails): string {
  const place = [file, line !== undefined && `line ${line}`, row !== undefined && `row ${row}`].filter(Boolean);
  return `${place.length > 0 ? `${place.join(", ")}: ` : ""}${textOf(reason)}${hint ? `. ${textOf(hint)}` : ""}`;
}

/** Unlike `instanceof`, this holds when a program has installed two copies of the package. */
export function isHaplokitError(error: unknown): error is HaplokitError {
  return error instanceof Error && error.name === "HaplokitError";
}

/** The error for an option or argument that can never work, whatever the data. The command line exits 2 on it. */
export function invalidOption(reason: string | Wording, hint?: string | Wording): HaplokitError {
  return new HaplokitError("HAPLOKIT_INVALID_OPTION", reason, { hint });
}

/** Throws `invalidOption` unless `value` is one of `choices`. `name` is the subject of the message. */
export function checkChoice(name: string | Wording, value: string, choices: readonly string[]): void {
  if (choices.includes(value)) return;
  throw invalidOption(wording`${name} must be one of ${choices.join(", ")}, not ${quote(String(value))}`);
}

/** Returns `value`. An option that was not given passes. */
export function checkWhole<Value extends number | undefined>(
  name: string | Wording,
  value: Value,
  min: number,
  max = Infinity,
): Value {
  if (value === undefined || (Number.isInteger(value) && value >= min && value <= max)) return value;
  const range = max === Infinity ? `from ${min}` : `from ${min} to ${max}`;
  throw invalidOption(wording`${name} must be a whole number ${range}, not ${value}`);
}

/** The error for input beyond a stated limit: `a line is over the limit of 1,000 characters`. */
export function tooLarge(what: string, limit: number, unit: string, details?: GivenDetails): HaplokitError {
  const reason = `${what} is over the limit of ${limit.toLocaleString("en")} ${unit}`;
  return new HaplokitError("HAPLOKIT_TOO_LARGE", reason, details);
}

const MAX_QUOTE_LENGTH = 80;
const UNSEEN = /[\x7f-\xa0\xad\u200b\u200e\u200f\u2028-\u202f\u2060\u2066-\u2069\ufeff]/g;

/** Users' text made fit for a message: quoted, cut short, and with control and invisible characters escaped. */
export function quote(text: string): string {
  const shown = JSON.stringify(text.length > MAX_QUOTE_LENGTH ? `${text.slice(0, MAX_QUOTE_LENGTH)}…` : text);
  return shown.replace(UNSEEN, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
