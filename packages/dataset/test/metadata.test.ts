import { MemorySink, textSource } from "@haplokit/io";
import { Nomenclature } from "@haplokit/nomenclature";
import { groupLineages } from "@haplokit/taxonomy";
import { expect, test } from "vitest";
import { errorCode } from "#testing";
import { Dataset } from "../src/index.ts";
import { all, datasetOf, named, plainColumns } from "./made-up.ts";

const alignments = named({ a: "AC", b: "GT" });
const withTable = (text, options = {}) =>
  datasetOf({ alignments, metadata: { table: textSource(text, "m.tsv"), ...options } });

test.each([
  [["126", "-128"], "int8", [126, -128]],
  [["127", "0"], "int16", [127, 0]],
  [["1", "-129"], "int16", [1, -129]],
  [["1", "-40000"], "int32", [1, -40000]],
  [["1", "3000000000"], "int64", [1, 3e9]],
  [["0.1", "-2.5e-7"], "float64", [0.1, -2.5e-7]],
  [["7", ""], "float64", [7, Number.NaN]],
  [["True", "FALSE"], "bool", [true, false]],
  [["True", ""], "string", ["True", ""]],
  [["", ""], "string", ["", ""]],
  [["007", "8"], "string", ["007", "8"]],
  [["12345678901234567890", "8"], "string", ["12345678901234567890", "8"]],
  [["1,2", "3,4"], "string", ["1,2", "3,4"]],
  [["São Paulo", "🧬"], "string", ["São Paulo", "🧬"]],
])("the cells %j are %s", async ([a, b], dtype, values) => {
  const dataset = await withTable(`Run\tx %#?\na\t${a}\nb\t${b}\n`);
  expect(dataset.fieldDescriptors()).toEqual([{ field: "x %#?", dtype, description: "" }]);
  expect(await plainColumns(dataset)).toEqual({ "x %#?": values });
});

test("other samples' rows decide the type but not the width", async () => {
  const dataset = await withTable("Run\tn\tv\nb\t1\t4.10\nother\t99999\tnone\na\t2\t3\n");
  expect(await dataset.metadataColumns()).toEqual({ n: Int8Array.of(2, 1), v: ["3", "4.10"] });
});

test("a spreadsheet's table gives the same as a plain one", async () => {
  const dataset = await withTable("\ufeffRun list\r\nName;depth;v;note\r\n a ;1,5;4.10; x\r\nb;;3\r\n", {
    idColumn: "name",
    textFields: ["v"],
  });
  expect(await dataset.metadata("a")).toEqual({ depth: 1.5, note: "x", v: "4.10" });
  expect(await dataset.metadata("b")).toEqual({ depth: null, note: "", v: "3" });
});

test("a number that may have a thousands mark stays text, and a stray word among numbers is pointed out", async () => {
  const warnings = [];
  const table = textSource("Run;depth;reads;ct\na;1,5;12.000;20\nb;\u22122;3;n/a\nc;0;4;31\n", "m.csv");
  const onWarning = (message) => warnings.push(message);
  const dataset = await datasetOf({ alignments: named({ a: "A", b: "A", c: "A" }), metadata: { table }, onWarning });
  expect(await plainColumns(dataset)).toEqual({
    depth: [1.5, -2, 0],
    reads: ["12.000", "3", "4"],
    ct: ["20", "n/a", "31"],
  });
  expect(warnings).toEqual([
    expect.stringContaining('"reads"'),
    expect.stringMatching(/"ct" is stored as text.*"n\/a"/),
  ]);
});

test("Viridian's spellings are understood on request", async () => {
  const table = "Run\tIn_tree\tGenbank_N\tArtic_primer_version\na\tT\t.\t3\nb\tF\t5\t4\n";
  expect(await (await withTable(table, { viridian: true })).metadata("a")).toEqual({
    In_tree: true,
    Genbank_N: -1,
    Artic_primer_version: "3",
  });
});

test.each([
  ["Run\tx\na\t1\nb\t2\na\t3\n", /^m.tsv, line 4: sample "a" has two rows/],
  ["Run\tx\na\t1\nb\t2\t3\n", /^m.tsv, line 3: this row has 3 cells/],
  ["Run\tx\ty\na\t1\t2\nb\t2", /^m.tsv, line 3: .* cut short/],
  ["Run\tx\tx\na\t1\t2\nb\t1\t2\n", /two columns are named "x"/],
  ["Run\t../x\na\t1\nb\t2\n", /^m.tsv: "..\/x" cannot be a field/],
  ["Run\tID\na\t1\nb\t2\n", /kept for the sample ids/],
  ["Run\tdate\tDate\na\t1\t2\nb\t1\t2\n", /differs only in case/],
  ["Name\tx\na\t1\nb\t2\n", /no column "sample_id" or "Run"/],
])("the table %j is refused", (table, message) => expect(withTable(table)).rejects.toThrow(message));

