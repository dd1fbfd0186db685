/**
 * What haplokit's packages build their SVG pictures from. Applications do not need it.
 *
 * ```ts
 * import { axis, svgDocument, text } from "@haplokit/core/svg";
 *
 * const x = axis(0, 95, 5, [10, 190]);
 * const labels = x.ticks.map((tick) => text(x.pixel(tick), 20, String(tick)));
 * svgDocument({ width: 200, height: 30, className: "ruler", description: "A ruler" }, labels);
 * ```
 *
 * @module
 */
export { type Axis, axis, axisFromZero, formatTick, genomeUnit, roundStep } from "./axis.ts";
export {
  type Attributes,
  type DocumentOptions,
  element,
  escapeXml,
  px,
  svgDocument,
  text,
  tooltip,
} from "./elements.ts";
export { type Font, shortened, textWidth } from "./text-width.ts";
export { INK, PALETTE, type Theme } from "./theme.ts";
