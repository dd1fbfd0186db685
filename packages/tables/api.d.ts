// The public API of @haplokit/tables. `pnpm api` writes this file.

// @haplokit/tables
export type { CodedRows };
export type { IbdOptions, IbdPair, IbdResult };
export type { NodeSegment };
export type { IntervalOptions, Intervals };
export type { SimplifyOptions };
export type { SortBookmark };
export type { SubsetOptions };
export type { SplitOptions };
export type { UnionOptions };
export type { LoadOptions };
export type { LoadTextOptions, TextTables };
export type { DumpTextOptions };
export type { IntegrityCheck };
export type { MetadataCodec };
export type { MetadataPredicate, MetadataQuery };
export { MetadataSchema, type SchemaDefinition };
export type { ReferenceSequence };
export { type EdgeRow, EdgeTable };
export type { EdgeId, IndividualId, MigrationId, MutationId, NodeId, PopulationId, ProvenanceId, SiteId, };
export { type IndividualRow, IndividualTable };
export { type MigrationRow, MigrationTable };
export { type MutationRow, MutationTable };
export { NODE_IS_SAMPLE, type NodeRow, NodeTable };
export { type PopulationRow, PopulationTable };
export { type ProvenanceRow, ProvenanceTable };
export { type SiteRow, SiteTable };
export { type DumpOptions, type EditOptions, type EqualityOptions, readTables, TableCollection, writeTables, };
export { type EdgeIndexes, TABLE_NAMES, type TableName };

// @haplokit/tables/arrow
export { type ArrowOptions, toArrow };

// @haplokit/tables/jmespath
export { jmespath };

// @haplokit/tables/node
export { readTablesFile, readTablesFile as loadTables, writeTablesFile, writeTablesFile as dumpTables, };
export { type ValidateOptions, validateTablesFile };

abstract class MetadataHolder {
    #private;
    get metadata(): unknown;
    set metadata(value: unknown);
    get metadataBytes(): Uint8Array;
    get metadataSchema(): MetadataSchema | null;
    set metadataSchema(schema: MetadataSchema | SchemaDefinition | null);
    get metadataSchemaText(): string;
    set metadataSchemaText(text: string);
}

abstract class MetadataTable<Row extends {
    id: number;
}, NewRow> extends Table<Row & {
    metadata: unknown;
}, NewRow & {
    metadata?: unknown;
}> {
    #private;
    readonly metadata: Uint8Array;
    readonly metadataOffset: Uint32Array;
    get metadataSchema(): MetadataSchema | null;
    set metadataSchema(schema: MetadataSchema | SchemaDefinition | null);
    get metadataSchemaText(): string;
    set metadataSchemaText(text: string);
    getRow(id: Row["id"]): Row & {
        metadata: unknown;
    };
    metadataBytes(id: Row["id"]): Uint8Array;
    metadataObject(id: Row["id"]): Record<string, unknown> | undefined;
    select(query: MetadataQuery): Int32Array;
    checkMetadata(): void;
    withCodec<Value>(codec: MetadataCodec<Value>): CodedRows<Row, NewRow, Value>;
    equals(other: this, options?: {
        ignoreMetadata?: boolean;
    }): boolean;
}

abstract class Table<Row extends {
    id: number;
}, NewRow> implements Iterable<Row> {
    #private;
    readonly name: string;
    get numRows(): number;
    addRow(row: NewRow): Row["id"];
    getRow(id: Row["id"]): Row;
    setRow(id: Row["id"], values: Partial<NewRow>): void;
    [Symbol.iterator](): IterableIterator<Row>;
    truncate(numRows: number): void;
    clear(): void;
    columns(): ColumnsOf<this>;
    setColumns(columns: GivenColumns<this>): void;
    appendColumns(columns: GivenColumns<this>): void;
    take(ids: ArrayLike<Row["id"]>): this;
    arrange(ids: ArrayLike<Row["id"]>): Int32Array;
    keepRows(keep: (id: Row["id"]) => unknown): Int32Array;
    copy(): this;
    equals(other: this): boolean;
}

class EdgeTable extends MetadataTable<Omit<EdgeRow, "metadata">, Omit<EdgeRow, "id" | "metadata">> {
    readonly left: Float64Array;
    readonly right: Float64Array;
    readonly parent: Int32Array;
    readonly child: Int32Array;
    constructor();
}

