import { NULL_ID } from "@haplokit/core";
import { wordsOf } from "./unknown-time.ts";

/** The ids from `start` up to but not including `end`. */
export function rowIds(end: number, start = 0): Int32Array {
  const ids = new Int32Array(end - start);
  for (let i = 0; i < ids.length; i++) ids[i] = start + i;
  return ids;
}

export function isIdentity(ids: ArrayLike<number>): boolean {
  for (let i = 0; i < ids.length; i++) if (ids[i] !== i) return false;
  return true;
}

export function rowsWhere(numRows: number, accept: (id: number) => unknown): Int32Array {
  const ids = new Int32Array(numRows);
  let count = 0;
  for (let id = 0; id < numRows; id++) if (accept(id)) ids[count++] = id;
  return ids.slice(0, count);
}

/** Replaces each id by its new one, in place. -1 stays. */
export function renumber(ids: Int32Array, newIds: Int32Array): void {
  for (let i = 0; i < ids.length; i++) if (ids[i] !== NULL_ID) ids[i] = newIds[ids[i]] ?? NULL_ID;
}

/** The index of the first of the ascending `values[start…end)` that is at least `target`, or `end`. */
export function lowerBound(values: Float64Array, target: number, start = 0, end = values.length): number {
  let low = start;
  let high = end;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle] < target) low = middle + 1;
    else high = middle;
  }
  return low;
}

const DIGIT_BITS = 11;
const DIGIT_MASK = (1 << DIGIT_BITS) - 1;
const SIGN_BIT = 1 << 31;

/**
 * `rows` in ascending order of the first key, then the second and so on; ties keep their order. Each key is a column
 * indexed by row, without NaN. It is a radix sort, so its time is linear.
 */
export function sortRows(rows: Int32Array, ...keys: (Int32Array | Float64Array)[]): Int32Array {
  if (isInOrder(rows, keys)) return rows.slice();
  const sorter = new RadixSorter(rows);
  for (const key of keys.reverse()) {
    if (key instanceof Float64Array) sorter.sortByFloats(key);
    else sorter.sortByIntegers(key);
  }
  return sorter.rows;
}

function isInOrder(rows: Int32Array, keys: (Int32Array | Float64Array)[]): boolean {
  for (let i = 1; i < rows.length; i++) {
    for (let k = 0; k < keys.length; k++) {
      const rise = keys[k][rows[i]] - keys[k][rows[i - 1]];
      if (rise < 0) return false;
      if (rise > 0) break;
    }
  }
  return true;
}

class RadixSorter {
  rows: Int32Array;
  /** The word being sorted by, as unsigned, for each place in `rows`. It moves with them, so passes read in order. */
  #words: Int32Array;
  #spareRows: Int32Array;
  #spareWords: Int32Array;
  readonly #starts = new Int32Array(DIGIT_MASK + 1);

  constructor(rows: Int32Array) {
    this.rows = rows.slice();
    this.#words = new Int32Array(rows.length);
    this.#spareRows = new Int32Array(rows.length);
    this.#spareWords = new Int32Array(rows.length);
  }

  sortByIntegers(key: Int32Array): void {
    const { rows } = this;
    const words = this.#words;
    for (let i = 0; i < rows.length; i++) words[i] = key[rows[i]] ^ SIGN_BIT;
    this.#sortByWords();
  }

  sortByFloats(key: Float64Array): void {
    for (const half of [0, 1]) {
      loadHalves(key, half, this.rows, this.#words);
      this.#sortByWords();
    }
  }

  #sortByWords(): void {
    let unsorted = varyingBits(this.#words);
    while (unsorted !== 0) {
      const shift = 31 - Math.clz32(unsorted & -unsorted);
      this.#sortByDigit(shift);
      unsorted &= ~(DIGIT_MASK << shift);
    }
  }

  #sortByDigit(shift: number): void {
    const { rows } = this;
    const words = this.#words;
    const sortedRows = this.#spareRows;
    const sortedWords = this.#spareWords;
    const starts = findStarts(words, shift, this.#starts);
    for (let i = 0; i < rows.length; i++) {
      const at = starts[(words[i] >>> shift) & DIGIT_MASK]++;
      sortedRows[at] = rows[i];
      sortedWords[at] = words[i];
    }
    this.rows = sortedRows;
    this.#words = sortedWords;
    this.#spareRows = rows;
    this.#spareWords = words;
  }
}

/** Floats order as their bits do once a negative one has all of them flipped, and any other just its sign. */
function loadHalves(key: Float64Array, half: number, rows: Int32Array, words: Int32Array): void {
  const halves = wordsOf(key);
  const sign = half === 1 ? SIGN_BIT : 0;
  for (let i = 0; i < rows.length; i++) {
    const word = halves[2 * rows[i] + half];
    words[i] = key[rows[i]] < 0 ? ~word : word | sign;
  }
}

function varyingBits(words: Int32Array): number {
  let varying = 0;
  for (let i = 1; i < words.length; i++) varying |= words[i] ^ words[0];
  return varying;
}

function findStarts(words: Int32Array, shift: number, starts: Int32Array): Int32Array {
  starts.fill(0);
  for (let i = 0; i < words.length; i++) starts[(words[i] >>> shift) & DIGIT_MASK]++;
  for (let digit = 0, total = 0; digit <= DIGIT_MASK; digit++) {
    const count = starts[digit];
    starts[digit] = total;
    total += count;
  }
  return starts;
}
