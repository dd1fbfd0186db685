import { BASE_CODES, textOf, UNKNOWN } from "../bases.ts";
import type { PlacedRead } from "../reads/placed-read.ts";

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

  constructor(length: number) {
    this.counts = new Int32Array(WIDTH * length);
  }

  add(read: PlacedRead, onIndel: IndelHandler): void {
    const { left, right } = read;
    const cleanLeft = Math.min(right, Math.max(left, read.cleanLeft));
    const cleanRight = Math.max(cleanLeft, Math.min(right, read.cleanRight));
    const strand = read.reverse ? 1 : 0;
    addStretch(this.counts, read, left, cleanLeft, UNDER_PRIMER + strand, onIndel);
    addStretch(this.counts, read, cleanLeft, cleanRight, strand, onIndel);
    addStretch(this.counts, read, cleanRight, right, UNDER_PRIMER + strand, onIndel);
  }

  /** Forgets the positions outside a span. */
  crop(start: number, end: number): this {
    this.counts = this.counts.subarray(WIDTH * start, WIDTH * end);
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

  #sum(first: number, count: number): number {
    let sum = 0;
    for (let cell = first; cell < first + count; cell++) sum += this.counts[cell];
    return sum;
  }
}

function addStretch(
  counts: Int32Array,
  read: PlacedRead,
  from: number,
  to: number,
  column: number,
  onIndel: IndelHandler,
): void {
  const { offsets, bases } = read;
  const codes = BASE_CODES;
  let offset = offsets[from];
  for (let position = from, cell = WIDTH * from + column; position < to; position++, cell += WIDTH) {
    const next = offsets[position + 1];
    if (next > offset) {
      const code = codes[bases[offset]];
      if (code !== UNKNOWN) counts[cell + 2 * code]++;
      if (next > offset + 1) {
        counts[cell + INSERTION]++;
        onIndel(read, position + 1, next - offset - 1);
      }
    } else {
      counts[cell + DELETION]++;
      if (position > read.left && offsets[position - 1] < offset) {
        let end = position + 1;
        while (end < read.right && offsets[end + 1] === offset) end++;
        onIndel(read, position, position - end);
      }
    }
    offset = next;
  }
}

/** The bases of an insertion that was passed to an {@link IndelHandler}. */
export const insertedBases = ({ bases, offsets }: PlacedRead, position: number, size: number): string =>
  textOf(bases, offsets[position] - size, offsets[position]);
