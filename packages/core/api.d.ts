// The public API of @haplokit/core. `pnpm api` writes this file.

// dist/index.js
declare const MISSING_DATA = -1;
declare const IUPAC_ALLELES = "ACGT-RYSWKMBDHV.";
interface Variant {
    readonly position: number;
    readonly alleles: readonly (string | null)[];
    readonly genotypes: Int8Array | Int32Array;
}
declare function encodeAlleles(text: string): Int8Array;
declare function decodeAlleles(codes: ArrayLike<number>): string;
declare function iupacBases(letter: string): number;
declare function reverseComplement(sequence: string): string;
declare function formatFixed(value: number, decimals: number): string;
declare function formatFloat(value: number): string;
type ErrorCode = `HAPLOKIT_${string}`;
interface ErrorDetails {
    file?: string;
    line?: number;
    row?: number;
    hint?: string;
    cause?: unknown;
}
declare class HaplokitError extends Error {
    readonly name = "HaplokitError";
    readonly code: ErrorCode;
    readonly reason: string;
    readonly file?: string;
    readonly line?: number;
    readonly row?: number;
    readonly hint?: string;
    constructor(code: ErrorCode, reason: string, details?: ErrorDetails);
    at(details: ErrorDetails): HaplokitError;
}
declare function isHaplokitError(error: unknown): error is HaplokitError;
declare function invalidOption(reason: string, hint?: string): HaplokitError;
declare function quote(text: string): string;
declare const kind: unique symbol;
type Id<Kind extends string> = number & {
    readonly [kind]?: Kind;
};
declare const NULL_ID = -1;
interface Interval {
    readonly left: number;
    readonly right: number;
}
interface Region extends Interval {
    readonly chrom: string;
}
declare function span({ left, right }: Interval): number;
declare function contains({ left, right }: Interval, position: number): boolean;
declare function overlaps(a: Interval, b: Interval): boolean;
declare function intersect(a: Interval, b: Interval): Interval | undefined;
declare function mergeIntervals(intervals: Iterable<Interval>): Interval[];
declare function checkInterval({ left, right }: Interval, sequenceLength?: number): void;
declare function checkWindows(breakpoints: ArrayLike<number>, sequenceLength: number): void;
declare function evenWindows(sequenceLength: number, count: number): Float64Array;
declare function parentsFirst<Node>(starts: Iterable<Node>, parentsOf: (node: Node) => readonly Node[], cycleError: (cycle: Node[]) => Error): Node[];
interface Progress {
    readonly done: number;
    readonly total?: number;
    readonly unit: string;
}
interface TaskOptions {
    signal?: AbortSignal;
    onProgress?: (progress: Progress) => void;
    onWarning?: (message: string) => void;
}
declare function throwIfAborted(signal: AbortSignal | undefined): void;
declare const VERSION: string;
interface ProvenanceRecord {
    schema_version: string;
    software: {
        name: string;
        version: string;
    };
    parameters: {
        command: string;
        [name: string]: unknown;
    };
    environment: Record<string, unknown>;
}
declare function createProvenance(command: string, parameters?: Record<string, unknown>): ProvenanceRecord;
declare class Random {
    #private;
    constructor(seed: number);
    uint32(): number;
    float(): number;
    below(limit: number): number;
    exponential(mean?: number): number;
    poisson(mean: number): number;
    shuffle<Items extends {
        length: number;
        [index: number]: unknown;
    }>(items: Items): Items;
}
export { type ErrorCode, type ErrorDetails, HaplokitError, IUPAC_ALLELES, type Id, type Interval, MISSING_DATA, NULL_ID, type Progress, type ProvenanceRecord, Random, type Region, type TaskOptions, VERSION, type Variant, checkInterval, checkWindows, contains, createProvenance, decodeAlleles, encodeAlleles, evenWindows, formatFixed, formatFloat, intersect, invalidOption, isHaplokitError, iupacBases, mergeIntervals, overlaps, parentsFirst, quote, reverseComplement, span, throwIfAborted };

// dist/kernel.js
declare class Heap {
    #private;
    readonly memory: WebAssembly.Memory;
    u8: Uint8Array<ArrayBuffer>;
    i32: Int32Array<ArrayBuffer>;
    allocate(bytes: number): number;
    store(data: ArrayBufferView): number;
    release(address: number): void;
}
declare function defineKernel<Exports>(base64: string): (heap: Heap) => Exports;
export { Heap, defineKernel };
