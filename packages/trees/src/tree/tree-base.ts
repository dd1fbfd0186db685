import { HaplokitError, type Interval, NULL_ID } from "@haplokit/core";
import { checkWhole } from "@haplokit/core/internal";
import { type EdgeId, NODE_IS_SAMPLE, type NodeId, type SiteId } from "@haplokit/tables";
import { treeIndexAt } from "../edge-cursor.ts";
import { checkOptions } from "../option-keys.ts";
import { distinctNodes } from "../samples.ts";
import type { TreeSequenceBase } from "../tree-sequence-base.ts";
import { Forest } from "./forest.ts";
import { type TraversalOrder, traverse } from "./traversal.ts";

export interface TreeOptions {
  /** The samples that `numTrackedSamples` counts. */
  trackedSamples?: ArrayLike<NodeId>;
  /** How many samples a root must have at or below it. 1 by default. */
  rootThreshold?: number;
}

/** How a `Tree` moves and how its nodes are linked, which is all that the algorithms on it need. */
export abstract class TreeBase<Sequence extends TreeSequenceBase = TreeSequenceBase> {
  readonly treeSequence: Sequence;
  /** An extra node, above every root. */
  readonly virtualRoot: NodeId;
  readonly parentArray: Int32Array;
  readonly leftChildArray: Int32Array;
  readonly rightChildArray: Int32Array;
  readonly leftSibArray: Int32Array;
  readonly rightSibArray: Int32Array;
  readonly #forest: Forest;
  readonly #options: TreeOptions;
  readonly #times: Float64Array;
  readonly #flags: Uint32Array;

  constructor(treeSequence: Sequence, options: TreeOptions = {}) {
    const { trackedSamples = [], rootThreshold = 1 } = checkOptions("new TreeBase", options);
    const { nodes } = treeSequence.tables;
    checkWhole("rootThreshold", rootThreshold, 1);
    const tracked = distinctNodes(nodes, trackedSamples);
    const stray = tracked.find((node) => !(nodes.flags[node] & NODE_IS_SAMPLE));
    if (stray !== undefined)
      throw new HaplokitError("HAPLOKIT_NOT_A_SAMPLE", `the tracked node ${stray} is not a sample`);
    const forest = new Forest(treeSequence, treeSequence.samples(), tracked, rootThreshold);
    this.treeSequence = treeSequence;
    this.virtualRoot = forest.virtualRoot;
    this.parentArray = forest.parent;
    this.leftChildArray = forest.leftChild;
    this.rightChildArray = forest.rightChild;
    this.leftSibArray = forest.leftSib;
    this.rightSibArray = forest.rightSib;
    this.#forest = forest;
    this.#options = { trackedSamples: tracked, rootThreshold };
    this.#times = nodes.time;
    this.#flags = nodes.flags;
  }

  /** Returns false on leaving the last tree, after which it starts again from the first. */
  next(): boolean {
    return this.#forest.step(true);
  }

  prev(): boolean {
    return this.#forest.step(false);
  }

  first(): void {
    this.clear();
    this.next();
  }

  last(): void {
    this.clear();
    this.prev();
  }

  clear(): void {
    if (this.index !== -1) this.#forest.clear();
  }

  /** Moves to the tree that covers `position`. */
  seek(position: number): void {
    const { breakpoints, sequenceLength } = this.treeSequence;
    if (!(position >= 0 && position < sequenceLength)) {
      const reason = `the position ${position} is outside the sequence [0, ${sequenceLength})`;
      throw new HaplokitError("HAPLOKIT_POSITION_OUT_OF_RANGE", reason);
    }
    this.#forest.seek(treeIndexAt(breakpoints, position));
  }

  /** A negative index counts from the end. */
  seekIndex(index: number): void {
    const { numTrees } = this.treeSequence;
    if (!Number.isInteger(index) || index < -numTrees || index >= numTrees) {
      throw new HaplokitError("HAPLOKIT_TREE_OUT_OF_RANGE", `${index} is not an index of the ${numTrees} trees`);
    }
    this.#forest.seek(index < 0 ? index + numTrees : index);
  }

