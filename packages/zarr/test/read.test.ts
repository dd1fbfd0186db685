import { deflateSync, gzipSync } from "node:zlib";
import { compress, compressBlosc, writeZip } from "@haplokit/codecs";
import { MemorySink } from "@haplokit/io";
import fc from "fast-check";
import { expect, test } from "vitest";
import { bytesOf, errorCode, fuzz, scratchFolder } from "#testing";
import { openZarr } from "../src/index.ts";
import { folderStore } from "../src/node/index.ts";
import { arrayOf, jsonOf, raw, sharded, storeOf, valuesOf, version2, version3 } from "./made-up.ts";

const upTo = (count) => Array.from({ length: count }, (_, i) => i);
/** Every index into a shape, with the last axis changing fastest. */
const indexesOf = (shape) =>
  shape.reduce((all, length) => all.flatMap((index) => upTo(length).map((i) => [...index, i])), [[]]);
const valueAt = (index) => index.reduce((value, i) => 10 * value + i, 1);

test("any shape, chunks and order of axes read in row order, in both versions", () => {
  const axes = fc.array(fc.tuple(fc.nat(5), fc.integer({ min: 1, max: 4 }), fc.nat()), { maxLength: 3 });
  return fc.assert(
    fc.asyncProperty(axes, fc.constantFrom("C", "F", 3), async (sizes, kind) => {
      const [shape, chunks, ranks] = [0, 1, 2].map((part) => sizes.map((axis) => axis[part]));
      const order = upTo(shape.length).sort((a, b) => ({ C: a - b, F: b - a, 3: ranks[a] - ranks[b] })[kind]);
      const files = indexesOf(shape.map((length, axis) => Math.ceil(length / chunks[axis]))).map((place) => {
        const values = indexesOf(order.map((axis) => chunks[axis])).map((stored) =>
          valueAt(place.map((chunk, axis) => chunk * chunks[axis] + stored[order.indexOf(axis)])),
        );
        return [kind === 3 ? ["c", ...place].join("/") : place.join(".") || "0", raw(Int16Array.from(values))];
      });
      const codecs = [{ name: "transpose", configuration: { order } }, { name: "bytes" }];
      const store =
        kind === 3
          ? version3({ shape, chunks, codecs }, Object.fromEntries(files))
          : version2({ shape, chunks, order: kind }, Object.fromEntries(files));
      expect(await valuesOf(store)).toEqual(indexesOf(shape).map(valueAt));
    }),
  );
});

const PLAIN = raw(Int16Array.of(300, -2, 7));
const DELTA = { id: "delta", dtype: "<i2" };
const ENCODED = [
  [{ compressor: { id: "gzip" } }, gzipSync(PLAIN)],
  [{ compressor: { id: "zlib" } }, deflateSync(PLAIN)],
  [{ compressor: { id: "zstd" } }, await compress(PLAIN, "zstd")],
  [{ compressor: { id: "lz4" } }, Buffer.concat([Buffer.of(6, 0, 0, 0, 0x60), PLAIN])],
  [{ compressor: { id: "blosc" }, filters: [DELTA] }, await compressBlosc(raw(Int16Array.of(300, -302, 9)))],
  [{ filters: [{ id: "shuffle", elementsize: 2 }] }, Buffer.of(44, 254, 7, 1, 255, 0)],
  [{ dtype: ">i2", filters: [{ id: "delta", dtype: ">i2" }] }, raw(Int16Array.of(300, -302, 9)).swap16()],
];

test.each(ENCODED)("%j is decoded, and the store's bytes are left alone", async (description, chunk) => {
  const array = await arrayOf(version2({ shape: [3], chunks: [3], ...description }, { 0: chunk }));
  for (const values of [await array.read(), await array.readChunk([0]), await array.read()]) {
    expect(values).toEqual(Int16Array.of(300, -2, 7));
  }
});

test.each([
  ["|b1", "bool", Buffer.of(1, 0), [true, false]],
  ["<u8", "uint64", raw(BigUint64Array.of(2n ** 63n, 1n)), [2n ** 63n, 1n]],
  ["<f4", "float32", raw(Float32Array.of(0.5, Number.NaN)), [0.5, Number.NaN]],
  ["|S2", { name: "null_terminated_bytes", configuration: { length_bytes: 2 } }, bytesOf("abc\0"), ["ab", "c"]],
  [
    "<U1",
    { name: "fixed_length_utf32", configuration: { length_bytes: 4 } },
    raw(Uint32Array.of(0x1f9ec, 0)),
    ["🧬", ""],
  ],
])("the type %s is the same in both versions", async (dtype, data_type, chunk, values) => {
  const sizes = { shape: [2], chunks: [2] };
  for (const files of [
    version2({ ...sizes, dtype }, { 0: chunk }),
    version3({ ...sizes, data_type }, { "c/0": chunk }),
  ]) {
    expect([(await arrayOf(files)).dtype, await valuesOf(files)]).toEqual([dtype, values]);
  }
});

test.each([
  ["<i2", -1, -1],
  ["<i2", null, 0],
  ["<i8", 5, 5n],
  ["<f8", "NaN", Number.NaN],
  ["<f4", "0xbf800000", -1],
  ["|b1", true, true],
  ["|S2", "YWI=", "ab"],
  ["|O", "?", "?"],
  ["|O", 0, ""],
])(
  "an absent chunk of %s with the fill value %j is told of, and holds that value",
  async (dtype, fill_value, value) => {
    const absent = [];
    const filters = dtype === "|O" ? [{ id: "vlen-utf8" }] : null;
    const onAbsentChunk = (array, coordinates) => absent.push(array.chunkKey(coordinates));
    const array = await arrayOf(version2({ shape: [3], chunks: [2], dtype, filters, fill_value }), { onAbsentChunk });
    expect([...(await array.read()), ...(await array.readChunk([1]))]).toEqual(Array(5).fill(value));
    expect(absent).toEqual(["a/0", "a/1", "a/1"]);
  },
);

