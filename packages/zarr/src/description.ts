// Zarr 2 and 3 describe an array in different words. Both are put into one form here.
import { quote } from "@haplokit/core/internal";
import { type Document, documentOf } from "./documents.ts";
import { damaged } from "./faults.ts";
import { MAX_AXES } from "./limits.ts";
import { TEXT } from "./values.ts";

export interface Codec {
  name: string;
  configuration: Document;
}

/** What it takes to decode a chunk. */
export interface Encoding {
  chunks: number[];
  dtype: string;
  fill: unknown;
  /** In the order in which a writer applies them. */
  codecs: Codec[];
}

export interface Description extends Encoding {
  shape: number[];
  /** The name of a chunk's file within the array's folder. */
  keyOf(coordinates: readonly number[]): string;
}

export const areCounts = (list: unknown, min: number): list is number[] =>
  Array.isArray(list) && list.length <= MAX_AXES && list.every((count) => Number.isSafeInteger(count) && count >= min);

const listOf = (value: unknown): unknown[] => [value ?? []].flat();
const textOf = (value: unknown): string => (typeof value === "string" ? value : "");

export function describe(name: string, document: Document, version: 2 | 3): Description {
  const { shape, fill_value: fill = null } = document;
  const { chunks, ...rest } = version === 2 ? fromVersion2(document) : fromVersion3(document);
  if (areCounts(shape, 0) && areCounts(chunks, 0) && shape.length === chunks.length) {
    // Only an axis without values may have chunks of no length.
    if (chunks.every((length, axis) => length > 0 || shape[axis] === 0)) {
      return { ...rest, shape, chunks: chunks.map((length) => length || 1), fill };
    }
  }
  throw damaged(`${quote(name)} has no valid shape`);
}

function fromVersion2({ chunks, dtype, order, filters, compressor, dimension_separator }: Document) {
  const codecs = [...listOf(filters), ...listOf(compressor)]
    .map(documentOf)
    .map((configuration) => ({ name: textOf(configuration.id), configuration }));
  const axes = listOf(chunks).map((_, axis) => axis);
  if (order !== "C" && axes.length > 1) {
    codecs.unshift({ name: "transpose", configuration: { order: order === "F" && axes.reverse() } });
  }
  const keyOf = (coordinates: readonly number[]) => coordinates.join(dimension_separator === "/" ? "/" : ".") || "0";
  return { chunks, dtype: textOf(dtype), codecs, keyOf };
}

/** Zarr 3 gives each choice as a name, or as a name with a configuration. */
function named(value: unknown): Codec {
  const { name = value, configuration } = documentOf(value);
  return { name: textOf(name).replace(/^numcodecs\./, ""), configuration: documentOf(configuration) };
}

function fromVersion3(document: Document) {
  const [grid, keys] = [document.chunk_grid, document.chunk_key_encoding].map(named);
  const isVersion2 = keys.name === "v2";
  const separator = (keys.configuration.separator ?? (isVersion2 ? "." : "/")) === "." ? "." : "/";
  const keyOf = (coordinates: readonly number[]) => [...(isVersion2 ? [] : "c"), ...coordinates].join(separator) || "0";
  const encoding = withCodecs(dtypeOfVersion3(named(document.data_type)), document.codecs);
  // Chunks that are kept under other names would all seem absent, so the array must fail as one with an unknown codec does.
  if (!isVersion2 && keys.name !== "default") encoding.codecs.push(keys);
  encoding.codecs.push(...listOf(document.storage_transformers).map(named));
  return { chunks: grid.name === "regular" && grid.configuration.chunk_shape, ...encoding, keyOf };
}

/** Zarr 3's `bytes` codec says only what Zarr 2 says in the type: the byte order. */
export function withCodecs(dtype: string, list: unknown): Pick<Encoding, "dtype" | "codecs"> {
  const all = listOf(list).map(named);
  const isBig = all.some(({ name, configuration }) => name === "bytes" && configuration.endian === "big");
  return { dtype: dtype.replace(/^[<>]/, isBig ? ">" : "<"), codecs: all.filter(({ name }) => name !== "bytes") };
}

function dtypeOfVersion3({ name, configuration }: Codec): string {
  const [, kind, bits] = /^(int|uint|float)(8|16|32|64)$/.exec(name) ?? [];
  if (kind) return `${bits === "8" ? "|" : "<"}${kind[0]}${Number(bits) / 8}`;
  const bytes = typeof configuration.length_bytes === "number" ? configuration.length_bytes : 0;
  if (name === "fixed_length_utf32") return `<U${bytes / 4}`;
  if (name === "null_terminated_bytes") return `|S${bytes}`;
  return name === "bool" ? "|b1" : name === "string" ? TEXT : name;
}
