// A chunk that is garbled gives an error of any kind, to which the caller adds the chunk's name.
import { HaplokitError } from "@haplokit/core";
import { quote } from "@haplokit/core/internal";
import { BYTE_CODECS } from "./byte-codecs.ts";
import { areCounts, type Codec, type Encoding, withCodecs } from "./description.ts";
import type { Document } from "./documents.ts";
import { unreadable } from "./faults.ts";
import { coordinatesIn, gridOf, placeChunk, product, stridesOf } from "./grid.ts";
import { checkLimit, MAX_CHUNKS } from "./limits.ts";
import { filledValues, itemBytesOf, numberTypeOf, TEXT, valuesOf, type ZarrValues } from "./values.ts";
import { decodeTexts } from "./vlen-utf8.ts";

const SHARDING = "sharding_indexed";
/** Room for the checksums that may lie inside a compressor. */
const CHECKSUM_BYTES = 16;
/** The offset and length of a chunk that its shard leaves out. */
const ABSENT = 2n ** 64n - 1n;

/** Refuses an array whose chunks could not be decoded, before any is fetched or taken for absent. */
export function checkEncoding(name: string, { dtype, codecs }: Pick<Encoding, "dtype" | "codecs">): void {
  const rest = codecs.slice(codecs[0]?.name === "transpose" ? 1 : 0);
  const isSharded = rest[0]?.name === SHARDING;
  if (isSharded) checkEncoding(name, withCodecs(dtype, rest.shift()?.configuration.codecs));
  else if (dtype === TEXT ? rest.shift()?.name !== "vlen-utf8" : !itemBytesOf(dtype)) {
    throw unreadable(`${quote(name)} is of the type ${quote(dtype)}, which cannot be read`);
  }
  const unknown = rest.find(
    (codec) => !BYTE_CODECS.has(codec.name) || (codec.name === "delta" && !isPlainDelta(codec, dtype)),
  );
  if (!unknown) return;
  throw new HaplokitError(
    "HAPLOKIT_COMPRESSION_UNSUPPORTED",
    `the codec ${quote(unknown.name)} of ${quote(name)} cannot be read`,
    {
      hint: "Store the array with zstd or lz4, in Blosc or not, or with gzip or zlib.",
    },
  );
}

/** Whether the differences are of the array's own type. Zarr 3 may spell that type in its own way. */
function isPlainDelta({ configuration: { dtype: stated, astype } }: Codec, dtype: string): boolean {
  const own = numberTypeOf(dtype)
    ?.name.replace(/^Big|Array$/g, "")
    .toLowerCase();
  return own !== undefined && [stated, astype ?? stated].every((type) => type === dtype || type === own);
}

/** The values of a whole chunk, in row order. The encoding must have passed {@link checkEncoding}. */
export async function decodeChunk(stored: Uint8Array, encoding: Encoding, maxBytes: number): Promise<ZarrValues> {
  const { chunks, dtype, codecs } = encoding;
  const [first] = codecs;
  if (first?.name === "transpose") return decodeTransposed(stored, encoding, maxBytes);
  const length = product(chunks);
  const variesInSize = first?.name === SHARDING || dtype === TEXT;
  const limit = variesInSize ? maxBytes : length * (itemBytesOf(dtype) as number) + CHECKSUM_BYTES;
  let bytes = stored;
  for (const { name, configuration } of codecs.slice(variesInSize ? 1 : 0).reverse()) {
    bytes = (await BYTE_CODECS.get(name)?.(bytes, { configuration, dtype, maxBytes: limit })) as Uint8Array;
  }
  if (first?.name === SHARDING) return decodeShard(bytes, encoding, first.configuration, maxBytes);
  if (dtype === TEXT) return decodeTexts(bytes, length);
  return valuesOf(bytes.buffer === stored.buffer ? new Uint8Array(bytes) : bytes, dtype, length);
}

async function decodeTransposed(stored: Uint8Array, encoding: Encoding, maxBytes: number): Promise<ZarrValues> {
  const { chunks: shape, dtype } = encoding;
  const [{ configuration }, ...codecs] = encoding.codecs;
  const { order } = configuration;
  if (!areCounts(order, 0) || order.length !== shape.length || !shape.every((_, axis) => order.includes(axis))) {
    throw new RangeError("the order of the axes is not valid");
  }
  const chunks = order.map((axis) => shape[axis]);
  const values = await decodeChunk(stored, { ...encoding, chunks, codecs }, maxBytes);
  const strides = shape.map((_, axis) => stridesOf(chunks)[order.indexOf(axis)]);
  const whole = { values: filledValues(dtype, values.length), shape };
  placeChunk(
    { values, shape, strides },
    shape.map(() => 0),
    whole,
  );
  return whole.values;
}

/** A shard holds smaller chunks, and an index that gives the offset and length of each. */
async function decodeShard(
  shard: Uint8Array,
  outer: Encoding,
  settings: Document,
  maxBytes: number,
): Promise<ZarrValues> {
  const { chunk_shape: chunks, index_location: location } = settings;
  const divides =
    areCounts(chunks, 1) &&
    chunks.length === outer.chunks.length &&
    chunks.every((length, axis) => outer.chunks[axis] % length === 0);
  if (!divides) throw new RangeError("the chunks do not divide their shard");
  const grid = gridOf(outer.chunks, chunks);
  checkLimit("a shard", product(grid), MAX_CHUNKS, "chunks");
  const indexEncoding = { chunks: [...grid, 2], fill: null, ...withCodecs("<u8", settings.index_codecs) };
  checkEncoding("a shard's index", indexEncoding);
  const indexBytes = 16 * product(grid) + 4 * indexEncoding.codecs.filter(({ name }) => name === "crc32c").length;
  const storedIndex = location === "start" ? shard.subarray(0, indexBytes) : shard.subarray(-indexBytes);
  const index = await decodeChunk(storedIndex, indexEncoding, maxBytes);

  const inner = { chunks, fill: outer.fill, ...withCodecs(outer.dtype, settings.codecs) };
  const whole = { values: filledValues(outer.dtype, product(outer.chunks), outer.fill), shape: outer.chunks };
  let at = 0;
  for (const coordinates of coordinatesIn(grid)) {
    const [offset, length] = [index[at++], index[at++]];
    if (offset === ABSENT && length === ABSENT) continue;
    const stored = shard.subarray(Number(offset), Number(offset) + Number(length));
    placeChunk({ values: await decodeChunk(stored, inner, maxBytes), shape: chunks }, coordinates, whole);
  }
  return whole.values;
}
