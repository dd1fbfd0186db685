// The public API of @haplokit/io. `pnpm api` writes this file.

// dist/index.js
import { S as Sink, C as Compression, B as ByteReader, I as Input } from "./source.js";
export { M as MemorySink, a as Source, c as chunkReader, i as inputName, p as peek, r as readFully, s as streamSink, t as textSource, w as writeText } from "./source.js";
import { TaskOptions } from "@haplokit/core";
declare class ByteBuilder {
    buffer: Uint8Array<ArrayBuffer>;
    length: number;
    constructor(capacity?: number);
    reserve(count: number): void;
    byte(value: number): void;
    bytes(source: Uint8Array, start?: number, end?: number): void;
    text(text: string): void;
    integer(value: number): void;
    view(): Uint8Array<ArrayBuffer>;
    clear(): void;
}
type Compressor = (bytes: Uint8Array) => Promise<Uint8Array>;
declare function createCompressor(compression: Compression, level?: number): Promise<Compressor>;
declare function compressingSink(sink: Sink, compression: Compression, level?: number): Promise<Sink>;
declare function compressionOfName(name: string): Compression | undefined;
declare function withoutCompressionSuffix(name: string): string;
interface ReadOptions extends TaskOptions {
    name?: string;
}
interface OpenedInput extends ByteReader {
    readonly name: string;
    readonly compression?: Compression;
    readonly size?: number;
}
declare function openInput(input: Input, options?: ReadOptions): Promise<OpenedInput>;
declare function readBytes(input: Input, options?: ReadOptions & {
    maxBytes?: number;
}): Promise<Uint8Array<ArrayBuffer>>;
interface TextOptions extends ReadOptions {
    encoding?: string;
}
declare function readTextBlocks(input: Input, options?: TextOptions): AsyncGenerator<string, void>;
declare function readText(input: Input, options?: TextOptions): Promise<string>;
declare function readLines(input: Input, options?: TextOptions): Promise<string[]>;
declare class RowBatch {
    #private;
    readonly count: number;
    line(row: number): number;
    width(row: number): number;
    text(row: number): string;
    isUnterminated(row: number): boolean;
    cell(row: number, column: number): string;
    cells(row: number): string[];
    number(row: number, column: number): number;
}
type Delimiter = "\t" | "," | ";" | "|" | "whitespace";
interface TableOptions extends TextOptions {
    delimiter?: Delimiter;
    spaces?: boolean;
    comment?: string;
    header?: false | readonly string[];
}
interface Table extends AsyncIterable<RowBatch> {
    readonly name: string;
    readonly delimiter: Delimiter;
    readonly columns: readonly string[];
    readonly headerText: string;
    findColumn(...names: string[]): number | undefined;
    column(...names: string[]): number;
    close(): Promise<void>;
}
declare function openTable(input: Input, options?: TableOptions): Promise<Table>;
interface PartialDate {
    readonly year?: number;
    readonly month?: number;
    readonly day?: number;
}
type DateOrder = "dmy" | "mdy";
declare class DateColumn {
    #private;
    constructor(table: Table, column: number, { order }?: {
        order?: DateOrder;
    });
    add(rows: RowBatch, row: number): number;
    resolve(): PartialDate[];
}
declare function formatCell(text: string, delimiter: Delimiter): string;
export { ByteBuilder, ByteReader, Compression, type Compressor, DateColumn, type DateOrder, type Delimiter, Input, type OpenedInput, type PartialDate, type ReadOptions, RowBatch, Sink, type Table, type TableOptions, type TextOptions, compressingSink, compressionOfName, createCompressor, formatCell, openInput, openTable, readBytes, readLines, readText, readTextBlocks, withoutCompressionSuffix };

// dist/node.js
import { TaskOptions } from "@haplokit/core";
import { a as Source, S as Sink, C as Compression } from "./source.js";
import { Transferable } from "node:worker_threads";
interface FetchOptions extends TaskOptions {
    timeoutMs?: number;
    maxBytes?: number;
}
interface DownloadOptions extends FetchOptions {
    sha256?: string;
    validate?: (bytes: Uint8Array) => unknown;
    refresh?: boolean;
    cacheFolder?: string;
    offlineHint?: string;
}
interface CachedFile {
    readonly path: string;
    readonly downloadedAt: Date;
}
declare function cachedDownload(url: string | URL, options?: DownloadOptions): Promise<CachedFile>;
declare function fileSource(path: string): Source;
declare function standardOutput(): Sink;
declare function fileError(error: unknown, action: "read" | "write", file: string): unknown;
declare function discardUnfinishedFiles(): void;
declare class WorkerPool<Job, Result> {
    #private;
    constructor(script: URL, size: number, setup: unknown);
    get backlog(): number;
    run(job: Job, transfer?: Transferable[]): Promise<Result>;
    broadcast(job: Job): Promise<Result[]>;
    close(): Promise<void>;
}
type JobHandler<Job, Result> = (job: Job) => Promise<{
    result: Result;
    transfer?: Transferable[];
}>;
declare function serveJobs<Setup, Job, Result>(createHandler: (setup: Setup) => JobHandler<Job, Result>): void;
interface OutputOptions {
    compression?: Compression | false;
    level?: number;
}
interface Outputs {
    open(path: string, options?: OutputOptions): Promise<Sink>;
}
declare function writeFiles<Result>({ inputs, signal }: {
    inputs?: readonly string[];
    signal?: AbortSignal;
}, work: (outputs: Outputs) => Promise<Result>): Promise<Result>;
export { type CachedFile, type DownloadOptions, type JobHandler, type OutputOptions, type Outputs, WorkerPool, cachedDownload, discardUnfinishedFiles, fileError, fileSource, serveJobs, standardOutput, writeFiles };

// dist/source.js
interface ByteReader {
    read(target: Uint8Array): Promise<number>;
    close(): Promise<void>;
}
declare function readFully(reader: ByteReader, target: Uint8Array): Promise<number>;
declare function chunkReader(chunks: AsyncIterator<Uint8Array> | Iterator<Uint8Array>): ByteReader;
declare function peek(reader: ByteReader, length: number): Promise<{
    head: Uint8Array;
    reader: ByteReader;
}>;
type Compression = "gzip" | "bzip2" | "xz" | "zstd";
interface Sink {
    write(bytes: Uint8Array): Promise<void>;
    close(): Promise<void>;
}
declare class MemorySink implements Sink {
    #private;
    write(bytes: Uint8Array): Promise<void>;
    close(): Promise<void>;
    bytes(): Uint8Array<ArrayBuffer>;
    text(): string;
}
declare function streamSink(stream: WritableStream<Uint8Array>): Sink;
declare function writeText(sink: Sink, text: string | Iterable<string> | AsyncIterable<string>): Promise<void>;
interface Source {
    readonly name: string;
    open(): Promise<ByteReader & {
        readonly size?: number;
    }>;
}
type Input = Source | Uint8Array | ArrayBuffer | Blob | ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>;
declare function textSource(text: string, name?: string): Source;
declare function inputName(input: Input): string;
export { type ByteReader as B, type Compression as C, type Input as I, MemorySink as M, type Sink as S, type Source as a, chunkReader as c, inputName as i, peek as p, readFully as r, streamSink as s, textSource as t, writeText as w };
