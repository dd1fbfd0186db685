import { HaplokitError, isHaplokitError, NULL_ID } from "@haplokit/core";
import { invalidOption, keyChecker, tooLarge } from "@haplokit/core/internal";
import { type Column, type ColumnSpec, equalBytes, type GivenArrays, MAX_ROWS, type NumberArray } from "./column.ts";
import { FixedColumn } from "./fixed-column.ts";
import { RaggedColumn } from "./ragged-column.ts";
import { isIdentity, rowIds, rowsWhere } from "./row-order.ts";

/** A table's typed arrays, by name. */
export type ColumnsOf<Self> = { [Name in keyof Self as Self[Name] extends NumberArray ? Name : never]: Self[Name] };
export type GivenColumns<Self> = { [Name in keyof ColumnsOf<Self>]?: ArrayLike<number> };

export function readOnlyError(what: string): HaplokitError {
  return new HaplokitError("HAPLOKIT_READ_ONLY", `${what} cannot be changed`, { hint: "Change a copy() instead." });
}

/**
 * Rows stored as growable typed columns. Each column is a property: a view that stays valid until rows are added,
 * removed or moved. A subclass declares those properties, and its constructor takes no arguments.
 */
export abstract class Table<Row extends { id: number }, NewRow> implements Iterable<Row> {
  /** In the plural, as in files: `nodes`. */
  readonly name: string;
  #columns: Column[];
  #numRows = 0;
  #checkKeys?: (row: unknown) => void;
  #views?: Record<string, NumberArray>;
  #frozen = false;
  #revision = 0;

  /** @internal */
  protected constructor(name: string, specs: Record<string, ColumnSpec>) {
    this.name = name;
    this.#columns = Object.entries(specs).map(([key, spec]) =>
      spec.ragged ? new RaggedColumn(key, spec) : new FixedColumn(key, spec),
    );
    const prototype = Object.getPrototypeOf(this);
    for (const key of Object.keys(this.#currentViews())) {
      if (Object.hasOwn(prototype, key)) continue;
      Object.defineProperty(prototype, key, {
        get(this: Table<Row, NewRow>) {
          return this.#currentViews()[key];
        },
      });
    }
  }

  get numRows(): number {
    return this.#numRows;
  }

  /** @internal Changes whenever a method changes the table. */
  get revision(): number {
    return this.#revision;
  }

  /** @internal */
  get specs(): [string, ColumnSpec][] {
    return this.#columns.map(({ name, spec }) => [name, spec]);
  }

