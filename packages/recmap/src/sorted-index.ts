/**
 * Searches ascending values that start at 0. A table of even buckets leaves about one value to look at, where a
 * plain binary search would mispredict a branch at each of its many steps.
 */
export class SortedIndex {
  readonly #values: Float64Array;
  readonly #bucketsPerUnit: number;
  /** For each bucket, the first value in it or in a later one. */
  readonly #firstIn: Int32Array;

  constructor(values: Float64Array) {
    const scale = values.length / values[values.length - 1];
    this.#values = values;
    this.#bucketsPerUnit = Number.isFinite(scale) ? scale : 0;
    this.#firstIn = new Int32Array(values.length + 2).fill(values.length);
    for (let i = 0, bucket = 0; i < values.length; i++) {
      for (const own = this.#bucketOf(values[i]); bucket <= own; bucket++) this.#firstIn[bucket] = i;
    }
  }

  #bucketOf(value: number): number {
    return (value * this.#bucketsPerUnit) | 0;
  }

  /** The index of the first value that is not below `target`, which must lie between 0 and the last value. */
  firstFrom(target: number): number {
    const values = this.#values;
    const bucket = this.#bucketOf(target);
    let low = this.#firstIn[bucket];
    let high = this.#firstIn[bucket + 1];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (values[middle] < target) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
