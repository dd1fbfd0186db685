// A first pass over a file's trees, which keeps what is needed of them all, so that only one is ever held whole.
import { HaplokitError, type Interval } from "@haplokit/core";
import { option, tooLarge, wording } from "@haplokit/core/internal";
import { MAX_TREE_NODES, type WrittenTree } from "./parse-newick.ts";

export const TSKIT_LABEL = /^n\d+$/;
const TSKIT_TREE_NAME = /^t([\d.]+)\^([\d.]+)$/;
const MAX_TREES = 1 << 22;
const MAX_NODES = 1 << 25;
const PICK_ONE = { hint: wording`Import one tree with ${option("index")}.` };

/** Labels, numbered in the order in which they were added. */
type Numbering = Map<string, number>;

function addLabel(labels: Numbering, label: string): void {
  if (labels.has(label)) return;
  if (labels.size === MAX_TREE_NODES) throw tooLarge("the file", MAX_TREE_NODES, "labels");
  labels.set(label, labels.size);
}

function numbered(...lists: Iterable<string>[]): Numbering {
  const labels: Numbering = new Map();
  for (const list of lists) for (const label of list) addLabel(labels, label);
  return labels;
}

export class Survey {
  readonly first: WrittenTree;
  numTrees = 0;
  /** In the order in which they first appear. */
  readonly #leafLabels: Numbering = new Map();
  /** All the labels, for as long as they are all like tskit's. */
  #tskitLabels: Numbering | undefined = new Map();
  /** These two lack the trees that do not say. */
  readonly #namedIntervals: Interval[] = [];
  readonly #spans: number[] = [];

  constructor(trees: Iterable<WrittenTree>) {
    let first: WrittenTree | undefined;
    let numNodes = 0;
    for (const tree of trees) {
      first ??= tree;
      numNodes += tree.parent.length;
      if (++this.numTrees > MAX_TREES) throw tooLarge("the file", MAX_TREES, "trees", PICK_ONE);
      if (numNodes > MAX_NODES) throw tooLarge("the file", MAX_NODES, "nodes in all its trees", PICK_ONE);
      this.#noteLabels(tree);
      const named = TSKIT_TREE_NAME.exec(tree.name ?? "");
      if (named) this.#namedIntervals.push({ left: Number(named[1]), right: Number(named[2]) });
      if (tree.span !== undefined) this.#spans.push(tree.span);
    }
    if (!first) throw new HaplokitError("HAPLOKIT_NO_TREES", "there are no trees to import");
    this.first = first;
  }

  intervals(sequenceLength = this.numTrees): Interval[] {
    const { numTrees } = this;
    if (this.#namedIntervals.length === numTrees) return this.#namedIntervals;
    let right = 0;
    return Array.from({ length: numTrees }, (_, i) => {
      const left = right;
      right = this.#spans.length === numTrees ? left + this.#spans[i] : sequenceLength * ((i + 1) / numTrees);
      return { left, right };
    });
  }

  /** Declared taxa come in their own order, tskit's `n7` by its number, and other leaves as they first appear. */
  sampleIds(taxa: string[]): ReadonlyMap<string, number> {
    if (taxa.length > 0) return numbered(taxa, this.#leafLabels.keys());
    if (!this.#tskitLabels) return this.#leafLabels;
    return numbered([...this.#tskitLabels.keys()].sort((a, b) => Number(a.slice(1)) - Number(b.slice(1))));
  }

  #noteLabels({ label, isLeaf }: WrittenTree): void {
    for (let node = 0; node < label.length; node++) {
      if (label[node] === "") continue;
      if (isLeaf[node]) addLabel(this.#leafLabels, label[node]);
      if (this.#tskitLabels && !TSKIT_LABEL.test(label[node])) this.#tskitLabels = undefined;
      if (this.#tskitLabels) addLabel(this.#tskitLabels, label[node]);
    }
  }
}
