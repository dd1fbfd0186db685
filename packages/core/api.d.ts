// The public API of @haplokit/core. `pnpm api` writes this file.

// @haplokit/core
export { decodeAlleles, encodeAlleles, IUPAC_ALLELES, MISSING_DATA, maskAmbiguous, maskFlankingDeletions, reverseComplement, type Variant, };
export type { ByteReader };
export type { Sink };
export type { ErrorCode, KnownErrorCode };
export { type ErrorDetails, HaplokitError, isHaplokitError };
export { type Id, NULL_ID };
export { contains, evenWindows, type Interval, intersect, mergeIntervals, overlaps, type Region, span, windowsOfSize, };
export type { Progress, TaskOptions, WarningDetails };
export { createProvenance, type ProvenanceRecord, VERSION };
export { Random };
export type { Theme };
export type { Wording };

class HaplokitError extends Error {
    readonly name = "HaplokitError";
    readonly code: ErrorCode;
    readonly reason: string;
    readonly file?: string;
    readonly line?: number;
    readonly row?: number;
    readonly hint?: string;
    readonly option?: string;
    readonly options?: readonly string[];
    readonly limit?: "line";
    constructor(code: ErrorCode, reason: string | Wording, details?: GivenDetails);
    at(details: GivenDetails): HaplokitError;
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

function windowsOfSize(sequenceLength: number, size: number): Float64Array;

interface ByteReader {
    read(target: Uint8Array): Promise<number>;
    close(): Promise<void>;
}

interface ErrorDetails {
    file?: string;
    line?: number;
    row?: number;
    hint?: string;
    options?: readonly string[];
    limit?: "line";
    cause?: unknown;
}

interface Interval {
    readonly left: number;
    readonly right: number;
}

interface OwnSource {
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

interface Sink {
    write(bytes: Uint8Array): Promise<void>;
    close(): Promise<void>;
}

interface TaskOptions {
    signal?: AbortSignal;
    onProgress?: (progress: Progress) => void;
    onWarning?: (message: string, details?: WarningDetails) => void;
}

interface Variant {
    readonly position: number;
    readonly alleles: readonly (string | null)[];
    readonly genotypes: Int8Array | Int32Array;
}

interface WarningDetails {
    readonly option: string;
    readonly options: readonly string[];
}

interface Wording {
    readonly text: string;
    readonly options: readonly string[];
}

type ErrorCode = "isOwn" extends keyof OwnSource ? KnownErrorCode : `HAPLOKIT_${string}`;

type GivenDetails = Omit<ErrorDetails, "hint"> & {
    hint?: string | Wording;
};

type Id<Kind extends string> = number & {
    readonly [kind]?: Kind;
};

type KnownErrorCode = "HAPLOKIT_ABORTED" | "HAPLOKIT_INVALID_OPTION" | "HAPLOKIT_OUT_OF_MEMORY" | "HAPLOKIT_TOO_LARGE" | "HAPLOKIT_WORKER_FAILED" | "HAPLOKIT_CLOSED_PIPE" | "HAPLOKIT_DISK_FULL" | "HAPLOKIT_DOWNLOAD_CHECKSUM" | "HAPLOKIT_DOWNLOAD_FAILED" | "HAPLOKIT_DOWNLOAD_TIMEOUT" | "HAPLOKIT_EMPTY_FILE" | "HAPLOKIT_FILE_DAMAGED" | "HAPLOKIT_FILE_FORMAT" | "HAPLOKIT_FILE_NOT_FOUND" | "HAPLOKIT_FILE_TRUNCATED" | "HAPLOKIT_FILE_VERSION_TOO_NEW" | "HAPLOKIT_FILE_VERSION_TOO_OLD" | "HAPLOKIT_IO" | "HAPLOKIT_IS_A_FOLDER" | "HAPLOKIT_OFFLINE" | "HAPLOKIT_OUTPUT_EXISTS" | "HAPLOKIT_OUTPUT_IN_USE" | "HAPLOKIT_OUTPUT_IS_INPUT" | "HAPLOKIT_OUTPUT_TWICE" | "HAPLOKIT_PERMISSION_DENIED" | "HAPLOKIT_COMPRESSION_CHECKSUM" | "HAPLOKIT_COMPRESSION_DAMAGED" | "HAPLOKIT_COMPRESSION_TRAILING_DATA" | "HAPLOKIT_COMPRESSION_TRUNCATED" | "HAPLOKIT_COMPRESSION_UNSUPPORTED" | "HAPLOKIT_ZARR_DAMAGED" | "HAPLOKIT_ZARR_FORMAT" | "HAPLOKIT_AMBIGUOUS_DATE" | "HAPLOKIT_BAD_NUMBER" | "HAPLOKIT_INVALID_DATE" | "HAPLOKIT_NOT_TEXT" | "HAPLOKIT_TABLE_AMBIGUOUS" | "HAPLOKIT_TABLE_MISPLACED_HEADER" | "HAPLOKIT_TABLE_NO_COLUMN" | "HAPLOKIT_TABLE_NO_WORKSHEET" | "HAPLOKIT_TABLE_OPEN_QUOTE" | "HAPLOKIT_TABLE_RAGGED" | "HAPLOKIT_TABLE_REPEATED_COLUMN" | "HAPLOKIT_TABLE_SECOND_HEADER" | "HAPLOKIT_TABLE_TRUNCATED" | "HAPLOKIT_TEXT_ENCODING" | "HAPLOKIT_BAD_QUALITY" | "HAPLOKIT_BAD_RECORD" | "HAPLOKIT_FASTA_MALFORMED" | "HAPLOKIT_FASTQ_LENGTHS_DIFFER" | "HAPLOKIT_FASTQ_MALFORMED" | "HAPLOKIT_FASTQ_NOT_ASCII" | "HAPLOKIT_FASTQ_TRUNCATED" | "HAPLOKIT_LANES_FORMATS_DIFFER" | "HAPLOKIT_MATES_FORMATS_DIFFER" | "HAPLOKIT_MATES_OUT_OF_STEP" | "HAPLOKIT_MATES_UNEQUAL" | "HAPLOKIT_NO_QUALITIES" | "HAPLOKIT_READS_UNKNOWN_FORMAT" | "HAPLOKIT_RENAME_SPLITS_MATES" | "HAPLOKIT_BAM_DAMAGED" | "HAPLOKIT_BAM_OTHER_REFERENCE" | "HAPLOKIT_BAM_TRUNCATED" | "HAPLOKIT_BAM_UNSUPPORTED" | "HAPLOKIT_CRAM_UNSUPPORTED" | "HAPLOKIT_READ_NAME" | "HAPLOKIT_REFERENCE_EMPTY" | "HAPLOKIT_REFERENCE_NAME" | "HAPLOKIT_SAM_MALFORMED" | "HAPLOKIT_CONSENSUS_UNRELATED" | "HAPLOKIT_GENOME_NOT_BASES" | "HAPLOKIT_GENOME_NOT_ONE_SEQUENCE" | "HAPLOKIT_SCHEME_INDEX_MALFORMED" | "HAPLOKIT_SCHEME_LIST_MALFORMED" | "HAPLOKIT_SCHEME_MALFORMED" | "HAPLOKIT_SCHEME_OTHER_REFERENCE" | "HAPLOKIT_SCHEME_OUTSIDE_REFERENCE" | "HAPLOKIT_SCHEME_UNKNOWN" | "HAPLOKIT_SPIKEIN_CANNOT_APPEND" | "HAPLOKIT_SPIKEIN_NOT_FASTQ" | "HAPLOKIT_SPIKEIN_NO_READS" | "HAPLOKIT_SPIKEIN_PANEL" | "HAPLOKIT_CLADE_DATASET_DISAGREES" | "HAPLOKIT_CLADE_DATASET_MALFORMED" | "HAPLOKIT_CLADE_DATASET_UNKNOWN" | "HAPLOKIT_GENOME_LETTER" | "HAPLOKIT_GENOME_UNALIGNED" | "HAPLOKIT_QC_FAILED" | "HAPLOKIT_REPORT_CHECK_FAILED" | "HAPLOKIT_REPORT_INVALID" | "HAPLOKIT_REPORT_NONE" | "HAPLOKIT_REPORT_ONE_LAYOUT" | "HAPLOKIT_REPORT_UNKNOWN" | "HAPLOKIT_REPORT_VERSION" | "HAPLOKIT_SAMPLES_DAMAGED" | "HAPLOKIT_SAMPLES_UNFINISHED" | "HAPLOKIT_SHEET_CONTROL" | "HAPLOKIT_SHEET_INVALID" | "HAPLOKIT_WORKFLOW_CONFIG" | "HAPLOKIT_DATASET_BAD_FIELD" | "HAPLOKIT_DATASET_BAD_ID" | "HAPLOKIT_DATASET_CHANGED" | "HAPLOKIT_DATASET_DAMAGED" | "HAPLOKIT_DATASET_FORMAT" | "HAPLOKIT_DATASET_LOCKED" | "HAPLOKIT_DATASET_NOT_AN_ARG" | "HAPLOKIT_DATASET_NO_FIELD" | "HAPLOKIT_DATASET_NO_METADATA" | "HAPLOKIT_DATASET_NO_POSITION" | "HAPLOKIT_DATASET_NO_SAMPLE" | "HAPLOKIT_DATASET_OTHER_REFERENCE" | "HAPLOKIT_DATASET_REPEATED_ID" | "HAPLOKIT_DATASET_WRONG_LENGTH" | "HAPLOKIT_BAD_COLUMN_VALUE" | "HAPLOKIT_BAD_EDGE_INDEX" | "HAPLOKIT_BAD_INTERVAL" | "HAPLOKIT_BAD_OFFSETS" | "HAPLOKIT_BAD_SEQUENCE_LENGTH" | "HAPLOKIT_COLUMN_LENGTHS_DIFFER" | "HAPLOKIT_COLUMN_TYPE" | "HAPLOKIT_DUPLICATE_EDGE" | "HAPLOKIT_DUPLICATE_SITE" | "HAPLOKIT_EDGES_PARENT_SPLIT" | "HAPLOKIT_EDGES_UNSORTED_CHILD" | "HAPLOKIT_EDGES_UNSORTED_LEFT" | "HAPLOKIT_EDGES_UNSORTED_TIME" | "HAPLOKIT_EDGE_METADATA_UNSUPPORTED" | "HAPLOKIT_ID_OUT_OF_RANGE" | "HAPLOKIT_INDIVIDUALS_UNSORTED" | "HAPLOKIT_INDIVIDUAL_CYCLE" | "HAPLOKIT_INDIVIDUAL_OUT_OF_RANGE" | "HAPLOKIT_INDIVIDUAL_OWN_PARENT" | "HAPLOKIT_LEFT_BELOW_ZERO" | "HAPLOKIT_MIGRATIONS_UNSORTED" | "HAPLOKIT_MIGRATIONS_UNSUPPORTED" | "HAPLOKIT_MISSING_COLUMN" | "HAPLOKIT_MUTATIONS_UNSORTED_SITE" | "HAPLOKIT_MUTATIONS_UNSORTED_TIME" | "HAPLOKIT_MUTATION_BEFORE_PARENT" | "HAPLOKIT_MUTATION_CYCLE" | "HAPLOKIT_MUTATION_OLDER_THAN_BRANCH" | "HAPLOKIT_MUTATION_OLDER_THAN_PARENT" | "HAPLOKIT_MUTATION_OUT_OF_RANGE" | "HAPLOKIT_MUTATION_OWN_PARENT" | "HAPLOKIT_MUTATION_PARENT_SITE" | "HAPLOKIT_MUTATION_PARENT_WRONG" | "HAPLOKIT_MUTATION_TIMES_MIXED" | "HAPLOKIT_MUTATION_YOUNGER_THAN_NODE" | "HAPLOKIT_NODE_OUT_OF_RANGE" | "HAPLOKIT_NO_EDGES" | "HAPLOKIT_NULL_CHILD" | "HAPLOKIT_NULL_DEST" | "HAPLOKIT_NULL_NODE" | "HAPLOKIT_NULL_PARENT" | "HAPLOKIT_NULL_SITE" | "HAPLOKIT_NULL_SOURCE" | "HAPLOKIT_PARENT_NOT_OLDER" | "HAPLOKIT_POPULATION_OUT_OF_RANGE" | "HAPLOKIT_POSITION_NOT_FINITE" | "HAPLOKIT_READ_ONLY" | "HAPLOKIT_RIGHT_PAST_END" | "HAPLOKIT_SHARED_PARTS_DIFFER" | "HAPLOKIT_SITES_UNSORTED" | "HAPLOKIT_SITE_OUTSIDE_SEQUENCE" | "HAPLOKIT_SITE_OUT_OF_RANGE" | "HAPLOKIT_TIME_NOT_FINITE" | "HAPLOKIT_TWO_PARENTS" | "HAPLOKIT_BAD_METADATA_SCHEMA" | "HAPLOKIT_METADATA_DECODING" | "HAPLOKIT_METADATA_ENCODING" | "HAPLOKIT_METADATA_INVALID" | "HAPLOKIT_NO_SUCH_KEY" | "HAPLOKIT_ALLELE_IS_MISSING_CHARACTER" | "HAPLOKIT_ALLELE_NOT_LISTED" | "HAPLOKIT_ALLELE_NOT_ONE_LETTER" | "HAPLOKIT_BAD_ALLELE" | "HAPLOKIT_BAD_GENOTYPES" | "HAPLOKIT_BAD_LABEL" | "HAPLOKIT_BAD_REFERENCE" | "HAPLOKIT_DUPLICATE_LABEL" | "HAPLOKIT_DUPLICATE_SAMPLE" | "HAPLOKIT_NEGATIVE_BRANCH" | "HAPLOKIT_NOT_A_SAMPLE" | "HAPLOKIT_NOT_DISCRETE" | "HAPLOKIT_NOT_ONE_ROOT" | "HAPLOKIT_NO_COMMON_ANCESTOR" | "HAPLOKIT_NO_INDIVIDUALS" | "HAPLOKIT_NO_SAMPLES" | "HAPLOKIT_NO_TREES" | "HAPLOKIT_POSITION_OUT_OF_RANGE" | "HAPLOKIT_SAMPLES_DIFFER" | "HAPLOKIT_SAMPLE_TIMES_DIFFER" | "HAPLOKIT_SEQUENCE_LENGTHS_DIFFER" | "HAPLOKIT_TREE_NOT_BINARY" | "HAPLOKIT_TREE_OUT_OF_RANGE" | "HAPLOKIT_TREE_SYNTAX" | "HAPLOKIT_UNARY_NODE" | "HAPLOKIT_VCF_POSITION_ZERO" | "HAPLOKIT_BAD_LOCI" | "HAPLOKIT_BAD_SUMMARY" | "HAPLOKIT_BAD_WINDOWS" | "HAPLOKIT_CANNOT_RANK" | "HAPLOKIT_EMPTY_SAMPLE_SET" | "HAPLOKIT_RANK_OUT_OF_RANGE" | "HAPLOKIT_SAMPLE_NOT_A_LEAF" | "HAPLOKIT_SAMPLE_SETS_OVERLAP" | "HAPLOKIT_TIME_UNCALIBRATED" | "HAPLOKIT_BAD_CHROMOSOME" | "HAPLOKIT_BAD_EDGE_ID" | "HAPLOKIT_BAD_POSITION" | "HAPLOKIT_IEDGES_OVERLAP" | "HAPLOKIT_IEDGES_UNSORTED" | "HAPLOKIT_NOT_A_TREE_SEQUENCE" | "HAPLOKIT_OUTSIDE_IEDGE" | "HAPLOKIT_SAME_NODE" | "HAPLOKIT_SPANS_DIFFER" | "HAPLOKIT_ALIAS_KEY_CYCLE" | "HAPLOKIT_ALIAS_KEY_INVALID" | "HAPLOKIT_HIERARCHY_CYCLE" | "HAPLOKIT_HIERARCHY_INVALID" | "HAPLOKIT_INVALID_LINEAGE" | "HAPLOKIT_NO_ALIAS" | "HAPLOKIT_PRUNE_ROOT" | "HAPLOKIT_UNKNOWN_ALIAS" | "HAPLOKIT_UNKNOWN_CLADE" | "HAPLOKIT_UNKNOWN_TAXON" | "HAPLOKIT_UNMAPPED_TAXON" | "HAPLOKIT_VERSION_MISMATCH" | "HAPLOKIT_WITHDRAWN_ALIAS" | "HAPLOKIT_RECMAP_AMBIGUOUS_CHROMOSOME" | "HAPLOKIT_RECMAP_AMBIGUOUS_FORMAT" | "HAPLOKIT_RECMAP_BAD_ORIGIN" | "HAPLOKIT_RECMAP_CHECK_FAILED" | "HAPLOKIT_RECMAP_DECREASING" | "HAPLOKIT_RECMAP_NEGATIVE" | "HAPLOKIT_RECMAP_NO_CHROMOSOME" | "HAPLOKIT_RECMAP_NO_POSITIONS" | "HAPLOKIT_RECMAP_PAST_LENGTH" | "HAPLOKIT_RECMAP_REPEATED_CHROMOSOME" | "HAPLOKIT_RECMAP_SHORT_ROW" | "HAPLOKIT_RECMAP_TOTAL_ROW" | "HAPLOKIT_RECMAP_UNITS" | "HAPLOKIT_RECMAP_UNKNOWN_CHROMOSOME" | "HAPLOKIT_RECMAP_UNKNOWN_FORMAT" | "HAPLOKIT_RECMAP_UNSORTED" | "HAPLOKIT_RECMAP_WRONG_FORMAT";

type Theme = "any" | "light" | "dark";
