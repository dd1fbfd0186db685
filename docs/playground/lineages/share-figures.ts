import { PALETTE } from "@haplokit/core/internal/svg";
import type { GroupCount, Period } from "@haplokit/taxonomy";
import * as Plot from "@observablehq/plot";
import { chart, GREY, type Key } from "../page/charts.ts";
import { type Child, note, table } from "../page/dom.ts";
import { formatCount, formatPercent } from "../page/numbers.ts";
import type { ResultOf } from "../page/step.ts";
import type * as jobs from "./jobs.ts";

const IS_NO_LINEAGE = /^(other|unassigned|unknown)$/;

export function shareFigures({ overall, dated }: ResultOf<typeof jobs.shares>, by: Period): Child[] {
  if (overall.length === 0) return [note("The table has no rows.")];
  const coloured = overall.map(({ group }) => group).filter((group) => !IS_NO_LINEAGE.test(group));
  coloured.splice(PALETTE.length);
  // In order of their peaks, the waves lie one upon another.
  const peakOf = (name: string) =>
    dated.filter(({ group }) => group === name).sort((a, b) => b.count - a.count)[0]?.period ?? "";
  coloured.sort((a, b) => peakOf(a).localeCompare(peakOf(b)));
  const rest = overall.map(({ group }) => group).filter((group) => !coloured.includes(group));
  const restLabel = rest.length > 3 ? `${rest.length} other groups` : rest.join(", ");
  const key: Key = [
    ...coloured.map((group, i) => [group, PALETTE[i]] as const),
    ...(rest.length > 0 ? [[restLabel, GREY] as const] : []),
  ];
  const stacked = {
    fill: ({ group }: GroupCount) => PALETTE[coloured.indexOf(group)] ?? GREY,
    order: [...PALETTE, GREY],
    stroke: "var(--paper)",
    strokeWidth: 0.5,
    title: ({ period, group, count, total }: GroupCount) =>
      `${period ? `${period}, ` : ""}${group}: ${count} of ${total}`,
  };
  const share = { label: "Share of samples (%)", percent: true, domain: [0, 100] };
  const time = { type: "utc", label: "Date of sampling" } as const;
  const bars = (y: "share" | "count") =>
    Plot.rectY(
      dated.filter(({ count }) => count > 0),
      { ...stacked, x: ({ period }) => new Date(period), interval: by === "week" ? "monday" : by, y },
    );
  const figures =
    dated.length > 0
      ? [
          chart({ title: `Shares by ${by}`, key, height: 320, x: time, y: share, marks: [bars("share")] }),
          chart({ title: `Samples by ${by}`, height: 180, x: time, y: { label: "Samples" }, marks: [bars("count")] }),
        ]
      : [
          chart({
            title: "Shares of the whole table",
            key,
            height: 130,
            x: share,
            y: { axis: null },
            marks: [Plot.barX(overall, { ...stacked, x: "share" })],
          }),
        ];
  const rows = overall.map(({ group, count, total }) => [group, formatCount(count), formatPercent(count, total)]);
  return [...figures, table("Groups", ["Group", "Samples", "Share"], rows)];
}
