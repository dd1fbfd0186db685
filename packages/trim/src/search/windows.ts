import type { ReadBatch } from "@haplokit/reads";

/** Stretches of reads to search, at most one a read. Starts are addresses in the heap. */
export class Windows {
  readonly read: Int32Array;
  readonly start: Int32Array;
  readonly length: Int32Array;
  count = 0;
  longest = 0;

  constructor(capacity: number) {
    const cells = new Int32Array(3 * capacity);
    this.read = cells.subarray(0, capacity);
    this.start = cells.subarray(capacity, 2 * capacity);
    this.length = cells.subarray(2 * capacity);
  }

  /** The whole of each read that is `wanted`. */
  static of(reads: ReadBatch, wanted?: (read: number) => boolean): Windows {
    const windows = new Windows(reads.count);
    const { sequenceStart, length } = reads.columns;
    for (let read = 0; read < reads.count; read++) {
      if (!wanted || wanted(read)) windows.add(read, sequenceStart[read], length[read]);
    }
    return windows;
  }

  add(read: number, start: number, length: number): void {
    this.read[this.count] = read;
    this.start[this.count] = start;
    this.length[this.count++] = length;
    if (length > this.longest) this.longest = length;
  }
}
