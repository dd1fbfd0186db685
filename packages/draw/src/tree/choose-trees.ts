import type { Interval } from "@haplokit/core";
import { checkInterval, option, tooLarge, wording } from "@haplokit/core/internal";
import type { TreeSequence } from "@haplokit/trees";
import { formatNumber } from "../labels.ts";
import { Collapser } from "./collapse.ts";
import type { DrawOptions } from "./options.ts";
import { FEW_MUTATIONS, mutationsWithin, type Sketch, sketchTree } from "./sketch.ts";

/** Over all the trees of a picture. Those in wedges are only read, and the others are drawn. */
const [MAX_SAMPLES, MAX_TIPS] = [5e7, 100_000];
const FEWER = { hint: wording`Lower ${option("maxTrees")} or ${option("maxTips")}.` };

/** The part of a sequence to draw, and the indexes of the trees in it. */
export interface Stretch extends Interval {
  readonly first: number;
  readonly numTrees: number;
}

/** By default the flanks that have no edges are left out. */
export function stretchOf(ts: TreeSequence, options: DrawOptions): Stretch {
  const {
    breakpoints,
    sequenceLength,
    tables: { edges },
  } = ts;
  const start = edges.left.reduce((min, left) => Math.min(min, left), ts.numEdges ? Infinity : 0);
  const end = edges.right.reduce((max, right) => Math.max(max, right), ts.numEdges ? 0 : sequenceLength);
  const { left = (options.right ?? end) > start ? start : 0, right = left < end ? end : sequenceLength } = options;
  checkInterval({ left, right }, sequenceLength);
  const first = breakpoints.findLastIndex((position) => position <= left);
  return { left, right, first, numTrees: breakpoints.findIndex((position) => position >= right) - first };
}

/** `count` trees, evenly spread from the first to the last. `maxTipsOf` is asked with each one's number of tips. */
export function sketchTrees(
  ts: TreeSequence,
  { left, right, first, numTrees }: Stretch,
  count: number,
  maxTipsOf: (numTips: number) => number,
  options: DrawOptions,
): Sketch[] {
  if (count * ts.numSamples > MAX_SAMPLES)
    throw tooLarge("the drawing", MAX_SAMPLES, "trees times samples", { hint: wording`Lower ${option("maxTrees")}.` });
  const tree = ts.atIndex(first);
  // Labels on some trees and not on others would mislead.
  const isCrowded = mutationsWithin(ts, { left, right }).length > FEW_MUTATIONS;
  const mutationLabels = options.mutationLabels ?? (isCrowded ? {} : undefined);
  return Array.from({ length: count }, (_, i) => {
    tree.seekIndex(first + Math.round((i * (numTrees - 1)) / Math.max(1, count - 1)));
    const collapser = new Collapser(tree, options);
    const maxTips = maxTipsOf(collapser.numTips);
    if (count * Math.min(maxTips, collapser.numTips) > MAX_TIPS) throw tooLarge("the drawing", MAX_TIPS, "tips", FEWER);
    const interval = { left: Math.max(left, tree.interval.left), right: Math.min(right, tree.interval.right) };
    return sketchTree(tree, collapser.collapse(maxTips), { ...options, mutationLabels }, interval);
  });
}

/** With the digits that it takes to tell the two ends apart. */
export function intervalText({ left, right }: Interval): string {
  const digits = Math.min(17, 3 + Math.ceil(Math.log10(right / (right - left))));
  return [left, right].map((end) => formatNumber(end, Number.isInteger(end) ? 17 : digits)).join("–");
}
