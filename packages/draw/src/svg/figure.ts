import type { Theme } from "@haplokit/core";
import { checkChoice, tooLarge } from "@haplokit/core/internal";
import { element, escapeXml, INK, shortened, svgDocument, text, textWidth } from "@haplokit/core/internal/svg";
import { textAt } from "./label-placer.ts";

export interface FigureOptions {
  title?: string;
  /** `any`, the default, is a grey ink that reads on light and dark pages. `light` is near-black, for print. */
  theme?: Theme;
  /** CSS to put in the picture. In an HTML page it applies to the whole page, so start its rules with `className`. */
  style?: string;
  /** Added to the root element's classes. */
  className?: string;
}

export interface LegendEntry {
  readonly label: string;
  /** Markup centred on a point. */
  symbol(x: number, y: number): string;
}

export const MARGIN = 10;
const TITLE_FONT = { size: 14, bold: true };
const TITLE_HEIGHT = 24;
const LEGEND_ROW = 18;
const SYMBOL_WIDTH = 16;
const ENTRY_GAP = 10;
const MAX_STYLE_LENGTH = 1e7;
const MAX_ENTRY_WIDTH = 220;
/** A picture is widened up to these for its title and its legend. */
const [MAX_TITLE_WIDTH, MAX_LEGEND_WIDTH] = [720, 360];

const entryWidth = (label: string) => SYMBOL_WIDTH + Math.min(MAX_ENTRY_WIDTH, textWidth(label)) + ENTRY_GAP;

/** What is around a plot: the margin, a title above and a legend below. */
export class Figure {
  readonly #options: FigureOptions;
  readonly #legend: readonly LegendEntry[];
  /** Where the plot starts. */
  readonly top: number;
  /** The width that the title and legend would like. */
  readonly minWidth: number;

  constructor(options: FigureOptions, legend: readonly LegendEntry[] = []) {
    checkChoice("the theme", options.theme ?? "any", Object.keys(INK));
    if (Number(options.style?.length) > MAX_STYLE_LENGTH)
      throw tooLarge("the style sheet", MAX_STYLE_LENGTH, "characters");
    this.#options = options;
    this.#legend = legend;
    this.top = MARGIN + (options.title ? TITLE_HEIGHT : 0);
    const legendWidth = legend.reduce((total, { label }) => total + entryWidth(label), 0);
    const titleWidth = textWidth(options.title ?? "", TITLE_FONT);
    this.minWidth =
      2 * MARGIN + Math.max(Math.min(titleWidth, MAX_TITLE_WIDTH), Math.min(legendWidth, MAX_LEGEND_WIDTH));
  }

  /** The room needed below the plot. */
  bottom(width: number): number {
    const numRows = this.#rows(width).length;
    return MARGIN + (numRows && 6 + numRows * LEGEND_ROW);
  }

  /** `kind` is the root's class, and `description` is for screen readers when there is no title. */
  render(kind: string, description: string, width: number, height: number, plot: readonly string[]): string {
    const { title, theme, style, className } = this.#options;
    const heading = { class: "title", "text-anchor": "middle", "font-size": TITLE_FONT.size, "font-weight": "bold" };
    const classes = className ? `${kind} ${className}` : kind;
    return svgDocument({ width, height, theme, className: classes, description: title || description }, [
      style ? element("style", {}, [escapeXml(style.trim().replace(/\s+/g, " "))]) : "",
      title ? text(width / 2, MARGIN + 12, shortened(title, width - 2 * MARGIN, TITLE_FONT), heading) : "",
      ...plot,
      this.#legend.length > 0 ? element("g", { class: "legend" }, this.#drawLegend(width, height)) : "",
    ]);
  }

  #rows(width: number): LegendEntry[][] {
    const rows: LegendEntry[][] = [];
    let room = 0;
    for (const entry of this.#legend) {
      if (entryWidth(entry.label) > room) {
        rows.push([]);
        room = width - 2 * MARGIN + ENTRY_GAP;
      }
      rows[rows.length - 1].push(entry);
      room -= entryWidth(entry.label);
    }
    return rows;
  }

  #drawLegend(width: number, height: number): string[] {
    const longest = Math.min(MAX_ENTRY_WIDTH, width - 2 * MARGIN - SYMBOL_WIDTH);
    return this.#rows(width).flatMap((row, index, rows) => {
      const y = height - MARGIN - (rows.length - index - 0.5) * LEGEND_ROW;
      let next = Math.max(MARGIN, row.reduce((room, { label }) => room - entryWidth(label), width + ENTRY_GAP) / 2);
      return row.flatMap(({ label, symbol }) => {
        const x = next;
        next += entryWidth(label);
        return [
          symbol(x + 6, y),
          textAt([x + SYMBOL_WIDTH, y, "start"], shortened(label, longest), 12, { class: "lab" }),
        ];
      });
    });
  }
}
