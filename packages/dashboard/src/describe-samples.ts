import type { TaskOptions } from "@haplokit/core";
import type { Input } from "@haplokit/io";
import {
  groupBySample,
  type NamedReport,
  type SummaryOptions,
  summarizeSample,
  type ViridianLog,
} from "@haplokit/reports";
import { genomeCharts, readDepthTrack } from "./genome-charts.ts";
import type { Charts, DashboardSample } from "./page-data.ts";
import { readCharts } from "./read-charts.ts";

export interface DescribeOptions extends SummaryOptions, TaskOptions {
  /** The `qc.tsv.gz` that goes with a consensus log, for depth by position. Without it depth is drawn by amplicon. */
  qcTableOf?: (logFile: string) => Input | undefined;
}

/** Groups reports by sample, judges each sample, and keeps only what the page shows. */
export async function describeSamples(
  reports: Iterable<NamedReport> | AsyncIterable<NamedReport>,
  options: DescribeOptions = {},
): Promise<DashboardSample[]> {
  const kept: NamedReport[] = [];
  const chartsOfLogs = new Map<ViridianLog | undefined, Charts>();
  for await (const each of reports) {
    if (each.kind === "viridian") {
      const table = options.qcTableOf?.(each.file);
      const report = { ...each.report, self_qc: null, sequences: null, debug: null, viridian: null };
      chartsOfLogs.set(report, {
        ...genomeCharts(each.report),
        depth: table && (await readDepthTrack(table, options)),
      });
      kept.push({ ...each, report });
    } else if (each.kind !== "viridian-qc" && each.kind !== "cutadapt-info") kept.push(each);
  }
  return groupBySample(kept, options).map((sample) => ({
    summary: summarizeSample(sample, options.thresholds),
    charts: { ...readCharts(sample), ...chartsOfLogs.get(sample.viridian.at(-1)) },
  }));
}
