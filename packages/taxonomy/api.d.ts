// The public API of @haplokit/taxonomy. `pnpm api` writes this file.

// @haplokit/taxonomy
export { type Aggregator, aggregate, arbitraryAggregator, homogenousAggregator, selfAggregator, serialAggregator, };
export { asOfAggregator };
export { type ChooseTargetsOptions, chooseTargets };
export type { RecombinantRule };
export { type PhylogeneticOptions, phylogeneticAggregator };
export { formatNewick, formatOutline };
export { type GroupLineagesOptions, groupLineages };
export { type CladeEdge, CladeHierarchy, type Hierarchy, readHierarchy };
export { type AggregateTableOptions, aggregateTable };
export { type CountOptions, countLineages, type GroupCount };
export type { Grouping };
export type { LineageTableOptions };
export type { Period };
export { tallyLineages };
export { cladeOf, isTip, isUnassigned, OTHER, RECOMBINANT, type Taxon, taxonName };
export { formatTaxa, type ListedName, type ReadTaxaOptions, readNames, readTaxa, readVersion, writeTaxa, };
export { type Ancestry, type Taxonomy, type TaxonomyOptions, taxonomyGraph };
export { type TaxonomyTree, taxonomyTree };

class CladeHierarchy implements Hierarchy {
    #private;
    readonly root: string;
    constructor(edges: Iterable<CladeEdge>, options?: {
        name?: string;
    });
    coaxName(name: string, options?: {
        lenient?: boolean;
    }): string;
    allParents(name: string): string[];
}

class Taxonomy implements Ancestry {
    #private;
    readonly root: Taxon;
    taxa(): Taxon[];
    has(taxon: Taxon): boolean;
    parents(taxon: Taxon): readonly Taxon[];
    children(taxon: Taxon): Taxon[];
    ancestors(taxon: Taxon): Taxon[];
    descendants(taxon: Taxon, options?: {
        tipOnly?: boolean;
    }): Taxon[];
    contains(outer: Taxon, inner: Taxon): boolean;
    sortTaxa(taxa: Iterable<Taxon>): Taxon[];
    equals(other: Taxonomy): boolean;
}

class TaxonomyTree extends Taxonomy {
    parent(taxon: Taxon): Taxon | undefined;
    mrca(taxa: Iterable<Taxon>): Taxon;
    pruneSubtree(taxon: Taxon): TaxonomyTree;
}

const OTHER: Taxon;

const RECOMBINANT: Taxon;

const cladeOf: (name: string) => Taxon;

const isTip: (taxon: Taxon) => boolean;

const isUnassigned: (cell: string) => boolean;

const taxonName: (taxon: Taxon) => string;

function aggregate(taxa: Iterable<Taxon>, aggregator: Aggregator): Map<Taxon, Taxon>;

function aggregateTable(input: Input, sink: Sink, hierarchy: Hierarchy, options?: AggregateTableOptions): Promise<Map<string, number>>;

function arbitraryAggregator(map: ReadonlyMap<Taxon, Taxon> | Readonly<Record<Taxon, Taxon>>): Aggregator;

function asOfAggregator(taxonomy: Ancestry, known: Iterable<string>, options?: {
    recombinants?: RecombinantRule;
}): Aggregator;

function chooseTargets(taxonomy: Ancestry, counts: Iterable<readonly [
    Taxon,
    number
]>, options: ChooseTargetsOptions): Taxon[];

function countLineages(input: Input, hierarchy: Hierarchy, options?: CountOptions): Promise<GroupCount[]>;

function formatNewick(tree: TaxonomyTree): string;

function formatOutline(tree: TaxonomyTree): Generator<string>;

function formatTaxa(taxa: Iterable<Taxon>, options?: {
    separator?: string;
    plain?: boolean;
}): string;

function groupLineages(column: Iterable<string>, hierarchy: Hierarchy, options?: GroupLineagesOptions): Map<string, string>;

function homogenousAggregator(group: Taxon): Aggregator;

function phylogeneticAggregator(taxonomy: Ancestry, targets: Iterable<Taxon>, options?: PhylogeneticOptions): Aggregator;

function readHierarchy(input: Input, options?: TableReadOptions): Promise<CladeHierarchy>;

function readNames(input: Input, options: TableReadOptions & {
    hierarchy: Hierarchy;
}): Promise<ListedName[]>;

function readTaxa(input: Input, options?: ReadTaxaOptions): Promise<Taxon[]>;

function readVersion(input: Input, options?: TableReadOptions): Promise<Set<string>>;

function selfAggregator(): Aggregator;

function serialAggregator(steps: readonly Aggregator[]): Aggregator;

function tallyLineages(input: Input, hierarchy: Hierarchy, options?: LineageTableOptions): Promise<Map<string, number>>;

function taxonomyGraph(hierarchy: Hierarchy, names: Iterable<string>, options?: TaxonomyOptions): Taxonomy;

function taxonomyTree(hierarchy: Hierarchy, names: Iterable<string>, options?: TaxonomyOptions): TaxonomyTree;

function writeTaxa(taxa: Iterable<Taxon>, sink: Sink, options?: {
    plain?: boolean;
}): Promise<void>;

interface AggregateTableOptions extends LineageTableOptions, Grouping {
    groupColumn?: string;
    checkFirst?: boolean;
}

interface Ancestry {
    has(taxon: Taxon): boolean;
    parents(taxon: Taxon): readonly Taxon[];
}

interface CallOptions {
    allowUnknown?: boolean;
    onWarning?: TaskOptions["onWarning"];
}

interface ChooseTargetsOptions {
    minCount?: number;
    minShare?: number;
    keep?: Iterable<Taxon>;
    recombinants?: RecombinantRule;
}

interface CladeEdge {
    clade: string;
    parent: string;
    line?: number;
}

interface CountOptions extends LineageTableOptions, Grouping {
    by?: Period;
    dateColumn?: string;
    dateOrder?: DateOrder;
    countColumn?: string;
    dropUnassigned?: boolean;
}

interface GroupCount {
    period?: string;
    group: string;
    count: number;
    total: number;
    share: number;
}

interface GroupLineagesOptions extends Grouping, CallOptions {
}

interface Grouping extends PhylogeneticOptions {
    targets?: readonly string[];
    minCount?: number;
    minShare?: number;
    asOf?: Iterable<string>;
}

interface Hierarchy {
    readonly root: string;
    coaxName(name: string, options?: {
        lenient?: boolean;
    }): string;
    allParents(name: string): readonly string[];
}

interface LineageTableOptions extends TableReadOptions, CallOptions {
    column?: string;
}

interface ListedName {
    text: string;
    name?: string;
}

interface PhylogeneticOptions {
    sortClades?: boolean;
    offTarget?: "other" | "self";
    recombinants?: RecombinantRule;
}

interface ReadTaxaOptions extends TableReadOptions {
    column?: string;
    isTip?: boolean;
    hierarchy?: Hierarchy;
    taxonomy?: Ancestry;
}

interface TaxonomyOptions {
    insertTips?: boolean;
    lenient?: boolean;
}

type Aggregator = (taxon: Taxon) => Taxon;

type Period = "week" | "month";

type RecombinantRule = "first-parent" | "all-parents" | "apart";

type Taxon = string;
