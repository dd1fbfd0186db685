// tskit runs a schema's patterns in Python, where `\w` takes any letter, `$` allows a last line feed, and flags are inline.
import { quote } from "@haplokit/core/internal";
import { badSchema } from "./errors.ts";

const ESCAPE = String.raw`\\(?:x\w{2}|u\w{4}|U\w{8}|0[0-7]{0,2}|[0-7]{3}|[1-9]\d?|.)`;
const TOKEN = /* @__PURE__ */ new RegExp(
  [
    String.raw`(?<skip>\(\?#[^)]*\))`,
    String.raw`\(\?(?<on>[aimsux]*)(?:-(?<off>[imsx]+))?(?<scope>[:)])`,
    String.raw`\(\?P=(?<named>[^)]+)\)|\\(?![0-7]{3})(?<numbered>[1-9]\d?)`,
    String.raw`(?<open>\((?:\?(?:<?[=!]|>|P?<(?<name>[^>]+)>))?)`,
    String.raw`(?<repeat>[*+?]|\{(?:\d+|\d*,\d*)\})(?<mode>[?+]?)`,
    String.raw`\[(?<not>\^?)(?<set>(?:\\.|[^\\])(?:\\.|[^\\\]])*)\]`,
    `${ESCAPE}|.`,
  ].join("|"),
  "suy",
);
const SET_ITEM = /* @__PURE__ */ new RegExp(`(${ESCAPE}|.)(?:-(${ESCAPE}|.))?`, "gsu");
const CONTROLS: Record<string, number> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };
const UNICODE_CLASSES: Record<string, string> = { d: "\\p{Nd}", s: "\\p{White_Space}\\x1c-\\x1f", w: "\\p{L}\\p{N}_" };
const ASCII_CLASSES: Record<string, string> = { d: "0-9", s: "\\t-\\r ", w: "\\w" };
const LAST_CASED_LETTER = 0x1e943;

let casedLetters: string | undefined;

function literal(token: string): string {
  let code: number | undefined;
  if (!/^\\[a-z\d]|^\\$/i.test(token)) code = token.codePointAt(token[0] === "\\" ? 1 : 0);
  else if (/^\\[xuU][\da-fA-F]+$/.test(token)) code = Number.parseInt(token.slice(2), 16);
  else code = /^\\[0-7]+$/.test(token) ? Number.parseInt(token.slice(1), 8) : CONTROLS[token.slice(1)];
  if (code === undefined) throw new SyntaxError();
  return `\\u{${code.toString(16)}}`;
}

/** The validator gives a pattern no flags, so a set that ignores case must list the other cases itself. */
function otherCases(members: string, isAscii: boolean): string {
  casedLetters ??= Array.from({ length: LAST_CASED_LETTER + 1 }, (_, code) => String.fromCodePoint(code))
    .filter((letter) => letter.toLowerCase() !== letter.toUpperCase())
    .join("");
  const inAnyCase = (letters: string, set: string) => letters.match(new RegExp(`[${set}]`, "giu"))?.join("") ?? "";
  if (isAscii) return inAnyCase(casedLetters.replace(/\W/g, ""), members);
  // Python also takes the two Turkish forms for an i.
  return inAnyCase(casedLetters, members).replace(/[iİı]/g, "iIİı");
}

/** One character out of `items`, each of which is a character, a range or a class such as `\d`. */
function characterSet(items: string[][], flags: string, isNegated = false): string {
  const classes = flags.includes("a") ? ASCII_CLASSES : UNICODE_CLASSES;
  const complements: string[] = [];
  let [members, included] = ["", ""];
  for (const [first, last] of items) {
    if (last || !/^\\[dsw]$/i.test(first)) members += literal(first) + (last ? `-${literal(last)}` : "");
    else if (first[1] in classes) included += classes[first[1]];
    else complements.push(`[^${classes[first[1].toLowerCase()]}]`);
  }
  if (flags.includes("i")) included += otherCases(members, flags.includes("a"));
  if (complements.length === 0) return `[${isNegated ? "^" : ""}${members}${included}]`;
  return `(?:(?${isNegated ? "!" : "="}[${members}${included}]|${complements.join("|")})[^])`;
}

