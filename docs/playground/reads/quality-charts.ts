import { PALETTE } from "@haplokit/core/internal/svg";
import type { QcCycle, QcFile } from "@haplokit/reports";
import * as Plot from "@observablehq/plot";
import { chart, keyOf } from "../page/charts.ts";
import type { Child } from "../page/dom.ts";

const POSITION = { label: "Position in the read (bases)" };
const LENGTH_BINS = 75;

const mateKey = (files: QcFile[]) => keyOf(files.map((_, mate) => `Read ${mate + 1}`));
/** Mates are often alike, so the first one's line is wider and shows beside the second's. */
const mateLine = (mate: number) => ({ stroke: PALETTE[mate], strokeWidth: mate === 0 ? 3 : 1.5 });
const middle = ({ start, end }: QcCycle) => (start + end + 1) / 2;

export function qualityChart(files: QcFile[], title: string): Child {
  if (files.every(({ q30Percent }) => q30Percent === null)) return undefined;
  const key = mateKey(files);
  const phred = (which: "p25" | "median" | "p75") => (cycle: QcCycle) => cycle.quality?.[which];
  return chart({
    title,
    note: "Median and quartiles.",
    key,
    x: POSITION,
    y: { label: "Quality (Phred)" },
    marks: [
      files.map(({ cycles }, i) =>
        Plot.areaY(cycles, { x: middle, y1: phred("p25"), y2: phred("p75"), fill: key[i][1], fillOpacity: 0.2 }),
      ),
      files.map(({ cycles }, i) => Plot.lineY(cycles, { x: middle, y: phred("median"), ...mateLine(i) })),
      Plot.ruleY([0]),
    ],
  });
}

export function lengthChart(files: QcFile[], title: string): Child {
  const key = mateKey(files);
  const longest = Math.max(...files.map(({ lengths }) => lengths.at(-1)?.length ?? 0));
  const width = Math.max(1, Math.ceil(longest / LENGTH_BINS));
  const binOf = (length: number) => Math.max(0, Math.ceil(length / width) - 1);
  const bars = ({ lengths, reads }: QcFile, mate: number) => {
    const shares = new Array<number>(binOf(longest) + 1).fill(0);
    for (const row of lengths) shares[binOf(row.length)] += (100 * row.reads) / reads;
    // The mates' bars share each bin.
    const edge = (side: number) => (_: number, bin: number) => (bin + (mate + side) / files.length) * width;
    return Plot.rectY(shares, { x1: edge(0), x2: edge(1), y: Plot.identity, fill: key[mate][1] });
  };
  return chart({
    title,
    note: width > 1 ? `In bins of ${width} bases.` : "Each length has a bar.",
    key,
    x: { label: "Length (bases)" },
    y: { label: "Reads (%)" },
    marks: [files.map(bars), Plot.ruleY([0])],
  });
}

export function gcChart(files: QcFile[]): Child {
  const key = mateKey(files);
  // In reads of one length some whole percentages cannot occur, which would make a comb of the curve.
  const line = ({ readsByGcPercent, reads }: QcFile, i: number) =>
    Plot.lineY(
      readsByGcPercent.map((count) => (100 * count) / reads),
      Plot.windowY(5, mateLine(i)),
    );
  return chart({
    title: "GC content",
    note: "Averaged over five percentage points.",
    key,
    x: { label: "G and C in the read (%)" },
    y: { label: "Reads (%)" },
    marks: [Plot.ruleY([0]), files.map(line)],
  });
}

export function adapterChart(files: QcFile[]): Child {
  const probes = files.flatMap((file, mate) => {
    const [commonest] = file.adapters.toSorted((a, b) => b.reads - a.reads);
    const label = files.length > 1 ? `Read ${mate + 1}: ${commonest.name}` : commonest.name;
    return commonest.reads > 0 ? { ...file, label, counts: commonest.readsByCycle, mate } : [];
  });
  if (probes.length === 0) return undefined;
  return chart({
    title: "Adapter content",
    note: `Reads in which the commonest adapter or tail${probes.length > 1 ? "" : `, ${probes[0].label},`} has begun.`,
    key: probes.map(({ label, mate }) => [label, PALETTE[mate]]),
    x: POSITION,
    y: { label: "Reads (%)" },
    marks: [
      Plot.ruleY([0]),
      probes.map(({ cycles, counts, reads, mate }) =>
        Plot.lineY(cycles, { x: middle, y: (_, row) => (100 * counts[row]) / reads, ...mateLine(mate) }),
      ),
    ],
  });
}
