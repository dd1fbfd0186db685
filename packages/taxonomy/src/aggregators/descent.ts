import { checkChoice, invalidOption } from "@haplokit/core/internal";
import { parentsFirst } from "@haplokit/core/internal/collections";
import { cycleError } from "../hierarchy.ts";
import type { Taxon } from "../taxon.ts";
import type { Ancestry } from "../taxonomy.ts";
import { TaxonomyTree } from "../taxonomy-tree.ts";

/**
 * Where a recombinant goes when it is not a target itself: with its `first-parent`; to the deepest target that holds
 * `all-parents`; or `apart` from its parents' targets.
 */
export type RecombinantRule = "first-parent" | "all-parents" | "apart";

const RULES: readonly RecombinantRule[] = ["first-parent", "all-parents", "apart"];

export interface Link {
  readonly taxon: Taxon;
  /** Counts from 0, in the order in which links were made. */
  readonly id: number;
  /** The next taxon that may claim this one. */
  readonly above?: Link;
  readonly depth: number;
  /** Whether it is or descends from a recombinant. Always false when following first parents. */
  readonly isRecombinant: boolean;
}

/**
 * Reduces an ancestry to one line of descent per taxon, by a rule for recombinants. Under `all-parents` a recombinant
 * hangs from the deepest taxon that is on the line of each parent.
 */
export function linesOfDescent(ancestry: Ancestry, rule: RecombinantRule = "first-parent"): (taxon: Taxon) => Link {
  checkChoice("the rule for recombinants", rule, RULES);
  if (rule !== "first-parent" && ancestry instanceof TaxonomyTree) {
    throw invalidOption(`a tree knows only first parents, and ${rule} needs all`, "Use taxonomyGraph instead.");
  }
  const links = new Map<Taxon, Link>();
  const parentsOf = (taxon: Taxon) => {
    const parents = ancestry.parents(taxon);
    return rule === "first-parent" && parents.length > 1 ? [parents[0]] : parents;
  };
  const isUnlinked = (taxon: Taxon) => !links.has(taxon);
  const add = (taxon: Taxon, parents: readonly Taxon[]): Link => {
    let above = links.get(parents[0]);
    if (parents.length > 1) {
      above = rule === "apart" ? undefined : parents.map((parent) => links.get(parent) as Link).reduce(meet);
    }
    const isRecombinant = parents.length > 1 || (above?.isRecombinant ?? false);
    const link = { taxon, id: links.size, above, depth: above ? above.depth + 1 : 0, isRecombinant };
    links.set(taxon, link);
    return link;
  };
  return (taxon) => {
    const known = links.get(taxon);
    if (known) return known;
    const parents = parentsOf(taxon);
    if (parents.some(isUnlinked)) {
      const missing = parentsFirst(
        parents.filter(isUnlinked),
        (each) => parentsOf(each).filter(isUnlinked),
        cycleError,
      );
      for (const each of missing) add(each, parentsOf(each));
    }
    return add(taxon, parents);
  };
}

function meet(first: Link, second: Link): Link {
  let [a, b] = [first, second];
  while (a !== b) {
    if (a.depth >= b.depth) a = a.above as Link;
    else b = b.above as Link;
  }
  return a;
}

/** A value that each link derives from that of the one above it, worked out once. The top of a line derives from `top`. */
export function inherited<Value extends string | number>(
  top: Value,
  derive: (link: Link, above: Value) => Value,
): (link: Link) => Value {
  const values: (Value | undefined)[] = [];
  const pending: Link[] = [];
  return (start) => {
    while (values.length <= start.id) values.push(undefined);
    let link: Link | undefined = start;
    for (; link && values[link.id] === undefined; link = link.above) pending.push(link);
    let value = link ? (values[link.id] as Value) : top;
    for (link = pending.pop(); link; link = pending.pop()) {
      value = derive(link, value);
      values[link.id] = value;
    }
    return value;
  };
}