class IndividualTable extends MetadataTable<Omit<IndividualRow, "metadata">, {
    flags?: number;
    location?: ArrayLike<number>;
    parents?: ArrayLike<IndividualId>;
}> {
    readonly flags: Uint32Array;
    readonly location: Float64Array;
    readonly locationOffset: Uint32Array;
    readonly parents: Int32Array;
    readonly parentsOffset: Uint32Array;
    constructor();
}

class MetadataSchema<Value = unknown> implements MetadataCodec<Value> {
    #private;
    constructor(definition: SchemaDefinition);
    static permissiveJson<Value = unknown>(): MetadataSchema<Value>;
    get definition(): SchemaDefinition;
    encode(value: Value): Uint8Array;
    decode(bytes: Uint8Array): Value;
    toString(): string;
}

class MigrationTable extends MetadataTable<Omit<MigrationRow, "metadata">, Omit<MigrationRow, "id" | "metadata">> {
    readonly left: Float64Array;
    readonly right: Float64Array;
    readonly node: Int32Array;
    readonly source: Int32Array;
    readonly dest: Int32Array;
    readonly time: Float64Array;
    constructor();
}

class MutationTable extends MetadataTable<Omit<MutationRow, "metadata">, Pick<MutationRow, "site" | "node" | "derivedState"> & Partial<Pick<MutationRow, "time" | "parent">>> {
    readonly site: Int32Array;
    readonly node: Int32Array;
    readonly time: Float64Array;
    readonly derivedState: Uint8Array;
    readonly derivedStateOffset: Uint32Array;
    readonly parent: Int32Array;
    constructor();
    derivedStateOf(id: MutationId): string;
}

class NodeTable extends MetadataTable<Omit<NodeRow, "metadata">, Partial<Omit<NodeRow, "id" | "metadata">>> {
    readonly flags: Uint32Array;
    readonly time: Float64Array;
    readonly population: Int32Array;
    readonly individual: Int32Array;
    constructor();
    samples(): Int32Array;
}

class PopulationTable extends MetadataTable<Omit<PopulationRow, "metadata">, object> {
    constructor();
}

class ProvenanceTable extends Table<ProvenanceRow, {
    record: string | object;
    timestamp?: string | Date;
}> {
    readonly timestamp: Uint8Array;
    readonly timestampOffset: Uint32Array;
    readonly record: Uint8Array;
    readonly recordOffset: Uint32Array;
    constructor();
    equals(other: this, options?: {
        ignoreTimestamps?: boolean;
    }): boolean;
}

class ReferenceSequence extends MetadataHolder {
    #private;
    get data(): string;
    set data(bases: string | Uint8Array);
    get dataBytes(): Uint8Array;
    get url(): string;
    set url(url: string);
    get isEmpty(): boolean;
    equals(other: ReferenceSequence, options?: {
        ignoreMetadata?: boolean;
    }): boolean;
}

class SiteTable extends MetadataTable<Omit<SiteRow, "metadata">, Omit<SiteRow, "id" | "metadata">> {
    readonly position: Float64Array;
    readonly ancestralState: Uint8Array;
    readonly ancestralStateOffset: Uint32Array;
    constructor();
    ancestralStateOf(id: SiteId): string;
}

