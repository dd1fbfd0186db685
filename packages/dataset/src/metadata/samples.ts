import { HaplokitError } from "@haplokit/core";
import { invalidOption, listed, quote } from "@haplokit/core/internal";
import type { ZarrArray, ZarrGroup } from "@haplokit/zarr";
import { loadAhead } from "@haplokit/zarr/internal";
import { bandsOf } from "../bands.ts";
import type { ChunkCache } from "../chunk-cache.ts";
import { damaged } from "../faults.ts";
import { checkLimit, MAX_FIELDS } from "../limits.ts";
import { countingFrom } from "../sites.ts";
import { type Item, readItems } from "../stored-arrays.ts";
import { compareText } from "./order.ts";
import { type Dtype, type FieldDescriptor, type MetadataColumn, type MetadataValue, rowValue } from "./values.ts";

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
const MAX_FIELDS_NAMED = 40;

type Value = Exclude<Item, bigint>;

/** The samples' ids and metadata fields. Nothing is read until it is asked for. */
export class Samples {
  readonly count: number;
  /** Sorted by name. */
  readonly fields: readonly FieldDescriptor[];
  readonly #root: ZarrGroup;
  readonly #cache: ChunkCache;
  readonly #idArray: ZarrArray;
  readonly #arrays = new Map<string, ZarrArray>();
  #ids?: readonly string[];
  #indexes?: Map<string, number>;

  constructor(root: ZarrGroup, cache: ChunkCache, onWarning?: (message: string) => void) {
    this.#root = root;
    this.#cache = cache;
    this.#idArray = root.array("sample_id");
    this.count = this.#idArray.shape[0];
    const names = root.arrayNames.flatMap((name) => /^sample_(?!id$)([^/]+)$/.exec(name)?.[1] ?? []);
    checkLimit("the dataset", names.length, MAX_FIELDS, "fields");
    this.fields = names.sort(compareText).flatMap((field) => {
      const array = root.array(`sample_${field}`);
      const dtype = DTYPES.find(([pattern]) => pattern.test(array.dtype))?.[1];
      if (!dtype || array.shape.join() !== String(this.count)) {
        onWarning?.(
          `${root.name}: the field ${quote(field)} is left out, as it is not one plain value for each sample`,
        );
        return [];
      }
      this.#arrays.set(field, array);
      const { description } = array.attributes;
      return { field, dtype, description: typeof description === "string" ? description : "" };
    });
  }

  async ids(signal?: AbortSignal): Promise<readonly string[]> {
    this.#ids ??= Object.freeze((await this.#readAll(this.#idArray, signal)).map(String));
    return this.#ids;
  }

  /** A new map, in the store's order. */
  async indexesById(signal?: AbortSignal): Promise<Map<string, number>> {
    const indexes = new Map<string, number>();
    for (const id of await this.ids(signal)) {
      if (indexes.has(id)) throw damaged(`it has sample ${quote(id)} twice`).at({ file: this.#root.name });
      indexes.set(id, indexes.size);
    }
    return indexes;
  }

  /** Without `ids`, every sample. */
  async indexesOf(ids: Iterable<string> | undefined, signal?: AbortSignal): Promise<Int32Array> {
    if (ids === undefined) return countingFrom(0, this.count);
    if (typeof ids === "string") throw invalidOption("samples must be a list of ids, not one string");
    this.#indexes ??= await this.indexesById(signal);
    const indexes = this.#indexes;
    const list = [...ids];
    const unknown = list.filter((id) => !indexes.has(id));
    if (unknown.length === 0) return Int32Array.from(list, (id) => indexes.get(id) as number);
    const reason = `there is no sample ${listed(unknown.map(String))}`;
    throw new HaplokitError("HAPLOKIT_DATASET_NO_SAMPLE", reason, { file: this.#root.name });
  }

  get fieldsHint(): string {
    const names = listed([...this.#arrays.keys()], MAX_FIELDS_NAMED);
    return names ? `The fields are ${names}.` : "The dataset has no metadata.";
  }

  descriptor(field: string): FieldDescriptor {
    const found = this.fields.find((descriptor) => descriptor.field === field);
    if (found) return found;
    throw new HaplokitError("HAPLOKIT_DATASET_NO_FIELD", `there is no field ${quote(field)}`, {
      file: this.#root.name,
      hint: this.fieldsHint,
    });
  }

  /** Without `chosen`, for every sample. */
  async column(field: string, chosen?: Int32Array, signal?: AbortSignal): Promise<MetadataColumn> {
    const { dtype } = this.descriptor(field);
    const array = this.#arrays.get(field) as ZarrArray;
    const values = await (chosen ? this.#read(array, chosen, signal) : this.#readAll(array, signal));
    if (dtype === "string" || dtype === "bool") return values as string[] | boolean[];
    return new NUMBER_COLUMNS[dtype](values as number[]);
  }

  async row(sample: number, signal?: AbortSignal): Promise<Record<string, MetadataValue>> {
    const cells: [string, MetadataValue][] = [];
    const chunkOf = ([, array]: [string, ZarrArray]) =>
      this.#chunk(array, Math.floor(sample / array.chunks[0]), signal);
    for await (const [[field, array], chunk] of loadAhead(this.#arrays, chunkOf)) {
      cells.push([field, rowValue(chunk[sample % array.chunks[0]])]);
    }
    return Object.fromEntries(cells);
  }

  /** The result grows as chunks come, so a count that the chunks do not bear out takes no memory. */
  async #readAll(array: ZarrArray, signal?: AbortSignal): Promise<Value[]> {
    const values: Value[] = [];
    const indexes = countingFrom(0, Math.ceil(this.count / array.chunks[0]));
    for await (const [, chunk] of loadAhead(indexes, (index) => this.#chunk(array, index, signal))) {
      for (const value of chunk) values.push(value);
    }
    return values;
  }

  async #read(array: ZarrArray, chosen: Int32Array, signal?: AbortSignal): Promise<Value[]> {
    const values = new Array<Value>(chosen.length).fill(0);
    const bands = bandsOf(chosen, array.chunks[0]);
    for await (const [{ offsets, slots }, chunk] of loadAhead(bands, (band) =>
      this.#chunk(array, band.chunk, signal),
    )) {
      for (let i = 0; i < slots.length; i++) values[slots[i]] = chunk[offsets[i]];
    }
    return values;
  }

  #chunk(array: ZarrArray, index: number, signal?: AbortSignal): Promise<Value[]> {
    const load = async (shared: AbortSignal) => {
      const items = (await readItems(this.#root, array, index, shared)).slice(0, this.count - index * array.chunks[0]);
      const value = items.map((item) => {
        if (typeof item !== "bigint") return item;
        if (Number.isSafeInteger(Number(item))) return Number(item);
        throw damaged(`${quote(array.name)} holds ${item}, which is too large to be exact`).at({
          file: this.#root.name,
        });
      });
      const textBytes = value.reduce<number>((sum, item) => sum + (typeof item === "string" ? 2 * item.length : 0), 0);
      return { value, bytes: value.length * ITEM_BYTES + textBytes };
    };
    return this.#cache.get(array.chunkKey([index]), load, signal);
  }
}
