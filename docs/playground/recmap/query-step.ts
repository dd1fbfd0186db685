import { genomeUnit } from "@haplokit/core/internal/svg";
import * as Plot from "@observablehq/plot";
import { BLUE, chart, VERMILION } from "../page/charts.ts";
import { downloads, field, liveForm, select, textInput } from "../page/controls.ts";
import { element, note, table } from "../page/dom.ts";
import type { JobRunner } from "../page/job-runner.ts";
import { formatCount, formatValue } from "../page/numbers.ts";
import { type ResultOf, Step } from "../page/step.ts";
import type * as jobs from "./jobs.ts";

type Chromosomes = ResultOf<typeof jobs.summarise>["chromosomes"];
type Answer = ResultOf<typeof jobs.query>;

export function queryStep(source: jobs.MapFiles, chromosomes: Chromosomes, runner: JobRunner): HTMLElement {
  const chrom = element("select");
  for (const { name } of chromosomes) chrom.append(new Option(name, name));
  const places = textInput({ enterKeyHint: "go" });
  const range = select({ whole: "The whole chromosome", zoom: "First to last position" });
  const step = new Step<typeof jobs>(
    runner,
    "Plot and query",
    liveForm(ask, field("Chromosome", chrom), field("Positions", places, "wide"), field("Show", range)),
    note("Write positions as 1500000, 1.5 Mb or 2 cM and press Enter, or click a chart to add one."),
  );

  function suggestPlaces(): void {
    const { first, last } = chromosomes[chrom.selectedIndex];
    const [bases, unit] = genomeUnit(last);
    const at = (share: number) => Number(((first + share * (last - first)) / bases).toPrecision(3));
    places.value = [0.25, 0.75].map((share) => `${at(share)} ${unit}`).join(", ");
  }

  function add(position: number): void {
    if (position < 0) return;
    places.value = [places.value.trim(), Math.round(position)].filter((each) => each !== "").join(", ");
    ask();
  }

  function ask(): void {
    step.start(async (run) => {
      const query = { source, chrom: chrom.value, places: places.value, zoom: range.value === "zoom" };
      const answer = await run("Looking up", "query", query);
      return [
        ...charts(answer, add),
        ...(answer.answers.length > 0 ? [answers(answer), downloads([answer.table])] : []),
      ];
    });
  }
  chrom.onchange = suggestPlaces;
  suggestPlaces();
  ask();
  return step.element;
}

function charts({ curve, answers }: Answer, onPick: (position: number) => void): HTMLElement[] {
  const [left, right] = [curve[0].position, curve[curve.length - 1].position];
  const [bases, unit] = genomeUnit(right);
  const shown = answers.filter(({ position }) => position <= right);
  const x = ({ position }: { position: number }) => position / bases;
  const common = {
    x: { label: `Position (${unit})`, domain: [left / bases, right / bases] },
    onPick: (value: number) => onPick(value * bases),
  };
  const rules = Plot.ruleX(shown, { x, stroke: VERMILION, strokeDasharray: "4 3" });
  return [
    chart({
      ...common,
      title: "Recombination rate",
      note: `The mean in windows of ${formatValue((curve[1].position - left) / 1000)} kb.`,
      y: { label: "Rate (cM/Mb)" },
      marks: [Plot.areaY(curve, { x, y: "rate", curve: "step-after", fill: BLUE }), Plot.ruleY([0]), rules],
    }),
    chart({
      ...common,
      title: "Cumulative map",
      y: { label: "Map position (cM)", zero: false },
      marks: [
        Plot.lineY(curve, { x, y: "centimorgans", stroke: BLUE, strokeWidth: 2 }),
        rules,
        Plot.dot(shown, { x, y: "centimorgans", r: 4, fill: VERMILION }),
      ],
    }),
  ];
}

function answers({ answers }: Answer): HTMLElement {
  const columns = [
    "Position (bp)",
    "Map (cM)",
    "From the previous (cM)",
    "Mean rate (cM/Mb)",
    "Recombination fraction (Haldane)",
  ];
  const rows = answers.map(({ position, centimorgans, gap }) => [
    formatCount(position),
    centimorgans.toFixed(4),
    ...(gap ? [gap.centimorgans.toFixed(4), formatValue(gap.rate), formatValue(gap.fraction)] : ["", "", ""]),
  ]);
  return table("Map positions", columns, rows);
}
