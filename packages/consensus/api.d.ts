// The public API of @haplokit/consensus. `pnpm api` writes this file.

// @haplokit/consensus
export { checkAmplicons, checkCoverage, checkSchemeChoice, checkUnknownBases, findDropped };
export { findMixture };
export { Mask, type MaskedConsensus, type MaskingOptions, maskConsensus };
export { DEFAULT_LIMITS, type Limits, type Tech };
export { consensusFiles, type FileOptions, type MsaKind };
export { type AlignedConsensus, alignToReference };
export { type BuiltConsensus, buildConsensus };
export { readGenome, readReferences };
export { type CollectOptions, collectReads };
export type { MappedReads };
export { type AmpliconCounts, assignReads, type ReadSample, type ReadSubset, type SampledAmplicon, sampleReads, };
export { type ConsensusOptions, type ConsensusResult, runConsensus };
export { type Diagnosis, diagnoseEnds, type LibraryKind };
export { type CountedPrimer, excludePrimers, type UsedAmplicon };
export { type ReadSchemeOptions, readScheme };
export type { Amplicon, Scheme };
export { chooseScheme, type FragmentEnds, scoreScheme };
export type { SequenceResult };

// @haplokit/consensus/node
export { type DataOptions, type FetchDataOptions, fetchBuiltInData };
export { type LoadSchemesOptions, loadSchemes, type SchemeSet };
export { type FetchRegistryOptions, fetchRegistrySchemes, type ListRegistryOptions, listRegistrySchemes, };
export type { RegistryScheme };
export { type WriteConsensusOptions, writeConsensus };

const DEFAULT_LIMITS: Readonly<Limits>;

const MSA_KINDS: readonly [
    "indel_as_N",
    "indel_as_ref"
];

const Mask: {
    readonly ASY: 1;
    readonly DEPTH: 2;
    readonly FRS: 4;
    readonly HET: 8;
    readonly REPEAT: 16;
    readonly INDEL: 32;
};

const TECHS: readonly [
    "illumina",
    "ont",
    "iontorrent"
];

function alignToReference(consensus: string, reference: string): AlignedConsensus;

function assignReads(reads: MappedReads, amplicons: readonly UsedAmplicon[]): AmpliconCounts[];

function buildConsensus(sample: ReadSample): BuiltConsensus;

function checkAmplicons({ total, failed, dropped }: {
    total: number;
    failed: number;
    dropped: number;
}, options?: Partial<Limits>): string[];

function checkCoverage(depth: Int32Array, options?: Partial<Limits>): string[];

function checkSchemeChoice(choice: ViridianSchemeChoice, options?: Partial<Limits>): string[];

function checkUnknownBases(sequence: string, options?: Partial<Limits>): string[];

function chooseScheme(schemes: readonly Scheme[], ends: FragmentEnds): ViridianSchemeChoice;

function collectReads(options: CollectOptions): Promise<MappedReads>;

function consensusFiles(result: ConsensusResult, options?: FileOptions): Generator<[
    name: string,
    contents: Uint8Array
]>;

function diagnoseEnds(schemes: readonly Scheme[], ends: FragmentEnds): Diagnosis;

function excludePrimers({ amplicons }: Scheme, { first, last }: FragmentEnds): UsedAmplicon[];

function fetchBuiltInData(options?: FetchDataOptions): Promise<DataFile[]>;

function fetchRegistrySchemes(options: FetchRegistryOptions): Promise<{
    name: string;
    path: string;
}[]>;

function findDropped(amplicons: readonly Amplicon[], consensus: AlignedConsensus): boolean[];

function findMixture(consensus: MaskedConsensus, tech: Tech): ViridianMixture;

function listRegistrySchemes(options?: ListRegistryOptions): Promise<RegistryScheme[]>;

function loadSchemes(given?: LoadSchemesOptions): Promise<SchemeSet>;

function maskConsensus(sample: ReadSample, unmasked: AlignedConsensus, options?: MaskingOptions): MaskedConsensus;

function readGenome(input: Input, options?: TaskOptions): Promise<NamedSequence>;

function readReferences(input: Input, options?: TaskOptions): Promise<{
    reference: NamedSequence;
    references?: NamedSequence[];
}>;

function readScheme(name: string, input: Input, options?: ReadSchemeOptions): Promise<Scheme>;

function runConsensus(options: ConsensusOptions): Promise<ConsensusResult>;

function sampleReads(reads: MappedReads, amplicons: readonly UsedAmplicon[], options?: Partial<Pick<Limits, "assembleDepth" | "qcDepth">>): ReadSample;

function scoreScheme(scheme: Scheme, ends: FragmentEnds): number;

function writeConsensus(options: WriteConsensusOptions): Promise<ConsensusResult>;

interface AlignedConsensus extends Interval {
    readonly sequence: string;
    readonly offsets: Int32Array;
}

interface Amplicon extends Interval {
    readonly name: string;
    readonly sequenceName?: string;
    readonly leftPrimers: readonly Interval[];
    readonly rightPrimers: readonly Interval[];
    readonly source?: {
        readonly file: string;
        readonly primers: readonly SourcePrimer[];
    };
}

interface AmpliconCounts {
    fragments: number;
    forwardReads: number;
    reverseReads: number;
}

interface BuiltConsensus extends AlignedConsensus {
    readonly failedAmplicons: readonly string[];
}

