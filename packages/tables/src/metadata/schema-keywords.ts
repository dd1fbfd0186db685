// The keywords of JSON Schema, draft 7, that look at one value alone.
import { quote } from "@haplokit/core/internal";
import { badSchema } from "./errors.ts";
import { canonicalJson, deepEqual, isList, isObject, type JsonObject, keysOf } from "./json.ts";

/** Says what is wrong with a value, if anything. */
export type Rule = (value: unknown) => string | undefined;

const isNumber = (value: unknown): value is number => typeof value === "number" || typeof value === "bigint";

const TYPES = new Map<unknown, (value: unknown) => boolean>([
  ["null", (value) => value === null],
  ["boolean", (value) => typeof value === "boolean"],
  ["object", isObject],
  ["array", isList],
  ["number", isNumber],
  ["integer", (value) => Number.isInteger(value) || typeof value === "bigint"],
  ["string", (value) => typeof value === "string"],
]);

export function wrongKeyword(keyword: string, expected: string): Error {
  return badSchema(`${keyword} must be ${expected}`);
}

export function patternOf(source: unknown): RegExp {
  if (typeof source !== "string") throw wrongKeyword("pattern", "text");
  try {
    return new RegExp(source);
  } catch {
    throw badSchema(`${quote(source)} is not a regular expression`);
  }
}

function requiredRule(names: unknown): Rule {
  if (!Array.isArray(names) || names.some((name) => typeof name !== "string")) {
    throw wrongKeyword("required", "a list of names");
  }
  return (value) => {
    if (!isObject(value)) return undefined;
    const missing = names.find((name) => !Object.hasOwn(value, name) || value[name] === undefined);
    return missing === undefined ? undefined : `lacks the required property ${quote(missing)}`;
  };
}

function typeRule(given: unknown): Rule {
  const names = [given].flat();
  const tests = names.flatMap((name) => TYPES.get(name) ?? []);
  if (tests.length < Math.max(1, names.length)) throw wrongKeyword("type", `one of ${[...TYPES.keys()].join(", ")}`);
  return (value) => (tests.some((test) => test(value)) ? undefined : `is not of type ${names.join(" or ")}`);
}

function choiceRule(choices: unknown): Rule {
  if (!Array.isArray(choices)) throw wrongKeyword("enum", "a list");
  return (value) =>
    choices.some((choice) => deepEqual(choice, value)) ? undefined : "is not among the allowed values";
}

function uniqueRule(wanted: unknown): Rule {
  return (value) => {
    const repeats =
      wanted && isList(value) && new Set(Array.from(value, (item) => canonicalJson(item))).size < value.length;
    return repeats ? "has an item twice" : undefined;
  };
}

function patternRule(source: unknown): Rule {
  const pattern = patternOf(source);
  return (value) => (typeof value !== "string" || pattern.test(value) ? undefined : `does not match ${pattern}`);
}

const size = (value: unknown) => (isNumber(value) ? value : undefined);
const characters = (value: unknown) => (typeof value === "string" ? [...value].length : undefined);
const items = (value: unknown) => (isList(value) ? value.length : undefined);
const properties = (value: unknown) => (isObject(value) ? keysOf(value).length : undefined);
const below = (measure: number, limit: number) => measure < limit;
const above = (measure: number, limit: number) => measure > limit;

function limitRule(measureOf: (value: unknown) => number | undefined, breaks: typeof below) {
  return (limit: unknown, keyword: string): Rule => {
    if (!isNumber(limit)) throw wrongKeyword(keyword, "a number");
    if (measureOf !== size && !(Number.isInteger(limit) && limit >= 0)) throw wrongKeyword(keyword, "a count");
    return (value) => {
      const measure = measureOf(value);
      return measure !== undefined && breaks(measure, limit) ? `breaks the rule ${keyword}: ${limit}` : undefined;
    };
  };
}

const KEYWORDS: Record<string, (given: unknown, keyword: string) => Rule> = {
  type: typeRule,
  enum: choiceRule,
  const: (only) => choiceRule([only]),
  required: requiredRule,
  uniqueItems: uniqueRule,
  pattern: patternRule,
  minimum: limitRule(size, below),
  maximum: limitRule(size, above),
  exclusiveMinimum: limitRule(size, (measure, limit) => measure <= limit),
  exclusiveMaximum: limitRule(size, (measure, limit) => measure >= limit),
  multipleOf: limitRule(size, (measure, limit) => !Number.isInteger(Number(measure) / Number(limit))),
  minLength: limitRule(characters, below),
  maxLength: limitRule(characters, above),
  minItems: limitRule(items, below),
  maxItems: limitRule(items, above),
  minProperties: limitRule(properties, below),
  maxProperties: limitRule(properties, above),
};

export function simpleRules(schema: JsonObject): Rule[] {
  return Object.entries(KEYWORDS).flatMap(([keyword, ruleOf]) =>
    schema[keyword] === undefined ? [] : ruleOf(schema[keyword], keyword),
  );
}
