import { HaplokitError } from "@haplokit/core";
import { tooLarge } from "@haplokit/core/internal";
import {
  asType,
  badValue,
  type Column,
  type ColumnSpec,
  type GivenArrays,
  MAX_COLUMN_LENGTH,
  type NumberArray,
  withRoom,
} from "./column.ts";
import { decodeUtf8, encodeUtf8 } from "./utf8.ts";

const NOTHING = /* @__PURE__ */ new Uint8Array(0);

/** Any count of values a row: row `i` is `data[offsets[i]]` up to `data[offsets[i + 1]]`. */
export class RaggedColumn implements Column {
  readonly name: string;
  readonly spec: ColumnSpec;
  #data: NumberArray;
  #offsets: Uint32Array;

  constructor(name: string, spec: ColumnSpec, data = new spec.type(0), offsets: Uint32Array = new Uint32Array(1)) {
    this.name = name;
    this.spec = spec;
    this.#data = data;
    this.#offsets = offsets;
  }

  addViews(views: Record<string, NumberArray>, numRows: number): void {
    views[this.name] = this.#data.subarray(0, this.#offsets[numRows]);
    views[`${this.name}Offset`] = this.#offsets.subarray(0, numRows + 1);
  }

  read(row: number): string | NumberArray {
    const start = this.#offsets[row];
    const end = this.#offsets[row + 1];
    return this.spec.ragged === "text"
      ? decodeUtf8(this.#data as Uint8Array, start, end)
      : this.#data.slice(start, end);
  }

  prepare(value: unknown): NumberArray {
    if (this.spec.ragged === "text") {
      if (typeof value !== "string") throw badValue(this.name, "text", value);
      return encodeUtf8(value);
    }
    return value === undefined ? NOTHING : asType(this.name, this.spec.type, value as ArrayLike<number>);
  }

  write(row: number, values: NumberArray, numRows: number): void {
    const start = this.#offsets[row];
    if (row === numRows) {
      this.#reserve(row + 1, start + values.length);
      this.#offsets[row + 1] = start + values.length;
    } else {
      this.#resizeRow(row, values.length, numRows);
    }
    if (values.length > 0) this.#data.set(values, start);
  }

  #resizeRow(row: number, length: number, numRows: number): void {
    const end = this.#offsets[row + 1];
    const growth = length - (end - this.#offsets[row]);
    if (growth === 0) return;
    this.#reserve(numRows, this.#offsets[numRows] + growth);
    this.#data.copyWithin(end + growth, end, this.#offsets[numRows]);
    for (let later = row + 1; later <= numRows; later++) this.#offsets[later] += growth;
  }

  #reserve(numRows: number, length: number): void {
    if (length > MAX_COLUMN_LENGTH) throw tooLarge(`the column ${this.name}`, MAX_COLUMN_LENGTH, "values");
    this.#offsets = withRoom(this.#offsets, numRows + 1);
    this.#data = withRoom(this.#data, length);
  }

  countRows(given: GivenArrays): number | undefined {
    const offsets = given[`${this.name}Offset`];
    if (!offsets !== !given[this.name]) {
      throw new HaplokitError("HAPLOKIT_MISSING_COLUMN", `${this.name} and its offsets must be given together`);
    }
    if (offsets?.length === 0) throw this.#badOffsets("are empty");
    return offsets && offsets.length - 1;
  }

  over(given: GivenArrays, numRows: number): RaggedColumn {
    const { name, spec } = this;
    const values = given[name];
    if (!values) {
      if (spec.ragged === "text" && numRows > 0) {
        throw new HaplokitError("HAPLOKIT_MISSING_COLUMN", `the column ${name} is required`);
      }
      return new RaggedColumn(name, spec, undefined, new Uint32Array(numRows + 1));
    }
    const offsets = asType(`${name}Offset`, Uint32Array, given[`${name}Offset`] ?? []) as Uint32Array;
    if (offsets[0] !== 0 || offsets[numRows] !== values.length) {
      throw this.#badOffsets(`do not run from 0 to its length, ${values.length}`);
    }
    const row = firstDecrease(offsets);
    if (row >= 0) throw this.#badOffsets(`decrease at row ${row}`);
    return new RaggedColumn(name, spec, asType(name, spec.type, values), offsets);
  }

  #badOffsets(fault: string): HaplokitError {
    return new HaplokitError("HAPLOKIT_BAD_OFFSETS", `the offsets of ${this.name} ${fault}`);
  }

  append(row: number, other: RaggedColumn, count: number): void {
    const start = this.#offsets[row];
    const added = other.#offsets;
    this.#reserve(row + count, start + added[count]);
    this.#data.set(other.#data.subarray(0, added[count]), start);
    const offsets = this.#offsets;
    if (start === 0) offsets.set(added.subarray(0, count + 1), row);
    else for (let i = count; i > 0; i--) offsets[row + i] = start + added[i];
  }

  gather(rows: Int32Array): RaggedColumn {
    const gathered = new RaggedColumn(this.name, this.spec, undefined, new Uint32Array(rows.length + 1));
    const source = this.#data;
    if (source.length === 0) return gathered;
    const starts = this.#offsets;
    let length = 0;
    for (let i = 0; i < rows.length; i++) length += starts[rows[i] + 1] - starts[rows[i]];
    gathered.#reserve(rows.length, length);
    const data = gathered.#data;
    const offsets = gathered.#offsets;
    for (let i = 0, at = 0; i < rows.length; i++) {
      for (let from = starts[rows[i]], end = starts[rows[i] + 1]; from < end; from++) data[at++] = source[from];
      offsets[i + 1] = at;
    }
    return gathered;
  }
}

function firstDecrease(offsets: Uint32Array): number {
  for (let row = 1; row < offsets.length; row++) if (offsets[row] < offsets[row - 1]) return row - 1;
  return -1;
}
