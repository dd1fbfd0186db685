import { type Interval, NULL_ID } from "@haplokit/core";
import { pushTo } from "@haplokit/core/internal/collections";
import type { MutationId, NodeId } from "@haplokit/tables";
import type { Tree, TreeSequence } from "@haplokit/trees";
import { counted, labeller } from "../labels.ts";
import { type TimeScale, timeScale } from "../time-scale.ts";
import type { Part } from "./collapse.ts";
import type { DrawOptions } from "./options.ts";

export interface SketchMutation {
  readonly id: MutationId;
  /** NaN if it is unknown. */
  readonly time: number;
  readonly label: string;
}

export interface Wedge {
  /** 1 for a collapsed clade, and more for a pool. */
  readonly numClades: number;
  readonly numTips: number;
  readonly numMutations: number;
  readonly samples: readonly NodeId[];
  readonly youngestTime: number;
}

export interface SketchNode {
  /** Of a pool, the root of one of its clades. */
  readonly id: NodeId;
  readonly time: number;
  readonly isSample: boolean;
  readonly label: string;
  readonly parent?: SketchNode;
  readonly children: SketchNode[];
  /** On the branch above it, oldest first. */
  readonly mutations: readonly SketchMutation[];
  readonly wedge?: Wedge;
}

/** What is drawn of a tree, in whichever medium. */
export interface Sketch {
  readonly index: number;
  readonly interval: Interval;
  /** In preorder. */
  readonly nodes: readonly SketchNode[];
  /** The nodes that have no children here, in order. */
  readonly tips: readonly SketchNode[];
}

/** Up to these counts, inner nodes and mutations are labelled by default. */
const FEW_TIPS = 20;
export const FEW_MUTATIONS = 30;

/** As in `C241T`. */
export function changeOf({ tables: { sites, mutations } }: TreeSequence, id: MutationId): string {
  const [site, parent] = [mutations.site[id], mutations.parent[id]];
  const states = [
    parent === NULL_ID ? sites.ancestralStateOf(site) : mutations.derivedStateOf(parent),
    mutations.derivedStateOf(id),
  ];
  const position = Number.isInteger(sites.position[site])
    ? sites.position[site]
    : Number(sites.position[site].toPrecision(6));
  return states.every((state) => /^[a-z*-]+$/i.test(state))
    ? states.join(String(position))
    : `${position}:${states.join(">")}`;
}

export function mutationsWithin(ts: TreeSequence, { left, right }: Interval): MutationId[] {
  const [start, end] = [left, right].map((position) => ts.siteMutationOffsets[ts.tables.sites.firstFrom(position)]);
  return Array.from({ length: end - start }, (_, i) => start + i);
}

function wedgeOf(tree: Tree, { clades, numTips }: Part, mutationsOn: (node: NodeId) => MutationId[]): Wedge {
  const nodes = clades.flatMap((root) => tree.nodes({ root }));
  return {
    numClades: clades.length,
    numTips,
    numMutations: nodes.slice(clades.length === 1 ? 1 : 0).reduce((sum, node) => sum + mutationsOn(node).length, 0),
    samples: nodes.filter((node) => tree.isSample(node)),
    youngestTime: nodes.reduce((youngest, node) => Math.min(youngest, tree.time(node)), Infinity),
  };
}

/** `roots` are from a `Collapser`, and `interval` is the part of the tree's whose mutations are drawn. */
export function sketchTree(tree: Tree, roots: Part[], options: DrawOptions, interval = tree.interval): Sketch {
  const ts = tree.treeSequence;
  const { mutations } = ts.tables;
  const mutationIds = options.omitSites || tree.index === -1 ? [] : mutationsWithin(ts, interval);
  const byNode = new Map<NodeId, MutationId[]>();
  for (const id of mutationIds) pushTo(byNode, mutations.node[id], id);
  const mutationsOn = (node: NodeId) => byNode.get(node) ?? [];

  const isSmall = roots.reduce((sum, root) => sum + root.numTips, 0) <= FEW_TIPS;
  const { mutationLabels = isSmall && mutationIds.length <= FEW_MUTATIONS ? "id" : {} } = options;
  const nodeLabel = labeller(options.nodeLabels ?? ((node) => (isSmall || tree.isLeaf(node) ? String(node) : "")));
  const mutationLabel = labeller(
    mutationLabels === "id" ? String : mutationLabels === "change" ? (id) => changeOf(ts, id) : mutationLabels,
  );

  const nodes: SketchNode[] = [];
  const stack = roots.toReversed().map((part): [Part, SketchNode?] => [part]);
  for (let next = stack.pop(); next; next = stack.pop()) {
    const [part, parent] = next;
    const wedge = part.clades.length > 0 ? wedgeOf(tree, part, mutationsOn) : undefined;
    const isPool = part.clades.length > 1;
    const name = isPool ? "" : nodeLabel(part.node);
    const size = counted(part.numTips, "tip");
    const oldestTime = part.clades.reduce((oldest, root) => Math.max(oldest, tree.time(root)), tree.time(part.node));
    const node: SketchNode = {
      id: part.node,
      time: isPool && parent ? parent.time : oldestTime,
      isSample: !isPool && tree.isSample(part.node),
      label: !wedge ? name : name && options.nodeLabels ? `${name} (${size})` : size,
      parent,
      children: [],
      mutations: (isPool ? [] : part.branch.flatMap(mutationsOn))
        .map((id) => ({ id, time: mutations.time[id], label: mutationLabel(id) }))
        .sort((a, b) => b.time - a.time || 0),
      wedge,
    };
    nodes.push(node);
    parent?.children.push(node);
    for (const child of part.children.toReversed()) stack.push([child, node]);
  }
  return { index: tree.index, interval, nodes, tips: nodes.filter(({ children }) => children.length === 0) };
}

/** One scale for all of `sketches`. */
export function scaleOf(
  sketches: readonly Sketch[],
  { timeScale: name = "time", minTime, maxTime }: DrawOptions,
): TimeScale {
  const times = sketches.flatMap(({ nodes }) => nodes.flatMap(({ time, wedge }) => [time, wedge?.youngestTime]));
  return timeScale(
    name,
    [...times, minTime, maxTime].filter((time) => time !== undefined),
  );
}
