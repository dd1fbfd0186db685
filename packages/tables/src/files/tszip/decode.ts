import { readZip } from "@haplokit/codecs";
import { damaged } from "@haplokit/codecs/internal";
import { HaplokitError } from "@haplokit/core";
import { quote, throwIfAborted } from "@haplokit/core/internal";
import { checkExpansion } from "@haplokit/io/internal";
import { checkSize, checkVersion, type Kastore, type KastoreArray } from "../kastore.ts";
import type { LoadOptions } from "../load-options.ts";
import { COORDINATES, FORMAT_NAME, MAJOR_VERSION, POSITION_COLUMNS } from "./layout.ts";
import { jsonEntry, ZarrArray } from "./zarr-array.ts";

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

const notTszip = () => new HaplokitError("HAPLOKIT_FILE_FORMAT", "this zip archive is not a .tsz file");

async function readEntries(archive: Uint8Array): Promise<Map<string, Uint8Array>> {
  const entries = new Map<string, Uint8Array>();
  for (const [name, entry] of await readZip(archive)) {
    if (entry.isCompressed) throw notTszip();
    entries.set(name, await entry.read());
  }
  return entries;
}

function arraysIn(entries: Map<string, Uint8Array>): ZarrArray[] {
  const chunkNames = new Map<string, string[]>();
  for (const entry of entries.keys()) {
    const [, name, part] = /^(.+)\/(\.zarray|0|[1-9]\d*)$/.exec(entry) ?? [];
    if (!name || !typeOf(name)) continue;
    if (!chunkNames.has(name)) chunkNames.set(name, []);
    if (part !== ".zarray") chunkNames.get(name)?.push(part);
  }
  return [...chunkNames].map(([name, chunks]) => new ZarrArray(entries, name, chunks));
}

/** Holds the lengths that the arrays claim against what is really there, before any is decompressed. */
function checkedSize(arrays: ZarrArray[]): number {
  const longest = arrays.reduce((max, { isComplete, length }) => (isComplete ? Math.max(max, length) : max), 0);
  const hollow = arrays.find(({ length }) => length > longest + 1);
  if (hollow) throw damaged(`${quote(hollow.name)} claims ${hollow.length} values, but their chunks are missing`);
  const widest = ({ name, type }: ZarrArray) => Math.max(type.BYTES_PER_ELEMENT, typeOf(name)?.BYTES_PER_ELEMENT ?? 0);
  return arrays.reduce((total, array) => total + array.length * widest(array), 0);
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

export async function decodeTszip(archive: Uint8Array, maxBytes: number, task: LoadOptions): Promise<Kastore> {
  const entries = await readEntries(archive);
  const attributes = jsonEntry(entries, ".zattrs");
  if (attributes.format_name !== FORMAT_NAME) throw notTszip();
  const [version, length] = [[attributes.format_version].flat()[0], attributes.sequence_length];
  if (typeof version !== "number") throw damaged("it has no format version");
  checkVersion(".tsz", version, MAJOR_VERSION);
  if (typeof length !== "number") throw damaged("it has no sequence length");
  const arrays = arraysIn(entries);
  const size = checkedSize(arrays);
  checkSize(size, maxBytes);
  if (task.maxBytes === undefined) {
    checkExpansion(size, archive.length, {
      hint: "If you trust the file, decompress it with tsunzip, or give maxBytes to the library's load.",
    });
  }

  const store: Kastore = new Map([["sequence_length", Float64Array.of(length)]]);
  for (const [done, array] of arrays.entries()) {
    throwIfAborted(task.signal);
    task.onProgress?.({ done, total: arrays.length, unit: "columns" });
    store.set(array.name, widened(array.name, await array.decode(), typeOf(array.name) as StoredType));
  }
  const floats = (name: string) => (store.get(name) ?? new Float64Array(0)) as Float64Array;
  for (const name of POSITION_COLUMNS) lookUpPositions(name, floats(name), floats(COORDINATES));
  return store;
}
