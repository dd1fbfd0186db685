import type { ByteReader } from "@haplokit/core/internal/bytes";
import type { Heap } from "@haplokit/core/internal/kernel";
import type { Compression } from "./codec.ts";
import { trailingData, truncated } from "./faults.ts";

/** Zeros follow the last byte, so that a decoder may look a little ahead before it checks where it is. */
const PADDING = 64;

/** Compressed bytes on their way through a heap. Those from address `at` to `end` are yet to be decoded. */
export class StoredBytes {
  at: number;
  end: number;
  /** Whether `end` is the end of the file. */
  ended = false;
  readonly #start: number;
  readonly #limit: number;
  readonly #reader: ByteReader;
  readonly #format: Compression;
  readonly heap: Heap;

  constructor(reader: ByteReader, format: Compression, heap: Heap, capacity: number) {
    this.#reader = reader;
    this.#format = format;
    this.heap = heap;
    this.#start = this.at = this.end = heap.allocate(capacity + PADDING);
    this.#limit = this.#start + capacity;
  }

  get available(): number {
    return this.end - this.at;
  }

  /** Reads until `count` bytes, at most the capacity, are at hand. Returns false if the file ends first. */
  async fill(count: number): Promise<boolean> {
    if (this.available >= count || this.ended) return this.available >= count;
    const { u8 } = this.heap;
    if (this.available < this.at - this.#start || this.at + count > this.#limit) {
      u8.copyWithin(this.#start, this.at, this.end);
      this.end = this.#start + this.available;
      this.at = this.#start;
    }
    while (this.available < count && !this.ended) {
      const read = await this.#reader.read(u8.subarray(this.end, this.#limit));
      this.end += read;
      this.ended = read === 0;
    }
    u8.fill(0, this.end, this.end + PADDING);
    return !this.ended;
  }

  /** The next `count` bytes, valid until more are read. */
  async take(count: number): Promise<Uint8Array> {
    if (this.available < count && !(await this.fill(count))) throw truncated(this.#format);
    this.at += count;
    return this.heap.u8.subarray(this.at - count, this.at);
  }

  /** Passes over zeros, and returns how many there were. */
  async skipZeros(): Promise<number> {
    let count = 0;
    do {
      for (const { u8 } = this.heap; this.at < this.end && u8[this.at] === 0; this.at++) count++;
    } while (this.available === 0 && (await this.fill(1)));
    return count;
  }

  /** Whether another member follows, which must start with `magic`. Nothing is taken. */
  async hasMember(magic: readonly number[]): Promise<boolean> {
    await this.fill(magic.length);
    if (magic.some((byte, i) => i < this.available && this.heap.u8[this.at + i] !== byte)) {
      throw trailingData(this.#format);
    }
    return this.available > 0;
  }
}