  /** Returns the new row's id. */
  addRow(row: NewRow): Row["id"] {
    // A program's rows are alike, so only the first pays for a look at its keys.
    if (!this.#checkKeys) this.#checkRow(row);
    const id = this.#numRows;
    this.#beginChange(id + 1);
    try {
      for (const column of this.#columns) {
        column.write(id, column.prepare(this.encodeCell(column.name, (row as GivenArrays)[column.name])), id);
      }
    } catch (error) {
      throw this.located(error, id);
    }
    return this.#numRows++;
  }

  /** A copy of a row's values. */
  getRow(id: Row["id"]): Row {
    this.checkId(id);
    const row: Record<string, unknown> = { id };
    for (const column of this.#columns) row[column.name] = column.read(id);
    return row as Row;
  }

  /** Changes the values given, and keeps the row's others. */
  setRow(id: Row["id"], values: Partial<NewRow>): void {
    this.checkId(id);
    this.#checkRow(values);
    this.#beginChange();
    const given = values as Record<string, unknown>;
    const changed = this.#columns.filter(({ name }) => given[name] !== undefined);
    try {
      const cells = changed.map((column) => column.prepare(this.encodeCell(column.name, given[column.name])));
      for (const [i, column] of changed.entries()) column.write(id, cells[i], this.#numRows);
    } catch (error) {
      throw this.located(error, id);
    }
  }

  /** Refuses a column's name that is misspelt or in snake_case, which would leave the column at its default. */
  #checkRow(row: unknown): void {
    const check = this.#checkKeys ?? keyChecker({ own: this.#columns.map(({ name }) => name).join(" ") });
    check(row);
    this.#checkKeys = check;
  }

  *[Symbol.iterator](): IterableIterator<Row> {
    for (let id = 0; id < this.#numRows; id++) yield this.getRow(id);
  }

  /** Keeps the first `numRows` rows. */
  truncate(numRows: number): void {
    if (!Number.isInteger(numRows) || numRows < 0 || numRows > this.#numRows) {
      throw invalidOption(`cannot cut ${this.#numRows} ${this.name} down to ${numRows}`);
    }
    this.#beginChange();
    this.#numRows = numRows;
  }

  clear(): void {
    this.truncate(0);
  }

  /** Views of all the columns. */
  columns(): ColumnsOf<this> {
    return { ...this.#currentViews() } as ColumnsOf<this>;
  }

  /** Replaces every row with a copy of `columns`. Columns that are left out take their defaults. */
  setColumns(columns: GivenColumns<this>): void {
    const { added, count } = this.#over(columns as GivenArrays);
    const copies = this.#columns.map((column) => column.over({}, 0));
    for (const [i, copy] of copies.entries()) copy.append(0, added[i], count);
    this.#replace(copies, count);
  }

  /** Adds a copy of `columns` after the last row. Columns that are left out take their defaults. */
  appendColumns(columns: GivenColumns<this>): void {
    const { added, count } = this.#over(columns as GivenArrays);
    this.#beginChange(this.#numRows + count);
    for (const [i, column] of this.#columns.entries()) column.append(this.#numRows, added[i], count);
    this.#numRows += count;
  }

  /** @internal As `setColumns`, but keeps the arrays themselves. */
  adoptColumns(columns: GivenArrays): void {
    const { added, count } = this.#over(columns);
    this.#replace(added, count);
  }

  /** A new table of these rows, in this order. Ids that rows hold are not renumbered. */
  take(ids: ArrayLike<Row["id"]>): this {
    const taken = this.emptyCopy();
    taken.#replace(this.#gather(ids), ids.length);
    return taken;
  }

  /**
   * Leaves just these rows, in this order, and returns each old row's new id, or -1. Ids that point into this table
   * from within it are renumbered, to -1 where their row has gone. Those in other tables are left to the caller.
   */
  arrange(ids: ArrayLike<Row["id"]>): Int32Array {
    this.checkWritable();
    if (ids.length === this.#numRows && isIdentity(ids)) return rowIds(ids.length);
    const newIds = new Int32Array(this.#numRows).fill(NULL_ID);
    this.#replace(this.#gather(ids), ids.length);
    for (let i = 0; i < ids.length; i++) newIds[ids[i]] = i;
    this.renumberSelfReferences(newIds);
    return newIds;
  }

  /** As {@link arrange}, for the rows that `keep` accepts. */
  keepRows(keep: (id: Row["id"]) => unknown): Int32Array {
    return this.arrange(rowsWhere(this.#numRows, keep));
  }

  copy(): this {
    const copy = this.emptyCopy();
    copy.appendColumns(this.#currentViews() as GivenColumns<this>);
    return copy;
  }

  /** Whether every column has the same bytes. */
  equals(other: this): boolean {
    return this.equalsExcept(other, []);
  }

  /** @internal From now on, methods that would change the table throw. Its copies can be changed. */
  freeze(): void {
    this.#frozen = true;
  }

  /** @internal Throws unless the table has such a row. */
  checkId(id: number): void {
    if (Number.isInteger(id) && id >= 0 && id < this.#numRows) return;
    throw new HaplokitError("HAPLOKIT_ID_OUT_OF_RANGE", `${id} is not an id of the ${this.#numRows} ${this.name}`);
  }

  /** @internal */
  protected emptyCopy(): this {
    return new (this.constructor as new () => this)();
  }

  /** @internal */
  protected encodeCell(_column: string, value: unknown): unknown {
    return value;
  }

  /** @internal */
  protected renumberSelfReferences(_newIds: Int32Array): void {}

  /** @internal */
  protected equalsExcept(other: this, ignored: string[]): boolean {
    if (this.name !== other.name || this.#numRows !== other.#numRows) return false;
    const theirs = other.#currentViews();
    const ours = Object.entries(this.#currentViews());
    return ours.every(([name, view]) => ignored.includes(name) || equalBytes(view, theirs[name]));
  }

  /** @internal */
  protected checkWritable(): void {
    if (this.#frozen) throw readOnlyError(`these ${this.name}`);
  }

  /** @internal `error`, naming this table and the row. */
  protected located(error: unknown, row?: number): unknown {
    if (!isHaplokitError(error)) return error;
    const place = row === undefined ? this.name : `${this.name}, row ${row}`;
    return new HaplokitError(error.code, `${place}: ${error.reason}`, { hint: error.hint, cause: error.cause });
  }

  #currentViews(): Record<string, NumberArray> {
    if (!this.#views) {
      this.#views = {};
      for (const column of this.#columns) column.addViews(this.#views, this.#numRows);
    }
    return this.#views;
  }

  #beginChange(numRows = 0): void {
    this.checkWritable();
    if (numRows > MAX_ROWS) throw tooLarge(`the table of ${this.name}`, MAX_ROWS, "rows");
    this.#views = undefined;
    this.#revision++;
  }

  #replace(columns: Column[], numRows: number): void {
    this.#beginChange(numRows);
    this.#columns = columns;
    this.#numRows = numRows;
  }

  #gather(ids: ArrayLike<number>): Column[] {
    for (let i = 0; i < ids.length; i++) this.checkId(ids[i]);
    const rows = ids instanceof Int32Array ? ids : Int32Array.from(ids);
    return this.#columns.map((column) => column.gather(rows));
  }

  #over(given: GivenArrays): { added: Column[]; count: number } {
    try {
      const unknown = Object.keys(given).find((name) => !Object.hasOwn(this.#currentViews(), name));
      if (unknown !== undefined) throw invalidOption(`there is no column ${unknown}`);
      const counts = this.#columns.map((column) => column.countRows(given));
      const first = counts.findIndex((rows) => rows !== undefined);
      const count = counts[first] ?? 0;
      const odd = counts.findIndex((rows) => rows !== undefined && rows !== count);
      if (odd >= 0) {
        throw new HaplokitError(
          "HAPLOKIT_COLUMN_LENGTHS_DIFFER",
          `the column ${this.#columns[odd].name} has ${counts[odd]} rows, but ${this.#columns[first].name} has ${count}`,
        );
      }
      return { added: this.#columns.map((column) => column.over(given, count)), count };
    } catch (error) {
      throw this.located(error);
    }
  }
}
