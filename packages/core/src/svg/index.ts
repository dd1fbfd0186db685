// For haplokit's own packages only: what their SVG pictures are built from.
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
export { INK, PALETTE } from "./theme.ts";
