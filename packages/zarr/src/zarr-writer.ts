import { type BloscOptions, compressBlosc } from "@haplokit/codecs";
import { CONSOLIDATED, type Document, type Documents, documentBytes, keyIn } from "./documents.ts";
import { checkLimit, MAX_DOCUMENT_BYTES } from "./limits.ts";
import type { StoreOutput } from "./stores/store.ts";
import { bytesOf, dtypeOf, filledValues, TEXT, type ZarrValues } from "./values.ts";
import { encodeTexts } from "./vlen-utf8.ts";

export interface Filters {
  shuffle?: BloscOptions["shuffle"];
  /** Stores each number as its difference from the one before. */
  delta?: boolean;
}

/** The level that sc2ts uses. */
const LEVEL = 7;
const SHUFFLE_CODES = { none: 0, byte: 1, bit: 2 };

/** There is no fill value, so every chunk must be written. */
export function describeArray(dtype: string, shape: number[], chunks: number[], filters: Filters = {}): Document {
  const { shuffle = "none", delta } = filters;
  return {
    chunks,
    compressor: { id: "blosc", cname: "zstd", clevel: LEVEL, shuffle: SHUFFLE_CODES[shuffle], blocksize: 0 },
    dtype,
    fill_value: null,
    filters: dtype === TEXT ? [{ id: "vlen-utf8" }] : delta ? [{ id: "delta", dtype, astype: dtype }] : null,
    order: "C",
    shape,
    zarr_format: 2,
  };
}

/** Compresses a whole chunk. With `delta` it changes `values`. */
export function encodeChunk(values: ZarrValues, { shuffle, delta }: Filters = {}): Promise<Uint8Array> {
  if (dtypeOf(values) === TEXT) return compressBlosc(encodeTexts(values as string[]), { level: LEVEL });
  const numbers = (Array.isArray(values) ? Uint8Array.from(values as boolean[], Number) : values) as Int32Array;
  if (delta) for (let at = numbers.length - 1; at > 0; at--) numbers[at] -= numbers[at - 1];
  return compressBlosc(bytesOf(numbers), { level: LEVEL, shuffle, typeSize: numbers.BYTES_PER_ELEMENT });
}

/** Writes a Zarr 2 store, or changes to one. The JSON files come last, since they are what makes chunks visible. */
export class ZarrWriter {
  readonly put: StoreOutput;
  readonly #earlier: Documents;
  readonly #changed = new Map<string, Document>();

  constructor(output: StoreOutput, earlier: Documents = new Map()) {
    this.put = output;
    this.#earlier = earlier;
  }

  describe(name: string, description: Document): void {
    for (const group of new Set(["", name.replace(/\/?[^/]*$/, "")])) {
      const key = keyIn(group, ".zgroup");
      if (!this.#earlier.has(key)) this.#changed.set(key, { zarr_format: 2 });
    }
    this.#changed.set(keyIn(name, ".zarray"), description);
  }

  /** Attributes that are there already are kept, unless these replace them. The root's name is empty. */
  annotate(name: string, attributes: Document): void {
    const key = keyIn(name, ".zattrs");
    this.#changed.set(key, { ...(this.#changed.get(key) ?? this.#earlier.get(key)), ...attributes });
  }

  /** Writes a whole array of one dimension. An empty list does not show its type, so `dtype` can give it. */
  async vector(
    name: string,
    values: ZarrValues,
    chunkLength: number,
    options: Filters & { dtype?: string } = {},
  ): Promise<void> {
    const { dtype = dtypeOf(values) } = options;
    this.describe(name, describeArray(dtype, [values.length], [chunkLength], options));
    for (let start = 0; start < values.length; start += chunkLength) {
      const chunk = filledValues(dtype, chunkLength);
      const count = Math.min(chunkLength, values.length - start);
      if (Array.isArray(chunk)) for (let i = 0; i < count; i++) chunk[i] = values[start + i] as never;
      else chunk.set((values as Int32Array).subarray(start, start + count) as never);
      await this.put(`${name}/${start / chunkLength}`, await encodeChunk(chunk, options));
    }
  }

  /** A `compact` store has no consolidated copy of its JSON files, and they are not indented. */
  async finish({ compact = false } = {}): Promise<void> {
    const all = [...new Map([...this.#earlier, ...this.#changed])].sort(([a], [b]) => (a < b ? -1 : 1));
    const consolidated = documentBytes({ metadata: Object.fromEntries(all), zarr_consolidated_format: 1 }, 2);
    checkLimit("the store's JSON", consolidated.length, MAX_DOCUMENT_BYTES, "bytes");
    for (const [key, document] of this.#changed) await this.put(key, documentBytes(document, compact ? 0 : 2));
    if (!compact) await this.put(CONSOLIDATED, consolidated);
  }
}
