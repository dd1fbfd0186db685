import { BASE_INDEX } from "../letters.ts";
import type { Sequence } from "../sequence.ts";
import { MAX_WORD_HITS, SETTLED_SEED } from "../tuning.ts";
import type { AlignmentParameters } from "./parameters.ts";
import type { Block } from "./path.ts";

const NONE = -1;

/** Finds the long matches without gaps between a reference and a genome. */
export class SeedFinder {
  readonly #reference: Sequence;
  readonly #parameters: AlignmentParameters;
  /** A hash table of the reference's words: the last position in each bucket, and for each position the one before. */
  readonly #words: Int32Array;
  readonly #last: Int32Array;
  readonly #previous: Int32Array;
  readonly #shift: number;

  constructor(reference: Sequence, parameters: AlignmentParameters) {
    const { length } = reference.codes;
    this.#reference = reference;
    this.#parameters = parameters;
    this.#shift = Math.clz32(length) - 1;
    this.#last = new Int32Array(2 ** (32 - this.#shift)).fill(NONE);
    this.#words = new Int32Array(length);
    this.#previous = new Int32Array(length);
    for (let position = 0; position < length; position++) {
      const word = this.#wordAt(reference, position);
      if (word === NONE) continue;
      this.#words[position] = word;
      this.#previous[position] = this.#last[this.#bucketOf(word)];
      this.#last[this.#bucketOf(word)] = position;
    }
  }

  /** The seeds, which may overlap or contradict each other. */
  find(query: Sequence): Block[] {
    const { kmerDistance, minMatchLength } = this.#parameters;
    const seeds: Block[] = [];
    const reachOnDiagonal = new Map<number, number>();
    let settled = 0;
    for (let start = 0; start < query.codes.length; start += kmerDistance) {
      if (start + 3 <= settled) continue;
      // One of three neighbouring words leaves out the codons' third bases.
      for (let at = Math.max(start, settled); at < start + 3; at++) {
        for (const hit of this.#hitsOf(this.#wordAt(query, at))) {
          if ((reachOnDiagonal.get(hit - at) ?? 0) > at) continue;
          const before = this.#extend(query, hit - 1, at - 1, -1);
          const length = before + this.#extend(query, hit, at, 1);
          if (length < minMatchLength) continue;
          seeds.push({ reference: hit - before, query: at - before, length });
          reachOnDiagonal.set(hit - at, at - before + length);
          if (length >= SETTLED_SEED) settled = Math.max(settled, at - before + length);
        }
      }
    }
    return seeds;
  }

  /** A word skips every third base, where most changes in a gene are. */
  #wordAt({ codes }: Sequence, position: number): number {
    let word = 0;
    for (let i = 0; i < this.#parameters.kmerLength; i++) {
      const at = position + i + (i >> 1);
      const base = at < codes.length ? BASE_INDEX[codes[at]] : NONE;
      if (base === NONE) return NONE;
      word = (word << 2) | base;
    }
    return word;
  }

  #bucketOf(word: number): number {
    return Math.imul(word, 0x9e3779b1) >>> this.#shift;
  }

  #hitsOf(word: number): number[] {
    const hits: number[] = [];
    for (let hit = word === NONE ? NONE : this.#last[this.#bucketOf(word)]; hit !== NONE; hit = this.#previous[hit]) {
      if (this.#words[hit] === word && hits.push(hit) > MAX_WORD_HITS) return [];
    }
    return hits;
  }

  /** How far a match goes in one direction: to the end of the longest run in the first window with too many mismatches. */
  #extend(query: Sequence, r: number, q: number, step: 1 | -1): number {
    const reference = this.#reference;
    const { windowSize, allowedMismatches } = this.#parameters;
    const room = step > 0 ? Math.min(reference.codes.length - r, query.codes.length - q) : Math.min(r, q) + 1;
    const mismatches: number[] = [];
    for (let at = 0; at < room; at++) {
      // Seeds are found from the left, so nearly all of their length is in this direction.
      if (step > 0) at = query.nextDifference(reference, q + at, q + room, r - q) - q;
      if (at === room || reference.codes[r + step * at] === query.codes[q + step * at]) continue;
      const first = mismatches.push(at) - 1 - allowedMismatches;
      if (first < 0 || at - mismatches[first] >= windowSize) continue;
      let [end, longest, runStart] = [0, -1, Math.max(0, at + 1 - windowSize)];
      for (const mismatch of mismatches.slice(first)) {
        if (mismatch - runStart > longest) [end, longest] = [mismatch, mismatch - runStart];
        runStart = mismatch + 1;
      }
      return end;
    }
    return room;
  }
}