test.each(["start", "end"])(
  "a shard with its index at the %s is read, and its checksum is verified",
  async (location) => {
    const files = sharded(location);
    expect(await valuesOf(files)).toEqual([1, 2, 9, 9, 3, 4, 9, 9]);
    files["a/c/0/0"][9] ^= 1;
    await expect(valuesOf(files)).rejects.toThrow('toy.zarr: "a/c/0/0" cannot be decoded');
  },
);

const FOUR = { shape: [4], chunks: [4] };

test.each([
  ["a short chunk", version2(FOUR, { 0: PLAIN }), "HAPLOKIT_ZARR_DAMAGED"],
  ["an empty file for a chunk", version2(FOUR, { 0: new Uint8Array(0) }), "HAPLOKIT_ZARR_DAMAGED"],
  [
    "a fill value that JSON has rounded",
    version2({ ...FOUR, dtype: "<u8", fill_value: 2 ** 64 }),
    "HAPLOKIT_ZARR_DAMAGED",
  ],
  ["an unknown type", version3({ ...FOUR, data_type: "complex64" }), "HAPLOKIT_ZARR_FORMAT"],
  ["an unknown filter", version2({ ...FOUR, filters: [{ id: "quantize" }] }), "HAPLOKIT_COMPRESSION_UNSUPPORTED"],
  [
    "differences of another type",
    version2({ ...FOUR, filters: [{ ...DELTA, astype: "|i1" }] }),
    "HAPLOKIT_COMPRESSION_UNSUPPORTED",
  ],
  ["unknown names for chunks", version3({ ...FOUR, chunk_key_encoding: "fanout" }), "HAPLOKIT_COMPRESSION_UNSUPPORTED"],
  [
    "a chunk that outgrows its shape",
    version2({ ...FOUR, compressor: { id: "gzip" } }, { 0: gzipSync(new Uint8Array(1e6)) }),
    "HAPLOKIT_TOO_LARGE",
  ],
  ["a huge chunk", version2({ shape: [4], chunks: [2 ** 28] }), "HAPLOKIT_TOO_LARGE"],
  ["too many chunks", version2({ shape: [1e7], chunks: [1] }), "HAPLOKIT_TOO_LARGE"],
  ["a huge array", version2({ shape: [2 ** 32], chunks: [2 ** 20] }), "HAPLOKIT_TOO_LARGE"],
  ["no Zarr store", {}, "HAPLOKIT_ZARR_FORMAT"],
])("%s is refused", async (_, files, code) => {
  expect(await errorCode(() => valuesOf(files))).toBe(code);
});

test("a chunk outside the array is refused, and not taken for absent", async () => {
  const array = await arrayOf(version2(FOUR));
  for (const coordinates of [[1], [-1], [0.5], [0, 0], []]) {
    expect(await errorCode(() => array.readChunk(coordinates))).toBe("HAPLOKIT_INVALID_OPTION");
  }
});

test.each([version2, version3])("inner groups are found in a folder, and in a zip of the folder", async (filesOf) => {
  const flat = Object.entries(filesOf({ shape: [3], chunks: [3] }, { 0: PLAIN, "c/0": PLAIN }));
  const files = [flat[0], ...flat.map(([key, bytes]) => [`inner/${key}`, bytes])];
  const zip = new MemorySink();
  await writeZip(
    files.map(([key, bytes]) => [`toy.zarr/${key}`, bytes]),
    zip,
  );
  for (const source of [folderStore(scratchFolder(Object.fromEntries(files))), new Blob([zip.bytes()])]) {
    const root = await openZarr(source);
    expect(root.arrayNames).toEqual(["inner/a"]);
    expect(await root.array("inner/a").read()).toEqual(Int16Array.of(300, -2, 7));
  }
});

test("a Zarr 3 store that cannot be listed needs consolidated metadata", async () => {
  const files = version3({ ...FOUR, attributes: { unit: "cM" } });
  const store = { ...storeOf(files), list: undefined };
  await expect(openZarr(store)).rejects.toThrow("no consolidated metadata");
  const metadata = { a: JSON.parse(Buffer.from(files["a/zarr.json"])) };
  files["zarr.json"] = jsonOf({
    zarr_format: 3,
    node_type: "group",
    attributes: { n: 1 },
    consolidated_metadata: { metadata },
  });
  const root = await openZarr(store);
  expect([root.version, root.attributes, root.array("a").attributes]).toEqual([3, { n: 1 }, { unit: "cM" }]);
});

test("damaged descriptions and chunks", async () => {
  const words = [
    "9999999",
    "U99999",
    "S0",
    ">u8",
    "zlib",
    "delta",
    "transpose",
    "string",
    '"F"',
    '{"toString":1}',
    "null",
  ];
  const stores = [
    sharded(),
    ...ENCODED.map(([description, chunk]) => version2({ shape: [3], chunks: [3], ...description }, { 0: chunk })),
  ];
  for (const files of stores) {
    for (const key of Object.keys(files).slice(1)) {
      const read = async (bytes) =>
        (await arrayOf({ ...files, [key]: bytes }, { maxChunkBytes: 1e5 })).readChunk(
          key.includes("c/") || key.includes("json") ? [0, 0] : [0],
        );
      await fuzz([files[key]], read, { words, cost: 4 });
    }
  }
});
