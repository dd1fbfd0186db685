import { HaplokitError } from "@haplokit/core";
import { quote } from "@haplokit/core/internal";

export type NumberArray = Uint8Array | Int32Array | Uint32Array | Float64Array;

export interface NumberArrayType {
  new (length: number): NumberArray;
  readonly BYTES_PER_ELEMENT: number;
}

export interface ColumnSpec {
  type: NumberArrayType;
  /** For a row that gives none. `null`, in a `Float64Array`, is tskit's unknown time. Without one a value is required. */
  default?: number | null;
  /** Each row holds any count of numbers, or UTF-8 text. The column `NAMEOffset` says where each starts. */
  ragged?: "numbers" | "text";
}

/** Arrays by column name, as callers give them. */
export type GivenArrays = Record<string, ArrayLike<number> | undefined>;

/** The storage behind one column. The table knows how many rows are in use; the rest is room to grow. */
export interface Column {
  readonly name: string;
  readonly spec: ColumnSpec;
  /** Adds views of the first `numRows` rows to `views`. */
  addViews(views: Record<string, NumberArray>, numRows: number): void;
  read(row: number): unknown;
  /** Checks a row's value, and gives what `write` takes. */
  prepare(value: unknown): unknown;
  write(row: number, prepared: unknown, numRows: number): void;
  /** The count of rows that `given` has for this column, if it has any. */
  countRows(given: GivenArrays): number | undefined;
  /** A column of the same kind over checked arrays, which it copies only to change their type. */
  over(given: GivenArrays, numRows: number): Column;
  /** Copies the first `count` rows of a column of the same kind to `row` and onward. */
  append(row: number, other: this, count: number): void;
  /** A new column of these rows, in this order. */
  gather(rows: Int32Array): Column;
}

export const MAX_ROWS = 2 ** 31 - 2;
export const MAX_COLUMN_LENGTH = 2 ** 32 - 1;

/** `array`, or a copy of it with room for at least `length` values. */
export function withRoom<Values extends NumberArray>(array: Values, length: number): Values {
  if (length <= array.length) return array;
  const capacity = Math.min(Math.max(length, 2 * array.length, 16), MAX_COLUMN_LENGTH);
  const larger = new (array.constructor as NumberArrayType)(capacity);
  larger.set(array);
  return larger as Values;
}

export function bytesOf(array: ArrayBufferView): Uint8Array {
  return new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
}

export function equalBytes(a: ArrayBufferView, b: ArrayBufferView): boolean {
  if (a.byteLength !== b.byteLength) return false;
  const [first, second] = [bytesOf(a), bytesOf(b)];
  for (let i = 0; i < first.length; i++) if (first[i] !== second[i]) return false;
  return true;
}

function fits(type: NumberArrayType, value: number): boolean {
  if (type === Float64Array) return true;
  if (type === Int32Array) return (value | 0) === value;
  return (type === Uint32Array ? value >>> 0 : value & 0xff) === value;
}

export function badValue(column: string, expected: string, value: unknown): HaplokitError {
  const shown = typeof value === "string" ? quote(value) : value instanceof Object ? "an object" : String(value);
  return new HaplokitError("HAPLOKIT_BAD_COLUMN_VALUE", `${column} must be ${expected}, not ${shown}`);
}

/** A typed array would silently wrap or round a number that it cannot hold. */
export function checkedNumber(column: string, type: NumberArrayType, value: unknown): number {
  if (typeof value === "number" && fits(type, value)) return value;
  if (type === Float64Array) throw badValue(column, "a number", value);
  const range = type === Int32Array ? "that fits 32 bits" : `from 0 to ${2 ** (8 * type.BYTES_PER_ELEMENT) - 1}`;
  throw badValue(column, `a whole number ${range}`, value);
}

/** `values` itself if it has the type, and otherwise a checked copy. */
export function asType(column: string, type: NumberArrayType, values: ArrayLike<number>): NumberArray {
  if (values?.constructor === type) return values as NumberArray;
  if (typeof values !== "object" || typeof values?.length !== "number") {
    throw badValue(column, "a list of numbers", values);
  }
  const typed = new type(values.length);
  for (let i = 0; i < typed.length; i++) typed[i] = checkedNumber(column, type, values[i]);
  return typed;
}
