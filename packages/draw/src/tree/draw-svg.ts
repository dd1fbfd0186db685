import { checkChoice, checkWhole, invalidOption } from "@haplokit/core/internal";
import { Tree, type TreeSequence } from "@haplokit/trees";
import { checkOptions } from "../option-keys.ts";
import { checkDrawOptions, type SvgOptions } from "./options.ts";
import { drawSequenceFigure } from "./sequence-figure.ts";
import { drawTreeFigure } from "./tree-figure.ts";

/** SVG text of a tree, or of a tree sequence's trees along its genome. */
export function drawSvg(subject: Tree | TreeSequence, options: SvgOptions = {}): string {
  checkOptions("drawSvg", options);
  checkDrawOptions(subject, options);
  checkWhole("the width", options.width, 60, 1_000_000);
  checkWhole("the height", options.height, 60, 1_000_000);
  checkChoice("the orientation", options.orientation ?? "top", ["top", "left"]);
  if (subject instanceof Tree) return drawTreeFigure(subject, options);
  if (options.orientation === "left")
    throw invalidOption("only one tree can have its root at the left, not a tree sequence");
  return drawSequenceFigure(subject, options);
}
