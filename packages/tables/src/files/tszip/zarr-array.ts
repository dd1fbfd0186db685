// The little of Zarr 2 that tszip uses: arrays of one dimension, Blosc chunks and a delta filter.

import { damaged, type ZipWriter } from "@haplokit/codecs/internal";
import {
  BLOCK_SIZE_AT,
  decompressInto,
  FLAGS_AT,
  int32At,
  isWholeFrame,
  NOT_COMPRESSED,
} from "@haplokit/codecs/internal/blosc";
import { isHaplokitError } from "@haplokit/core";
import { quote, tooLarge } from "@haplokit/core/internal";
import { parseJson } from "@haplokit/io/internal";
import { bytesOf } from "../../columns/column.ts";
import { decodeUtf8, encodeUtf8 } from "../../columns/utf8.ts";
import { isObject, type JsonObject } from "../../metadata/json.ts";
import { ARRAY_TYPES, type KastoreArray } from "../kastore.ts";

/** In the order of {@link ARRAY_TYPES}. */
const DTYPES = ["|i1", "|u1", "<i2", "<u2", "<i4", "<u4", "<i8", "<u8", "<f4", "<f8"];
const COMPRESSOR = { id: "blosc", cname: "zstd", clevel: 7, shuffle: 1, blocksize: 0 } as const;
const CHUNK_BYTES = 1 << 23;
/** zstd needs four bytes for a run of 128 KiB. */
const BEST_RATIO = 1 << 15;
/** Blosc's own blocks are a megabyte or two. A block is decompressed whole, however little of it the array has. */
const MAX_BLOCK_BYTES = 1 << 26;
const MAX_JSON_BYTES = 1 << 22;

export const jsonBytes = (value: unknown): Uint8Array => encodeUtf8(JSON.stringify(value));

export function jsonEntry(entries: Map<string, Uint8Array>, name: string): JsonObject {
  const bytes = entries.get(name) ?? jsonBytes({});
  if (bytes.length > MAX_JSON_BYTES) throw tooLarge(quote(name), MAX_JSON_BYTES, "bytes");
  const value = parseJson(decodeUtf8(bytes), "HAPLOKIT_FILE_DAMAGED");
  if (isObject(value)) return value;
  throw damaged(`${quote(name)} is not a JSON object`);
}

/** An array whose description and chunk headers have been checked, but which has not been decompressed. */
export class ZarrArray {
  readonly name: string;
  readonly length: number;
  readonly type: (typeof ARRAY_TYPES)[number];
  /** Zarr may leave out a chunk that is all zeros. */
  readonly isComplete: boolean;
  readonly #chunks: [start: number, frame: Uint8Array][] = [];
  readonly #chunkLength: number;
  readonly #hasDelta: boolean;

  constructor(entries: Map<string, Uint8Array>, name: string, chunkNames: string[]) {
    const { shape, chunks, dtype, compressor, filters, fill_value: fill } = jsonEntry(entries, `${name}/.zarray`);
    const soleCount = (list: unknown) => (Array.isArray(list) && list.length === 1 ? list[0] : -1);
    this.name = name;
    this.length = soleCount(shape);
    this.#chunkLength = soleCount(chunks);
    this.type = ARRAY_TYPES[DTYPES.indexOf(dtype as string)];
    const steps = [filters ?? []].flat() as (JsonObject | null)[];
    this.#hasDelta = steps.length > 0;
    const isKnown =
      [this.length, this.#chunkLength].every((count) => Number.isSafeInteger(count) && count >= 0) &&
      (this.#chunkLength > 0 || this.length === 0) &&
      this.type !== undefined &&
      !fill &&
      (compressor as JsonObject | null)?.id === "blosc" &&
      steps.length <= 1 &&
      steps.every((step) => step?.id === "delta" && step.dtype === dtype && (step.astype ?? dtype) === dtype);
    if (!isKnown) throw damaged(`${quote(name)} is not an array as tszip writes them`);

    for (const chunkName of chunkNames) {
      const start = Number(chunkName) * this.#chunkLength;
      if (start < this.length)
        this.#chunks.push([start, this.#checked(entries.get(`${name}/${chunkName}`) as Uint8Array)]);
    }
    this.isComplete = this.#chunks.length * this.#chunkLength >= this.length;
  }

  #checked(frame: Uint8Array): Uint8Array {
    const size = this.#chunkLength * this.type.BYTES_PER_ELEMENT;
    const isSound =
      isWholeFrame(frame, size) && size <= frame.length * (frame[FLAGS_AT] & NOT_COMPRESSED ? 1 : BEST_RATIO);
    if (!isSound) throw damaged(`a chunk of ${quote(this.name)} is not of the size that it claims`);
    if (int32At(frame, BLOCK_SIZE_AT) > MAX_BLOCK_BYTES)
      throw tooLarge(`a block of ${quote(this.name)}`, MAX_BLOCK_BYTES, "bytes");
    return frame;
  }

  async decode(): Promise<KastoreArray> {
    const values = new this.type(this.length);
    for (const [start, frame] of this.#chunks) {
      const part = values.subarray(start, start + this.#chunkLength);
      // tszip pads even a tiny column to eight million values, so only the start of a chunk may be needed.
      await decompressInto(frame, bytesOf(part)).catch((error) => {
        const isGarbled = isHaplokitError(error) ? error.code.includes("COMPRESSION") : error instanceof RangeError;
        throw isGarbled ? damaged(`a chunk of ${quote(this.name)} cannot be decompressed`, error) : error;
      });
      if (this.#hasDelta) undoDelta(part as Int32Array);
    }
    return values;
  }
}

/** The sums wrap in the array's own type, as the differences did. */
function undoDelta(values: Int32Array): void {
  for (let i = 1; i < values.length; i++) values[i] += values[i - 1];
}

export async function writeZarrArray(
  zip: ZipWriter,
  name: string,
  values: KastoreArray,
  delta: boolean,
): Promise<void> {
  // Loaded on demand: it is large, and only writing needs it.
  const { default: Blosc } = await import("numcodecs/blosc");
  const code = ARRAY_TYPES.findIndex((type) => values instanceof type);
  const dtype = DTYPES[code];
  // This build of Blosc always shuffles as if values were four bytes, which only garbles text.
  const compressor = { ...COMPRESSOR, shuffle: values.BYTES_PER_ELEMENT === 1 ? 0 : 1 } as const;
  const numChunks = Math.ceil(values.byteLength / CHUNK_BYTES);
  const chunkLength = Math.ceil(values.length / numChunks) || 1;
  await zip.add(
    `${name}/.zarray`,
    jsonBytes({
      zarr_format: 2,
      shape: [values.length],
      chunks: [chunkLength],
      dtype,
      compressor,
      filters: delta ? [{ id: "delta", dtype, astype: dtype }] : null,
      fill_value: null,
      order: "C",
    }),
  );
  for (let i = 0; i < numChunks; i++) {
    const chunk = new ARRAY_TYPES[code](chunkLength) as Int32Array;
    bytesOf(chunk).set(bytesOf(values.subarray(i * chunkLength, (i + 1) * chunkLength)));
    if (delta) for (let at = chunkLength - 1; at > 0; at--) chunk[at] -= chunk[at - 1];
    await zip.add(`${name}/${i}`, await Blosc.fromConfig(compressor).encode(bytesOf(chunk)));
  }
}
