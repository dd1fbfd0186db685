// The public API of @haplokit/pipeline. `pnpm api` writes this file.

// @haplokit/pipeline
export type { LanePaths, PlateSample };
export { readSampleSheet };

// @haplokit/pipeline/node
export { type FindOptions, findSamples };
export { type PlateOptions, runPlate, type SampleOutcome };
export type { PlateTrimOptions, StepOptions };
export { type WorkflowOptions, writeWorkflow };

function findSamples(sheetOrFolder: string, options?: FindOptions): Promise<PlateSample[]>;

function readSampleSheet(input: Input, options?: NoteOptions): Promise<PlateSample[]>;

function runPlate(samples: readonly PlateSample[], options: PlateOptions): Promise<SampleOutcome[]>;

function writeWorkflow(samples: readonly PlateSample[], options: WorkflowOptions): Promise<string>;

interface FindOptions extends NoteOptions {
    tech?: Tech;
    only?: readonly string[];
}

interface PlateOptions extends StepOptions, DashboardOptions, TaskOptions {
    outdir: string;
    thresholds?: Thresholds;
    threads?: number;
    gather?: boolean;
    inputs?: readonly string[];
    onSample?: (outcome: SampleOutcome) => void;
}

interface PlateSample {
    readonly name: string;
    readonly lanes: readonly LanePaths[];
    readonly tech?: Tech;
    readonly date?: string;
    readonly control?: Control | false;
}

interface PlateTrimOptions {
    adapters?: readonly (string | AdapterSpec)[];
    adapters2?: readonly (string | AdapterSpec)[];
    qualityCutoff?: number;
    minimumLength?: number;
}

interface SampleOutcome {
    readonly summary: SampleSummary;
    readonly reused: boolean;
    readonly error?: string;
    readonly retryable?: boolean;
}

interface StepOptions {
    consensus: SchemeSet & Partial<Limits> & {
        forceAmpScheme?: string;
        keepBam?: boolean;
    };
    trim?: PlateTrimOptions | false;
    spikein?: SpikeinOptions & {
        panel: Panel;
    };
    keepReads?: boolean;
}

interface WorkflowOptions {
    outdir: string;
    folder?: string;
    command: readonly string[];
    threads?: number;
    inputs?: readonly string[];
}

type LanePaths = readonly [
    string
] | readonly [
    string,
    string
];
