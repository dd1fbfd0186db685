// The public API of @haplokit/tables. `pnpm api` writes this file.

// dist/index.js
import { a as MetadataSchema, S as SchemaDefinition, M as MetadataTable, L as LoadOptions, T as TextOptions$1 } from "./text-tables.js";
export { C as CodedRows, b as MetadataCodec } from "./text-tables.js";
import { Id, Interval, TaskOptions } from "@haplokit/core";
import { TextOptions, Input, Sink } from "@haplokit/io";
import { T as Table } from "./kastore.js";
export { M as MetadataPredicate, a as MetadataQuery, b as metadataAt } from "./query.js";
type NodeId = Id<"node">;
type EdgeId = Id<"edge">;
type SiteId = Id<"site">;
type MutationId = Id<"mutation">;
type IndividualId = Id<"individual">;
type PopulationId = Id<"population">;
type MigrationId = Id<"migration">;
type ProvenanceId = Id<"provenance">;
interface NodeSegment extends Interval {
    readonly node: NodeId;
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
interface EdgeIndexes {
    readonly edgeInsertionOrder: Int32Array;
    readonly edgeRemovalOrder: Int32Array;
}
type Intervals = Iterable<Interval | readonly [
    left: number,
    right: number
]>;
interface IntervalOptions {
    simplify?: boolean;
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
interface SortBookmark {
    edgeStart?: number;
    siteStart?: number;
    mutationStart?: number;
}
interface SubsetOptions {
    reorderPopulations?: boolean;
    removeUnreferenced?: boolean;
}
interface SplitOptions {
    flags?: number;
    population?: PopulationId;
    metadata?: unknown;
}
interface UnionOptions {
    checkSharedEquality?: boolean;
    addPopulations?: boolean;
}
type TextTables = Record<"nodes" | "edges", string | Input> & Partial<Record<Exclude<TableName, "provenances">, string | Input>>;
interface LoadTextOptions extends Omit<TextOptions, "name"> {
    sequenceLength?: number;
    strict?: boolean;
}
type IntegrityCheck = "edgeOrder" | "siteOrder" | "siteDuplicates" | "mutationOrder" | "migrationOrder" | "individualOrder" | "indexes" | "trees";
declare abstract class MetadataHolder {
    #private;
    get metadata(): unknown;
    set metadata(value: unknown);
    get metadataBytes(): Uint8Array;
    get metadataSchema(): MetadataSchema | null;
    set metadataSchema(schema: MetadataSchema | SchemaDefinition | null);
    get metadataSchemaText(): string;
    set metadataSchemaText(text: string);
    freeze(): void;
    protected checkWritable(): void;
    protected copyMetadataFrom(other: MetadataHolder): void;
    protected hasMetadataOf(other: MetadataHolder): boolean;
}
declare class ReferenceSequence extends MetadataHolder {
    #private;
    get data(): string;
    set data(bases: string | Uint8Array);
    get dataBytes(): Uint8Array;
    get url(): string;
    set url(url: string);
    get isEmpty(): boolean;
    equals(other: ReferenceSequence, { ignoreMetadata }?: {
        ignoreMetadata?: boolean | undefined;
    }): boolean;
}
interface EdgeRow {
    id: EdgeId;
    left: number;
    right: number;
    parent: NodeId;
    child: NodeId;
    metadata: unknown;
}
declare class EdgeTable extends MetadataTable<Omit<EdgeRow, "metadata">, Omit<EdgeRow, "id" | "metadata">> {
    readonly left: Float64Array;
    readonly right: Float64Array;
    readonly parent: Int32Array;
    readonly child: Int32Array;
    constructor();
}
interface IndividualRow {
    id: IndividualId;
    flags: number;
    location: Float64Array;
    parents: Int32Array;
    metadata: unknown;
}
declare class IndividualTable extends MetadataTable<Omit<IndividualRow, "metadata">, {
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
    protected renumberSelfReferences(newIds: Int32Array): void;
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
declare class MigrationTable extends MetadataTable<Omit<MigrationRow, "metadata">, Omit<MigrationRow, "id" | "metadata">> {
    readonly left: Float64Array;
    readonly right: Float64Array;
    readonly node: Int32Array;
    readonly source: Int32Array;
    readonly dest: Int32Array;
    readonly time: Float64Array;
    constructor();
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
declare class MutationTable extends MetadataTable<Omit<MutationRow, "metadata">, Pick<MutationRow, "site" | "node" | "derivedState"> & Partial<Pick<MutationRow, "time" | "parent">>> {
    readonly site: Int32Array;
    readonly node: Int32Array;
    readonly time: Float64Array;
    readonly derivedState: Uint8Array;
    readonly derivedStateOffset: Uint32Array;
    readonly parent: Int32Array;
    constructor();
    derivedStateOf(id: MutationId): string;
    protected renumberSelfReferences(newIds: Int32Array): void;
}
declare const NODE_IS_SAMPLE = 1;
interface NodeRow {
    id: NodeId;
    flags: number;
    time: number;
    population: PopulationId;
    individual: IndividualId;
    metadata: unknown;
}
declare class NodeTable extends MetadataTable<Omit<NodeRow, "metadata">, Partial<Omit<NodeRow, "id" | "metadata">>> {
    readonly flags: Uint32Array;
    readonly time: Float64Array;
    readonly population: Int32Array;
    readonly individual: Int32Array;
    constructor();
    samples(): Int32Array;
}
interface PopulationRow {
    id: PopulationId;
    metadata: unknown;
}
declare class PopulationTable extends MetadataTable<Omit<PopulationRow, "metadata">, object> {
    constructor();
}
interface ProvenanceRow {
    id: ProvenanceId;
    timestamp: string;
    record: string;
}
declare class ProvenanceTable extends Table<ProvenanceRow, {
    record: string | object;
    timestamp?: string | Date;
}> {
    readonly timestamp: Uint8Array;
    readonly timestampOffset: Uint32Array;
    readonly record: Uint8Array;
    readonly recordOffset: Uint32Array;
    constructor();
    equals(other: this, { ignoreTimestamps }?: {
        ignoreTimestamps?: boolean | undefined;
    }): boolean;
    protected encodeCell(column: string, value: unknown): unknown;
}
interface SiteRow {
    id: SiteId;
    position: number;
    ancestralState: string;
    metadata: unknown;
}
declare class SiteTable extends MetadataTable<Omit<SiteRow, "metadata">, Omit<SiteRow, "id" | "metadata">> {
    readonly position: Float64Array;
    readonly ancestralState: Uint8Array;
    readonly ancestralStateOffset: Uint32Array;
    constructor();
    ancestralStateOf(id: SiteId): string;
    firstFrom(position: number): SiteId;
}
declare const TABLE_NAMES: readonly [
    "individuals",
    "nodes",
    "edges",
    "migrations",
    "sites",
    "mutations",
    "populations",
    "provenances"
];
type TableName = (typeof TABLE_NAMES)[number];
interface EditOptions {
    recordProvenance?: boolean;
}
interface DumpOptions extends TaskOptions {
    format?: "trees" | "tsz";
}
interface EqualityOptions {
    ignoreMetadata?: boolean;
    ignoreTsMetadata?: boolean;
    ignoreProvenance?: boolean;
    ignoreTimestamps?: boolean;
    ignoreReferenceSequence?: boolean;
}
declare class TableCollection extends MetadataHolder {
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
    dump(sink: Sink, { format, ...task }?: DumpOptions): Promise<void>;
    toBytes(): Uint8Array<ArrayBuffer>;
    dumpText(table: TableName, options?: TextOptions$1): Iterable<string>;
    copy(): TableCollection;
    equals(other: TableCollection, options?: EqualityOptions): boolean;
    clear({ clearProvenance }?: {
        clearProvenance?: boolean | undefined;
    }): void;
    freeze(): void;
    checkIntegrity(...checks: IntegrityCheck[]): void;
    breakpoints(): Float64Array;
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
export { type DumpOptions, type EdgeId, type EdgeIndexes, type EdgeRow, EdgeTable, type EditOptions, type EqualityOptions, type IbdOptions, type IbdPair, type IbdResult, type IndividualId, type IndividualRow, IndividualTable, type IntegrityCheck, type IntervalOptions, type Intervals, LoadOptions, type LoadTextOptions, MetadataSchema, type MigrationId, type MigrationRow, MigrationTable, type MutationId, type MutationRow, MutationTable, NODE_IS_SAMPLE, type NodeId, type NodeRow, type NodeSegment, NodeTable, type PopulationId, type PopulationRow, PopulationTable, type ProvenanceId, type ProvenanceRow, ProvenanceTable, ReferenceSequence, SchemaDefinition, type SimplifyOptions, type SiteId, type SiteRow, SiteTable, type SortBookmark, type SplitOptions, type SubsetOptions, TABLE_NAMES, TableCollection, type TableName, TextOptions$1 as TextOptions, type TextTables, type UnionOptions };

// dist/arrow.js
import * as arrow from "apache-arrow";
import { A as AnyTable } from "./stored-tables.js";
import "./kastore.js";
import "@haplokit/io";
interface ArrowOptions {
    decodeMetadata?: boolean;
}
declare function toArrow(table: AnyTable, { decodeMetadata }?: ArrowOptions): arrow.Table;
export { type ArrowOptions, toArrow };

// dist/columns.js
export { C as ColumnSpec, K as Kastore, a as KastoreArray, N as NumberArray, T as Table, d as decodeKastore, e as encodeKastore, w as writeKastore } from "./kastore.js";
export { M as MetadataTable, c as checkPrecision, r as readKastore } from "./text-tables.js";
export { r as readTable, s as storedArray, t as tableArrays } from "./stored-tables.js";
export { m as matcherOf } from "./query.js";
import "@haplokit/io";
declare function rowIds(end: number, start?: number): Int32Array;
declare function sortRows(rows: Int32Array, ...keys: (Int32Array | Float64Array)[]): Int32Array;
export { rowIds, sortRows };

// dist/jmespath.js
import { M as MetadataPredicate } from "./query.js";
declare function jmespath(expression: string): MetadataPredicate;
export { jmespath };

// dist/node.js
import { L as LoadOptions } from "./text-tables.js";
import { TableCollection, DumpOptions } from "./index.js";
import "@haplokit/io";
import "./kastore.js";
import "./query.js";
import "@haplokit/core";
declare function loadTables(path: string, options?: LoadOptions): Promise<TableCollection>;
declare function dumpTables(tables: TableCollection, path: string, options?: DumpOptions): Promise<void>;
export { dumpTables, loadTables };

// dist/text-tables.js
import { Input, ReadOptions } from "@haplokit/io";
import { K as Kastore, T as Table, C as ColumnSpec } from "./kastore.js";
import { a as MetadataQuery } from "./query.js";
interface LoadOptions extends ReadOptions {
    maxBytes?: number;
}
declare function readKastore(input: Input, options?: LoadOptions): Promise<Kastore>;
interface MetadataCodec<Value> {
    encode(value: Value): Uint8Array;
    decode(bytes: Uint8Array): Value;
}
interface SchemaDefinition {
    codec: string;
    [keyword: string]: unknown;
}
declare class MetadataSchema<Value = unknown> implements MetadataCodec<Value> {
    #private;
    constructor(definition: SchemaDefinition);
    static permissiveJson<Value = unknown>(): MetadataSchema<Value>;
    get definition(): SchemaDefinition;
    encode(value: Value): Uint8Array;
    decode(bytes: Uint8Array): Value;
    toString(): string;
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
declare abstract class MetadataTable<Row extends {
    id: number;
}, NewRow> extends Table<Row & {
    metadata: unknown;
}, NewRow & {
    metadata?: unknown;
}> {
    #private;
    readonly metadata: Uint8Array;
    readonly metadataOffset: Uint32Array;
    protected constructor(name: string, specs: Record<string, ColumnSpec>);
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
    equals(other: this, { ignoreMetadata }?: {
        ignoreMetadata?: boolean | undefined;
    }): boolean;
    protected emptyCopy(): this;
    protected encodeCell(column: string, value: unknown): unknown;
}
interface TextOptions {
    precision?: number;
    decodeMetadata?: boolean;
}
declare function checkPrecision(precision: number): void;
export { type CodedRows as C, type LoadOptions as L, MetadataTable as M, type SchemaDefinition as S, type TextOptions as T, MetadataSchema as a, type MetadataCodec as b, checkPrecision as c, readKastore as r };

// dist/kastore.js
import { Sink } from "@haplokit/io";
type NumberArray = Uint8Array | Int32Array | Uint32Array | Float64Array;
interface NumberArrayType {
    new (length: number): NumberArray;
    readonly BYTES_PER_ELEMENT: number;
}
interface ColumnSpec {
    type: NumberArrayType;
    default?: number | null;
    ragged?: "numbers" | "text";
}
type ColumnsOf<Self> = {
    [Name in keyof Self as Self[Name] extends NumberArray ? Name : never]: Self[Name];
};
type GivenColumns<Self> = {
    [Name in keyof ColumnsOf<Self>]?: ArrayLike<number>;
};
declare abstract class Table<Row extends {
    id: number;
}, NewRow> implements Iterable<Row> {
    #private;
    readonly name: string;
    protected constructor(name: string, specs: Record<string, ColumnSpec>);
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
    freeze(): void;
    checkId(id: number): void;
    protected emptyCopy(): this;
    protected encodeCell(_column: string, value: unknown): unknown;
    protected renumberSelfReferences(_newIds: Int32Array): void;
    protected equalsExcept(other: this, ignored: string[]): boolean;
    protected checkWritable(): void;
    protected located(error: unknown, row?: number): unknown;
}
type KastoreArray = Int8Array | Uint8Array | Int16Array | Uint16Array | Int32Array | Uint32Array | BigInt64Array | BigUint64Array | Float32Array | Float64Array;
type Kastore = Map<string, KastoreArray>;
declare function decodeKastore(stored: Uint8Array): Kastore;
declare function encodeKastore(store: Kastore): Uint8Array<ArrayBuffer>;
declare function writeKastore(sink: Sink, store: Kastore): Promise<void>;
export { type ColumnSpec as C, type Kastore as K, type NumberArray as N, Table as T, type KastoreArray as a, decodeKastore as d, encodeKastore as e, writeKastore as w };

// dist/query.js
type MetadataPredicate = (metadata: Record<string, unknown>, id: number) => unknown;
type MetadataQuery = MetadataPredicate | {
    readonly [path: string]: unknown;
};
declare function matcherOf(query: MetadataQuery): MetadataPredicate;
declare function metadataAt(metadata: unknown, path: string): unknown;
export { type MetadataPredicate as M, type MetadataQuery as a, metadataAt as b, matcherOf as m };

// dist/stored-tables.js
import { T as Table, K as Kastore, a as KastoreArray } from "./kastore.js";
type AnyTable = Table<{
    id: number;
}, never>;
declare function storedArray<Values>(store: Kastore, key: string, type: new (length: number) => Values): Values;
declare function readTable(store: Kastore, table: AnyTable, optional?: readonly string[]): void;
declare function tableArrays(table: AnyTable): Generator<[
    string,
    KastoreArray
]>;
export { type AnyTable as A, readTable as r, storedArray as s, tableArrays as t };
