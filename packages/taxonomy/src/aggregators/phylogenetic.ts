import { checkChoice } from "@haplokit/core/internal";
import { checkOptions } from "../option-keys.ts";
import { OTHER, RECOMBINANT, type Taxon } from "../taxon.ts";
import type { Ancestry } from "../taxonomy.ts";
import { type Aggregator, isCatchAll } from "./aggregator.ts";
import { inherited, linesOfDescent, type RecombinantRule } from "./descent.ts";

export interface PhylogeneticOptions {
  /** By default the deepest target that contains a taxon takes it. With `false`, the first listed does. */
  sortClades?: boolean;
  /** Whether a taxon that no target contains goes to `other/` (the default) or stays itself. */
  offTarget?: "other" | "self";
  /** `first-parent` by default. Under the other rules, recombinants go to `recombinant/` in place of `other/`. */
  recombinants?: RecombinantRule;
}

/** Sends each taxon to a target that contains it. A tip as a target contains only itself. */
export function phylogeneticAggregator(
  taxonomy: Ancestry,
  targets: Iterable<Taxon>,
  options: PhylogeneticOptions = {},
): Aggregator {
  const { sortClades = true, offTarget = "other", recombinants } = checkOptions("phylogeneticAggregator", options);
  checkChoice("offTarget", offTarget, ["other", "self"]);
  const linkOf = linesOfDescent(taxonomy, recombinants);
  const listed = [...new Set(targets)];
  const positions = new Map(listed.map((target, position) => [linkOf(target), position]));
  const noTarget = listed.length;
  const winnerOf = inherited(noTarget, (link, above) => {
    const own = positions.get(link) ?? above;
    return sortClades ? own : Math.min(own, above);
  });
  return (taxon) => {
    if (isCatchAll(taxonomy, taxon)) return taxon;
    const link = linkOf(taxon);
    const winner = winnerOf(link);
    if (winner !== noTarget) return listed[winner];
    if (offTarget === "self") return taxon;
    return link.isRecombinant ? RECOMBINANT : OTHER;
  };
}
