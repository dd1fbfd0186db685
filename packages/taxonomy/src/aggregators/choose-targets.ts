import { invalidOption, quote } from "@haplokit/core/internal";
import { addTo } from "@haplokit/core/internal/collections";
import { checkOptions } from "../option-keys.ts";
import { compareNames, type Taxon } from "../taxon.ts";
import type { Ancestry } from "../taxonomy.ts";
import { isCatchAll } from "./aggregator.ts";
import { type Link, linesOfDescent, type RecombinantRule } from "./descent.ts";

export interface ChooseTargetsOptions {
  /** The least count that a group may have. */
  minCount?: number;
  /** The least share of all counts that a group may have, from 0 to 1. */
  minShare?: number;
  /** Targets that stay whatever their count. */
  keep?: Iterable<Taxon>;
  /** The rule that the aggregator will be given. */
  recombinants?: RecombinantRule;
}

/**
 * As many targets as can each have a group of the least count and share, for `phylogeneticAggregator`. From the tips
 * up, a taxon becomes a target once it holds enough that no deeper target took. What is left over may be fewer.
 */
export function chooseTargets(
  taxonomy: Ancestry,
  counts: Iterable<readonly [Taxon, number]>,
  options: ChooseTargetsOptions,
): Taxon[] {
  const { minCount, minShare, keep = [], recombinants } = checkOptions("chooseTargets", options);
  checkThresholds({ minCount, minShare });
  const linkOf = linesOfDescent(taxonomy, recombinants);
  const unclaimed = new Map<Link, number>();
  let total = 0;
  for (const [taxon, count] of counts) {
    if (!(count >= 0 && count < Infinity)) throw invalidOption(`the count of ${quote(taxon)} is ${count}`);
    if (!isCatchAll(taxonomy, taxon)) addTo(unclaimed, linkOf(taxon), count);
    total += count;
  }
  // The loop takes in the entries that it adds, and so reaches every ancestor.
  for (const { above } of unclaimed.keys()) if (above) addTo(unclaimed, above, 0);

  const targets = new Set(Array.from(keep, (taxon) => linkOf(taxon).taxon));
  for (const link of [...unclaimed.keys()].sort((a, b) => b.depth - a.depth)) {
    const count = unclaimed.get(link) as number;
    // Pango's root has no name to give a group.
    const isEnough = count > 0 && count >= (minCount ?? 0) && count / total >= (minShare ?? 0) && link.taxon !== "/";
    if (isEnough) targets.add(link.taxon);
    else if (link.above && !targets.has(link.taxon)) addTo(unclaimed, link.above, count);
  }
  return [...targets].sort(compareNames);
}

export function checkThresholds({ minCount, minShare }: ChooseTargetsOptions): void {
  if (minCount === undefined && minShare === undefined) throw invalidOption("give a least count or a least share");
  if (minCount !== undefined && !(minCount > 0))
    throw invalidOption(`the least count must be above 0, not ${minCount}`);
  if (minShare !== undefined && !(minShare > 0 && minShare <= 1)) {
    throw invalidOption(`the least share must be above 0 and at most 1, not ${minShare}`, "For 5%, give 0.05.");
  }
}
