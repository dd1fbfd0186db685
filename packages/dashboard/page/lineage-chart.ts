import type { GroupCount } from "@haplokit/taxonomy";
import * as Plot from "@observablehq/plot";
import type { LineageShares } from "../src/page-data.ts";
import { GREY, GROUPS } from "./colors.ts";
import { element, figure, legend } from "./dom.ts";
import { formatNumber } from "./text.ts";

const REST = "other";
const IS_NO_LINEAGE = /^(other|unassigned|unknown)$/;
const LABEL_WIDTH = 72;

export function lineageChart({ by, counts }: LineageShares, width: number): HTMLElement {
  const groups = [...new Set(counts.map(({ group }) => group))];
  const colored = groups.filter((group) => !IS_NO_LINEAGE.test(group)).slice(0, GROUPS.length);
  const rest = groups.filter((group) => !colored.includes(group));
  const colors = colored.map((group, i): [string, string] => [group, GROUPS[i]]);
  if (rest.length > 0) colors.push([rest.length > 1 ? `${REST} (${rest.length} groups)` : rest[0], GREY]);
  const bandOf = ({ group }: GroupCount) =>
    colors[colored.includes(group) ? colored.indexOf(group) : colored.length][0];

  const totals = new Map(counts.map((count) => [periodOf(count), count.total]));
  const periods = by ? everyPeriod([...totals.keys()], by) : [...totals.keys()];
  const plotWidth = Math.min(width, 160 + 110 * periods.length);
  const every = Math.ceil((periods.length * LABEL_WIDTH) / (plotWidth - 80));
  const plot = Plot.plot({
    width: plotWidth,
    height: 320,
    marginLeft: 48,
    marginRight: 32,
    marginTop: 44,
    marginBottom: 40,
    x: {
      type: "band",
      domain: periods,
      ticks: periods.filter((_, i) => i % every === 0),
      tickFormat: (period: string) => (by === "month" ? period.slice(0, 7) : period),
      label: by ? { week: "Week, from Monday", month: "Month" }[by] : null,
    },
    y: { label: "Share of samples (%)", labelArrow: false, percent: true, domain: [0, 100] },
    color: { domain: colors.map(([label]) => label), range: colors.map(([, color]) => color) },
    marks: [
      Plot.barY(
        counts.filter(({ count }) => count > 0),
        {
          x: periodOf,
          y: "share",
          fill: bandOf,
          order: colors.map(([label]) => label),
          stroke: "var(--paper)",
          strokeWidth: 0.5,
          title: ({ group, count, total }) => `${group}: ${count} of ${total}`,
        },
      ),
      periods.length * 36 < plotWidth
        ? Plot.text([...totals], { x: "0", y: 1, dy: -8, text: ([, total]) => `n=${total}` })
        : null,
    ],
  });
  return figure(
    by ? `Shares by ${by}` : "Shares",
    "",
    legend(colors),
    plot,
    countsTable(counts, groups, [...totals.keys()]),
  );
}

const periodOf = ({ period }: GroupCount): string => period ?? "all samples";

/** With the periods that have no samples, so that time runs evenly. */
function everyPeriod(periods: string[], by: "week" | "month"): string[] {
  const all: string[] = [];
  for (const day = new Date(periods[0]); day <= new Date(periods[periods.length - 1]); ) {
    all.push(day.toISOString().slice(0, 10));
    if (by === "week") day.setUTCDate(day.getUTCDate() + 7);
    else day.setUTCMonth(day.getUTCMonth() + 1);
  }
  return all;
}

/** `counts` lists every group in every period. */
function countsTable(counts: readonly GroupCount[], groups: string[], periods: string[]): HTMLElement {
  const header = ["", ...groups].map((group) => element("th", { scope: "col", className: "number" }, group));
  const rows = periods.map((period, row) => {
    const ofPeriod = counts.slice(row * groups.length, (row + 1) * groups.length);
    const cells = ofPeriod.map(({ count }) => element("td", { className: "number" }, formatNumber(count)));
    return element("tr", {}, element("td", { className: "word" }, period), ...cells);
  });
  const table = element("table", {}, element("thead", {}, element("tr", {}, ...header)), element("tbody", {}, ...rows));
  return element("details", {}, element("summary", {}, "Counts"), element("div", { className: "scroller" }, table));
}
