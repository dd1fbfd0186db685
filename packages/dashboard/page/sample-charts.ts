import * as Plot from "@observablehq/plot";
import type { AmpliconLayout, PageSample, SequenceCharts } from "../src/page-data.ts";
import { BLUE, GREY, SERIES, VERMILION } from "./colors.ts";
import { element, figure, legend } from "./dom.ts";
import { formatNumber, shortened } from "./text.ts";

const HEIGHT = 230;
const MARGINS = { marginLeft: 56, marginTop: 28, marginBottom: 38 };
const xAxis = (label: string): Plot.ScaleOptions => ({ label, labelArrow: false, labelAnchor: "center" });
const yAxis = (label: string): Plot.ScaleOptions => ({ label, labelArrow: false, grid: true, nice: true, zero: true });
const seriesLegend = (series: { series: string }[]) => legend(series.map((each, i) => [each.series, SERIES[i]]));

/** Along the sample's genome, or along one `sequence` of several. */
export function depthChart(
  sample: PageSample,
  layouts: AmpliconLayout[],
  width: number,
  sequence?: SequenceCharts,
): HTMLElement | undefined {
  const { depth, masked = [], length: knownLength } = sequence ?? sample.charts;
  const steps = depth
    ? depth.depths.map((reads, bin) => [
        bin * depth.binWidth,
        Math.min(depth.length, (bin + 1) * depth.binWidth),
        reads,
      ])
    : ampliconSteps(sample, layouts, sequence?.name, knownLength);
  if (steps.length === 0) return undefined;
  const length = Math.max(...steps.map(([, right]) => right), knownLength ?? 0);
  const kilobases = (index: number) => (row: number[]) => row[index] / 1000;
  // A single masked base would be too thin to see.
  const bands = masked.map(([left, right]) => [left, Math.min(length, Math.max(right, left + length / width))]);
  const plot = Plot.plot({
    width,
    height: HEIGHT,
    ...MARGINS,
    x: { ...xAxis("Reference position (kb)"), domain: [0, length / 1000] },
    y: {
      ...yAxis("Depth (reads, log scale)"),
      type: "symlog",
      nice: false,
      domain: [0, Math.max(1000, ...steps.map(([, , reads]) => reads))],
      ticks: [0, 1, 10, 100, 1000],
      tickFormat: "d",
    },
    marks: [
      Plot.rectY(steps, {
        x1: kilobases(0),
        x2: kilobases(1),
        y: "2",
        fill: BLUE,
        fillOpacity: depth ? 1 : 0.6,
        shapeRendering: "crispEdges",
      }),
      Plot.rect(bands, { x1: kilobases(0), x2: kilobases(1), fill: VERMILION, fillOpacity: 0.6 }),
      Plot.ruleY([0]),
    ],
  });
  const note = depth
    ? `Sampled reads without their primers, averaged over ${depth.binWidth} bases.`
    : "Sampled reads, by amplicon.";
  const maskedBases = masked.reduce((sum, [left, right]) => sum + right - left, 0);
  const key = legend([
    ["depth", BLUE],
    [`masked or not covered (${formatNumber(maskedBases)} bases)`, VERMILION],
  ]);
  const heading = `Depth and masked regions${sequence ? ` of ${sequence.name}` : ""}`;
  return figure(heading, note, masked.length > 0 && key, plot);
}

/** An amplicon across the origin of a circle is drawn in two pieces. */
function ampliconSteps(
  { amplicons }: PageSample,
  layouts: AmpliconLayout[],
  sequence: string | undefined,
  length = Number.POSITIVE_INFINITY,
): number[][] {
  if (!amplicons) return [];
  const { lefts, rights, sequences } = layouts[amplicons.layout];
  return amplicons.depths.flatMap((reads, i) => {
    if (reads === null || sequences?.[i] !== sequence) return [];
    const step = [lefts[i], Math.min(rights[i], length), reads];
    return rights[i] > length ? [step, [0, rights[i] - length, reads]] : [step];
  });
}

