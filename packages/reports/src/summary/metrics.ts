import { sum } from "@haplokit/core/internal/collections";
import type { CutadaptReport } from "../cutadapt/report.ts";
import type { QcFile } from "../qc.ts";
import type { SnaqSample } from "../snaq/report.ts";
import type { ViridianLog } from "../viridian/log.ts";
import { isProcessed } from "./sample-names.ts";
import type { SampleReports } from "./sample-reports.ts";

export interface MetricInfo {
  readonly label: string;
  /** The kind of report that gives it. */
  readonly kind: "qc" | "cutadapt" | "snaq" | "viridian";
  readonly decimals: number;
}

const metric = (label: string, kind: MetricInfo["kind"], decimals = 0): MetricInfo => ({ label, kind, decimals });

/** The figures of a summary, in the order of its columns. Counts are of reads, so a pair is two. */
export const METRICS = {
  rawReads: metric("Raw reads", "qc"),
  q30Percent: metric("% bases of Q30", "qc", 2),
  gcPercent: metric("% GC", "qc", 2),
  trimmedReads: metric("Reads after trimming", "cutadapt"),
  keptPercent: metric("% reads kept", "cutadapt", 2),
  adapterPercent: metric("% reads with adapter", "cutadapt", 2),
  viralLoad: metric("Viral load", "snaq", 2),
  nativeReadsPerAmplicon: metric("Native reads per amplicon", "snaq", 1),
  standardReadsPerAmplicon: metric("Standard reads per amplicon", "snaq", 1),
  templatesPerAmplicon: metric("Templates per amplicon", "snaq", 1),
  recombinationPercent: metric("% recombinant", "snaq", 2),
  complexityCapturePercent: metric("% complexity captured", "snaq", 2),
  nonViralReads: metric("Reads not viral", "snaq"),
  mappedReads: metric("Mapped reads", "viridian"),
  mappedPercent: metric("% reads mapped", "viridian", 2),
  meanDepth: metric("Mean depth", "viridian", 2),
  medianDepth: metric("Median depth", "viridian", 1),
  depth20Percent: metric("% genome at 20x", "viridian", 2),
  schemeScore: metric("Scheme score", "viridian"),
  schemeScoreRatio: metric("Scheme score ratio", "viridian", 2),
  amplicons: metric("Amplicons", "viridian"),
  failedAmplicons: metric("Failed amplicons", "viridian"),
  consensusLength: metric("Consensus length", "viridian"),
  nPercent: metric("% N", "viridian", 2),
  hetCount: metric("Mixed sites", "viridian"),
  sequences: metric("Reference sequences", "viridian"),
  failedSequences: metric("Failed sequences", "viridian"),
  absentSequences: metric("Absent sequences", "viridian"),
} as const;

export type Metric = keyof typeof METRICS;

export const METRIC_NAMES = Object.keys(METRICS) as Metric[];

/** Those that only a reference of several sequences gives. */
export const SEQUENCE_METRICS: readonly Metric[] = ["sequences", "failedSequences", "absentSequences"];

/** The names of the sequences that a metric counts, if it counts those without a consensus. */
export function sequencesCounted(log: ViridianLog | undefined, metric: Metric | undefined): string[] | undefined {
  const wanted = (metric === "failedSequences" && "Fail") || (metric === "absentSequences" && "Absent");
  return wanted
    ? log?.reference_sequences?.filter(({ result }) => result === wanted).map(({ name }) => name)
    : undefined;
}

type Figures = Partial<Record<Metric, number | null>>;

/** Rounded as they are shown, so that a limit judges the figure that the reader sees. */
export function measure({ qc, cutadapt, snaq, viridian }: SampleReports): Record<Metric, number | null> {
  const [row, log] = [snaq.at(-1), viridian.at(-1)];
  // Where two give `rawReads`, the earlier step of the pipeline wins.
  const figures: Figures = {
    ...(log && viridianFigures(log)),
    ...(row && snaqFigures(row)),
    ...(qc.length > 0 && qcFigures(qc)),
    ...(cutadapt.length > 0 && cutadaptFigures(cutadapt)),
  };
  const rounded = (name: Metric) => {
    const value = figures[name] ?? Number.NaN;
    return Number.isFinite(value) ? Number(value.toFixed(METRICS[name].decimals)) : null;
  };
  return Object.fromEntries(METRIC_NAMES.map((name) => [name, rounded(name)])) as Record<Metric, number | null>;
}

