// The public API of @haplokit/trees. `pnpm api` writes this file.

// dist/index.js
import { T as TreeSequence } from "./fasta.js";
export { A as AlignmentOptions, D as DecoderOptions, E as EdgeCursor, a as EdgeDiff, b as EdgeDiffOptions, F as FastaOptions, H as HaplotypeOptions, M as MappedMutations, N as NewickFileOptions, c as NewickOptions, d as NexusOptions, e as NodeLabels, S as SampleSelection, f as SiteVariant, g as TraversalOrder, h as Tree, i as TreeOptions, j as TreeSequenceSummary, V as VariantDecoder, k as VariantOptions, l as VcfOptions } from "./fasta.js";
import { Input, TextOptions } from "@haplokit/io";
import "@haplokit/core";
import "@haplokit/tables";
interface BuildOptions {
    sequenceLength?: number;
    minBranchLength?: number;
    timeTolerance?: number;
    onWarning?: (message: string) => void;
}
interface ImportOptions extends BuildOptions {
    index?: number;
}
declare function fromNewick(text: string, options?: ImportOptions): TreeSequence;
declare function fromNexus(text: string, options?: ImportOptions): TreeSequence;
declare function importTrees(input: Input, options?: ImportOptions & TextOptions): Promise<TreeSequence>;
export { type ImportOptions, TreeSequence, fromNewick, fromNexus, importTrees };

// dist/node.js
import { DumpOptions, LoadOptions } from "@haplokit/tables";
import { T as TreeSequence } from "./fasta.js";
import "@haplokit/core";
import "@haplokit/io";
declare function load(path: string, options?: LoadOptions): Promise<TreeSequence>;
declare function dump(ts: TreeSequence, path: string, options?: DumpOptions): Promise<void>;
export { dump, load };