export function schemeChart({ charts: { schemeScores }, summary }: PageSample, width: number): HTMLElement | undefined {
  if (!schemeScores?.length) return undefined;
  const plot = Plot.plot({
    width,
    height: 50 + 24 * schemeScores.length,
    marginLeft: Math.min(width / 2, 200),
    marginRight: 40,
    marginTop: 8,
    marginBottom: 38,
    x: {
      ...xAxis("Score (5,050 is a perfect fit)"),
      domain: [Math.min(0, ...schemeScores.map(([, score]) => score)), 5050],
      ticks: 4,
      grid: true,
    },
    y: {
      label: null,
      domain: schemeScores.map(([name]) => name),
      tickSize: 0,
      tickFormat: (name) => shortened(name, width < 400 ? 22 : 28),
    },
    marks: [
      Plot.barX(schemeScores, { y: "0", x: "1", fill: ([name]) => (name === summary.scheme ? BLUE : GREY) }),
      Plot.text(schemeScores, {
        y: "0",
        x: ([, score]) => Math.max(0, score),
        text: ([, score]) => formatNumber(score),
        textAnchor: "start",
        dx: 4,
      }),
      Plot.ruleX([0]),
    ],
  });
  return figure("Scheme scores", summary.scheme ? `${summary.scheme} was used.` : "No scheme was chosen.", plot);
}

export function trimmedChart({ charts: { trimmed } }: PageSample, width: number): HTMLElement | undefined {
  if (!trimmed) return undefined;
  if (trimmed.length === 0) return figure("Trimmed lengths", "", element("p", {}, "No read had an adapter removed."));
  const plot = Plot.plot({
    width,
    height: HEIGHT,
    ...MARGINS,
    x: xAxis("Length removed with the adapter (bases)"),
    y: {
      ...yAxis("Reads"),
      ticks: 5,
      tickFormat: (reads: number) => (Number.isInteger(reads) ? formatNumber(reads) : ""),
    },
    marks: [
      Plot.ruleY([0]),
      trimmed.map(({ lengths, reads }, i) => Plot.lineY(reads, { x: lengths, stroke: SERIES[i], curve: "step" })),
    ],
  });
  return figure("Trimmed lengths", "", trimmed.length > 1 && seriesLegend(trimmed), plot);
}

export function qualityChart({ charts: { quality } }: PageSample, width: number): HTMLElement | undefined {
  if (!quality?.length) return undefined;
  const plot = Plot.plot({
    width,
    height: HEIGHT,
    ...MARGINS,
    x: xAxis("Position in the read (bases)"),
    y: yAxis("Quality (Phred)"),
    marks: [
      quality.map(({ cycles, low, high }, i) =>
        Plot.areaY(cycles, { x: cycles, y1: low, y2: high, fill: SERIES[i], fillOpacity: 0.2 }),
      ),
      quality.map(({ cycles, median }, i) => Plot.lineY(median, { x: cycles, stroke: SERIES[i] })),
      Plot.ruleY([0]),
    ],
  });
  return figure("Read quality", "Median and quartiles.", seriesLegend(quality), plot);
}

export function spikeinChart({ charts: { spikein }, summary }: PageSample, width: number): HTMLElement | undefined {
  if (!spikein?.length) return undefined;
  const load = summary.viralLoad;
  if (load === null) {
    return figure("Spike-in load", "", element("p", {}, "Most amplicons lack the standard, so the load is unknown."));
  }
  const unknown = spikein.filter(([, copies]) => copies === null);
  const highest = Math.max(load, ...spikein.map(([, copies]) => copies ?? 0));
  const every = Math.ceil((spikein.length * 30) / width);
  const amplicons = spikein.map(([amplicon]) => amplicon);
  const plot = Plot.plot({
    width,
    height: HEIGHT,
    ...MARGINS,
    x: { ...xAxis("Amplicon"), type: "band", domain: amplicons, ticks: amplicons.filter((_, i) => i % every === 0) },
    y: { ...yAxis("Native template (copies)"), domain: [0, highest || 1], tickFormat: highest < 1000 ? "~f" : "~s" },
    marks: [
      Plot.barY(spikein, { x: "0", y: "1", fill: BLUE }),
      Plot.tickX(unknown, { x: "0", stroke: VERMILION, strokeWidth: 2 }),
      Plot.ruleY([load], { strokeDasharray: "4 3" }),
      Plot.ruleY([0]),
    ],
  });
  const note = `The dashed line is the viral load, ${formatNumber(load, load < 10 ? 2 : 0)} copies.`;
  const key = legend([["unknown: no read of the standard", VERMILION]]);
  return figure("Spike-in load", note, unknown.length > 0 && key, plot);
}
