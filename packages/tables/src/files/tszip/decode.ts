import { readZip } from "@haplokit/codecs";
import { damaged } from "@haplokit/codecs/internal";
import { HaplokitError, isHaplokitError } from "@haplokit/core";
import { quote, throwIfAborted, tooLarge } from "@haplokit/core/internal";
import { checkExpansion } from "@haplokit/io/internal/files";
import { openZarr, type ZarrArray, type ZarrGroup } from "@haplokit/zarr";
import { checkSize, checkVersion, type Kastore, type KastoreArray } from "../kastore.ts";
import type { LoadOptions } from "../load-options.ts";
import { COORDINATES, FORMAT_NAME, MAJOR_VERSION, POSITION_COLUMNS } from "./layout.ts";

/** The type that each array has in a .trees file: the first pattern that fits its name. Other arrays are not read. */
const TYPES = [
  [/^(metadata|metadata_schema|time_units)$/, Int8Array],
  [/\/(\w+_offset|flags)$/, Uint32Array],
  [/\/(metadata|metadata_schema|\w+_state|timestamp|record|data|url)$/, Uint8Array],
  [/\/(time|left|right|position|location)$|^coordinates$/, Float64Array],
  [/\/(parents?|child|node|site|population|individual|source|dest|edge_\w+_order)$/, Int32Array],
] as const;
type StoredType = (typeof TYPES)[number][1];

const typeOf = (name: string): StoredType | undefined => TYPES.find(([pattern]) => pattern.test(name))?.[1];

/** The most that Blosc can hold. The first versions of tszip wrote each column as one chunk. */
const MAX_CHUNK_BYTES = 2 ** 31;
/** They take time to pass over, although they take no room in the file. */
const MAX_ABSENT_CHUNKS = 1_000_000;

const notTszip = () => new HaplokitError("HAPLOKIT_FILE_FORMAT", "this zip archive is not a .tsz file");

async function readEntries(archive: Uint8Array): Promise<Map<string, Uint8Array>> {
  const entries = new Map<string, Uint8Array>();
  for (const [name, entry] of await readZip(archive)) {
    if (entry.isCompressed) throw notTszip();
    entries.set(name, await entry.read());
  }
  return entries;
}

/** Each entry has been checked, so a chunk that is absent was left out by the writer, as one of zeros may be. */
async function openEntries(entries: Map<string, Uint8Array>, file: string): Promise<ZarrGroup> {
  if (!entries.has(".zgroup") && !entries.has("zarr.json")) throw notTszip();
  const names = [...entries.keys()].flatMap((key) => /^(.+)\/(\.zarray|zarr\.json)$/.exec(key)?.[1] ?? []);
  let numAbsent = 0;
  const onAbsentChunk = () => {
    if (++numAbsent > MAX_ABSENT_CHUNKS) throw tooLarge("the file", MAX_ABSENT_CHUNKS, "absent chunks");
  };
  const store = { name: file, get: async (key: string) => entries.get(key), list: async () => names.filter(typeOf) };
  return openZarr(store, { maxChunkBytes: MAX_CHUNK_BYTES, onAbsentChunk });
}

/** The memory that a column takes, whether as it is stored or once it is widened. */
function columnBytes({ name, shape, dtype, isBloscVector }: ZarrArray): number {
  if (!isBloscVector) throw damaged(`${quote(name)} is not an array as tszip writes them`);
  return shape[0] * Math.max(Number(dtype.slice(2)), typeOf(name)?.BYTES_PER_ELEMENT ?? 0);
}

/** Undoes tszip's narrowing of whole numbers. */
function widened(name: string, values: KastoreArray, type: StoredType): KastoreArray {
  if (values instanceof type) return values;
  // Bytes are stored signed or not, as the version of tskit had them.
  if (type.BYTES_PER_ELEMENT === 1 && values.BYTES_PER_ELEMENT === 1) return new type(values.buffer as ArrayBuffer);
  const wide = new type(values.length);
  for (let i = 0; i < wide.length; i++) {
    const value = Number(values[i]);
    wide[i] = value;
    if (wide[i] !== value) throw damaged(`${quote(name)} holds ${value}, which does not fit it`);
  }
  return wide;
}

function lookUpPositions(name: string, indexes: Float64Array, coordinates: Float64Array): void {
  for (let i = 0; i < indexes.length; i++) {
    const position = coordinates[indexes[i]];
    if (position === undefined) throw damaged(`${name} points outside the coordinates`);
    indexes[i] = position;
  }
}

export function decodeTszip(archive: Uint8Array, maxBytes: number, task: LoadOptions): Promise<Kastore> {
  return decode(archive, maxBytes, task).catch((error) => {
    throw isHaplokitError(error) && error.code.startsWith("HAPLOKIT_ZARR") ? damaged(error.reason, error.cause) : error;
  });
}

async function decode(archive: Uint8Array, maxBytes: number, task: LoadOptions): Promise<Kastore> {
  const { attributes, arrayNames, array } = await openEntries(await readEntries(archive), task.name ?? "input");
  if (attributes.format_name !== FORMAT_NAME) throw notTszip();
  const [version, length] = [[attributes.format_version].flat()[0], attributes.sequence_length];
  if (typeof version !== "number") throw damaged("it has no format version");
  checkVersion(".tsz", version, MAJOR_VERSION);
  if (typeof length !== "number") throw damaged("it has no sequence length");
  const arrays = arrayNames.map(array);
  const size = arrays.reduce((total, column) => total + columnBytes(column), 0);
  checkSize(size, maxBytes);
  if (task.maxBytes === undefined) {
    checkExpansion(size, archive.length, {
      hint: "If you trust the file, decompress it with tsunzip, or give maxBytes to the library's load.",
    });
  }

  const store: Kastore = new Map([["sequence_length", Float64Array.of(length)]]);
  for (const [done, column] of arrays.entries()) {
    throwIfAborted(task.signal);
    task.onProgress?.({ done, total: arrays.length, unit: "columns" });
    const values = (await column.read({ signal: task.signal })) as KastoreArray;
    store.set(column.name, widened(column.name, values, typeOf(column.name) as StoredType));
  }
  const floats = (name: string) => (store.get(name) ?? new Float64Array(0)) as Float64Array;
  for (const name of POSITION_COLUMNS) lookUpPositions(name, floats(name), floats(COORDINATES));
  return store;
}
