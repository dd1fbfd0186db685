/**
 * Pictures of trees and tree sequences, as SVG or for a terminal. No DOM is needed.
 *
 * ```ts
 * import { drawSvg, drawText, sideBySide } from "@haplokit/draw";
 * import { fromNewick } from "@haplokit/trees";
 *
 * const ts = fromNewick("((A:1,B:1):2,C:3); ((A:2,C:2):1,B:3);");
 * drawSvg(ts, { title: "Along the genome" });
 * sideBySide([drawSvg(ts.first()), drawSvg(ts.last())]);
 * console.log(drawText(ts.first()));
 * ```
 *
 * @module
 */

export { drawGraph, type GraphDrawOptions } from "./graph/draw-graph.ts";
export type { Labels } from "./labels.ts";
export type { ColourOptions } from "./svg/colours.ts";
export type { FigureOptions } from "./svg/figure.ts";
export { type SideBySideOptions, sideBySide } from "./svg/side-by-side.ts";
export type { TimeScaleName } from "./time-scale.ts";
export { drawSvg } from "./tree/draw-svg.ts";
export { drawText } from "./tree/draw-text.ts";
export type { DrawOptions, SvgOptions, TextOptions } from "./tree/options.ts";
