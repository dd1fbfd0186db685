import { HaplokitError } from "@haplokit/core";
import { invalidOption } from "@haplokit/core/internal";
import type { Hierarchy } from "./hierarchy.ts";
import { checkOptions } from "./option-keys.ts";
import { type Taxon, taxonName } from "./taxon.ts";
import { parentMap, Taxonomy, type TaxonomyOptions } from "./taxonomy.ts";

/** A taxonomy in which each taxon but the root has one parent. */
export class TaxonomyTree extends Taxonomy {
  /** Undefined for the root. */
  parent(taxon: Taxon): Taxon | undefined {
    return this.parents(taxon)[0];
  }

  /** The deepest taxon that contains all of `taxa`. It may be one of them. */
  mrca(taxa: Iterable<Taxon>): Taxon {
    const [first, ...rest] = taxa;
    if (first === undefined) throw invalidOption("a common ancestor needs at least one taxon");
    const line = [first, ...this.ancestors(first)];
    const heights = new Map(line.map((taxon, height) => [taxon, height]));
    let highest = 0;
    for (let taxon of rest) {
      while (!heights.has(taxon)) taxon = this.parents(taxon)[0];
      highest = Math.max(highest, heights.get(taxon) as number);
    }
    return line[highest];
  }

  /** A new tree without `taxon` and what is below it. A clade that is left with no children becomes a tip. */
  pruneSubtree(taxon: Taxon): TaxonomyTree {
    const parent = this.parent(taxon);
    if (parent === undefined) throw new HaplokitError("HAPLOKIT_PRUNE_ROOT", "the root cannot be pruned");
    const pruned = new Set([taxon, ...this.descendants(taxon)]);
    const emptied = parent !== this.root && this.children(parent).length === 1 ? parent : undefined;
    const kept = this.taxa().filter((each) => !pruned.has(each));
    return new TaxonomyTree(
      new Map(kept.map((each) => [each === emptied ? taxonName(each) : each, this.parents(each)])),
    );
  }
}

/** The tree of `names` and their ancestors, under their proper names. A recombinant hangs below its first parent. */
export function taxonomyTree(
  hierarchy: Hierarchy,
  names: Iterable<string>,
  options: TaxonomyOptions = {},
): TaxonomyTree {
  checkOptions("taxonomyTree", options);
  return new TaxonomyTree(parentMap(hierarchy, names, options, 1));
}
