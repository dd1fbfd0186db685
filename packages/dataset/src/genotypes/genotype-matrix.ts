import { throwIfAborted } from "@haplokit/core";
import { type Band, bandsOf } from "../bands.ts";
import type { ChunkCache } from "../chunk-cache.ts";
import { loadAhead } from "../load-ahead.ts";
import type { StoredArray } from "../zarr/stored-array.ts";

/** A chunk without its padding: a row for each site, of `width` samples. */
interface Tile {
  codes: Int8Array;
  width: number;
}

/** Chosen sites or samples, sorted into their chunks once so that they can be used for many reads. */
export interface Choice {
  count: number;
  bands: Band[];
}

/** The allele codes of every sample at every site. A read decodes only the chunks that it needs, each once. */
export class GenotypeMatrix {
  readonly array: StoredArray;
  /** The most that a caller should read at a time. */
  readonly blockBytes: number;
  readonly #cache: ChunkCache;

  constructor(array: StoredArray, cache: ChunkCache, blockBytes: number) {
    this.array = array;
    this.blockBytes = blockBytes;
    this.#cache = cache;
  }

  chooseSites(sites: Int32Array): Choice {
    return { count: sites.length, bands: bandsOf(sites, this.array.chunks[0]) };
  }

  chooseSamples(samples: Int32Array): Choice {
    return { count: samples.length, bands: bandsOf(samples, this.array.chunks[1]) };
  }

  /** Fills `block` with a row for each site. */
  async readBySite(sites: Choice, samples: Choice, block: Int8Array, signal?: AbortSignal): Promise<void> {
    for await (const [[rows, columns], tile] of this.#tiles(sites, samples, signal)) {
      copyRows(tile, rows, columns, block, samples.count);
    }
  }

  /** Fills `block` with a row for each sample. The sites must be a range. */
  async readBySample(sites: Choice, samples: Choice, block: Int8Array, signal?: AbortSignal): Promise<void> {
    for await (const [[rows, columns], tile] of this.#tiles(sites, samples, signal)) {
      copyColumns(tile, rows, columns, block, sites.count);
    }
  }

  #tiles(sites: Choice, samples: Choice, signal?: AbortSignal): AsyncIterable<[Band[], Tile]> {
    function* crossings() {
      for (const columns of samples.bands) for (const rows of sites.bands) yield [rows, columns];
    }
    return loadAhead(crossings(), ([rows, columns]) => {
      throwIfAborted(signal);
      const coordinates = [rows.chunk, columns.chunk, 0];
      return this.#cache.get(this.array.chunkKey(coordinates), () => this.#load(coordinates));
    });
  }

  async #load(coordinates: number[]): Promise<{ value: Tile; bytes: number }> {
    const { shape, chunks } = this.array;
    const [height, width] = [0, 1].map((axis) =>
      Math.min(chunks[axis], shape[axis] - coordinates[axis] * chunks[axis]),
    );
    const padded = await this.array.codes(coordinates);
    let codes = padded;
    if (height * width < padded.length) {
      codes = new Int8Array(height * width);
      for (let row = 0; row < height; row++) {
        codes.set(padded.subarray(row * chunks[1], row * chunks[1] + width), row * width);
      }
    }
    return { value: { codes, width }, bytes: codes.length };
  }
}

function copyRows({ codes, width }: Tile, rows: Band, columns: Band, block: Int8Array, stride: number): void {
  const { offsets, slots } = columns;
  for (let row = 0; row < rows.slots.length; row++) {
    const from = rows.offsets[row] * width;
    const to = rows.slots[row] * stride;
    if (columns.isRun) block.set(codes.subarray(from + offsets[0], from + offsets[0] + slots.length), to + slots[0]);
    else for (let i = 0; i < slots.length; i++) block[to + slots[i]] = codes[from + offsets[i]];
  }
}

function copyColumns({ codes, width }: Tile, rows: Band, columns: Band, block: Int8Array, stride: number): void {
  const height = rows.slots.length;
  for (let column = 0; column < columns.slots.length; column++) {
    let from = rows.offsets[0] * width + columns.offsets[column];
    const start = columns.slots[column] * stride + rows.slots[0];
    for (let to = start; to < start + height; to++, from += width) block[to] = codes[from];
  }
}
