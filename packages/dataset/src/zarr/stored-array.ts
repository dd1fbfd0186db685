import { isHaplokitError, quote } from "@haplokit/core";
import { type DataType, open, type Array as ZarritaArray } from "zarrita";
import { damaged, inFile, notADataset } from "../faults.ts";
import type { Store } from "../stores/store.ts";
import { decompress, isWholeFrame } from "./blosc.ts";
import { type Document, type Documents, documentBytes } from "./documents.ts";

export type Item = string | number | bigint | boolean;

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
  items(coordinates: number[]): Promise<Item[]> {
    return this.#decoded(coordinates, async () => Array.from((await this.#chunk(coordinates)) as Iterable<Item>));
  }

  /** The same for an array of `int8`, and faster. */
  codes(coordinates: number[]): Promise<Int8Array> {
    return this.#decoded(coordinates, async () => {
      const frame = this.isPlainBlosc ? await this.#stored(this.chunkKey(coordinates)) : undefined;
      return frame ? new Int8Array((await decompress(frame)).buffer) : ((await this.#chunk(coordinates)) as Int8Array);
    });
  }

  async #decoded<Items extends { length: number }>(
    coordinates: number[],
    decode: () => Promise<Items>,
  ): Promise<Items> {
    const undecodable = (cause?: unknown) => damaged(`${quote(this.chunkKey(coordinates))} cannot be decoded`, cause);
    try {
      const items = await decode();
      if (items.length !== this.#chunkLength) throw undecodable();
      return items;
    } catch (error) {
      return inFile(this.#store.name)(isHaplokitError(error) ? error : undecodable(error));
    }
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

  async #chunk(coordinates: number[]): Promise<unknown> {
    this.#opened ??= this.#open();
    return (await (await this.#opened).getChunk(coordinates)).data;
  }

  /** zarrita treats paths as URLs, which would garble a name with `%` or `#`, so it sees this array as a whole store. */
  #open(): Promise<ZarritaArray<DataType>> {
    const get = async (path: string) => {
      if (path === "/.zarray") return documentBytes(this.description);
      const bytes = await this.#stored(this.name + path);
      // Some of its codecs assume that bytes start their buffer.
      return bytes && new Uint8Array(bytes);
    };
    return open.v2({ get }, { kind: "array", attrs: false });
  }
}
