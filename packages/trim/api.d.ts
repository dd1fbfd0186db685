// The public API of @haplokit/trim. `pnpm api` writes this file.

// dist/index.js
import { TextOptions, Input, Sink, Compression } from "@haplokit/io";
import { A as AdapterType, a as AdapterSpec, T as TrimReport, b as TrimOptions } from "./trim-report.js";
export { c as Action, P as PairFilter, Q as QualityCutoff, R as Read2Options } from "./trim-report.js";
import { ReadFormat, ReadsOptions, ReadsInput, ReadRecord } from "@haplokit/reads";
import { QcReport } from "@haplokit/reports";
interface AdapterFileOptions extends TextOptions {
    type: AdapterType;
    anchor?: "^" | "$";
    parameters?: string;
}
declare function adaptersFromFasta(input: Input, options: AdapterFileOptions): Promise<AdapterSpec[]>;
interface Destination {
    sink: Sink;
    format?: ReadFormat;
    compression?: Compression;
    level?: number;
}
type Output = Sink | Destination;
type ReadsOutput = Output | readonly [
    Output,
    Output
];
interface Demultiplexer {
    byBothMates?: boolean;
    open(name: string | undefined, name2: string | undefined): ReadsOutput | Promise<ReadsOutput>;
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
interface DetectOptions extends ReadsOptions {
    maxReads?: number;
}
interface DetectedAdapter {
    type: "back" | "front";
    sequence: string;
    kit: string | null;
    reads: number;
}
interface AdapterDetection {
    reads: number;
    read1: DetectedAdapter[];
    read2: DetectedAdapter[] | null;
    readThroughPairs: number | null;
}
declare function detectAdapters(input: ReadsInput, options?: DetectOptions): Promise<AdapterDetection>;
interface QualityOptions extends ReadsOptions {
    qualityBase?: number;
}
declare function qualityReport(inputs: readonly Input[], options?: QualityOptions): Promise<QcReport>;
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
declare function createTrimmer(options?: TrimOptions): Trimmer;
export { type AdapterDetection, type AdapterFileOptions, AdapterSpec, AdapterType, type Demultiplexer, type Destination, type DetectOptions, type DetectedAdapter, type Output, type QualityOptions, type ReadsOutput, TrimOptions, type TrimOutputs, TrimReport, type TrimmedRead, type TrimmedReads, type Trimmer, adaptersFromFasta, createTrimmer, detectAdapters, qualityReport };

// dist/node.js
import { ReadsOptions } from "@haplokit/reads";
import { b as TrimOptions, T as TrimReport } from "./trim-report.js";
import "@haplokit/reports";
type ReadsPath = string | readonly [
    string,
    string
];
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
interface TrimFilesOptions extends TrimOptions, OutputPaths, ReadsOptions {
    input: string | readonly [
        string,
        string
    ] | {
        readonly interleaved: string;
    };
    json?: string;
    cores?: number;
    commandLine?: readonly string[];
}
declare function trimFiles(options: TrimFilesOptions): Promise<TrimReport>;
export { type OutputPaths, type ReadsPath, type TrimFilesOptions, trimFiles };

// dist/trim-report.js
import { CutadaptReport } from "@haplokit/reports";
type AdapterType = "back" | "front" | "anywhere";
interface AdapterSpec {
    type: AdapterType;
    sequence: string;
    name?: string;
    parameters?: string;
}
type QualityCutoff = number | readonly [
    number,
    number
];
type Action = "trim" | "retain" | "mask" | "lowercase" | "crop" | "none";
type PairFilter = "any" | "both" | "first";
interface Read2Options {
    adapters?: readonly (string | AdapterSpec)[];
    cut?: number | readonly number[];
    qualityCutoff?: QualityCutoff | null;
    length?: number | null;
    minimumLength?: number | null;
    maximumLength?: number | null;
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
declare class TrimReport {
    #private;
    readonly data: CutadaptReport;
    json(): string;
    text(): string;
    minimal(): string;
}
export { type AdapterType as A, type PairFilter as P, type QualityCutoff as Q, type Read2Options as R, TrimReport as T, type AdapterSpec as a, type TrimOptions as b, type Action as c };
