import { Heap } from "@haplokit/core/internal/kernel";
import { type Chunk, parseChunk } from "@haplokit/reads/internal/chunks";
import { analyzeGenome } from "../analyze.ts";
import type { CladeDataset } from "../dataset/dataset.ts";
import {
  type ColumnOptions,
  type Format,
  fastaFormat,
  jsonFormat,
  ndjsonFormat,
  tableFormat,
} from "../output/formats.ts";
import { treeFormat } from "../output/placed-tree.ts";
import type { GenomeAlignment, GenomeResult } from "../results.ts";
import { OVERLONG_SHARE } from "../tuning.ts";

/** One file to write. */
export interface Output {
  readonly kind: "tsv" | "csv" | "json" | "ndjson" | "fasta" | "translations" | "tree" | "tree-nwk";
  readonly path: string;
  /** The index of the dataset, for the kinds that hold only one's genomes. */
  readonly dataset: number;
  readonly cds?: string;
}

/** All that a thread needs. */
export interface Setup extends ColumnOptions {
  readonly datasets: readonly CladeDataset[];
  readonly outputs: readonly Output[];
  readonly includeReference?: boolean;
}

/** How many sequences had each outcome. */
export interface CladesSummary {
  /** By their overall quality. */
  good: number;
  mediocre: number;
  bad: number;
  /** Those that could not be aligned. */
  failed: number;
  /** Among those that were aligned, the ones that are equally near to several clades or lineages. */
  undecided: number;
}

export const emptySummary = (): CladesSummary => ({ good: 0, mediocre: 0, bad: 0, failed: 0, undecided: 0 });

export interface AnalyzedChunk {
  /** One for each output. */
  readonly texts: string[];
  readonly summary: CladesSummary;
  readonly firstFailure?: Extract<GenomeResult, { status: "failed" }>;
  /** The names of the sequences of which much lies outside the alignment. */
  readonly overlong: string[];
}

/** No rule of quality looks at insertions, so two genomes under one header would pass as a good one. */
const isOverlong = ({ insertions, sequence }: GenomeAlignment): boolean =>
  insertions.reduce((sum, { letters }) => sum + letters.replace(/N+/g, "").length, 0) >
  OVERLONG_SHARE * sequence.length;

export function formatsOf(setup: Setup): Format[] {
  const { datasets, includeReference } = setup;
  return setup.outputs.map(({ kind, dataset, cds }) => {
    if (kind === "tsv" || kind === "csv") return tableFormat(datasets, kind === "csv" ? ";" : "\t", setup);
    if (kind === "json") return jsonFormat(datasets);
    if (kind === "ndjson") return ndjsonFormat();
    if (kind === "tree" || kind === "tree-nwk")
      return treeFormat(datasets[dataset], kind === "tree" ? "auspice" : "newick");
    return fastaFormat(datasets[dataset], { cds, includeReference });
  });
}

/** Analyzes a chunk's sequences and formats them. Its `offset` must count across all the input's files. */
export function chunkAnalyzer(setup: Setup): (chunk: Chunk) => AnalyzedChunk {
  const formats = formatsOf(setup);
  const heap = new Heap();
  const bottom = heap.allocate(0);
  return (chunk) => {
    heap.release(bottom);
    const [texts, summary] = [formats.map(() => ""), emptySummary()];
    let firstFailure: AnalyzedChunk["firstFailure"];
    const overlong: string[] = [];
    let index = chunk.offset;
    for (const record of parseChunk(heap, chunk, { allowsAnyText: true })[0]) {
      const genome = analyzeGenome(setup.datasets, record, index++);
      for (const [i, format] of formats.entries()) texts[i] += format.textOf(genome);
      summary[genome.status === "failed" ? "failed" : genome.quality.status]++;
      if (genome.status === "failed") firstFailure ??= genome;
      else if (Object.values(genome.placement?.equallyNear ?? {}).some((names) => names.length > 1))
        summary.undecided++;
      if (genome.status === "analyzed" && isOverlong(genome.alignment)) overlong.push(genome.name);
    }
    return { texts, summary, firstFailure, overlong };
  };
}
