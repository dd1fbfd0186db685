// Each checks its arguments at once, and builds a tree only when it is asked for.
import type { Tree } from "@haplokit/trees";
import { type BuildOptions, buildTree, checkBuildOptions } from "../clade.ts";
import { checkOptions } from "../option-keys.ts";
import { applyLabelling, countLabellings } from "./labelling.ts";
import { numShapes, shapeOf } from "./rank.ts";
import { type Shape, unrankShape } from "./shape.ts";

function* shapesBelow(count: bigint, numLeaves: number): Generator<Shape> {
  for (let shape = 0n; shape < count; shape++) yield unrankShape(numLeaves, shape);
}

function labelled(
  shapes: Iterable<Shape>,
  countOf: (shape: Shape) => bigint,
  options: BuildOptions,
): Generator<Tree, void> {
  checkBuildOptions(options);
  return (function* () {
    for (const shape of shapes) {
      const count = countOf(shape);
      for (let label = 0n; label < count; label++) yield buildTree(applyLabelling(shape, label), options);
    }
  })();
}

/** Every labelled tree of `numLeaves`, in order of rank. */
export function allTrees(numLeaves: number, options: BuildOptions = {}): Generator<Tree, void> {
  checkOptions("allTrees", options);
  return labelled(shapesBelow(numShapes(numLeaves), numLeaves), countLabellings, options);
}

/** Every shape of `numLeaves`, in order of rank, each with its first labelling. */
export function allTreeShapes(numLeaves: number, options: BuildOptions = {}): Generator<Tree, void> {
  checkOptions("allTreeShapes", options);
  return labelled(shapesBelow(numShapes(numLeaves), numLeaves), () => 1n, options);
}

/** Every labelling of the shape of `tree`, in order of rank. */
export function allTreeLabellings(tree: Tree, options: BuildOptions = {}): Generator<Tree, void> {
  checkOptions("allTreeLabellings", options);
  return labelled([shapeOf(tree)], countLabellings, options);
}
