import { HaplokitError } from "@haplokit/core";
import {
  asType,
  type Column,
  type ColumnSpec,
  checkedNumber,
  type GivenArrays,
  type NumberArray,
  withRoom,
} from "./column.ts";
import { fillUnknown, isUnknownAt, wordsOf } from "./unknown-time.ts";

/** One number a row. */
export class FixedColumn implements Column {
  readonly name: string;
  readonly spec: ColumnSpec;
  #data: NumberArray;

  constructor(name: string, spec: ColumnSpec, data = new spec.type(0)) {
    this.name = name;
    this.spec = spec;
    this.#data = data;
  }

  addViews(views: Record<string, NumberArray>, numRows: number): void {
    views[this.name] = this.#data.subarray(0, numRows);
  }

  read(row: number): number | null {
    const value = this.#data[row];
    const mayBeUnknown = this.spec.default === null && Number.isNaN(value);
    return mayBeUnknown && isUnknownAt(wordsOf(this.#data as Float64Array), row) ? null : value;
  }

  prepare(value: unknown = this.spec.default): number | null {
    return value === null && this.spec.default === null ? null : checkedNumber(this.name, this.spec.type, value);
  }

  write(row: number, value: number | null): void {
    this.#data = withRoom(this.#data, row + 1);
    if (value === null) fillUnknown(this.#data as Float64Array, row, row + 1);
    else this.#data[row] = value;
  }

  countRows(given: GivenArrays): number | undefined {
    return given[this.name]?.length;
  }

  over(given: GivenArrays, numRows: number): FixedColumn {
    const { name, spec } = this;
    const values = given[name];
    if (values) return new FixedColumn(name, spec, asType(name, spec.type, values));
    if (spec.default === undefined && numRows > 0) {
      throw new HaplokitError("HAPLOKIT_MISSING_COLUMN", `the column ${name} is required`);
    }
    const data = new spec.type(numRows);
    if (spec.default === null) fillUnknown(data as Float64Array);
    else if (spec.default) data.fill(spec.default);
    return new FixedColumn(name, spec, data);
  }

  append(row: number, other: FixedColumn, count: number): void {
    this.#data = withRoom(this.#data, row + count);
    this.#data.set(other.#data.subarray(0, count), row);
  }

  gather(rows: Int32Array): FixedColumn {
    const source = this.#data;
    const data = new this.spec.type(rows.length);
    if (source instanceof Float64Array) gatherWordPairs(wordsOf(source), rows, wordsOf(data as Float64Array));
    else gatherValues(source, rows, data);
    return new FixedColumn(this.name, this.spec, data);
  }
}

function gatherValues(source: NumberArray, rows: Int32Array, target: NumberArray): void {
  for (let i = 0; i < rows.length; i++) target[i] = source[rows[i]];
}

function gatherWordPairs(source: Int32Array, rows: Int32Array, target: Int32Array): void {
  for (let i = 0; i < rows.length; i++) {
    target[2 * i] = source[2 * rows[i]];
    target[2 * i + 1] = source[2 * rows[i] + 1];
  }
}
