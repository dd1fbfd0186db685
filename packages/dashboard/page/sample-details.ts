import type { PageData, PageSample } from "../src/page-data.ts";
import { element } from "./dom.ts";
import { depthChart, qualityChart, schemeChart, spikeinChart, trimmedChart } from "./sample-charts.ts";
import { formatNumber, statusBadge } from "./text.ts";

const GAP = 24;
const TWO_COLUMNS_FROM = 820;

export function sampleDetails(sample: PageSample, { metrics, layouts }: PageData, width: number): HTMLElement {
  const { summary } = sample;
  const figures = metrics.flatMap(({ metric, label, decimals }) => {
    const value = summary[metric];
    if (value === null) return [];
    return element("div", {}, element("dt", {}, label), element("dd", {}, formatNumber(value, decimals)));
  });
  const chartWidth = width < TWO_COLUMNS_FROM ? width : Math.floor((width - GAP) / 2);
  const charts = [schemeChart, qualityChart, trimmedChart, spikeinChart].map((chart) => chart(sample, chartWidth));
  for (const chart of charts) if (chart) chart.style.width = `${chartWidth}px`;
  return element(
    "div",
    {},
    element("p", {}, statusBadge(summary.status), summary.control !== null && ` as a ${summary.control} control`),
    summary.reasons.length > 0 &&
      element("ul", {}, ...summary.reasons.map(({ message }) => element("li", {}, message))),
    element("dl", {}, ...figures),
    depthChart(sample, layouts, width),
    element("div", { className: "charts" }, ...charts),
  );
}
