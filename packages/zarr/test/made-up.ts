import { bytesOf } from "#testing";
import { openZarr } from "../src/index.ts";

export const jsonOf = (value) => bytesOf(JSON.stringify(value));
export const raw = ({ buffer, byteOffset, byteLength }) => Buffer.from(buffer, byteOffset, byteLength);

export function storeOf(files) {
  const list = async () => Object.keys(files).flatMap((key) => /^(.+)\/(\.zarray|zarr\.json)$/.exec(key)?.[1] ?? []);
  return { name: "toy.zarr", get: async (key) => files[key], list };
}

const inArray = (chunks) => Object.fromEntries(Object.entries(chunks).map(([key, bytes]) => [`a/${key}`, bytes]));

/** The files of a store whose one array is `a`. */
export function version2(description, chunks = {}) {
  const usual = { zarr_format: 2, dtype: "<i2", order: "C", compressor: null, filters: null, fill_value: 0 };
  return {
    ".zgroup": jsonOf({ zarr_format: 2 }),
    "a/.zarray": jsonOf({ ...usual, ...description }),
    ...inArray(chunks),
  };
}

export function version3({ chunks: chunk_shape, ...description }, chunks = {}) {
  const usual = {
    zarr_format: 3,
    node_type: "array",
    data_type: "int16",
    chunk_grid: { name: "regular", configuration: { chunk_shape } },
    chunk_key_encoding: { name: "default" },
    fill_value: 0,
    codecs: [{ name: "bytes", configuration: { endian: "little" } }],
  };
  const root = jsonOf({ zarr_format: 3, node_type: "group" });
  return { "zarr.json": root, "a/zarr.json": jsonOf({ ...usual, ...description }), ...inArray(chunks) };
}

export const arrayOf = async (files, options) => (await openZarr(storeOf(files), options)).array("a");
export const valuesOf = async (files, options) => [...(await (await arrayOf(files, options)).read())];

function withCrc32c(bytes) {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0x82f63b78 : 0);
  }
  return Buffer.concat([bytes, raw(Int32Array.of(~crc))]);
}

/** Two rows of four in one shard, whose second chunk of two columns is left out. */
export function sharded(index_location = "end") {
  const bytes = { name: "bytes" };
  const configuration = {
    chunk_shape: [2, 2],
    codecs: [bytes],
    index_codecs: [bytes, { name: "crc32c" }],
    index_location,
  };
  const index = withCrc32c(raw(BigInt64Array.of(index_location === "end" ? 0n : 36n, 8n, -1n, -1n)));
  const parts = [raw(Int16Array.of(1, 2, 3, 4)), index];
  return version3(
    { shape: [2, 4], chunks: [2, 4], fill_value: 9, codecs: [{ name: "sharding_indexed", configuration }] },
    { "c/0/0": Buffer.concat(index_location === "end" ? parts : parts.reverse()) },
  );
}
