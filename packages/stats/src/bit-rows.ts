import { leaveHeap, takeHeap } from "./engine/spare-heap.ts";
import { instantiate } from "./generated/bits.ts";

/** Rows of bits of one length, and the sizes of their intersections. */
export class BitRows {
  readonly wordsPerRow: number;
  /** How many bits each row has set. */
  readonly counts: number[] = [];
  readonly #heap = takeHeap();
  readonly #kernel = instantiate(this.#heap);
  readonly #first = this.#heap.allocate(0);
  /** The bytes of each row outside which all is zero. */
  readonly #starts: number[] = [];
  readonly #ends: number[] = [];

  constructor(numBits: number) {
    // Rows that fill the heap's blocks of 16 bytes lie end to end.
    this.wordsPerRow = 4 * Math.ceil(numBits / 128);
  }

  /** Stores a copy, and returns its row. */
  add(bits: Int32Array): number {
    const row = this.counts.length;
    this.#heap.store(bits);
    let [start, end] = [0, bits.length];
    while (end > 0 && bits[end - 1] === 0) end--;
    while (start < end && bits[start] === 0) start++;
    this.#starts.push(4 * (start & ~1));
    this.#ends.push(4 * end);
    return this.counts.push(this.overlaps(row, row, row + 1)[0]) - 1;
  }

  /** Leaves the memory to the next statistic. */
  finish(): void {
    leaveHeap(this.#heap, this.#first);
  }

  clear(): void {
    this.#heap.release(this.#first);
    for (const list of [this.counts, this.#starts, this.#ends]) list.length = 0;
  }

  /** Sets the row's bits in `target`. */
  addInto(target: Int32Array, row: number): void {
    const at = this.#addressOf(row) / 4;
    for (let i = this.#starts[row] / 4; i < this.#ends[row] / 4; i++) target[i] |= this.#heap.i32[at + i];
  }

  /** How many bits a row has in common with each from `start` up to `end`. The result lasts until the next call. */
  overlaps(row: number, start: number, end: number): Int32Array {
    const out = this.#heap.allocate(4 * (end - start));
    const [from, to] = [this.#starts[row], this.#ends[row]];
    this.#kernel.overlaps(
      this.#addressOf(row),
      from,
      to,
      this.#addressOf(start),
      4 * this.wordsPerRow,
      end - start,
      out,
    );
    this.#heap.release(out);
    return this.#heap.i32.subarray(out / 4, out / 4 + end - start);
  }

  #addressOf(row: number): number {
    return this.#first + 4 * this.wordsPerRow * row;
  }
}
