import { VERSION } from "@haplokit/core";
import { escapeXml } from "@haplokit/core/internal/svg";
import { METRICS, type Metric } from "@haplokit/reports";
import { SCRIPT, STYLE } from "./generated/page.ts";
import { joinAmplicons } from "./join-amplicons.ts";
import { checkOptions } from "./option-keys.ts";
import type { AmpliconLayout, DashboardSample, LineageShares, PageData } from "./page-data.ts";

export interface DashboardOptions {
  title?: string;
  lineages?: LineageShares;
}

/** The page can load nothing and send nothing. */
const POLICY = "default-src 'none'; img-src data:; script-src 'unsafe-inline'; style-src 'unsafe-inline'";

/** One page with its script, styles and data inside. The same samples give the same text. */
export function dashboardHtml(samples: readonly DashboardSample[], options: DashboardOptions = {}): string {
  checkOptions("dashboardHtml", options);
  const title = escapeXml(options.title ?? "Sequencing report");
  // With no `<` in it, no name can end the element.
  const data = JSON.stringify(pageData(samples, options)).replaceAll("<", "\\u003c");
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="haplokit ${VERSION}">
<title>${title}</title>
<style>${STYLE}</style>
</head>
<body>
<h1>${title}</h1>
<noscript>This page needs JavaScript. It works offline, and sends nothing anywhere.</noscript>
<main></main>
<footer>Made by haplokit ${VERSION}, with charts by Observable Plot.</footer>
<script type="application/json" id="data">${data}</script>
<script>${SCRIPT}</script>
</body>
</html>
`;
}

function pageData(samples: readonly DashboardSample[], { lineages }: DashboardOptions): PageData {
  const layouts: AmpliconLayout[] = [];
  const layoutIds = new Map<string, number>();
  // Spans differ a little between samples, where a primer was excluded. The first sample's stand for all.
  const idOf = (layout: AmpliconLayout): number => {
    const key = JSON.stringify([layout.scheme, layout.names.toSorted()]);
    if (!layoutIds.has(key)) layoutIds.set(key, layouts.push(layout) - 1);
    return layoutIds.get(key) as number;
  };
  return {
    metrics: (Object.keys(METRICS) as Metric[])
      .filter((metric) => samples.some(({ summary }) => summary[metric] !== null))
      .map((metric) => ({ metric, label: METRICS[metric].label, decimals: METRICS[metric].decimals })),
    samples: joinAmplicons(samples).map(({ charts: { amplicons, ...charts }, ...sample }) => {
      if (!amplicons) return { ...sample, charts };
      const layout = idOf(amplicons.layout);
      const columns = new Map(amplicons.layout.names.map((name, index) => [name, index]));
      const order = layouts[layout].names.map((name) => columns.get(name) as number);
      const depths = order.map((index) => amplicons.depths[index]);
      const isDropped = new Set(amplicons.dropped);
      const dropped = order.flatMap((index, column) => (isDropped.has(index) ? column : []));
      return { ...sample, charts, amplicons: { layout, depths, dropped } };
    }),
    layouts,
    lineages,
  };
}
