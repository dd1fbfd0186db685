// The public API of @haplokit/trees. `pnpm api` writes this file.

// @haplokit/trees
export type { SampleSet, SampleSets };
export type { Windows };
export { EdgeCursor, type EdgeDiff, type EdgeDiffOptions };
export type { FastaOptions };
export { labelsFromMetadata, type NodeLabels };
export type { NewickFileOptions, NewickOptions };
export type { NexusOptions };
export type { VcfOptions };
export { readTreeSequence, writeFasta, writeNewick, writeNexus, writeTreeSequence, writeVcf };
export type { AlignmentOptions };
export { type DecoderOptions, type SiteVariant, VariantDecoder };
export type { HaplotypeOptions };
export type { VariantOptions };
export { fromNewick, fromNexus, type ImportOptions, readNewick, readNewick as readNexus, readNewick as importTrees, };
export type { SampleSelection };
export type { TreeSequenceSummary };
export type { MappedMutations };
export type { TraversalOrder };
export type { TreeOptions };
export { Tree, TreeSequence };

// @haplokit/trees/node
export { readTreeSequenceFile, readTreeSequenceFile as load, writeTreeSequenceFile, writeTreeSequenceFile as dump, };

abstract class TreeBase<Sequence extends TreeSequenceBase = TreeSequenceBase> {
    #private;
    readonly treeSequence: Sequence;
    readonly virtualRoot: NodeId;
    readonly parentArray: Int32Array;
    readonly leftChildArray: Int32Array;
    readonly rightChildArray: Int32Array;
    readonly leftSibArray: Int32Array;
    readonly rightSibArray: Int32Array;
    constructor(treeSequence: Sequence, options?: TreeOptions);
    next(): boolean;
    prev(): boolean;
    first(): void;
    last(): void;
    clear(): void;
    seek(position: number): void;
    seekIndex(index: number): void;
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
    nodes(options?: {
        root?: NodeId;
        order?: TraversalOrder;
    }): NodeId[];
    samples(root?: NodeId): NodeId[];
    leaves(root?: NodeId): NodeId[];
    mrca(node: NodeId, ...others: NodeId[]): NodeId;
    tmrca(node: NodeId, ...others: NodeId[]): number;
}

abstract class TreeSequenceBase {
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
    protected constructor(tables: TableCollection);
    get discreteGenome(): boolean;
    get discreteTime(): boolean;
    get siteMutationOffsets(): Int32Array;
    samples(selection?: SampleSelection): Int32Array;
}

class EdgeCursor {
    #private;
    index: number;
    step: 1 | -1;
    outOrder: Int32Array;
    outStart: number;
    outStop: number;
    inOrder: Int32Array;
    inStart: number;
    inStop: number;
    constructor(ts: TreeSequenceBase);
    next(): boolean;
    prev(): boolean;
}

class Tree extends TreeBase<TreeSequence> {
    copy(): Tree;
    sackinIndex(): number;
    collessIndex(): number;
    b1Index(): number;
    b2Index(options?: {
        base?: number;
    }): number;
    kcDistance(other: Tree, options?: {
        lambda?: number;
    }): number;
    rfDistance(other: Tree): number;
    mapMutations(genotypes: ArrayLike<number>, alleles: readonly (string | null)[], options?: {
        ancestralState?: string | number;
    }): MappedMutations;
    asNewick(options?: NewickOptions & {
        root?: NodeId;
    }): string;
}

