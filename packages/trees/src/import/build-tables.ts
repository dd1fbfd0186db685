import { HaplokitError, type Interval, NULL_ID } from "@haplokit/core";
import { checkInterval, quote } from "@haplokit/core/internal";
import { NODE_IS_SAMPLE, TableCollection } from "@haplokit/tables";
import { nodeTimes } from "./node-times.ts";
import type { WrittenTree } from "./parse-newick.ts";
import type { WrittenTrees } from "./parse-nexus.ts";

export interface BuildOptions {
  /** Trees that do not say what they cover share this length equally. By default each covers 1. */
  sequenceLength?: number;
  /** Shorter branches are lengthened to this. Without it, a negative length is refused. */
  minBranchLength?: number;
  /** Times that differ by no more are one time, rounded differently. By default it is 1e-9 of a tree's height. */
  timeTolerance?: number;
  onWarning?: (message: string) => void;
}

const RELATIVE_TOLERANCE = 1e-9;
/** A parent must be older than its child, so a branch of no length gets this share of the tree's height. */
const LEAST_STEP = 1e-12;
const TSKIT_LABEL = /^n\d+$/;

function intervalsOf(trees: WrittenTree[], sequenceLength = trees.length): Interval[] {
  const named = trees.map(({ name }) => /^t([\d.]+)\^([\d.]+)$/.exec(name ?? ""));
  if (named.every((match) => match !== null))
    return named.map(([, left, right]) => ({ left: Number(left), right: Number(right) }));
  const hasSpans = trees.every(({ span }) => span !== undefined);
  let right = 0;
  return trees.map(({ span = 0 }, i) => {
    const left = right;
    right = hasSpans ? left + span : sequenceLength * ((i + 1) / trees.length);
    return { left, right };
  });
}

/** Declared taxa come in their own order, tskit's `n7` by its number, and other leaves as they first appear. */
function sampleLabels({ trees, taxa }: WrittenTrees): string[] {
  const [leaves, all] = [new Set<string>(), new Set<string>()];
  for (const { label, isLeaf } of trees) {
    for (const [node, text] of label.entries()) {
      if (text) all.add(text);
      if (text && isLeaf[node]) leaves.add(text);
    }
  }
  if (taxa.length === 0 && [...all].every((label) => TSKIT_LABEL.test(label))) {
    return [...all].sort((a, b) => Number(a.slice(1)) - Number(b.slice(1)));
  }
  return [...new Set([...taxa, ...leaves])];
}

class TreeJoiner {
  readonly tables = new TableCollection();
  lengthened = 0;
  readonly #options: BuildOptions;
  readonly #samples: Map<string, number>;
  /** Whether inner nodes may be samples, and unlabelled leaves not, as in tskit's output. */
  readonly #onlyLabelsAreSamples: boolean;
  /** NaN for a sample that has not been met yet. */
  readonly #times: number[];
  /** The previous tree's inner nodes by what they hold, and its edges by child. Those that recur are reused. */
  #innerNodes = new Map<string, number>();
  #edges = new Map<number, { id: number; parent: number }>();
  readonly #rights: number[] = [];

  constructor(file: WrittenTrees, options: BuildOptions) {
    const labels = sampleLabels(file);
    this.#options = options;
    this.#samples = new Map(labels.map((label, id) => [label, id]));
    this.#onlyLabelsAreSamples = labels.length > 0 && labels.every((label) => TSKIT_LABEL.test(label));
    this.#times = labels.map(() => Number.NaN);
    this.tables.nodes.metadataSchema = { codec: "json" };
    const comments = new Map([...file.trees[0].comment].map(([node, text]) => [file.trees[0].label[node], text]));
    for (const name of labels)
      this.tables.nodes.addRow({ flags: NODE_IS_SAMPLE, metadata: { name, comment: comments.get(name) } });
  }

  add(tree: WrittenTree, { left, right }: Interval): void {
    const ids = this.#addNodes(tree);
    const edges = new Map<number, { id: number; parent: number }>();
    for (let node = 1; node < ids.length; node++) {
      const [parent, child] = [ids[tree.parent[node]], ids[node]];
      const earlier = this.#edges.get(child);
      const goesOn = earlier?.parent === parent && this.#rights[earlier.id] === left;
      const id = goesOn ? earlier.id : this.tables.edges.addRow({ left, right, parent, child });
      this.#rights[id] = right;
      edges.set(child, { id, parent });
    }
    this.#edges = edges;
  }

