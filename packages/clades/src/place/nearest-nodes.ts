// A node's distance is its parent's, and one more or less for each mutation that leaves or reaches the genome's base. Those
// steps are summed once for the reference itself, and a genome corrects them only where it differs.
import type { Interval } from "@haplokit/core";
import type { CladeDataset } from "../dataset/dataset.ts";
import type { ReferenceTree } from "../dataset/tree.ts";
import { GAP } from "../letters.ts";
import { memoize } from "../memoize.ts";
import type { GenomeAlignment } from "../results.ts";
import { codesOf } from "../sequence.ts";

/** Stands for a base that is not compared. */
const SKIPPED = 0;

class Distances {
  readonly #bases: Uint8Array;
  /** The mutations that can change a distance, by position: node, old base and new base. */
  readonly #starts: Int32Array;
  readonly #mutations: Int32Array;
  readonly #stepsOfReference: Int32Array;
  readonly #parents: Int32Array;
  readonly #steps: Int32Array;

  constructor({ mutations: { starts, sites, from, to }, masked, parents }: ReferenceTree, reference: string) {
    const bases = codesOf(reference);
    for (const { left, right } of masked) bases.fill(SKIPPED, left, right);
    // A node's deletion counts as the reference's base.
    const baseOf = (letters: Uint8Array, i: number) => (letters[i] === GAP ? bases[sites[i]] : letters[i]);
    const counts = (i: number) =>
      sites[i] < bases.length && bases[sites[i]] !== SKIPPED && baseOf(from, i) !== baseOf(to, i);
    this.#starts = new Int32Array(bases.length + 1);
    for (let i = 0; i < sites.length; i++) if (counts(i)) this.#starts[sites[i]]++;
    for (let position = 0; position < bases.length; position++) this.#starts[position + 1] += this.#starts[position];
    this.#mutations = new Int32Array(3 * this.#starts[bases.length]);
    for (let node = 0; node < parents.length; node++) {
      for (let i = starts[node]; i < starts[node + 1]; i++) {
        if (counts(i)) this.#mutations.set([node, baseOf(from, i), baseOf(to, i)], 3 * --this.#starts[sites[i]]);
      }
    }
    this.#bases = bases;
    this.#parents = parents;
    this.#steps = new Int32Array(parents.length);
    for (let position = 0; position < bases.length; position++) this.#count(position, bases[position], 1);
    this.#stepsOfReference = this.#steps.slice();
  }

  /** Each node's, until the next call. An ambiguous base counts as the reference's. */
  from({ range, substitutions, missing, deletions }: GenomeAlignment): Int32Array {
    const [bases, steps] = [this.#bases, this.#steps];
    steps.set(this.#stepsOfReference);
    const ends: Interval[] = [
      { left: 0, right: range.left },
      { left: range.right, right: bases.length },
    ];
    for (const { left, right } of [...ends, ...missing, ...deletions]) {
      for (let position = left; position < right; position++) this.#count(position, bases[position], -1);
    }
    for (const { position, to } of substitutions) {
      if (bases[position] === SKIPPED) continue;
      this.#count(position, bases[position], -1);
      this.#count(position, to.charCodeAt(0), 1);
      steps[0]++;
    }
    const parents = this.#parents;
    for (let node = 1; node < steps.length; node++) steps[node] += steps[parents[node]];
    return steps;
  }

  #count(position: number, base: number, sign: number): void {
    const mutations = this.#mutations;
    for (let i = 3 * this.#starts[position]; i < 3 * this.#starts[position + 1]; i += 3) {
      if (mutations[i + 1] === base) this.#steps[mutations[i]] += sign;
      else if (mutations[i + 2] === base) this.#steps[mutations[i]] -= sign;
    }
  }
}

const distancesOf = /* @__PURE__ */ memoize(
  ({ tree, reference }: CladeDataset) => new Distances(tree as ReferenceTree, reference.sequence),
);

/** The nodes of the dataset's tree that differ least from a genome, in preorder. */
export function nearestNodes(dataset: CladeDataset, alignment: GenomeAlignment): { nodes: number[]; distance: number } {
  const distances = distancesOf(dataset).from(alignment);
  let [nodes, distance] = [[0], distances[0]];
  for (let node = 1; node < distances.length; node++) {
    if (distances[node] < distance) [nodes, distance] = [[node], distances[node]];
    else if (distances[node] === distance) nodes.push(node);
  }
  return { nodes, distance };
}
