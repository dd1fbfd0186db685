import { existsSync, mkdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { mutate } from "@haplokit/consensus/internal/simulate";
import { decodeAlleles } from "@haplokit/core";
import { openDataset } from "@haplokit/dataset/node";
import { textSource } from "@haplokit/io";
import { readReport } from "@haplokit/reports";
import { readPanel } from "@haplokit/spikein";
import { expect, test } from "vitest";
import { errorCode, scratchFolder } from "#testing";
import { findSamples, runPlate } from "../src/node/index.ts";
import { contentsOf, mutations, plateFolder, readsOf, reference, scheme } from "./plate.ts";

const consensus = { reference, schemes: [scheme] };
const run = async (folder, options) =>
  runPlate(await findSamples(`${folder}/sheet.csv`), { outdir: `${folder}/out`, consensus, threads: 1, ...options });
const redone = async (...args) =>
  (await run(...args)).filter(({ reused }) => !reused).map(({ summary }) => summary.sample);
const textOf = (file) => readFileSync(file, "utf8");
const genomesOf = (folder) =>
  Object.fromEntries(
    textOf(`${folder}/out/consensus.fa`)
      .split(">")
      .slice(1)
      .map((record) => [record.split("\n")[0], record.split("\n").slice(1).join("")]),
  );
const withoutMaskedEnds = (sequence) => sequence.replace(/^N+|N+$/g, "");

test("a plate gives the true genomes of the samples that pass, and says why the others do not", async () => {
  const folder = plateFolder();
  const outcomes = await run(folder);
  expect(outcomes.map(({ summary, error }) => [summary.sample, summary.status, error])).toEqual([
    ["A", "pass", undefined],
    ["cut", "fail", expect.stringContaining("cut.fq.gz")],
    ["B", "pass", undefined],
    ["thin", "fail", undefined],
    ["N1", "pass", undefined],
  ]);
  const genomes = genomesOf(folder);
  expect(Object.keys(genomes)).toEqual(["A", "B"]);
  expect(withoutMaskedEnds(genomes.A).length).toBeGreaterThan(1350);
  expect(mutate(reference.sequence, mutations)).toContain(withoutMaskedEnds(genomes.A));
  expect(reference.sequence).toContain(withoutMaskedEnds(genomes.B));

  const dataset = await openDataset(`${folder}/out/dataset.vcz`);
  const aligned = decodeAlleles(await dataset.alignment("A"));
  expect([aligned.length, aligned.match(/-+/g)]).toEqual([1500, ["------"]]);
  expect(await dataset.metadata("B")).toMatchObject({
    tech: "ont",
    date: "2024-01-09",
    meanDepth: outcomes[2].summary.meanDepth,
  });

  expect(textOf(`${folder}/out/summary.csv`).match(/^[^,]*,[^,]*/gm)).toEqual([
    "sample,status",
    "A,pass",
    "cut,fail",
    "B,pass",
    "thin,fail",
    "N1,pass",
  ]);
  const { kind, report } = await readReport(readFileSync(`${folder}/out/run.json`));
  expect([kind, report.samples[0].lanes.length, report.options.consensus.maskingMinDepth]).toEqual(["run", 2, 20]);
});

test("a second run redoes only the samples whose reads, options or results changed", async () => {
  const folder = plateFolder();
  await run(folder);
  const first = contentsOf(`${folder}/out`);
  utimesSync(`${folder}/B.fq`, 1, 1);
  expect(await redone(folder)).toEqual([]);
  expect(contentsOf(`${folder}/out`)).toEqual(first);

  // The same size and the same time of modification.
  writeFileSync(`${folder}/B.fq`, textOf(`${folder}/B.fq`).replace("\nA", "\nC"));
  utimesSync(`${folder}/B.fq`, 1, 1);
  rmSync(`${folder}/out/samples/thin/trim.json`);
  expect(await redone(folder)).toEqual(["B", "thin"]);

  const sheet = textOf(`${folder}/sheet.csv`);
  writeFileSync(
    `${folder}/sheet.csv`,
    sheet.replace("2024-01-09", "2024-01-10").replace("N1.fq,,illumina", "N1.fq,,ont"),
  );
  expect(await redone(folder, { thresholds: { meanDepth: { failBelow: 1e6 } } })).toEqual(["N1"]);
  expect(genomesOf(folder)).toEqual({});
  expect(await redone(folder, { consensus: { ...consensus, maskingMinDepth: 20 } })).toEqual([]);
  expect(await redone(folder, { consensus: { ...consensus, maskingMinDepth: 21 } })).toHaveLength(5);
});

test("the spike-in step keeps the standards out of the genome, and measures the load", async () => {
  const markers = Array.from({ length: 35 }, (_, i) => 50 + 40 * i).map((position) => ({
    position,
    deleted: 1,
    inserted: reference.sequence[position] === "A" ? "C" : "A",
  }));
  const standard = mutate(
    reference.sequence,
    markers.map((marker) => ({ ...marker, inserted: marker.inserted.toLowerCase() })),
  );
  const contigs = scheme.amplicons.map(({ left, right }, i) => {
    const native = reference.sequence.slice(left, right);
    const marked = native.slice(0, 30) + standard.slice(left + 30, right - 30) + native.slice(-30);
    return `>T-Amp00${i + 1}-000-SNAQ-NT\n${native}\n>T-Amp00${i + 1}-000-SNAQ-IS\n${marked}\n`;
  });
  const [first, second] = readsOf(9, { mutations: [], minor: { mutations: markers, share: 2 / 3 }, fragments: 240 });
  const folder = scratchFolder({ "sheet.csv": "sample,fastq_1,fastq_2\nS,1.fq,2.fq\n", "1.fq": first, "2.fq": second });
  const panel = await readPanel({ reference: textSource(contigs.join("")) });

  const [{ summary }] = await run(folder, { spikein: { panel, IS: 1000, CC: 0 }, keepReads: true });
  expect(summary.viralLoad / 500).toBeCloseTo(1, 0);
  expect(withoutMaskedEnds(genomesOf(folder).S).length).toBeGreaterThan(1350);
  expect(reference.sequence).toContain(withoutMaskedEnds(genomesOf(folder).S));
  expect(Object.keys(contentsOf(`${folder}/out/samples/S`)).filter((name) => name.includes("fq"))).toEqual([
    "reads_1.fq.gz",
    "reads_2.fq.gz",
  ]);
  await run(folder);
  expect(genomesOf(folder).S).not.toBe(undefined);
  expect(reference.sequence).not.toContain(withoutMaskedEnds(genomesOf(folder).S));
});

test("a sample that fails for a cause outside its reads is tried again", async () => {
  const folder = plateFolder();
  const reads = readFileSync(`${folder}/N1.fq`);
  const outcomes = await run(folder, { onSample: () => rmSync(`${folder}/N1.fq`, { force: true }) });
  expect(outcomes.at(-1)).toMatchObject({ retryable: true, summary: { status: "fail" } });
  expect(Object.keys(genomesOf(folder))).toEqual(["A", "B"]);
  writeFileSync(`${folder}/N1.fq`, reads);
  expect(await redone(folder)).toEqual(["N1"]);
});

test("nothing is written after a bad option, over another's files, over an input, or beside another run", async () => {
  const folder = plateFolder();
  for (const bad of [
    { trim: { adapters: ["AC!T"] } },
    { consensus: { ...consensus, forceAmpScheme: "x" } },
    { threads: -1 },
  ]) {
    expect(await errorCode(() => run(folder, bad))).toMatch(/^HAPLOKIT_/);
  }
  expect(existsSync(`${folder}/out`)).toBe(false);

  mkdirSync(`${folder}/out`);
  writeFileSync(`${folder}/out/summary.csv`, "mine");
  expect(await errorCode(() => run(folder))).toBe("HAPLOKIT_OUTPUT_EXISTS");
  expect(await errorCode(() => run(folder, { inputs: [`${folder}/out/summary.csv`] }))).toBe(
    "HAPLOKIT_OUTPUT_IS_INPUT",
  );
  expect(contentsOf(`${folder}/out`)).toEqual({ "summary.csv": "mine" });

  rmSync(`${folder}/out/summary.csv`);
  const codes = await Promise.all([0, 1].map(() => errorCode(() => run(folder))));
  expect(codes.sort()).toEqual(["HAPLOKIT_OUTPUT_IN_USE", undefined]);
});

test("an aborted run keeps the samples that it finished", async () => {
  const folder = plateFolder();
  const controller = new AbortController();
  expect(await errorCode(() => run(folder, { signal: controller.signal, onSample: () => controller.abort() }))).toBe(
    "HAPLOKIT_ABORTED",
  );
  expect(existsSync(`${folder}/out/run.json`)).toBe(false);
  expect(await redone(folder)).toHaveLength(4);
});
