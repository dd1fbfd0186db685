import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { ZipWriter } from "@haplokit/codecs/internal";
import { MemorySink, textSource } from "@haplokit/io";
import { describe, expect, test } from "vitest";
import { bytesOf, errorCode, scratchFolder, textOf } from "#testing";
import { readAlignments, readDatasetReference } from "../src/index.ts";
import { copyDataset, createDataset, openDataset, updateDataset } from "../src/node/index.ts";
import { defaultChunks } from "../src/write/layout.ts";
import { datasetOf, filesOfZip, lettersOf, madeUpAlignments, plainColumns, referenceOf, snapshot } from "./made-up.ts";

const ALIGNMENTS = madeUpAlignments(19, 30);
const [FIRST, LATER] = [ALIGNMENTS.slice(0, 3), ALIGNMENTS.slice(3)];
const rowsOf = (alignments) => alignments.map(({ id }) => [id, { n: 10 * Number(id.slice(1)) }]);

async function started(name) {
  const folder = scratchFolder();
  const target = path.join(folder, name);
  const chunks = { samplesChunkSize: 8, variantsChunkSize: 20 };
  await createDataset(target, { reference: referenceOf(FIRST), alignments: FIRST, metadata: rowsOf(FIRST), ...chunks });
  return { folder, target };
}

async function expectToHold(target, alignments) {
  const dataset = await openDataset(target);
  expect(await lettersOf(dataset)).toEqual(alignments);
  expect(await plainColumns(dataset)).toEqual({ n: alignments.map((_, i) => 10 * i) });
}

/** Appends in a process of its own, with the built package. `prelude` can make it die. */
function appendElsewhere(target, prelude) {
  const script = `
    import fs from "node:fs";
    import { syncBuiltinESMExports } from "node:module";
    const alignments = ${JSON.stringify(LATER)};
    let source = alignments;
    ${prelude}
    syncBuiltinESMExports();
    const { updateDataset } = await import(${JSON.stringify(new URL("../dist/node.js", import.meta.url).href)});
    await updateDataset(${JSON.stringify(target)}, { alignments: source, metadata: ${JSON.stringify(rowsOf(LATER))} });`;
  return spawn(process.execPath, ["--input-type=module", "-e", script], { stdio: ["pipe", "pipe", "inherit"] });
}

const STALL_AFTER_TWO_CHUNKS = `source = (async function* () {
  yield* alignments.slice(0, 14);
  console.log("stalled");
  await new Promise(() => process.stdin.resume());
})();`;

