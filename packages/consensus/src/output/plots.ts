import {
  type Axis,
  axis,
  axisFromZero,
  element,
  formatTick,
  genomeUnit,
  PALETTE,
  px,
  shortened,
  svgDocument,
  text,
  tooltip,
} from "@haplokit/core/internal/svg";
import type { ViridianAmplicon } from "@haplokit/reports";
import type { Scheme } from "../schemes/scheme.ts";
import { cumulativePercentages, type FragmentEnds, scoreOf } from "../schemes/score-schemes.ts";

const [LEFT, TOP, BOTTOM] = [64, 36, 276];
const [BLUE, VERMILION, GREEN] = PALETTE;
const LINE = { fill: "none", stroke: "currentColor" };

const DEPTH_RIGHT = 940;

interface DepthPanel {
  title: string;
  depth: Int32Array;
  amplicons: readonly ViridianAmplicon[];
}

/** Depth along each sequence on a logarithmic scale, above its amplicons. */
export function plotDepth(panels: readonly DepthPanel[], leastDepth: number, description: string): string {
  let height = 0;
  const groups = panels.map((panel) => {
    const transform = `translate(0 ${height})`;
    height += BOTTOM + (panel.amplicons.length > 0 ? 88 : 48);
    return element("g", { transform }, depthPanel(panel, leastDepth));
  });
  return svgDocument({ width: DEPTH_RIGHT + 20, height, className: "haplokit-depth", description }, groups);
}

function depthPanel({ title, depth, amplicons }: DepthPanel, leastDepth: number): string[] {
  const right = DEPTH_RIGHT;
  const [unit, unitName] = genomeUnit(depth.length);
  const x = axis(0, depth.length / unit, 10, [LEFT, right]);
  const decades = Math.ceil(Math.log10(depth.reduce((a, b) => Math.max(a, b), Math.max(9, leastDepth)) + 1));
  const y: Axis = {
    ticks: [0, ...Array.from({ length: decades }, (_, i) => 10 ** (i + 1))],
    pixel: (value) => px(BOTTOM - ((BOTTOM - TOP) * Math.log10(value + 1)) / Math.log10(10 ** decades + 1)),
  };
  // A pixel shows its least depth, so that no dropout is averaged away.
  const stride = Math.ceil(depth.length / (right - LEFT));
  let outline = `M${LEFT} ${BOTTOM}`;
  for (let start = 0; start < depth.length; start += stride) {
    const least = depth.subarray(start, start + stride).reduce((a, b) => Math.min(a, b));
    outline += `V${y.pixel(least)}H${x.pixel(Math.min(depth.length, start + stride) / unit)}`;
  }
  const bars = amplicons.flatMap(({ name, start, end, dropped }, index) => {
    const pieces = [[start, Math.min(end + 1, depth.length)]];
    // An amplicon across the origin of a circle goes on at the start.
    if (end >= depth.length) pieces.push([0, end + 1 - depth.length]);
    return pieces.map((piece) => {
      const [from, to] = piece.map((position) => x.pixel(position / unit));
      const box = { x: from, y: BOTTOM + 48 + 8 * (index % 2), width: to - from, height: 6 };
      return element("rect", { ...box, class: "amplicon", fill: dropped ? VERMILION : GREEN }, [
        tooltip(dropped ? `${name} (dropped)` : name),
      ]);
    });
  });
  const dropped = amplicons.filter((amplicon) => amplicon.dropped).length;
  const key = [
    text(LEFT, BOTTOM + 78, `${amplicons.length - dropped} amplicons`, { fill: GREEN }),
    dropped > 0 ? text(LEFT + 110, BOTTOM + 78, `${dropped} dropped`, { fill: VERMILION }) : "",
  ];
  return [
    ...frame(title, x, y, right, `Position (${unitName})`, "Depth"),
    element("path", { class: "depth", d: `${outline}V${BOTTOM}Z`, fill: BLUE, "fill-opacity": 0.6 }),
    element(
      "path",
      { ...LINE, class: "limit", d: `M${LEFT} ${y.pixel(leastDepth)}H${right}`, "stroke-dasharray": "5 4" },
      [tooltip(`Depth ${leastDepth}`)],
    ),
    ...bars,
    ...(bars.length > 0 ? key : []),
  ];
}

/** Each scheme's curve of fragment ends by distance from its primers. A score is the area above the diagonal. */
export function plotSchemeScores(schemes: readonly Scheme[], ends: FragmentEnds, title: string): string {
  const [right, keyWidth, rowHeight] = [424, 230, 20];
  const [x, y] = [axis(0, 100, 5, [LEFT, right]), axisFromZero(100, 5, [BOTTOM, TOP])];
  const curves = schemes
    .map((scheme) => ({ scheme, curve: cumulativePercentages(scheme, ends) }))
    .sort((a, b) => scoreOf(b.curve) - scoreOf(a.curve))
    .flatMap(({ scheme, curve }, rank) => {
      const points = curve.map((percent, bin) => `${x.pixel(bin)} ${y.pixel(percent)}`);
      const row = TOP + 8 + rowHeight * rank;
      const style = {
        class: "scheme",
        fill: "none",
        stroke: PALETTE[rank % PALETTE.length],
        "stroke-width": rank === 0 ? 2.5 : 1.5,
        "stroke-dasharray": rank < PALETTE.length ? undefined : "4 2",
      };
      return [
        element("path", { ...style, d: `M${points.join("L")}M${right + 20} ${row - 4}h20` }, [tooltip(scheme.name)]),
        text(right + 80, row, String(scoreOf(curve)), { "text-anchor": "end" }),
        text(right + 90, row, shortened(scheme.name, keyWidth)),
      ];
    });
  const size = { width: right + 90 + keyWidth, height: Math.max(BOTTOM + 48, TOP + 8 + rowHeight * schemes.length) };
  return svgDocument({ ...size, className: "haplokit-scheme-scores", description: title }, [
    ...frame(title, x, y, right, "Distance from a primer (% of the mean amplicon step)", "Fragment ends within it (%)"),
    element("path", { ...LINE, class: "chance", d: `M${LEFT} ${BOTTOM}L${right} ${TOP}`, "stroke-dasharray": "5 4" }),
    ...curves,
  ]);
}

function frame(title: string, x: Axis, y: Axis, right: number, xLabel: string, yLabel: string): string[] {
  const centred = { "text-anchor": "middle" };
  const grid = y.ticks.map((tick) => `M${LEFT} ${y.pixel(tick)}H${right}`).join("");
  const marks = x.ticks.map((tick) => `M${x.pixel(tick)} ${BOTTOM}v4`).join("");
  return [
    text(LEFT, TOP - 16, shortened(title, 660, { bold: true }), { "font-weight": "bold" }),
    element("path", { ...LINE, class: "grid", d: grid, "stroke-opacity": 0.25 }),
    element("path", { ...LINE, class: "axis", d: `M${LEFT} ${TOP}V${BOTTOM}H${right}${marks}` }),
    ...x.ticks.map((tick) => text(x.pixel(tick), BOTTOM + 18, formatTick(tick), centred)),
    ...y.ticks.map((tick) => text(LEFT - 6, y.pixel(tick) + 4, formatTick(tick), { "text-anchor": "end" })),
    text((LEFT + right) / 2, BOTTOM + 38, xLabel, centred),
    text(0, 0, yLabel, { ...centred, transform: `translate(14 ${(TOP + BOTTOM) / 2}) rotate(-90)` }),
  ];
}
