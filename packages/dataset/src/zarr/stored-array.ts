import { isWholeFrame, withContents } from "@haplokit/codecs/internal/blosc";
import { isHaplokitError } from "@haplokit/core";
import { quote } from "@haplokit/core/internal";
import { open } from "zarrita";
import { damaged, inFile, notADataset } from "../faults.ts";
import { checkChunkCount, checkLimit, MAX_CHUNK_BYTES, MAX_CHUNK_LENGTH } from "../limits.ts";
import type { Store } from "../stores/store.ts";
import { decompressChunk } from "./decompress-chunk.ts";
import { type Document, type Documents, documentBytes, isDocument } from "./documents.ts";
import { decodeTexts } from "./vlen-utf8.ts";

export type Item = string | number | bigint | boolean;

export interface PackedCodes {
  /** The memory that it takes. */
  bytes: number;
  /** Lends `use` the chunk, of which only the first `height` rows and `width` columns are sure to be right. */
  unpack<Result>(height: number, width: number, use: (codes: Int8Array) => Result): Promise<Result>;
}

const areCounts = (list: unknown, min: number): list is number[] =>
  Array.isArray(list) && list.every((count) => Number.isSafeInteger(count) && count >= min);

const idOf = (codec: unknown): string => (isDocument(codec) && typeof codec.id === "string" ? codec.id : "");

const MAX_AXES = 32;
/** These give no more items than they are given. */
const PLAIN_FILTERS = ["delta", "shuffle", "bitround"];
/** What a codec throws does not say which chunk it is about. */
const CODEC_FAULT = /COMPRESSION_DAMAGED|TRUNCATED|MEMORY/;

/** An array of a Zarr 2 store, read a chunk at a time. */
export class StoredArray {
  readonly name: string;
  readonly shape: number[];
  readonly chunks: number[];
  readonly dtype: string;
  readonly description: Document;
  readonly attributes: Document;
  readonly #store: Store;
  readonly #compressor: string | null;
  readonly #filters: string[];

  constructor(store: Store, documents: Documents, name: string) {
    const description = documents.get(`${name}/.zarray`);
    if (!description) throw notADataset(`it has no array ${name}`);
    const { shape, chunks, dtype, compressor, filters } = description;
    if (!areCounts(shape, 0) || !areCounts(chunks, 1) || shape.length !== chunks.length || shape.length > MAX_AXES) {
      throw damaged(`${quote(name)} has no valid shape`);
    }
    this.name = name;
    this.shape = shape;
    this.chunks = chunks;
    this.dtype = typeof dtype === "string" ? dtype : "";
    this.description = description;
    this.attributes = documents.get(`${name}/.zattrs`) ?? {};
    this.#store = store;
    this.#compressor = (compressor ?? null) === null ? null : idOf(compressor);
    this.#filters = [filters ?? []].flat().map(idOf);
  }

  /** Whether a chunk is just a Blosc frame of its items in row order. */
  get isPlainBlosc(): boolean {
    return this.#compressor === "blosc" && this.description.order === "C" && this.#filters.length === 0;
  }