describe.each(["toy.vcz", "toy.vcz.zip"])("%s", { timeout: 60_000 }, (name) => {
  test("appends fill the last chunk, go on past it, and widen a field", async () => {
    const { folder, target } = await started(name);
    await updateDataset(target, { descriptions: { n: "A number" } });
    for (const alignments of [LATER.slice(0, 2), LATER.slice(2, 5), LATER.slice(5)]) {
      await updateDataset(target, { alignments, metadata: rowsOf(alignments) });
    }
    await expectToHold(target, ALIGNMENTS);
    expect((await openDataset(target)).fieldDescriptors()).toEqual([
      { field: "n", dtype: "int16", description: "A number" },
    ]);
    expect(Object.keys(snapshot(folder)).filter((file) => /haplokit|partial/.test(file))).toEqual([]);
  });

  const last = LATER.at(-1);
  const refusals = [
    [{ alignments: [...LATER, { id: "short", sequence: "ACGT" }] }, /"short" is 4 long/],
    [{ alignments: [...LATER, { id: "odd", sequence: "X".padStart(30, "a") }] }, /"odd" has "X" at position 30/],
    [{ alignments: [...LATER, { id: "odd", sequence: new Int8Array(30).fill(16) }] }, /"odd" has "16" at position 1/],
    [{ alignments: [...LATER, FIRST[1]] }, /"s1" is in the dataset already/],
    [{ alignments: [...LATER, last] }, /"s18" comes twice/],
    [{ alignments: [{ ...last, id: "two\nlines" }] }, /cannot be an id/],
    [{ metadata: rowsOf(LATER.slice(0, -1)) }, /no metadata for sample "s18"/],
    [{ metadata: undefined }, /no value of "n" for sample "s3"/],
    [{ metadata: LATER.map(({ id }) => [id, { n: 1, m: 2 }]) }, /no value of "m" for samples "s0", "s1", "s2"/],
    [{ metadata: ALIGNMENTS.map(({ id }) => [id, { m: 2 }]) }, /no value of "n" for samples "s3".* and 11 more/],
    [{ alignments: [], metadata: rowsOf(FIRST.slice(1)) }, /no metadata for sample "s0"/],
  ];
  test("a refusal names its cause and leaves every byte as it was", async () => {
    const { folder, target } = await started(name);
    const before = snapshot(folder);
    for (const [options, message] of refusals) {
      await expect(updateDataset(target, { alignments: LATER, metadata: rowsOf(LATER), ...options })).rejects.toThrow(
        message,
      );
      expect(snapshot(folder), String(message)).toEqual(before);
    }
  });

  test("an append keeps other writers out, and if killed leaves the dataset as it was", async () => {
    const { folder, target } = await started(name);
    const before = snapshot(folder);
    const child = appendElsewhere(target, STALL_AFTER_TWO_CHUNKS);
    await once(child.stdout, "data");
    const refusal = await errorCode(() => updateDataset(target, {}));
    child.kill("SIGKILL");
    await once(child, "close");
    expect(refusal).toBe("HAPLOKIT_DATASET_LOCKED");
    expect(snapshot(folder)).toMatchObject(before);
    await expectToHold(target, FIRST);
    await updateDataset(target, { alignments: LATER, metadata: rowsOf(LATER) });
    await expectToHold(target, ALIGNMENTS);
  });

  test("a new dataset replaces nothing, and one that fails leaves nothing", async () => {
    const { folder, target } = await started(name);
    const before = snapshot(folder);
    expect(await errorCode(() => createDataset(target))).toBe("HAPLOKIT_OUTPUT_EXISTS");
    const other = path.join(folder, `other-${name}`);
    expect(await errorCode(() => createDataset(other, { alignments: FIRST }))).toBe("HAPLOKIT_DATASET_WRONG_LENGTH");
    const signal = AbortSignal.abort();
    expect(await errorCode(async () => copyDataset(await openDataset(target), other, { signal }))).toBe(
      "HAPLOKIT_ABORTED",
    );
    expect(snapshot(folder)).toEqual(before);
  });
});

test.each([
  [0, FIRST],
  [14, ALIGNMENTS],
])(
  "an append killed after %i renames is all or nothing",
  async (renames, alignments) => {
    const { target } = await started("toy.vcz");
    const child = appendElsewhere(
      target,
      `const rename = fs.renameSync;
     let left = ${renames};
     fs.renameSync = (...paths) => (left-- === 0 ? process.kill(process.pid, "SIGKILL") : rename(...paths));`,
    );
    expect(await once(child, "close")).toEqual([null, "SIGKILL"]);
    await expectToHold(target, alignments);
    await updateDataset(target, {});
    expect(readdirSync(target).filter((file) => file.includes("haplokit"))).toEqual([]);
    await expectToHold(target, alignments);
  },
  60_000,
);

test("a field that was empty takes the type of its first values, and text keeps later digits as they are", async () => {
  const { target } = await started("toy.vcz");
  await updateDataset(target, { metadata: FIRST.map(({ id }) => [id, { ct: null, v: "none" }]) });
  const warnings = [];
  await updateDataset(target, {
    onWarning: (message) => warnings.push(message),
    alignments: [LATER[0]],
    metadata: { table: textSource("Run,n,ct,v\ns3,n/a,21.5,4.10\n") },
  });
  const dataset = await openDataset(target);
  expect(await dataset.metadata("s1")).toEqual({ n: "10", ct: null, v: "none" });
  expect(await dataset.metadata("s3")).toEqual({ n: "n/a", ct: 21.5, v: "4.10" });
  expect(warnings).toEqual([expect.stringMatching(/"n" was int8 and is now text/)]);
});

test("numbers that were kept as text stay text, and a mended column becomes numbers", async () => {
  const { target } = await started("toy.vcz.zip");
  const table = (ct) => textSource(`Run,n,v,ct\ns0,0,4.10,${ct}\ns1,1,4.1,20\ns2,2,,21\ns3,3,5.0,22\n`);
  await updateDataset(target, { metadata: { table: table("NA"), textFields: ["v"] } });
  await updateDataset(target, { alignments: [LATER[0]], metadata: { table: table("19") } });
  expect(await plainColumns(await openDataset(target))).toMatchObject({
    v: ["4.10", "4.1", "", "5.0"],
    ct: [19, 20, 21, 22],
  });
});

