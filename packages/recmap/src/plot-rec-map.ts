import { type Interval, span } from "@haplokit/core";
import { invalidOption, option, tooLarge, wording } from "@haplokit/core/internal";
import {
  type Axis,
  axis,
  axisFromZero,
  element,
  formatTick,
  genomeUnit,
  PALETTE,
  roundStep,
  shortened,
  svgDocument,
  text,
  textWidth,
} from "@haplokit/core/internal/svg";
import { MAX_PANELS, MAX_PLOTTED_WINDOWS } from "./limits.ts";
import { checkOptions } from "./option-keys.ts";
import type { RateMap } from "./rate-map.ts";
import type { RecMap } from "./rec-map.ts";
import { CENTIMORGANS_PER_MORGAN, rounded } from "./units.ts";

export interface PlotOptions {
  title?: string;
  /** Of each chromosome's panel, in pixels: 760 for one chromosome and 400 for several. */
  width?: number;
  /** The bases over which rates are averaged. By default a round number that is one to three pixels wide. */
  windowSize?: number;
}

const [MAP_COLOUR, RATE_COLOUR] = PALETTE;

const [LEFT, RIGHT] = [72, 24];
const MAP_ROWS = [170, 40] as const;
const RATE_ROWS = [300, 194] as const;
const PANEL_HEIGHT = 354;
const TITLE_HEIGHT = 34;
const MAX_PANELS_ACROSS = 3;
const WIDTHS = [320, 10_000];
const NAME_FONT = { size: 13, bold: true };
const CENTRED = { "text-anchor": "middle" };

/** An SVG with a panel for each chromosome: its map position above its rate. It needs no DOM. */
export function plotRecMap(map: RecMap, options: PlotOptions = {}): string {
  const { title, width, windowSize } = checkOptions("plotRecMap", options);
  const count = map.chromosomes.length;
  const panelWidth = width ?? (count === 1 ? 760 : 400);
  if (!(panelWidth >= WIDTHS[0] && panelWidth <= WIDTHS[1])) {
    throw invalidOption(`the width must be from ${WIDTHS.join(" to ")} pixels, not ${width}`);
  }
  if (windowSize !== undefined && !(windowSize >= 1 && windowSize < Infinity)) {
    throw invalidOption(`the window size must be at least 1 base, not ${windowSize}`);
  }
  if (count > MAX_PANELS) {
    throw tooLarge("the plot", MAX_PANELS, "chromosomes", { hint: "Select some." });
  }
  const bases = [...map].reduce((sum, [, rates]) => sum + span(plottedPart(rates)), 0);
  if (windowSize !== undefined && bases / windowSize > MAX_PLOTTED_WINDOWS) {
    throw tooLarge("the plot", MAX_PLOTTED_WINDOWS, "windows", { hint: wording`Raise ${option("windowSize")}.` });
  }
  const across = count === 4 ? 2 : Math.max(1, Math.min(count, MAX_PANELS_ACROSS));
  const top = title ? TITLE_HEIGHT : 0;
  const [fullWidth, height] = [across * panelWidth, top + Math.ceil(count / across) * PANEL_HEIGHT];
  const panels = [...map].map(([chrom, rates], i) => {
    const transform = `translate(${(i % across) * panelWidth} ${top + Math.floor(i / across) * PANEL_HEIGHT})`;
    return element("g", { class: "chromosome", transform }, panel(chrom, rates, panelWidth, windowSize));
  });
  const heading = title && shortened(title, fullWidth - 2 * RIGHT, { size: 16, bold: true });
  const description = title || `Genetic map of ${count === 1 ? map.chromosomes[0] : `${count} chromosomes`}`;
  return svgDocument({ width: fullWidth, height, className: "recmap", description }, [
    heading
      ? text(fullWidth / 2, 24, heading, { class: "title", ...CENTRED, "font-size": 16, "font-weight": "bold" })
      : "",
    ...panels,
  ]);
}

