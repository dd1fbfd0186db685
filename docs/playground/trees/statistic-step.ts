import { contains, type Interval, span } from "@haplokit/core";
import { genomeUnit } from "@haplokit/core/internal/svg";
import * as Plot from "@observablehq/plot";
import { chart, keyOf } from "../page/charts.ts";
import { downloads, field, liveForm, numberInput, select } from "../page/controls.ts";
import { note } from "../page/dom.ts";
import type { JobRunner } from "../page/job-runner.ts";
import { type ResultOf, Step } from "../page/step.ts";
import type * as jobs from "./jobs.ts";

const WITHIN = { diversity: "Diversity", TajimasD: "Tajima's D", segregatingSites: "Segregating sites" };
const BETWEEN = { Fst: "Fst", divergence: "Divergence" };
const TITLES: Record<jobs.Statistic, string> = { ...WITHIN, ...BETWEEN };

export function statisticStep(
  file: File,
  { covered, numSites, timeUnits, sampledPopulations }: ResultOf<typeof jobs.summarise>,
  runner: JobRunner,
  onPick: (position: number) => void,
) {
  const hasPopulations = sampledPopulations > 1;
  const statistic = select<jobs.Statistic>(hasPopulations ? TITLES : WITHIN);
  const mode = select({ site: "Sites", branch: "Branch lengths" });
  const sets = select({ populations: "By population", all: "All together" });
  const windows = numberInput(50, { min: "1", max: "2000" });
  if (numSites === 0) mode.value = "branch";
  const step = new Step<typeof jobs>(
    runner,
    "Statistics in windows",
    liveForm(
      plot,
      field("Statistic", statistic),
      field("Measured from", mode),
      hasPopulations && field("Samples", sets),
      field("Windows", windows),
    ),
  );
  const [bases, unit] = genomeUnit(covered.right);

  function axisLabel(): string {
    const title = TITLES[statistic.value];
    if (statistic.value === "Fst" || statistic.value === "TajimasD") return title;
    if (mode.value === "site") return `${title} (per base)`;
    return `${title} (branch length${timeUnits === "unknown" ? "" : `, ${timeUnits}`})`;
  }

  function plot(): void {
    sets.disabled = statistic.value in BETWEEN;
    step.start(async (run) => {
      const [title, label] = [TITLES[statistic.value], axisLabel()];
      const { names, rows, table } = await run("Computing", "windowedStatistic", {
        file,
        statistic: statistic.value,
        mode: mode.value,
        windowCount: windows.valueAsNumber,
        byPopulation: hasPopulations && sets.value === "populations",
      });
      if (rows.every((row) => row.slice(2).every(Number.isNaN))) {
        return [note(`${title} is undefined in every window. It needs variation among several samples.`)];
      }
      const isTiny = !rows.some((row) => row.slice(2).some((value) => Math.abs(value) >= 0.001));
      const key = keyOf(names);
      const lines = key.map(([, stroke], i) =>
        Plot.line(
          rows.flatMap(([left, right, ...values]) => [left, right].map((end) => [end / bases, values[i]])),
          { stroke },
        ),
      );
      const figure = chart({
        title,
        note: "The grey band marks the tree above. Click to go to another.",
        key,
        height: 260,
        x: { label: `Position (${unit})`, domain: [covered.left / bases, covered.right / bases] },
        y: { label, tickFormat: isTiny ? (value) => (value === 0 ? "0" : value.toExponential(1)) : undefined },
        marks: [treeBand(), Plot.ruleY([0]), lines],
        onPick: (x) => contains(covered, x * bases) && onPick(x * bases),
      });
      return [figure, downloads([table])];
    });
  }

  /** Its place is set by CSS variables, so that sliding redraws no chart. */
  function treeBand(): Plot.RenderFunction {
    return (_index, _scales, _values, { width, height, marginLeft, marginRight, marginTop, marginBottom }) => {
      const band = document.createElementNS("http://www.w3.org/2000/svg", "rect");
      const room = width - marginLeft - marginRight;
      band.classList.add("tree-band");
      band.setAttribute("y", String(marginTop));
      band.setAttribute("height", String(height - marginTop - marginBottom));
      band.setAttribute("width", "1");
      band.style.transform = `translateX(calc(${marginLeft}px + ${room}px * var(--left, 0))) scaleX(max(3, ${room} * var(--span, 0)))`;
      return band;
    };
  }

  function mark({ left, right }: Interval): void {
    const share = (position: number) => Math.max(0, Math.min(1, (position - covered.left) / span(covered)));
    step.output.style.setProperty("--left", String(share(left)));
    step.output.style.setProperty("--span", String(share(right) - share(left)));
  }

  plot();
  return { element: step.element, mark };
}
