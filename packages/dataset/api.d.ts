// The public API of @haplokit/dataset. `pnpm api` writes this file.

// @haplokit/dataset
export type { Store } from "@haplokit/zarr";
export type { Arg };
export { type MutationData, mutationData };
export { type NodeData, nodeData };
export type { DatasetSource, OpenOptions };
export { Dataset, type DatasetSummary, readDataset, writeAlignments };
export type { Alignment, AlignmentOptions, SampleOptions };
export type { AlleleCounts, CountOptions };
export type { DatasetVariant, VariantOptions };
export type { MetadataRows };
export type { MetadataTable };
export { readGroups, readSampleIds };
export type { SampleQuery, SamplesWhereOptions };
export type { FieldDescriptor, MetadataColumn, MetadataValue };
export type { GenomeRange, SiteSelection };
export { type CreateOptions, type UpdateOptions, writeDataset };
export type { NewAlignment };
export type { CopyOptions };
export { type Reference, readAlignments, readDatasetReference, readDatasetReference as readReference, };

// @haplokit/dataset/node
export { copyDataset, createDataset, openDataset, updateDataset };

class Dataset {
    readonly numSamples: number;
    readonly numVariants: number;
    private constructor();
    static open(source: DatasetSource, options?: OpenOptions): Promise<Dataset>;
    summary(): DatasetSummary;
    sampleIds(options?: TaskOptions): Promise<readonly string[]>;
    fieldDescriptors(): FieldDescriptor[];
    metadata(id: string, options?: TaskOptions): Promise<Record<string, MetadataValue>>;
    metadataColumns(options?: SampleOptions & TaskOptions & {
        fields?: Iterable<string>;
    }): Promise<Record<string, MetadataColumn>>;
    samplesWhere(query: SampleQuery | string | readonly string[], options?: SamplesWhereOptions): Promise<string[]>;
    alignment(id: string, options?: AlignmentOptions): Promise<Int8Array>;
    alignments(options?: AlignmentOptions & SampleOptions): AsyncGenerator<Alignment, void>;
    variants(options?: VariantOptions): AsyncGenerator<DatasetVariant, void>;
    countAlleles(options?: CountOptions): AsyncGenerator<AlleleCounts, void>;
    writeFasta(sink: Sink, options?: AlignmentOptions & SampleOptions): Promise<void>;
    writeZip(sink: Sink, options?: CopyOptions): Promise<void>;
}

function copyDataset(source: Dataset, target: string, options?: CopyOptions): Promise<void>;

function createDataset(target: string, options?: CreateOptions): Promise<void>;

function mutationData(arg: Arg, options?: {
    inheritanceStats?: boolean;
    parsimonyStats?: boolean;
}): MutationData;

function nodeData(arg: Arg, options?: {
    inheritanceStats?: boolean;
}): NodeData;

function openDataset(source: string | URL, options?: OpenOptions): Promise<Dataset>;

function readAlignments(inputs: Input | readonly Input[], options?: TaskOptions): AsyncGenerator<NewAlignment, void>;

function readDataset(source: DatasetSource, options?: OpenOptions): Promise<Dataset>;

function readDatasetReference(input: Input, options?: TaskOptions): Promise<Reference>;

function readGroups(input: Input, options?: TableReadOptions): Promise<Map<string, string>>;

function readSampleIds(input: Input, options?: TableReadOptions): Promise<string[]>;

function updateDataset(target: string, options: UpdateOptions): Promise<void>;

function writeAlignments(dataset: Dataset, sink: Sink, options?: AlignmentOptions & SampleOptions): Promise<void>;

function writeDataset(sink: Sink, options?: CreateOptions): Promise<void>;

interface Alignment {
    readonly id: string;
    readonly sequence: Int8Array;
}

interface AlignmentOptions extends GenomeRange, TaskOptions {
    maskAmbiguous?: boolean;
    maskFlankingDeletions?: boolean;
}

interface AlleleCounts {
    readonly genomePosition: number;
    readonly group: string;
    readonly numSamples: number;
    readonly numCalled: number;
    readonly numAmbiguous: number;
    readonly numMissing: number;
    readonly counts: ByAllele;
    readonly frequencies: ByAllele;
}

