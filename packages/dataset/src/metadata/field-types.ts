// New metadata, from a table or from objects, is held as the text of its cells until the type of the field is settled.
import type { Dtype, TypedValues } from "./values.ts";

/** The narrowest sort of value that every cell seen so far can be. An empty cell can be any. */
export type Kind = "empty" | "bool" | "integer" | "decimal" | "text";

export interface NewField {
  kind: Kind;
  /** By sample. Those without a row are left out. */
  readonly cells: string[];
}

export interface NewMetadata {
  /** What error messages call it. */
  readonly name?: string;
  readonly hasRow: Uint8Array;
  readonly fields: ReadonlyMap<string, NewField>;
}

export function widerKind(a: Kind, b: Kind): Kind {
  if (a === b || b === "empty") return a;
  if (a === "empty") return b;
  return [a, b].every((kind) => kind === "integer" || kind === "decimal") ? "decimal" : "text";
}

export function kindOfDtype(dtype: Dtype): Kind {
  if (dtype === "string") return "text";
  return dtype === "bool" ? "bool" : dtype === "float64" ? "decimal" : "integer";
}

const INTEGER = /^[+-]?(0|[1-9]\d*)$/;
const DECIMAL = /^[+-]?((0|[1-9]\d*)([.,]\d+)?|\.\d+)(e[+-]?\d+)?$/i;
const BOOL = /^(true|false)$/i;

const withPlainMinus = (text: string) => text.replace("\u2212", "-");

/** Digits that a number would not give back, as in `007` or a 20-digit barcode, are text. */
export function kindOfCell(cell: string, allowsDecimalComma: boolean): Kind {
  const text = withPlainMinus(cell.trim());
  if (text === "") return "empty";
  if (INTEGER.test(text)) return Number.isSafeInteger(Number(text)) ? "integer" : "text";
  if (BOOL.test(text)) return "bool";
  const isDecimal = DECIMAL.test(text) && (allowsDecimalComma || !text.includes(","));
  return isDecimal && Number.isFinite(numberOf(text)) ? "decimal" : "text";
}

const isEmpty = (cell: string) => cell.trim() === "";
const numberOf = (cell: string) => (isEmpty(cell) ? Number.NaN : Number(withPlainMinus(cell).replace(",", ".")));

/** sc2ts keeps the largest value of the two narrow types free, and so do we. */
export function integerDtype(values: Iterable<number>): Dtype {
  let [min, max] = [0, 0];
  for (const value of values) {
    min = Math.min(min, value);
    max = Math.max(max, value);
  }
  if (min >= -128 && max < 127) return "int8";
  if (min >= -32768 && max < 32767) return "int16";
  return min >= -(2 ** 31) && max < 2 ** 31 ? "int32" : "int64";
}

/** Only decimals and text can show that a value is missing, so an empty cell turns integers and flags into those. */
export function typedValues({ kind, cells }: NewField): TypedValues {
  if (kind === "integer" || kind === "decimal") {
    const values = Float64Array.from(cells, numberOf);
    return { dtype: kind === "decimal" || cells.some(isEmpty) ? "float64" : integerDtype(values), values };
  }
  if (kind === "bool" && !cells.some(isEmpty)) return { dtype: "bool", values: cells.map((cell) => /t/i.test(cell)) };
  return { dtype: "string", values: cells };
}
