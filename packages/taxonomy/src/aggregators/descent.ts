import { invalidOption, parentsFirst, quote } from "@haplokit/core";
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
  if (!RULES.includes(rule))
    throw invalidOption(`unknown rule for recombinants ${quote(rule)}`, `Use ${RULES.join(", ")}.`);
  if (rule !== "first-parent" && ancestry instanceof TaxonomyTree) {
    throw invalidOption(`a tree knows only first parents, and ${rule} needs all`, "Use taxonomyGraph instead.");
  }
  const links = new Map<Taxon, Link>();
  const parentsOf = (taxon: Taxon) => ancestry.parents(taxon).slice(0, rule === "first-parent" ? 1 : undefined);
  const unlinkedParents = (taxon: Taxon) => parentsOf(taxon).filter((parent) => !links.has(parent));
  const link = (taxon: Taxon) => {
    const parents = parentsOf(taxon).map((parent) => links.get(parent) as Link);
    const above = parents.length < 2 ? parents[0] : rule === "apart" ? undefined : parents.reduce(meet);
    const isRecombinant = parents.length > 1 || (above?.isRecombinant ?? false);
    links.set(taxon, { taxon, above, depth: above ? above.depth + 1 : 0, isRecombinant });
  };
  return (taxon) => {
    if (!links.has(taxon)) for (const each of parentsFirst([taxon], unlinkedParents, cycleError)) link(each);
    return links.get(taxon) as Link;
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

/** A value that each link takes from the one above it, worked out once. The top of a line is handed undefined. */
export function inherited<Value>(
  derive: (link: Link, above: Value | undefined) => Value | undefined,
): (link: Link) => Value | undefined {
  const values = new Map<Link, Value | undefined>();
  return (start) => {
    const unknown: Link[] = [];
    let link: Link | undefined = start;
    for (; link && !values.has(link); link = link.above) unknown.push(link);
    let value = link && values.get(link);
    for (const each of unknown.reverse()) {
      value = derive(each, value);
      values.set(each, value);
    }
    return value;
  };
}
