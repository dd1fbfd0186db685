import { decompressInto, withContents } from "@haplokit/codecs/internal/blosc";
import { isHaplokitError, type TaskOptions } from "@haplokit/core";
import { invalidOption, quote, throwIfAborted } from "@haplokit/core/internal";
import { MAX_ARRAY_BYTES } from "@haplokit/core/internal/bytes";
import { undoDelta } from "./byte-codecs.ts";
import { checkEncoding, decodeChunk } from "./decode-chunk.ts";
import type { Description } from "./description.ts";
import { type Document, keyIn } from "./documents.ts";
import { damaged, inFile } from "./faults.ts";
import { coordinatesIn, gridOf, placeChunk, product } from "./grid.ts";
import { checkLimit, MAX_CHUNK_BYTES, MAX_CHUNK_GROWTH, MAX_CHUNKS } from "./limits.ts";
import { loadAhead } from "./load-ahead.ts";
import { checkOptions } from "./option-keys.ts";
import type { Store } from "./stores/store.ts";
import { bytesOf, filledValues, itemBytesOf, numberTypeOf, type ZarrValues } from "./values.ts";

export interface ChunkOptions {
  /** The most bytes that one chunk may have once it is decoded. It defaults to 256 MiB. */
  maxChunkBytes?: number;
  /**
   * Hears of each chunk that has no file, before it is read as the fill value. Zarr cannot tell a chunk that was left out
   * from one that was lost, so throw here if your data cannot be sparse.
   */
  onAbsentChunk?: (array: ZarrArray, coordinates: readonly number[]) => void;
}

/** @internal A chunk of `int8` that is still compressed, where that is possible. */
export interface PackedChunk {
  /** The memory that it takes. */
  bytes: number;
  /** Lends `use` the chunk, of which only the first `height` rows and `width` columns are sure to be right. */
  unpack<Result>(height: number, width: number, use: (values: Int8Array) => Result): Promise<Result>;
}

/** What a codec throws does not say which chunk it is about. */
const CODEC_FAULT = /COMPRESSION_(?!UNSUPPORTED)|FILE_FORMAT/;

/** An array of a Zarr store. Nothing but its description has been read. */
export class ZarrArray {
  /** Its path within the store, such as `nodes/time`. */
  readonly name: string;
  readonly shape: readonly number[];
  /** The shape of a chunk. In a sharded array it is the shape of a shard. */
  readonly chunks: readonly number[];
  /** The type as NumPy spells it, such as `<i4`, in Zarr 3 too. Text of any length is `|O`. */
  readonly dtype: string;
  /** What an absent chunk holds, as the description's JSON gives it. Null reads as zero, false or empty text. */
  readonly fillValue: unknown;
  readonly attributes: Readonly<Record<string, unknown>>;
  readonly #store: Store;
  readonly #description: Description;
  readonly #options: ChunkOptions;
  /** Such as `delta,blosc`. */
  readonly #codecNames: string;

  /** @internal */
  constructor(store: Store, name: string, description: Description, attributes: Document, options: ChunkOptions) {
    this.name = name;
    this.shape = description.shape;
    this.chunks = description.chunks;
    this.dtype = description.dtype;
    this.fillValue = description.fill;
    this.attributes = attributes;
    this.#store = store;
    this.#description = description;
    this.#options = options;
    this.#codecNames = description.codecs.map((codec) => codec.name).join();
  }

