// The public API of @haplokit/core. `pnpm api` writes this file.

// @haplokit/core
export { decodeAlleles, encodeAlleles, IUPAC_ALLELES, iupacBases, MISSING_DATA, maskAmbiguous, maskFlankingDeletions, reverseComplement, type Variant, };
export { formatFixed, formatFloat };
export { checkChoice, type ErrorCode, type ErrorDetails, HaplokitError, invalidOption, isHaplokitError, quote, };
export { type Id, NULL_ID };
export { checkInterval, checkWindows, contains, evenWindows, type Interval, intersect, mergeIntervals, overlaps, type Region, span, };
export { median };
export { parentsFirst };
export { type Progress, type TaskOptions, throwIfAborted };
export { createProvenance, type ProvenanceRecord, VERSION };
export { Random };

// @haplokit/core/internal
export { decodeBase64, defineKernel };
export { Heap };

// @haplokit/core/internal/svg
export { type Axis, axis, axisFromZero, formatTick, genomeUnit, roundStep };
export { type Attributes, type DocumentOptions, element, escapeXml, px, svgDocument, text, tooltip, };
export { type Font, shortened, textWidth };
export { INK, PALETTE, type Theme };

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

class Heap {
    #private;
    readonly memory: WebAssembly.Memory;
    u8: Uint8Array<ArrayBuffer>;
    i32: Int32Array<ArrayBuffer>;
    allocate(bytes: number): number;
    store(data: ArrayBufferView): number;
    release(address: number): void;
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

const INK: Readonly<Record<Theme, string>>;

const IUPAC_ALLELES = "ACGT-RYSWKMBDHV.";

const MISSING_DATA = -1;

const NULL_ID = -1;

const PALETTE: readonly string[];

const VERSION: string;

const kind: unique symbol;

const px: (value: number) => number;

const tooltip: (content: string) => string;

function axis(low: number, high: number, count: number, [from, to]: readonly [
    number,
    number
]): Axis;

function axisFromZero(highest: number, count: number, pixels: readonly [
    number,
    number
]): Axis;

function checkChoice(name: string, value: string, choices: readonly string[]): void;

function checkInterval({ left, right }: Interval, sequenceLength?: number): void;

function checkWindows(breakpoints: ArrayLike<number>, sequenceLength: number): void;

function contains({ left, right }: Interval, position: number): boolean;

function createProvenance(command: string, parameters?: Record<string, unknown>): ProvenanceRecord;

function decodeAlleles(codes: ArrayLike<number>): string;

function decodeBase64(base64: string): Uint8Array<ArrayBuffer>;

function defineKernel<Exports>(base64: string): (heap: Heap) => Exports;

function element(name: string, attributes: Attributes, children?: readonly string[]): string;

function encodeAlleles(text: string): Int8Array;

function escapeXml(content: string): string;

function evenWindows(sequenceLength: number, count: number): Float64Array;

function formatFixed(value: number, decimals: number): string;

function formatFloat(value: number): string;

function formatTick(value: number): string;

function genomeUnit(bases: number): [
    bases: number,
    name: string
];

function intersect(a: Interval, b: Interval): Interval | undefined;

function invalidOption(reason: string, hint?: string): HaplokitError;

function isHaplokitError(error: unknown): error is HaplokitError;

function iupacBases(letter: string): number;

function maskAmbiguous(codes: ArrayLike<number>): Int8Array;

function maskFlankingDeletions(codes: ArrayLike<number>): Int8Array;

function median(values: Iterable<number>): number;

function mergeIntervals(intervals: Iterable<Interval>): Interval[];

function overlaps(a: Interval, b: Interval): boolean;

function parentsFirst<Node>(starts: Iterable<Node>, parentsOf: (node: Node) => readonly Node[], cycleError: (cycle: Node[]) => Error): Node[];

function quote(text: string): string;

function reverseComplement(sequence: string): string;

function roundStep(span: number, count: number): number;

function shortened(content: string, pixels: number, font?: Font): string;

function span({ left, right }: Interval): number;

function svgDocument(options: DocumentOptions, children: readonly string[]): string;

function text(x: number, y: number, content: string, attributes?: Attributes): string;

function textWidth(content: string, { size, bold }?: Font): number;

function throwIfAborted(signal: AbortSignal | undefined): void;

interface Axis {
    readonly ticks: readonly number[];
    readonly pixel: (value: number) => number;
}

interface DocumentOptions {
    width: number;
    height: number;
    description: string;
    className: string;
    theme?: Theme;
}

interface ErrorDetails {
    file?: string;
    line?: number;
    row?: number;
    hint?: string;
    cause?: unknown;
}

interface Font {
    size?: number;
    bold?: boolean;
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

type Attributes = Readonly<Record<string, string | number | undefined>>;

type ErrorCode = `HAPLOKIT_${string}`;

type Id<Kind extends string> = number & {
    readonly [kind]?: Kind;
};

type Theme = "any" | "light" | "dark";
