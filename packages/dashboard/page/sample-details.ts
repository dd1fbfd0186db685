import type { PageData, PageSample } from "../src/page-data.ts";
import { element, figure } from "./dom.ts";
import { depthChart, qualityChart, schemeChart, spikeinChart, trimmedChart } from "./sample-charts.ts";
import { sequenceTable } from "./sequence-table.ts";
import { formatNumber, statusBadge } from "./text.ts";

const GAP = 24;
const TWO_COLUMNS_FROM = 820;

export function sampleDetails(sample: PageSample, { metrics, layouts }: PageData, width: number): HTMLElement {
  const { summary } = sample;
  const { sequences, warnings = [] } = sample.charts;
  const figures = metrics.flatMap(({ metric, label, decimals }) => {
    const value = summary[metric];
    if (value === null) return [];
    return element("div", {}, element("dt", {}, label), element("dd", {}, formatNumber(value, decimals)));
  });
  const chartWidth = width < TWO_COLUMNS_FROM ? width : Math.floor((width - GAP) / 2);
  const charts = [
    ...(sequences ?? []).map((sequence) => depthChart(sample, layouts, chartWidth, sequence)),
    ...[schemeChart, qualityChart, trimmedChart, spikeinChart].map((chart) => chart(sample, chartWidth)),
  ];
  for (const chart of charts) if (chart) chart.style.width = `${chartWidth}px`;
  return element(
    "div",
    {},
    element("p", {}, statusBadge(summary.status), summary.control !== null && ` as a ${summary.control} control`),
    summary.reasons.length > 0 &&
      element("ul", {}, ...summary.reasons.map(({ message }) => element("li", {}, message))),
    element("dl", {}, ...figures),
    warnings.length > 0 &&
      figure("Warnings of the consensus", "", element("ul", {}, ...warnings.map((text) => element("li", {}, text)))),
    sequences ? sequenceTable(sequences) : depthChart(sample, layouts, width),
    element("div", { className: "charts" }, ...charts),
  );
}
