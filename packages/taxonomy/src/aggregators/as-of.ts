import { checkOptions } from "../option-keys.ts";
import { cladeOf, RECOMBINANT, type Taxon, taxonName } from "../taxon.ts";
import type { Ancestry } from "../taxonomy.ts";
import { type Aggregator, isCatchAll } from "./aggregator.ts";
import { inherited, linesOfDescent, type RecombinantRule } from "./descent.ts";

/**
 * Sends each taxon to what it would have been called when only `known` names existed (see `readVersion`): its nearest
 * ancestor among them, itself included, or else the root. That is the clade where the taxonomy has both clade and tip.
 * A newer recombinant follows the rule `recombinants`: kept `apart`, it goes to `recombinant/`.
 */
export function asOfAggregator(
  taxonomy: Ancestry,
  known: Iterable<string>,
  options: { recombinants?: RecombinantRule } = {},
): Aggregator {
  const { recombinants } = checkOptions("asOfAggregator", options);
  const names = new Set(known);
  const linkOf = linesOfDescent(taxonomy, recombinants);
  const nearestOf = inherited<Taxon>("", ({ taxon, isRecombinant }, above) => {
    const name = taxonName(taxon);
    if (!names.has(name)) return above || (isRecombinant ? RECOMBINANT : taxon);
    return taxonomy.has(cladeOf(name)) ? cladeOf(name) : taxon;
  });
  return (taxon) => {
    if (isCatchAll(taxonomy, taxon)) return taxon;
    return nearestOf(linkOf(taxon));
  };
}
