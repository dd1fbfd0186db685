import type { Heap } from "@haplokit/core/internal/kernel";
import { decodeWindows1252 } from "@haplokit/io/internal/text";
import type { ReadRecord } from "./formats.ts";
import { type Exports, instantiate } from "./generated/records.ts";

const strictDecoder = /* @__PURE__ */ new TextDecoder("utf-8", { fatal: true });

/** Where each read's parts lie in {@link ReadBatch.bytes}. */
export interface ReadColumns {
  nameStart: Int32Array;
  nameLength: Int32Array;
  sequenceStart: Int32Array;
  qualityStart: Int32Array;
  /** Of the sequence, and of the qualities. */
  length: Int32Array;
}

const COLUMN_COUNT = 5;

/** Some thousands of reads, as bytes and columns of offsets. */
export class ReadBatch {
  /** @internal Allocating on it outdates the views that the batch gave. */
  readonly heap: Heap;
  readonly count: number;
  readonly hasQualities: boolean;
  /** How many reads, or pairs, came before these in the input. */
  readonly offset: number;
  /** @internal Whether a name that has been asked for was not UTF-8. */
  hasLegacyName = false;
  readonly #firstCell: number;
  #columns: ReadColumns | undefined;

  /** @internal */
  constructor(heap: Heap, count: number, hasQualities: boolean, offset: number) {
    this.heap = heap;
    this.count = count;
    this.hasQualities = hasQualities;
    this.offset = offset;
    this.#firstCell = heap.allocate(COLUMN_COUNT * 4 * count) / 4;
  }

  get bytes(): Uint8Array {
    return this.heap.u8;
  }

  get columns(): ReadColumns {
    // A view of a heap that has since grown is empty.
    if (this.#columns?.length.length !== this.count) {
      const column = (n: number) => this.heap.i32.subarray(this.#firstCell + n * this.count).subarray(0, this.count);
      this.#columns = {
        nameStart: column(0),
        nameLength: column(1),
        sequenceStart: column(2),
        qualityStart: column(3),
        length: column(4),
      };
    }
    return this.#columns;
  }

  record(read: number): ReadRecord {
    const { nameStart, nameLength, sequenceStart, qualityStart, length } = this.columns;
    const text = (start: number, count: number) => {
      const bytes = this.bytes.subarray(start, start + count);
      return asUtf8(bytes) ?? decodeWindows1252(bytes);
    };
    const record = {
      name: this.#name(nameStart[read], nameLength[read]),
      sequence: text(sequenceStart[read], length[read]),
    };
    return this.hasQualities ? { ...record, qualities: text(qualityStart[read], length[read]) } : record;
  }

  *[Symbol.iterator](): Iterator<ReadRecord> {
    for (let read = 0; read < this.count; read++) yield this.record(read);
  }

  /** @internal The same bytes under columns of their own, so that trimming one batch leaves the other as it is. */
  copy(): ReadBatch {
    const copy = new ReadBatch(this.heap, this.count, this.hasQualities, this.offset);
    this.heap.i32.copyWithin(copy.#firstCell, this.#firstCell, this.#firstCell + COLUMN_COUNT * this.count);
    return copy;
  }

  /** @internal Every other read, from `first`. */
  alternate(first: 0 | 1): ReadBatch {
    const half = new ReadBatch(this.heap, this.count / 2, this.hasQualities, this.offset / 2);
    const { i32 } = this.heap;
    for (let cell = 0; cell < COLUMN_COUNT * half.count; cell++) {
      i32[half.#firstCell + cell] = i32[this.#firstCell + 2 * cell + first];
    }
    return half;
  }

  /** @internal The kernel, set to work on this batch. */
  kernel(): Exports {
    const kernel = instantiate(this.heap);
    const address = (n: number) => 4 * (this.#firstCell + n * this.count);
    kernel.useColumns(address(0), address(1), address(2), address(3), address(4));
    return kernel;
  }

  #name(start: number, length: number): string {
    const bytes = this.bytes.subarray(start, start + length);
    const name = asUtf8(bytes);
    this.hasLegacyName ||= name === undefined;
    return name ?? decodeWindows1252(bytes);
  }
}

function asUtf8(bytes: Uint8Array): string | undefined {
  try {
    return strictDecoder.decode(bytes);
  } catch {
    return undefined;
  }
}
