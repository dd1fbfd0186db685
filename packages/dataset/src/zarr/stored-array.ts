import { isHaplokitError } from "@haplokit/core";
import { quote } from "@haplokit/core/internal";
import { isWholeFrame } from "@haplokit/io/internal/blosc";
import { type DataType, open, type Array as ZarritaArray } from "zarrita";
import { decompress, withContents } from "../blosc/decompress.ts";
import { damaged, notADataset } from "../faults.ts";
import type { Store } from "../stores/store.ts";
import { type Document, type Documents, documentBytes } from "./documents.ts";

export type Item = string | number | bigint | boolean;

export interface PackedCodes {
  /** The memory that it takes. */
  bytes: number;
  /** Lends `use` the chunk, of which only the first `height` rows and `width` columns are sure to be right. */
  unpack<Result>(height: number, width: number, use: (codes: Int8Array) => Result): Promise<Result>;
}

const areCounts = (list: unknown, least: number): list is number[] =>
  Array.isArray(list) && list.every((count) => Number.isSafeInteger(count) && count >= least);

/** An array of a Zarr 2 store, read a chunk at a time. */
export class StoredArray {
  readonly name: string;
  readonly shape: number[];
  readonly chunks: number[];
  readonly dtype: string;
  readonly description: Document;
  readonly attributes: Document;
  readonly #store: Store;
  #opened?: Promise<ZarritaArray<DataType>>;

  constructor(store: Store, documents: Documents, name: string) {
    const description = documents.get(`${name}/.zarray`);
    if (!description) throw notADataset(`it has no array ${name}`);
    const { shape, chunks, dtype } = description;
    if (!areCounts(shape, 0) || !areCounts(chunks, 1) || shape.length !== chunks.length) {
      throw damaged(`${quote(name)} has no valid shape`);
    }
    this.name = name;
    this.shape = shape;
    this.chunks = chunks;
    this.dtype = String(dtype);
    this.description = description;
    this.attributes = documents.get(`${name}/.zattrs`) ?? {};
    this.#store = store;
  }

  get #isBlosc(): boolean {
    return (this.description.compressor as Document | null)?.id === "blosc";
  }

  /** Whether a chunk is just a Blosc frame of its items in row order. */
  get isPlainBlosc(): boolean {
    const { filters, order } = this.description;
    return this.#isBlosc && order === "C" && [filters ?? []].flat().length === 0;
  }

  get #chunkLength(): number {
    return this.chunks.reduce((product, length) => product * length, 1);
  }

  chunkKey(coordinates: number[]): string {
    return `${this.name}/${coordinates.join(this.description.dimension_separator === "/" ? "/" : ".")}`;
  }

  /** A chunk's items, padding included. */
  async items(coordinates: number[]): Promise<Item[]> {
    return Array.from(await this.#chunk(coordinates).catch(this.#undecodable(coordinates)));
  }

  /** Fetches a chunk of `int8`, and leaves it compressed if it can. */
  async codes(coordinates: number[]): Promise<PackedCodes> {
    const fail = this.#undecodable(coordinates);
    const stored = this.isPlainBlosc ? await this.#stored(this.chunkKey(coordinates)).catch(fail) : undefined;
    if (!stored) {
      const codes = (await this.#chunk(coordinates).catch(fail)) as Int8Array;
      return { bytes: codes.length, unpack: async (_height, _width, use) => use(codes) };
    }
    const stride = this.chunks[1];
    const signed = ({ buffer, byteOffset, length }: Uint8Array) => new Int8Array(buffer, byteOffset, length);
    return {
      bytes: stored.length,
      unpack: (height, width, use) =>
        withContents(stored, (bytes) => use(signed(bytes)), { height, width, stride }).catch(fail),
    };
  }

  /** An error of the store passes through. One of a codec does not say which chunk it is about. */
  #undecodable(coordinates: number[]): (error: unknown) => never {
    return (error) => {
      const isOfStore = isHaplokitError(error) && !/COMPRESSION_DAMAGED|MEMORY/.test(error.code);
      const fault = isOfStore ? error : damaged(`${quote(this.chunkKey(coordinates))} cannot be decoded`, error);
      throw fault.at({ file: this.#store.name });
    };
  }

  async #stored(key: string): Promise<Uint8Array | undefined> {
    const bytes = await this.#store.get(key);
    // zarrita would read a lost chunk as zeros, which are the letter A.
    if (!bytes && (this.description.fill_value ?? null) === null) throw damaged(`${quote(key)} is missing`);
    const plainBytes = this.isPlainBlosc && this.dtype === "|i1" ? this.#chunkLength : undefined;
    if (bytes && this.#isBlosc && !isWholeFrame(bytes, plainBytes)) {
      throw damaged(`${quote(key)} is not of the size that it claims`);
    }
    return bytes;
  }

  async #chunk(coordinates: number[]): Promise<ArrayLike<Item>> {
    this.#opened ??= this.#open();
    const { data } = await (await this.#opened).getChunk(coordinates);
    if (data.length !== this.#chunkLength) throw new RangeError(`the chunk has ${data.length} items`);
    return data as ArrayLike<Item>;
  }

  /** zarrita treats paths as URLs, which would garble a name with `%` or `#`, so it sees this array as a whole store. */
  #open(): Promise<ZarritaArray<DataType>> {
    const description = this.#isBlosc ? { ...this.description, compressor: null } : this.description;
    const get = async (path: string) => {
      if (path === "/.zarray") return documentBytes(description);
      const bytes = await this.#stored(this.name + path);
      // Some of its codecs assume that bytes start their buffer, so they are copied if not decompressed.
      return bytes && (this.#isBlosc ? decompress(bytes) : new Uint8Array(bytes));
    };
    return open.v2({ get }, { kind: "array", attrs: false });
  }
}
