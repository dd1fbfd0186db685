/**
 * Taxonomy trees of lineages, and their aggregation into groups: of lists of taxa, and of whole tables.
 *
 * ```ts
 * import { Nomenclature } from "@haplokit/nomenclature";
 * import { aggregate, phylogeneticAggregator, taxonomyTree } from "@haplokit/taxonomy";
 *
 * const seen = ["A.4", "C.1", "A.7"];
 * const tree = taxonomyTree(new Nomenclature({ A: "", C: "A.4.2.9" }), seen);
 * console.log(aggregate(seen, phylogeneticAggregator(tree, ["A.4/"]))); // A.4 and C.1 to A.4/, A.7 to other/
 * ```
 *
 * @module
 */
export {
  type Aggregator,
  aggregate,
  arbitraryAggregator,
  homogenousAggregator,
  selfAggregator,
  serialAggregator,
} from "./aggregators/aggregator.ts";
export { asOfAggregator } from "./aggregators/as-of.ts";
export { type ChooseTargetsOptions, chooseTargets } from "./aggregators/choose-targets.ts";
export type { RecombinantRule } from "./aggregators/descent.ts";
export { type PhylogeneticOptions, phylogeneticAggregator } from "./aggregators/phylogenetic.ts";
export { formatNewick, formatOutline } from "./format-tree.ts";
export { type GroupLineagesOptions, groupLineages } from "./group-lineages.ts";
export { type CladeEdge, CladeHierarchy, type Hierarchy, readHierarchy } from "./hierarchy.ts";
export { type AggregateTableOptions, aggregateTable } from "./tables/aggregate-table.ts";
export { type CountOptions, countLineages, type GroupCount } from "./tables/count-lineages.ts";
export type { Grouping } from "./tables/grouping.ts";
export type { LineageTableOptions } from "./tables/lineage-table.ts";
export type { Period } from "./tables/periods.ts";
export { tallyLineages } from "./tables/tally.ts";
export { cladeOf, isTip, isUnassigned, OTHER, RECOMBINANT, type Taxon, taxonName } from "./taxon.ts";
export {
  formatTaxa,
  type ListedName,
  type ReadTaxaOptions,
  readNames,
  readTaxa,
  readVersion,
  writeTaxa,
} from "./taxon-lists.ts";
export { type Ancestry, type Taxonomy, type TaxonomyOptions, taxonomyGraph } from "./taxonomy.ts";
export { type TaxonomyTree, taxonomyTree } from "./taxonomy-tree.ts";
