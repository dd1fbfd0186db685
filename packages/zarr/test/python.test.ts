// Holds the reader and the writer to Python's zarr, and through it to Blosc's C library.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "#testing";
import { openZarr } from "../src/index.ts";
import { ZarrWriter } from "../src/internal.ts";
import { folderStore } from "../src/node/index.ts";

const python = ["python3", "/usr/bin/python3"].find((name) => spawnSync(name, ["-c", "import zarr"]).status === 0);
if (!python) process.stderr.write("SKIPPED: the tests against Python, because python3-zarr is not installed.\n");
const run = (script, folder) =>
  execFileSync(python, ["-c", `import json, sys, numcodecs, numpy, zarr\n${script}`, folder], {
    encoding: "utf8",
    maxBuffer: 1 << 26,
  });

const NUMBERS = Array.from({ length: 3000 }, (_, i) => (i * i) % 101);

test.skipIf(!python)("Python reads what we write", async () => {
  const folder = scratchFolder();
  const zarr = new ZarrWriter(async (key, bytes) => {
    mkdirSync(path.dirname(path.join(folder, key)), { recursive: true });
    writeFileSync(path.join(folder, key), bytes);
  });
  const expected = { text: ["Zoë", "", "東京"], flags: [true, false, true] };
  for (const [name, values] of Object.entries(expected)) await zarr.vector(name, values, 2);
  for (const type of [Int8Array, Uint16Array, Int32Array, Float64Array]) {
    for (const shuffle of ["none", "byte", "bit"]) {
      const name = `${shuffle}/${type.name}`;
      await zarr.vector(name, type.from(NUMBERS), 1024, { shuffle, delta: shuffle === "byte" });
      expected[name] = NUMBERS;
    }
  }
  await zarr.finish();
  const script = `root = zarr.open_consolidated(sys.argv[1], mode="r")
print(json.dumps({name: root[name][:].tolist() for name in ${JSON.stringify(Object.keys(expected))}}))`;
  expect(JSON.parse(run(script, folder))).toEqual(expected);
});

test.skipIf(!python)("we read what Python writes, with its empty chunks left out", async () => {
  const folder = scratchFolder();
  run(
    `root = zarr.open_group(sys.argv[1], mode="w")
values = (numpy.arange(3000) ** 2 % 101).reshape(60, 50)
values[:20] = 7
blosc = [numcodecs.Blosc(name, 5, shuffle) for name in ("lz4", "zstd") for shuffle in (0, 1, 2)]
for i, compressor in enumerate([*blosc, numcodecs.Zstd(), numcodecs.LZ4(), numcodecs.Zlib(), numcodecs.GZip()]):
    for dtype, order in (("i1", "C"), (">i4", "F"), ("<f8", "C")):
        root.array(f"{i}/{dtype}", values, dtype=dtype, order=order, chunks=(16, 48), fill_value=7,
                   compressor=compressor, write_empty_chunks=False)`,
    folder,
  );
  let numAbsent = 0;
  const root = await openZarr(folderStore(folder), { onAbsentChunk: () => numAbsent++ });
  expect(root.arrayNames).toHaveLength(30);
  for (const name of root.arrayNames)
    expect([...(await root.array(name).read())], name).toEqual(NUMBERS.toSpliced(0, 1000, ...Array(1000).fill(7)));
  expect(numAbsent).toBe(60);
});
