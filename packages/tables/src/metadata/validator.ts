// JSON Schema, draft 7, as tskit applies it: `format` is only a note. It is written here because `addRow` cannot wait
// for a library to load on demand, and the libraries know neither bigints nor typed arrays.
import { HaplokitError } from "@haplokit/core";
import { quote, tooLarge } from "@haplokit/core/internal";
import { badSchema } from "./errors.ts";
import { isList, isObject, type JsonObject, keysOf, shown } from "./json.ts";
import { patternOf, simpleRules, wrongKeyword } from "./schema-keywords.ts";

type Fault = { path: (string | number)[]; reason: string } | undefined;
type Check = (value: unknown) => Fault;

/** Schemas within schemas, counting those that a `$ref` leads to. Twice as many overflow the stack. */
const MAX_CHECK_DEPTH = 500;

const faultIf = (reason: string | false | undefined): Fault => (reason ? { path: [], reason } : undefined);
const within = (key: string | number, fault: Fault): Fault => fault && { ...fault, path: [key, ...fault.path] };

function firstFault<Item>(items: Iterable<Item>, check: (item: Item) => Fault): Fault {
  for (const item of items) {
    const fault = check(item);
    if (fault) return fault;
  }
  return undefined;
}

class Compiler {
  readonly #root: JsonObject;
  readonly #references = new Map<string, Check>();
  /** What each reference has said of each value. Without it, twenty references that each name the next twice take 2^20 steps. */
  readonly verdicts = new Map<Check, Map<unknown, Fault>>();
  #depth = 0;

  constructor(root: JsonObject) {
    this.#root = root;
  }

  compile(schema: unknown = true): Check {
    if (typeof schema === "boolean") return () => faultIf(!schema && "is not allowed");
    if (!isObject(schema)) throw badSchema(`${shown(schema)} stands where a schema should`);
    const checks = schema.$ref === undefined ? this.#keywordChecks(schema) : [this.#reference(schema.$ref)];
    return (value) => {
      try {
        if (++this.#depth > MAX_CHECK_DEPTH)
          throw tooLarge("the chain of $ref in the schema", MAX_CHECK_DEPTH, "levels");
        return firstFault(checks, (check) => check(value));
      } finally {
        this.#depth--;
      }
    };
  }

  #keywordChecks(schema: JsonObject): Check[] {
    return [
      ...simpleRules(schema).map((rule) => (value: unknown) => faultIf(rule(value))),
      ...this.#objectChecks(schema),
      ...this.#listChecks(schema),
      ...this.#combinations(schema),
    ];
  }

  /** Resolved on first use, since a schema may refer to itself. */
  #reference(pointer: unknown): Check {
    if (typeof pointer !== "string") throw wrongKeyword("$ref", "text");
    return (value) => {
      const check = this.#references.get(pointer) ?? this.compile(this.#resolve(pointer));
      const verdicts = this.verdicts.get(check) ?? new Map<unknown, Fault>();
      this.#references.set(pointer, check);
      this.verdicts.set(check, verdicts);
      if (!verdicts.has(value)) verdicts.set(value, check(value));
      return verdicts.get(value);
    };
  }

  #resolve(pointer: string): unknown {
    const [start, ...steps] = pointer.split("/").map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
    let target: unknown = start === "#" ? this.#root : undefined;
    for (const step of steps) target = Object.hasOwn(target ?? {}, step) ? (target as JsonObject)[step] : undefined;
    if (target === undefined) throw badSchema(`the $ref ${quote(pointer)} points at nothing within it`);
    return target;
  }

  *#objectChecks(schema: JsonObject): Generator<Check> {
    const entries = (keyword: string) => {
      const members = schema[keyword] ?? {};
      if (!isObject(members)) throw wrongKeyword(keyword, "an object");
      return Object.entries(members);
    };
    const eachKey = (check: (key: string, object: JsonObject) => Fault) => (value: unknown) =>
      isObject(value) ? firstFault(keysOf(value), (key) => check(key, value)) : undefined;

    const named = new Map(entries("properties").map(([key, inner]) => [key, this.compile(inner)]));
    const patterned = entries("patternProperties").map(
      ([key, inner]) => [patternOf(key), this.compile(inner)] as const,
    );
    if (named.size + patterned.length > 0 || schema.additionalProperties !== undefined) {
      const other = this.compile(schema.additionalProperties);
      yield eachKey((key, object) => {
        const checks = patterned.filter(([pattern]) => pattern.test(key)).map(([, check]) => check);
        if (named.has(key) || checks.length === 0) checks.push(named.get(key) ?? other);
        return firstFault(checks, (check) => within(key, check(object[key])));
      });
    }
    if (schema.propertyNames !== undefined) {
      const check = this.compile(schema.propertyNames);
      yield eachKey((key) => faultIf(check(key) && `has the property ${quote(key)}, whose name is not allowed`));
    }
    for (const [name, needs] of entries("dependencies")) {
      const check = this.compile(Array.isArray(needs) ? { required: needs } : needs);
      yield (value) =>
        isObject(value) && Object.hasOwn(value, name) && value[name] !== undefined ? check(value) : undefined;
    }
  }

  *#listChecks({ items, additionalItems, contains }: JsonObject): Generator<Check> {
    if (items !== undefined) {
      const leading = Array.isArray(items) ? items.map((inner) => this.compile(inner)) : [];
      const rest = this.compile(Array.isArray(items) ? additionalItems : items);
      yield (value) => {
        const list = isList(value) ? Array.from(value) : [];
        return firstFault(list.keys(), (i) => within(i, (leading[i] ?? rest)(list[i])));
      };
    }
    if (contains !== undefined) {
      const check = this.compile(contains);
      yield (value) => faultIf(isList(value) && Array.from(value).every(check) && "has no item of the kind it must");
    }
  }

  *#combinations(schema: JsonObject): Generator<Check> {
    for (const keyword of ["allOf", "anyOf", "oneOf"].filter((name) => schema[name] !== undefined)) {
      const alternatives = schema[keyword];
      if (!Array.isArray(alternatives)) throw wrongKeyword(keyword, "a list");
      const checks = alternatives.map((inner) => this.compile(inner));
      yield (value) => {
        if (keyword === "allOf") return firstFault(checks, (check) => check(value));
        const met = checks.filter((check) => !check(value)).length;
        return faultIf((met === 0 || (met > 1 && keyword === "oneOf")) && `meets ${met} of the schemas in ${keyword}`);
      };
    }
    if (schema.not !== undefined) {
      const check = this.compile(schema.not);
      yield (value) => faultIf(!check(value) && "meets a schema that it must not");
    }
    if (schema.if !== undefined) {
      const [condition, ifMet, otherwise] = [schema.if, schema.then, schema.else].map((inner) => this.compile(inner));
      yield (value) => (condition(value) ? otherwise : ifMet)(value);
    }
  }
}

/** Throws if the schema is not valid. What it returns throws unless its argument meets the schema. */
export function createValidator(schema: JsonObject): (value: unknown) => void {
  const compiler = new Compiler(schema);
  const check = compiler.compile(schema);
  return (value) => {
    // The same object may have changed since it was last checked.
    if (compiler.verdicts.size > 0) compiler.verdicts.clear();
    const fault = check(value);
    if (!fault) return;
    const what = fault.path.length > 0 ? `the metadata at ${quote(fault.path.join("."))}` : "the metadata";
    throw new HaplokitError("HAPLOKIT_METADATA_INVALID", `${what} ${fault.reason}`);
  };
}
