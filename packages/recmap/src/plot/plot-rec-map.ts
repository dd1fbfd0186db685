import { HaplokitError, invalidOption } from "@haplokit/core";
import type { RateMap } from "../rate-map.ts";
import type { RecMap } from "../rec-map.ts";
import { CENTIMORGANS_PER_MORGAN, rounded } from "../units.ts";
import { type Axis, axis, axisFromZero, roundStep } from "./axis.ts";

export interface PlotOptions {
  title?: string;
  /** Of each chromosome's panel, in pixels: 760 for one chromosome and 400 for several. */
  width?: number;
  /** The bases over which rates are averaged. By default a round number that is one to three pixels wide. */
  windowSize?: number;
}

// Middle tones, which read on white and on black. They are attributes, so that any CSS rule overrides them.
const INK = "#777c85";
const MAP_COLOUR = "#2f81d6";
const RATE_COLOUR = "#d0661c";

const [LEFT, RIGHT] = [72, 24];
const MAP_ROWS = [170, 40] as const;
const RATE_ROWS = [300, 194] as const;
const PANEL_HEIGHT = 354;
const TITLE_HEIGHT = 34;
const MOST_ACROSS = 3;
const MOST_PANELS = 300;
const MOST_WINDOWS = 100_000;
const WIDTHS = [320, 10_000];
/** Generous for 13px bold text, as there is no font to measure. */
const CHARACTER_WIDTH = 8.5;

/** An SVG with a panel for each chromosome: its map position above its rate. It needs no DOM. */
export function plotRecMap(map: RecMap, { title, width, windowSize }: PlotOptions = {}): string {
  const count = map.chromosomes.length;
  const panelWidth = width ?? (count === 1 ? 760 : 400);
  if (!(panelWidth >= WIDTHS[0] && panelWidth <= WIDTHS[1])) {
    throw invalidOption(`the width must be from ${WIDTHS.join(" to ")} pixels, not ${width}`);
  }
  if (windowSize !== undefined && !(windowSize >= 1 && windowSize < Infinity)) {
    throw invalidOption(`the window size must be at least 1 base, not ${windowSize}`);
  }
  if (count > MOST_PANELS) {
    throw new HaplokitError("HAPLOKIT_TOO_LARGE", `${count} chromosomes are over a plot's limit of ${MOST_PANELS}`, {
      hint: "Select some (--chrom).",
    });
  }
  const across = count === 4 ? 2 : Math.max(1, Math.min(count, MOST_ACROSS));
  const top = title ? TITLE_HEIGHT : 0;
  const [fullWidth, height] = [across * panelWidth, top + Math.ceil(count / across) * PANEL_HEIGHT];
  const panels = [...map].map(([chrom, rates], i) => {
    const place = `${(i % across) * panelWidth} ${top + Math.floor(i / across) * PANEL_HEIGHT}`;
    return `<g class="chromosome" transform="translate(${place})">\n${panel(chrom, rates, panelWidth, windowSize)}\n</g>`;
  });
  const size = `width="${fullWidth}" height="${height}" viewBox="0 0 ${fullWidth} ${height}"`;
  const heading = title && shortened(title, (fullWidth - 2 * RIGHT) / 1.2);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" class="recmap" role="img" ${size} font-family="sans-serif" font-size="12" fill="${INK}">`,
    `<title>${escapeXml(title || `Genetic map of ${count === 1 ? map.chromosomes[0] : `${count} chromosomes`}`)}</title>`,
    ...(heading
      ? [text(fullWidth / 2, 24, heading, 'class="title" text-anchor="middle" font-size="16" font-weight="bold"')]
      : []),
    ...panels,
    "</svg>\n",
  ].join("\n");
}