interface CollectOptions extends ReadsOptions, Partial<Pick<Limits, "qcDepth">> {
    reads?: ReadsInput;
    readsBam?: Input;
    tech: Tech;
    reference: NamedSequence;
    schemes: readonly Scheme[];
    noPrimers?: boolean;
    decontam?: readonly NamedSequence[];
    alignments?: AlignmentWriter;
}

interface ConsensusOptions extends CollectOptions, Partial<Limits>, LogOptions {
    references?: readonly NamedSequence[];
    sampleName?: string;
    forceAmpScheme?: string;
    detectSchemeOnly?: boolean;
    forceConsensus?: string;
}

interface ConsensusResult {
    readonly passed: boolean;
    readonly log: ViridianLog;
    readonly sequences: readonly SequenceResult[];
    readonly consensus?: string;
    readonly alignedConsensus?: string;
    readonly sampleName: string;
    readonly reads: MappedReads;
    readonly amplicons?: readonly UsedAmplicon[];
    readonly masked?: MaskedConsensus;
}

interface CountedPrimer extends Interval {
    readonly readCount: number;
}

interface DataFile {
    name: string;
    path: string;
}

interface DataOptions extends TaskOptions {
    schemeDir?: string;
    baseUrl?: string;
    registryUrl?: string;
    cacheFolder?: string;
}

interface Diagnosis {
    readonly kind: LibraryKind;
    readonly message: string;
}

interface FetchDataOptions extends DataOptions {
    species?: readonly string[];
    outdir?: string;
}

interface FetchRegistryOptions extends DataOptions {
    primers: readonly string[];
    outdir?: string;
}

interface FileOptions {
    writeMsa?: readonly MsaKind[];
}

interface FragmentEnds {
    readonly first: Int32Array;
    readonly last: Int32Array;
}

interface Limits {
    minSchemeScore: number;
    maxSchemeRatio: number;
    coverageMinX: number;
    coverageMinPc: number;
    assembleDepth: number;
    qcDepth: number;
    maskingMinDepth: number;
    maskingMinFrs: number;
    hetMinPc: number;
    maxPercentAmpsFail: number;
    maxConsNPercent: number;
}

interface ListRegistryOptions extends DataOptions {
    word?: string;
}

interface LoadSchemesOptions extends DataOptions, Pick<TableReadOptions, "worksheet" | "strict" | "byFile" | "onLayout"> {
    species?: string;
    refFasta?: string;
    primers?: string | false;
    forceAmpScheme?: string;
    builtInAmpSchemes?: readonly string[];
    ampSchemesTsv?: string;
    encoding?: string;
    decontam?: string;
}

interface LogOptions extends TaskOptions {
    onStage?: (log: ViridianLog) => unknown;
    invocation?: Partial<Pick<ViridianRunSummary, "command" | "options" | "cwd" | "hostname">>;
}

interface MappedReads extends SequenceReads {
    readonly counts: ViridianReads;
    readonly readLengths: ReadonlyMap<number, number>;
}

interface MaskedConsensus {
    readonly unmasked: AlignedConsensus;
    readonly sequence: string;
    readonly masks: Uint8Array;
}

interface ReadSample {
    readonly reference: NamedSequence;
    readonly tech: Tech;
    readonly amplicons: readonly SampledAmplicon[];
}

interface ReadSchemeOptions extends TableReadOptions {
    referenceLength?: number;
}

interface ReadSubset {
    readonly reads: number;
    readonly bases: number;
}

interface RegistryScheme {
    id: string;
    status: string;
    license: string;
    authors: string[];
    primerBed: {
        url: string;
        md5: string;
    };
    referenceFasta: {
        url: string;
        md5: string;
    };
}

interface SampledAmplicon extends UsedAmplicon {
    readonly qc: ReadSubset;
    readonly assembly: ReadSubset;
}

interface Scheme {
    readonly name: string;
    readonly amplicons: readonly Amplicon[];
}

interface SchemeSet {
    reference: NamedSequence;
    references?: NamedSequence[];
    schemes: Scheme[];
    forceAmpScheme?: string;
    noPrimers?: boolean;
    decontam?: NamedSequence[];
    schemeFiles?: string[];
}

interface SequenceReads {
    readonly reference: NamedSequence;
    readonly tech: Tech;
    readonly depth: Int32Array;
    readonly ends: FragmentEnds;
}

interface SequenceResult {
    readonly name: string;
    readonly consensus?: string;
    readonly alignedConsensus?: string;
    readonly reads: MappedReads;
    readonly amplicons?: readonly UsedAmplicon[];
    readonly masked?: MaskedConsensus;
}

interface SourcePrimer extends Interval {
    readonly line: number;
    readonly side: "left" | "right";
    readonly bases?: string;
}

interface UsedAmplicon extends Amplicon {
    readonly leftPrimers: readonly CountedPrimer[];
    readonly rightPrimers: readonly CountedPrimer[];
    readonly excludedLeft: readonly CountedPrimer[];
    readonly excludedRight: readonly CountedPrimer[];
}

interface WriteConsensusOptions extends Omit<ConsensusOptions, "alignments">, FileOptions, Pick<SchemeSet, "schemeFiles"> {
    outdir: string;
    force?: boolean;
    noGzip?: boolean;
    keepBam?: boolean;
    tmpDir?: string;
    threads?: number;
    inputs?: readonly string[];
}

type LibraryKind = "amplicons" | "primer-trimmed" | "other-scheme" | "unamplified";

type MaskingOptions = Partial<Pick<Limits, "maskingMinDepth" | "maskingMinFrs" | "hetMinPc">>;

type MsaKind = (typeof MSA_KINDS)[number];

type Tech = (typeof TECHS)[number];