const SAMPLES = [
  ["a", "AG", { lineage: "A.4", depth: 30, passed: true }],
  ["b", "TG", { lineage: "C.1", depth: 8.5, passed: false }],
  ["c", "TN", { lineage: "A.4.2", depth: null, passed: true }],
  ["d", "RN", { lineage: "C.1", depth: 30, passed: true }],
  ["e", "-N", { lineage: "A.7", passed: false }],
];
const surveyed = () =>
  datasetOf({
    alignments: SAMPLES.map(([id, sequence]) => ({ id, sequence })),
    metadata: new Map(SAMPLES.map(([id, , row]) => [id, row])),
    descriptions: { depth: "Mean depth" },
  });

test("samples are chosen by value, list or test", async () => {
  const dataset = await surveyed();
  expect(await dataset.samplesWhere({ lineage: ["C.1", "A.7"], passed: false })).toEqual(["b", "e"]);
  expect(await dataset.samplesWhere({ depth: (depth) => depth > 10 })).toEqual(["a", "d"]);
  expect(await dataset.samplesWhere({ depth: null })).toEqual(["c", "e"]);
  expect(await errorCode(() => dataset.samplesWhere({ depth: "30" }))).toBe("HAPLOKIT_INVALID_OPTION");
  expect(await errorCode(() => dataset.samplesWhere({ deep: 30 }))).toBe("HAPLOKIT_DATASET_NO_FIELD");
  expect(await plainColumns(dataset, { fields: ["lineage"], samples: ["e", "a"] })).toEqual({
    lineage: ["A.7", "A.4"],
  });
});

test("a copy sorts stably with missing numbers last, and keeps descriptions", async () => {
  const sink = new MemorySink();
  await (await surveyed()).writeZip(sink, { sortBy: ["depth", "passed"], fields: ["depth"] });
  const copy = await Dataset.open(sink.bytes());
  expect(await copy.sampleIds()).toEqual(["b", "a", "d", "e", "c"]);
  expect(copy.fieldDescriptors()).toEqual([{ field: "depth", dtype: "float64", description: "Mean depth" }]);
  expect(await errorCode(() => copy.writeZip(sink, { samples: ["a", "a"] }))).toBe("HAPLOKIT_DATASET_REPEATED_ID");
});

test("a taxonomy's aggregation gives mutation frequencies for each group of lineages", async () => {
  const dataset = await surveyed();
  const { lineage } = await dataset.metadataColumns({ fields: ["lineage"] });
  const aggregation = groupLineages(lineage, new Nomenclature({ A: "", C: "A.4.2.9" }), { targets: ["A.4"] });
  expect(await all(dataset.countAlleles({ groupBy: "lineage", aggregation }))).toMatchObject([
    {
      genomePosition: 1,
      group: "A.4",
      numSamples: 4,
      numCalled: 3,
      numAmbiguous: 1,
      frequencies: { A: 1 / 3, T: 2 / 3 },
    },
    { genomePosition: 1, group: "other", numSamples: 1, counts: { T: 0, "-": 1 } },
    { genomePosition: 2, group: "A.4", numMissing: 2, frequencies: { G: 1 } },
    { genomePosition: 2, group: "other", numCalled: 0, frequencies: { G: Number.NaN } },
  ]);
});

test("groups can be given sample by sample, or left out", async () => {
  const dataset = await surveyed();
  const tallies = async (options) =>
    (await all(dataset.countAlleles({ to: 1, ...options }))).map(({ group, numSamples, counts }) => [
      group,
      numSamples,
      counts.T,
    ]);
  expect(await tallies({ samples: ["b", "b", "a"] })).toEqual([["all", 2, 1]]);
  const groupBy = new Map(Object.entries({ c: "y", a: "x", b: "y" }));
  expect(await tallies({ groupBy, samples: ["a", "c", "e"] })).toEqual([
    ["x", 1, 0],
    ["y", 1, 1],
  ]);
});