test.each(["/", "\\"])("a zip of the folder's parent, with %s in its paths, keeps its other files", async (slash) => {
  const { target } = await started("toy.vcz.zip");
  const sink = new MemorySink();
  const zip = new ZipWriter(sink);
  await zip.add("notes.txt", bytesOf("Week 1"));
  for (const [key, bytes] of await filesOfZip(readFileSync(target))) {
    await zip.add(`data/toy.vcz/${key}`.replaceAll("/", slash), bytes);
  }
  await zip.finish();
  writeFileSync(target, sink.bytes());
  await updateDataset(target, { alignments: LATER, metadata: rowsOf(LATER) });
  await expectToHold(target, ALIGNMENTS);
  expect(textOf((await filesOfZip(readFileSync(target))).get("notes.txt"))).toBe("Week 1");
});

test("a zip that is replaced under its reader says so", async () => {
  const { target } = await started("toy.vcz.zip");
  const dataset = await openDataset(target);
  await updateDataset(target, { alignments: LATER, metadata: rowsOf(LATER) });
  expect(await errorCode(() => dataset.sampleIds())).toBe("HAPLOKIT_DATASET_CHANGED");
});

test("FASTA gives the reference and the alignments", async () => {
  const fasta = textSource(">a first\r\nac\r\ngn\r\n>b\r\nAC-T");
  const dataset = await datasetOf({ reference: await readDatasetReference(fasta), alignments: readAlignments(fasta) });
  expect(dataset.summary()).toMatchObject({ contigId: "a", numVariants: 4, contigLength: 5 });
  expect(await lettersOf(dataset)).toEqual([
    { id: "a", sequence: "ACGN" },
    { id: "b", sequence: "AC-T" },
  ]);
});

test("a long reference gets chunks of fewer samples and more sites", () => {
  expect(defaultChunks(29_903)).toEqual({ samplesChunkSize: 10_000, variantsChunkSize: 100 });
  expect(defaultChunks(197_209)).toEqual({ samplesChunkSize: 1429, variantsChunkSize: 700 });
});

test("a dataset may start empty", async () => {
  const dataset = await datasetOf({ reference: referenceOf(FIRST), metadata: new Map() });
  expect(dataset.numSamples).toBe(0);
  expect(await lettersOf(dataset)).toEqual([]);
});

const python = [process.env.ZARR_PYTHON, "python3", "/usr/bin/python3"].find(
  (program) => program && spawnSync(program, ["-c", "import zarr; assert zarr.__version__ < '3'"]).status === 0,
);

test.skipIf(!python)(
  "Python's zarr reads a folder that was appended to, and its zip",
  async () => {
    const { folder, target } = await started("toy.vcz");
    const row = (i) => ({ n: 1 - 30 * i, où: `é${i}`, depth: i / 4, passed: i % 2 === 0, reads: 2 ** 40 + i });
    await updateDataset(target, { alignments: LATER, metadata: ALIGNMENTS.map(({ id }, i) => [id, row(i)]) });
    await copyDataset(await openDataset(target), `${target}.zip`);
    const script = `import json, sys, zarr
for root in zarr.open(sys.argv[1], mode="r"), zarr.open_consolidated(zarr.ZipStore(sys.argv[1] + ".zip", mode="r"), mode="r"):
    letters = list(root["variant_allele"][-1]) + ["N"]
    fields = {name[7:]: array[:].tolist() for name, array in root.arrays() if name.startswith("sample_")}
    fields["sequence"] = ["".join(letters[code] for code in codes) for codes in root["call_genotype"][:, :, 0].T]
    print(json.dumps([dict(zip(fields, values)) for values in zip(*fields.values())]))`;
    const { stdout, stderr } = spawnSync(python, ["-c", script, target], { cwd: folder, encoding: "utf8" });
    const expected = ALIGNMENTS.map((alignment, i) => ({ ...alignment, ...row(i) }));
    expect(
      stdout.split("\n", 2).map((line) => JSON.parse(line || "null")),
      stderr,
    ).toEqual([expected, expected]);
  },
  60_000,
);
