import { HaplokitError, isHaplokitError } from "@haplokit/core";
import { tooLarge } from "@haplokit/core/internal";
import { badSchema } from "./errors.ts";
import { isObject, type JsonObject, parseJson } from "./json.ts";
import { decodeJson } from "./json-codec.ts";
import { MetadataSchema, type SchemaDefinition } from "./schema.ts";

const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);
const OPEN_BRACE = 0x7b;
const UNDECODABLE = "HAPLOKIT_METADATA_DECODING";
const MAX_SCHEMA_CHARS = 1 << 22;

/** A schema's stored text, parsed on first use, so that a file with a broken schema still loads and saves unchanged. */
export class SchemaSlot {
  readonly text: string;
  #schema?: MetadataSchema;
  /** What a row without metadata stores. */
  #empty?: Uint8Array;

  constructor(text = "", schema?: MetadataSchema) {
    this.text = text;
    this.#schema = schema;
  }

  static of(given: MetadataSchema | SchemaDefinition | null): SchemaSlot {
    if (given === null) return new SchemaSlot();
    const schema = given instanceof MetadataSchema ? given : new MetadataSchema(given);
    return new SchemaSlot(schema.toString(), schema);
  }

  get schema(): MetadataSchema | null {
    if (this.text === "") return null;
    this.#schema ??= new MetadataSchema(this.#parse());
    return this.#schema;
  }

  #parse(): SchemaDefinition {
    if (this.text.length > MAX_SCHEMA_CHARS) throw tooLarge("the metadata schema", MAX_SCHEMA_CHARS, "characters");
    try {
      return parseJson(this.text) as SchemaDefinition;
    } catch (error) {
      throw isHaplokitError(error) && error.code === UNDECODABLE ? badSchema("it is not JSON") : error;
    }
  }

  encode(value: unknown): Uint8Array {
    if (value instanceof Uint8Array) return value;
    const { schema } = this;
    if (value === undefined) {
      this.#empty ??= schema?.encode(Array.isArray(schema.definition.type) ? null : {}) ?? NO_BYTES;
      return this.#empty;
    }
    if (schema) return schema.encode(value);
    throw new HaplokitError("HAPLOKIT_METADATA_ENCODING", "without a schema, metadata must be a Uint8Array", {
      hint: 'Set metadataSchema first, for instance to { codec: "json" }.',
    });
  }

  decode(bytes: Uint8Array): unknown {
    return this.schema ? this.schema.decode(bytes) : bytes.slice();
  }

  objectIn(bytes: Uint8Array): JsonObject | undefined {
    const { schema } = this;
    if (!schema && bytes[0] !== OPEN_BRACE) return undefined;
    try {
      const value = schema ? schema.decode(bytes) : decodeJson(bytes);
      return isObject(value) ? value : undefined;
    } catch (error) {
      if (isHaplokitError(error) && error.code === UNDECODABLE) return undefined;
      throw error;
    }
  }
}
