import type { Tech } from "../options.ts";
import { AmpliconFinder, NO_AMPLICON } from "../schemes/amplicon-finder.ts";
import type { Amplicon } from "../schemes/scheme.ts";
import { SPARE_DEPTH, STRAY_DEPTH, UNMAPPED_BASES } from "../tuning.ts";
import { DepthQuota, MAX_KEY } from "./depth-quota.ts";
import { type Fragment, Layout, layoutOf, rowsByKey } from "./fragment-table.ts";
import { KeptFragments } from "./kept-fragments.ts";

/** Takes fragments one at a time. The caller appends a wanted one's scripts to `kept`, and adds it there. */
export interface FragmentSink {
  readonly kept: KeptFragments;
  /** How much of a clipped end to keep, if not the usual. */
  readonly longestClip?: number;
  wants(fragment: Fragment): boolean;
}

const FIRST_THINNING = 1 << 17;
const LAYOUTS_OF_AMPLICON = 3;

interface SchemeQuotas {
  finder: AmpliconFinder;
  /** By amplicon and layout: the bases wanted, and the key that filled them. */
  bases: Float64Array;
  highestKeys: Int32Array;
  /** For fragments of no single amplicon. */
  loose: DepthQuota;
}

/**
 * Keeps, for each amplicon of each scheme and each strand, the fragments with the lowest keys, up to a depth. That is a
 * random sample which the order of the reads cannot change, taken in one pass before the scheme is known.
 */
export class Reservoir implements FragmentSink {
  kept = new KeptFragments();
  readonly #schemes: SchemeQuotas[];
  readonly #strays: DepthQuota;
  #nextThinning = FIRST_THINNING;
  #isThinned = false;

  /** Each of `schemes` is a list of amplicons, and an empty one stands for reads without primers. */
  constructor(length: number, schemes: readonly (readonly Amplicon[])[], tech: Tech, depth: number) {
    const whole = { left: 0, right: length };
    this.#strays = new DepthQuota(whole, STRAY_DEPTH);
    this.#schemes = schemes.map((amplicons) => {
      const bases = Float64Array.from(
        amplicons.flatMap(({ left, right }) => Array(LAYOUTS_OF_AMPLICON).fill(SPARE_DEPTH * depth * (right - left))),
      );
      return {
        finder: new AmpliconFinder(amplicons, tech),
        bases,
        highestKeys: new Int32Array(bases.length).fill(MAX_KEY),
        loose: new DepthQuota(whole, SPARE_DEPTH * depth),
      };
    });
  }

  wants(fragment: Fragment): boolean {
    if (!this.#isThinned) return true;
    const { left, right, key } = fragment;
    if (layoutOf(key) === Layout.stray) return this.#strays.wants(fragment);
    for (const { finder, highestKeys, loose } of this.#schemes) {
      const amplicon = finder.find(left, right, key);
      const isWanted =
        amplicon === NO_AMPLICON
          ? finder.isLoose(left, right) && loose.wants(fragment)
          : key <= highestKeys[quotaOf(amplicon, key)];
      if (isWanted) return true;
    }
    return false;
  }

  thinIfLarge(): void {
    if (this.kept.count >= this.#nextThinning) this.thin();
  }

  /** A small run is kept whole. A large one is thinned once more, or what it holds would depend on the reads' order. */
  finish(): KeptFragments {
    if (this.#isThinned) this.thin();
    return this.kept;
  }

  /** Drops what no quota needs. Fragments with equal keys stay or go together. */
  thin(): void {
    const all = this.kept;
    const kept = new KeptFragments();
    const takenBases = this.#schemes.map(({ bases }) => new Float64Array(bases.length));
    for (const quota of [this.#strays, ...this.#schemes.map(({ loose }) => loose)]) quota.recount();
    for (const row of rowsByKey(all)) {
      const isWanted =
        layoutOf(all.key[row]) === Layout.stray ? this.#strays.take(all.at(row)) : this.#take(row, takenBases);
      if (isWanted) kept.copy(all, row);
    }
    this.kept = kept;
    this.#isThinned = true;
    this.#nextThinning = Math.max(FIRST_THINNING, 2 * kept.count);
  }

  #take(row: number, takenBases: Float64Array[]): boolean {
    const fragment = this.kept.at(row);
    const { left, right, key } = fragment;
    let isWanted = false;
    for (let scheme = 0; scheme < this.#schemes.length; scheme++) {
      const { finder, bases, highestKeys, loose } = this.#schemes[scheme];
      const amplicon = finder.find(left, right, key);
      if (amplicon === NO_AMPLICON) {
        if (finder.isLoose(left, right) && loose.take(fragment)) isWanted = true;
        continue;
      }
      const quota = quotaOf(amplicon, key);
      if (key > highestKeys[quota]) continue;
      isWanted = true;
      takenBases[scheme][quota] += this.kept.alignedBases(row);
      if (takenBases[scheme][quota] > bases[quota]) highestKeys[quota] = key;
    }
    return isWanted;
  }
}

const quotaOf = (amplicon: number, key: number): number => LAYOUTS_OF_AMPLICON * amplicon + layoutOf(key);

/** Keeps the unmapped fragments with the lowest keys. They may lie within a long insertion or a divergent stretch. */
export class UnmappedReservoir implements FragmentSink {
  kept = new KeptFragments();
  #highestKey = MAX_KEY;

  wants({ key }: Fragment): boolean {
    return key <= this.#highestKey;
  }

  thinIfLarge(): void {
    if (this.kept.scripts.length > 2 * UNMAPPED_BASES) this.finish();
  }

  finish(): KeptFragments {
    const all = this.kept;
    this.kept = new KeptFragments();
    for (const row of rowsByKey(all)) {
      if (all.key[row] > this.#highestKey) break;
      this.kept.copy(all, row);
      if (this.kept.scripts.length > UNMAPPED_BASES) this.#highestKey = all.key[row];
    }
    return this.kept;
  }
}
