// The public API of @haplokit/clades. `pnpm api` writes this file.

// @haplokit/clades
export { alignGenome };
export type { AlignmentParameters };
export { analyzeGenome, analyzeGenomes, type CladeDatasets };
export { checkGenome };
export { chooseDataset };
export type { Cds };
export type { CladeDataset };
export { type CladeDatasetOptions, readCladeDataset };
export type { ReferenceTree };
export { writeAlignedFasta, writeCladeJson, writeCladeTable, writePlacedTree };
export { placeGenome };
export type { AnalyzedGenome, ChangesFromNode, FailedGenome, GenomeAlignment, GenomePlacement, GenomeQuality, GenomeResult, GenomeTranslation, };
export { translateGenome };

// @haplokit/clades/node
export type { CladesSummary };
export { type CladeDatasetEntry, listCladeDatasets };
export { fetchCladeDataset };
export { type LoadCladeDatasetOptions, loadCladeDataset };
export { type RunCladesOptions, runClades };

function alignGenome(dataset: CladeDataset, sequence: string): GenomeAlignment;

function analyzeGenome(datasets: CladeDatasets, genome: {
    readonly name: string;
    readonly sequence: string;
}, index?: number): GenomeResult;

function analyzeGenomes(datasets: CladeDatasets, input: Input, options?: TaskOptions): AsyncGenerator<GenomeResult, void>;

function checkGenome(dataset: CladeDataset, { alignment, translation, placement }: Pick<AnalyzedGenome, "alignment" | "translation" | "placement">): GenomeQuality;

function chooseDataset(datasets: readonly CladeDataset[], sequence: string): CladeDataset | undefined;

function fetchCladeDataset(name: string, options?: VersionOptions & {
    outputDir?: string;
    outputZip?: string;
}): Promise<CachedCladeDataset>;

function listCladeDatasets(options?: ServerOptions & {
    search?: string;
}): Promise<CladeDatasetEntry[]>;

function loadCladeDataset(location: DatasetLocation, options?: LoadCladeDatasetOptions): Promise<CladeDataset>;

function placeGenome(dataset: CladeDataset, { alignment, translation }: {
    alignment: GenomeAlignment;
    translation: GenomeTranslation;
}): GenomePlacement | null;

function readCladeDataset(input: Input | readonly (Source | File)[] | null, options?: CladeDatasetOptions): Promise<CladeDataset>;

function runClades(options: RunCladesOptions): Promise<CladesSummary>;

function translateGenome(dataset: CladeDataset, alignment: GenomeAlignment): GenomeTranslation;

function writeAlignedFasta(genomes: GenomeResults, sink: Sink, options: FastaOptions & {
    dataset: CladeDataset;
}): Promise<void>;

function writeCladeJson(genomes: GenomeResults, sink: Sink, options: {
    dataset: CladeDatasets;
    format?: "json" | "ndjson";
}): Promise<void>;

function writeCladeTable(genomes: GenomeResults, sink: Sink, options: ColumnOptions & {
    dataset: CladeDatasets;
    format?: "tsv" | "csv";
}): Promise<void>;

function writePlacedTree(genomes: GenomeResults, sink: Sink, options: {
    dataset: CladeDataset;
    format?: "auspice" | "newick";
}): Promise<void>;

interface AlignmentParameters {
    scoreMatch: number;
    penaltyMismatch: number;
    penaltyGapExtend: number;
    penaltyGapOpen: number;
    penaltyGapOpenInFrame: number;
    penaltyGapOpenOutOfFrame: number;
    gapAlignmentSide: "left" | "right";
    minLength: number;
    retryReverseComplement: boolean;
    kmerLength: number;
    kmerDistance: number;
    windowSize: number;
    allowedMismatches: number;
    minMatchLength: number;
    minSeedCover: number;
    excessBandwidth: number;
    terminalBandwidth: number;
    maxAlignmentAttempts: number;
    maxBandArea: number;
}

interface AnalyzedGenome {
    readonly status: "analyzed";
    readonly index: number;
    readonly name: string;
    readonly dataset: DatasetId;
    readonly alignment: GenomeAlignment;
    readonly translation: GenomeTranslation;
    readonly placement: GenomePlacement | null;
    readonly quality: GenomeQuality;
    readonly phenotypes: Readonly<Record<string, number | null>>;
    readonly motifs: Readonly<Record<string, readonly InCds<Insertion>[]>>;
    readonly warnings: readonly string[];
}

interface CachedCladeDataset {
    readonly name: string;
    readonly tag: string;
    readonly path: string;
}

interface Cds {
    readonly name: string;
    readonly gene: string;
    readonly segments: readonly Segment[];
    readonly peptide: string;
}

interface ChangesFromNode {
    readonly node: string;
    readonly substitutions: readonly Mutation[];
    readonly deletions: readonly Interval[];
    readonly aaSubstitutions: readonly InCds<Mutation>[];
    readonly aaDeletions: readonly InCds<Mutation>[];
}

interface CladeDataset extends DatasetId {
    readonly reference: {
        readonly name: string;
        readonly sequence: string;
    };
    readonly cdses: readonly Cds[];
    readonly tree?: ReferenceTree;
    readonly parameters: Readonly<AlignmentParameters>;
    readonly replaceUnknown: boolean;
}

interface CladeDatasetEntry {
    readonly name: string;
    readonly shortcuts: readonly string[];
    readonly title: string;
    readonly reference: string;
    readonly tags: readonly string[];
    readonly isDeprecated: boolean;
    readonly isExperimental: boolean;
}

interface CladeDatasetFiles {
    reference?: Input;
    annotation?: Input;
    tree?: Input;
    pathogenJson?: Input;
}

