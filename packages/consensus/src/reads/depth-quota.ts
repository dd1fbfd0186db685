import type { Interval } from "@haplokit/core";
import { PROBE_SPACING } from "../tuning.ts";
import type { Fragment } from "./fragment-table.ts";

export const MAX_KEY = 2 ** 31 - 1;

/**
 * Chooses the fragments with the lowest keys until every place has a depth, so that a thin stretch keeps all of its
 * reads however deep its neighbours are. The depth is measured at evenly spaced probes.
 */
export class DepthQuota {
  readonly #left: number;
  readonly #depth: number;
  /** The key that filled each probe. */
  readonly #highestKeys: Int32Array;
  readonly #taken: Int32Array;

  constructor({ left, right }: Interval, depth: number) {
    this.#left = left;
    this.#depth = depth;
    this.#taken = new Int32Array(Math.ceil((right - left) / PROBE_SPACING));
    this.#highestKeys = new Int32Array(this.#taken.length).fill(MAX_KEY);
  }

  wants({ left, firstEnd, secondStart, right, key }: Fragment): boolean {
    return this.#isShort(left, firstEnd, key) || this.#isShort(secondStart, right, key);
  }

  /** Counts a fragment if it is wanted. Fragments come in the order of their keys, and equal keys go together. */
  take(fragment: Fragment): boolean {
    if (!this.wants(fragment)) return false;
    const { left, firstEnd, secondStart, right, key } = fragment;
    this.#count(left, firstEnd, key);
    this.#count(secondStart, right, key);
    return true;
  }

  /** Prepares for the taken fragments to come again, among new ones. */
  recount(): void {
    this.#taken.fill(0);
  }

  #probe(position: number): number {
    const probe = ((position - this.#left + PROBE_SPACING - 1) / PROBE_SPACING) | 0;
    return probe < 0 ? 0 : Math.min(probe, this.#taken.length);
  }

  #isShort(left: number, right: number, key: number): boolean {
    for (let probe = this.#probe(left), end = this.#probe(right); probe < end; probe++) {
      if (key <= this.#highestKeys[probe]) return true;
    }
    return false;
  }

  #count(left: number, right: number, key: number): void {
    for (let probe = this.#probe(left), end = this.#probe(right); probe < end; probe++) {
      if (++this.#taken[probe] >= this.#depth && key < this.#highestKeys[probe]) this.#highestKeys[probe] = key;
    }
  }
}
