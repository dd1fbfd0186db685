import { BASE_CODES, bytesOf, UNKNOWN } from "../bases.ts";
import { Matcher } from "../matcher.ts";
import type { PlacedRead } from "../reads/placed-read.ts";
import { DEFECTIVE, LONG_INDEL } from "../tuning.ts";

const CLEAN_COLUMNS = ["A", "a", "C", "c", "G", "g", "T", "t", "I", "i", "D", "d"] as const;
/** Capitals are the forward strand, and `X_` is under the fragment's own primers. */
export const COLUMNS = [...CLEAN_COLUMNS, ...CLEAN_COLUMNS.map((column) => `X_${column}` as const)];
export const WIDTH = 24;
export const INSERTION = 8;
export const DELETION = 10;
export const UNDER_PRIMER = 12;

/** Gets each insertion before `position`, whose bases start at `offset`, and with a negative `size` each deletion from it. */
export type IndelHandler = (read: PlacedRead, position: number, size: number, offset: number) => void;

/** Clean or under a primer, on each strand. */
const LANES = 4;
const laneOf = (column: number): number => (column < UNDER_PRIMER ? column : column - UNDER_PRIMER + 2);

/** What the reads have at each position of a consensus, with their primers apart. */
export class AmpliconPileup {
  /** `WIDTH` for each position. They are whole after `finish`. */
  counts: Int32Array;
  /** For each position and strand, how many of the clean deletions are long ones. */
  longDeletions: Int32Array;
  readonly #consensus: Uint8Array;
  readonly #matcher: Matcher;
  /** Nearly all bases agree with the consensus, so only where their stretches start and end is counted. */
  readonly #agreeing: Int32Array;

  constructor(consensus: string) {
    this.#consensus = bytesOf(consensus);
    this.#matcher = new Matcher(this.#consensus);
    this.counts = new Int32Array(WIDTH * consensus.length);
    this.longDeletions = new Int32Array(2 * consensus.length);
    this.#agreeing = new Int32Array(LANES * (consensus.length + 1));
  }

  add(read: PlacedRead, onIndel?: IndelHandler): void {
    const { gaps } = read;
    let position = read.left;
    let offset = read.firstAligned;
    for (let i = 0; i < gaps.length; i += 2) {
      const size = gaps[i + 1];
      this.#addBases(read, position, gaps[i], offset);
      offset += gaps[i] - position;
      position = gaps[i];
      if (position > read.left) onIndel?.(read, position, size, offset);
      if (size < 0) this.#addDeletion(read, position, position - size);
      else this.counts[WIDTH * (position - 1) + INSERTION + columnAt(read, position - 1)]++;
      if (size < 0) position -= size;
      else offset += size;
    }
    this.#addBases(read, position, read.right, offset);
  }

  finish(): this {
    const agreeing = this.#agreeing;
    const { counts } = this;
    for (let position = 0, at = 0; position < this.#consensus.length; position++, at += LANES) {
      // Most of the genome has no reads in a later round.
      if ((agreeing[at] | agreeing[at + 1] | agreeing[at + 2] | agreeing[at + 3]) === 0) continue;
      for (let lane = at; lane < at + LANES; lane++) agreeing[lane + LANES] += agreeing[lane];
      const code = BASE_CODES[this.#consensus[position]];
      if (code === UNKNOWN) continue;
      const cell = WIDTH * position + 2 * code;
      counts[cell] += agreeing[at];
      counts[cell + 1] += agreeing[at + 1];
      counts[cell + UNDER_PRIMER] += agreeing[at + 2];
      counts[cell + UNDER_PRIMER + 1] += agreeing[at + 3];
    }
    return this;
  }

  /** Forgets the positions outside a span. */
  crop(start: number, end: number): this {
    this.counts = this.counts.subarray(WIDTH * start, WIDTH * end);
    this.longDeletions = this.longDeletions.subarray(2 * start, 2 * end);
    return this;
  }

  /** Of both strands. */
  clean(position: number, column: number): number {
    return this.counts[WIDTH * position + column] + this.counts[WIDTH * position + column + 1];
  }

  cleanDepth(position: number): number {
    return this.#sum(WIDTH * position, UNDER_PRIMER);
  }

  totalDepth(position: number): number {
    return this.#sum(WIDTH * position, WIDTH);
  }

  /** The clean reads that have `base`. */
  support(position: number, base: string): number {
    const code = BASE_CODES[base.charCodeAt(0)];
    return code === UNKNOWN ? 0 : this.clean(position, 2 * code);
  }

  /** Counts a stretch without gaps, in as many parts as the primers cut it into. */
  #addBases(read: PlacedRead, from: number, to: number, offset: number): void {
    const agreeing = this.#agreeing;
    const { bases, cleanLeft, cleanRight } = read;
    const shift = offset - from;
    for (let position = from; position < to; ) {
      const end = Math.min(to, position < cleanLeft ? cleanLeft : position < cleanRight ? cleanRight : to);
      const column = columnAt(read, position);
      const lane = laneOf(column);
      agreeing[LANES * position + lane]++;
      agreeing[LANES * end + lane]--;
      for (; position < end; position++) {
        position += this.#matcher.matchLength(bases, position + shift, position, end - position);
        if (position === end) break;
        agreeing[LANES * position + lane]--;
        agreeing[LANES * (position + 1) + lane]++;
        const code = BASE_CODES[bases[position + shift]];
        if (code !== UNKNOWN) this.counts[WIDTH * position + column + 2 * code]++;
      }
    }
  }

  #addDeletion(read: PlacedRead, from: number, to: number): void {
    // A defective genome says nothing of the bases that whole ones have there.
    if (to - from >= DEFECTIVE.bases) return;
    for (let position = from; position < to; position++) {
      const column = columnAt(read, position);
      this.counts[WIDTH * position + column + DELETION]++;
      if (to - from >= LONG_INDEL && column < UNDER_PRIMER) this.longDeletions[2 * position + column]++;
    }
  }

  #sum(first: number, count: number): number {
    let sum = 0;
    for (let cell = first; cell < first + count; cell++) sum += this.counts[cell];
    return sum;
  }
}

/** The first of the columns in which a read is counted at a position. */
export const columnAt = ({ cleanLeft, cleanRight, reverse }: PlacedRead, position: number): number =>
  (position >= cleanLeft && position < cleanRight ? 0 : UNDER_PRIMER) + (reverse ? 1 : 0);
