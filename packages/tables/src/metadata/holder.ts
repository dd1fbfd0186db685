import { equalBytes } from "../columns/column.ts";
import { readOnlyError } from "../columns/table.ts";
import type { MetadataSchema, SchemaDefinition } from "./schema.ts";
import { SchemaSlot } from "./schema-slot.ts";

/** Something with one metadata value and its schema. */
export abstract class MetadataHolder {
  #slot = new SchemaSlot();
  #bytes: Uint8Array = new Uint8Array(0);
  #frozen = false;

  /** Decoded anew on each reading, so to change it, set it. Without a schema it is bytes. */
  get metadata(): unknown {
    return this.#slot.decode(this.#bytes);
  }

  set metadata(value: unknown) {
    this.checkWritable();
    this.#bytes = new Uint8Array(this.#slot.encode(value));
  }

  get metadataBytes(): Uint8Array {
    return this.#bytes;
  }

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

  /** @internal From now on, setters and methods that would change it throw. */
  freeze(): void {
    this.#frozen = true;
  }

  /** @internal */
  protected checkWritable(): void {
    if (this.#frozen) throw readOnlyError("these tables");
  }

  /** @internal */
  protected copyMetadataFrom(other: MetadataHolder): void {
    this.#slot = other.#slot;
    this.#bytes = other.#bytes.slice();
  }

  /** @internal */
  protected hasMetadataOf(other: MetadataHolder): boolean {
    return this.#slot.text === other.#slot.text && equalBytes(this.#bytes, other.#bytes);
  }
}
