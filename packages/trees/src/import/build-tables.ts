import { HaplokitError, type Interval, NULL_ID } from "@haplokit/core";
import { checkInterval, option, quote, wording } from "@haplokit/core/internal";
import { NODE_IS_SAMPLE, TableCollection } from "@haplokit/tables";
import { nodeTimes } from "./node-times.ts";
import type { WrittenTree } from "./parse-newick.ts";
import { type Survey, TSKIT_LABEL } from "./survey.ts";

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
const MIN_STEP = 1e-12;

class TreeJoiner {
  readonly tables = new TableCollection();
  lengthened = 0;
  readonly #options: BuildOptions;
  readonly #isOneTree: boolean;
  readonly #samples: ReadonlyMap<string, number>;
  /** Whether inner nodes may be samples, and unlabelled leaves not, as in tskit's output. */
  readonly #onlyLabelsAreSamples: boolean;
  /** NaN for a sample that has not been met yet. */
  readonly #times: number[];
  /** The previous tree's inner nodes by what they hold, and its edges by child. Those that recur are reused. */
  #innerNodes = new Map<string, number>();
  #edges = new Map<number, { id: number; parent: number }>();
  readonly #rights: number[] = [];

  constructor({ first, numTrees }: Survey, samples: ReadonlyMap<string, number>, options: BuildOptions) {
    const labels = [...samples.keys()];
    this.#isOneTree = numTrees === 1;
    this.#options = options;
    this.#samples = samples;
    this.#onlyLabelsAreSamples = labels.length > 0 && labels.every((label) => TSKIT_LABEL.test(label));
    this.#times = labels.map(() => Number.NaN);
    this.tables.nodes.metadataSchema = { codec: "json" };
    const comments = new Map(Array.from(first.comment, ([node, text]) => [first.label[node], text]));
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
      if (!this.#isOneTree) edges.set(child, { id, parent });
    }
    this.#edges = edges;
  }

  /** The labels of declared taxa that no tree has had. */
  absentTaxa(): string[] {
    return [...this.#samples.keys()].filter((_, id) => Number.isNaN(this.#times[id]));
  }

  finish(): TableCollection {
    this.tables.nodes.time.set(this.#times.map((time) => time || 0));
    this.tables.edges.right.set(this.#rights);
    this.tables.sort();
    return this.tables;
  }

  /** The node ids of a tree's labelled samples, and -1 for its other nodes. */
  #sampleIds({ label, isLeaf }: WrittenTree): Int32Array {
    const isSeen = new Uint8Array(this.#samples.size);
    return Int32Array.from(label, (text, node) => {
      const id = this.#samples.get(text);
      // A support value may happen to be a leaf's name too.
      if (id === undefined || (!isLeaf[node] && Number.isFinite(Number(text)))) return NULL_ID;
      if (isSeen[id]) throw new HaplokitError("HAPLOKIT_DUPLICATE_LABEL", `two nodes are labelled ${quote(text)}`);
      isSeen[id] = 1;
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
    const step = MIN_STEP * (height + Math.abs(shift));
    const oldestChild = new Float64Array(parent.length).fill(-Infinity);
    const childIds: number[][] = this.#isOneTree ? [] : Array.from(parent, () => []);
    const innerNodes = new Map<string, number>();

    for (let node = parent.length - 1; node >= 0; node--) {
      const written = times[node] + shift;
      let time = isLeaf[node] && Math.abs(written) <= tolerance ? 0 : written;
      if (time <= oldestChild[node]) time = oldestChild[node] + step;
      if (node > 0 && times[parent[node]] <= times[node]) this.lengthened++;

      if (ids[node] !== NULL_ID) {
        this.#placeSample(ids[node], label[node], time, tolerance);
      } else {
        const metadata = { name: label[node] || undefined, comment: tree.comment.get(node) };
        const mayRecur = !this.#isOneTree && !isLeaf[node];
        const key = mayRecur ? `${childIds[node].sort((a, b) => a - b)} ${metadata.name} ${metadata.comment}` : "";
        const earlier = mayRecur ? this.#innerNodes.get(key) : undefined;
        const flags = isLeaf[node] && !this.#onlyLabelsAreSamples ? NODE_IS_SAMPLE : 0;
        const recurs = earlier !== undefined && Math.abs(this.#times[earlier] - time) <= tolerance;
        ids[node] = recurs ? earlier : this.tables.nodes.addRow({ flags, metadata });
        if (!recurs) this.#times.push(time);
        if (mayRecur) innerNodes.set(key, ids[node]);
      }
      if (node === 0) continue;
      oldestChild[parent[node]] = Math.max(oldestChild[parent[node]], this.#times[ids[node]]);
      childIds[parent[node]]?.push(ids[node]);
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
      {
        hint: wording`Import one tree with ${option("index")}, or widen ${option("timeTolerance")} if this is rounding.`,
      },
    );
  }
}

export function buildTables(
  trees: Iterable<WrittenTree>,
  survey: Survey,
  taxa: string[],
  options: BuildOptions,
): TableCollection {
  const intervals = survey.intervals(options.sequenceLength);
  const joiner = new TreeJoiner(survey, survey.sampleIds(taxa), options);
  let i = -1;
  for (const tree of trees) {
    i++;
    try {
      checkInterval(intervals[i], options.sequenceLength);
      if (intervals[i].left < intervals[i - 1]?.right)
        throw new HaplokitError("HAPLOKIT_BAD_INTERVAL", "it overlaps the one before");
      joiner.add(tree, intervals[i]);
    } catch (error) {
      if (!(error instanceof HaplokitError) || survey.numTrees === 1) throw error;
      throw new HaplokitError(error.code, `tree ${i}: ${error.reason}`, error);
    }
  }
  if (joiner.lengthened > 0) {
    options.onWarning?.(
      `gave ${joiner.lengthened} branches of no length a tiny one, since parents must be older than children`,
    );
  }
  const absent = taxa.length > 0 ? joiner.absentTaxa() : [];
  if (absent.length > 0) {
    options.onWarning?.(
      `${absent.length} of the taxa, such as ${quote(absent[0])}, are in no tree, and became isolated samples`,
    );
  }
  joiner.tables.sequenceLength = options.sequenceLength ?? intervals[intervals.length - 1].right;
  return joiner.finish();
}
