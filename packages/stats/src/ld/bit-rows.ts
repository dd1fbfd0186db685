function bitCount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** Subsets of a sample set, as a row of bits each. */
export class BitRows {
  readonly wordsPerRow: number;
  /** How many bits each row has set. */
  readonly counts: number[] = [];
  #words: Int32Array;
  /** The stretch of each row outside which all is zero. */
  readonly #starts: number[] = [];
  readonly #ends: number[] = [];

  constructor(numBits: number) {
    this.wordsPerRow = Math.ceil(numBits / 32);
    this.#words = new Int32Array(16 * this.wordsPerRow);
  }

  /** Stores a copy, and returns its row. */
  add(bits: Int32Array): number {
    const row = this.counts.length;
    if ((row + 1) * this.wordsPerRow > this.#words.length) {
      const larger = new Int32Array(2 * this.#words.length);
      larger.set(this.#words);
      this.#words = larger;
    }
    this.#words.set(bits, row * this.wordsPerRow);
    let [count, start, end] = [0, 0, 0];
    for (let i = 0; i < bits.length; i++) {
      if (bits[i] === 0) continue;
      if (count === 0) start = i;
      count += bitCount(bits[i]);
      end = i + 1;
    }
    this.counts.push(count);
    this.#starts.push(start);
    this.#ends.push(end);
    return row;
  }

  /** Sets the row's bits in `target`. */
  addInto(target: Int32Array, row: number): void {
    for (let i = this.#starts[row]; i < this.#ends[row]; i++) target[i] |= this.#words[row * this.wordsPerRow + i];
  }

  /** How many bits two rows have in common. */
  overlap(a: number, b: number): number {
    const words = this.#words;
    const atA = a * this.wordsPerRow;
    const atB = b * this.wordsPerRow;
    const end = Math.min(this.#ends[a], this.#ends[b]);
    let count = 0;
    for (let i = Math.max(this.#starts[a], this.#starts[b]); i < end; i++) {
      const both = words[atA + i] & words[atB + i];
      if (both !== 0) count += bitCount(both);
    }
    return count;
  }
}
