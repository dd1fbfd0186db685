// The public API of @haplokit/spikein. `pnpm api` writes this file.

// @haplokit/spikein
export { type AnalyzeOptions, analyzeSample, type SampleResult };
export type { SpikeinOptions };
export { writeBaseChanges };
export { type Panel, type PanelAmplicon, type PanelFiles, readPanel };

// @haplokit/spikein/node
export { findSpikeinSamples, findSpikeinSamples as findSamples };
export { type RunOptions, type RunResult, runSpikein };

function analyzeSample(panel: Panel, input: ReadsInput, options: AnalyzeOptions): Promise<SampleResult>;

function findSpikeinSamples(input: string): Promise<string[][]>;

function readPanel(files: PanelFiles, options?: TableReadOptions): Promise<Panel>;

function runSpikein(panel: Panel, samples: readonly (readonly string[])[], folder: string, options: RunOptions): Promise<RunResult[]>;

function writeBaseChanges(reference: Input, sink: Sink, options?: TaskOptions): Promise<void>;

interface AnalyzeOptions extends SpikeinOptions, TaskOptions {
    kept?: readonly Sink[];
    sam?: {
        pass?: Sink;
        recombinant?: Sink;
        uninformative?: Sink;
    };
    fileDate?: Date;
    commandLine?: string;
}

interface Panel {
    readonly amplicons: readonly PanelAmplicon[];
    readonly skippedHosts: number;
}

interface PanelAmplicon {
    readonly number: string;
    readonly factor: number;
}

interface PanelFiles {
    reference: Input;
    baseChanges?: Input;
    normalization?: Input;
}

interface RunOptions extends SpikeinOptions, TaskOptions {
    outputSAM?: boolean;
    append?: boolean;
    commandLine?: string;
    inputs?: readonly string[];
}

interface RunResult extends SampleResult {
    readonly keptFiles: readonly string[];
}

interface SampleResult {
    readonly row: SnaqSample;
    readonly reads: number;
    readonly keptReads: number;
}

interface SpikeinOptions {
    IS: number;
    CC: number;
    RC?: number;
    gbc?: number;
    qCutoff?: number;
    mfs?: number;
    mapq?: number;
    offspringCutoff?: number;
    outputIS?: boolean;
}
