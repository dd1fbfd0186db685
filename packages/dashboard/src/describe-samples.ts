import { type HaplokitError, isHaplokitError } from "@haplokit/core";
import type { Input } from "@haplokit/io";
import type { NamedReport, SummaryOptions } from "@haplokit/reports";
import { groupBySample, parseThresholds, summarizeSample, withoutBulk } from "@haplokit/reports/internal";
import { genomeCharts, readDepthTracks } from "./genome-charts.ts";
import { checkOptions } from "./option-keys.ts";
import type { Charts, DashboardSample } from "./page-data.ts";
import { readCharts } from "./read-charts.ts";

export interface DescribeOptions extends SummaryOptions {
  /** The `qc.tsv.gz` that goes with a consensus log, for depth by position. Without it depth is drawn by amplicon. */
  qcTableOf?: (logFile: string) => Input | undefined;
  /** Takes the error of a file that cannot be read, and lets the work go on without it. */
  onError?: (error: HaplokitError) => void;
}

/** Groups reports by sample, judges each sample, and keeps only what the page shows. */
export async function describeSamples(
  reports: Iterable<NamedReport> | AsyncIterable<NamedReport>,
  options: DescribeOptions = {},
): Promise<DashboardSample[]> {
  checkOptions("describeSamples", options);
  parseThresholds(options.thresholds ?? {});
  const fail = (error: unknown): undefined => {
    if (!options.onError || !isHaplokitError(error) || options.signal?.aborted) throw error;
    options.onError(error);
  };
  const kept: NamedReport[] = [];
  const chartsOfLogs = new Map<unknown, Charts>();
  for await (const each of reports) {
    const slim = withoutBulk(each);
    kept.push(slim);
    if (each.kind !== "viridian") continue;
    const table = options.qcTableOf?.(each.file);
    const tracks = table && (await readDepthTracks(table, options).catch(fail));
    chartsOfLogs.set(slim.report, genomeCharts(each.report, tracks));
  }
  return groupBySample(kept, options).map((sample) => ({
    summary: summarizeSample(sample, options.thresholds),
    charts: { ...readCharts(sample), ...chartsOfLogs.get(sample.viridian.at(-1)) },
  }));
}
