import { quote } from "@haplokit/core/internal";
import { ByteBuilder } from "@haplokit/core/internal/bytes";
import type { MetadataCodec } from "./codec.ts";
import { badSchema, cannotEncode } from "./errors.ts";
import { byCodePoint, isList, isObject, type JsonObject } from "./json.ts";
import { propertiesOf } from "./json-codec.ts";
import { doesNotFit, type Field, integerField, StructReader, scalarField } from "./struct-fields.ts";

/** Says outright what a struct implies: no other properties, and all those without a default required. */
export function withStructRules(schema: JsonObject): JsonObject {
  if (isObject(schema.items)) return { ...schema, items: withStructRules(schema.items) };
  if (![schema.type ?? "object"].flat().includes("object")) return schema;
  const properties = propertiesOf(schema);
  const withoutDefault = properties.filter(([, property]) => !("default" in property)).map(([name]) => name);
  const required = schema.required ?? withoutDefault;
  if (!Array.isArray(required)) throw badSchema("required must be a list of names");
  const isRequired = new Set(required);
  const optional = withoutDefault.find((name) => !isRequired.has(name));
  if (optional !== undefined) throw badSchema(`${quote(optional)} is optional, so it needs a default`);
  const inner = Object.fromEntries(properties.map(([name, property]) => [name, withStructRules(property)]));
  return { ...schema, properties: inner, required, additionalProperties: false };
}

const KEYWORD_TYPES = {
  index: "number",
  nullTerminated: "boolean",
  stringEncoding: "string",
  noLengthEncodingExhaustBuffer: "boolean",
};

function fieldOf(name: string, schema: JsonObject): Field {
  for (const [keyword, type] of Object.entries(KEYWORD_TYPES)) {
    if (keyword in schema && typeof schema[keyword] !== type) throw badSchema(`${keyword} must be a ${type}`);
  }
  if (typeof schema.type !== "string") throw badSchema(`${quote(name)} must have exactly one type`);
  if (schema.type === "object") return objectField(schema);
  return schema.type === "array" ? arrayField(name, schema) : scalarField(name, schema);
}

function objectField(schema: JsonObject): Field {
  const members = propertiesOf(schema)
    .map(([name, property]) => ({
      name,
      field: fieldOf(name, property),
      index: Number(property.index ?? 0),
      fallback: property.default,
    }))
    .sort((a, b) => a.index - b.index || byCodePoint(a.name, b.name));
  return {
    read(reader) {
      reader.count(members.length);
      return Object.fromEntries(members.map(({ name, field }) => [name, field.read(reader)]));
    },
    write(output, object) {
      if (!isObject(object)) throw doesNotFit(object, "an object");
      for (const { name, fallback, field } of members) {
        const given = Object.hasOwn(object, name) ? object[name] : undefined;
        if (given === undefined && fallback === undefined) throw cannotEncode(`${quote(name)} is missing`);
        field.write(output, given === undefined ? fallback : given);
      }
    },
  };
}

function arrayField(name: string, schema: JsonObject): Field {
  const { items, length, arrayLengthFormat, noLengthEncodingExhaustBuffer: runsToEnd } = schema;
  const fail = (fault: string) => badSchema(`the array ${quote(name)} ${fault}`);
  if (!isObject(items)) throw fail("must have one schema for all its items");
  const counterFormat = arrayLengthFormat ?? "L";
  if (typeof counterFormat !== "string" || !/^[BHILQ]$/.test(counterFormat))
    throw fail("has an arrayLengthFormat other than B, H, I, L or Q");
  if (length !== undefined) {
    if (!Number.isInteger(length) || (length as number) < 0)
      throw fail("has a length that is not a whole number from 0");
    if (arrayLengthFormat !== undefined) throw fail("has both length and arrayLengthFormat");
    if (runsToEnd) throw fail("has both length and noLengthEncodingExhaustBuffer");
  }
  const item = fieldOf(name, items);
  const counter = length === undefined && !runsToEnd ? integerField(counterFormat) : undefined;
  return {
    read(reader) {
      const count = Number(counter ? counter.read(reader) : length);
      const values = [];
      while (runsToEnd ? reader.remaining > 0 : values.length < count) {
        reader.count(1);
        values.push(item.read(reader));
      }
      return values;
    },
    write(output, values) {
      if (!isList(values)) throw doesNotFit(values, "an array");
      if (length !== undefined && values.length !== length) {
        throw cannotEncode(`${quote(name)} has ${values.length} items, not ${length}`);
      }
      counter?.write(output, values.length);
      for (let i = 0; i < values.length; i++) item.write(output, values[i]);
    },
  };
}

/** Packs an object's properties end to end, by `index` and then by name. Where it may be null, that is no bytes. */
export function structCodec(schema: JsonObject): MetadataCodec<unknown> {
  const root = objectField(schema);
  const nullable = Array.isArray(schema.type);
  return {
    encode(value) {
      const output = new ByteBuilder(64);
      if (isObject(value)) root.write(output, value);
      else if (value !== null || !nullable) throw cannotEncode("a struct must be an object");
      // A view of so few bytes costs more than a copy, since it moves them out of the heap.
      return output.buffer.slice(0, output.length);
    },
    decode: (bytes) => (nullable && bytes.length === 0 ? null : root.read(new StructReader(bytes))),
  };
}