function qcFigures(all: readonly QcFile[]): Figures {
  const raw = all.filter(({ file }) => !isProcessed(file));
  const files = raw.length > 0 ? raw : all;
  const meanOverBases = (key: "q30Percent" | "gcPercent") => {
    const known = files.filter((file) => file[key] !== null);
    return sum(known.map((file) => Number(file[key]) * file.bases)) / sum(known.map((file) => file.bases));
  };
  return {
    rawReads: sum(files.map((file) => file.reads)),
    q30Percent: meanOverBases("q30Percent"),
    gcPercent: meanOverBases("gcPercent"),
  };
}

function cutadaptFigures(lanes: readonly CutadaptReport[]): Figures {
  const reads = (key: "input" | "output") =>
    sum(lanes.map((lane) => lane.read_counts[key] * (lane.input.paired ? 2 : 1)));
  const withAdapter = lanes.flatMap(({ read_counts }) => [
    read_counts.read1_with_adapter,
    read_counts.read2_with_adapter,
  ]);
  return {
    rawReads: reads("input"),
    trimmedReads: reads("output"),
    keptPercent: (100 * reads("output")) / reads("input"),
    adapterPercent: withAdapter.some((count) => count !== null) ? (100 * sum(withAdapter)) / reads("input") : null,
  };
}

function snaqFigures(row: SnaqSample): Figures {
  const captured = Object.entries(row).flatMap(([column, value]) =>
    column.startsWith("%CC") && typeof value === "number" ? [value] : [],
  );
  const rates = [row.Median_Recombination_Rate_NT, row.Median_Recombination_Rate_IS].filter((rate) => rate !== null);
  return {
    // Without standards the load is unknown, though the file says 0.
    viralLoad: row.Viral_Load === 0 && !row.Median_IS_Reads_Per_Amplicon ? null : row.Viral_Load,
    nativeReadsPerAmplicon: row.Median_NT_Reads_Per_Amplicon,
    standardReadsPerAmplicon: row.Median_IS_Reads_Per_Amplicon ?? 0,
    templatesPerAmplicon: row.Median_NT_Coverage,
    recombinationPercent: 100 * Math.max(...rates),
    complexityCapturePercent: (100 * sum(captured)) / captured.length,
    nonViralReads: sum([row.Unmapped_Read_Count, row["Off-Target_Read_Count"]]),
  };
}

function viridianFigures(log: ViridianLog): Figures {
  const { run_summary: run, reads, read_depth: depth, scheme_choice, amplicons } = log;
  const total = run.total_amplicons ?? amplicons?.length;
  const judged = amplicons?.every(({ dropped }) => dropped !== undefined) ? amplicons : undefined;
  const successful = run.successful_amplicons ?? judged?.filter(({ dropped }) => !dropped).length;
  return {
    rawReads: reads?.total_reads,
    mappedReads: reads?.mapped,
    mappedPercent: reads && (100 * reads.mapped) / reads.total_reads,
    meanDepth: depth?.mean_depth,
    medianDepth: depth?.median_depth,
    depth20Percent: depth?.percent_at_least_x_depth[20],
    schemeScore: scheme_choice?.best_score,
    schemeScoreRatio: scheme_choice?.score_ratio,
    amplicons: total,
    failedAmplicons: total === undefined || successful === undefined ? null : total - successful,
    consensusLength: run.consensus_length,
    nPercent: run.consensus_N_percent,
    hetCount: run.consensus_het_count,
    sequences: log.reference_sequences?.length,
    failedSequences: sequencesCounted(log, "failedSequences")?.length,
    absentSequences: sequencesCounted(log, "absentSequences")?.length,
  };
}
