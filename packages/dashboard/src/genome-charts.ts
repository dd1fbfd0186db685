// A consensus run's log and QC table, reduced to what is drawn.
import { tooLarge } from "@haplokit/core/internal";
import { type Input, openTable, type ReadOptions } from "@haplokit/io";
import type { ViridianLog } from "@haplokit/reports";
import type { Amplicons, Charts, DepthTrack } from "./page-data.ts";

/** About a bin to two pixels. */
const DEPTH_BINS = 500;
const MAX_POSITIONS = 20_000_000;

export function genomeCharts(log: ViridianLog): Charts {
  const { scheme_choice: choice, sequences } = log;
  // Here a deleted base is not an N, so it does not pass for a masked one.
  const aligned = sequences?.masked_consensus_msa_indel_as_ref;
  return {
    amplicons: ampliconDepths(log, aligned ?? ""),
    masked: aligned ? [...aligned.matchAll(/N+/g)].map(({ index, 0: run }) => [index, index + run.length]) : undefined,
    schemeScores: choice ? Object.entries(choice.scores).sort(([, a], [, b]) => b - a) : undefined,
  };
}

function ampliconDepths(
  { amplicons, amplicon_scheme_name: scheme }: ViridianLog,
  aligned: string,
): Amplicons | undefined {
  if (!amplicons?.some(({ reads }) => reads)) return undefined;
  const sorted = amplicons.toSorted((a, b) => a.start - b.start);
  const maskedBefore = new Int32Array(aligned.length + 1);
  for (let at = 0; at < aligned.length; at++) maskedBefore[at + 1] = maskedBefore[at] + Number(aligned[at] === "N");
  const maskedUpTo = (position: number) => maskedBefore[Math.min(position, aligned.length)];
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

/** The mean clean depth in bins. Only three columns are looked at, which matters over a plate of these tables. */
export async function readDepthTrack(qcTable: Input, options: ReadOptions): Promise<DepthTrack | undefined> {
  const table = await openTable(qcTable, { ...options, onProgress: undefined, header: ["Ref_pos"] });
  const depths: number[] = [];
  try {
    const [base, depth] = [table.column("Ref_nt"), table.column("Clean_depth")];
    for await (const rows of table) {
      for (let row = 0; row < rows.count; row++) if (rows.cell(row, base) !== "-") depths.push(rows.number(row, depth));
      if (depths.length > MAX_POSITIONS) throw tooLarge("the table", MAX_POSITIONS, "positions", { file: table.name });
    }
  } finally {
    await table.close();
  }
  if (depths.length === 0) return undefined;
  const binWidth = Math.ceil(depths.length / DEPTH_BINS);
  const bins = Array.from({ length: Math.ceil(depths.length / binWidth) }, (_, bin) => {
    // Where the consensus has a gap there is no count.
    const known = depths.slice(bin * binWidth, (bin + 1) * binWidth).filter(Number.isFinite);
    return known.length === 0 ? 0 : Math.round(known.reduce((a, b) => a + b) / known.length);
  });
  return { length: depths.length, binWidth, depths: bins };
}