function atom(token: string, flags: string): string {
  if (token === ".") return flags.includes("s") ? "[^]" : "[^\\n]";
  if (token === "^") return flags.includes("m") ? "(?<![^\\n])" : "^";
  if (token === "$") return flags.includes("m") ? "(?![^\\n])" : "(?=\\n?$)";
  if (/^\\[AZz]$/.test(token)) return token === "\\A" ? "^" : "$";
  if (token === "[") throw new SyntaxError();
  if (!/^\\b$/i.test(token)) return characterSet([[token]], flags);
  const word = characterSet([["\\w"]], flags);
  return `(?${token === "\\b" ? "=" : "!"}(?<=${word})(?!${word})|(?<!${word})${word})`;
}

interface Group {
  opening: string;
  flags: string;
  /** What is translated so far, with an entry for each thing that could be repeated. */
  parts: string[];
}

function translate(pattern: string): string {
  const outer: Group[] = [];
  const names: (string | undefined)[] = [];
  let group: Group = { opening: "", flags: "", parts: [] };
  let numAtomic = 0;
  // JavaScript lacks atomic groups, but never goes back into a look-ahead. A look-behind has one width, and needs none.
  const atomic = (source: string) =>
    [...outer, group].some(({ opening }) => /^\(\?<[=!]/.test(opening))
      ? `(?:${source})`
      : `(?:(?=(?<a${++numAtomic}>${source}))\\k<a${numAtomic}>)`;
  const enter = (opening: string, flags = group.flags) => {
    outer.push(group);
    group = { opening, flags, parts: [] };
  };

  for (let at = 0; at < pattern.length; ) {
    TOKEN.lastIndex = at;
    const { 0: token, groups = {} } = TOKEN.exec(pattern) as RegExpExecArray;
    const { skip, on, off = "", scope, named, numbered, open, name, repeat, mode, not, set } = groups;
    const { flags, parts } = group;
    at += token.length;
    if (skip || (flags.includes("x") && /^[\t-\r ]$/.test(token))) continue;
    if (flags.includes("x") && token === "#") at = pattern.indexOf("\n", at) + 1 || pattern.length;
    else if (scope === ")") group.flags += on;
    else if (scope) enter("(?:", flags.replace(new RegExp(`[${off}${on.includes("u") ? "a" : ""}]`, "g"), "") + on);
    else if (open) enter(open === "(" || name ? `(?<g${names.push(name)}>` : open);
    else if (token === ")") {
      const [{ opening }, source] = [group, parts.join("")];
      if (outer.length === 0) throw new SyntaxError();
      group = outer.pop() as Group;
      group.parts.push(opening === "(?>" ? atomic(source) : `(?:${opening}${source}))`);
    } else if (repeat) {
      const repeated = (parts.pop() ?? "(") + repeat.replace("{,", "{0,");
      parts.push(mode === "+" ? atomic(repeated) : repeated + mode);
    } else if (named || numbered) {
      const target = `g${numbered ?? names.indexOf(named) + 1}`;
      if (flags.includes("i") || !isSureToMatch(target, [...outer, group])) throw new SyntaxError();
      parts.push(`\\k<${target}>`);
    } else if (set) {
      const items = Array.from(set.matchAll(SET_ITEM), (item) => item.slice(1));
      parts.push(characterSet(items, flags, not === "^"));
    } else parts.push(token === "|" ? token : atom(token, flags));
  }
  if (outer.length > 0) throw new SyntaxError();
  return group.parts.join("");
}

/** A reference to a group that took no part fails in Python, but matches in JavaScript. */
function isSureToMatch(target: string, enclosing: Group[]): boolean {
  const earlier = enclosing.flatMap(({ parts }) => parts.slice(parts.lastIndexOf("|") + 1));
  return earlier.some((part) => part.startsWith(`(?:(?<${target}>`) && /\)\+?$/.test(part));
}

/** The source of a regular expression which, under the `u` flag, matches what `pattern` does in Python. */
export function fromPythonPattern(pattern: unknown): string {
  if (typeof pattern !== "string") throw badSchema("a pattern must be text");
  try {
    // Left to search by itself, V8 also tries the place between the two halves of an emoji.
    return new RegExp(`^[^]*?(?:${translate(pattern)})`, "u").source;
  } catch {
    throw badSchema(`${quote(pattern)} is not a regular expression of Python's that haplokit can run`);
  }
}
