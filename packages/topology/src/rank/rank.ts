import { HaplokitError } from "@haplokit/core";
import { invalidOption, tooLarge } from "@haplokit/core/internal";
import type { Tree } from "@haplokit/trees";
import { type BuildOptions, buildTree, checkLeafCount } from "../clade.ts";
import { checkOptions } from "../option-keys.ts";
import { applyLabelling, countLabellings, rankLabelling } from "./labelling.ts";
import { forkShape, leafShape, type Shape, unrankShape } from "./shape.ts";
import { countShapes } from "./shape-counts.ts";

/** A topology's place among the shapes that have as many leaves, and among the labellings of that shape. */
export interface Rank {
  readonly shape: bigint;
  readonly label: bigint;
}

/** The table of counts takes time and memory that grow faster than the square of this. */
const MAX_LEAVES = 1000;

function checkRankable(numLeaves: number): void {
  const hint = "Simplify to fewer samples, compare trees by their distance, or count embedded topologies.";
  if (numLeaves > MAX_LEAVES) throw tooLarge(`a tree of ${numLeaves} leaves`, MAX_LEAVES, "for ranks", { hint });
  checkLeafCount(numLeaves, 1);
}

/** `value` as a rank below `count`. */
function checkedRank(value: bigint | number, count: bigint, kind: string, owner: string): bigint {
  if (typeof value !== "bigint" && !Number.isSafeInteger(value)) {
    throw invalidOption(`a ${kind} rank must be a bigint, or a whole number below 2^53, not ${value}`);
  }
  if (value >= 0 && value < count) return BigInt(value);
  const reason = `the ${kind} rank ${value} is out of range: those of ${owner} go from 0 to ${count - 1n}`;
  throw new HaplokitError("HAPLOKIT_RANK_OUT_OF_RANGE", reason);
}

export function shapeOf(tree: Tree): Shape {
  const refuse = (fault: string, hint: string) =>
    new HaplokitError("HAPLOKIT_CANNOT_RANK", `tree ${tree.index} cannot be ranked: ${fault}`, { hint });
  if (tree.numRoots !== 1) {
    throw refuse(
      `it has ${tree.numRoots} roots, not one`,
      "Simplify to samples that share an ancestor, or count embedded topologies.",
    );
  }
  const nodes = tree.nodes({ order: "postorder" });
  const unary = nodes.find((node) => tree.numChildren(node) === 1);
  if (unary !== undefined)
    throw refuse(`node ${unary} has only one child`, "Simplify to samples that are leaves, which removes such nodes.");
  checkRankable(tree.leaves().length);
  const finished: Shape[] = [];
  for (const node of nodes) {
    finished.push(tree.isLeaf(node) ? leafShape(node) : forkShape(finished.splice(-tree.numChildren(node))));
  }
  return finished[0];
}

/** As in tskit. Only the order of the leaves' ids matters. The tree must have one root, and no node with one child. */
export function rank(tree: Tree): Rank {
  const root = shapeOf(tree);
  return { shape: root.shape, label: rankLabelling(root) };
}

/** How many shapes a rooted tree of `numLeaves` can have, if no node has just one child. */
export function numShapes(numLeaves: number): bigint {
  checkRankable(numLeaves);
  return countShapes(numLeaves);
}

function checkedShape(numLeaves: number, shape: bigint | number): Shape {
  return unrankShape(numLeaves, checkedRank(shape, numShapes(numLeaves), "shape", `${numLeaves} leaves`));
}

/** How many ways there are to label the shape of this rank. */
export function numLabellings(numLeaves: number, shape: bigint | number): bigint {
  return countLabellings(checkedShape(numLeaves, shape));
}

/** The tree of a rank, which may also be given as `[shape, label]`. Its leaves are the samples from 0, at time 0. */
export function unrank(
  numLeaves: number,
  rank: Rank | readonly [shape: bigint | number, label: bigint | number],
  options: BuildOptions = {},
): Tree {
  checkOptions("unrank", options);
  if (typeof rank !== "object" || rank === null)
    throw invalidOption("a rank must be { shape, label } or [shape, label]");
  const [shape, label] = "shape" in rank ? [rank.shape, rank.label] : rank;
  const root = checkedShape(numLeaves, shape);
  return buildTree(applyLabelling(root, checkedRank(label, countLabellings(root), "label", `shape ${shape}`)), options);
}
