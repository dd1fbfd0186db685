// JSON for most properties and a struct for the bulky ones: "JBLB", a version byte, the two parts' lengths as uint64,
// the JSON, zeros up to a multiple of 8 bytes, and the struct.
import { quote } from "@haplokit/core/internal";
import type { MetadataCodec } from "./codec.ts";
import { badSchema, cannotDecode, cannotEncode } from "./errors.ts";
import { isObject, type JsonObject } from "./json.ts";
import { jsonCodec, propertiesOf } from "./json-codec.ts";
import { structCodec, withStructRules } from "./struct-codec.ts";
import { Validator } from "./validator.ts";

const MAGIC_AND_VERSION = [0x4a, 0x42, 0x4c, 0x42, 1];
const JSON_LENGTH_AT = 5;
const STRUCT_LENGTH_AT = 13;
const HEADER_BYTES = 21;

const structStart = (jsonLength: number): number => Math.ceil((HEADER_BYTES + jsonLength) / 8) * 8;

export function jsonStructCodec(schema: JsonObject): MetadataCodec<unknown> {
  if (!isObject(schema.json) || !isObject(schema.struct))
    throw badSchema("json+struct needs a json and a struct schema");
  const structSchema = withStructRules(schema.struct);
  const packed = new Set(propertiesOf(structSchema).map(([name]) => name));
  const shared = propertiesOf(schema.json).find(([name]) => packed.has(name));
  if (shared) throw badSchema(`${quote(shared[0])} is in both the json and the struct schema`);
  const json = { ...jsonCodec(schema.json), validator: new Validator(schema.json) };
  const struct = { ...structCodec(structSchema), validator: new Validator(structSchema) };

  return {
    encode(value) {
      if (!isObject(value)) throw cannotEncode("json+struct takes only objects");
      const [text, binary] = [json, struct].map((part) => {
        const entries = Object.entries(value).filter(([name]) => packed.has(name) === (part === struct));
        part.validator.check(Object.fromEntries(entries));
        return part.encode(Object.fromEntries(entries));
      });
      const bytes = new Uint8Array(structStart(text.length) + binary.length);
      const view = new DataView(bytes.buffer);
      bytes.set(MAGIC_AND_VERSION);
      view.setBigUint64(JSON_LENGTH_AT, BigInt(text.length), true);
      view.setBigUint64(STRUCT_LENGTH_AT, BigInt(binary.length), true);
      bytes.set(text, HEADER_BYTES);
      bytes.set(binary, structStart(text.length));
      return bytes;
    },
    decode(bytes) {
      if (bytes.length < HEADER_BYTES || MAGIC_AND_VERSION.some((byte, i) => bytes[i] !== byte)) {
        throw cannotDecode("the bytes do not start as json+struct, version 1, does");
      }
      const view = new DataView(bytes.buffer, bytes.byteOffset);
      const jsonLength = Number(view.getBigUint64(JSON_LENGTH_AT, true));
      const start = structStart(jsonLength);
      const end = start + Number(view.getBigUint64(STRUCT_LENGTH_AT, true));
      if (end > bytes.length) throw cannotDecode("the bytes end early");
      const loose = json.decode(bytes.subarray(HEADER_BYTES, HEADER_BYTES + jsonLength));
      if (!isObject(loose)) throw cannotDecode("its JSON is not an object");
      return { ...loose, ...(struct.decode(bytes.subarray(start, end)) as JsonObject) };
    },
  };
}
