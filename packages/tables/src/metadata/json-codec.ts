import { tooLarge } from "@haplokit/core/internal";
import { encodeUtf8 } from "../columns/utf8.ts";
import type { MetadataCodec } from "./codec.ts";
import { badSchema, cannotDecode } from "./errors.ts";
import { canonicalJson, isObject, type JsonObject, parseJson } from "./json.ts";

/** As objects, JSON takes up to twenty times its size. A file's own metadata may name millions of samples. */
const MAX_JSON_BYTES = 1 << 27;

const strictDecoder = /* @__PURE__ */ new TextDecoder("utf-8", { fatal: true });

export function propertiesOf(schema: unknown): [string, JsonObject][] {
  const properties = isObject(schema) && isObject(schema.properties) ? Object.entries(schema.properties) : [];
  return properties.map(([name, property]) => [name, isObject(property) ? property : {}]);
}

function hasInnerDefault(schema: JsonObject): boolean {
  return propertiesOf(schema).some(([, property]) => "default" in property || hasInnerDefault(property));
}

function withinLimit(bytes: Uint8Array): Uint8Array {
  if (bytes.length > MAX_JSON_BYTES) throw tooLarge("the JSON of the metadata", MAX_JSON_BYTES, "bytes");
  return bytes;
}

export function decodeJson(bytes: Uint8Array): unknown {
  withinLimit(bytes);
  let text: string;
  try {
    text = strictDecoder.decode(bytes);
  } catch (cause) {
    throw cannotDecode("the bytes are not JSON", cause);
  }
  return parseJson(text);
}

/** Defaults are not stored: they are filled in on decoding. */
export function jsonCodec(schema: JsonObject): MetadataCodec<unknown> {
  const properties = propertiesOf(schema);
  if (properties.some(([, property]) => hasInnerDefault(property))) {
    throw badSchema("the JSON codec takes defaults only for top-level properties");
  }
  const defaults = properties.flatMap(([name, property]) => ("default" in property ? [[name, property.default]] : []));
  return {
    encode: (value) => withinLimit(encodeUtf8(canonicalJson(value))),
    decode(bytes) {
      const value = bytes.length === 0 ? {} : decodeJson(bytes);
      if (defaults.length === 0 || !isObject(value)) return value;
      return { ...Object.fromEntries(structuredClone(defaults)), ...value };
    },
  };
}
