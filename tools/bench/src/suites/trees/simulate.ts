// A tree sequence of the coalescent's size and shape, by a rough sequentially Markov coalescent: it takes the count of
// lineages at each time to be the expected one. It is only for timing.
import { NULL_ID, Random } from "@haplokit/core";
import { NODE_IS_SAMPLE, TableCollection } from "@haplokit/tables";

export interface Shape {
  numSamples: number;
  numTrees: number;
  numSites: number;
}

const BASES_PER_TREE = 258;
const GENERATIONS_PER_UNIT = 20_000;

/** A binary tree whose inner slots are reused, and which writes an edge whenever a branch ends. */
class MovingTree {
  position = 0;
  readonly #tables: TableCollection;
  readonly #random: Random;
  readonly #numSamples: number;
  readonly #parent: number[] = [];
  readonly #children: number[][] = [];
  readonly #time: number[] = [];
  readonly #node: number[] = [];
  readonly #since: number[] = [];
  #root = NULL_ID;

  constructor(tables: TableCollection, numSamples: number, random: Random) {
    this.#tables = tables;
    this.#random = random;
    this.#numSamples = numSamples;
    const lineages = Array.from({ length: numSamples }, (_, slot) => this.#fill(slot, 0, []));
    const draw = () => {
      const at = random.below(lineages.length);
      const slot = lineages[at];
      lineages[at] = lineages[lineages.length - 1];
      lineages.pop();
      return slot;
    };
    for (let count = numSamples, time = 0; count > 1; count--) {
      time += random.exponential(2 / (count * (count - 1)));
      lineages.push(this.#fill(this.#time.length, time, [draw(), draw()]));
    }
    this.#root = lineages[0];
  }

  /** The node below a point that is uniform on the branches. */
  randomNode(): number {
    return this.#node[this.#lineageAt(this.#randomTime())];
  }

  /** Cuts a branch and joins it on again further back. Returns false if it met itself, which changes nothing. */
  recombine(): boolean {
    const cutTime = this.#randomTime();
    const cut = this.#lineageAt(cutTime);
    const offset = 2 / this.#numSamples;
    const wait = this.#random.exponential();
    const time = Math.min((cutTime + offset) * Math.exp(wait / 2) - offset, cutTime + wait);
    const old = this.#parent[cut];
    const sibling = this.#children[old][0] + this.#children[old][1] - cut;
    const met = this.#lineageAt(time);
    if (met === cut) return false;
    const target = met === old ? sibling : met;
    for (const slot of [cut, sibling, old, target]) this.#endBranch(slot);
    this.#replace(old, sibling);
    this.#replace(target, old);
    this.#fill(old, time, [cut, target]);
    return true;
  }

  finish(): void {
    for (const slot of this.#time.keys()) this.#endBranch(slot);
  }

  #fill(slot: number, time: number, children: number[]): number {
    const sample = time === 0 && { flags: NODE_IS_SAMPLE, individual: slot >> 1 };
    this.#node[slot] = this.#tables.nodes.addRow({ time: time * GENERATIONS_PER_UNIT, population: 0, ...sample });
    this.#time[slot] = time;
    this.#children[slot] = children;
    this.#parent[slot] ??= NULL_ID;
    this.#since[slot] = this.position;
    for (const child of children) this.#parent[child] = slot;
    return slot;
  }

  #replace(old: number, slot: number): void {
    const above = this.#parent[old];
    this.#parent[slot] = above;
    if (above === NULL_ID) this.#root = slot;
    else this.#children[above][this.#children[above].indexOf(old)] = slot;
  }

  #endBranch(slot: number): void {
    const [left, right, above] = [this.#since[slot], this.position, this.#parent[slot]];
    if (above !== NULL_ID && left < right) {
      this.#tables.edges.addRow({ left, right, parent: this.#node[above], child: this.#node[slot] });
    }
    this.#since[slot] = right;
  }

  #randomTime(): number {
    const offset = 2 / this.#numSamples;
    return offset * (1 + this.#time[this.#root] / offset) ** this.#random.float() - offset;
  }

  /** Where lineages are many, guessing finds one soon; where they are few, they can all be listed. */
  #lineageAt(time: number): number {
    const times = this.#time;
    if (time < Math.min(this.#numSamples ** -0.5, times[this.#root])) {
      for (;;) {
        const slot = this.#random.below(times.length);
        if (times[slot] <= time && time < times[this.#parent[slot]]) return slot;
      }
    }
    const slots = [this.#root];
    for (const slot of slots) if (times[slot] > time) slots.push(...this.#children[slot]);
    const crossing = slots.filter((slot) => times[slot] <= time);
    return crossing[this.#random.below(crossing.length)];
  }
}

export function simulate({ numSamples, numTrees, numSites }: Shape, seed = 1): TableCollection {
  const random = new Random(seed);
  const tables = new TableCollection(Math.round(numTrees * BASES_PER_TREE));
  tables.populations.addRow({});
  for (let i = 0; i < numSamples / 2; i++) tables.individuals.addRow({});
  const tree = new MovingTree(tables, numSamples, random);
  const meanGap = tables.sequenceLength / (numTrees + numSites);
  for (;;) {
    tree.position = Math.min(tables.sequenceLength, tree.position + 1 + Math.floor(random.exponential(meanGap)));
    if (tree.position === tables.sequenceLength) break;
    if (random.float() * (numTrees + numSites) < numTrees) {
      while (!tree.recombine());
    } else {
      const base = random.below(4);
      const site = tables.sites.addRow({ position: tree.position, ancestralState: "ACGT"[base] });
      tables.mutations.addRow({
        site,
        node: tree.randomNode(),
        derivedState: "ACGT"[(base + 1 + random.below(3)) % 4],
      });
    }
  }
  tree.finish();
  tables.sort();
  // This numbers the nodes by time, as a simulator would.
  tables.simplify();
  tables.buildIndex();
  return tables;
}
