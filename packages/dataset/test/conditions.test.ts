import { MemorySink, textSource } from "@haplokit/io";
import { expect, test } from "vitest";
import { Dataset, writeDataset } from "../src/index.ts";

const zip = new MemorySink();
await writeDataset(zip, {
  reference: { id: "toy", length: 1 },
  alignments: [..."abc"].map((id) => ({ id, sequence: "A" })),
  metadata: {
    table: textSource("Run,ct,date,depth,passed\na,100,2020-12-31,5,True\nb,8,2021-03,,False\nc,NA,,7,True\n"),
  },
  samplesChunkSize: 3,
});
const dataset = await Dataset.open(zip.bytes());

test.each([
  ["ct>20", "a"],
  ["date>=2021", "b"],
  ["depth=", "b"],
  [["depth=5", "depth=7", "ct!='NA'"], "a"],
  ["passed", "ac"],
  ["!passed", "b"],
  [[], "abc"],
])("%j", async (conditions, ids) => {
  expect(await dataset.samplesWhere(conditions)).toEqual([...ids]);
});

test("given samples keep their order, and an unknown one is refused", async () => {
  expect(await dataset.samplesWhere("depth>0", { samples: ["c", "b", "a"] })).toEqual(["c", "a"]);
  await expect(dataset.samplesWhere("depth>0", { samples: ["z"] })).rejects.toThrow('no sample "z"');
});

test.each([
  ["depth", /not a comparison.*The fields are "ct", "date", "depth", "passed"/],
  ["dpeth>1", /no field "dpeth". The fields are "ct"/],
  ["depth!=deep", /is a number/],
])("%s is refused", async (condition, message) => {
  await expect(dataset.samplesWhere(condition)).rejects.toThrow(message);
});