interface Arg {
    readonly tables: {
        readonly metadata: unknown;
        readonly nodes: {
            readonly flags: Uint32Array;
            readonly time: Float64Array;
            metadataObject(node: number): Record<string, unknown> | undefined;
        };
        readonly edges: {
            readonly parent: Int32Array;
        };
        readonly sites: {
            readonly position: Float64Array;
            ancestralStateOf(site: number): string;
        };
        readonly mutations: {
            readonly site: Int32Array;
            readonly node: Int32Array;
            readonly parent: Int32Array;
            readonly time: Float64Array;
            derivedStateOf(mutation: number): string;
        };
    };
    readonly siteMutationOffsets: Int32Array;
    trees(): Iterable<ArgTree>;
    edgeDiffs(): Iterator<{
        edgesIn: Int32Array;
    }, void>;
}

interface ArgTree {
    parent(node: number): number;
    numSamples(node: number): number;
    sites(): Iterable<number>;
}

interface ChunkOptions {
    samplesChunkSize?: number;
    variantsChunkSize?: number;
}

interface CopyOptions extends SampleOptions, ChunkOptions, TaskOptions {
    sortBy?: readonly string[];
    fields?: readonly string[];
}

interface CountOptions extends SiteSelection, SampleOptions, TaskOptions {
    groupBy?: string | ReadonlyMap<string, string>;
    aggregation?: ReadonlyMap<string, string>;
}

interface CreateOptions extends UpdateOptions, ChunkOptions {
    reference?: Reference;
}

interface DatasetSummary {
    numSamples: number;
    numVariants: number;
    numFields: number;
    samplesChunkSize: number;
    variantsChunkSize: number;
    contigId: string;
    contigLength: number;
}

interface DatasetVariant extends Variant {
    readonly genomePosition: number;
    readonly alleles: readonly string[];
    readonly genotypes: Int8Array;
}

interface FieldDescriptor {
    readonly field: string;
    readonly dtype: Dtype;
    readonly description: string;
}

interface GenomeRange {
    from?: number;
    to?: number;
    length?: number;
    left?: number;
    right?: number;
}

interface MetadataTable extends Omit<TableReadOptions, keyof TaskOptions> {
    table: Input;
    idColumn?: string;
    fields?: readonly string[];
    textFields?: readonly string[];
    viridian?: boolean;
    dateOrder?: DateOrder;
}

interface MutationData {
    mutationId: Int32Array;
    siteId: Int32Array;
    position: Float64Array;
    parent: Int32Array;
    node: Int32Array;
    inheritedState: string[];
    derivedState: string[];
    date: (string | null)[];
    numDescendants?: Int32Array;
    numInheritors?: Int32Array;
    nodeParent?: Int32Array;
    parentInheritedState?: string[];
    parentMutationNode?: Int32Array;
    isImmediateReversion?: boolean[];
}

interface NewAlignment {
    readonly id: string;
    readonly sequence: string | Int8Array;
    readonly file?: string;
}

interface NodeData {
    pango: string[];
    sampleId: string[];
    scorpio: string[];
    nodeId: Int32Array;
    isSample: boolean[];
    isRecombinant: boolean[];
    numMutations: Int32Array;
    date: (string | null)[];
    maxDescendantSamples?: Int32Array;
}

interface OpenOptions extends Omit<ZarrOptions, "maxChunkBytes" | "onAbsentChunk"> {
    cacheBytes?: number;
}

interface Reference {
    readonly id: string;
    readonly length: number;
}

interface SampleOptions {
    samples?: Iterable<string>;
}

interface SamplesWhereOptions extends TaskOptions {
    samples?: Iterable<string>;
}

interface SiteSelection extends GenomeRange {
    genomePositions?: Iterable<number>;
}

interface UpdateOptions extends TaskOptions {
    alignments?: Iterable<NewAlignment> | AsyncIterable<NewAlignment>;
    metadata?: MetadataRows | MetadataTable;
    descriptions?: Readonly<Record<string, string>>;
}

interface VariantOptions extends SiteSelection, SampleOptions, TaskOptions {
    maskAmbiguous?: boolean;
}

type ByAllele = Readonly<Record<"A" | "C" | "G" | "T" | "-", number>>;

type DatasetSource = ZarrSource;

type Dtype = "string" | "bool" | "int8" | "int16" | "int32" | "int64" | "float64";

type MetadataColumn = string[] | boolean[] | Int8Array | Int16Array | Int32Array | Float64Array;

type MetadataRows = Iterable<readonly [
    id: string,
    row: Readonly<Record<string, MetadataValue | undefined>>
]>;

type MetadataValue = string | number | boolean | null;

type SampleQuery = Readonly<Record<string, MetadataValue | readonly MetadataValue[] | ((value: MetadataValue) => unknown)>>;
