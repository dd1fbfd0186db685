// The public API of @haplokit/mapper. `pnpm api` writes this file.

// @haplokit/mapper
export { type AlignOptions, align, type PairwiseAlignment };
export { type AlignmentBatch, type AlignmentRecord, alignmentRecord, Flag };
export { CigarOp };
export { type BamOptions, bamWriter };
export type { HeaderOptions };
export { type AlignmentFile, openAlignments };
export { type AlignmentWriter, samWriter };
export { Mapper, mapReads };
export { PILEUP_COLUMNS, Pileup };
export { type Contig, type NamedSequence, readReference };
export type { Scoring };
export type { MapperOptions };

// @haplokit/mapper/node
export { type MapFilesOptions, type MapSummary, mapFiles };

class Mapper {
    #private;
    readonly contigs: readonly Contig[];
    constructor(reference: readonly NamedSequence[], options?: MapperOptions);
    map(reads: readonly ReadBatch[]): AlignmentBatch;
    mapSequences(reads: readonly Letters[], mates?: readonly Letters[]): AlignmentBatch;
}

class Pileup {
    readonly contig: number;
    readonly left: number;
    readonly right: number;
    readonly counts: Int32Array;
    constructor(region: Interval & {
        contig?: number;
    });
    add(batch: AlignmentBatch, row: number, left?: number, right?: number): void;
    addBatch(batch: AlignmentBatch): void;
    depth(position: number): number;
}

const CigarOp: {
    readonly match: 0;
    readonly insertion: 1;
    readonly deletion: 2;
    readonly skip: 3;
    readonly softClip: 4;
    readonly hardClip: 5;
    readonly padding: 6;
    readonly equal: 7;
    readonly mismatch: 8;
};

const Flag: {
    readonly paired: 1;
    readonly properPair: 2;
    readonly unmapped: 4;
    readonly mateUnmapped: 8;
    readonly reverse: 16;
    readonly mateReverse: 32;
    readonly first: 64;
    readonly second: 128;
    readonly secondary: 256;
    readonly qcFail: 512;
    readonly duplicate: 1024;
    readonly supplementary: 2048;
};

const PILEUP_COLUMNS = "AaCcGgTtIiDd";

function align(query: Letters, target: Letters, options?: AlignOptions): PairwiseAlignment;

function alignmentRecord(batch: AlignmentBatch, row: number): AlignmentRecord;

function bamWriter(sink: Sink, contigs: readonly Contig[], options?: BamOptions): AlignmentWriter;

function mapFiles(options: MapFilesOptions): Promise<MapSummary>;

function mapReads(mapper: Mapper, input: ReadsInput, options?: ReadsOptions): AsyncGenerator<AlignmentBatch, void>;

function openAlignments(input: Input, options?: TaskOptions): Promise<AlignmentFile>;

function readReference(input: Input, options?: TaskOptions): Promise<NamedSequence[]>;

function samWriter(sink: Sink, contigs: readonly Contig[], options?: HeaderOptions): AlignmentWriter;

interface AlignOptions {
    mode?: "global" | "semiglobal" | "local" | "extendRight" | "extendLeft";
    scoring?: Partial<Scoring>;
}

interface AlignmentBatch {
    count: number;
    flags: Uint16Array;
    contig: Int32Array;
    start: Int32Array;
    end: Int32Array;
    mapq: Uint8Array;
    score: Int32Array;
    editDistance: Int32Array;
    mateContig: Int32Array;
    mateStart: Int32Array;
    templateLength: Int32Array;
    cigarOffsets: Int32Array;
    cigars: Uint32Array;
    baseOffsets: Int32Array;
    bases: Uint8Array;
    qualities: Uint8Array;
    nameOffsets: Int32Array;
    names: Uint8Array;
}

interface AlignmentFile extends AsyncIterable<AlignmentBatch> {
    readonly name: string;
    readonly contigs: readonly Contig[];
    close(): Promise<void>;
}

interface AlignmentRecord {
    name: string;
    flags: number;
    contig: number;
    start: number;
    end: number;
    mapq: number;
    score: number;
    editDistance: number;
    mateContig: number;
    mateStart: number;
    templateLength: number;
    cigar: string;
    sequence: string;
    qualities?: string;
}

interface AlignmentWriter {
    write(batch: AlignmentBatch, rows?: ArrayLike<number>): Promise<void>;
    finish(): Promise<void>;
}

interface BamOptions extends HeaderOptions {
    index?: Sink;
    level?: number;
    signal?: AbortSignal;
}

interface Contig {
    name: string;
    length: number;
}

interface HeaderOptions {
    sample?: string;
    commandLine?: string;
}

interface MapFilesOptions extends MapperOptions, HeaderOptions, TaskOptions {
    reference: string;
    reads: string | readonly [
        string,
        string
    ] | {
        readonly interleaved: string;
    };
    output: string;
    format?: "sam" | "bam";
    level?: number;
    threads?: number;
    tmpDir?: string;
}

interface MapSummary {
    reads: number;
    mapped: number;
    properlyPaired: number;
}

interface MapperOptions {
    preset?: "short" | "long";
    scoring?: Partial<Scoring>;
    endBonus?: number;
    minScore?: number;
    maxFragment?: number;
    wildcards?: boolean;
}

interface NamedSequence {
    name: string;
    sequence: string;
}

interface PairwiseAlignment {
    score: number;
    editDistance: number;
    queryStart: number;
    queryEnd: number;
    targetStart: number;
    targetEnd: number;
    cigar: string;
    cigarWords: Uint32Array;
}

interface Scoring {
    match: number;
    mismatch: number;
    gapOpen: number;
    gapExtend: number;
}

type Letters = string | Uint8Array;