interface CladeDatasetOptions extends CladeDatasetFiles, Partial<AlignmentParameters>, TaskOptions {
    name?: string;
    alignmentPreset?: "default" | "high-diversity";
    cdsSelection?: readonly string[];
    replaceUnknown?: boolean;
}

interface CladesSummary {
    good: number;
    mediocre: number;
    bad: number;
    failed: number;
    undecided: number;
}

interface ColumnOptions {
    columns?: readonly string[];
    extraColumns?: boolean;
}

interface DatasetId {
    readonly name: string;
    readonly tag: string | null;
}

interface FailedGenome extends Pick<AnalyzedGenome, "index" | "name"> {
    readonly status: "failed";
    readonly dataset: DatasetId | null;
    readonly error: {
        readonly code: string;
        readonly message: string;
        readonly option?: string;
    };
}

interface FastaOptions {
    cds?: string;
    includeReference?: boolean;
}

interface GenomeAlignment {
    readonly sequence: string;
    readonly score: number;
    readonly range: Interval;
    readonly coverage: number;
    readonly isReverseComplement: boolean;
    readonly substitutions: readonly Mutation[];
    readonly deletions: readonly Interval[];
    readonly insertions: readonly Insertion[];
    readonly missing: readonly Interval[];
    readonly ambiguous: readonly (Interval & {
        readonly letter: string;
    })[];
}

interface GenomePlacement {
    readonly names: NodeNames;
    readonly distance: number;
    readonly nodeIndex: number;
    readonly equallyNear: Readonly<Record<string, readonly string[]>>;
    readonly commonAncestor: {
        readonly node: string;
        readonly names: NodeNames;
    };
    readonly fromNearest: ChangesFromNode;
    readonly privateSubstitutions: PrivateSubstitutions;
    readonly privateAaSubstitutions: PrivateSubstitutions<InCds<Mutation>>;
    readonly fromFounders: Readonly<Record<string, ChangesFromNode>>;
    readonly fromRelatives: Readonly<Record<string, ChangesFromNode>>;
}

interface GenomeQuality extends Verdict {
    readonly missingData?: Counted;
    readonly mixedSites?: Counted;
    readonly privateMutations?: Verdict & {
        readonly total: number;
        readonly excess: number;
        readonly cutoff: number;
    };
    readonly snpClusters?: Verdict & {
        readonly clusters: readonly (Interval & {
            readonly count: number;
        })[];
    };
    readonly frameshifts?: Found<InCds<Interval>>;
    readonly stopCodons?: Found<InCds<{
        readonly position: number;
    }>>;
}

interface GenomeTranslation {
    readonly peptides: readonly Peptide[];
    readonly coverage: readonly InCds<{
        readonly share: number;
    }>[];
    readonly failed: readonly string[];
    readonly substitutions: readonly InCds<Mutation>[];
    readonly deletions: readonly InCds<Mutation>[];
    readonly insertions: readonly InCds<Insertion>[];
    readonly frameshifts: readonly InCds<Interval>[];
    readonly unknown: readonly InCds<Interval>[];
}

interface Insertion {
    readonly position: number;
    readonly letters: string;
}

interface LoadCladeDatasetOptions extends CladeDatasetOptions, VersionOptions {
}

interface Mutation {
    readonly position: number;
    readonly from: string;
    readonly to: string;
}

interface OutputPaths {
    outputTsv?: string;
    outputCsv?: string;
    outputJson?: string;
    outputNdjson?: string;
    outputFasta?: string;
    outputTranslations?: string;
    outputTree?: string;
    outputTreeNwk?: string;
    outputAll?: string;
    outputBasename?: string;
    outputSelection?: readonly string[];
}

interface Peptide {
    readonly cds: string;
    readonly sequence: string;
    readonly covered: readonly Interval[];
}

interface PrivateSubstitutions<Change extends Mutation = Mutation> {
    readonly reversions: readonly Change[];
    readonly labeled: readonly (Change & {
        readonly labels: readonly string[];
    })[];
    readonly unlabeled: readonly Change[];
}

interface ReferenceTree {
    readonly nodes: readonly string[];
    readonly parents: Int32Array;
    readonly names: ReadonlyMap<string, readonly (string | undefined)[]>;
}

interface RunCladesOptions extends Omit<LoadCladeDatasetOptions, keyof FilePaths | "name">, FilePaths, OutputPaths, ColumnOptions {
    inputs: readonly string[];
    datasets?: readonly DatasetLocation[];
    includeReference?: boolean;
    threads?: number;
}

interface Segment extends Interval {
    readonly isReverse: boolean;
}

interface ServerOptions extends TaskOptions {
    server?: string;
    cacheFolder?: string;
}

interface Verdict {
    readonly score: number;
    readonly status: "good" | "mediocre" | "bad";
}

interface VersionOptions extends ServerOptions {
    tag?: string;
}

type CladeDatasets = CladeDataset | readonly CladeDataset[];

type Counted = Verdict & {
    readonly total: number;
    readonly threshold: number;
};

type DatasetLocation = {
    readonly path: string;
} | {
    readonly name: string;
};

type FilePaths = {
    [File in keyof CladeDatasetFiles]?: string;
};

type Found<Thing> = Verdict & {
    readonly found: readonly Thing[];
    readonly ignored: readonly Thing[];
};

type GenomeResult = AnalyzedGenome | FailedGenome;

type GenomeResults = Iterable<GenomeResult> | AsyncIterable<GenomeResult>;

type InCds<Thing> = Thing & {
    readonly cds: string;
};

type NodeNames = Readonly<Record<string, string>>;
