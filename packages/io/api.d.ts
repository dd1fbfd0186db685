// The public API of @haplokit/io. `pnpm api` writes this file.

// @haplokit/io
export { type Compression, compressingSink } from "@haplokit/codecs";
export type { ByteReader } from "@haplokit/core";
export { type OpenedInput, openInput, type ReadOptions };
export { readBytes };
export { MemorySink, type Sink, streamSink, writeText };
export { type Input, type Source, textSource };
export type { DecimalMark, Decision, LayoutOptions, TableLayout, TableOptions, TableReadOptions, };
export { openTable, type Table };
export type { DateOrder };
export { type ListOptions, readList };
export type { RowBatch };
export type { Delimiter };
export { readLines, readText, readTextBlocks, type TextOptions };

// @haplokit/io/node
export { type CachedFile, cachedDownload, type DownloadOptions };
export { fileSource };
export { standardOutput };
export { type OutputOptions, type Outputs, writeFiles };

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
    isUnterminated(row: number): boolean;
    cell(row: number, column: number): string;
    cells(row: number): string[];
    number(row: number, column: number): number;
}

function cachedDownload(url: string | URL, options?: DownloadOptions): Promise<CachedFile>;

function fileSource(path: string): Source;

function openInput(input: Input, options?: ReadOptions): Promise<OpenedInput>;

function openTable(input: Input, given?: TableOptions): Promise<Table>;

function readBytes(input: Input, options?: ReadOptions & {
    maxBytes?: number;
}): Promise<Uint8Array<ArrayBuffer>>;

function readLines(input: Input, options?: TextOptions): Promise<string[]>;

function readList(input: Input, options?: ListOptions): Promise<string[]>;

function readText(input: Input, options?: TextOptions): Promise<string>;

function readTextBlocks(input: Input, options?: TextOptions): AsyncGenerator<string, void>;

function standardOutput(): Sink;

function streamSink(stream: WritableStream<Uint8Array>): Sink;

function textSource(text: string, name?: string): Source;

function writeFiles<Result>(options: {
    inputs?: readonly string[];
    signal?: AbortSignal;
}, work: (outputs: Outputs) => Promise<Result>): Promise<Result>;

function writeText(sink: Sink, text: string | Iterable<string> | AsyncIterable<string>): Promise<void>;

interface CachedFile {
    readonly path: string;
    readonly downloadedAt: Date;
}

interface Decision<Value> {
    readonly value: Value;
    readonly reason: string;
}

interface DownloadOptions extends FetchOptions {
    sha256?: string;
    md5?: string;
    validate?: (bytes: Uint8Array) => unknown;
    refresh?: boolean;
    cacheFolder?: string;
    offlineHint?: string | Wording;
}

interface FetchOptions extends TaskOptions {
    timeoutMs?: number;
    maxBytes?: number;
}

interface LayoutOptions {
    worksheet?: string;
    delimiter?: Delimiter;
    headerLine?: number;
    decimalMark?: DecimalMark;
    strict?: boolean;
}

interface ListOptions extends TableReadOptions {
    header?: RegExp;
    isItem?: (text: string) => boolean;
    comment?: string;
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

interface ReadOptions extends TaskOptions {
    name?: string;
    requireEndMarker?: boolean;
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
    readonly layout: TableLayout;
    findColumn(...names: string[]): number | undefined;
    column(...names: string[]): number;
    close(): Promise<void>;
}

interface TableLayout {
    readonly file: string;
    readonly worksheet?: Decision<string>;
    readonly delimiter: Decision<Delimiter>;
    readonly headerLine: Decision<number>;
    readonly titles: readonly {
        readonly line: number;
        readonly text: string;
    }[];
    readonly decimalMarks: readonly Decision<DecimalMark>[];
    readonly guesses: readonly string[];
}

interface TableOptions extends TableReadOptions {
    spaces?: boolean;
    comment?: string;
    header?: false | "optional" | readonly string[];
}

interface TableReadOptions extends TextOptions, LayoutOptions {
    byFile?: Readonly<Record<string, LayoutOptions>>;
    onLayout?: (layout: TableLayout) => void;
}

interface TextOptions extends ReadOptions {
    encoding?: string;
}

type DateOrder = "dmy" | "mdy";

type DecimalMark = "." | ",";

type Delimiter = "\t" | "," | ";" | "|" | "whitespace";

type Input = Source | Uint8Array | ArrayBuffer | Blob | ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>;
