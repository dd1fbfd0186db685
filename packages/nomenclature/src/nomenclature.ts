import { HaplokitError, type Wording } from "@haplokit/core";
import { option, quote, tooLarge, wording } from "@haplokit/core/internal";
import { type Alias, AliasIndex } from "./alias-index.ts";
import { type AliasKey, type KeyEntry, resolveAliasKey } from "./alias-key.ts";
import { MAX_NAME_LENGTH } from "./limits.ts";
import { memoize } from "./memoize.ts";
import { checkOptions } from "./option-keys.ts";
import { completeRules, type NamingRules } from "./rules.ts";
import { Spelling, tidyName } from "./spelling.ts";

/** Where an alias key came from. Errors quote it. */
export interface KeyOrigin {
  /** A path or an address. */
  readonly name: string;
  readonly downloadedAt?: Date;
}

export interface NomenclatureOptions extends NamingRules {
  origin?: KeyOrigin;
  /** @internal */
  lineOf?: (alias: string) => number | undefined;
}

interface Lineage {
  unaliased: string;
  depth: number;
}

/**
 * A Pango-like scheme of names. Methods take any spelling of a lineage: aliased, unaliased or in between.
 * Those that respell a name keep a final `*`.
 */
export class Nomenclature {
  /** The name of the ancestor of all lineages. */
  readonly root: string = "";
  readonly rules: Readonly<Required<NamingRules>>;
  readonly origin?: KeyOrigin;
  readonly #spelling: Spelling;
  readonly #entries: Map<string, KeyEntry>;
  readonly #aliases: AliasIndex;
  readonly #expand = memoize((name) => this.#respell(name, ({ unaliased }) => unaliased));
  readonly #shorten = memoize((name) => this.#shortest(name));
  readonly #compress = memoize((name) => this.#respell(name, (lineage) => this.#properName(lineage, name)));

  /** Checks the whole key at once, for cycles, dangling aliases and malformed values. */
  constructor(aliasKey: AliasKey, options: NomenclatureOptions = {}) {
    checkOptions("new Nomenclature", options);
    this.rules = completeRules(options);
    this.origin = options.origin;
    this.#spelling = new Spelling(this.rules);
    this.#entries = resolveAliasKey(aliasKey, this.rules, { file: options.origin?.name, lineOf: options.lineOf });
    this.#aliases = new AliasIndex(this.#entries, this.rules);
  }

  /** Expands: `JN.1` is `B.1.1.529.2.86.1.1`. The result starts at a child of the root or at a recombinant. */
  longerName(name: string): string {
    return this.#expand(name);
  }

  /** Compresses to the proper name: `B.1.1.529.2.86.1.1` is `JN.1`. */
  shorterName(name: string): string {
    return this.#compress(name);
  }

  /**
   * The proper name of any spelling. `lenient` also takes names as tables have them: in lower case, with stray spaces,
   * a note in brackets or a star (which it drops), or with more sublevels than the key has an alias for, as some withdrawn names do.
   */
  coaxName(name: string, options: { lenient?: boolean } = {}): string {
    const { lenient = false } = checkOptions("Nomenclature.coaxName", options);
    if (this.#aliases.isPlainlyProper(name)) return name;
    return lenient ? this.#shortest(tidyName(name) || name) : this.shorterName(name);
  }

  /** Compresses with the deepest alias that is among the name's first `upTo` or is accepted: `BA.2.86.1.1`. */
  partialCompress(name: string, options: { upTo?: number; acceptedAliases?: readonly string[] } = {}): string {
    const { upTo = 0, acceptedAliases = [] } = checkOptions("Nomenclature.partialCompress", options);
    return this.#respell(name, ({ unaliased, depth }) => {
      const chain = outward(this.#aliases.deepest(unaliased, depth));
      const isAllowed = (alias: Alias, index: number) =>
        !alias.outer || chain.length - 1 - index <= upTo || acceptedAliases.includes(alias.letters);
      return spell(unaliased, chain.find(isAllowed) as Alias);
    });
  }

  equalsIgnoreAlias(a: string, b: string): boolean {
    return this.longerName(a) === this.longerName(b);
  }

  /** Whether the name is well formed, with no more sublevels than allowed. Its alias need not be in the key. */
  isValidName(name: string): boolean {
    const sublevels = this.#spelling.sublevels(name);
    return name === this.root || this.isSpecial(name) || (sublevels >= 1 && sublevels <= this.rules.maxSublevels);
  }

