// A consensus run's log and QC table, reduced to what is drawn.

import { tooLarge } from "@haplokit/core/internal";
import { sum } from "@haplokit/core/internal/collections";
import type { Input, ReadOptions } from "@haplokit/io";
import { withTable } from "@haplokit/io/internal/table";
import type { ViridianLog } from "@haplokit/reports";
import type { Amplicons, Charts, DepthTrack, GenomeCharts } from "./page-data.ts";

/** About a bin to two pixels. */
const DEPTH_BINS = 500;
const MAX_POSITIONS = 20_000_000;

/** By the name of the sequence, which is empty if the reference has only one. */
type DepthTracks = ReadonlyMap<string, DepthTrack>;

export function genomeCharts(log: ViridianLog, tracks?: DepthTracks): Charts {
  const { scheme_choice: choice, amplicon_scheme_name: scheme, reference_sequences: entries } = log;
  const sequences = entries?.map((entry) => {
    const { name, length, result, errors, read_depth, summary } = entry;
    const figures = { meanDepth: read_depth.mean_depth, nPercent: summary.consensus_N_percent };
    return { ...chartsAlong(entry, scheme, tracks?.get(name)), name, length, result, errors, ...figures };
  });
  return {
    ...(sequences ? { sequences } : chartsAlong(log, scheme, tracks?.get(""))),
    schemeScores: choice ? Object.entries(choice.scores).sort(([, a], [, b]) => b - a) : undefined,
    warnings: log.run_summary.warnings,
  };
}

function chartsAlong(
  { amplicons, sequences }: Pick<ViridianLog, "amplicons" | "sequences">,
  scheme: ViridianLog["amplicon_scheme_name"],
  depth: DepthTrack | undefined,
): GenomeCharts {
  // Here a deleted base is not an N, so it does not pass for a masked one.
  const aligned = sequences?.masked_consensus_msa_indel_as_ref;
  return {
    length: aligned?.length,
    amplicons: ampliconDepths(amplicons, scheme, aligned ?? ""),
    depth,
    masked: aligned ? [...aligned.matchAll(/N+/g)].map(({ index, 0: run }) => [index, index + run.length]) : undefined,
  };
}

function ampliconDepths(
  amplicons: ViridianLog["amplicons"],
  scheme: ViridianLog["amplicon_scheme_name"],
  aligned: string,
): Amplicons | undefined {
  if (!amplicons?.some(({ reads }) => reads)) return undefined;
  const sorted = amplicons.toSorted((a, b) => a.start - b.start);
  const maskedBefore = new Int32Array(aligned.length + 1);
  for (let at = 0; at < aligned.length; at++) maskedBefore[at + 1] = maskedBefore[at] + Number(aligned[at] === "N");
  const maskedWithin = (position: number) => maskedBefore[Math.max(0, Math.min(position, aligned.length))];
  // An amplicon across the origin of a circle goes on at the start.
  const maskedUpTo = (position: number) => maskedWithin(position) + maskedWithin(position - aligned.length);
  // One that is deep enough to build from but is then masked is as lost as one that the log calls dropped.
  const isMasked = (start: number, end: number) => 2 * (maskedUpTo(end + 1) - maskedUpTo(start)) > end - start;
  return {
    layout: {
      scheme: scheme ?? "unnamed scheme",
      names: sorted.map(({ name }) => name),
      lefts: sorted.map(({ start }) => start),
      rights: sorted.map(({ end }) => end + 1),
    },
    depths: sorted.map(({ reads }) => Math.round(reads?.qc_depth ?? 0)),
    dropped: sorted.flatMap(({ dropped, start, end }, index) => (dropped || isMasked(start, end) ? index : [])),
  };
}

/** The mean clean depth in bins. Only a few columns are looked at, which matters over a plate of these tables. */
export async function readDepthTracks(qcTable: Input, options: ReadOptions): Promise<DepthTracks> {
  const bySequence = new Map<string, number[]>();
  let positions = 0;
  await withTable(qcTable, { ...options, onProgress: undefined, header: ["Ref_pos"] }, async (table) => {
    const [base, depth, sequence] = [table.column("Ref_nt"), table.column("Clean_depth"), table.findColumn("Ref_name")];
    for await (const rows of table) {
      for (let row = 0; row < rows.count; row++) {
        if (rows.cell(row, base) === "-") continue;
        const name = sequence === undefined ? "" : rows.cell(row, sequence).trim();
        const depths = bySequence.get(name) ?? [];
        if (depths.push(rows.number(row, depth)) === 1) bySequence.set(name, depths);
        positions++;
      }
      if (positions > MAX_POSITIONS) throw tooLarge("the table", MAX_POSITIONS, "positions", { file: table.name });
    }
  });
  const binWidth = Math.ceil(positions / DEPTH_BINS);
  return new Map(Array.from(bySequence, ([name, depths]) => [name, binned(depths, binWidth)]));
}

function binned(depths: readonly number[], binWidth: number): DepthTrack {
  const bins = Array.from({ length: Math.ceil(depths.length / binWidth) }, (_, bin) => {
    // Where the consensus has a gap there is no count.
    const known = depths.slice(bin * binWidth, (bin + 1) * binWidth).filter(Number.isFinite);
    return known.length === 0 ? 0 : Math.round(sum(known) / known.length);
  });
  return { length: depths.length, binWidth, depths: bins };
}
