import { textSource } from "@haplokit/io";
import { expect, test, vi } from "vitest";
import { readGroups } from "../src/index.ts";
import { madeUpAlignments, zipOf } from "./made-up.ts";

vi.mock("../src/limits.ts", async (original) => ({
  ...(await original()),
  MAX_SAMPLES: 5,
  MAX_CELLS: 6,
  MAX_HELD_BYTES: 40,
}));

const alignments = madeUpAlignments(2, 10);
const fieldsOf = (count) => Array.from({ length: count }, (_, i) => `f${i}`);
const tableOf = (fields) => ({ table: textSource(["Run", "s0", "s1"].map((id) => `${id},${fields}\n`).join("")) });
const rowsOf = (fields) => alignments.map(({ id }) => [id, Object.fromEntries(fields.map((field) => [field, 1]))]);

test.each([
  ["5 samples", 5, (count) => ({ alignments: madeUpAlignments(count, 10) })],
  ["40 bytes", 4, (count) => ({ alignments: madeUpAlignments(5, 10), samplesChunkSize: count })],
  ["6 cells", 3, (count) => ({ alignments, metadata: tableOf(fieldsOf(count)) })],
  ["6 cells", 3, (count) => ({ alignments, metadata: rowsOf(fieldsOf(count)) })],
])("a writer goes up to a limit of %s", async (limit, most, optionsOf) => {
  await zipOf(optionsOf(most));
  await expect(zipOf(optionsOf(most + 1))).rejects.toThrow(`over the limit of ${limit}`);
});

test("a table of groups is read up to the limit on samples", async () => {
  const read = (ids) => readGroups(textSource(`sample_id,group\n${Array.from(ids, (id) => `${id},x\n`).join("")}`));
  expect((await read("aabcde")).size).toBe(5);
  await expect(read("abcdef")).rejects.toThrow(/line 7: the table is over the limit/);
});