function panel(chrom: string, map: RateMap, width: number, windowSize?: number): string {
  const right = width - RIGHT;
  const end = map.breakpoints.at(-1) || 1;
  // A map of a distant region would be a sliver on an axis from 0.
  const start = map.markers[0] > 0.75 * end && map.markers[0] < end ? map.markers[0] : 0;
  const size = windowSize ?? Math.max(1, roundStep(end - start, right - LEFT));
  const edges = windowEdges(start, end, size);
  const rates = edges.slice(1).map((edge, i) => map.meanRate({ left: edges[i], right: edge }));
  const centimorgans = (position: number) => map.interpolateMapPosition(position) * CENTIMORGANS_PER_MORGAN;

  const [unit, unitName] = unitOf(end);
  const labelWidth = 60 + CHARACTER_WIDTH * Math.log10(end / (end - start));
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
  const [windowUnit, windowUnitName] = unitOf(size);
  const caption = `Position (${unitName}); rates in ${rounded(size / windowUnit)} ${windowUnitName} windows`;
  return [
    text(
      LEFT,
      24,
      shortened(chrom, right - LEFT - length.length * CHARACTER_WIDTH) + length,
      'class="name" font-size="13" font-weight="bold"',
    ),
    valueAxis(mapAxis, MAP_ROWS, right, "Map (cM)"),
    valueAxis(rateAxis, RATE_ROWS, right, "Rate (cM/Mb)"),
    `<path class="map" fill="none" stroke="${MAP_COLOUR}" stroke-width="2" stroke-linejoin="round" d="M${curve.join("L")}"/>`,
    `<path class="rate" fill="${RATE_COLOUR}" d="M${LEFT} ${RATE_ROWS[0]}${steps.join("")}V${RATE_ROWS[0]}Z"/>`,
    `<path class="axis" stroke="${INK}" d="M${LEFT} ${RATE_ROWS[0]}H${right}${x.ticks.map((tick) => `M${x.pixel(tick)} ${RATE_ROWS[0]}v5`).join("")}"/>`,
    ...x.ticks.map((tick) =>
      text(x.pixel(tick), RATE_ROWS[0] + 19, String(rounded(tick / unit, 12)), 'text-anchor="middle"'),
    ),
    text((LEFT + right) / 2, RATE_ROWS[0] + 38, caption, 'text-anchor="middle"'),
  ].join("\n");
}

function windowEdges(start: number, end: number, size: number): number[] {
  const count = Math.ceil((end - start) / size);
  if (count > MOST_WINDOWS) throw invalidOption(`${count} windows are over a plot's limit of ${MOST_WINDOWS}`);
  return [...Array.from({ length: count }, (_, i) => start + i * size).filter((edge) => edge < end), end];
}

/** The unit in which `bases` is one or more. */
function unitOf(bases: number): [bases: number, name: string] {
  if (bases >= 1e6) return [1e6, "Mb"];
  return bases >= 1e3 ? [1e3, "kb"] : [1, "bp"];
}

function valueAxis({ ticks, pixel }: Axis, [bottom, top]: readonly number[], right: number, name: string): string {
  const label = (tick: number) => (String(tick).length > 6 ? tick.toExponential() : String(tick));
  return [
    `<path class="grid" stroke="${INK}" stroke-opacity="0.3" d="${ticks.map((tick) => `M${LEFT} ${pixel(tick)}H${right}`).join("")}"/>`,
    ...ticks.map((tick) => text(LEFT - 6, pixel(tick) + 4, label(tick), 'text-anchor="end"')),
    text(-(bottom + top) / 2, 16, name, 'text-anchor="middle" transform="rotate(-90)"'),
  ].join("\n");
}

function text(x: number, y: number, content: string, attributes: string): string {
  return `<text x="${x}" y="${y}" ${attributes}>${escapeXml(content)}</text>`;
}

function shortened(name: string, pixels: number): string {
  const [letters, room] = [[...name], Math.floor(pixels / CHARACTER_WIDTH)];
  return letters.length <= room ? name : `${letters.slice(0, room - 1).join("")}…`;
}

/** XML has no way to write control characters. */
function escapeXml(content: string): string {
  return content
    .replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`)
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd");
}
