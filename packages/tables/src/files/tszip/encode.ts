import { createProvenance, type TaskOptions } from "@haplokit/core";
import { throwIfAborted } from "@haplokit/core/internal";
import type { Sink } from "@haplokit/io";
import { writeZipStore, ZarrWriter } from "@haplokit/zarr/internal";
import { bytesOf } from "../../columns/column.ts";
import { lowerBound } from "../../columns/row-order.ts";
import { checkSize, type Kastore, type KastoreArray } from "../kastore.ts";
import { COORDINATES, FORMAT_NAME, MAJOR_VERSION, POSITION_COLUMNS } from "./layout.ts";

const CHUNK_BYTES = 1 << 23;
const NOT_ARRAYS = ["format/name", "format/version", "uuid", "sequence_length"];
const MOSTLY_ASCENDING = /_offset$|^edges\/parent$|^sites\/position$|^mutations\/site$/;
/** The version of the layout that tskit's Python uses to pass tables about, which tszip hands it. */
const ENCODING_VERSION = [1, 6];

function distinctValues(columns: Float64Array[]): Float64Array {
  const all = new Float64Array(columns.reduce((total, { length }) => total + length, 0));
  let count = 0;
  for (const column of columns) {
    all.set(column, count);
    count += column.length;
  }
  all.sort();
  return all.filter((value, i) => i === 0 || value !== all[i - 1]);
}

/** Whole numbers in the smallest type that holds them. */
function narrowed(values: KastoreArray): KastoreArray {
  if (values instanceof Int8Array) return bytesOf(values);
  if (!(values instanceof Int32Array || values instanceof Uint32Array) || values.length === 0) return values;
  let highest = 0;
  for (let i = 0; i < values.length; i++) highest = Math.max(highest, values[i], -1 - values[i]);
  if (values instanceof Uint32Array) {
    return highest < 2 ** 8 ? new Uint8Array(values) : highest < 2 ** 16 ? new Uint16Array(values) : values;
  }
  return highest < 2 ** 7 ? new Int8Array(values) : highest < 2 ** 15 ? new Int16Array(values) : values;
}

/** Refuses to write a file that could not be loaded again. */
function limited(sink: Sink): Sink {
  let size = 0;
  return {
    async write(bytes) {
      size += bytes.length;
      checkSize(size);
      await sink.write(bytes);
    },
    close: () => sink.close(),
  };
}

/** `store` is laid out as in a .trees file, and its positions are finite. */
export async function writeTszip(sink: Sink, store: Kastore, task: TaskOptions): Promise<void> {
  const sequenceLength = store.get("sequence_length") as Float64Array;
  const positionsOf = (name: string) => store.get(name) as Float64Array;
  const coordinates = distinctValues([Float64Array.of(0), sequenceLength, ...POSITION_COLUMNS.map(positionsOf)]);
  const arrays = new Map([...store].filter(([name]) => !NOT_ARRAYS.includes(name)));
  arrays.set(COORDINATES, coordinates).set("encoding_version", Int32Array.from(ENCODING_VERSION));
  checkSize([...arrays.values()].reduce((total, { byteLength }) => total + byteLength, 0));

  await writeZipStore(limited(sink), async (output) => {
    const zarr = new ZarrWriter(output);
    zarr.annotate("", {
      format_name: FORMAT_NAME,
      format_version: [MAJOR_VERSION, 0],
      provenance: createProvenance("tszip"),
      sequence_length: sequenceLength[0],
    });
    let done = 0;
    for (const [name, array] of arrays) {
      throwIfAborted(task.signal);
      task.onProgress?.({ done: done++, total: arrays.size, unit: "columns" });
      const values = narrowed(
        POSITION_COLUMNS.includes(name)
          ? new Int32Array(positionsOf(name).map((position) => lowerBound(coordinates, position)))
          : array,
      );
      const chunkLength = Math.ceil(values.length / Math.ceil(values.byteLength / CHUNK_BYTES)) || 1;
      await zarr.vector(name, values, chunkLength, { shuffle: "byte", delta: MOSTLY_ASCENDING.test(name) });
    }
    await zarr.finish({ compact: true });
  });
}
