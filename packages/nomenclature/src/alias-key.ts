// Checks an alias key, and writes its entries out in full.
import { type ErrorCode, HaplokitError } from "@haplokit/core";
import { quote, tooLarge } from "@haplokit/core/internal";
import { parentsFirst } from "@haplokit/core/internal/collections";
import { MAX_EXPANDED_KEY_LENGTH, MAX_LEVELS, MAX_NAME_LENGTH, MAX_PARENTS } from "./limits.ts";
import type { NamingRules } from "./rules.ts";
import { Spelling, withoutPadding } from "./spelling.ts";

/** Pango's `alias_key.json`: `""` marks a child of the root, a list gives a recombinant's parents. */
export type AliasKey = Readonly<Record<string, string | readonly string[]>>;

export interface KeyEntry {
  /** What the letters stand for. For a child of the root or a recombinant, the letters themselves. */
  readonly unaliased: string;
  /** The sublevels of `unaliased`. */
  readonly depth: number;
  /** How far below the root it lies, by the longest way through recombinants. */
  readonly level: number;
  /** A recombinant's parents, unaliased and without repeats. */
  readonly parents?: readonly string[];
}

export interface KeyPlace {
  file?: string;
  lineOf?: (alias: string) => number | undefined;
}

const MAX_CYCLE_SHOWN = 12;

export function resolveAliasKey(key: AliasKey, rules: Required<NamingRules>, place: KeyPlace): Map<string, KeyEntry> {
  const placeOf = (alias: string) => ({ file: place.file, line: place.lineOf?.(alias) });
  const fault = (code: ErrorCode, alias: string, reason: string) => new HaplokitError(code, reason, placeOf(alias));
  const malformed = (alias: string, reason: string) => fault("HAPLOKIT_ALIAS_KEY_INVALID", alias, reason);
  if (typeof key !== "object" || key === null || Object.keys(key).length === 0 || Array.isArray(key)) {
    throw malformed("", 'an alias key is an object such as {"A": "", "C": "B.1.1.1"}');
  }
  const values = new Map([...rules.special.map((name) => [name, ""] as const), ...Object.entries(key)]);
  const spelling = new Spelling(rules);
  const aliasOf = (name: string) => name.slice(0, spelling.headLength(name)).split(rules.separator).pop() as string;

  const references = (alias: string): string[] => {
    const value = values.get(alias);
    if (alias.length > MAX_NAME_LENGTH) throw tooLarge(quote(alias), MAX_NAME_LENGTH, "characters", placeOf(alias));
    if (!/^[A-Z]+$/.test(alias)) throw malformed(alias, `${quote(alias)} is not an alias, which is capital letters`);
    if (typeof value === "string") return value === "" ? [] : [withoutPadding(value)];
    if (!Array.isArray(value) || value.length === 0 || value.some((parent) => typeof parent !== "string")) {
      throw malformed(alias, `the value of ${alias} is neither text nor a list of parents`);
    }
    const parents = value.flatMap((parent) => parentNames(withoutPadding(parent), rules.separator));
    if (parents.length > MAX_PARENTS) throw tooLarge(alias, MAX_PARENTS, "parents", placeOf(alias));
    return parents;
  };
  const aliasesUsedBy = (alias: string) =>
    references(alias).map((name) => {
      if (spelling.sublevels(name) < 0) throw malformed(alias, `${quote(name)}, under ${alias}, is not a lineage name`);
      if (values.has(aliasOf(name))) return aliasOf(name);
      throw malformed(alias, `${alias} refers to ${name}, and ${aliasOf(name)} is not in the key`);
    });
  const cycleError = (cycle: string[]) => {
    const shown = cycle.length > MAX_CYCLE_SHOWN ? [...cycle.slice(0, MAX_CYCLE_SHOWN), "…"] : cycle;
    return fault("HAPLOKIT_ALIAS_KEY_CYCLE", cycle[0], `the aliases form a cycle: ${shown.join(" → ")}`);
  };

  const entries = new Map<string, KeyEntry>();
  const owners = new Map<string, string>();
  const expand = (name: string) =>
    (entries.get(aliasOf(name)) as KeyEntry).unaliased + name.slice(spelling.headLength(name));
  const levelOf = (name: string) => (entries.get(aliasOf(name)) as KeyEntry).level + spelling.sublevels(name);
  let expandedLength = 0;
  for (const alias of parentsFirst(values.keys(), aliasesUsedBy, cycleError)) {
    const written = references(alias);
    const names = written.map(expand);
    for (const { length } of names) {
      if (length > MAX_NAME_LENGTH)
        throw tooLarge(`${alias}, written out,`, MAX_NAME_LENGTH, "characters", placeOf(alias));
      expandedLength += length;
    }
    if (expandedLength > MAX_EXPANDED_KEY_LENGTH) {
      throw tooLarge("the alias key, written out,", MAX_EXPANDED_KEY_LENGTH, "characters", placeOf(alias));
    }
    const parents = Array.isArray(values.get(alias)) ? [...new Set(names)] : undefined;
    const level = Math.max(1, ...written.map(levelOf)) + (parents ? 1 : 0);
    if (level > MAX_LEVELS) throw tooLarge(`the ancestry of ${alias}`, MAX_LEVELS, "levels", placeOf(alias));
    const unaliased = parents ? alias : (names[0] ?? alias);
    const owner = owners.get(unaliased);
    if (owner) throw malformed(alias, `${owner} and ${alias} both stand for ${unaliased}`);
    owners.set(unaliased, alias);
    entries.set(alias, { unaliased, depth: spelling.sublevels(unaliased), level, parents });
  }
  return entries;
}

/** Keys have written a parent as `BA.2*`, and one that is either of two as `BA.4/5`. */
function parentNames(written: string, separator: string): string[] {
  const [first, ...alternatives] = written.replace(/\*$/, "").split("/");
  const stem = first.slice(0, first.lastIndexOf(separator) + 1);
  return [first, ...alternatives.map((other) => (/^\d/.test(other) ? stem + other : other))];
}
