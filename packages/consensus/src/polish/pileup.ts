import { BASE_CODES, textOf, UNKNOWN } from "../bases.ts";
import type { PlacedRead } from "../reads/placed-read.ts";
import { DEFECTIVE, LONG_INDEL } from "../tuning.ts";

const CLEAN_COLUMNS = ["A", "a", "C", "c", "G", "g", "T", "t", "I", "i", "D", "d"] as const;
/** Capitals are the forward strand, and `X_` is under the fragment's own primers. */
export const COLUMNS = [...CLEAN_COLUMNS, ...CLEAN_COLUMNS.map((column) => `X_${column}` as const)];
export const WIDTH = 24;
export const INSERTION = 8;
export const DELETION = 10;
export const UNDER_PRIMER = 12;

/** Gets each insertion before `position`, and with a negative `size` each deletion from it. */
export type IndelHandler = (read: PlacedRead, position: number, size: number) => void;

/** What the reads have at each position of a consensus, with their primers apart. */
export class AmpliconPileup {
  /** `WIDTH` for each position. */
  counts: Int32Array;
  /** For each position and strand, how many of the clean deletions are long ones. */
  longDeletions: Int32Array;

  constructor(length: number) {
    this.counts = new Int32Array(WIDTH * length);
    this.longDeletions = new Int32Array(2 * length);
  }

  add(read: PlacedRead, onIndel: IndelHandler): void {
    const { left, right } = read;
    const cleanLeft = Math.min(right, Math.max(left, read.cleanLeft));
    const cleanRight = Math.max(cleanLeft, Math.min(right, read.cleanRight));
    const strand = read.reverse ? 1 : 0;
    this.#addStretch(read, left, cleanLeft, UNDER_PRIMER + strand, onIndel);
    this.#addStretch(read, cleanLeft, cleanRight, strand, onIndel);
    this.#addStretch(read, cleanRight, right, UNDER_PRIMER + strand, onIndel);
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

  #addStretch(read: PlacedRead, from: number, to: number, column: number, onIndel: IndelHandler): void {
    const { counts } = this;
    const { offsets, bases } = read;
    const codes = BASE_CODES;
    for (let position = from; position < to; position++) {
      const offset = offsets[position];
      const next = offsets[position + 1];
      if (next === offset) {
        position = this.#addDeletion(read, position, to, column, onIndel) - 1;
        continue;
      }
      const cell = WIDTH * position + column;
      const code = codes[bases[offset]];
      if (code !== UNKNOWN) counts[cell + 2 * code]++;
      if (next > offset + 1) {
        counts[cell + INSERTION]++;
        onIndel(read, position + 1, next - offset - 1);
      }
    }
  }

  /** Counts the part of a deletion from `from` up to `to`, and returns where that ends. */
  #addDeletion(read: PlacedRead, from: number, to: number, column: number, onIndel: IndelHandler): number {
    const { offsets } = read;
    let start = from;
    let end = from + 1;
    while (start > read.left && offsets[start - 1] === offsets[from]) start--;
    while (end < read.right && offsets[end + 1] === offsets[from]) end++;
    if (start === from && start > read.left) onIndel(read, start, start - end);
    const stop = Math.min(end, to);
    // A defective genome says nothing of the bases that whole ones have there.
    if (end - start >= DEFECTIVE.bases) return stop;
    for (let position = from; position < stop; position++) {
      this.counts[WIDTH * position + column + DELETION]++;
      if (end - start >= LONG_INDEL && column < UNDER_PRIMER) this.longDeletions[2 * position + column]++;
    }
    return stop;
  }

  #sum(first: number, count: number): number {
    let sum = 0;
    for (let cell = first; cell < first + count; cell++) sum += this.counts[cell];
    return sum;
  }
}

/** The bases of an insertion that was passed to an {@link IndelHandler}. */
export const insertedBases = ({ bases, offsets }: PlacedRead, position: number, size: number): string =>
  textOf(bases, offsets[position] - size, offsets[position]);
