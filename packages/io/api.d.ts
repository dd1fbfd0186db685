// The public API of @haplokit/io. `pnpm api` writes this file.

// @haplokit/io
export { ByteBuilder };
export { type ByteReader, chunkReader, peek, readFully };
export type { Compression };
export { type Compressor, compressingSink, createCompressor };
export { compressionOfName, withoutCompressionSuffix };
export { createZstdFrameDecoder, type ZstdFrameDecoder };
export { type OpenedInput, openInput, type ReadOptions, readBytes };
export { MemorySink, type Sink, streamSink, writeText };
export { type Input, inputName, type Source, textSource };
export { DateColumn };
export { formatCell };
export { openTable, type Table, type TableOptions };
export type { DateOrder, PartialDate };
export type { RowBatch };
export type { Delimiter };
export { readLines, readText, readTextBlocks, type TextOptions };
export { openZip, type RangeSource, type ZipEntry };
export { ZipWriter };

// @haplokit/io/node
export { type CachedFile, cachedDownload, type DownloadOptions, isOffline };
export { fileSource };
export { standardOutput };
export { fileError };
export { discardUnfinishedFiles, trackUnfinished };
export { type JobHandler, serveJobs, WorkerPool };
export { type OutputOptions, type Outputs, writeFiles };

class ByteBuilder {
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

class DateColumn {
    #private;
    constructor(table: Table, column: number, { order }?: {
        order?: DateOrder;
    });
    add(rows: RowBatch, row: number): number;
    resolve(): PartialDate[];
}

class MemorySink implements Sink {
    #private;
    write(bytes: Uint8Array): Promise<void>;
    close(): Promise<void>;
    bytes(): Uint8Array<ArrayBuffer>;
    text(): string;
}

class RowBatch {
    #private;
    readonly count: number;
    line(row: number): number;
    width(row: number): number;
    text(row: number): string;
    copyTo(row: number, output: ByteBuilder): void;
    isUnterminated(row: number): boolean;
    cell(row: number, column: number): string;
    cells(row: number): string[];
    number(row: number, column: number): number;
}

class WorkerPool<Job, Result> {
    #private;
    readonly size: number;
    constructor(script: URL, size: number, setup: unknown);
    get backlog(): number;
    run(job: Job, transfer?: Transferable[]): Promise<Result>;
    broadcast(job: Job): Promise<Result[]>;
    close(): Promise<void>;
}

class ZipWriter {
    #private;
    constructor(sink: Sink);
    add(name: string, bytes: Uint8Array): Promise<void>;
    finish(): Promise<void>;
}

function cachedDownload(url: string | URL, options?: DownloadOptions): Promise<CachedFile>;

function chunkReader(chunks: AsyncIterator<Uint8Array> | Iterator<Uint8Array>): ByteReader;

function compressingSink(sink: Sink, compression: Compression, level?: number): Promise<Sink>;

function compressionOfName(name: string): Compression | undefined;

function createCompressor(compression: Compression, level?: number): Promise<Compressor>;

function createZstdFrameDecoder(): Promise<ZstdFrameDecoder>;

function discardUnfinishedFiles(): void;

function fileError(error: unknown, action: "read" | "write", file: string): unknown;

function fileSource(path: string): Source;

function formatCell(text: string, delimiter: Delimiter): string;

function inputName(input: Input): string;

function isOffline(): boolean;

function openInput(input: Input, options?: ReadOptions): Promise<OpenedInput>;

function openTable(input: Input, options?: TableOptions): Promise<Table>;

function openZip(archive: RangeSource | Uint8Array | Blob): Promise<Map<string, ZipEntry>>;

function peek(reader: ByteReader, length: number): Promise<{
    head: Uint8Array;
    reader: ByteReader;
}>;

function readBytes(input: Input, options?: ReadOptions & {
    maxBytes?: number;
}): Promise<Uint8Array<ArrayBuffer>>;

function readFully(reader: ByteReader, target: Uint8Array): Promise<number>;

function readLines(input: Input, options?: TextOptions): Promise<string[]>;

function readText(input: Input, options?: TextOptions): Promise<string>;

function readTextBlocks(input: Input, options?: TextOptions): AsyncGenerator<string, void>;

function serveJobs<Setup, Job, Result>(createHandler: (setup: Setup) => JobHandler<Job, Result>): void;

function standardOutput(): Sink;

function streamSink(stream: WritableStream<Uint8Array>): Sink;

function textSource(text: string, name?: string): Source;

function trackUnfinished(discard: () => void): () => void;

function withoutCompressionSuffix(name: string): string;

function writeFiles<Result>({ inputs, signal }: {
    inputs?: readonly string[];
    signal?: AbortSignal;
}, work: (outputs: Outputs) => Promise<Result>): Promise<Result>;

function writeText(sink: Sink, text: string | Iterable<string> | AsyncIterable<string>): Promise<void>;

interface ByteReader {
    read(target: Uint8Array): Promise<number>;
    close(): Promise<void>;
}

interface CachedFile {
    readonly path: string;
    readonly downloadedAt: Date;
}

interface DownloadOptions extends FetchOptions {
    sha256?: string;
    validate?: (bytes: Uint8Array) => unknown;
    refresh?: boolean;
    cacheFolder?: string;
    offlineHint?: string;
}

interface FetchOptions extends TaskOptions {
    timeoutMs?: number;
    maxBytes?: number;
}

interface OpenedInput extends ByteReader {
    readonly name: string;
    readonly compression?: Compression;
    readonly size?: number;
}

interface OutputOptions {
    compression?: Compression | false;
    level?: number;
}

interface Outputs {
    open(path: string, options?: OutputOptions): Promise<Sink>;
}

interface PartialDate {
    readonly year?: number;
    readonly month?: number;
    readonly day?: number;
}

interface RangeSource {
    readonly size: number;
    read(start: number, end: number): Promise<Uint8Array>;
}

interface ReadOptions extends TaskOptions {
    name?: string;
    requireEndMarker?: boolean;
}

interface Sink {
    write(bytes: Uint8Array): Promise<void>;
    close(): Promise<void>;
}

interface Source {
    readonly name: string;
    open(): Promise<ByteReader & {
        readonly size?: number;
    }>;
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

interface TableOptions extends TextOptions {
    delimiter?: Delimiter;
    spaces?: boolean;
    comment?: string;
    header?: false | readonly string[];
}

interface TextOptions extends ReadOptions {
    encoding?: string;
}

interface ZipEntry {
    readonly size: number;
    readonly isCompressed: boolean;
    read(): Promise<Uint8Array>;
}

type Compression = "gzip" | "bgzf" | "bzip2" | "xz" | "zstd";

type Compressor = (bytes: Uint8Array) => Promise<Uint8Array>;

type DateOrder = "dmy" | "mdy";

type Delimiter = "\t" | "," | ";" | "|" | "whitespace";

type Input = Source | Uint8Array | ArrayBuffer | Blob | ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>;

type JobHandler<Job, Result> = (job: Job) => Promise<{
    result: Result;
    transfer?: Transferable[];
}>;

type ZstdFrameDecoder = (frame: Uint8Array, target: Uint8Array) => void;