  get #chunkLength(): number {
    return this.chunks.reduce((product, length) => product * length, 1);
  }

  chunkKey(coordinates: number[]): string {
    return `${this.name}/${coordinates.join(this.description.dimension_separator === "/" ? "/" : ".")}`;
  }

  /** Of a decompressed chunk, unless its items vary in length. */
  get #chunkBytes(): number | undefined {
    const [, kind, size] = /^[<>|]([biufSU])(\d+)$/.exec(this.dtype) ?? [];
    return size === undefined ? undefined : this.#chunkLength * Number(size) * (kind === "U" ? 4 : 1);
  }

  /** Refuses a description that asks for more memory than any real one, before that is taken. */
  checkSize(): void {
    const name = quote(this.name);
    for (const [axis, length] of this.chunks.entries()) {
      checkLimit(`a chunk of ${name}`, length, MAX_CHUNK_LENGTH, "items along an axis");
      checkChunkCount(name, this.shape[axis], length);
    }
    checkLimit(`a chunk of ${name}`, this.#chunkBytes ?? 0, MAX_CHUNK_BYTES, "bytes");
  }

  /** The items of a chunk of an array of one dimension, padding included. */
  async items(chunk: number, signal?: AbortSignal): Promise<Item[]> {
    if (this.shape.length !== 1) throw notADataset(`${quote(this.name)} is not a plain list`);
    const items = await this.#chunk([chunk], signal);
    return Array.isArray(items) ? items : Array.from(items);
  }

  /** Fetches a chunk of `int8`, and leaves it compressed if it can. */
  async codes(coordinates: number[], signal?: AbortSignal): Promise<PackedCodes> {
    const stored = this.isPlainBlosc ? await this.#stored(coordinates, signal) : undefined;
    if (!stored) {
      const codes = (await this.#chunk(coordinates, signal)) as Int8Array;
      return { bytes: codes.length, unpack: async (_height, _width, use) => use(codes) };
    }
    const fail = this.#undecodable(coordinates);
    const stride = this.chunks[1];
    const signed = ({ buffer, byteOffset, length }: Uint8Array) => new Int8Array(buffer, byteOffset, length);
    return {
      bytes: stored.length,
      unpack: (height, width, use) =>
        withContents(stored, (bytes) => use(signed(bytes)), { height, width, stride }).catch(fail),
    };
  }

  #undecodable(coordinates: number[]): (error: unknown) => never {
    return (error) => {
      const isClear = isHaplokitError(error) && !CODEC_FAULT.test(error.code);
      const fault = isClear ? error : damaged(`${quote(this.chunkKey(coordinates))} cannot be decoded`, error);
      throw fault.at({ file: this.#store.name });
    };
  }

  async #stored(coordinates: number[], signal?: AbortSignal): Promise<Uint8Array | undefined> {
    const key = this.chunkKey(coordinates);
    try {
      this.checkSize();
      const bytes = await this.#store.get(key, { signal });
      // zarrita would read a lost chunk as zeros, which are the letter A.
      if (!bytes && (this.description.fill_value ?? null) === null) throw damaged(`${quote(key)} is missing`);
      if (
        bytes &&
        this.#compressor === "blosc" &&
        !isWholeFrame(bytes, this.isPlainBlosc ? this.#chunkBytes : undefined)
      ) {
        throw damaged(`${quote(key)} is not of the size that it claims`);
      }
      return bytes;
    } catch (error) {
      return inFile(this.#store.name)(error);
    }
  }

  async #chunk(coordinates: number[], signal?: AbortSignal): Promise<ArrayLike<Item>> {
    return this.#decode(await this.#stored(coordinates, signal)).catch(this.#undecodable(coordinates));
  }

  async #decode(stored: Uint8Array | undefined): Promise<ArrayLike<Item>> {
    const isText = this.dtype === "|O" && this.#filters.join() === "vlen-utf8";
    if (!isText && !(this.#chunkBytes && this.#filters.every((id) => PLAIN_FILTERS.includes(id)))) {
      throw notADataset(`${quote(this.name)} is of a type or has a filter that cannot be read`);
    }
    const plain = stored && (await decompressChunk(stored, this.#compressor, this.#chunkBytes ?? MAX_CHUNK_BYTES));
    if (isText) {
      const { fill_value: fill } = this.description;
      return plain
        ? decodeTexts(plain, this.#chunkLength)
        : new Array(this.#chunkLength).fill(typeof fill === "string" ? fill : "");
    }
    // zarrita treats paths as URLs, which would garble a name with `%` or `#`, so it sees this chunk as a whole store.
    const get = async (path: string) =>
      path === "/.zarray" ? documentBytes({ ...this.description, compressor: null }) : plain;
    const array = await open.v2({ get }, { kind: "array", attrs: false });
    const { data } = await array.getChunk(this.chunks.map(() => 0));
    if (data.length !== this.#chunkLength) throw new RangeError(`the chunk has ${data.length} items`);
    return data as ArrayLike<Item>;
  }
}
