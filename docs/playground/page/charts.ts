import { PALETTE } from "@haplokit/core/internal/svg";
import * as Plot from "@observablehq/plot";
import { box, type Child, element, legend, note, onWidth } from "./dom.ts";

export const [BLUE, VERMILION] = PALETTE;
export const GREY = "#9da3ac";

export type Key = readonly (readonly [label: string, colour: string])[];

export const keyOf = (labels: readonly string[]): Key => labels.map((label, i) => [label, PALETTE[i]]);

export interface Chart {
  title: string;
  note?: string;
  key?: Key;
  /** Both have a label, with its unit. */
  x: Plot.ScaleOptions;
  y: Plot.ScaleOptions;
  marks: Plot.Markish[];
  height?: number;
  /** Hears of the value of x at a click. */
  onPick?: (x: number) => void;
}

/** A figure that is as wide as its room. */
export function chart({ title, note: remark, key = [], x, y, marks, height = 240, onPick }: Chart): HTMLElement {
  const holder = box(onPick ? "plot pickable" : "plot");
  holder.style.height = `${height}px`;
  onWidth(holder, (width) => {
    const plot = Plot.plot({
      width,
      height,
      marginLeft: 60,
      marginTop: 28,
      marginBottom: 40,
      ariaLabel: title,
      x: { labelArrow: false, labelAnchor: "center", ...x },
      y: { labelArrow: false, grid: true, nice: true, zero: true, ...y },
      marks,
    });
    holder.onclick = ({ clientX }) => onPick?.(plot.scale("x")?.invert?.(clientX - plot.getBoundingClientRect().left));
    holder.replaceChildren(plot);
  });
  const caption = element("figcaption", {}, element("h3", {}, title), remark && note(remark));
  return element(
    "figure",
    {},
    caption,
    key.length > 1 && legend(key.map(([label, colour]) => [label, colour])),
    holder,
  );
}

export const chartGrid = (...charts: Child[]) => box("charts", ...charts);