class TableCollection extends MetadataHolder {
    #private;
    readonly individuals: IndividualTable;
    readonly nodes: NodeTable;
    readonly edges: EdgeTable;
    readonly migrations: MigrationTable;
    readonly sites: SiteTable;
    readonly mutations: MutationTable;
    readonly populations: PopulationTable;
    readonly provenances: ProvenanceTable;
    readonly referenceSequence: ReferenceSequence;
    sequenceLength: number;
    timeUnits: string;
    constructor(sequenceLength?: number);
    static load(input: Input, options?: LoadOptions): Promise<TableCollection>;
    static fromBytes(bytes: Uint8Array): TableCollection;
    static loadText(texts: TextTables, options?: LoadTextOptions): Promise<TableCollection>;
    dump(sink: Sink, options?: DumpOptions): Promise<void>;
    toBytes(): Uint8Array<ArrayBuffer>;
    dumpText(table: TableName, options?: DumpTextOptions): Iterable<string>;
    copy(): TableCollection;
    equals(other: TableCollection, options?: EqualityOptions): boolean;
    clear(options?: {
        clearProvenance?: boolean;
    }): void;
    checkIntegrity(...checks: IntegrityCheck[]): void;
    checkMetadata(): void;
    get indexes(): EdgeIndexes | undefined;
    buildIndex(): void;
    dropIndex(): void;
    sort(bookmark?: SortBookmark): void;
    sortIndividuals(): void;
    canonicalise(options?: Pick<SubsetOptions, "removeUnreferenced">): void;
    deduplicateSites(): void;
    computeMutationParents(): void;
    computeMutationTimes(): void;
    simplify(samples?: ArrayLike<NodeId>, options?: SimplifyOptions & EditOptions): Int32Array;
    subset(nodes: ArrayLike<NodeId>, options?: SubsetOptions & EditOptions): void;
    union(other: TableCollection, nodeMapping: ArrayLike<NodeId>, options?: UnionOptions & EditOptions): void;
    keepIntervals(intervals: Intervals, options?: IntervalOptions & EditOptions): void;
    deleteIntervals(intervals: Intervals, options?: IntervalOptions & EditOptions): void;
    deleteSites(siteIds: ArrayLike<SiteId>, options?: EditOptions): void;
    trim(options?: EditOptions): void;
    splitEdges(time: number, newNodes?: SplitOptions): void;
    deleteOlder(time: number): void;
    decapitate(time: number, newNodes?: SplitOptions): void;
    linkAncestors(samples: ArrayLike<NodeId>, ancestors: ArrayLike<NodeId>): EdgeTable;
    ibdSegments(options?: IbdOptions): IbdResult;
}

const NODE_IS_SAMPLE = 1;

const TABLE_NAMES: readonly [
    "individuals",
    "nodes",
    "edges",
    "migrations",
    "sites",
    "mutations",
    "populations",
    "provenances"
];

function jmespath(expression: string): MetadataPredicate;

function readTables(input: Input, options?: LoadOptions): Promise<TableCollection>;

function readTablesFile(path: string, options?: LoadOptions): Promise<TableCollection>;

function toArrow(table: AnyTable, options?: ArrowOptions): arrow.Table;

function validateTablesFile(path: string, options?: ValidateOptions): Promise<void>;

function writeTables(tables: TableCollection, sink: Sink, options?: DumpOptions): Promise<void>;

function writeTablesFile(tables: TableCollection, path: string, options?: DumpOptions): Promise<void>;

interface ArrowOptions {
    decodeMetadata?: boolean;
}

interface CodedRows<Row extends {
    id: number;
}, NewRow, Value> extends Iterable<Row & {
    metadata: Value;
}> {
    addRow(row: NewRow & {
        metadata: Value;
    }): Row["id"];
    getRow(id: Row["id"]): Row & {
        metadata: Value;
    };
    setRow(id: Row["id"], values: Partial<NewRow & {
        metadata: Value;
    }>): void;
    select(predicate: (metadata: Value, id: Row["id"]) => unknown): Int32Array;
}

interface DumpOptions extends TaskOptions {
    format?: "trees" | "tsz";
}

interface DumpTextOptions {
    precision?: number;
    decodeMetadata?: boolean;
}

interface EdgeIndexes {
    readonly edgeInsertionOrder: Int32Array;
    readonly edgeRemovalOrder: Int32Array;
}

interface EdgeRow {
    id: EdgeId;
    left: number;
    right: number;
    parent: NodeId;
    child: NodeId;
    metadata: unknown;
}

interface EditOptions {
    recordProvenance?: boolean;
}

interface EqualityOptions {
    ignoreMetadata?: boolean;
    ignoreTsMetadata?: boolean;
    ignoreProvenance?: boolean;
    ignoreTimestamps?: boolean;
    ignoreReferenceSequence?: boolean;
}

interface IbdOptions {
    within?: ArrayLike<NodeId>;
    between?: readonly ArrayLike<NodeId>[];
    minSpan?: number;
    maxTime?: number;
    storePairs?: boolean;
    storeSegments?: boolean;
}

