import { throwIfAborted } from "@haplokit/core/internal";
import type { ZarrArray } from "@haplokit/zarr";
import { loadAhead } from "@haplokit/zarr/internal";
import { type Band, bandsOf } from "../bands.ts";
import type { ChunkCache } from "../chunk-cache.ts";
import { inDataset } from "../faults.ts";
import { copyColumns, copyRows, type Tile, trimmed } from "./tile.ts";

/** Chosen sites or samples, sorted into their chunks once so that they can be used for many reads. */
export interface Choice {
  count: number;
  bands: Band[];
}

/** The allele codes of every sample at every site. A read decodes only the chunks that it needs, each once. */
export class GenotypeMatrix {
  readonly array: ZarrArray;
  /** The most that a caller should read at a time. */
  readonly blockBytes: number;
  readonly #file: string;
  readonly #cache: ChunkCache;

  constructor(array: ZarrArray, file: string, cache: ChunkCache, blockBytes: number) {
    this.array = array;
    this.blockBytes = blockBytes;
    this.#file = file;
    this.#cache = cache;
  }

  chooseSites(sites: Int32Array): Choice {
    return { count: sites.length, bands: bandsOf(sites, this.array.chunks[0]) };
  }

  chooseSamples(samples: Int32Array): Choice {
    return { count: samples.length, bands: bandsOf(samples, this.array.chunks[1]) };
  }

  /** Fills `block` with a row for each site. */
  readBySite(sites: Choice, samples: Choice, block: Int8Array, signal?: AbortSignal): Promise<void> {
    return this.#eachTile(sites, samples, signal, (tile, rows, columns) =>
      copyRows(tile, rows, columns, block, samples.count),
    );
  }

  /** A new array for each sample. The sites must be a range. */
  async readBySample(sites: Choice, samples: Choice, signal?: AbortSignal): Promise<Int8Array[]> {
    const sequences = Array.from({ length: samples.count }, () => new DataView(new ArrayBuffer(sites.count)));
    await this.#eachTile(sites, samples, signal, (tile, rows, columns) => copyColumns(tile, rows, columns, sequences));
    return sequences.map(({ buffer }) => new Int8Array(buffer));
  }

  async #eachTile(
    sites: Choice,
    samples: Choice,
    signal: AbortSignal | undefined,
    copy: (tile: Tile, rows: Band, columns: Band) => void,
  ): Promise<void> {
    function* crossings() {
      for (const columns of samples.bands) for (const rows of sites.bands) yield [rows, columns];
    }
    throwIfAborted(signal);
    const visit = ([rows, columns]: Band[]) =>
      this.#withTile(rows, columns, signal, (tile) => copy(tile, rows, columns)).catch(inDataset(this.#file));
    for await (const _ of loadAhead(crossings(), visit)) throwIfAborted(signal);
  }

  /**
   * A chunk that is read in part is cached decoded, since the rest may be wanted next. One that is read whole is cached
   * as it is stored: decoding it again costs less than the page faults of keeping it.
   */
  async #withTile(
    rows: Band,
    columns: Band,
    signal: AbortSignal | undefined,
    use: (tile: Tile) => void,
  ): Promise<void> {
    const { shape, chunks } = this.array;
    const coordinates = [rows.chunk, columns.chunk, 0];
    const key = this.array.chunkKey(coordinates);
    const [height, width] = [0, 1].map((axis) =>
      Math.min(chunks[axis], shape[axis] - coordinates[axis] * chunks[axis]),
    );
    const packedKey = `${key} packed`;
    const isWhole = rows.slots.length === height && columns.slots.length >= width;
    const loadPacked = (signal?: AbortSignal) =>
      this.array.packedChunk(coordinates, signal).then((value) => ({ value, bytes: value.bytes }));
    const unpack = async <Result>(then: (tile: Tile) => Result, signal?: AbortSignal) => {
      const keepsPacked = isWhole || this.#cache.has(packedKey);
      const packed = await (keepsPacked
        ? this.#cache.get(packedKey, loadPacked, signal)
        : this.array.packedChunk(coordinates, signal));
      return packed.unpack(height, width, (codes) => then({ codes, width: chunks[1] }));
    };
    if (isWhole && !this.#cache.has(key)) return unpack(use, signal);
    const keep = (tile: Tile) => ({ value: trimmed(tile, height, width), bytes: height * width });
    use(await this.#cache.get(key, (shared) => unpack(keep, shared), signal));
  }
}