  /** Whether letters alone make this name: a child of the root, a recombinant, or a renamed lineage like RSV's `A.D`. */
  isSpecial(name: string): boolean {
    if (this.#spelling.sublevels(name) !== 0) return false;
    const entry = this.#entryOf(name);
    return entry ? this.#aliases.of(entry).standsAlone : this.isHybrid(name);
  }

  /** Whether the name, as written, is a recombinant's: `XBB.1.9` is, and its descendant `EG.5` is not. */
  isHybrid(name: string): boolean {
    return (
      name.startsWith("X") || this.#entries.get(name.slice(0, this.#spelling.headLength(name)))?.parents !== undefined
    );
  }

  /** Whether the name ends in `*`, for "this lineage or a descendant". */
  isAmbiguous(name: string): boolean {
    return name.endsWith("*");
  }

  /** How many numbers the name has, as written. */
  numSublevels(name: string): number {
    const sublevels = name === this.root ? 0 : this.#spelling.sublevels(name.replace(/\*$/, ""));
    if (sublevels < 0) throw this.#notAName(name);
    return sublevels;
  }

  /**
   * The unaliased names from the root down to this one, through the first parent of each recombinant.
   * With `stopAtHybrid` it starts at the nearest recombinant, if there is one.
   */
  getHistory(name: string, options: { stopAtHybrid?: boolean } = {}): string[] {
    const { stopAtHybrid = false } = checkOptions("Nomenclature.getHistory", options);
    const history = [name === this.root ? name : this.#locate(name).unaliased];
    for (let last = history[0]; last !== this.root; history.push(last)) {
      if (stopAtHybrid && this.#entries.get(last)?.parents) break;
      last = this.#unaliasedParents(last)[0];
    }
    return history.reverse();
  }

  /** The direct parents' proper names: several for a recombinant, in the key's order, and none for the root. */
  allParents(name: string): string[] {
    if (this.#aliases.isPlainlyProper(name)) {
      const stem = name.slice(0, name.lastIndexOf(this.rules.separator));
      return [stem.includes(this.rules.separator) ? stem : this.#shorten(stem)];
    }
    if (name === this.root) return [];
    return this.#unaliasedParents(this.#locate(name).unaliased).map((parent) => this.#shortest(parent));
  }

  #respell(name: string, write: (lineage: Lineage) => string): string {
    if (name === this.root) return name;
    return this.isAmbiguous(name) ? `${write(this.#locate(name.slice(0, -1)))}*` : write(this.#locate(name));
  }

  #properName({ unaliased, depth }: Lineage, given: string): string {
    const alias = this.#aliases.deepest(unaliased, depth);
    if (depth - alias.depth <= this.rules.maxSublevels) return spell(unaliased, alias);
    throw new HaplokitError("HAPLOKIT_NO_ALIAS", `no alias in the key shortens ${quote(given)} to a proper name`, {
      hint: this.#refreshAdvice(),
    });
  }

  #unaliasedParents(unaliased: string): readonly string[] {
    const cut = unaliased.lastIndexOf(this.rules.separator);
    return cut >= 0 ? [unaliased.slice(0, cut)] : (this.#entries.get(unaliased)?.parents ?? [this.root]);
  }

  #shortest(name: string): string {
    if (name === this.root) return name;
    const { unaliased, depth } = this.#locate(name);
    return spell(unaliased, this.#aliases.deepest(unaliased, depth));
  }

  #locate(name: string): Lineage {
    const headLength = this.#spelling.headLength(name);
    const sublevels = this.#spelling.sublevels(name, headLength);
    if (sublevels < 0) throw this.#notAName(name);
    const head = name.slice(0, headLength);
    const entry = this.#entryOf(head);
    if (!entry) throw this.#unknownAlias(head, name);
    const unaliased = entry.depth === 0 && head === entry.unaliased ? name : entry.unaliased + name.slice(headLength);
    if (unaliased.length > MAX_NAME_LENGTH) throw tooLong(name);
    return { unaliased, depth: entry.depth + sublevels };
  }

  #entryOf(head: string): KeyEntry | undefined {
    if (!this.rules.cumulativeAlias) return this.#entries.get(head);
    const letters = head.split(this.rules.separator);
    const entry = this.#entries.get(letters[letters.length - 1]);
    // RSV-A and RSV-B each have a D: the letters before it tell a name of the other subgroup.
    const chain = entry ? outward(this.#aliases.of(entry)).map((alias) => alias.letters) : [];
    return letters.every((part) => chain.includes(part)) ? entry : undefined;
  }

  #notAName(name: string): HaplokitError {
    if (name.length > MAX_NAME_LENGTH) return tooLong(name);
    const example = ["B", 1, 7].join(this.rules.separator);
    return new HaplokitError("HAPLOKIT_INVALID_LINEAGE", `${quote(name)} is not a lineage name`, {
      hint: `A name is capital letters and then numbers, as in ${example}.`,
    });
  }

  #unknownAlias(head: string, name: string): HaplokitError {
    // No refresh would help a word such as OMICRON: of new names, only a recombinant's is letters alone.
    if (/^[A-Z]+$/.test(name) && !this.isHybrid(name)) return this.#notAName(name);
    if (this.rules.withdrawnAliases.includes(head)) {
      return new HaplokitError("HAPLOKIT_WITHDRAWN_ALIAS", `${quote(name)} was withdrawn, and its alias with it`, {
        hint: `To place it, add ${head} to a copy of the alias key.`,
      });
    }
    return new HaplokitError("HAPLOKIT_UNKNOWN_ALIAS", `the alias ${head} of ${quote(name)} is not in the alias key`, {
      hint: this.#refreshAdvice(),
    });
  }

  #refreshAdvice(): string | Wording {
    const day = this.origin?.downloadedAt?.toISOString().slice(0, 10);
    return day
      ? wording`The name may be newer than the key, which was downloaded on ${day}. Refresh it with ${option("refresh")}.`
      : `The name may be newer than ${this.origin?.name ?? "the key"}: refresh it with the latest alias key.`;
  }
}

const spell = (unaliased: string, alias: Alias): string => alias.head + unaliased.slice(alias.unaliased.length);

const tooLong = (name: string): HaplokitError =>
  tooLarge(`${quote(name)}, written out,`, MAX_NAME_LENGTH, "characters");

function outward(innermost: Alias): Alias[] {
  const chain: Alias[] = [];
  for (let alias: Alias | undefined = innermost; alias; alias = alias.outer) chain.push(alias);
  return chain;
}
