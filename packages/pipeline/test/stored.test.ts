// What users keep of a run, and come back to with a later release.
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { errorCode, scratchFolder } from "#testing";
import { findSamples, runPlate, writeWorkflow } from "../src/node/index.ts";
import { readState } from "../src/node/sample-state.ts";
import { contentsOf, readsOf, reference, scheme } from "./plate.ts";

const fixture = (name) => new URL(`fixtures/${name}`, import.meta.url);

async function plate(name = "A") {
  const [first, second] = readsOf(1, { fragments: 25 });
  const folder = scratchFolder({
    "sheet.csv": `sample,fastq_1,fastq_2\n${name},1.fq,2.fq\n`,
    "1.fq": first,
    "2.fq": second,
  });
  const [samples, outdir] = [await findSamples(`${folder}/sheet.csv`), `${folder}/out`];
  const consensus = { reference, schemes: [{ ...scheme, name }] };
  const run = async () => (await runPlate(samples, { outdir, consensus, trim: false, threads: 1 }))[0];
  return { folder, samples, outdir, run };
}

test("a state that is not understood only means that the sample is done again", async () => {
  const { outdir, run } = await plate();
  await run();
  const [file, results] = [`${outdir}/samples/A/sample.json`, contentsOf(outdir)];
  const state = JSON.parse(readFileSync(file, "utf8"));
  const changes = [
    { version: 2 },
    { lanes: null },
    { lanes: [[null]] },
    { files: {} },
    { tech: "pacbio" },
    { error: 7 },
  ];
  const others = ["", "null"];
  for (const text of [...changes.map((change) => JSON.stringify({ ...state, ...change })), ...others]) {
    writeFileSync(file, text);
    expect(readState(`${outdir}/samples/A`), String(text)).toBeUndefined();
  }
  writeFileSync(file, readFileSync(fixture("sample-v1.json")));
  expect(await run()).toMatchObject({ reused: false, error: undefined });
  const report = `${outdir}/samples/A/consensus/log.json.gz`;
  writeFileSync(report, readFileSync(report).fill(0));
  expect(await run()).toMatchObject({ reused: false, error: undefined });
  expect(contentsOf(outdir)).toEqual(results);
});

test("results that were copied without their hidden folder are resumed, under any sample's name", async () => {
  const { outdir, run } = await plate("constructor");
  await run();
  rmSync(`${outdir}/.haplokit-run`, { recursive: true });
  expect(await run()).toMatchObject({
    reused: true,
    summary: { sample: "constructor", scheme: "constructor", status: "pass" },
  });
});

test("a workflow of version 1 keeps its user's figures, and one that cannot be read is left alone", async () => {
  const { folder, samples, outdir } = await plate();
  const file = `${folder}/flow/config.json`;
  const write = (inputs) => writeWorkflow(samples, { outdir, folder: `${folder}/flow`, command: ["haplokit"], inputs });
  cpSync(fixture("workflow-config-v1.json"), file);
  writeFileSync(file, `\ufeff${readFileSync(file, "utf8")}`);
  await write();
  const text = readFileSync(file, "utf8");
  expect(JSON.parse(text)).toMatchObject({ version: 1, mem_mb: 4000, minutes: 45, retries: 0, outdir });
  expect(await errorCode(() => write([`${folder}/flow/samples.csv`]))).toBe("HAPLOKIT_OUTPUT_IS_INPUT");

  for (const changed of [text.replace('"version": 1', '"version": 2'), text.replace("4000,", "4000")]) {
    writeFileSync(file, changed);
    expect([await errorCode(write), readFileSync(file, "utf8")]).toEqual(["HAPLOKIT_WORKFLOW_CONFIG", changed]);
  }
});
