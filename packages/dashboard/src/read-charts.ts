// The reports on a sample's reads, reduced to what is drawn.
import { sum } from "@haplokit/core/internal/collections";
import { type CutadaptReport, type QcFile, type SnaqAmplicon, snaqAmplicons } from "@haplokit/reports";
import type { SampleReports } from "@haplokit/reports/internal";
import type { Charts } from "./page-data.ts";

const MAX_POINTS = 120;
/** More lines than this cannot be told apart. */
const MAX_QUALITY_FILES = 4;

export function readCharts({ cutadapt, qc, snaq }: SampleReports): Charts {
  const spikein = snaq.at(-1);
  return {
    trimmed: cutadapt.length > 0 ? trimmedLengths(cutadapt) : undefined,
    quality: qc.length > 0 ? qualities(qc) : undefined,
    spikein: spikein && snaqAmplicons(spikein).map((each) => [each.amplicon, copiesOf(each)]),
  };
}

const copiesOf = ({ standardReads, abundance }: SnaqAmplicon): number | null =>
  standardReads && abundance !== null ? Number(abundance.toPrecision(4)) : null;

function trimmedLengths(lanes: CutadaptReport[]): Charts["trimmed"] {
  const paired = lanes.some(({ input }) => input.paired);
  const mates = (["adapters_read1", "adapters_read2"] as const).map((key) =>
    lanes
      .flatMap((lane) => lane[key] ?? [])
      .flatMap((adapter) => [adapter.five_prime_end, adapter.three_prime_end])
      .flatMap((end) => end?.trimmed_lengths ?? []),
  );
  const longest = mates.flat().reduce((max, { len }) => Math.max(max, len), 0);
  const binWidth = Math.max(1, Math.ceil(longest / MAX_POINTS));
  return mates.flatMap((rows, mate) => {
    if (rows.length === 0) return [];
    const lengths = Array.from({ length: Math.floor(longest / binWidth) + 1 }, (_, bin) => bin * binWidth);
    const reads = lengths.map(() => 0);
    for (const { len, counts } of rows) reads[Math.floor(len / binWidth)] += sum(counts);
    return { series: paired ? `read ${mate + 1}` : "reads", lengths, reads };
  });
}

function qualities(files: QcFile[]): Charts["quality"] {
  return files.slice(0, MAX_QUALITY_FILES).flatMap(({ file, cycles }) => {
    const step = Math.ceil(cycles.length / MAX_POINTS);
    // The late rows of long reads each pool many cycles, and none of them is skipped.
    const points = cycles.flatMap(({ start, end, quality }, row) =>
      quality && (row % step === 0 || end - start > 1) ? { start, quality } : [],
    );
    if (points.length === 0) return [];
    return {
      series: file.replace(/.*[\\/]/, ""),
      cycles: points.map(({ start }) => start + 1),
      low: points.map(({ quality }) => quality.p25),
      median: points.map(({ quality }) => quality.median),
      high: points.map(({ quality }) => quality.p75),
    };
  });
}
