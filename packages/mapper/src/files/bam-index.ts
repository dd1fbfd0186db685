// The .bai index. Places are kept as offsets in the uncompressed data, and become BGZF's virtual offsets at the end.
import { ByteBuilder, viewOf } from "@haplokit/core/internal/bytes";
import { Flag } from "../alignment-batch.ts";
import { appendInt32 } from "./bam-encoder.ts";
import { BIN, CONTIG, FLAGS, START, spanOf, WINDOW_BITS } from "./bam-format.ts";

/** Every block but the last holds this much. */
export const BLOCK_BYTES = 0xff00;
export const MAX_INDEXED_LENGTH = 2 ** 29;
/** The bin that holds a contig's extent in the file and its counts. */
const SUMMARY_BIN = 37450;

interface ContigIndex {
  /** For each bin, where its runs of records start and end, in turn. */
  bins: Map<number, number[]>;
  /** For each window, where the first record that reaches it starts. */
  windows: number[];
  start: number;
  end: number;
  mapped: number;
  unmapped: number;
}

export class BamIndex {
  readonly #contigs: (ContigIndex | undefined)[];
  #unplaced = 0;

  constructor(contigCount: number) {
    this.#contigs = Array.from({ length: contigCount });
  }

  /** Notes whole, sorted records that start at `offset` of the data. */
  add(records: Uint8Array, offset: number): void {
    const view = viewOf(records);
    for (let at = 0, next = 0; at < records.length; at = next) {
      next = at + 4 + view.getInt32(at, true);
      if (view.getInt32(at + CONTIG, true) < 0) this.#unplaced++;
      else this.#addRecord(view, at, offset + at, offset + next);
    }
  }

  #addRecord(view: DataView, at: number, start: number, end: number): void {
    const contig = view.getInt32(at + CONTIG, true);
    this.#contigs[contig] ??= { bins: new Map(), windows: [], start, end, mapped: 0, unmapped: 0 };
    const index = this.#contigs[contig];
    const isUnmapped = view.getUint16(at + FLAGS, true) & Flag.unmapped;
    index.end = end;
    if (isUnmapped) index.unmapped++;
    else index.mapped++;

    const bin = view.getUint16(at + BIN, true);
    const runs = index.bins.get(bin);
    if (!runs) index.bins.set(bin, [start, end]);
    else if (start - runs[runs.length - 1] < BLOCK_BYTES) runs[runs.length - 1] = end;
    else runs.push(start, end);

    const last = view.getInt32(at + START, true) + (isUnmapped ? 0 : Math.max(0, spanOf(view, at) - 1));
    while (index.windows.length <= last >> WINDOW_BITS) index.windows.push(start);
  }

  /** `blockStarts` has the place in the file of each block, and of the end marker. */
  encode(blockStarts: readonly number[]): Uint8Array {
    const out = new ByteBuilder();
    const appendInt64 = (value: number) => {
      appendInt32(out, value % 2 ** 32);
      appendInt32(out, Math.floor(value / 2 ** 32));
    };
    const appendPlace = (offset: number) => {
      const block = blockStarts[Math.floor(offset / BLOCK_BYTES)];
      appendInt32(out, (block % 2 ** 16) * 2 ** 16 + (offset % BLOCK_BYTES));
      appendInt32(out, Math.floor(block / 2 ** 16));
    };
    out.text("BAI\x01");
    appendInt32(out, this.#contigs.length);
    for (const index of this.#contigs) {
      appendInt32(out, index ? index.bins.size + 1 : 0);
      if (index) {
        for (const [bin, runs] of index.bins) {
          appendInt32(out, bin);
          appendInt32(out, runs.length / 2);
          runs.forEach(appendPlace);
        }
        appendInt32(out, SUMMARY_BIN);
        appendInt32(out, 2);
        [index.start, index.end].forEach(appendPlace);
        [index.mapped, index.unmapped].forEach(appendInt64);
      }
      appendInt32(out, index?.windows.length ?? 0);
      index?.windows.forEach(appendPlace);
    }
    appendInt64(this.#unplaced);
    return out.view();
  }
}
