// The public API of @haplokit/gig. `pnpm api` writes this file.

// @haplokit/gig
export { NODE_IS_SAMPLE } from "@haplokit/tables";
export type { Homologue };
export type { MrcaOptions, MrcaRegion, Segment };
export type { GraphSimplifyOptions };
export type { Graph };
export { GraphTables, readGraph, readGraph as loadGraph, writeGraph };
export type { Direction, Iedge };
export type { IedgeId, IedgeRow, IedgeTable };
export type { GivenLocus, Locus };
export { parseLocus, readLoci };
export type { GraphSummary };
export type { FromTreeSequenceOptions, ToTreeSequenceOptions };

// @haplokit/gig/node
export { readGraphFile, readGraphFile as load, writeGraphFile, writeGraphFile as dump };

abstract class GraphBase {
    #private;
    readonly nodes: NodeTable;
    readonly iedges: IedgeTable;
    readonly individuals: IndividualTable;
    get numNodes(): number;
    get numIedges(): number;
    samples(): Int32Array;
    iedge(id: IedgeId): Iedge;
    iedgesForChild(node: NodeId, chromosome?: number): Int32Array;
    iedgesForParent(node: NodeId, chromosome?: number): Int32Array;
    parents(node: NodeId): Int32Array;
    children(node: NodeId): Int32Array;
    chromosomes(node: NodeId): number[];
    sequenceLength(node: NodeId, chromosome?: number): number;
    totalSequenceLength(node: NodeId): number;
    translate(parent: NodeId, child: NodeId, locus: GivenLocus, direction: Direction): Locus[];
    findMrcaRegions(u: NodeId, v: NodeId, options?: MrcaOptions): MrcaRegion[];
    lift(from: NodeId, to: NodeId, locus: GivenLocus, options?: Pick<MrcaOptions, "timeCutoff">): Homologue[];
}

class Graph extends GraphBase {
    #private;
    readonly tables: GraphTables;
    summary(): GraphSummary;
    sampleResolve(options?: EditOptions): Graph;
    decapitate(time: number, options?: EditOptions): Graph;
    removeUnusedNodes(options?: EditOptions): Graph;
    simplify(samples?: ArrayLike<NodeId>, options?: GraphSimplifyOptions & EditOptions): Graph;
    toTreeSequence(options?: ToTreeSequenceOptions): TableCollection;
    dumpTables(): GraphTables;
    dump(sink: Sink): Promise<void>;
}

class GraphTables extends MetadataHolder {
    #private;
    readonly nodes: NodeTable;
    readonly iedges: IedgeTable;
    readonly individuals: IndividualTable;
    readonly populations: PopulationTable;
    readonly provenances: ProvenanceTable;
    timeUnits: string;
    static load(input: Input, options?: LoadOptions): Promise<GraphTables>;
    static fromTreeSequence(source: TableCollection | {
        readonly tables: TableCollection;
    }, options?: FromTreeSequenceOptions): GraphTables;
    graph(): Graph;
    dump(sink: Sink): Promise<void>;
    toBytes(): Uint8Array<ArrayBuffer>;
    copy(): GraphTables;
    equals(other: GraphTables, options?: {
        ignoreProvenance?: boolean;
    }): boolean;
    sort(): void;
    sampleResolve(options?: EditOptions): void;
    decapitate(time: number, options?: EditOptions): Int32Array;
    removeUnusedNodes(options?: EditOptions): Int32Array;
    simplify(samples?: ArrayLike<NodeId>, options?: GraphSimplifyOptions & EditOptions): Int32Array;
}

class Iedge implements Readonly<IedgeRow> {
    #private;
    readonly id: IedgeId;
    readonly child: NodeId;
    readonly childChromosome: number;
    readonly childLeft: number;
    readonly childRight: number;
    readonly parent: NodeId;
    readonly parentChromosome: number;
    readonly parentLeft: number;
    readonly parentRight: number;
    readonly edge: number;
    get metadata(): unknown;
    get span(): number;
    get childSpan(): number;
    get parentSpan(): number;
    get parentMin(): number;
    get parentMax(): number;
    get isInversion(): boolean;
    get isSimpleInversion(): boolean;
    parentPosition(childPosition: number): number;
    childPosition(parentPosition: number): number;
    transformPosition(position: number, direction: Direction): number;
    transformInterval([a, b]: readonly [
        number,
        number
    ], direction: Direction): [
        number,
        number
    ];
}

class IedgeTable extends MetadataTable<Omit<IedgeRow, "metadata">, Omit<Cells, Optional> & Partial<Pick<Cells, Optional>>> {
    readonly child: Int32Array;
    readonly childChromosome: Int32Array;
    readonly childLeft: Float64Array;
    readonly childRight: Float64Array;
    readonly parent: Int32Array;
    readonly parentChromosome: Int32Array;
    readonly parentLeft: Float64Array;
    readonly parentRight: Float64Array;
    readonly edge: Int32Array;
}

function parseLocus(text: string): Locus;

function readGraph(input: Input, options?: LoadOptions): Promise<Graph>;

function readGraphFile(path: string, options?: LoadOptions): Promise<Graph>;

function readLoci(input: Input, options?: TableReadOptions): Promise<Iterable<Locus>>;

function writeGraph(graph: Graph | GraphTables, sink: Sink): Promise<void>;

function writeGraphFile(graph: Graph | GraphTables, path: string, options?: {
    signal?: AbortSignal;
}): Promise<void>;

interface FromTreeSequenceOptions {
    chromosome?: number;
    onWarning?: (message: string) => void;
}

interface GraphSimplifyOptions {
    keepInputRoots?: boolean;
}

interface GraphSummary {
    numSamples: number;
    numNodes: number;
    numIedges: number;
    numEdges: number;
    numIndividuals: number;
    numChromosomes: number;
    numInverted: number;
    numMoved: number;
    maxPosition: number;
    maxTime: number;
    timeUnits: string;
}

interface Homologue extends Locus {
    isInverted: boolean;
    mrca: NodeId;
}

interface IedgeRow {
    id: IedgeId;
    child: NodeId;
    childChromosome: number;
    childLeft: number;
    childRight: number;
    parent: NodeId;
    parentChromosome: number;
    parentLeft: number;
    parentRight: number;
    edge: number;
    metadata: unknown;
}

interface Locus {
    chromosome: number;
    position: number;
}

interface MrcaOptions {
    uChromosomes?: Iterable<number>;
    vChromosomes?: Iterable<number>;
    timeCutoff?: number;
}

interface MrcaRegion {
    mrca: NodeId;
    chromosome: number;
    left: number;
    right: number;
    u: Segment[];
    v: Segment[];
}

interface Segment {
    chromosome: number;
    left: number;
    right: number;
}

interface ToTreeSequenceOptions {
    sequenceLength?: number;
}

type Cells = Omit<IedgeRow, "id" | "metadata">;

type Direction = "up" | "down";

type GivenLocus = number | {
    chromosome?: number;
    position: number;
};

type IedgeId = Id<"iedge">;

type Optional = "childChromosome" | "parentChromosome" | "edge";
