/*! Built with @cfworker/json-schema, (c) 2020 Jeremy Danyow and Mathias Bynens, under the MIT licence as in LICENSE. */
import { type OutputUnit, type Schema, validate } from "@cfworker/json-schema";
import { HaplokitError } from "@haplokit/core";
import { quote } from "@haplokit/core/internal";
import { badSchema, cannotEncode } from "./errors.ts";
import { canonicalJson, isList, isObject, type JsonObject, plainCopy, valuesWithin } from "./json.ts";
import { META_SCHEMA, type Rules, resolveReference, rulesOf } from "./schema-rules.ts";

/** Twenty references that each name the next twice would take 2^20 steps for one value. */
const MAX_REFERENCES_A_VALUE = 1 << 12;
const MAX_RULE_SHOWN = 80;
/** These fail only because a schema within them does, whose fault the library lists next. */
const RELAYS = /^(\$ref|allOf|if|(additional|pattern)?(items|properties))$/i;

const tooIntricate = () =>
  new HaplokitError("HAPLOKIT_TOO_LARGE", "checking the metadata follows too many $ref in its schema");
const stepsOf = (location: string): string[] =>
  decodeURIComponent(location)
    .split("/")
    .slice(1)
    .map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));

function firstFault(value: unknown, rules: Schema | boolean, targets: Record<string, Schema | boolean>) {
  try {
    return validate(value, rules, "7", targets).errors.find(({ keyword }) => !RELAYS.test(keyword));
  } catch (error) {
    if (error instanceof URIError) throw cannotEncode("a key is not valid Unicode");
    // The stack has overflowed, which Firefox calls an InternalError.
    throw /^(Range|Internal)Error$/.test((error as Error).name) ? tooIntricate() : error;
  }
}

function checkSchema(schema: unknown): void {
  const fault = firstFault(plainCopy(schema), META_SCHEMA, { "#": META_SCHEMA });
  if (!fault) return;
  const reason = fault.error.replace(/^Instance/, "its").replace(/^its (does|has)/, "it $1");
  throw badSchema(`at ${quote(stepsOf(fault.instanceLocation).join("."))}, ${reason.replace(/\.$/, "")}`);
}

function isOfType(value: unknown, type: string): boolean {
  if (typeof value === "bigint") return type === "integer" || type === "number";
  if (type === "integer") return Number.isInteger(value);
  if (type === "null") return value === null;
  return type === "object" ? isObject(value) : type === "array" ? isList(value) : typeof value === type;
}

function hasRepeat(list: unknown): boolean {
  return isList(list) && new Set(Array.from(list).map((item) => canonicalJson(item))).size < list.length;
}

/** Holds metadata to a JSON Schema, draft 7. */
export class Validator {
  readonly #schema: JsonObject;
  /** Made on first use, so that no pattern stops a file from being read. */
  #rules?: Rules;
  readonly #resolved = new Map<string, Rules>();
  readonly #targets = new Proxy({}, { get: (_, pointer: string) => this.#follow(pointer) });
  /** What is known of the value that the library is checking. */
  #current = { values: [] as unknown[], followed: 0, hasRepeats: undefined as boolean | undefined };

  /** Throws if the schema is not valid. */
  constructor(schema: JsonObject) {
    checkSchema(schema);
    this.#schema = schema;
  }

  /** Throws unless `value` meets the schema. */
  check(value: unknown): void {
    this.#rules ??= this.#rulesOf(this.#schema);
    const fault = !this.#passes(value, this.#rules) && this.#faultIn(value, this.#rules);
    if (!fault) return;
    const path = stepsOf(fault.instanceLocation).join(".");
    const what = path ? `the metadata at ${quote(path)}` : "the metadata";
    throw new HaplokitError("HAPLOKIT_METADATA_INVALID", `${what} ${this.#reasonOf(fault)}`);
  }

  /** Most schemas give only types and names. The library takes several times as long over those as encoding does. */
  #passes(value: unknown, rules: Rules = true): boolean {
    if (typeof rules === "boolean") return rules;
    if (!rules.isShapeOnly) return !this.#faultIn(value, rules);
    const { type, required, properties, additionalProperties, items } = rules;
    if (type && !(type as string[]).some((name) => isOfType(value, name))) return false;
    if (items !== undefined && isList(value)) {
      for (let i = 0; i < value.length; i++) if (!this.#passes(value[i], items as Rules)) return false;
    } else if (isObject(value)) {
      if (required?.some((name) => value[name] === undefined || !Object.hasOwn(value, name))) return false;
      for (const key of Object.keys(value)) {
        const inner = (properties?.[key] ?? additionalProperties) as Rules | undefined;
        if (value[key] !== undefined && !this.#passes(value[key], inner)) return false;
      }
    }
    return true;
  }

  #faultIn(value: unknown, rules: Rules): OutputUnit | undefined {
    this.#current = { values: valuesWithin(value), followed: 0, hasRepeats: undefined };
    return firstFault(plainCopy(value), rules, this.#targets);
  }

  #rulesOf(schema: unknown): Rules {
    return rulesOf(schema, () => (this.#current.hasRepeats ??= this.#current.values.some(hasRepeat)));
  }

  #follow(pointer: string): Rules {
    if (++this.#current.followed > MAX_REFERENCES_A_VALUE * this.#current.values.length) throw tooIntricate();
    if (!this.#resolved.has(pointer)) {
      const target = resolveReference(this.#schema, pointer);
      checkSchema(target);
      this.#resolved.set(pointer, this.#rulesOf(target));
    }
    return this.#resolved.get(pointer) as Rules;
  }

  #reasonOf({ keyword, keywordLocation, error }: OutputUnit): string {
    if (keyword === "false") return "is not allowed";
    if (keyword === "required") return `lacks the required property ${quote(error.replace(/^.*?"|"\.$/gs, ""))}`;
    let rules = this.#rules as Schema;
    for (const step of stepsOf(keywordLocation).slice(0, -1)) {
      rules = step === "$ref" && typeof rules.$ref === "string" ? this.#resolved.get(rules.$ref) : rules[step];
    }
    const rule = rules.written[keyword];
    if (keyword === "type") return `is not of type ${[rule].flat().join(" or ")}`;
    if (keyword === "pattern") return `does not match the pattern ${quote(rule)}`;
    const shown = canonicalJson(rule);
    return `breaks the rule ${keyword}${shown.length > MAX_RULE_SHOWN ? "" : `: ${shown}`}`;
  }
}
