// The public API of @haplokit/reads. `pnpm api` writes this file.

// @haplokit/reads
export type { Lane, ReadsInput, ReadsOptions };
export { formatOfName, formatRecord, type ReadFormat, type ReadRecord };
export type { ReadBatch, ReadColumns };
export { readBatches, readRecords };

// @haplokit/reads/internal
export { BamWindow };
export { type Chunk, type ChunkReader, isPaired, openChunks };
export { findStrayMate, parseChunk };
export { type ChunkWorkers, processChunks };
export { readBatchesInto };
export { recordOverhead, writeRecords };

class BamWindow {
    #private;
    readonly reader: ByteReader;
    readonly file: string;
    bytes: Uint8Array<ArrayBuffer>;
    view: DataView<ArrayBuffer>;
    at: number;
    end: number;
    constructor(reader: ByteReader, file: string);
    takeHeader(): Promise<{
        text: string;
        contigs: {
            name: string;
            length: number;
        }[];
    }>;
    recordBytes(at?: number): number;
    loadRecord(record: number): Promise<boolean>;
    damaged(part: string): HaplokitError;
}

class ReadBatch {
    #private;
    readonly heap: Heap;
    readonly count: number;
    readonly hasQualities: boolean;
    readonly offset: number;
    get bytes(): Uint8Array;
    get columns(): ReadColumns;
    record(read: number): ReadRecord;
    [Symbol.iterator](): Iterator<ReadRecord>;
    copy(): ReadBatch;
}

function findStrayMate(first: ReadBatch, second: ReadBatch): number | undefined;

function formatOfName(name: string): ReadFormat | undefined;

function formatRecord({ name, sequence, qualities }: ReadRecord): string;

function isPaired(input: ReadsInput): boolean;

function openChunks(input: ReadsInput, options?: ReadsOptions): Promise<ChunkReader>;

function parseChunk(heap: Heap, chunk: Chunk): ReadBatch[];

function processChunks<Result>(reader: ChunkReader, processHere: (chunk: Chunk) => Result, workers?: ChunkWorkers<Result>): AsyncGenerator<Result, void>;

function readBatches(input: ReadsInput, options?: ReadsOptions): AsyncGenerator<ReadBatch[], void>;

function readBatchesInto(heap: Heap, input: ReadsInput, options?: ReadsOptions): AsyncGenerator<ReadBatch[], void>;

function readRecords(input: Input, options?: ReadsOptions): AsyncGenerator<ReadRecord, void>;

function recordOverhead(format: ReadFormat): number;

function writeRecords(batch: ReadBatch, targets: number, format: ReadFormat): void;

interface Chunk {
    parts: {
        file: string;
        format: ReadFormat;
        bytes: Uint8Array;
    }[];
    count: number;
    offset: number;
    interleaved: boolean;
}

interface ChunkReader {
    readonly format: ReadFormat;
    readonly names: string[];
    next(): Promise<Chunk | undefined>;
    close(): Promise<void>;
}

interface ChunkWorkers<Result> {
    readonly size: number;
    readonly backlog: number;
    run(chunk: Chunk, transfer: ArrayBuffer[]): Promise<Result>;
    close(): Promise<void>;
}

interface ReadColumns {
    nameStart: Int32Array;
    nameLength: Int32Array;
    sequenceStart: Int32Array;
    qualityStart: Int32Array;
    length: Int32Array;
}

interface ReadRecord {
    name: string;
    sequence: string;
    qualities?: string;
}

interface ReadsOptions extends TaskOptions {
    batchBytes?: number;
}

type Lane = Input | readonly [
    Input,
    Input
] | {
    readonly interleaved: Input;
};

type ReadFormat = "fastq" | "fasta";

type ReadsInput = Lane | {
    readonly lanes: readonly Lane[];
};
