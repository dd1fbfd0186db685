// The public API of @haplokit/taxonomy. `pnpm api` writes this file.

// dist/index.js
import { Input, TableOptions, TextOptions, Delimiter, Sink, DateOrder } from "@haplokit/io";
type Taxon = string;
declare const cladeOf: (name: string) => Taxon;
declare const isTip: (taxon: Taxon) => boolean;
declare const taxonName: (taxon: Taxon) => string;
declare const OTHER: Taxon;
declare const RECOMBINANT: Taxon;
type Aggregator = (taxon: Taxon) => Taxon;
declare function aggregate(taxa: Iterable<Taxon>, aggregator: Aggregator): Map<Taxon, Taxon>;
declare function arbitraryAggregator(map: ReadonlyMap<Taxon, Taxon> | Readonly<Record<Taxon, Taxon>>): Aggregator;
declare function homogenousAggregator(group: Taxon): Aggregator;
declare function selfAggregator(): Aggregator;
declare function serialAggregator(steps: readonly Aggregator[]): Aggregator;
interface Hierarchy {
    readonly root: string;
    coaxName(name: string, options?: {
        lenient?: boolean;
    }): string;
    allParents(name: string): readonly string[];
}
interface CladeEdge {
    clade: string;
    parent: string;
    line?: number;
}
declare class CladeHierarchy implements Hierarchy {
    #private;
    readonly root: string;
    constructor(edges: Iterable<CladeEdge>, { name: file }?: {
        name?: string;
    });
    coaxName(name: string, { lenient }?: {
        lenient?: boolean;
    }): string;
    allParents(name: string): string[];
}
declare function readHierarchy(input: Input, options?: Omit<TableOptions, "header">): Promise<CladeHierarchy>;
interface Ancestry {
    has(taxon: Taxon): boolean;
    parents(taxon: Taxon): readonly Taxon[];
}
interface TaxonomyOptions {
    insertTips?: boolean;
    lenient?: boolean;
}
declare class Taxonomy implements Ancestry {
    #private;
    readonly root: Taxon;
    taxa(): Taxon[];
    has(taxon: Taxon): boolean;
    parents(taxon: Taxon): readonly Taxon[];
    children(taxon: Taxon): Taxon[];
    ancestors(taxon: Taxon): Taxon[];
    descendants(taxon: Taxon, { tipOnly }?: {
        tipOnly?: boolean;
    }): Taxon[];
    contains(outer: Taxon, inner: Taxon): boolean;
    sortTaxa(taxa: Iterable<Taxon>): Taxon[];
    equals(other: Taxonomy): boolean;
}
declare function taxonomyGraph(hierarchy: Hierarchy, names: Iterable<string>, options?: TaxonomyOptions): Taxonomy;
declare function asOfAggregator(taxonomy: Ancestry, known: Iterable<string>): Aggregator;
type RecombinantRule = "first-parent" | "all-parents" | "apart";
interface ChooseTargetsOptions {
    minCount?: number;
    minShare?: number;
    keep?: Iterable<Taxon>;
    recombinants?: RecombinantRule;
}
declare function chooseTargets(taxonomy: Ancestry, counts: Iterable<readonly [
    Taxon,
    number
]>, { minCount, minShare, keep, recombinants }: ChooseTargetsOptions): Taxon[];
interface PhylogeneticOptions {
    sortClades?: boolean;
    offTarget?: "other" | "self";
    recombinants?: RecombinantRule;
}
declare function phylogeneticAggregator(taxonomy: Ancestry, targets: Iterable<Taxon>, { sortClades, offTarget, recombinants }?: PhylogeneticOptions): Aggregator;
declare class TaxonomyTree extends Taxonomy {
    parent(taxon: Taxon): Taxon | undefined;
    mrca(taxa: Iterable<Taxon>): Taxon;
    pruneSubtree(taxon: Taxon): TaxonomyTree;
}
declare function taxonomyTree(hierarchy: Hierarchy, names: Iterable<string>, options?: TaxonomyOptions): TaxonomyTree;
declare function formatNewick(tree: TaxonomyTree): string;
declare function formatOutline(tree: TaxonomyTree): Generator<string>;
interface Grouping extends PhylogeneticOptions {
    targets?: readonly string[];
    minCount?: number;
    minShare?: number;
    asOf?: Iterable<string>;
}
interface LineageTableOptions extends TextOptions {
    column?: string;
    delimiter?: Exclude<Delimiter, "whitespace">;
    allowUnknown?: boolean;
}
declare const isUnassigned: (cell: string) => boolean;
interface AggregateTableOptions extends LineageTableOptions, Grouping {
    groupColumn?: string;
    checkFirst?: boolean;
}
declare function aggregateTable(input: Input, sink: Sink, hierarchy: Hierarchy, options?: AggregateTableOptions): Promise<Map<string, number>>;
type Period = "week" | "month";
interface CountOptions extends LineageTableOptions, Grouping {
    by?: Period;
    dateColumn?: string;
    dateOrder?: DateOrder;
    dropUnassigned?: boolean;
}
interface GroupCount {
    period?: string;
    group: string;
    count: number;
    total: number;
    share: number;
}
declare function countLineages(input: Input, hierarchy: Hierarchy, options?: CountOptions): Promise<GroupCount[]>;
declare function tallyLineages(input: Input, hierarchy: Hierarchy, options?: LineageTableOptions): Promise<Map<string, number>>;
interface ReadTaxaOptions extends TextOptions {
    column?: string;
    isTip?: boolean;
    hierarchy?: Hierarchy;
    taxonomy?: Ancestry;
}
declare function readTaxa(input: Input, options?: ReadTaxaOptions): Promise<Taxon[]>;
declare function formatTaxa(taxa: Iterable<Taxon>, { separator, plain }?: {
    separator?: string;
    plain?: boolean;
}): string;
declare function readVersion(input: Input, options?: TextOptions): Promise<Set<string>>;
export { type AggregateTableOptions, type Aggregator, type Ancestry, type ChooseTargetsOptions, type CladeEdge, CladeHierarchy, type CountOptions, type GroupCount, type Grouping, type Hierarchy, type LineageTableOptions, OTHER, type Period, type PhylogeneticOptions, RECOMBINANT, type ReadTaxaOptions, type RecombinantRule, type Taxon, Taxonomy, type TaxonomyOptions, TaxonomyTree, aggregate, aggregateTable, arbitraryAggregator, asOfAggregator, chooseTargets, cladeOf, countLineages, formatNewick, formatOutline, formatTaxa, homogenousAggregator, isTip, isUnassigned, phylogeneticAggregator, readHierarchy, readTaxa, readVersion, selfAggregator, serialAggregator, tallyLineages, taxonName, taxonomyGraph, taxonomyTree };
