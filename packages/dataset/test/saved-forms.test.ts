import { textSource } from "@haplokit/io";
import { expect, test } from "vitest";
import { errorCode, savedForms, savedTableForms, scratchFolder } from "#testing";
import { readAlignments } from "../src/index.ts";
import { createDataset, openDataset, updateDataset } from "../src/node/index.ts";
import { all, datasetOf, named, plainColumns } from "./made-up.ts";

const alignments = named({ Zürich: "AC", b: "AN" });
const columnsOf = async (table, options = {}) =>
  plainColumns(await datasetOf({ alignments, metadata: { table, ...options } }));
const datesOf = async (cells, options) =>
  (await columnsOf(textSource(`Run\tdate\nZürich\t${cells[0]}\nb\t${cells[1]}\n`), options)).date;

test.each(savedTableForms("sample_id,date,depth,place\nZürich,2024-01-31,1.5,Côte\nb,2024-02,20,\n"))(
  "metadata with %s",
  async (_, table) => {
    expect(Object.values(await columnsOf(table))).toEqual([
      ["2024-01-31", "2024-02"],
      [1.5, 20],
      ["Côte", ""],
    ]);
  },
);

test.each(savedForms(">Zürich x\nA\nC\n>b\nAN\n"))("alignments with %s", async (_, fasta) => {
  expect(await all(readAlignments(fasta))).toMatchObject(alignments);
});

test("a total and a note under the table leave the types as they were", async () => {
  const table = textSource("note,Run,reads,ok\n,Zürich,1,True\n,b,2,False\n,Total,1.5,1\n* again,,-,\n");
  const dataset = await datasetOf({ alignments, metadata: { table, fields: ["ok", "reads"] } });
  expect(dataset.fieldDescriptors().map(({ dtype }) => dtype)).toEqual(["bool", "int8"]);
});

test.each([
  ["31/01/2024", "01/02/2024"],
  ["1/31/24", "2/1/24"],
  ["31.1.2024", "2024-02-01"],
  ["2024/01/31", "2024-2-1"],
  ["31-Jan-24", "Feb 1, 2024"],
])("the dates %s and %s are stored as ISO dates", async (...cells) => {
  expect(await datesOf(cells)).toEqual(["2024-01-31", "2024-02-01"]);
});

test("a date's time and other words are kept, and its order is never guessed", async () => {
  expect(await datesOf(["31/01/2024 08:30", "lost"])).toEqual(["2024-01-31 08:30", "lost"]);
  const either = ["01/02/2024", "03/04/2024"];
  expect(await errorCode(() => datesOf(either))).toBe("HAPLOKIT_AMBIGUOUS_DATE");
  expect(await datesOf(either, { dateOrder: "mdy" })).toEqual(["2024-01-02", "2024-03-04"]);
  expect((await columnsOf(textSource("Run,version\nZürich,1.2.21\nb,1.13.21\n"))).version).toEqual([
    "1.2.21",
    "1.13.21",
  ]);
});

test("dates that were kept as written stay so in an append", async () => {
  const target = `${scratchFolder()}/toy.vcz`;
  const table = () => textSource("Run,date\nZürich,31/01/2024\nb,28/02/2024\n");
  const layout = { reference: { id: "toy", length: 2 }, samplesChunkSize: 2 };
  await createDataset(target, {
    ...layout,
    alignments: [alignments[0]],
    metadata: { table: table(), textFields: ["date"] },
  });
  await updateDataset(target, { alignments: [alignments[1]], metadata: { table: table() } });
  expect(await plainColumns(await openDataset(target))).toEqual({ date: ["31/01/2024", "28/02/2024"] });
});

test("thousands marks and a spreadsheet's counts of days are kept as they are, with a warning", async () => {
  const warnings = [];
  const table = textSource("Run\tdate\treads\nZürich\t45322\t12,345\nb\t45323\t1,234,567\n");
  const dataset = await datasetOf({ alignments, metadata: { table }, onWarning: (text) => warnings.push(text) });
  expect(await plainColumns(dataset)).toEqual({ date: [45322, 45323], reads: ["12,345", "1,234,567"] });
  expect(warnings).toEqual([expect.stringContaining("counts of days"), expect.stringContaining('"12,345"')]);
});

test.each([
  ...["Collection date", "collectionDate", "DATE_2", "Entnahmedatum"].map((name) => [name, "2021-01-13"]),
  ...["validated_with", "candidate", "db_update"].map((name) => [name, "1.13.21"]),
])("in the column %s, 1.13.21 is %s", async (name, stored) => {
  expect((await columnsOf(textSource(`Run,${name}\nZürich,1.13.21\nb,\n`)))[name][0]).toBe(stored);
});

test("a short year is not put in the future, and Viridian's table keeps its dates", async () => {
  await expect(datesOf(["25/03/68", "25/03/99"])).rejects.toThrow(/may be in 1968 or in 2068.*textFields/);
  expect(await datesOf(["25/03/2068", "25/03/99"])).toEqual(["2068-03-25", "1999-03-25"]);
  expect(await datesOf(["1/2/2021", "2021-3-4"], { viridian: true })).toEqual(["1/2/2021", "2021-3-4"]);
});

test("an impossible date is refused only in a row that is kept", async () => {
  expect(await datesOf(["01/02/2024", "\nc\t99/99/9999\nd\t31/01/2024"])).toEqual(["2024-02-01", ""]);
  await expect(datesOf(["01/02/2024", "99/99/9999"])).rejects.toThrow(/line 3: .* is not a date.*textFields/);
});
