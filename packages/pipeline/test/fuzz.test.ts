import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fuzz, scratchFolder } from "#testing";
import { readSampleSheet } from "../src/index.ts";
import { findSamples } from "../src/node/index.ts";
import { identifyLanes, readState } from "../src/node/sample-state.ts";
import { formatSampleSheet } from "../src/sample-sheet.ts";

const SHEET = `sample,fastq_1,fastq_2,tech,date,control
Zürich-1,a_1.fq,a_2.fq,illumina,2024-01-31,
N1,bc,,ont,31/01/2024,negative
Zürich-1,b_1.fq,b_2.fq,,,
`;

test("a damaged sheet is refused, or gives samples that a workflow's sheet carries unchanged", () => {
  const names = ["a_1.fq", "a_2.fq", "b_1.fq", "b_2.fq", "bc/1.fq"];
  const folder = scratchFolder(Object.fromEntries(names.map((name) => [name, ""])));
  const plain = ({ name, lanes, tech, date, control }) => ({ name, lanes, tech, date, control });
  return fuzz(
    [SHEET],
    async (bytes) => {
      writeFileSync(`${folder}/sheet.csv`, bytes);
      const samples = await findSamples(`${folder}/sheet.csv`);
      const again = await readSampleSheet(Buffer.from(formatSampleSheet(samples))).catch(({ message }) =>
        expect.unreachable(message),
      );
      expect(again.map(plain)).toEqual(samples.map(plain));
    },
    { words: ["ont", "positive", "NA", "..", "2024", "sample"] },
  );
});

test("a damaged state is passed over or usable", () => {
  const text = readFileSync(new URL("fixtures/sample-v1.json", import.meta.url), "utf8");
  const files = Object.entries(JSON.parse(text).files).map(([name, size]) => [name, new Uint8Array(size)]);
  const folder = scratchFolder({ ...Object.fromEntries(files), "sample.json": text, "a.fq": "" });
  expect(readState(folder)).toEqual(JSON.parse(text));
  return fuzz([text], async (bytes) => {
    writeFileSync(`${folder}/sample.json`, bytes);
    expect(await identifyLanes([[`${folder}/a.fq`]], readState(folder))).toHaveLength(1);
  });
});
