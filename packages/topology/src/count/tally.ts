/** How often each of some topologies is embedded below a node. Those of the same sets are together. */
export interface Tally {
  readonly ids: readonly number[];
  readonly counts: readonly number[];
  /** For each entry, the next that has other sets. */
  readonly skips: readonly number[];
}

export const NOTHING: Tally = { ids: [], counts: [], skips: [] };

/** Adds up a tally. It only ever adds, so counts beyond 2^53 lose no more than their last digits. */
export class TallySum {
  readonly #masks: readonly number[];
  readonly #ids: number[] = [];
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
    // `sum` may be this one. What is added has more sets than what it came from, and must not be paired again.
    const firsts = sum.#ids.slice();
    const weights = firsts.map((id) => sum.#totals[id]);
    for (let i = 0; i < firsts.length; i++) {
      for (let j = 0; j < ids.length; ) {
        if (masks[firsts[i]] & masks[ids[j]]) j = skips[j];
        else this.#addOne(combine(firsts[i], ids[j]), weights[i] * counts[j++]);
      }
    }
  }

  /** Empties it. */
  take(): Tally {
    const masks = this.#masks;
    const ids = this.#ids.splice(0).sort((a, b) => masks[a] - masks[b]);
    const counts = ids.map((id) => this.#totals[id]);
    const skips = ids.map((_, i) => i + 1);
    for (let i = ids.length - 2; i >= 0; i--) if (masks[ids[i]] === masks[ids[i + 1]]) skips[i] = skips[i + 1];
    for (const id of ids) this.#totals[id] = 0;
    return { ids, counts, skips };
  }

  #addOne(id: number, count: number): void {
    if (id >= this.#totals.length) {
      const totals = new Float64Array(2 * id);
      totals.set(this.#totals);
      this.#totals = totals;
    }
    if (this.#totals[id] === 0) this.#ids.push(id);
    this.#totals[id] += count;
  }
}
