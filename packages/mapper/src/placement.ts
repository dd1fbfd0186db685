// Chooses among a read's hits, or a pair's, and says how sure the choice is. A hit is an index into the heap's integers.
import {
  HIT_CONTIG,
  HIT_END,
  HIT_FIELDS,
  HIT_QUERY_END,
  HIT_QUERY_START,
  HIT_RANK,
  HIT_REVERSE,
  HIT_SCORE,
  HIT_START,
} from "./layout.ts";
import type { Settings } from "./settings.ts";

export const UNMAPPED = -1;

const MAX_MAPQ = 60;
const MAPQ_PER_MISMATCH = 15;
/** What any lead of a base or more is worth, even at a clipped end where it is only one match. */
const MIN_LEADING_MAPQ = 10;

/** One read's hits, and the choice among them. */
export class Candidates {
  /** Where its letters are. */
  letters = 0;
  length = 0;
  first = 0;
  end = 0;
  chosen = UNMAPPED;
  mapq = 0;
}

export class Placer {
  readonly #settings: Settings;
  readonly #cells: Int32Array;
  readonly #bytes: Uint8Array;

  constructor(settings: Settings, heap: { i32: Int32Array; u8: Uint8Array }) {
    this.#settings = settings;
    this.#cells = heap.i32;
    this.#bytes = heap.u8;
  }

  placeSingle(read: Candidates): void {
    const cells = this.#cells;
    read.chosen = UNMAPPED;
    for (let hit = read.first; hit < read.end; hit += HIT_FIELDS) {
      const lead = read.chosen === UNMAPPED ? 1 : cells[hit + HIT_RANK] - cells[read.chosen + HIT_RANK];
      if (lead > 0 || (lead === 0 && this.#tieBreaker(read, hit) > this.#tieBreaker(read, read.chosen)))
        read.chosen = hit;
    }
    read.mapq = read.chosen === UNMAPPED ? 0 : this.#mapq(this.#ownLead(read));
  }

  placePair(one: Candidates, two: Candidates): void {
    if (one.first === one.end || two.first === two.end) {
      this.placeSingle(one);
      this.placeSingle(two);
      return;
    }
    let best = Number.NEGATIVE_INFINITY;
    for (let a = one.first; a < one.end; a += HIT_FIELDS) {
      for (let b = two.first; b < two.end; b += HIT_FIELDS) {
        const rank = this.#pairRank(a, b);
        if (rank < best || (rank === best && this.#tieBreaker(one, a) <= this.#tieBreaker(one, one.chosen))) continue;
        best = rank;
        one.chosen = a;
        two.chosen = b;
      }
    }
    one.mapq = this.#mapq(Math.max(this.#ownLead(one), this.#pairLead(one, two, best)));
    two.mapq = this.#mapq(Math.max(this.#ownLead(two), this.#pairLead(two, one, best)));
  }

  /** Whether the mates face each other, within the longest fragment. Either may run past the other's start. */
  isProper(a: number, b: number): boolean {
    const cells = this.#cells;
    if (cells[a + HIT_CONTIG] !== cells[b + HIT_CONTIG] || cells[a + HIT_REVERSE] === cells[b + HIT_REVERSE])
      return false;
    const fragment = cells[a + HIT_REVERSE]
      ? cells[a + HIT_END] - cells[b + HIT_START]
      : cells[b + HIT_END] - cells[a + HIT_START];
    return fragment > 0 && fragment <= this.#settings.maxFragment;
  }

  #pairRank(a: number, b: number): number {
    const cells = this.#cells;
    const rank = cells[a + HIT_RANK] + cells[b + HIT_RANK];
    if (this.isProper(a, b)) return rank;
    const { unpairedPenalty } = this.#settings;
    return rank - 1 - (cells[a + HIT_CONTIG] === cells[b + HIT_CONTIG] ? unpairedPenalty >> 1 : unpairedPenalty);
  }

  /** By how much the chosen hit beats the read's others, and one that just missed the least score. */
  #ownLead(read: Candidates): number {
    const cells = this.#cells;
    let lead = cells[read.chosen + HIT_SCORE] - this.#settings.minScore + 1;
    for (let hit = read.first; hit < read.end; hit += HIT_FIELDS) {
      if (this.#isAlternative(read, hit)) lead = Math.min(lead, cells[read.chosen + HIT_RANK] - cells[hit + HIT_RANK]);
    }
    return lead;
  }

  /** By how much the chosen pair, of rank `best`, beats those that put `read` elsewhere. */
  #pairLead(read: Candidates, mate: Candidates, best: number): number {
    const { minScore, unpairedPenalty } = this.#settings;
    const support = this.isProper(read.chosen, mate.chosen) ? unpairedPenalty : 0;
    let lead = this.#cells[read.chosen + HIT_SCORE] - minScore + 1 + support;
    for (let hit = read.first; hit < read.end; hit += HIT_FIELDS) {
      if (!this.#isAlternative(read, hit)) continue;
      for (let other = mate.first; other < mate.end; other += HIT_FIELDS)
        lead = Math.min(lead, best - this.#pairRank(hit, other));
    }
    return lead;
  }

  /** Whether a hit places the same bases as the chosen one, which the other half of a chimera does not. */
  #isAlternative({ chosen, length }: Candidates, hit: number): boolean {
    if (hit === chosen) return false;
    const cells = this.#cells;
    const isOpposite = cells[hit + HIT_REVERSE] !== cells[chosen + HIT_REVERSE];
    const start = isOpposite ? length - cells[hit + HIT_QUERY_END] : cells[hit + HIT_QUERY_START];
    const end = isOpposite ? length - cells[hit + HIT_QUERY_START] : cells[hit + HIT_QUERY_END];
    const shared = Math.min(end, cells[chosen + HIT_QUERY_END]) - Math.max(start, cells[chosen + HIT_QUERY_START]);
    return 2 * shared >= end - start;
  }

  #mapq(lead: number): number {
    const { match, mismatch } = this.#settings.scoring;
    if (lead < match) return lead > 0 ? 1 : 0;
    return Math.min(MAX_MAPQ, Math.max(MIN_LEADING_MAPQ, Math.floor((MAPQ_PER_MISMATCH * lead) / (match + mismatch))));
  }

  /** Breaks ties by a hash of the read and the place, so that repeats share their reads whatever the input's order. */
  #tieBreaker({ letters, length }: Candidates, hit: number): number {
    let hash = Math.imul(this.#cells[hit + HIT_CONTIG] + 1, 0x9e3779b1) ^ this.#cells[hit + HIT_START];
    for (let at = letters; at < letters + length; at++) {
      hash = Math.imul(hash ^ (this.#bytes[at] & 31), 0x85ebca6b);
      hash ^= hash >>> 15;
    }
    return hash;
  }
}
