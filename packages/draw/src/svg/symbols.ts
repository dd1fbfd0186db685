import { type Attributes, element, px } from "@haplokit/core/internal/svg";

export type Point = readonly [x: number, y: number];

/** A red that no group is given. Mutations differ from nodes in shape too. */
export const MUTATION_COLOUR = "#dc4458";

export const pathThrough = (...points: Point[]): string => `M${points.map(([x, y]) => `${px(x)} ${px(y)}`).join("L")}`;

export const line = (d: string, attributes: Attributes): string =>
  element("path", { ...attributes, fill: "none", stroke: "currentColor", d });

export const square = (x: number, y: number, side: number, attributes: Attributes): string =>
  element("rect", { class: "sym", x: x - side / 2, y: y - side / 2, width: side, height: side, ...attributes });

export const dot = (cx: number, cy: number, width: number, attributes: Attributes): string =>
  element("circle", { class: "sym", cx, cy, r: width / 2, ...attributes });

export const polygon = (points: Point[], attributes: Attributes): string =>
  element("path", { ...attributes, d: `${pathThrough(...points)}Z` });

/** One mutation. */
export const cross = (x: number, y: number): string =>
  element("path", {
    class: "sym",
    stroke: MUTATION_COLOUR,
    "stroke-width": 1.5,
    d: `M${px(x - 3)} ${px(y - 3)}l6 6m0-6l-6 6`,
  });

/** Several mutations. */
export const diamond = (x: number, y: number): string =>
  element("path", { class: "sym", fill: MUTATION_COLOUR, d: `M${px(x)} ${px(y - 4)}l4 4l-4 4l-4-4Z` });

/** The edge of a wedge, which is dashed if the wedge is several clades. */
export const wedgeOutline = (points: Point[], isPool: boolean): string =>
  line(`${pathThrough(...points)}Z`, {
    class: "outline",
    "stroke-width": isPool ? 1 : 0.6,
    "stroke-linejoin": "round",
    "stroke-dasharray": isPool ? "3 2" : undefined,
  });