class TreeSequence extends TreeSequenceBase {
    constructor(source: TableCollection);
    static load(input: Input, options?: LoadOptions): Promise<TreeSequence>;
    static fromBytes(bytes: Uint8Array): TreeSequence;
    dump(sink: Sink, options?: DumpOptions): Promise<void>;
    dumpTables(): TableCollection;
    edit(change: (tables: TableCollection) => unknown): TreeSequence;
    simplify(samples?: ArrayLike<NodeId>, options?: SimplifyOptions & EditOptions): TreeSequence;
    summary(): TreeSequenceSummary;
    samplesWhere(conditions: string | readonly string[], options?: TaskOptions): Promise<Int32Array>;
    trees(options?: TreeOptions & {
        reversed?: boolean;
    }): Generator<Tree, void>;
    first(options?: TreeOptions): Tree;
    last(options?: TreeOptions): Tree;
    at(position: number, options?: TreeOptions): Tree;
    atIndex(index: number, options?: TreeOptions): Tree;
    edgeDiffs(options?: EdgeDiffOptions): Generator<EdgeDiff, void>;
    kcDistance(other: TreeSequence, options?: {
        lambda?: number;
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

class VariantDecoder {
    #private;
    readonly samples: Int32Array;
    constructor(ts: TreeSequenceBase, options?: DecoderOptions);
    decode(site: SiteId): SiteVariant;
}

function fromNewick(text: string, options?: ImportOptions): TreeSequence;

function fromNexus(text: string, options?: ImportOptions): TreeSequence;

function labelsFromMetadata(ts: {
    readonly tables: TableCollection;
}, key: string): Map<NodeId, string> | undefined;

function readNewick(input: Input, options?: ImportOptions & TextOptions): Promise<TreeSequence>;

function readTreeSequence(input: Input, options?: LoadOptions): Promise<TreeSequence>;

function readTreeSequenceFile(path: string, options?: LoadOptions): Promise<TreeSequence>;

function writeFasta(ts: TreeSequence, sink: Sink, options?: FastaOptions): Promise<void>;

function writeNewick(ts: TreeSequence, sink: Sink, options?: NewickFileOptions): Promise<void>;

function writeNexus(ts: TreeSequence, sink: Sink, options?: NexusOptions): Promise<void>;

function writeTreeSequence(ts: TreeSequence, sink: Sink, options?: DumpOptions): Promise<void>;

function writeTreeSequenceFile(ts: TreeSequence, path: string, options?: DumpOptions): Promise<void>;

function writeVcf(ts: TreeSequence, sink: Sink, options?: VcfOptions): Promise<void>;

interface AlignmentOptions extends HaplotypeOptions {
    referenceSequence?: string | Uint8Array;
}

interface BuildOptions {
    sequenceLength?: number;
    minBranchLength?: number;
    timeTolerance?: number;
    onWarning?: (message: string) => void;
}

interface DecoderOptions {
    samples?: ArrayLike<NodeId>;
    isolatedAsMissing?: boolean;
    alleles?: readonly string[];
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

interface FastaOptions extends AlignmentOptions, TaskOptions {
    wrapWidth?: number;
    nodeLabels?: NodeLabels;
}

interface HaplotypeOptions extends Omit<DecoderOptions, "alleles">, Partial<Interval> {
    missingDataCharacter?: string;
}

interface ImportOptions extends BuildOptions {
    index?: number;
}

interface MappedMutations {
    ancestralState: string;
    mutations: {
        node: NodeId;
        derivedState: string;
        parent: number;
    }[];
}

interface NewickFileOptions extends NewickOptions, TaskOptions {
    index?: number;
    eachRoot?: boolean;
}

interface NewickOptions {
    precision?: number;
    nodeLabels?: NodeLabels;
    includeBranchLengths?: boolean;
}

interface NexusOptions extends Omit<AlignmentOptions, "samples" | "left" | "right">, TaskOptions {
    precision?: number;
    includeTrees?: boolean;
    skipEmptyTrees?: boolean;
    includeAlignments?: boolean;
    missingDataCharacter?: string;
    nodeLabels?: NodeLabels;
}

interface SampleSelection {
    among?: ArrayLike<NodeId>;
    population?: PopulationId | ArrayLike<PopulationId> | MetadataQuery;
    individual?: IndividualId | ArrayLike<IndividualId> | MetadataQuery;
    node?: MetadataQuery;
    where?: MetadataQuery;
    time?: number | readonly [
        min: number,
        max: number
    ];
}

interface SiteVariant extends Variant {
    readonly site: SiteId;
}

interface TreeOptions {
    trackedSamples?: ArrayLike<NodeId>;
    rootThreshold?: number;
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

interface VariantOptions extends DecoderOptions, Partial<Interval> {
    copy?: boolean;
}

interface VcfOptions extends VcfSampleOptions, TaskOptions {
    contigId?: string;
    positionTransform?: "legacy" | ((position: number) => number);
    siteMask?: Mask;
    sampleMask?: Mask | ((variant: SiteVariant) => Mask);
    isolatedAsMissing?: boolean;
    allowPositionZero?: boolean;
}

interface VcfSampleOptions {
    ploidy?: number;
    individuals?: ArrayLike<IndividualId>;
    individualNames?: readonly string[] | ((individual: IndividualId) => string);
    includeNonSampleNodes?: boolean;
}

type Mask = ArrayLike<boolean | number>;

type NodeLabels = ReadonlyMap<NodeId, string> | Readonly<Record<NodeId, string>> | ((node: NodeId) => string | undefined);

type SampleSet = ArrayLike<NodeId> | SampleSelection;

type SampleSets = SampleSet | readonly SampleSet[] | ReadonlyMap<string, SampleSet>;

type TraversalOrder = "preorder" | "postorder" | "inorder" | "levelorder" | "breadthfirst" | "timeasc" | "timedesc" | "minlex_postorder";

type Windows = ArrayLike<number> | "trees" | "sites";
