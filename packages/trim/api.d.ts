// The public API of @haplokit/trim. `pnpm api` writes this file.

// @haplokit/trim
export { type AdapterFileOptions, adaptersFromFasta };
export type { Action, AdapterSpec, AdapterType, PairFilter, QualityCutoff, Read2Options, TrimOptions, };
export type { TrimReport };
export type { Demultiplexer, Destination, Output, ReadsOutput, TrimOutputs };
export { adaptersReport, formatAdaptersReport };
export { type AdapterDetection, type DetectedAdapter, type DetectOptions, detectAdapters, };
export { type QualityOptions, qualityReport };
export { createTrimmer, type TrimmedRead, type TrimmedReads, type Trimmer };

// @haplokit/trim/node
export type { OutputPaths, ReadsPath };
export { type TrimFilesOptions, trimFiles };

class TrimReport {
    #private;
    readonly data: CutadaptReport;
    json(): string;
    text(): string;
    minimal(): string;
}

function adaptersFromFasta(input: Input, options: AdapterFileOptions): Promise<AdapterSpec[]>;

function adaptersReport(input: ReadsInput, options?: DetectOptions): Promise<AdaptersReport>;

function createTrimmer(options?: TrimOptions): Trimmer;

function detectAdapters(input: ReadsInput, options?: DetectOptions): Promise<AdapterDetection>;

function formatAdaptersReport({ reads, read1, read2, readThroughPairs, flags }: AdaptersReport): string;

function qualityReport(inputs: readonly QualityInput[], options?: QualityOptions): Promise<QcReport>;

function trimFiles(options: TrimFilesOptions): Promise<TrimReport>;

interface AdapterDetection {
    reads: number;
    read1: DetectedAdapter[];
    read2: DetectedAdapter[] | null;
    readThroughPairs: number | null;
}

interface AdapterFileOptions extends TextOptions {
    type: AdapterType;
    anchor?: "^" | "$";
    parameters?: string;
}

interface AdapterSpec {
    type: AdapterType;
    sequence: string;
    name?: string;
    parameters?: string;
}

interface Demultiplexer {
    byBothMates?: boolean;
    open(name: string | undefined, name2: string | undefined): ReadsOutput | Promise<ReadsOutput>;
}

interface Destination {
    sink: Sink;
    format?: ReadFormat;
    compression?: Compression;
    level?: number;
}

interface DetectOptions extends ReadsOptions {
    maxReads?: number;
}

interface DetectedAdapter {
    type: "back" | "front";
    sequence: string;
    kit: string | null;
    reads: number;
}

interface OutputPaths {
    output?: ReadsPath;
    tooShortOutput?: ReadsPath;
    tooLongOutput?: ReadsPath;
    untrimmedOutput?: ReadsPath;
    infoFile?: string;
    infoFilePaired?: string;
    restFile?: string;
    wildcardFile?: string;
    fasta?: boolean;
    compressionLevel?: number;
}

interface QualityOptions extends ReadsOptions {
    qualityBase?: number;
}

interface Read2Options {
    adapters?: readonly (string | AdapterSpec)[];
    cut?: number | readonly number[];
    qualityCutoff?: QualityCutoff | null;
    length?: number | null;
    minimumLength?: number | null;
    maximumLength?: number | null;
}

interface TrimFilesOptions extends TrimOptions, OutputPaths, ReadsOptions {
    input: string | readonly [
        string,
        string
    ] | {
        readonly interleaved: string;
    };
    json?: string;
    threads?: number;
    commandLine?: readonly string[];
}

interface TrimOptions {
    cut?: number | readonly number[];
    nextseqTrim?: number;
    qualityCutoff?: QualityCutoff;
    qualityBase?: number;
    adapters?: readonly (string | AdapterSpec)[];
    errorRate?: number;
    overlap?: number;
    indels?: boolean;
    matchReadWildcards?: boolean;
    matchAdapterWildcards?: boolean;
    index?: boolean;
    times?: number;
    action?: Action;
    revcomp?: boolean;
    pairAdapters?: boolean;
    polyA?: boolean;
    length?: number;
    trimN?: boolean;
    lengthTag?: string;
    stripSuffix?: string | readonly string[];
    prefix?: string;
    suffix?: string;
    zeroCap?: boolean;
    rename?: string;
    minimumLength?: number;
    maximumLength?: number;
    maxN?: number;
    maxExpectedErrors?: number;
    maxAverageErrorRate?: number;
    discardCasava?: boolean;
    discardTrimmed?: boolean;
    discardUntrimmed?: boolean;
    pairFilter?: PairFilter;
    read2?: Read2Options;
    gcContent?: number;
}

interface TrimOutputs {
    output?: ReadsOutput;
    demultiplex?: Demultiplexer;
    tooShort?: ReadsOutput;
    tooLong?: ReadsOutput;
    untrimmed?: ReadsOutput;
    info?: Output;
    info2?: Output;
    rest?: Output;
    wildcard?: Output;
}

interface TrimmedRead extends ReadRecord {
    adapter?: string;
    mate?: TrimmedRead;
}

interface TrimmedReads extends AsyncIterable<TrimmedRead> {
    report(): TrimReport;
}

interface Trimmer {
    run(input: ReadsInput, outputs?: TrimOutputs, options?: ReadsOptions): Promise<TrimReport>;
    records(input: ReadsInput, options?: ReadsOptions): TrimmedReads;
}

type Action = "trim" | "retain" | "mask" | "lowercase" | "crop" | "none";

type AdapterType = "back" | "front" | "anywhere";

type Output = Sink | Destination;

type PairFilter = "any" | "both" | "first";

type QualityCutoff = number | readonly [
    number,
    number
];

type QualityInput = Input | {
    readonly lanes: readonly Input[];
};

type ReadsOutput = Output | readonly [
    Output,
    Output
];

type ReadsPath = string | readonly [
    string,
    string
];
