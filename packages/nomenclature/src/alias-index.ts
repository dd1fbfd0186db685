import type { KeyEntry } from "./alias-key.ts";
import type { NamingRules } from "./rules.ts";

export interface Alias {
  /** As the key has it: `E`. */
  readonly letters: string;
  /** As names have it: `B.D.E` if aliases pile up. */
  readonly head: string;
  readonly unaliased: string;
  readonly depth: number;
  /** Whether the head alone is the proper name of its lineage, as `B`, `XBB` and RSV's `A.D` are, and `BA` is not. */
  readonly standsAlone: boolean;
  /** The alias that this one lies within. */
  readonly outer?: Alias;
}

/** Finds the alias for an unaliased name. */
export class AliasIndex {
  readonly #byUnaliased = new Map<string, Alias>();
  /** Only the depths at which some alias lies are worth a look-up: in Pango, every third. */
  readonly #isAliasDepth: boolean[] = [];
  /** The heads below which any name within the limit of sublevels is proper. In Pango, that is all of them. */
  readonly #plainHeads = new Set<string>();
  readonly #separator: string;
  readonly #withinLimit: RegExp;

  constructor(entries: ReadonlyMap<string, KeyEntry>, rules: Required<NamingRules>) {
    this.#separator = rules.separator;
    const separator = `\\u${rules.separator.charCodeAt(0).toString(16).padStart(4, "0")}`;
    this.#withinLimit = new RegExp(`^[A-Z]+(?:${separator}[1-9]\\d{0,8}){1,${rules.maxSublevels}}$`);
    for (const [letters, { unaliased, depth }] of [...entries].sort((a, b) => a[1].depth - b[1].depth)) {
      const outer = depth === 0 ? undefined : this.deepest(unaliased, depth);
      const baseAlias = rules.cumulativeAlias ? outer : undefined;
      this.#byUnaliased.set(unaliased, {
        letters,
        head: baseAlias ? baseAlias.head + rules.separator + letters : letters,
        unaliased,
        depth,
        // An alias made because the sublevels ran out serves only descendants. RSV also has ones that rename a lineage.
        standsAlone: !outer || (rules.cumulativeAlias && depth - outer.depth !== rules.maxSublevels),
        outer,
      });
      if (!rules.cumulativeAlias) this.#plainHeads.add(letters);
      if (outer && depth - outer.depth < rules.maxSublevels) this.#plainHeads.delete(outer.head);
      while (this.#isAliasDepth.length <= depth) this.#isAliasDepth.push(false);
      this.#isAliasDepth[depth] = true;
    }
  }

  of({ unaliased }: KeyEntry): Alias {
    return this.#byUnaliased.get(unaliased) as Alias;
  }

  /** A quick test that most proper names pass, and no other name does. It spares writing them out in full. */
  isPlainlyProper(name: string): boolean {
    return this.#withinLimit.test(name) && this.#plainHeads.has(name.slice(0, name.indexOf(this.#separator)));
  }

  /** The deepest alias that can spell `unaliased`, which has `depth` sublevels and starts with letters of the key. */
  deepest(unaliased: string, depth: number): Alias {
    for (let end = unaliased.length, level = depth; ; level--) {
      if (level < this.#isAliasDepth.length && this.#isAliasDepth[level]) {
        const alias = this.#byUnaliased.get(unaliased.slice(0, end));
        if (level === 0 || (alias && (level < depth || alias.standsAlone))) return alias as Alias;
      }
      end = unaliased.lastIndexOf(this.#separator, end - 1);
    }
  }
}