  finish(): TableCollection {
    this.tables.nodes.time.set(this.#times.map((time) => time || 0));
    this.tables.edges.right.set(this.#rights);
    this.tables.sort();
    return this.tables;
  }

  /** The node ids of a tree's labelled samples, and -1 for its other nodes. */
  #sampleIds({ label, isLeaf }: WrittenTree): Int32Array {
    const seen = new Set<number>();
    return Int32Array.from(label, (text, node) => {
      const id = this.#samples.get(text);
      // A support value may happen to be a leaf's name too.
      if (id === undefined || (!isLeaf[node] && Number.isFinite(Number(text)))) return NULL_ID;
      if (seen.has(id)) throw new HaplokitError("HAPLOKIT_DUPLICATE_LABEL", `two nodes are labelled ${quote(text)}`);
      seen.add(id);
      return id;
    });
  }

  #addNodes(tree: WrittenTree): Int32Array {
    const { parent, label, isLeaf } = tree;
    const ids = this.#sampleIds(tree);
    const times = nodeTimes(tree, this.#options.minBranchLength);
    const height = times[0] || 1;
    const { timeTolerance: tolerance = RELATIVE_TOLERANCE * height } = this.#options;
    const anchor = ids.findIndex((id) => id !== NULL_ID && !Number.isNaN(this.#times[id]));
    const shift = anchor < 0 ? 0 : this.#times[ids[anchor]] - times[anchor];
    const step = LEAST_STEP * (height + Math.abs(shift));
    const children = Array.from(parent, (): number[] => []);
    const innerNodes = new Map<string, number>();

    for (let node = parent.length - 1; node >= 0; node--) {
      const written = times[node] + shift;
      const oldestChild = children[node].reduce((oldest, child) => Math.max(oldest, this.#times[child]), -Infinity);
      let time = isLeaf[node] && Math.abs(written) <= tolerance ? 0 : written;
      if (time <= oldestChild) time = oldestChild + step;
      if (node > 0 && times[parent[node]] <= times[node]) this.lengthened++;

      if (ids[node] !== NULL_ID) {
        this.#placeSample(ids[node], label[node], time, tolerance);
      } else {
        const metadata = { name: label[node] || undefined, comment: tree.comment.get(node) };
        const key = `${children[node].sort()} ${metadata.name} ${metadata.comment}`;
        const earlier = isLeaf[node] ? undefined : this.#innerNodes.get(key);
        const flags = isLeaf[node] && !this.#onlyLabelsAreSamples ? NODE_IS_SAMPLE : 0;
        const recurs = earlier !== undefined && Math.abs(this.#times[earlier] - time) <= tolerance;
        ids[node] = recurs ? earlier : this.tables.nodes.addRow({ flags, metadata });
        if (!recurs) this.#times.push(time);
        innerNodes.set(key, ids[node]);
      }
      children[parent[node]]?.push(ids[node]);
    }
    this.#innerNodes = innerNodes;
    return ids;
  }

  #placeSample(id: number, label: string, time: number, tolerance: number): void {
    if (Number.isNaN(this.#times[id])) this.#times[id] = time;
    if (Math.abs(this.#times[id] - time) <= tolerance) return;
    throw new HaplokitError(
      "HAPLOKIT_SAMPLE_TIMES_DIFFER",
      `${quote(label)} is at time ${time}, but an earlier tree has it at ${this.#times[id]}`,
      { hint: "A sample has one time: import one tree by its index, or widen the time tolerance if this is rounding." },
    );
  }
}

export function buildTables(file: WrittenTrees, options: BuildOptions): TableCollection {
  const intervals = intervalsOf(file.trees, options.sequenceLength);
  const joiner = new TreeJoiner(file, options);
  for (const [i, tree] of file.trees.entries()) {
    try {
      checkInterval(intervals[i], options.sequenceLength);
      if (intervals[i].left < intervals[i - 1]?.right)
        throw new HaplokitError("HAPLOKIT_BAD_INTERVAL", "it overlaps the one before");
      joiner.add(tree, intervals[i]);
    } catch (error) {
      if (!(error instanceof HaplokitError) || file.trees.length === 1) throw error;
      throw new HaplokitError(error.code, `tree ${i}: ${error.reason}`, { hint: error.hint });
    }
  }
  if (joiner.lengthened > 0) {
    options.onWarning?.(
      `gave ${joiner.lengthened} branches of no length a tiny one, since parents must be older than children`,
    );
  }
  joiner.tables.sequenceLength = options.sequenceLength ?? intervals[intervals.length - 1].right;
  return joiner.finish();
}
