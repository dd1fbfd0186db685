import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { loadSchemes } from "@haplokit/consensus/node";
import { VERSION } from "@haplokit/core";
import { openDataset } from "@haplokit/dataset/node";
import { expect, test } from "vitest";
import { findSamples, runPlate } from "../src/node/index.ts";
import { checksum, describeSteps } from "../src/node/settings.ts";
import { segmentedFolder, segments } from "./layouts.ts";

const recordsOf = (file) =>
  Object.fromEntries(
    readFileSync(file, "utf8")
      .split(/^>/m)
      .slice(1)
      .map((record) => record.split("\n"))
      .map(([name, ...lines]) => [name, lines.join("")]),
  );

function plate() {
  const folder = segmentedFolder();
  const outdir = `${folder}/out`;
  const stepsOf = async (primers) => ({
    consensus: await loadSchemes({ refFasta: `${folder}/ref.fa`, primers }),
    trim: false,
  });
  const run = async (primers) =>
    runPlate(await findSamples(`${folder}/sheet.csv`), { ...(await stepsOf(primers)), outdir, threads: 1 });
  return { folder, outdir, stepsOf, run };
}

test.each(["primer.bed", false])("with the primers %s, each segment is gathered as itself", async (bed) => {
  const { folder, outdir, run } = plate();
  const [whole, part] = await run(bed && `${folder}/${bed}`);
  expect(whole.summary).toMatchObject({ status: "pass", sequences: 3, scheme: bed || null });
  expect(part.summary).toMatchObject({ status: "warn", failedSequences: 1, absentSequences: 1 });

  const [first, second, third] = segments;
  const expected = { "whole/PB2": first, "whole/A/x|HA": second, "whole/NS": third, "part/A/x|HA": second };
  const genomes = recordsOf(`${outdir}/consensus.fa`);
  const aligned = {
    ...recordsOf(`${outdir}/samples/whole/aligned.fa`),
    ...recordsOf(`${outdir}/samples/part/aligned.fa`),
  };
  expect([Object.keys(genomes), Object.keys(aligned)]).toEqual([Object.keys(expected), Object.keys(expected)]);
  for (const [name, { genome }] of Object.entries(expected)) {
    expect(genomes[name]).toContain(genome.slice(150, 250));
    expect([aligned[name].length, aligned[name].slice(150, 250)]).toEqual([genome.length, genome.slice(150, 250)]);
  }

  const datasets = `${outdir}/dataset-by-sequence`;
  expect([existsSync(`${outdir}/dataset.vcz`), readdirSync(datasets)]).toEqual([
    false,
    ["1-PB2.vcz", "2-A_x_HA.vcz", "3-NS.vcz"],
  ]);
  const [shared, last] = [await openDataset(`${datasets}/2-A_x_HA.vcz`), await openDataset(`${datasets}/3-NS.vcz`)];
  expect([await shared.sampleIds(), await last.sampleIds()]).toEqual([["whole", "part"], ["whole"]]);
  for (const id of ["whole", "part"]) {
    const bases = Array.from(await shared.alignment(id), (code) => "ACGT"[code] ?? "N").join("");
    expect(bases).toBe(aligned[`${id}/A/x|HA`]);
  }
});

test("a change to a later segment makes the samples again, and one sequence brings back the one dataset", async () => {
  const { folder, outdir, run } = plate();
  const isReused = async () => (await run(false)).map(({ reused }) => reused);
  await isReused();
  expect(await isReused()).toEqual([true, true]);
  writeFileSync(`${folder}/ref.fa`, `${readFileSync(`${folder}/ref.fa`, "utf8")}ACGT\n`);
  expect(await isReused()).toEqual([false, false]);

  writeFileSync(`${folder}/ref.fa`, `>NS\n${segments[2].sequence}\n`);
  await isReused();
  expect(readdirSync(outdir).filter((name) => name.startsWith("dataset"))).toEqual(["dataset.vcz"]);
  expect(Object.keys(recordsOf(`${outdir}/consensus.fa`))).toEqual(["whole"]);
});

test("the record of the steps names several sequences and no primers only where they are used", () => {
  const described = (options) =>
    describeSteps({ consensus: { reference: segments[0], schemes: [], ...options } }).consensus;
  expect(Object.keys(described({})).slice(0, 2)).toEqual(["reference", "schemes"]);
  expect(described({ references: segments, noPrimers: true })).toMatchObject({
    references: [{ name: "PB2" }, { length: 1000 }, { sha256: checksum(segments[2].sequence) }],
    noPrimers: true,
  });
});

test("a folder that the first method made is made again, though version, reads and options are the same", async () => {
  const { outdir, stepsOf, run } = plate();
  await run(false);
  const file = `${outdir}/samples/whole/sample.json`;
  const state = JSON.parse(readFileSync(file, "utf8"));
  const contents = state.lanes.map((lane) => lane.map(({ sha256 }) => sha256));
  const fingerprint = checksum([
    VERSION,
    checksum(describeSteps(await stepsOf(false))),
    "whole",
    "iontorrent",
    contents,
  ]);
  writeFileSync(file, JSON.stringify({ ...state, fingerprint }));
  expect((await run(false)).map(({ reused }) => reused)).toEqual([false, true]);
});