  /** @internal */
  protected copyAs<Copy extends TreeBase>(Kind: new (treeSequence: Sequence, options: TreeOptions) => Copy): Copy {
    const copy = new Kind(this.treeSequence, this.#options);
    copy.#forest.copyFrom(this.#forest);
    return copy;
  }

  get index(): number {
    return this.#forest.cursor.index;
  }

  get interval(): Interval {
    const { breakpoints } = this.treeSequence;
    return { left: breakpoints[this.index] ?? 0, right: breakpoints[this.index + 1] };
  }

  get span(): number {
    const { left, right } = this.interval;
    return right - left;
  }

  /** Branches that are under no root count too. */
  get numEdges(): number {
    return this.#forest.numEdges;
  }

  /** In ascending order. */
  get roots(): NodeId[] {
    return this.children(this.virtualRoot);
  }

  get numRoots(): number {
    return this.numChildren(this.virtualRoot);
  }

  /** Throws unless there is exactly one. */
  get root(): NodeId {
    const root = this.leftChildArray[this.virtualRoot];
    if (root !== NULL_ID && this.rightSibArray[root] === NULL_ID) return root;
    throw new HaplokitError("HAPLOKIT_NOT_ONE_ROOT", `tree ${this.index} has ${this.numRoots} roots, not one`);
  }

  /** Of the branches that are under a root. */
  get totalBranchLength(): number {
    return this.nodes().reduce((total, node) => total + this.branchLength(node), 0);
  }

  /** The ids of the sites within its interval. */
  sites(): SiteId[] {
    const [start, end] = Object.values(this.interval).map((edge) => this.treeSequence.tables.sites.firstFrom(edge));
    return Array.from({ length: end - start }, (_, i) => start + i);
  }

  parent(node: NodeId): NodeId {
    return this.parentArray[this.#checked(node)];
  }

  /** The edge above `node`, or -1. */
  edge(node: NodeId): EdgeId {
    return this.#forest.edge[this.#checked(node)];
  }

  children(node: NodeId): NodeId[] {
    const children = [];
    for (let child = this.leftChildArray[this.#checked(node)]; child !== NULL_ID; child = this.rightSibArray[child]) {
      children.push(child);
    }
    return node === this.virtualRoot ? children.sort((a, b) => a - b) : children;
  }

  numChildren(node: NodeId): number {
    let count = 0;
    for (let child = this.leftChildArray[this.#checked(node)]; child !== NULL_ID; child = this.rightSibArray[child])
      count++;
    return count;
  }

  time(node: NodeId): number {
    return this.#checked(node) === this.virtualRoot ? Infinity : this.#times[node];
  }

  /** 0 for a node that has no parent. */
  branchLength(node: NodeId): number {
    const parent = this.parent(node);
    return parent === NULL_ID ? 0 : this.#times[parent] - this.#times[node];
  }

  /** How many nodes are above it; -1 for the virtual root. */
  depth(node: NodeId): number {
    return node === this.virtualRoot ? -1 : this.ancestors(node).length;
  }

  /** From its parent up to its root. */
  ancestors(node: NodeId): NodeId[] {
    const above = [];
    for (let at = this.parent(node); at !== NULL_ID; at = this.parentArray[at]) above.push(at);
    return above;
  }

  isSample(node: NodeId): boolean {
    return this.#checked(node) !== this.virtualRoot && (this.#flags[node] & NODE_IS_SAMPLE) !== 0;
  }

  isLeaf(node: NodeId): boolean {
    return this.leftChildArray[this.#checked(node)] === NULL_ID;
  }

  /** Whether it has neither parent nor children. */
  isIsolated(node: NodeId): boolean {
    return this.isLeaf(node) && this.parentArray[node] === NULL_ID;
  }

  /** A node counts as its own descendant. */
  isDescendant(node: NodeId, ancestor: NodeId): boolean {
    return this.mrca(node, ancestor) === ancestor;
  }

  /** The samples at or below `node`, or in all. */
  numSamples(node: NodeId = this.virtualRoot): number {
    return this.#forest.count[this.#checked(node)];
  }

  numTrackedSamples(node: NodeId = this.virtualRoot): number {
    this.#checked(node);
    return this.#forest.trackedCount?.[node] ?? 0;
  }

  /** The nodes at and below `root`, or below every root. The order is `preorder` by default. */
  nodes(options: { root?: NodeId; order?: TraversalOrder } = {}): NodeId[] {
    const { root, order = "preorder" } = checkOptions("TreeBase.nodes", options);
    return traverse(this, root === undefined ? this.roots : [this.#checked(root)], order);
  }

  samples(root?: NodeId): NodeId[] {
    return this.nodes({ root }).filter((node) => this.isSample(node));
  }

  leaves(root?: NodeId): NodeId[] {
    return this.nodes({ root }).filter((node) => this.isLeaf(node));
  }

  /** The most recent common ancestor, or -1 if there is none. */
  mrca(node: NodeId, ...others: NodeId[]): NodeId {
    for (const each of [node, ...others]) this.#checked(each);
    if (node === this.virtualRoot || others.includes(this.virtualRoot)) return this.virtualRoot;
    let common = node;
    for (let other of others) {
      while (common !== other && common !== NULL_ID && other !== NULL_ID) {
        if (this.#times[common] < this.#times[other]) common = this.parentArray[common];
        else other = this.parentArray[other];
      }
      if (common !== other) return NULL_ID;
    }
    return common;
  }

  /** The time of the most recent common ancestor. Throws if there is none. */
  tmrca(node: NodeId, ...others: NodeId[]): number {
    const ancestor = this.mrca(node, ...others);
    if (ancestor !== NULL_ID) return this.time(ancestor);
    throw new HaplokitError("HAPLOKIT_NO_COMMON_ANCESTOR", `the nodes share no ancestor in tree ${this.index}`);
  }

  #checked(node: NodeId): NodeId {
    if (node >>> 0 !== node || node > this.virtualRoot) this.treeSequence.tables.nodes.checkId(node);
    return node;
  }
}
