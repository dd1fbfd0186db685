import { NULL_ID } from "@haplokit/core";
import { tooLarge } from "@haplokit/core/internal";
import { Tree, type TreeSequence } from "@haplokit/trees";
import { BitRows } from "../bit-rows.ts";
import { MAX_CLADE_BITS, MAX_TIPS } from "./limits.ts";
import type { LdJob } from "./statistics.ts";

const FEWER = { hint: "Use fewer positions or samples." };

/** The total length of a tree's branches above each clade. */
type Branches = Map<number, number>;

/** Numbers each distinct subset of the samples that lies below a branch. Nearby trees have most of theirs in common. */
class Clades {
  readonly bits: BitRows;
  readonly #tree: Tree;
  readonly #bitOf: Int32Array;
  readonly #byContent = new Map<string, number>();
  readonly #byChildren = new Map<string, number>();
  readonly #cladeOf: Int32Array;

  constructor(ts: TreeSequence, samples: Int32Array) {
    this.bits = new BitRows(samples.length);
    this.#tree = new Tree(ts);
    this.#bitOf = new Int32Array(ts.numNodes).fill(NULL_ID);
    this.#cladeOf = new Int32Array(ts.numNodes);
    samples.forEach((node, bit) => {
      this.#bitOf[node] = bit;
    });
  }

  branchesAt(position: number): Branches {
    const tree = this.#tree;
    tree.seek(position);
    const branches: Branches = new Map();
    let unseen = tree.numEdges;
    for (const node of tree.nodes({ order: "postorder" })) {
      if (tree.parentArray[node] === NULL_ID) continue;
      const clade = this.#join(
        this.#bitOf[node],
        tree.children(node).map((child) => this.#cladeOf[child]),
      );
      this.#cladeOf[node] = clade;
      unseen--;
      branches.set(clade, (branches.get(clade) ?? 0) + tree.branchLength(node));
    }
    // Branches under no root have no samples. Whatever their length, they add nothing or make a ratio undefined.
    if (unseen > 0) branches.set(this.#join(NULL_ID, []), 1);
    return branches;
  }

  #join(ownBit: number, children: number[]): number {
    const key = `${ownBit}:${children}`;
    let clade = this.#byChildren.get(key);
    if (clade !== undefined) return clade;
    const bits = new Int32Array(this.bits.wordsPerRow);
    if (ownBit !== NULL_ID) bits[ownBit >> 5] = 1 << ownBit;
    for (const child of children) this.bits.addInto(bits, child);
    if (32 * bits.length * this.#byChildren.size > MAX_CLADE_BITS)
      throw tooLarge("branch LD", MAX_CLADE_BITS, "clades times samples", FEWER);
    const content = bits.join();
    clade = this.#byContent.get(content) ?? this.bits.add(bits);
    this.#byContent.set(content, clade);
    this.#byChildren.set(key, clade);
    return clade;
  }
}

/** Keeps the row tree's sum against every clade of the columns, and corrects it for the clades that the next row changes. */
export function branchLd(ts: TreeSequence, { samples, statistic, rows, columns, out, onRow }: LdJob): void {
  if (columns.length * samples.length > MAX_TIPS)
    throw tooLarge("branch LD", MAX_TIPS, "positions times samples", FEWER);
  const clades = new Clades(ts, samples);
  const { bits } = clades;
  const columnTrees = Array.from(columns, (position) => {
    const branches = clades.branchesAt(position);
    return { ids: Int32Array.from(branches.keys()), lengths: Float64Array.from(branches.values()) };
  });
  const keptBranches = ({ ids, lengths }: (typeof columnTrees)[number]): Branches =>
    new Map(Array.from(ids, (id, i) => [id, lengths[i]]));
  const numClades = bits.counts.length;
  const sums = new Float64Array(numClades);
  // A NaN could not be taken out of a sum again, so they are counted apart.
  const numUndefined = new Int32Array(numClades);
  const changeClade = (a: number, before: number, after: number) => {
    const entering = Math.sign(after) - Math.sign(before);
    const overlaps = bits.overlaps(a, 0, numClades);
    for (let b = 0; b < numClades; b++) {
      const value = statistic.of(overlaps[b], bits.counts[a], bits.counts[b], samples.length);
      if (Number.isFinite(value)) sums[b] += (after - before) * value;
      else numUndefined[b] += entering;
    }
  };
  let previous: Branches = new Map();
  rows.forEach((position, row) => {
    onRow(row);
    const branches = rows === columns ? keptBranches(columnTrees[row]) : clades.branchesAt(position);
    for (const [clade, length] of previous) if (!branches.has(clade)) changeClade(clade, length, 0);
    for (const [clade, length] of branches)
      if (length !== previous.get(clade)) changeClade(clade, previous.get(clade) ?? 0, length);
    if (branches.size === 0) sums.fill(0);
    previous = branches;
    columnTrees.forEach(({ ids, lengths }, column) => {
      let sum = 0;
      for (let i = 0; i < ids.length; i++) sum += numUndefined[ids[i]] > 0 ? Number.NaN : lengths[i] * sums[ids[i]];
      out[row * columns.length + column] = sum;
    });
  });
  bits.finish();
}