interface IbdPair {
    nodes: [
        NodeId,
        NodeId
    ];
    numSegments: number;
    totalSpan: number;
    segments: NodeSegment[];
}

interface IbdResult {
    numSegments: number;
    totalSpan: number;
    pairs: IbdPair[];
}

interface IndividualRow {
    id: IndividualId;
    flags: number;
    location: Float64Array;
    parents: Int32Array;
    metadata: unknown;
}

interface IntervalOptions {
    simplify?: boolean;
}

interface LoadOptions extends ReadOptions {
    maxBytes?: number;
}

interface LoadTextOptions extends TextRowOptions {
    sequenceLength?: number;
}

interface MetadataCodec<Value> {
    encode(value: Value): Uint8Array;
    decode(bytes: Uint8Array): Value;
}

interface MigrationRow {
    id: MigrationId;
    left: number;
    right: number;
    node: NodeId;
    source: PopulationId;
    dest: PopulationId;
    time: number;
    metadata: unknown;
}

interface MutationRow {
    id: MutationId;
    site: SiteId;
    node: NodeId;
    time: number | null;
    derivedState: string;
    parent: MutationId;
    metadata: unknown;
}

interface NodeRow {
    id: NodeId;
    flags: number;
    time: number;
    population: PopulationId;
    individual: IndividualId;
    metadata: unknown;
}

interface NodeSegment extends Interval {
    readonly node: NodeId;
}

interface PopulationRow {
    id: PopulationId;
    metadata: unknown;
}

interface ProvenanceRow {
    id: ProvenanceId;
    timestamp: string;
    record: string;
}

interface SchemaDefinition {
    codec: string;
    [keyword: string]: unknown;
}

interface SimplifyOptions {
    reduceToSiteTopology?: boolean;
    filterPopulations?: boolean;
    filterIndividuals?: boolean;
    filterSites?: boolean;
    filterNodes?: boolean;
    updateSampleFlags?: boolean;
    keepUnary?: boolean;
    keepUnaryInIndividuals?: boolean;
    keepInputRoots?: boolean;
}

interface SiteRow {
    id: SiteId;
    position: number;
    ancestralState: string;
    metadata: unknown;
}

interface SortBookmark {
    edgeStart?: number;
    siteStart?: number;
    mutationStart?: number;
}

interface SplitOptions {
    flags?: number;
    population?: PopulationId;
    metadata?: unknown;
}

interface SubsetOptions {
    reorderPopulations?: boolean;
    removeUnreferenced?: boolean;
}

interface TextRowOptions extends Omit<TableReadOptions, "name"> {
    strict?: boolean;
}

interface UnionOptions {
    checkSharedEquality?: boolean;
    addPopulations?: boolean;
}

interface ValidateOptions extends LoadOptions {
    level?: "rows" | "order" | "trees";
    metadata?: boolean;
}

type AnyTable = Table<{
    id: number;
}, never>;

type ColumnsOf<Self> = {
    [Name in keyof Self as Self[Name] extends NumberArray ? Name : never]: Self[Name];
};

type EdgeId = Id<"edge">;

type GivenColumns<Self> = {
    [Name in keyof ColumnsOf<Self>]?: ArrayLike<number>;
};

type IndividualId = Id<"individual">;

type IntegrityCheck = "edgeOrder" | "siteOrder" | "siteDuplicates" | "mutationOrder" | "migrationOrder" | "individualOrder" | "indexes" | "trees";

type Intervals = Iterable<Interval | readonly [
    left: number,
    right: number
]>;

type MetadataPredicate = (metadata: Record<string, unknown>, id: number) => unknown;

type MetadataQuery = MetadataPredicate | {
    readonly [path: string]: unknown;
};

type MigrationId = Id<"migration">;

type MutationId = Id<"mutation">;

type NodeId = Id<"node">;

type NumberArray = Uint8Array | Int32Array | Uint32Array | Float64Array;

type PopulationId = Id<"population">;

type ProvenanceId = Id<"provenance">;

type SiteId = Id<"site">;

type TableName = (typeof TABLE_NAMES)[number];

type TextTables = Record<"nodes" | "edges", string | Input> & Partial<Record<Exclude<TableName, "provenances">, string | Input>>;
