// The public API of @haplokit/core. `pnpm api` writes this file.

// @haplokit/core
export { decodeAlleles, encodeAlleles, IUPAC_ALLELES, MISSING_DATA, maskAmbiguous, maskFlankingDeletions, reverseComplement, type Variant, };
export { type ErrorCode, type ErrorDetails, HaplokitError, isHaplokitError, };
export { type Id, NULL_ID };
export { contains, evenWindows, type Interval, intersect, mergeIntervals, overlaps, type Region, span, };
export type { Progress, TaskOptions };
export { createProvenance, type ProvenanceRecord, VERSION };
export { Random };
export type { Theme };

class HaplokitError extends Error {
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

class Random {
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

const IUPAC_ALLELES = "ACGT-RYSWKMBDHV.";

const MISSING_DATA = -1;

const NULL_ID = -1;

const VERSION: string;

const kind: unique symbol;

function contains({ left, right }: Interval, position: number): boolean;

function createProvenance(command: string, parameters?: Record<string, unknown>): ProvenanceRecord;

function decodeAlleles(codes: ArrayLike<number>): string;

function encodeAlleles(text: string): Int8Array;

function evenWindows(sequenceLength: number, count: number): Float64Array;

function intersect(a: Interval, b: Interval): Interval | undefined;

function isHaplokitError(error: unknown): error is HaplokitError;

function maskAmbiguous(codes: ArrayLike<number>): Int8Array;

function maskFlankingDeletions(codes: ArrayLike<number>): Int8Array;

function mergeIntervals(intervals: Iterable<Interval>): Interval[];

function overlaps(a: Interval, b: Interval): boolean;

function reverseComplement(sequence: string): string;

function span({ left, right }: Interval): number;

interface ErrorDetails {
    file?: string;
    line?: number;
    row?: number;
    hint?: string;
    cause?: unknown;
}

interface Interval {
    readonly left: number;
    readonly right: number;
}

interface Progress {
    readonly done: number;
    readonly total?: number;
    readonly unit: string;
}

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

interface Region extends Interval {
    readonly chrom: string;
}

interface TaskOptions {
    signal?: AbortSignal;
    onProgress?: (progress: Progress) => void;
    onWarning?: (message: string) => void;
}

interface Variant {
    readonly position: number;
    readonly alleles: readonly (string | null)[];
    readonly genotypes: Int8Array | Int32Array;
}

type ErrorCode = `HAPLOKIT_${string}`;

type Id<Kind extends string> = number & {
    readonly [kind]?: Kind;
};

type Theme = "any" | "light" | "dark";
