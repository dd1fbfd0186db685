// The public API of @haplokit/reads. `pnpm api` writes this file.

// @haplokit/reads
export type { Lane, ReadsInput, ReadsOptions };
export { formatRecord, type ReadFormat, type ReadRecord };
export type { ReadBatch, ReadColumns };
export { readBatches, readRecords };
export { writeRecords };

class ReadBatch {
    #private;
    readonly count: number;
    readonly hasQualities: boolean;
    readonly offset: number;
    get bytes(): Uint8Array;
    get columns(): ReadColumns;
    record(read: number): ReadRecord;
    [Symbol.iterator](): Iterator<ReadRecord>;
}

function formatRecord({ name, sequence, qualities }: ReadRecord): string;

function readBatches(input: ReadsInput, options?: ReadsOptions): AsyncGenerator<ReadBatch[], void>;

function readRecords(input: Input, options?: ReadsOptions): AsyncGenerator<ReadRecord, void>;

function writeRecords(records: Iterable<ReadRecord> | AsyncIterable<ReadRecord>, sink: Sink, options?: Pick<TaskOptions, "signal">): Promise<void>;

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
