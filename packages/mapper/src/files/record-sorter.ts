// Sorts BAM records as samtools does: by contig, start and strand, with unplaced ones last and ties in the order given.
import { throwIfAborted } from "@haplokit/core/internal";
import { ByteBuilder } from "@haplokit/core/internal/bytes";
import { compressingSink, openInput, type Source } from "@haplokit/io";
import { BamWindow } from "@haplokit/reads/internal/formats";
import { type AlignmentBatch, Flag } from "../alignment-batch.ts";
import { RecordEncoder } from "./bam-encoder.ts";
import { CONTIG, FLAGS, START } from "./bam-format.ts";
import type { Scratch } from "./scratch.ts";

/** Whole records. A piece is valid until the next is asked for. */
type Pieces = Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

const PIECE_BYTES = 1 << 18;
/** This many runs of one size are merged into one, so that few are ever open. */
const MERGE_WIDTH = 32;
const UNPLACED = 2 ** 53;

function sortKey(view: DataView, at: number): number {
  const contig = view.getInt32(at + CONTIG, true);
  if (contig < 0) return UNPLACED;
  return (
    contig * 2 ** 32 + 2 * view.getInt32(at + START, true) + (view.getUint16(at + FLAGS, true) & Flag.reverse ? 1 : 0)
  );
}

export interface SortOptions {
  scratch: Scratch;
  sortBytes: number;
  sample?: string;
  signal?: AbortSignal;
}

export class RecordSorter {
  readonly #options: SortOptions;
  readonly #held: RecordEncoder;
  readonly #starts: number[] = [];
  /** A run's level is how many merges made it. */
  readonly #runs: { source: Source; level: number }[] = [];

  constructor(options: SortOptions) {
    this.#options = options;
    this.#held = new RecordEncoder(options.sortBytes + PIECE_BYTES, options.sample);
  }

  async add(batch: AlignmentBatch, rows?: ArrayLike<number>): Promise<void> {
    const { out } = this.#held;
    for (let n = 0; n < (rows?.length ?? batch.count); n++) {
      if (out.length >= this.#options.sortBytes) await this.#spill();
      this.#starts.push(out.length);
      this.#held.append(batch, rows ? rows[n] : n);
    }
  }

  async *sorted(): AsyncGenerator<Uint8Array> {
    if (this.#runs.length === 0) return yield* this.#takeHeld();
    await this.#spill();
    yield* this.#takeMerged(this.#runs.length);
  }

  async #spill(): Promise<void> {
    await this.#addRun(this.#takeHeld(), 0);
    for (let level = 0; this.#runs.at(-MERGE_WIDTH)?.level === level; level++) {
      await this.#addRun(this.#takeMerged(MERGE_WIDTH), level + 1);
    }
  }

  async #addRun(pieces: Pieces, level: number): Promise<void> {
    const source = await this.#options.scratch();
    const sink = await compressingSink(source, "gzip", 1);
    for await (const piece of pieces) await sink.write(piece);
    await sink.close();
    this.#runs.push({ source, level });
  }

  *#takeHeld(): Generator<Uint8Array> {
    const { out, view } = this.#held;
    const starts = this.#starts.splice(0);
    const keys = new Float64Array(starts.length).map((_, n) => sortKey(view, starts[n]));
    const order = starts.map((_, n) => n).sort((a, b) => keys[a] - keys[b]);
    const piece = new ByteBuilder();
    for (const n of order) {
      piece.bytes(out.buffer, starts[n], starts[n + 1] ?? out.length);
      if (piece.length < PIECE_BYTES) continue;
      throwIfAborted(this.#options.signal);
      yield piece.view();
      piece.clear();
    }
    out.clear();
    yield piece.view();
  }

  /** Merges the last `count` runs. */
  async *#takeMerged(count: number): AsyncGenerator<Uint8Array> {
    const { signal } = this.#options;
    const windows: BamWindow[] = [];
    try {
      for (const { source } of this.#runs.splice(-count))
        windows.push(new BamWindow(await openInput(source, { signal }), source.name));
      const keys = new Float64Array(count);
      let record = 1;
      const reload = async (window: BamWindow) =>
        (await window.loadRecord(record)) ? sortKey(window.view, window.at) : Infinity;
      for (const [n, window] of windows.entries()) keys[n] = await reload(window);
      const piece = new ByteBuilder();
      for (let n = firstLeast(keys); keys[n] < Infinity; n = firstLeast(keys), record++) {
        const window = windows[n];
        const end = window.at + window.recordBytes();
        piece.bytes(window.bytes, window.at, end);
        window.at = end;
        keys[n] = window.recordBytes() ? sortKey(window.view, end) : await reload(window);
        if (piece.length < PIECE_BYTES) continue;
        yield piece.view();
        piece.clear();
      }
      yield piece.view();
    } finally {
      await Promise.all(windows.map(({ reader }) => reader.close()));
    }
  }
}

function firstLeast(keys: Float64Array): number {
  let min = 0;
  for (let n = 1; n < keys.length; n++) if (keys[n] < keys[min]) min = n;
  return min;
}
