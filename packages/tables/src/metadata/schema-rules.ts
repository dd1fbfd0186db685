// A metadata schema as the validating library must be given it, to answer as tskit's draft 7 validator does.
import type { Schema } from "@cfworker/json-schema";
import { quote } from "@haplokit/core/internal";
import { badSchema } from "./errors.ts";
import { isObject, type JsonObject, plainCopy } from "./json.ts";
import { fromPythonPattern } from "./python-pattern.ts";

const SCHEMA = { $ref: "#" };
const TYPE = { enum: ["null", "boolean", "object", "array", "number", "integer", "string"] };
const NUMBER = { type: "number" };
const COUNT = { type: "integer", minimum: 0 };
const NAMES = { type: "array", items: { type: "string" } };
const SCHEMA_LIST = { type: "array", items: SCHEMA };
const SCHEMA_MAP = { type: "object", additionalProperties: SCHEMA };
// biome-ignore lint/suspicious/noThenProperty: It is the keyword of JSON Schema.
const listOr = (list: object, single: object) => ({ if: { type: "array" }, then: list, else: single });
const each = (keywords: string, form: object) => Object.fromEntries(keywords.split(" ").map((name) => [name, form]));

/** The keywords that are enforced, and what each must hold. Any other, such as `format`, is only a note. */
const KEYWORDS: Record<string, object> = {
  type: listOr({ items: TYPE, minItems: 1 }, TYPE),
  enum: { type: "array" },
  required: NAMES,
  items: listOr(SCHEMA_LIST, SCHEMA),
  dependencies: { type: "object", additionalProperties: listOr(NAMES, SCHEMA) },
  $ref: { type: "string" },
  ...each("const uniqueItems pattern", {}),
  ...each("minimum maximum exclusiveMinimum exclusiveMaximum multipleOf", NUMBER),
  ...each("minLength maxLength minItems maxItems minProperties maxProperties", COUNT),
  ...each("additionalProperties additionalItems propertyNames contains not if then else", SCHEMA),
  ...each("allOf anyOf oneOf", SCHEMA_LIST),
  ...each("properties patternProperties", SCHEMA_MAP),
};

export const META_SCHEMA: Schema = { type: ["object", "boolean"], properties: KEYWORDS };

const SHAPE_KEYWORDS = ["type", "required", "properties", "additionalProperties", "items"];

export type Rules = boolean | (Schema & { written: JsonObject; isShapeOnly: boolean });

/** `hasRepeats` says whether any list in the value being checked has an item twice. */
export function rulesOf(schema: unknown, hasRepeats: () => boolean): Rules {
  if (!isObject(schema)) return plainCopy(schema) as boolean;
  const inner = (given: unknown): unknown => (Array.isArray(given) ? given.map(inner) : rulesOf(given, hasRepeats));
  const keywords = schema.$ref === undefined ? Object.keys(KEYWORDS).filter((name) => name in schema) : ["$ref"];
  if (keywords.length === 0) return true;
  const isShapeOnly = keywords.every((name) => SHAPE_KEYWORDS.includes(name)) && !Array.isArray(schema.items);
  const rules: JsonObject = { written: schema, isShapeOnly };
  for (const keyword of keywords) {
    const given = schema[keyword];
    if (KEYWORDS[keyword] === SCHEMA_MAP || keyword === "dependencies") {
      const nameOf = keyword === "patternProperties" ? fromPythonPattern : String;
      const entries = Object.entries(given as JsonObject).map(([name, member]) => [nameOf(name), inner(member)]);
      rules[keyword] = Object.setPrototypeOf(Object.fromEntries(entries), null);
    } else if (keyword === "pattern") {
      // As in tskit, a pattern can fail only once there is text to match.
      let source: string | undefined;
      rules.pattern = { toString: () => (source ??= fromPythonPattern(given)) };
    } else if (keyword === "uniqueItems") {
      // The library compares every pair of items, so it is asked only if there is a repeat to find.
      Object.defineProperty(rules, keyword, { get: () => given && hasRepeats() });
    } else if (keyword === "type") rules.type = [given].flat();
    else rules[keyword] = keyword === "enum" || keyword === "const" ? plainCopy(given) : inner(given);
  }
  return rules as Rules;
}

export function resolveReference(root: JsonObject, pointer: string): unknown {
  const [start, ...steps] = pointer.split("/").map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
  let target: unknown = start === "#" ? root : undefined;
  for (const step of steps) target = Object.hasOwn(target ?? {}, step) ? (target as JsonObject)[step] : undefined;
  if (target === undefined) throw badSchema(`the $ref ${quote(pointer)} points at nothing within it`);
  return target;
}