/** A map of a distant region would be a sliver on an axis from 0. */
function plottedPart({ breakpoints, markers }: RateMap): Interval {
  const right = breakpoints.at(-1) || 1;
  return { left: markers[0] > 0.75 * right && markers[0] < right ? markers[0] : 0, right };
}

function panel(chrom: string, map: RateMap, width: number, windowSize?: number): string[] {
  const right = width - RIGHT;
  const { left: start, right: end } = plottedPart(map);
  const size = windowSize ?? Math.max(1, roundStep(end - start, right - LEFT));
  const edges = windowEdges(start, end, size);
  const rates = edges.slice(1).map((edge, i) => map.meanRate({ left: edges[i], right: edge }));
  const centimorgans = (position: number) => map.interpolateMapPosition(position) * CENTIMORGANS_PER_MORGAN;

  const [unit, unitName] = genomeUnit(end);
  const labelWidth = 60 + textWidth("0") * Math.log10(end / (end - start));
  const x = axis(start, end, Math.max(2, Math.floor((right - LEFT) / labelWidth) * 1.4), [LEFT, right]);
  const mapAxis = axisFromZero(centimorgans(end), 5, MAP_ROWS);
  const rateAxis = axisFromZero(
    rates.reduce((a, b) => Math.max(a, b)),
    4,
    RATE_ROWS,
  );
  const curve = windowEdges(start, end, (end - start) / (right - LEFT)).map(
    (position) => `${x.pixel(position)} ${mapAxis.pixel(centimorgans(position))}`,
  );
  const steps = rates.map((rate, i) => `V${rateAxis.pixel(rate)}H${x.pixel(edges[i + 1])}`);
  const length = `: ${rounded(centimorgans(end))} cM`;
  const [windowUnit, windowUnitName] = genomeUnit(size);
  const caption = `Position (${unitName}); rates in ${rounded(size / windowUnit)} ${windowUnitName} windows`;
  return [
    text(LEFT, 24, shortened(chrom, right - LEFT - textWidth(length, NAME_FONT), NAME_FONT) + length, {
      class: "name",
      "font-size": NAME_FONT.size,
      "font-weight": "bold",
    }),
    valueAxis(mapAxis, MAP_ROWS, right, "Map (cM)"),
    valueAxis(rateAxis, RATE_ROWS, right, "Rate (cM/Mb)"),
    `<path class="map" fill="none" stroke="${MAP_COLOUR}" stroke-width="2" stroke-linejoin="round" d="M${curve.join("L")}"/>`,
    `<path class="rate" fill="${RATE_COLOUR}" d="M${LEFT} ${RATE_ROWS[0]}${steps.join("")}V${RATE_ROWS[0]}Z"/>`,
    `<path class="axis" stroke="currentColor" d="M${LEFT} ${RATE_ROWS[0]}H${right}${x.ticks.map((tick) => `M${x.pixel(tick)} ${RATE_ROWS[0]}v5`).join("")}"/>`,
    ...x.ticks.map((tick) => text(x.pixel(tick), RATE_ROWS[0] + 19, String(rounded(tick / unit, 12)), CENTRED)),
    text((LEFT + right) / 2, RATE_ROWS[0] + 38, caption, CENTRED),
  ];
}

function windowEdges(start: number, end: number, size: number): number[] {
  const count = Math.ceil((end - start) / size);
  return [...Array.from({ length: count }, (_, i) => start + i * size).filter((edge) => edge < end), end];
}

function valueAxis({ ticks, pixel }: Axis, [bottom, top]: readonly number[], right: number, name: string): string {
  return [
    `<path class="grid" stroke="currentColor" stroke-opacity="0.3" d="${ticks.map((tick) => `M${LEFT} ${pixel(tick)}H${right}`).join("")}"/>`,
    ...ticks.map((tick) => text(LEFT - 6, pixel(tick) + 4, formatTick(tick), { "text-anchor": "end" })),
    text(-(bottom + top) / 2, 16, name, { ...CENTRED, transform: "rotate(-90)" }),
  ].join("\n");
}
