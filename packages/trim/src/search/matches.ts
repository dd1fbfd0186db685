import * as layout from "./layout.ts";
import type { Windows } from "./windows.ts";

export const NO_MATCH = -1;

/** Which side of the read a match removes, and whether it completes a linked adapter's 5' match. */
export const FRONT = 0;
export const BACK = 1;
export const BACK_AFTER_FRONT = 2;

// A row starts with a hit's fields, and these follow.
const ADAPTER = layout.HIT_FIELDS;
const SIDE = ADAPTER + 1;
const WINDOW_START = ADAPTER + 2;
const WINDOW_LENGTH = ADAPTER + 3;
const PREVIOUS = ADAPTER + 4;
const FIELDS = ADAPTER + 5;

/**
 * The matches of a batch. A read's matches form a chain, from its last back to its first, so that choosing between
 * two ways to trim a read is choosing between two numbers.
 */
export class Matches {
  #cells = new Int32Array(FIELDS * 1024);
  #end = 0;

  clear(): void {
    this.#end = 0;
  }

  /** Keeps the hit at `hits[at]`, and returns the new match. */
  add(adapter: number, side: number, windows: Windows, hits: Int32Array, at: number, previous: number): number {
    if (this.#end === this.#cells.length) {
      const larger = new Int32Array(2 * this.#end);
      larger.set(this.#cells);
      this.#cells = larger;
    }
    const cells = this.#cells;
    const match = this.#end;
    for (let field = 0; field < layout.HIT_FIELDS; field++) cells[match + field] = hits[at + field];
    cells[match + ADAPTER] = adapter;
    cells[match + SIDE] = side;
    cells[match + WINDOW_START] = windows.start[hits[at + layout.HIT_WINDOW]];
    cells[match + WINDOW_LENGTH] = windows.length[hits[at + layout.HIT_WINDOW]];
    cells[match + PREVIOUS] = previous;
    this.#end += FIELDS;
    return match;
  }

  /** Its place among the mate's adapters. */
  adapter(match: number): number {
    return this.#cells[match + ADAPTER];
  }

  side(match: number): number {
    return this.#cells[match + SIDE];
  }

  previous(match: number): number {
    return this.#cells[match + PREVIOUS];
  }

  errors(match: number): number {
    return this.#cells[match + layout.HIT_ERRORS];
  }

  /** The address and length of what the search saw of the read. */
  windowStart(match: number): number {
    return this.#cells[match + WINDOW_START];
  }

  windowLength(match: number): number {
    return this.#cells[match + WINDOW_LENGTH];
  }

  /** Counted from the window's start. */
  start(match: number): number {
    return this.#cells[match + layout.HIT_READ_START];
  }

  end(match: number): number {
    return this.#cells[match + layout.HIT_READ_END];
  }

  adapterStart(match: number): number {
    return this.#cells[match + layout.HIT_ADAPTER_START];
  }

  adapterEnd(match: number): number {
    return this.#cells[match + layout.HIT_ADAPTER_END];
  }

  /** The address and length of what trimming leaves of the window. */
  keptStart(match: number): number {
    return this.windowStart(match) + (this.side(match) === FRONT ? this.end(match) : 0);
  }

  keptLength(match: number): number {
    return this.side(match) === FRONT ? this.windowLength(match) - this.end(match) : this.start(match);
  }

  /** The sum of the scores along the chain that ends in `last`. */
  totalScore(last: number): number {
    let total = 0;
    for (let match = last; match !== NO_MATCH; match = this.previous(match))
      total += this.#cells[match + layout.HIT_SCORE];
    return total;
  }
}

/** The best match of each read in one round of searching. */
export class BestMatch {
  readonly match: Int32Array;
  readonly score: Int32Array;
  readonly errors: Int32Array;

  /** `earlier` is each read's last match of the rounds before. */
  constructor(
    readonly matches: Matches,
    readonly earlier: Int32Array,
  ) {
    this.match = noMatches(earlier.length);
    this.score = new Int32Array(earlier.length);
    this.errors = new Int32Array(earlier.length);
  }

  /** Whether this beats the read's best so far: by score, then by errors. If so, the caller sets `match`. */
  offer(read: number, score: number, errors: number): boolean {
    const margin = score - this.score[read] || this.errors[read] - errors;
    if (this.match[read] !== NO_MATCH && margin <= 0) return false;
    this.score[read] = score;
    this.errors[read] = errors;
    return true;
  }

  offerHit(adapter: number, side: number, windows: Windows, hits: Int32Array, at: number): void {
    const read = windows.read[hits[at + layout.HIT_WINDOW]];
    if (!this.offer(read, hits[at + layout.HIT_SCORE], hits[at + layout.HIT_ERRORS])) return;
    this.match[read] = this.matches.add(adapter, side, windows, hits, at, this.earlier[read]);
  }
}

export function noMatches(count: number): Int32Array {
  return new Int32Array(count).fill(NO_MATCH);
}
