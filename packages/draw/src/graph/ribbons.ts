import { element, PALETTE, px, tooltip } from "@haplokit/core/internal/svg";
import type { LegendEntry } from "../svg/figure.ts";
import type { Point } from "../svg/symbols.ts";
import type { Band, Link } from "./bands.ts";

/** Kinds differ in shape too: an inversion twists, duplicates fork, and a deletion is dashed and ends in a point. */
const PAINTS = {
  copy: {
    fill: "currentColor",
    "fill-opacity": 0.14,
    stroke: "currentColor",
    "stroke-opacity": 0.35,
    "stroke-width": 0.5,
  },
  inversion: { fill: PALETTE[1], "fill-opacity": 0.55, stroke: PALETTE[1] },
  duplication: { fill: PALETTE[0], "fill-opacity": 0.4, stroke: PALETTE[0] },
  deletion: {
    fill: PALETTE[3],
    "fill-opacity": 0.3,
    stroke: PALETTE[3],
    "stroke-width": 1.25,
    "stroke-dasharray": "3 2",
  },
};

const SYMBOLS: Record<Band["kind"], string> = {
  copy: "m-5 -6h10v12h-10Z",
  inversion: "m-5 -6h10l-10 12h10Z",
  duplication: "m-2 -6h4l4 12h-4l-2 -6l-2 6h-4Z",
  deletion: "m-5 -6h10l-5 12Z",
};

export function legendOf(links: readonly Link[]): LegendEntry[] {
  const drawn = new Set(links.flatMap(({ bands }) => bands.map(({ kind }) => kind)));
  return (Object.keys(PAINTS) as Band["kind"][])
    .filter((kind) => drawn.has(kind))
    .map((kind) => ({
      label: kind,
      symbol: (x, y) => element("path", { ...PAINTS[kind], d: `M${px(x)} ${px(y)}${SYMBOLS[kind]}` }),
    }));
}

/** Leaves and reaches each point upright. */
function curveThrough(points: Point[]): string {
  return points
    .map(([x, y], i) => {
      if (i === 0) return `${px(x)} ${px(y)}`;
      const [lastX, lastY] = points[i - 1];
      const middle = px((y + lastY) / 2);
      return x === lastX ? `V${px(y)}` : `C${px(lastX)} ${middle} ${px(x)} ${middle} ${px(x)} ${px(y)}`;
    })
    .join("");
}

/** `left` and `right` are the ribbon's two sides, each from the child up. */
export function ribbon(parent: number, child: number, band: Band, left: Point[], right: Point[]): string {
  const { kind, inChild, inParent } = band;
  const [from, to] = [inParent, inChild].map((ends) => `${ends.chromosome}:${ends.left}-${ends.right}`);
  const d = `M${curveThrough(left)}L${curveThrough(right.toReversed())}Z`;
  return element("path", { class: `band ${kind} p${parent} c${child}`, ...PAINTS[kind], d }, [
    tooltip(`${kind}: ${from} of node ${parent} to ${to} of node ${child}`),
  ]);
}
