// The public API of @haplokit/reads. `pnpm api` writes this file.

// dist/index.js
export { R as ReadBatch, c as ReadColumns, a as ReadFormat, d as ReadRecord, e as ReadsInput, f as ReadsOptions, g as formatOfName, h as formatRecord, j as readBatches, k as readRecords } from "./index.js";
import "@haplokit/core";
import "@haplokit/io";
import "@haplokit/core/kernel";

// dist/kernel.js
import { R as ReadBatch, C as Chunk, a as ReadFormat } from "./index.js";
export { b as ChunkReader, i as isPaired, o as openChunks, r as readBatchesInto } from "./index.js";
import { Heap } from "@haplokit/core/kernel";
import "@haplokit/core";
import "@haplokit/io";
declare function parseChunk(heap: Heap, chunk: Chunk): ReadBatch[];
declare function findStrayMate(first: ReadBatch, second: ReadBatch): number | undefined;
declare function recordOverhead(format: ReadFormat): number;
declare function writeRecords(batch: ReadBatch, targets: number, format: ReadFormat): void;
export { Chunk, findStrayMate, parseChunk, recordOverhead, writeRecords };

// dist/index.js
import { TaskOptions } from "@haplokit/core";
import { Input } from "@haplokit/io";
import { Heap } from "@haplokit/core/kernel";
type ReadFormat = "fastq" | "fasta";
interface ReadRecord {
    name: string;
    sequence: string;
    qualities?: string;
}
declare function formatOfName(name: string): ReadFormat | undefined;
declare function formatRecord({ name, sequence, qualities }: ReadRecord): string;
type ReadsInput = Input | readonly [
    Input,
    Input
] | {
    readonly interleaved: Input;
};
interface ReadsOptions extends TaskOptions {
    batchBytes?: number;
}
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
declare function isPaired(input: ReadsInput): boolean;
declare function openChunks(input: ReadsInput, options?: ReadsOptions): Promise<ChunkReader>;
interface ReadColumns {
    nameStart: Int32Array;
    nameLength: Int32Array;
    sequenceStart: Int32Array;
    qualityStart: Int32Array;
    length: Int32Array;
}
declare class ReadBatch {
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
declare function readBatches(input: ReadsInput, options?: ReadsOptions): AsyncGenerator<ReadBatch[], void>;
declare function readBatchesInto(heap: Heap, input: ReadsInput, options?: ReadsOptions): AsyncGenerator<ReadBatch[], void>;
declare function readRecords(input: Input, options?: ReadsOptions): AsyncGenerator<ReadRecord, void>;
export { type Chunk as C, ReadBatch as R, type ReadFormat as a, type ChunkReader as b, type ReadColumns as c, type ReadRecord as d, type ReadsInput as e, type ReadsOptions as f, formatOfName as g, formatRecord as h, isPaired as i, readBatches as j, readRecords as k, openChunks as o, readBatchesInto as r };