  /** The path of a chunk's file within the store. Coordinates count chunks, from 0. */
  chunkKey(coordinates: readonly number[]): string {
    return keyIn(this.name, this.#description.keyOf(coordinates));
  }

  /** The values of one chunk, in row order. A chunk at an edge has the full shape, and its padding means nothing. */
  async readChunk(coordinates: readonly number[], options: Pick<TaskOptions, "signal"> = {}): Promise<ZarrValues> {
    const { signal } = checkOptions("ZarrArray.readChunk", options);
    const grid = gridOf(this.shape, this.chunks);
    const isInside = (index: number, axis: number) => Number.isInteger(index) && index >= 0 && index < grid[axis];
    if (coordinates.length !== grid.length || !coordinates.every(isInside)) {
      throw invalidOption(`${quote(this.name)} has [${grid}] chunks, so none is at [${coordinates}]`);
    }
    return this.#decode(await this.#fetch(coordinates, signal)).catch(this.#undecodable(coordinates));
  }

  /** All the values, in row order. They may take up to 4 GiB. */
  async read(options: Pick<TaskOptions, "signal"> = {}): Promise<ZarrValues> {
    const { signal } = checkOptions("ZarrArray.read", options);
    const { shape, chunks, dtype } = this;
    const grid = gridOf(shape, chunks);
    checkLimit(quote(this.name), product(grid), MAX_CHUNKS, "chunks");
    checkLimit(quote(this.name), product(shape) * (itemBytesOf(dtype) ?? 0), MAX_ARRAY_BYTES, "bytes");
    const values = filledValues(dtype, product(shape));
    const place = async (coordinates: number[], stored?: Uint8Array) => {
      if (stored && this.isBloscVector)
        return this.#decodeInto(stored, values as Int32Array, coordinates[0] * chunks[0]);
      if (!stored && !this.fillValue) return;
      // With strides of zero, one value stands for the whole of an absent chunk.
      const chunk = stored
        ? { values: await this.#decode(stored) }
        : { values: filledValues(dtype, 1, this.fillValue), strides: shape.map(() => 0) };
      placeChunk({ ...chunk, shape: chunks }, coordinates, { values, shape });
    };
    for await (const [coordinates, stored] of loadAhead(coordinatesIn(grid), (each) => this.#fetch(each, signal))) {
      await place(coordinates, stored).catch(this.#undecodable(coordinates));
    }
    return values;
  }

  /** @internal Whether a chunk is just a Blosc frame of its values in row order. */
  get isPlainBlosc(): boolean {
    return this.#codecNames === "blosc";
  }

  /** @internal Whether it is one axis of numbers that {@link read} can decompress straight into their place. */
  get isBloscVector(): boolean {
    const isNative = this.dtype[0] !== ">" && numberTypeOf(this.dtype) !== undefined;
    return isNative && this.shape.length === 1 && /^(delta,)?blosc$/.test(this.#codecNames);
  }

  /** @internal For an array of `int8` whose rows are its second axis. */
  async packedChunk(coordinates: number[], signal?: AbortSignal): Promise<PackedChunk> {
    const stored = await this.#fetch(coordinates, signal);
    const fail = this.#undecodable(coordinates);
    if (!stored || !this.isPlainBlosc) {
      const values = (await this.#decode(stored).catch(fail)) as Int8Array;
      return { bytes: values.length, unpack: async (_height, _width, use) => use(values) };
    }
    const stride = this.chunks[1];
    const signed = ({ buffer, byteOffset, length }: Uint8Array) => new Int8Array(buffer, byteOffset, length);
    return {
      bytes: stored.length,
      unpack: (height, width, use) =>
        withContents(stored, this.#chunkBytes, (bytes) => use(signed(bytes)), { height, width, stride }).catch(fail),
    };
  }

  /** Zero if the values vary in length. */
  get #chunkBytes(): number {
    return product(this.chunks) * (itemBytesOf(this.dtype) ?? 0);
  }

  get #maxChunkBytes(): number {
    return this.#options.maxChunkBytes ?? MAX_CHUNK_BYTES;
  }

  async #fetch(coordinates: readonly number[], signal?: AbortSignal): Promise<Uint8Array | undefined> {
    try {
      throwIfAborted(signal);
      checkLimit(`a chunk of ${quote(this.name)}`, this.#chunkBytes, this.#maxChunkBytes, "bytes");
      checkEncoding(this.name, this.#description);
      const maxBytes = this.#maxChunkBytes + MAX_CHUNK_GROWTH;
      const stored = await this.#store.get(this.chunkKey(coordinates), { signal, maxBytes });
      if (!stored) this.#options.onAbsentChunk?.(this, coordinates);
      return stored;
    } catch (error) {
      return inFile(this.#store.name)(error);
    }
  }

  async #decode(stored: Uint8Array | undefined): Promise<ZarrValues> {
    if (stored) return decodeChunk(stored, this.#description, this.#maxChunkBytes);
    return filledValues(this.dtype, product(this.chunks), this.fillValue);
  }

  /** tszip pads even a tiny column to eight million values, so only the start of a chunk may be needed. */
  async #decodeInto(frame: Uint8Array, values: Int32Array, start: number): Promise<void> {
    const part = bytesOf(values.subarray(start, start + this.chunks[0]));
    await decompressInto(frame, this.#chunkBytes, part);
    if (!this.isPlainBlosc) undoDelta(part, this.dtype);
  }

  #undecodable(coordinates: readonly number[]): (error: unknown) => never {
    return (error) => {
      const isClear = isHaplokitError(error) && !CODEC_FAULT.test(error.code);
      const fault = isClear ? error : damaged(`${quote(this.chunkKey(coordinates))} cannot be decoded`, error);
      throw fault.at({ file: this.#store.name });
    };
  }
}
