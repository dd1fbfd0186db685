import { HaplokitError, isHaplokitError } from "@haplokit/core";
import { invalidOption } from "@haplokit/core/internal";
import { type Aggregator, serialAggregator } from "../aggregators/aggregator.ts";
import { asOfAggregator } from "../aggregators/as-of.ts";
import { checkThresholds, chooseTargets } from "../aggregators/choose-targets.ts";
import { type PhylogeneticOptions, phylogeneticAggregator } from "../aggregators/phylogenetic.ts";
import type { Hierarchy } from "../hierarchy.ts";
import { cladeOf, OTHER, type Taxon, taxonName } from "../taxon.ts";
import { type Ancestry, lineageCounter } from "../taxonomy.ts";

/** How the lineages of a table become groups. With none of these, each lineage is a group of its own. */
export interface Grouping extends PhylogeneticOptions {
  /** Names in any spelling. Each takes its descendants, whether or not the table has the lineage itself. */
  targets?: readonly string[];
  /** Chooses targets, besides `targets`, so that each has at least this many rows. */
  minCount?: number;
  /** The same, as a share of the rows that have a lineage, from 0 to 1. */
  minShare?: number;
  /** First gives each lineage the name it had when only these existed: see `readVersion`. */
  asOf?: Iterable<string>;
}

/** Every name of a hierarchy as a clade, so that a table can be grouped before its names are known. */
function ancestryOf(hierarchy: Hierarchy): Ancestry {
  const known = new Map<Taxon, Taxon[]>();
  const count = lineageCounter();
  const parents = (taxon: Taxon) => {
    if (!known.has(taxon)) {
      count(taxon);
      known.set(taxon, hierarchy.allParents(taxonName(taxon)).map(cladeOf));
    }
    return known.get(taxon) as Taxon[];
  };
  return {
    parents,
    has(taxon) {
      try {
        hierarchy.allParents(taxonName(taxon));
        return true;
      } catch (error) {
        if (isHaplokitError(error)) return false;
        throw error;
      }
    },
  };
}

/** An older version may spell a name in another way, or have one that has since left the hierarchy. */
function properNameIfAny(hierarchy: Hierarchy, name: string): string[] {
  try {
    return [hierarchy.coaxName(name, { lenient: true })];
  } catch (error) {
    if (isHaplokitError(error)) return [];
    throw error;
  }
}

/** Checks a grouping before any row is read, and then makes its aggregator. */
export class GroupPlan {
  /** Whether the targets depend on the table. */
  readonly needsCounts: boolean;
  readonly #ancestry: Ancestry;
  readonly #grouping: Grouping;
  readonly #targets?: Taxon[];
  readonly #rename: Aggregator;

  constructor(hierarchy: Hierarchy, grouping: Grouping) {
    this.needsCounts = grouping.minCount !== undefined || grouping.minShare !== undefined;
    if (this.needsCounts) checkThresholds(grouping);
    if (this.needsCounts && grouping.sortClades === false) {
      throw invalidOption("targets can be chosen by count or share only if the deepest target wins");
    }
    this.#ancestry = ancestryOf(hierarchy);
    this.#grouping = grouping;
    this.#targets = grouping.targets?.map((name) => cladeOf(hierarchy.coaxName(taxonName(name), { lenient: true })));
    const known = grouping.asOf && [...grouping.asOf].flatMap((name) => properNameIfAny(hierarchy, name));
    if (known?.length === 0) {
      throw new HaplokitError("HAPLOKIT_VERSION_MISMATCH", "the older version has none of these lineages", {
        hint: "Lineage notes go with an alias key, and Nextstrain's clades with a hierarchy.",
      });
    }
    this.#rename = known ? asOfAggregator(this.#ancestry, known, grouping) : (taxon) => taxon;
  }

  /** From a lineage's proper name to its group's name. `counts` are the table's, by proper name. */
  grouper(counts: Iterable<readonly [string, number]> = []): (name: string) => string {
    const renamed = Array.from(counts, ([name, count]) => [this.#rename(cladeOf(name)), count] as const);
    const targets = this.needsCounts
      ? chooseTargets(this.#ancestry, renamed, { ...this.#grouping, keep: this.#targets })
      : this.#targets;
    const aggregator = targets
      ? serialAggregator([this.#rename, phylogeneticAggregator(this.#ancestry, targets, this.#grouping)])
      : this.#rename;
    return (name) => taxonName(aggregator(cladeOf(name))) || taxonName(OTHER);
  }
}
