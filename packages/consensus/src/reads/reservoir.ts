import { ByteBuilder } from "@haplokit/io/internal";
import type { Tech } from "../options.ts";
import { AmpliconFinder, NO_AMPLICON } from "../schemes/amplicon-finder.ts";
import type { Scheme } from "../schemes/scheme.ts";
import { doubled, FragmentTable, LAYOUT_COUNT, layoutOf, rowsByKey } from "./fragment-table.ts";

/** Fragments with their reads. */
export class KeptFragments extends FragmentTable {
  readonly scripts = new ByteBuilder(1 << 16);
  /** Where each fragment's edit scripts start, and after the last where they end. */
  scriptOffsets: Int32Array = new Int32Array(1024);
  alignedBases: Int32Array = new Int32Array(1024);

  /** Adds a fragment whose scripts have just been appended. */
  finish(left: number, right: number, key: number, alignedBases: number): void {
    if (this.count + 1 === this.scriptOffsets.length) {
      this.scriptOffsets = doubled(this.scriptOffsets);
      this.alignedBases = doubled(this.alignedBases);
    }
    this.alignedBases[this.count] = alignedBases;
    this.add(left, right, key);
    this.scriptOffsets[this.count] = this.scripts.length;
  }
}

/** Room for the fragments that excluding primers will give to another amplicon, or to none. */
const SPARE = 1.5;
const FIRST_THINNING = 1 << 17;
const HIGHEST_KEY = 2 ** 31 - 1;

/**
 * Keeps, for each amplicon of each scheme and each strand, the fragments with the lowest keys, up to a depth. That is a
 * random sample which the order of the reads cannot change, taken in one pass before the scheme is known.
 */
export class Reservoir {
  kept = new KeptFragments();
  readonly #finders: AmpliconFinder[];
  /** Quotas are in one list, by scheme, amplicon and layout. */
  readonly #firstQuota: number[] = [];
  readonly #quotaBases: Float64Array;
  /** The key that filled each quota. */
  readonly #highestKeys: Int32Array;
  #nextThinning = FIRST_THINNING;
  #isThinned = false;

  constructor(schemes: readonly Scheme[], tech: Tech, depth: number) {
    this.#finders = schemes.map(({ amplicons }) => new AmpliconFinder(amplicons, tech));
    const bases: number[] = [];
    for (const { amplicons } of schemes) {
      this.#firstQuota.push(bases.length);
      for (const { left, right } of amplicons) bases.push(...Array(LAYOUT_COUNT).fill(SPARE * depth * (right - left)));
    }
    this.#quotaBases = Float64Array.from(bases);
    this.#highestKeys = new Int32Array(bases.length).fill(HIGHEST_KEY);
  }

  wants(left: number, right: number, key: number): boolean {
    if (!this.#isThinned) return true;
    for (let scheme = 0; scheme < this.#finders.length; scheme++) {
      const quota = this.#quotaOf(scheme, left, right, key);
      if (quota >= 0 && key <= this.#highestKeys[quota]) return true;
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
    const taken = new Float64Array(this.#quotaBases.length);
    for (const row of rowsByKey(all)) {
      const left = all.left[row];
      const right = all.right[row];
      const key = all.key[row];
      let isWanted = false;
      for (let scheme = 0; scheme < this.#finders.length; scheme++) {
        const quota = this.#quotaOf(scheme, left, right, key);
        if (quota < 0 || key > this.#highestKeys[quota]) continue;
        isWanted = true;
        taken[quota] += all.alignedBases[row];
        if (taken[quota] > this.#quotaBases[quota]) this.#highestKeys[quota] = key;
      }
      if (!isWanted) continue;
      kept.scripts.bytes(all.scripts.buffer, all.scriptOffsets[row], all.scriptOffsets[row + 1]);
      kept.finish(left, right, key, all.alignedBases[row]);
    }
    this.kept = kept;
    this.#isThinned = true;
    this.#nextThinning = Math.max(FIRST_THINNING, 2 * kept.count);
  }

  #quotaOf(scheme: number, left: number, right: number, key: number): number {
    const amplicon = this.#finders[scheme].find(left, right, key);
    return amplicon === NO_AMPLICON ? -1 : this.#firstQuota[scheme] + LAYOUT_COUNT * amplicon + layoutOf(key);
  }
}
