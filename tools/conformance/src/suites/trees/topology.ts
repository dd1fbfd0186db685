import {
  allTreeLabellings,
  allTreeShapes,
  allTrees,
  type BuildOptions,
  type CountOptions,
  countTopologies,
  generateBalanced,
  generateComb,
  generateStar,
  type Rank,
  rank,
  type TopologyCounts,
  topologyPercentages,
  unrank,
} from "@haplokit/topology";
import type { Tree } from "@haplokit/trees";
import type { Suite } from "../../suite.ts";
import { onTree, onTreeSequence } from "./inputs.ts";

type Size = BuildOptions & { numLeaves: number };

const spelled = ({ shape, label }: Rank) => [String(shape), String(label)];
const ranksOf = (trees: Iterable<Tree>) => Array.from(trees, (tree) => spelled(rank(tree)));

/** The suite's "Outline". */
const outlineOf = (tree: Tree) => ({
  span: tree.span,
  nodes: tree
    .nodes({ order: "minlex_postorder" })
    .map((node) => (tree.isLeaf(node) ? node : [tree.numChildren(node), tree.time(node)])),
});

/** The suite's "Counts". */
const countsOf = (counts: TopologyCounts) =>
  Object.fromEntries(
    counts
      .combinations()
      .map((sets) => [sets, Object.fromEntries(counts.of(sets).map(({ rank, count }) => [spelled(rank), count]))]),
  );

export const topologyCalls: Suite = {
  "tree.rank": onTree((tree) => spelled(rank(tree))),
  unrank: (args: Size & { rank: string[] }) =>
    outlineOf(unrank(args.numLeaves, [BigInt(args.rank[0]), BigInt(args.rank[1])], args)),
  generateStar: (args: Size) => outlineOf(generateStar(args.numLeaves, args)),
  generateComb: (args: Size) => outlineOf(generateComb(args.numLeaves, args)),
  generateBalanced: (args: Size) => outlineOf(generateBalanced(args.numLeaves, args)),
  allTrees: ({ numLeaves }: Size) => ranksOf(allTrees(numLeaves)),
  allTreeShapes: ({ numLeaves }: Size) => ranksOf(allTreeShapes(numLeaves)),
  allTreeLabellings: onTree((tree) => ranksOf(allTreeLabellings(tree))),
  "tree.countTopologies": onTree<CountOptions>((tree, options) => countsOf(countTopologies(tree, options))),
  countTopologies: onTreeSequence<CountOptions>((ts, options) => Array.from(countTopologies(ts, options), countsOf)),
  topologyPercentages: onTreeSequence<CountOptions>((ts, options) =>
    Object.fromEntries(
      topologyPercentages(ts, options).topologies.map(({ rank, percent }) => [spelled(rank), percent]),
    ),
  ),
};