// dist/fasta.js
import { Interval, TaskOptions, Variant } from "@haplokit/core";
import { EdgeTable, EdgeIndexes, NodeId, SiteId, EdgeId, IndividualId, PopulationId, MetadataQuery, TableCollection, LoadOptions, DumpOptions, SimplifyOptions, EditOptions } from "@haplokit/tables";
import { Input, Sink } from "@haplokit/io";
interface EdgeSource {
    readonly tables: {
        readonly edges: EdgeTable;
    };
    readonly indexes: EdgeIndexes;
    readonly breakpoints: Float64Array;
}
declare class EdgeCursor {
    #private;
    index: number;
    step: 1 | -1;
    outOrder: Int32Array;
    outStart: number;
    outStop: number;
    inOrder: Int32Array;
    inStart: number;
    inStop: number;
    constructor({ tables: { edges }, indexes, breakpoints }: EdgeSource);
    next(): boolean;
    prev(): boolean;
}
interface EdgeDiff {
    interval: Interval;
    edgesOut: Int32Array;
    edgesIn: Int32Array;
}
interface EdgeDiffOptions {
    includeTerminal?: boolean;
    direction?: 1 | -1;
}
interface MappedMutations {
    ancestralState: string;
    mutations: {
        node: NodeId;
        derivedState: string;
        parent: number;
    }[];
}
type TraversalOrder = "preorder" | "postorder" | "inorder" | "levelorder" | "breadthfirst" | "timeasc" | "timedesc" | "minlex_postorder";
interface TreeOptions {
    trackedSamples?: ArrayLike<NodeId>;
    rootThreshold?: number;
}
declare class Tree {
    #private;
    readonly treeSequence: TreeSequence;
    readonly virtualRoot: NodeId;
    readonly parentArray: Int32Array;
    readonly leftChildArray: Int32Array;
    readonly rightChildArray: Int32Array;
    readonly leftSibArray: Int32Array;
    readonly rightSibArray: Int32Array;
    constructor(treeSequence: TreeSequence, { trackedSamples, rootThreshold }?: TreeOptions);
    next(): boolean;
    prev(): boolean;
    first(): void;
    last(): void;
    clear(): void;
    seek(position: number): void;
    seekIndex(index: number): void;
    copy(): Tree;
    get index(): number;
    get interval(): Interval;
    get span(): number;
    get numEdges(): number;
    get roots(): NodeId[];
    get numRoots(): number;
    get root(): NodeId;
    get totalBranchLength(): number;
    sites(): SiteId[];
    parent(node: NodeId): NodeId;
    edge(node: NodeId): EdgeId;
    children(node: NodeId): NodeId[];
    numChildren(node: NodeId): number;
    time(node: NodeId): number;
    branchLength(node: NodeId): number;
    depth(node: NodeId): number;
    ancestors(node: NodeId): NodeId[];
    isSample(node: NodeId): boolean;
    isLeaf(node: NodeId): boolean;
    isIsolated(node: NodeId): boolean;
    isDescendant(node: NodeId, ancestor: NodeId): boolean;
    numSamples(node?: NodeId): number;
    numTrackedSamples(node?: NodeId): number;
    nodes({ root, order }?: {
        root?: NodeId;
        order?: TraversalOrder;
    }): NodeId[];
    samples(root?: NodeId): NodeId[];
    leaves(root?: NodeId): NodeId[];
    mrca(node: NodeId, ...others: NodeId[]): NodeId;
    tmrca(node: NodeId, ...others: NodeId[]): number;
    sackinIndex(): number;
    collessIndex(): number;
    b1Index(): number;
    b2Index({ base }?: {
        base?: number | undefined;
    }): number;
    kcDistance(other: Tree, { lambda }?: {
        lambda?: number | undefined;
    }): number;
    rfDistance(other: Tree): number;
    mapMutations(genotypes: ArrayLike<number>, alleles: readonly (string | null)[], { ancestralState }?: {
        ancestralState?: string | number;
    }): MappedMutations;
    asNewick(options?: NewickOptions & {
        root?: NodeId;
    }): string;
}
type NodeLabels = ReadonlyMap<NodeId, string> | Readonly<Record<NodeId, string>> | ((node: NodeId) => string | undefined);
interface NewickOptions {
    precision?: number;
    nodeLabels?: NodeLabels;
    includeBranchLengths?: boolean;
}
interface NewickFileOptions extends NewickOptions, TaskOptions {
    index?: number;
    eachRoot?: boolean;
}
interface NexusOptions extends Omit<AlignmentOptions, "samples" | "left" | "right">, TaskOptions {
    precision?: number;
    includeTrees?: boolean;
    includeAlignments?: boolean;
    missingDataCharacter?: string;
    nodeLabels?: NodeLabels;
}
interface SiteVariant extends Variant {
    readonly site: SiteId;
}
interface DecoderOptions {
    samples?: ArrayLike<NodeId>;
    isolatedAsMissing?: boolean;
    alleles?: readonly string[];
}
declare class VariantDecoder {
    #private;
    readonly samples: Int32Array;
    constructor(ts: TreeSequence, { samples, isolatedAsMissing, alleles }?: DecoderOptions);
    decode(site: SiteId): SiteVariant;
}
interface VcfSampleOptions {
    ploidy?: number;
    individuals?: ArrayLike<IndividualId>;
    individualNames?: readonly string[] | ((individual: IndividualId) => string);
    includeNonSampleNodes?: boolean;
}
type Mask = ArrayLike<boolean | number>;
interface VcfOptions extends VcfSampleOptions, TaskOptions {
    contigId?: string;
    positionTransform?: "legacy" | ((position: number) => number);
    siteMask?: Mask;
    sampleMask?: Mask | ((variant: SiteVariant) => Mask);
    isolatedAsMissing?: boolean;
    allowPositionZero?: boolean;
}
interface VariantOptions extends DecoderOptions, Partial<Interval> {
    copy?: boolean;
}
interface HaplotypeOptions extends Omit<DecoderOptions, "alleles">, Partial<Interval> {
    missingDataCharacter?: string;
}
interface SampleSelection {
    population?: PopulationId | ArrayLike<PopulationId> | MetadataQuery;
    individual?: IndividualId | ArrayLike<IndividualId> | MetadataQuery;
    node?: MetadataQuery;
    where?: MetadataQuery;
    time?: number | readonly [
        min: number,
        max: number
    ];
}
interface TreeSequenceSummary {
    sequenceLength: number;
    timeUnits: string;
    numSamples: number;
    numTrees: number;
    numNodes: number;
    numEdges: number;
    numSites: number;
    numMutations: number;
    numIndividuals: number;
    numPopulations: number;
    numMigrations: number;
    numProvenances: number;
    discreteGenome: boolean;
    discreteTime: boolean;
}
declare class TreeSequence {
    #private;
    readonly tables: TableCollection;
    readonly indexes: EdgeIndexes;
    readonly breakpoints: Float64Array;
    readonly sequenceLength: number;
    readonly numSamples: number;
    readonly numTrees: number;
    readonly numNodes: number;
    readonly numEdges: number;
    readonly numSites: number;
    readonly numMutations: number;
    readonly numIndividuals: number;
    readonly numPopulations: number;
    constructor(source: TableCollection);
    static load(input: Input, options?: LoadOptions): Promise<TreeSequence>;
    static fromBytes(bytes: Uint8Array): TreeSequence;
    dump(sink: Sink, options?: DumpOptions): Promise<void>;
    dumpTables(): TableCollection;
    edit(change: (tables: TableCollection) => unknown): TreeSequence;
    simplify(samples?: ArrayLike<NodeId>, options?: SimplifyOptions & EditOptions): TreeSequence;
    summary(): TreeSequenceSummary;
    get discreteGenome(): boolean;
    get discreteTime(): boolean;
    get siteMutationOffsets(): Int32Array;
    samples(selection?: SampleSelection): Int32Array;
    trees(options?: TreeOptions & {
        reversed?: boolean;
    }): Generator<Tree, void>;
    first(options?: TreeOptions): Tree;
    last(options?: TreeOptions): Tree;
    at(position: number, options?: TreeOptions): Tree;
    atIndex(index: number, options?: TreeOptions): Tree;
    edgeDiffs(options?: EdgeDiffOptions): Generator<EdgeDiff, void>;
    kcDistance(other: TreeSequence, { lambda }?: {
        lambda?: number | undefined;
    }): number;
    variants(options?: VariantOptions): Generator<SiteVariant, void>;
    haplotypes(options?: HaplotypeOptions): Generator<string, void>;
    alignments(options?: AlignmentOptions): Generator<string, void>;
    writeNewick(sink: Sink, options?: NewickFileOptions): Promise<void>;
    writeNexus(sink: Sink, options?: NexusOptions): Promise<void>;
    writeVcf(sink: Sink, options?: VcfOptions): Promise<void>;
    writeFasta(sink: Sink, options?: FastaOptions): Promise<void>;
    asNexus(options?: NexusOptions): string;
    asVcf(options?: VcfOptions): string;
    asFasta(options?: FastaOptions): string;
}
interface AlignmentOptions extends HaplotypeOptions {
    referenceSequence?: string;
}
interface FastaOptions extends AlignmentOptions, TaskOptions {
    wrapWidth?: number;
    nodeLabels?: NodeLabels;
}
export { type AlignmentOptions as A, type DecoderOptions as D, EdgeCursor as E, type FastaOptions as F, type HaplotypeOptions as H, type MappedMutations as M, type NewickFileOptions as N, type SampleSelection as S, TreeSequence as T, VariantDecoder as V, type EdgeDiff as a, type EdgeDiffOptions as b, type NewickOptions as c, type NexusOptions as d, type NodeLabels as e, type SiteVariant as f, type TraversalOrder as g, Tree as h, type TreeOptions as i, type TreeSequenceSummary as j, type VariantOptions as k, type VcfOptions as l };
