import { tooLarge } from "@haplokit/core/internal";
import { rankLabelling } from "../rank/labelling.ts";
import { type Rank, unrank } from "../rank/rank.ts";
import { forkShape, leafShape, type Shape } from "../rank/shape.ts";
import type { SampleSets } from "./sample-sets.ts";

/** A tree with one leaf for each of some sample sets. */
export interface Topology {
  /** Leaf `i` of the ranked tree is the set that has the `i`th least index. */
  readonly rank: Rank;
  /** With the sets' names, as in `(YRI,(CEU,CHB));`. */
  readonly newick: string;
}

/** All the topologies of seven sets fit, and the binary ones of eight. */
const MAX_TOPOLOGIES = 400_000;

/** Gives an id to each topology as it is met, so that joining two is a look-up. Id `i` is the `i`th set alone. */
export class TopologyTable {
  readonly sets: SampleSets;
  /** By id, a bit for each set that it has. */
  readonly masks: number[];
  readonly #children: (readonly number[])[];
  readonly #idsByChildren = new Map<string, number>();
  readonly #joined: Map<number, number>[] = [];
  readonly #extended: Map<number, number>[] = [];
  readonly #shapes: Shape[];
  readonly #newicks: string[];
  readonly #topologies = new Map<number, Topology>();

  constructor(sets: SampleSets) {
    this.sets = sets;
    this.masks = sets.filled.map((_, id) => 1 << id);
    this.#children = sets.filled.map(() => []);
    this.#shapes = sets.filled.map(leafShape);
    // A tree of one leaf is that leaf's name, quoted as Newick needs.
    const single = unrank(1, [0, 0]);
    this.#newicks = sets.filled.map((set) => single.asNewick({ nodeLabels: [sets.names[set]] }).slice(0, -1));
  }

  /** The topology with a new root above the two. */
  join(a: number, b: number): number {
    this.#joined[a] ??= new Map();
    return this.#joined[a].get(b) ?? this.#learn(this.#joined[a], b, [a]);
  }

  /** The topology `a` with `b` as one more child of its root. */
  extend(a: number, b: number): number {
    this.#extended[a] ??= new Map();
    return this.#extended[a].get(b) ?? this.#learn(this.#extended[a], b, this.#children[a]);
  }

  topology(id: number): Topology {
    // Children have lower ids than their parents.
    for (let next = this.#shapes.length; next <= id; next++) {
      const children = this.#children[next].toSorted((a, b) => this.#shapes[a].label - this.#shapes[b].label);
      this.#shapes.push(forkShape(children.map((child) => this.#shapes[child])));
      this.#newicks.push(`(${children.map((child) => this.#newicks[child])})`);
    }
    const root = this.#shapes[id];
    const topology = this.#topologies.get(id) ?? {
      rank: Object.freeze({ shape: root.shape, label: rankLabelling(root) }),
      newick: `${this.#newicks[id]};`,
    };
    this.#topologies.set(id, topology);
    return topology;
  }

  #learn(known: Map<number, number>, added: number, others: readonly number[]): number {
    const children = [...others, added].sort((a, b) => a - b);
    const key = String(children);
    const id = this.#idsByChildren.get(key) ?? this.masks.length;
    if (id === MAX_TOPOLOGIES) {
      const what = `the count of ${this.sets.filled.length} sample sets`;
      throw tooLarge(what, MAX_TOPOLOGIES, "different topologies", { hint: "Use seven sets or fewer." });
    }
    if (id === this.masks.length) {
      this.masks.push(children.reduce((mask, child) => mask | this.masks[child], 0));
      this.#children.push(children);
      this.#idsByChildren.set(key, id);
    }
    known.set(added, id);
    return id;
  }
}

export const byRank = ({ rank: a }: Topology, { rank: b }: Topology): number =>
  Number(a.shape - b.shape || a.label - b.label);
