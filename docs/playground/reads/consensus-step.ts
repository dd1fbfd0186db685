import type { Tech } from "@haplokit/consensus";
import * as Plot from "@observablehq/plot";
import { BLUE, chart, GREY, VERMILION } from "../page/charts.ts";
import { downloads, field, form, select, submitButton } from "../page/controls.ts";
import { element, facts, note, table } from "../page/dom.ts";
import type { JobRunner } from "../page/job-runner.ts";
import { formatCount, formatPercent } from "../page/numbers.ts";
import type { Files } from "../page/path.ts";
import { type ResultOf, Step } from "../page/step.ts";
import type * as jobs from "./jobs.ts";

type Consensus = ResultOf<typeof jobs.consensus>;

const VERDICTS = { pass: "✓ Passed. ", warn: "! Passed, with warnings. ", fail: "✕ Failed. " };

export function consensusStep(
  files: Files<"reads" | "scheme" | "reference">,
  runner: JobRunner,
  startsAtOnce: boolean,
) {
  const tech = select<Tech>({ illumina: "Illumina", ont: "Oxford Nanopore", iontorrent: "Ion Torrent" });
  if (files.reads.length === 1) {
    tech.prepend(new Option("Choose…", "", true, true));
    tech.required = true;
  }
  const step = new Step<typeof jobs>(
    runner,
    "Consensus",
    note("It is built from the untrimmed reads, whose ends show the primers."),
    form(build, field("Sequencer", tech), submitButton("Build the consensus")),
  );

  function build(): void {
    step.start(async (run) => {
      const result = await run("Building", "consensus", { ...files, tech: tech.value });
      const { status, reasons } = result.summary;
      const why = reasons.map(({ message }) => message).join("; ");
      return [
        element("p", { className: `message ${status}` }, element("strong", {}, VERDICTS[status]), why),
        figures(result),
        ...result.sequences.filter(({ isAbsent }) => !isAbsent).map((sequence) => depthChart(sequence, result)),
        result.variants.length > 0 && variantTable(result),
        downloads(result.files),
      ];
    });
  }
  if (startsAtOnce) build();
  return step.element;
}

function figures({ summary }: Consensus): HTMLElement {
  const { scheme, mappedPercent, medianDepth, amplicons, failedAmplicons, consensusLength, nPercent } = summary;
  const { sequences, failedSequences, absentSequences } = summary;
  return facts({
    Scheme: scheme ?? "none fits",
    "Reads mapped": mappedPercent !== null && formatPercent(mappedPercent),
    "Median depth": medianDepth !== null && `${formatCount(medianDepth)}×`,
    "Sequences built":
      sequences !== null && `${sequences - Number(failedSequences) - Number(absentSequences)} of ${sequences}`,
    "Failed amplicons": amplicons !== null && `${failedAmplicons} of ${amplicons}`,
    "Consensus length": consensusLength !== null && `${formatCount(consensusLength)} bases`,
    "Masked (N)": nPercent !== null && formatPercent(nPercent),
  });
}

function depthChart(
  { name, depth, amplicons, length }: Consensus["sequences"][number],
  result: Consensus,
): HTMLElement {
  const { minDepth } = result;
  const variants = result.variants.filter(({ sequence, isCalled }) => isCalled && sequence === name);
  // An amplicon across the origin of a circle is drawn in two pieces.
  const dropped = amplicons
    .filter((amplicon) => amplicon.dropped)
    .flatMap(({ start, end }) =>
      end < length
        ? [{ start, end }]
        : [
            { start, end: length },
            { start: 0, end: end - length },
          ],
    );
  const deepest = Math.max(100, ...depth.map(({ reads }) => reads));
  return chart({
    title: `Depth along ${result.sequences.length > 1 ? name : "the genome"}`,
    note: `Triangles mark variants, and the dashed line a depth of ${minDepth}.`,
    key: [["depth", BLUE], ...(dropped.length > 0 ? [["failed amplicon", VERMILION] as const] : [])],
    x: { label: "Reference position (kb)", domain: [0, length / 1000], transform: (bases) => bases / 1000 },
    y: {
      label: "Depth (reads, log scale)",
      type: "symlog",
      nice: false,
      domain: [0, 3 * deepest],
      ticks: [0, 10, 100, 1e3, 1e4, 1e5].filter((tick) => tick <= 3 * deepest),
      tickFormat: formatCount,
    },
    marks: [
      Plot.rect(dropped, { x1: "start", x2: "end", fill: VERMILION, fillOpacity: 0.5 }),
      Plot.rectY(depth, { x1: "left", x2: "right", y: "reads", fill: BLUE, shapeRendering: "crispEdges" }),
      Plot.ruleY([minDepth], { strokeDasharray: "4 3" }),
      Plot.dot(variants, {
        x: "position",
        frameAnchor: "top",
        dy: 4,
        symbol: "triangle",
        rotate: 180,
        fill: "currentColor",
        title: ({ ref, position, alt }) => `${ref}${position}${alt}`,
      }),
      Plot.ruleY([0], { stroke: GREY }),
    ],
  });
}

function variantTable({ variants, sequences }: Consensus): HTMLElement {
  const ifSeveral = (cell: string) => (sequences.length > 1 ? [cell] : []);
  const rows = variants.map(({ sequence, position, ref, alt, isCalled, filter, depth, agreeing }) => [
    ...ifSeveral(sequence),
    formatCount(position),
    ref,
    isCalled ? alt : "length in doubt",
    formatCount(depth),
    isCalled ? formatPercent(agreeing, depth) : "–",
    filter,
  ]);
  return table(
    "Variants",
    [...ifSeveral("Sequence"), "Position (from 1)", "Reference", "Sample", "Depth", "Agreeing", "Filter"],
    rows,
  );
}
