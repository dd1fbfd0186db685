import { type EdgeDiffOptions, type TraversalOrder, Tree, type TreeOptions } from "@haplokit/trees";
import { load } from "@haplokit/trees/node";
import type { Resolve, Suite } from "../../suite.ts";
import { onTree, onTreeSequence } from "./inputs.ts";

/** The suite's "State". */
function stateOf(tree: Tree) {
  if (tree.index === -1) return null;
  const perNode = (read: (node: number) => number) => Array.from({ length: tree.virtualRoot }, (_, node) => read(node));
  return {
    index: tree.index,
    interval: [tree.interval.left, tree.interval.right],
    parent: perNode((node) => tree.parent(node)),
    roots: tree.roots,
    numEdges: tree.numEdges,
    numSamples: perNode((node) => tree.numSamples(node)),
    numTrackedSamples: perNode((node) => tree.numTrackedSamples(node)),
    totalBranchLength: tree.totalBranchLength,
    sites: tree.sites(),
  };
}

type Move = [method: "first" | "last" | "next" | "prev" | "clear" | "seek" | "seekIndex", argument: number];
type NodeLists = { nodes: [number, ...number[]][] };

interface OtherTree {
  other?: string;
  otherIndex?: number;
  lambda?: number;
}

async function otherTree(tree: Tree, { other, otherIndex = 0 }: OtherTree, resolve: Resolve): Promise<Tree> {
  return (other ? await load(resolve(other)) : tree.treeSequence).atIndex(otherIndex);
}

export const treeCalls: Suite = {
  trees: onTreeSequence<TreeOptions & { reversed?: boolean }>((ts, options) => Array.from(ts.trees(options), stateOf)),
  "tree.moves": onTreeSequence<TreeOptions & { moves: Move[] }>((ts, { moves, ...options }) => {
    const tree = new Tree(ts, options);
    return moves.map(([method, argument]) => {
      tree[method](argument);
      return stateOf(tree);
    });
  }),
  edgeDiffs: onTreeSequence<EdgeDiffOptions>((ts, options) =>
    Array.from(ts.edgeDiffs(options), ({ interval, edgesOut, edgesIn }) => ({
      interval: [interval.left, interval.right],
      edgesOut: edgesOut.sort(),
      edgesIn: edgesIn.sort(),
    })),
  ),
  "tree.nodes": onTree<{ order?: TraversalOrder; root?: number }>((tree, options) => tree.nodes(options)),
  "tree.mrca": onTree<NodeLists>((tree, { nodes }) => nodes.map((list) => tree.mrca(...list))),
  "tree.tmrca": onTree<NodeLists>((tree, { nodes }) => nodes.map((list) => tree.tmrca(...list))),
  "tree.sackinIndex": onTree((tree) => tree.sackinIndex()),
  "tree.collessIndex": onTree((tree) => tree.collessIndex()),
  "tree.b1Index": onTree((tree) => tree.b1Index()),
  "tree.b2Index": onTree<{ base?: number }>((tree, options) => tree.b2Index(options)),
  "tree.kcDistance": onTree<OtherTree>(async (tree, args, resolve) =>
    tree.kcDistance(await otherTree(tree, args, resolve), args),
  ),
  "tree.rfDistance": onTree<OtherTree>(async (tree, args, resolve) =>
    tree.rfDistance(await otherTree(tree, args, resolve)),
  ),
  kcDistance: onTreeSequence<{ other: string; lambda?: number }>(async (ts, { other, lambda }, resolve) =>
    ts.kcDistance(await load(resolve(other)), { lambda }),
  ),
  "tree.mapMutations": onTree<{ genotypes: number[]; alleles: string[]; ancestralState?: string | number }>(
    (tree, { genotypes, alleles, ...options }) => {
      const { ancestralState, mutations } = tree.mapMutations(genotypes, alleles, options);
      const byNode = mutations.map(({ node, derivedState, parent }) => [
        node,
        [derivedState, mutations[parent]?.node ?? -1],
      ]);
      return { ancestralState, mutations: Object.fromEntries(byNode) };
    },
  ),
};
