import { checkWhole, invalidOption } from "@haplokit/core/internal";
import { element, px } from "@haplokit/core/internal/svg";
import { checkOptions } from "../option-keys.ts";
import { Figure, type FigureOptions, MARGIN } from "./figure.ts";

export interface SideBySideOptions extends FigureOptions {
  /** Pictures in a row. By default as many as fit in 1,200 pixels. */
  columns?: number;
  /** Pixels between pictures: 10 by default. */
  gap?: number;
}

const ROW_WIDTH = 1200;

function sizeOf(svg: string, index: number): { width: number; height: number } {
  const root = /^\s*<svg\s[^>]*>/.exec(svg)?.[0] ?? "";
  const [width, height] = [/\swidth="([\d.]+)"/, /\sheight="([\d.]+)"/].map((size) => Number(size.exec(root)?.[1]));
  if (width > 0 && height > 0) return { width, height };
  throw invalidOption(`picture ${index} is not SVG text with a width and height in pixels`);
}

/** Where each extent starts, and where one more would. */
function startsOf(extents: number[], gap: number): number[] {
  const starts = [0];
  for (const [i, extent] of extents.entries()) starts.push(starts[i] + extent + gap);
  return starts;
}

/** One SVG of several, in rows. They may be any of haplokit's pictures, and are trusted as markup. */
export function sideBySide(pictures: Iterable<string>, options: SideBySideOptions = {}): string {
  checkOptions("sideBySide", options);
  const svgs = [...pictures];
  if (svgs.length === 0) throw invalidOption("there are no pictures to put side by side");
  checkWhole("the number of columns", options.columns, 1, 10_000);
  checkWhole("the gap", options.gap, 0, 10_000);
  const sizes = svgs.map(sizeOf);
  const widest = sizes.reduce((max, { width }) => Math.max(max, width), 0);
  const { gap = 10, columns = Math.max(1, Math.floor((ROW_WIDTH + gap) / (widest + gap))) } = options;
  const [widths, heights]: number[][] = [[], []];
  for (const [i, { width, height }] of sizes.entries()) {
    const [column, row] = [i % columns, Math.floor(i / columns)];
    widths[column] = Math.max(widths[column] ?? 0, width);
    heights[row] = Math.max(heights[row] ?? 0, height);
  }
  const [lefts, tops] = [startsOf(widths, gap), startsOf(heights, gap)];
  const figure = new Figure(options);
  const gridWidth = lefts[widths.length] - gap;
  const width = Math.max(gridWidth, figure.minWidth);
  const top = figure.top - MARGIN;
  const cells = svgs.map((svg, i) => {
    const column = i % columns;
    const x = (width - gridWidth + widths[column] - sizes[i].width) / 2 + lefts[column];
    const y = top + tops[Math.floor(i / columns)];
    return element("g", { class: "picture", transform: `translate(${px(x)} ${px(y)})` }, [svg.trim()]);
  });
  return figure.render("side-by-side", `${svgs.length} pictures`, width, top + tops[heights.length] - gap, cells);
}
