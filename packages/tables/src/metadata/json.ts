// JSON as Python reads and writes it: with NaN and Infinity, and whole numbers of any size.

import { quote, tooLarge } from "@haplokit/core/internal";
import { formatFloat } from "@haplokit/core/internal/text";
import { checkJsonDepth } from "@haplokit/io/internal/text";
import { cannotDecode, cannotEncode } from "./errors.ts";

export type JsonObject = Record<string, unknown>;

/** How deep metadata and schemas may nest. Below it, recursion is safe. */
const MAX_DEPTH = 200;

const kindOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

/** Not a Map, a Date or the like, whose contents would be lost. */
export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && Object.prototype.toString.call(value) === "[object Object]";
}

/** Any value, for a message. `String` throws on an object that has a key `toString`. */
export function shown(value: unknown): string {
  if (typeof value === "string") return quote(value);
  return typeof value === "object" && value !== null ? `this ${kindOf(value).toLowerCase()}` : String(value);
}

/** As in JSON, a key whose value is undefined is not there. */
export function keysOf(object: JsonObject): string[] {
  return Object.keys(object).filter((key) => object[key] !== undefined);
}

export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

function checkDepth(depth: number): void {
  if (depth < MAX_DEPTH) return;
  throw tooLarge("the nesting of the metadata", MAX_DEPTH, "levels", { hint: "Does it hold itself?" });
}

/** `value` and every value at any depth within it. */
export function valuesWithin(value: unknown, found: unknown[] = [], depth = 0): unknown[] {
  found.push(value);
  if (!isList(value) && !isObject(value)) return found;
  checkDepth(depth);
  for (const inner of Object.values(value)) valuesWithin(inner, found, depth + 1);
  return found;
}

/** The JMESPath library calls this one method on the objects that it is given. */
const BARE_PROTOTYPE = /* @__PURE__ */ Object.create(null, {
  hasOwnProperty: { value: Object.prototype.hasOwnProperty, writable: true },
});

/** For libraries, which know neither bigints nor typed arrays, and would find a `constructor` in every object. */
export function plainCopy(value: unknown): unknown {
  if (typeof value === "bigint") return Number(value);
  if (value === null || typeof value === "string" || typeof value === "number" || typeof value === "boolean")
    return value;
  if (isList(value)) return Array.from(value).map(plainCopy);
  const copy = Object.create(BARE_PROTOTYPE);
  if (isObject(value)) for (const key of keysOf(value)) copy[key] = plainCopy(value[key]);
  return copy;
}

const asBigint = (value: unknown): unknown => (Number.isInteger(value) ? BigInt(value as number) : value);

export function deepEqual(a: unknown, b: unknown): boolean {
  if (isList(a) && isList(b)) return a.length === b.length && Array.from(a).every((item, i) => deepEqual(item, b[i]));
  if (isObject(a) && isObject(b)) {
    const keys = keysOf(a);
    return keys.length === keysOf(b).length && keys.every((key) => Object.hasOwn(b, key) && deepEqual(a[key], b[key]));
  }
  return Object.is(asBigint(a), asBigint(b));
}

/** Python's order of strings. JavaScript's differs past U+FFFF. */
export function byCodePoint(a: string, b: string): number {
  for (let i = 0; i < a.length && i < b.length; i++) {
    if (a[i] !== b[i]) return (a.codePointAt(i) as number) - (b.codePointAt(i) as number);
  }
  return a.length - b.length;
}

/** A number where that is exact. */
export function narrowInteger(value: bigint): number | bigint {
  return Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

const MAY_NEED_CARE = /NaN|Infinity|[:,[]\s*-?\d{16}/;
const TOKEN = /["\\]|NaN|-?Infinity|-?\d[\d.eE+-]*/g;

export function parseJson(text: string): unknown {
  checkJsonDepth(text);
  try {
    return MAY_NEED_CARE.test(text) ? parseWithWideNumbers(text) : JSON.parse(text);
  } catch (cause) {
    throw cannotDecode("the bytes are not JSON", cause);
  }
}

/** Carries the numbers that `JSON.parse` refuses or rounds through it as strings with a mark that no text has. */
function parseWithWideNumbers(text: string): unknown {
  const mark = `wide-${Math.random()}:`;
  let inString = false;
  let escaped = -1;
  const marked = text.replace(TOKEN, (token, at) => {
    if (at === escaped) return token;
    if (token === "\\") escaped = at + 1;
    else if (token === '"') inString = !inString;
    else if (!inString && /N|I|^-?\d{16,}$/.test(token)) return `"${mark}${token}"`;
    return token;
  });
  return JSON.parse(marked, (_, value) => {
    if (typeof value !== "string" || !value.startsWith(mark)) return value;
    const token = value.slice(mark.length);
    return /\d/.test(token) ? narrowInteger(BigInt(token)) : Number(token);
  });
}

const NEEDS_ESCAPE = /[^ -~]|["\\]/;
const escapeUnit = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** The one spelling that tskit writes: sorted keys, no spaces, ASCII only. */
export function canonicalJson(value: unknown, depth = 0): string {
  if (typeof value === "string") {
    return NEEDS_ESCAPE.test(value) ? JSON.stringify(value).replace(/[\x7f-\uffff]/g, escapeUnit) : `"${value}"`;
  }
  if (typeof value === "number") {
    return Number.isSafeInteger(value) || !Number.isFinite(value) ? String(value) : formatFloat(value);
  }
  if (value === null || typeof value === "boolean" || typeof value === "bigint") return String(value);
  checkDepth(depth);
  const parts: string[] = [];
  if (isList(value)) {
    for (let i = 0; i < value.length; i++) parts.push(canonicalJson(value[i], depth + 1));
    return `[${parts.join(",")}]`;
  }
  if (!isObject(value)) throw cannotEncode(`JSON has no ${kindOf(value)}`);
  for (const key of keysOf(value).sort(byCodePoint))
    parts.push(`${canonicalJson(key)}:${canonicalJson(value[key], depth + 1)}`);
  return `{${parts.join(",")}}`;
}
