import { HaplokitError } from "@haplokit/core";
import { invalidOption, listed, quote } from "@haplokit/core/internal";
import { bandsOf } from "../bands.ts";
import type { ChunkCache } from "../chunk-cache.ts";
import { damaged } from "../faults.ts";
import { loadAhead } from "../load-ahead.ts";
import { countingFrom } from "../sites.ts";
import type { Store } from "../stores/store.ts";
import type { Documents } from "../zarr/documents.ts";
import { type Item, StoredArray } from "../zarr/stored-array.ts";
import type { Dtype } from "../zarr/zarr-writer.ts";
import { compareText } from "./order.ts";
import { type FieldDescriptor, type MetadataColumn, type MetadataValue, rowValue } from "./values.ts";

/** The type that holds each of Zarr's: the first whose pattern fits. */
const DTYPES: [RegExp, Dtype][] = [
  [/^.(O|[US]\d+)$/, "string"],
  [/^.b1$/, "bool"],
  [/^.i1$/, "int8"],
  [/^.(i2|u1)$/, "int16"],
  [/^.(i4|u2)$/, "int32"],
  [/^.(i8|u4|u8)$/, "int64"],
  [/^.f[48]$/, "float64"],
];
const NUMBER_COLUMNS = {
  int8: Int8Array,
  int16: Int16Array,
  int32: Int32Array,
  int64: Float64Array,
  float64: Float64Array,
};
/** About what an item costs in an array, besides any text. */
const ITEM_BYTES = 24;
const MOST_FIELDS_NAMED = 40;

type Value = Exclude<Item, bigint>;

/** The samples' ids and metadata fields. Nothing is read until it is asked for. */
export class Samples {
  readonly count: number;
  /** Sorted by name. */
  readonly fields: readonly FieldDescriptor[];
  readonly #file: string;
  readonly #cache: ChunkCache;
  readonly #idArray: StoredArray;
  readonly #arrays = new Map<string, StoredArray>();
  #ids?: readonly string[];
  #indexes?: Map<string, number>;

  constructor(store: Store, documents: Documents, cache: ChunkCache, onWarning?: (message: string) => void) {
    this.#file = store.name;
    this.#cache = cache;
    this.#idArray = new StoredArray(store, documents, "sample_id");
    this.count = this.#idArray.shape[0];
    const names = [...documents.keys()].flatMap((key) => /^sample_(?!id\/)([^/]+)\/\.zarray$/.exec(key)?.[1] ?? []);
    this.fields = names.sort(compareText).flatMap((field) => {
      const array = new StoredArray(store, documents, `sample_${field}`);
      const dtype = DTYPES.find(([pattern]) => pattern.test(array.dtype))?.[1];
      if (!dtype || array.shape.join() !== String(this.count)) {
        onWarning?.(
          `${store.name}: the field ${quote(field)} is left out, as it is not one plain value for each sample`,
        );
        return [];
      }
      this.#arrays.set(field, array);
      return { field, dtype, description: String(array.attributes.description ?? "") };
    });
  }

  async ids(): Promise<readonly string[]> {
    this.#ids ??= Object.freeze((await this.#read(this.#idArray)).map(String));
    return this.#ids;
  }

  /** Without `ids`, every sample. */
  async indexesOf(ids: Iterable<string> | undefined): Promise<Int32Array> {
    if (ids === undefined) return countingFrom(0, this.count);
    if (typeof ids === "string") throw invalidOption("samples must be a list of ids, not one string");
    this.#indexes ??= new Map((await this.ids()).map((id, index) => [id, index]));
    const indexes = this.#indexes;
    const list = [...ids];
    const unknown = list.filter((id) => !indexes.has(id));
    if (unknown.length === 0) return Int32Array.from(list, (id) => indexes.get(id) as number);
    const reason = `there is no sample ${listed(unknown.map(String))}`;
    throw new HaplokitError("HAPLOKIT_DATASET_NO_SAMPLE", reason, { file: this.#file });
  }

  descriptor(field: string): FieldDescriptor {
    const found = this.fields.find((descriptor) => descriptor.field === field);
    if (found) return found;
    const names = listed([...this.#arrays.keys()], MOST_FIELDS_NAMED);
    throw new HaplokitError("HAPLOKIT_DATASET_NO_FIELD", `there is no field ${quote(field)}`, {
      file: this.#file,
      hint: names ? `The fields are ${names}.` : "The dataset has no metadata.",
    });
  }

  /** Without `chosen`, for every sample. */
  async column(field: string, chosen?: Int32Array): Promise<MetadataColumn> {
    const { dtype } = this.descriptor(field);
    const values = await this.#read(this.#arrays.get(field) as StoredArray, chosen);
    if (dtype === "string" || dtype === "bool") return values as string[] | boolean[];
    return new NUMBER_COLUMNS[dtype](values as number[]);
  }

  async row(sample: number): Promise<Record<string, MetadataValue>> {
    const cells = Array.from(this.#arrays, async ([field, array]) => {
      const chunk = await this.#chunk(array, Math.floor(sample / array.chunks[0]));
      return [field, rowValue(chunk[sample % array.chunks[0]])];
    });
    return Object.fromEntries(await Promise.all(cells));
  }

  async #read(array: StoredArray, chosen = countingFrom(0, this.count)): Promise<Value[]> {
    const values = new Array<Value>(chosen.length).fill(0);
    const bands = bandsOf(chosen, array.chunks[0]);
    for await (const [{ offsets, slots }, chunk] of loadAhead(bands, (band) => this.#chunk(array, band.chunk))) {
      for (let i = 0; i < slots.length; i++) values[slots[i]] = chunk[offsets[i]];
    }
    return values;
  }

  #chunk(array: StoredArray, index: number): Promise<Value[]> {
    return this.#cache.get(array.chunkKey([index]), async () => {
      const items = (await array.items([index])).slice(0, this.count - index * array.chunks[0]);
      const value = items.map((item) => {
        if (typeof item !== "bigint") return item;
        if (Number.isSafeInteger(Number(item))) return Number(item);
        throw damaged(`${quote(array.name)} holds ${item}, which is too large to be exact`).at({ file: this.#file });
      });
      const textBytes = value.reduce<number>((sum, item) => sum + (typeof item === "string" ? 2 * item.length : 0), 0);
      return { value, bytes: value.length * ITEM_BYTES + textBytes };
    });
  }
}
