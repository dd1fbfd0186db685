import { cladeOf, OTHER, RECOMBINANT, type Taxon, taxonName } from "../taxon.ts";
import type { Ancestry } from "../taxonomy.ts";
import type { Aggregator } from "./aggregator.ts";
import { inherited, linesOfDescent } from "./descent.ts";

/**
 * Sends each taxon to what it would have been called when only `known` names existed (see `readVersion`): its nearest
 * ancestor among them, itself included, or else the root. That is the clade where the taxonomy has both clade and tip.
 */
export function asOfAggregator(taxonomy: Ancestry, known: Iterable<string>): Aggregator {
  const names = new Set(known);
  const linkOf = linesOfDescent(taxonomy);
  const nearestOf = inherited<Taxon>("", ({ taxon }, above) => {
    const name = taxonName(taxon);
    if (!names.has(name)) return above || taxon;
    return taxonomy.has(cladeOf(name)) ? cladeOf(name) : taxon;
  });
  return (taxon) => {
    if ((taxon === OTHER || taxon === RECOMBINANT) && !taxonomy.has(taxon)) return taxon;
    return nearestOf(linkOf(taxon));
  };
}
