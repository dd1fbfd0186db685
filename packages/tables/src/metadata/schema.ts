import { quote } from "@haplokit/core/internal";
import type { MetadataCodec } from "./codec.ts";
import { badSchema } from "./errors.ts";
import { canonicalJson, isObject, type JsonObject, parseJson } from "./json.ts";
import { jsonCodec } from "./json-codec.ts";
import { jsonStructCodec } from "./json-struct-codec.ts";
import { structCodec, withStructRules } from "./struct-codec.ts";
import { Validator } from "./validator.ts";

/** A JSON Schema (draft 7) with tskit's additions. `codec` is `json`, `struct` or `json+struct`. */
export interface SchemaDefinition {
  codec: string;
  [keyword: string]: unknown;
}

const CODECS = new Map([
  ["json", jsonCodec],
  ["struct", structCodec],
  ["json+struct", jsonStructCodec],
]);

/** Checks metadata and encodes it as tskit does. Whole numbers too large for a `number` are `bigint`s. */
export class MetadataSchema<Value = unknown> implements MetadataCodec<Value> {
  readonly #text: string;
  readonly #codec: MetadataCodec<unknown>;
  readonly #validator: Validator;

  constructor(definition: SchemaDefinition) {
    if (!isObject(definition) || typeof definition.codec !== "string") throw badSchema("it names no codec");
    const createCodec = CODECS.get(definition.codec);
    if (!createCodec) {
      throw badSchema(`the codec ${quote(definition.codec)} is not one of ${[...CODECS.keys()].join(", ")}`);
    }
    let schema = parseJson(canonicalJson(definition)) as JsonObject;
    if (!['"object"', '["object","null"]'].includes(canonicalJson(schema.type ?? "object"))) {
      throw badSchema('its top-level type must be "object" or ["object", "null"]');
    }
    if (definition.codec === "struct") schema = withStructRules(schema);
    this.#text = canonicalJson(schema);
    this.#validator = new Validator(schema);
    this.#codec = createCodec(schema);
  }

  /** A schema that takes any JSON. */
  static permissiveJson<Value = unknown>(): MetadataSchema<Value> {
    return new MetadataSchema({ codec: "json" });
  }

  /** A copy of the schema. */
  get definition(): SchemaDefinition {
    return parseJson(this.#text) as SchemaDefinition;
  }

  /** Throws unless `value` meets the schema. */
  encode(value: Value): Uint8Array {
    this.#validator.check(value);
    return this.#codec.encode(value);
  }

  /** As in tskit, what is decoded is not checked against the schema. */
  decode(bytes: Uint8Array): Value {
    return this.#codec.decode(bytes) as Value;
  }

  /** The schema as files store it. */
  toString(): string {
    return this.#text;
  }
}
