import type { NodeId } from "@haplokit/tables";
import type { Tree } from "@haplokit/trees";
import type { DrawOptions } from "./options.ts";

/** A node that is drawn, or a wedge: one collapsed clade, or a pool of several small ones. */
export interface Part {
  node: NodeId;
  /** The nodes whose branches are drawn as the one above this, oldest first. */
  readonly branch: NodeId[];
  readonly children: Part[];
  /** The roots of the clades that a wedge stands for. A node has none. */
  clades: NodeId[];
  numTips: number;
}

/** Pools are a last resort, for when one clade would otherwise hold this many times its share of the tips. */
const UNEVEN = 5;

/** Chooses what to draw of a tree that may have too many tips. */
export class Collapser {
  readonly numTips: number;
  readonly #tree: Tree;
  readonly #roots: NodeId[];
  readonly #tipsBelow: Int32Array;
  readonly #sortKey: Int32Array;
  readonly #numUnary: number;
  readonly #sortedChildren = new Map<NodeId, NodeId[]>();

  constructor(tree: Tree, { root, order = "minlex" }: DrawOptions) {
    this.#tree = tree;
    this.#roots = root === undefined ? tree.roots : [root];
    const nodes = tree.nodes({ root, order: "postorder" });
    const tipsBelow = new Int32Array(tree.virtualRoot);
    const key = new Int32Array(tree.virtualRoot);
    let numUnary = 0;
    for (const [position, node] of nodes.entries()) {
      const children = tree.children(node);
      if (children.length === 1) numUnary++;
      tipsBelow[node] = children.reduce((sum, child) => sum + tipsBelow[child], 0) || 1;
      if (order !== "minlex") key[node] = position;
      else key[node] = children.reduce((min, child) => Math.min(min, key[child]), key[children[0]] ?? node);
    }
    this.#tipsBelow = tipsBelow;
    this.#sortKey = order === "size" ? tipsBelow : key;
    this.#numUnary = numUnary;
    this.numTips = this.#roots.reduce((sum, node) => sum + tipsBelow[node], 0);
  }

  /** The roots of a drawing with at most `maxTips` tips and wedges, the largest of which is as small as can be. */
  collapse(maxTips: number): Part[] {
    let best = this.#finest(maxTips, false);
    if (best.largest > Math.min(UNEVEN / maxTips, 0.6) * this.numTips) {
      const pooled = this.#finest(maxTips, true);
      if (pooled.largest < best.largest) best = pooled;
    }
    const byKey = (a: Part, b: Part) => this.#sortKey[a.node] - this.#sortKey[b.node];
    const parts = [...best.roots.sort(byKey)];
    for (const part of parts) {
      for (const child of part.children.sort(byKey)) parts.push(child);
      if (part.clades.length > 0 && part.numTips === 1) this.#descendToTip(part);
    }
    return best.roots;
  }

  #finest(maxTips: number, mayPool: boolean): { roots: Part[]; largest: number } {
    let best = { roots: [] as Part[], largest: Infinity };
    for (let low = 0, high = this.numTips <= maxTips ? 0 : this.numTips; low <= high; ) {
      const largest = (low + high) >> 1;
      const roots = this.#collapseUpTo(largest, maxTips, mayPool);
      if (roots) [best, high] = [{ roots, largest }, largest - 1];
      else low = largest + 1;
    }
    return best;
  }

  /** Makes a wedge of each clade of up to `largest` tips. Gives up if that leaves more than `maxTips`. */
  #collapseUpTo(largest: number, maxTips: number, mayPool: boolean): Part[] | undefined {
    const [tree, size] = [this.#tree, this.#tipsBelow];
    const dropsUnary = this.#numUnary > Math.max(50, 2 * maxTips);
    const top: Part[] = [];
    const stack = [
      { node: tree.virtualRoot, siblings: top, branch: [] as NodeId[], pool: undefined as Part | undefined },
    ];
    let numDrawn = 0;
    for (let visit = stack.pop(); visit; visit = stack.pop()) {
      const { node, siblings, branch } = visit;
      const children = this.#childrenBySize(node);
      const large = children.slice(children.findLastIndex((child) => size[child] <= largest) + 1);
      const drawn: Part[] = [];
      let { pool } = visit;
      for (const child of children) {
        if (size[child] > largest) break;
        if (mayPool && pool && pool.numTips + size[child] <= largest) {
          pool.clades.push(child);
          pool.numTips += size[child];
          continue;
        }
        pool = { node: child, branch: [child], children: [], clades: [child], numTips: size[child] };
        drawn.push(pool);
        if (++numDrawn > maxTips) return undefined;
      }
      if (children.length === 0 && ++numDrawn > maxTips) return undefined;
      branch.push(node);
      // A pool gathers side branches along a ladder, but not past a fork or from another root.
      const isLadder = large.length === 1 && node !== tree.virtualRoot;
      if (isLadder && siblings !== top && drawn.length === 0 && (children.length > 1 || dropsUnary)) {
        stack.push({ node: large[0], siblings, branch, pool });
        continue;
      }
      if (node === tree.virtualRoot) for (const part of drawn) top.push(part);
      else siblings.push({ node, branch, children: drawn, clades: [], numTips: size[node] });
      for (const child of large) {
        stack.push({
          node: child,
          siblings: node === tree.virtualRoot ? top : drawn,
          branch: [],
          pool: isLadder ? pool : undefined,
        });
      }
    }
    return top;
  }

  #childrenBySize(node: NodeId): NodeId[] {
    let children = this.#sortedChildren.get(node);
    if (!children) {
      const unsorted = node === this.#tree.virtualRoot ? this.#roots : this.#tree.children(node);
      children = unsorted.toSorted((a, b) => this.#tipsBelow[a] - this.#tipsBelow[b]);
      this.#sortedChildren.set(node, children);
    }
    return children;
  }

  #descendToTip(part: Part): void {
    part.clades = [];
    while (!this.#tree.isLeaf(part.node)) {
      part.node = this.#tree.leftChildArray[part.node];
      part.branch.push(part.node);
    }
  }
}
