// What the page's script is given. It is reduced to what is drawn, so that hundreds of samples stay small.
import type { Metric, SampleSummary, ViridianReferenceSequence } from "@haplokit/reports";
import type { GroupCount, Period } from "@haplokit/taxonomy";

/** One sample's row and charts. It is plain data, which can be posted between threads. */
export interface DashboardSample {
  readonly summary: SampleSummary;
  /** @internal */
  readonly charts: Charts;
}

/** @internal */
export interface GenomeCharts {
  /** Of the reference, if the log tells it. */
  length?: number;
  amplicons?: Amplicons;
  depth?: DepthTrack;
  /** The reference intervals where the consensus has N. */
  masked?: [left: number, right: number][];
}

/** @internal */
export interface SequenceCharts extends GenomeCharts {
  name: string;
  length: number;
  result: ViridianReferenceSequence["result"];
  errors: string[];
  meanDepth: number;
  nPercent?: number | null;
}

/** @internal */
export interface Charts extends GenomeCharts {
  /** For a reference of several sequences, in place of the one genome's charts. */
  sequences?: SequenceCharts[];
  /** Those in the consensus log. Most, such as a length in doubt, do not bear on the status. */
  warnings?: string[];
  schemeScores?: [scheme: string, score: number][];
  /** How many reads lost each number of bases to an adapter. */
  trimmed?: { series: string; lengths: number[]; reads: number[] }[];
  quality?: { series: string; cycles: number[]; low: number[]; median: number[]; high: number[] }[];
  /** Null for an amplicon without reads of the standard, whose copies are unknown rather than 0. */
  spikein?: [amplicon: string, copies: number | null][];
}

/** @internal */
export interface Amplicons {
  /** Samples of one scheme share this in the page. */
  layout: AmpliconLayout;
  /** Null on a sequence that was absent, or failed before its reads were given to amplicons. */
  depths: (number | null)[];
  /** Indexes of the amplicons that gave no consensus, or one that is mostly masked. */
  dropped: number[];
}

/** @internal */
export interface AmpliconLayout {
  scheme: string;
  names: string[];
  lefts: number[];
  /** Past the reference's length for an amplicon across the origin of a circle. */
  rights: number[];
  /** If the reference has several sequences, the one that each amplicon lies on. */
  sequences?: string[];
}

/** @internal */
export interface DepthTrack {
  length: number;
  binWidth: number;
  depths: number[];
}

export interface LineageShares {
  /** Absent if no row had a date, and all are counted as one. */
  readonly by?: Period;
  readonly counts: readonly GroupCount[];
}

/** @internal */
export interface PageSample {
  summary: SampleSummary;
  charts: Omit<Charts, "amplicons">;
  amplicons?: Omit<Amplicons, "layout"> & { layout: number };
}

/** @internal */
export interface PageData {
  metrics: { metric: Metric; label: string; decimals: number }[];
  layouts: AmpliconLayout[];
  samples: PageSample[];
  lineages?: LineageShares;
}
