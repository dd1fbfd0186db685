import { HaplokitError } from "@haplokit/core";
import { quote } from "@haplokit/core/internal";
import { OTHER, RECOMBINANT, type Taxon } from "../taxon.ts";
import type { Ancestry } from "../taxonomy.ts";

/** Gives the group that a taxon belongs to. */
export type Aggregator = (taxon: Taxon) => Taxon;

/** Whether an earlier aggregator made this group for what it could not place. Later ones leave it alone. */
export const isCatchAll = (taxonomy: Ancestry, taxon: Taxon): boolean =>
  (taxon === OTHER || taxon === RECOMBINANT) && !taxonomy.has(taxon);

/** The group of each of `taxa`. */
export function aggregate(taxa: Iterable<Taxon>, aggregator: Aggregator): Map<Taxon, Taxon> {
  const groups = new Map<Taxon, Taxon>();
  for (const taxon of taxa) groups.set(taxon, aggregator(taxon));
  return groups;
}

/** Sends each taxon to its entry in `map`, and refuses one that has none. */
export function arbitraryAggregator(map: ReadonlyMap<Taxon, Taxon> | Readonly<Record<Taxon, Taxon>>): Aggregator {
  const groups = new Map<Taxon, Taxon>(map instanceof Map ? map : Object.entries(map));
  return (taxon) => {
    const group = groups.get(taxon);
    if (group !== undefined) return group;
    throw new HaplokitError("HAPLOKIT_UNMAPPED_TAXON", `the map has no entry for ${quote(taxon)}`);
  };
}

/** Sends every taxon to `group`. */
export function homogenousAggregator(group: Taxon): Aggregator {
  return () => group;
}

/** Leaves every taxon as it is. */
export function selfAggregator(): Aggregator {
  return (taxon) => taxon;
}

/** Hands each step the result of the one before. */
export function serialAggregator(steps: readonly Aggregator[]): Aggregator {
  return (taxon) => steps.reduce((group, step) => step(group), taxon);
}
