/** How often each of some topologies is embedded below a node. Those of the same sets are together. */
export interface Tally {
  readonly ids: readonly number[];
  readonly counts: readonly number[];
  /** For each entry, the next that has other sets. */
  readonly skips: readonly number[];
}

export const EMPTY_TALLY: Tally = { ids: [], counts: [], skips: [] };

/** Adds up a tally. It only ever adds, so counts beyond 2^53 lose no more than their last digits. */
export class TallySum {
  readonly #masks: readonly number[];
  readonly #byMask = (a: number, b: number) => this.#masks[a] - this.#masks[b];
  /** The first `#size` are in use. These arrays are kept, so that a node costs no garbage. */
  readonly #ids: number[] = [];
  readonly #weights: number[] = [];
  #size = 0;
  #totals = new Float64Array(64);

  /** `masks` is a `TopologyTable`'s. */
  constructor(masks: readonly number[]) {
    this.#masks = masks;
  }

  add({ ids, counts }: Tally): void {
    for (let i = 0; i < ids.length; i++) this.#addOne(ids[i], counts[i]);
  }

  /** Adds what `combine` makes of each topology so far in `sum` and each in `tally` that has none of its sets. */
  addPairs(sum: TallySum, { ids, counts, skips }: Tally, combine: (a: number, b: number) => number): void {
    const masks = this.#masks;
    const firsts = sum.#ids;
    const numFirsts = sum.#size;
    // `sum` may be this one, and what is added now must not be paired again.
    const weights = sum.#snapshot();
    for (let i = 0; i < numFirsts; i++) {
      for (let j = 0; j < ids.length; ) {
        if (masks[firsts[i]] & masks[ids[j]]) j = skips[j];
        else this.#addOne(combine(firsts[i], ids[j]), weights[i] * counts[j++]);
      }
    }
  }

  /** Empties it into `other`. */
  pourInto(other: TallySum): void {
    while (this.#size > 0) {
      const id = this.#ids[--this.#size];
      other.#addOne(id, this.#totals[id]);
      this.#totals[id] = 0;
    }
  }

  /** Empties it. */
  take(): Tally {
    const size = this.#size;
    const ids = this.#ids.slice(0, size);
    // Near the leaves most have one entry, and calling `sort` would be most of their cost.
    if (size > 1) ids.sort(this.#byMask);
    const counts = new Array<number>(size);
    const skips = new Array<number>(size);
    for (let i = size - 1; i >= 0; i--) {
      counts[i] = this.#totals[ids[i]];
      skips[i] = i + 1 < size && this.#byMask(ids[i], ids[i + 1]) === 0 ? skips[i + 1] : i + 1;
      this.#totals[ids[i]] = 0;
    }
    this.#size = 0;
    return { ids, counts, skips };
  }

  #snapshot(): readonly number[] {
    for (let i = 0; i < this.#size; i++) this.#weights[i] = this.#totals[this.#ids[i]];
    return this.#weights;
  }

  #addOne(id: number, count: number): void {
    if (id >= this.#totals.length) {
      const totals = new Float64Array(2 * id);
      totals.set(this.#totals);
      this.#totals = totals;
    }
    if (this.#totals[id] === 0) this.#ids[this.#size++] = id;
    this.#totals[id] += count;
  }
}
