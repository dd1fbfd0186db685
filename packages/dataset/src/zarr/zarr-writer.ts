import { checkLimit, MAX_DOCUMENT_BYTES } from "../limits.ts";
import type { StoreOutput } from "../stores/store.ts";
import { COMPRESSOR, compress } from "./compress-chunk.ts";
import { CONSOLIDATED, type Document, type Documents, documentBytes } from "./documents.ts";
import { encodeTexts } from "./vlen-utf8.ts";

export type Dtype = "string" | "bool" | "int8" | "int16" | "int32" | "int64" | "float64";

export interface TypedValues {
  dtype: Dtype;
  values: ArrayLike<string | number | boolean>;
}

const ZARR_DTYPES = {
  string: "|O",
  bool: "|b1",
  int8: "|i1",
  int16: "<i2",
  int32: "<i4",
  int64: "<i8",
  float64: "<f8",
};
const ARRAY_TYPES = { bool: Uint8Array, int8: Int8Array, int16: Int16Array, int32: Int32Array, float64: Float64Array };

export function describeArray(dtype: Dtype, shape: number[], chunks: number[]): Document {
  return {
    chunks,
    compressor: COMPRESSOR,
    dtype: ZARR_DTYPES[dtype],
    fill_value: null,
    filters: dtype === "string" ? [{ id: "vlen-utf8" }] : null,
    order: "C",
    shape,
    zarr_format: 2,
  };
}

/** The `count` values from `start`, padded where they run out. */
export function encodeChunk({ dtype, values }: TypedValues, start: number, count: number): Promise<Uint8Array> {
  if (dtype === "string") return compress(encodeTexts((i) => String(values[start + i] ?? ""), count));
  const numbers = Array.from({ length: count }, (_, i) => Number(values[start + i] ?? 0));
  const typed = dtype === "int64" ? BigInt64Array.from(numbers, BigInt) : new ARRAY_TYPES[dtype](numbers);
  return compress(new Uint8Array(typed.buffer));
}

/** Writes a Zarr 2 store, or changes to one. The JSON files come last, since they are what makes chunks visible. */
export class ZarrWriter {
  readonly put: StoreOutput;
  readonly #earlier: Documents;
  readonly #changed = new Map<string, Document>();

  constructor(output: StoreOutput, earlier: Documents = new Map()) {
    this.put = output;
    this.#earlier = earlier;
    if (!earlier.has(".zgroup")) this.#changed.set(".zgroup", { zarr_format: 2 });
  }

  describe(name: string, description: Document): void {
    this.#changed.set(`${name}/.zarray`, description);
  }

  /** Attributes that the array has already are kept, unless these replace them. */
  annotate(name: string, attributes: Document): void {
    const key = `${name}/.zattrs`;
    this.#changed.set(key, { ...(this.#changed.get(key) ?? this.#earlier.get(key)), ...attributes });
  }

  /** Writes a whole array of one dimension. */
  async vector(name: string, dimension: string, contents: TypedValues, chunkLength: number): Promise<void> {
    const { length } = contents.values;
    this.describe(name, describeArray(contents.dtype, [length], [chunkLength]));
    this.annotate(name, { _ARRAY_DIMENSIONS: [dimension] });
    for (let start = 0; start < length; start += chunkLength) {
      await this.put(`${name}/${start / chunkLength}`, await encodeChunk(contents, start, chunkLength));
    }
  }

  async finish(): Promise<void> {
    const all = [...new Map([...this.#earlier, ...this.#changed])].sort(([a], [b]) => (a < b ? -1 : 1));
    const consolidated = documentBytes({ metadata: Object.fromEntries(all), zarr_consolidated_format: 1 });
    checkLimit("the dataset's JSON", consolidated.length, MAX_DOCUMENT_BYTES, "bytes");
    for (const [key, document] of this.#changed) await this.put(key, documentBytes(document));
    await this.put(CONSOLIDATED, consolidated);
  }
}
