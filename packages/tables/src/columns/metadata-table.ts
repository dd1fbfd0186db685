import type { MetadataCodec } from "../metadata/codec.ts";
import { type MetadataQuery, matcherOf } from "../metadata/query.ts";
import type { MetadataSchema, SchemaDefinition } from "../metadata/schema.ts";
import { SchemaSlot } from "../metadata/schema-slot.ts";
import { checkOptions } from "../option-keys.ts";
import type { ColumnSpec } from "./column.ts";
import { rowsWhere } from "./row-order.ts";
import { Table } from "./table.ts";

/** A table's rows with metadata of the user's own type. */
export interface CodedRows<Row extends { id: number }, NewRow, Value> extends Iterable<Row & { metadata: Value }> {
  addRow(row: NewRow & { metadata: Value }): Row["id"];
  getRow(id: Row["id"]): Row & { metadata: Value };
  setRow(id: Row["id"], values: Partial<NewRow & { metadata: Value }>): void;
  select(predicate: (metadata: Value, id: Row["id"]) => unknown): Int32Array;
}

/**
 * A table whose rows have `metadata`: a value of its schema or, where there is none, bytes.
 * Bytes are always accepted in a row, as metadata that is already encoded.
 */
export abstract class MetadataTable<Row extends { id: number }, NewRow> extends Table<
  Row & { metadata: unknown },
  NewRow & { metadata?: unknown }
> {
  /** Every row's encoded metadata, end to end. */
  declare readonly metadata: Uint8Array;
  declare readonly metadataOffset: Uint32Array;
  #slot = new SchemaSlot();

  /** @internal */
  protected constructor(name: string, specs: Record<string, ColumnSpec>) {
    super(name, { ...specs, metadata: { type: Uint8Array, ragged: "numbers" } });
  }

  /** Setting it does not encode the rows again. */
  get metadataSchema(): MetadataSchema | null {
    return this.#slot.schema;
  }

  set metadataSchema(schema: MetadataSchema | SchemaDefinition | null) {
    this.checkWritable();
    this.#slot = SchemaSlot.of(schema);
  }

  /** The schema as files store it, or `""`. It is checked only when it is used. */
  get metadataSchemaText(): string {
    return this.#slot.text;
  }

  set metadataSchemaText(text: string) {
    this.checkWritable();
    this.#slot = new SchemaSlot(text);
  }

  /** A copy of a row's values. Its metadata is decoded when it is first read. */
  override getRow(id: Row["id"]): Row & { metadata: unknown } {
    const row = super.getRow(id);
    const slot = this.#slot;
    if (slot.text === "") return row;
    const bytes = row.metadata as Uint8Array;
    const settle = (value: unknown) => Object.defineProperty(row, "metadata", { value, writable: true }).metadata;
    return Object.defineProperty(row, "metadata", { get: () => settle(this.#decode(slot, bytes, id)), set: settle });
  }

  /** A view of a row's encoded metadata. */
  metadataBytes(id: Row["id"]): Uint8Array {
    this.checkId(id);
    return this.metadata.subarray(this.metadataOffset[id], this.metadataOffset[id + 1]);
  }

  /**
   * A row's metadata if it is an object, and otherwise undefined, as it is where the bytes cannot be decoded.
   * Without a schema the bytes are tried as JSON, which is how older files hold it.
   */
  metadataObject(id: Row["id"]): Record<string, unknown> | undefined {
    const bytes = this.metadataBytes(id);
    try {
      return this.#slot.objectIn(bytes);
    } catch (error) {
      throw this.located(error, id);
    }
  }

  /** The ids of the rows whose metadata is an object that matches `query`. */
  select(query: MetadataQuery): Int32Array {
    const matches = matcherOf(query);
    return rowsWhere(this.numRows, (id) => {
      const metadata = this.metadataObject(id);
      return metadata && matches(metadata, id);
    });
  }

  /** Throws unless every row's metadata can be decoded and meets the schema. */
  checkMetadata(): void {
    let id: number | undefined;
    try {
      const { schema } = this.#slot;
      if (schema) for (id = 0; id < this.numRows; id++) schema.encode(schema.decode(this.metadataBytes(id)));
    } catch (error) {
      throw this.located(error, id);
    }
  }

  /** The same rows, with metadata read and written by `codec` instead of the schema. */
  withCodec<Value>(codec: MetadataCodec<Value>): CodedRows<Row, NewRow, Value> {
    const table = this;
    const getRow = (id: number) => {
      const row = super.getRow(id);
      return { ...row, metadata: codec.decode(row.metadata as Uint8Array) };
    };
    return {
      getRow,
      addRow: (row) => table.addRow({ ...row, metadata: codec.encode(row.metadata) }),
      setRow: (id, values) =>
        table.setRow(
          id,
          values.metadata === undefined ? values : { ...values, metadata: codec.encode(values.metadata) },
        ),
      select: (predicate) => rowsWhere(table.numRows, (id) => predicate(codec.decode(table.metadataBytes(id)), id)),
      *[Symbol.iterator]() {
        for (let id = 0; id < table.numRows; id++) yield getRow(id);
      },
    };
  }

  override equals(other: this, options: { ignoreMetadata?: boolean } = {}): boolean {
    const { ignoreMetadata = false } = checkOptions("MetadataTable.equals", options);
    if (ignoreMetadata) return this.equalsExcept(other, ["metadata", "metadataOffset"]);
    return this.metadataSchemaText === other.metadataSchemaText && super.equals(other);
  }

  /** @internal */
  protected override emptyCopy(): this {
    const copy = super.emptyCopy();
    copy.#slot = this.#slot;
    return copy;
  }

  /** @internal */
  protected override encodeCell(column: string, value: unknown): unknown {
    return column === "metadata" ? this.#slot.encode(value) : value;
  }

  #decode(slot: SchemaSlot, bytes: Uint8Array, id: number): unknown {
    try {
      return slot.decode(bytes);
    } catch (error) {
      throw this.located(error, id);
    }
  }
}
