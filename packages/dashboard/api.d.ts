// The public API of @haplokit/dashboard. `pnpm api` writes this file.

// @haplokit/dashboard
export { type DashboardOptions, dashboardHtml };
export { type DescribeOptions, describeSamples };
export { lineageShares };
export type { DashboardSample, LineageShares };

// @haplokit/dashboard/node
export { loadSamples, qcTableBeside };

function dashboardHtml(samples: readonly DashboardSample[], options?: DashboardOptions): string;

function describeSamples(reports: Iterable<NamedReport> | AsyncIterable<NamedReport>, options?: DescribeOptions): Promise<DashboardSample[]>;

function lineageShares(table: Input, hierarchy: Hierarchy, given?: CountOptions & {
    samples?: readonly DatedSample[];
}): Promise<LineageShares>;

function loadSamples(paths: readonly string[], options?: DescribeOptions): Promise<DashboardSample[]>;

function qcTableBeside(logFile: string): Source | undefined;

interface DashboardOptions {
    title?: string;
    lineages?: LineageShares;
}

interface DashboardSample {
    readonly summary: SampleSummary;
}

interface DescribeOptions extends SummaryOptions {
    qcTableOf?: (logFile: string) => Input | undefined;
    onError?: (error: HaplokitError) => void;
}

interface LineageShares {
    readonly by?: Period;
    readonly counts: readonly GroupCount[];
}

type DatedSample = {
    readonly sample: string;
    readonly date?: string | null;
};
