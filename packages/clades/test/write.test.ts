import { MemorySink, textSource } from "@haplokit/io";
import { readReport } from "@haplokit/reports";
import { cladesLineSchema } from "@haplokit/reports/zod4";
import { expect, test } from "vitest";
import { analyzeGenomes, writeAlignedFasta, writeCladeJson, writeCladeTable, writePlacedTree } from "../src/index.ts";
import { analyze, changedAt, datasetOf, fastaOf, rowsOf, spliced, toy } from "./toy.ts";

const dataset = await datasetOf();
const { nodes, reference } = toy;
const tip = nodes.at(-1);
const GENOMES = [
  { name: tip.name, sequence: spliced(changedAt(tip.sequence, 50), 1330, 20) },
  { name: "short", sequence: "ACGT" },
  { name: `=it's "odd"; (very)`, sequence: reference.slice(0, 110) },
];

async function written(write, options = {}, genomes = GENOMES) {
  const sink = new MemorySink();
  await write(analyzeGenomes(options.dataset ?? dataset, textSource(fastaOf(genomes))), sink, { dataset, ...options });
  return sink.text();
}

test("the table has a row for every sequence, and our own columns only on request", async () => {
  const [first, failed] = rowsOf(await written(writeCladeTable));
  expect(first).toMatchObject({ index: "0", clade: tip.clade, lineage: tip.name, totalDeletions: "20", errors: "" });
  expect(first["privateNucMutations.unlabeledSubstitutions"]).toBe(`${tip.sequence[50]}51${GENOMES[0].sequence[50]}`);
  expect(Object.keys(first).at(-1)).toBe("errors");
  expect(Object.values(failed).filter(Boolean)).toEqual(["1", "short", expect.stringContaining("too short")]);
  const [, , partial] = rowsOf(await written(writeCladeTable, { columns: ["clade", "index"], extraColumns: true }));
  expect(Object.keys(partial).slice(0, 4)).toEqual(["clade", "index", "datasetName", "datasetTag"]);
  expect(partial["equallyNear['lineage']"].split(",").length).toBeGreaterThan(5);
  expect(partial["commonAncestor['lineage']"]).toBe("B");
  await expect(written(writeCladeTable, { columns: ["clades"] })).rejects.toThrow('"clades", which is no column');
});

test("a name stays text in the CSV", async () => {
  const csv = await written(writeCladeTable, { format: "csv", columns: ["seqName"] });
  expect(csv.split("\n")[3]).toBe(`"'=it's ""odd""; (very)"`);
});

test("the FASTA files have the aligned genomes, or their peptides", async () => {
  const lengths = (text) => text.split("\n").flatMap((line) => (/^[^>]/.test(line) ? line.length : []));
  expect(lengths(await written(writeAlignedFasta, { includeReference: true }))).toEqual([2700, 2700, 2700]);
  expect(lengths(await written(writeAlignedFasta, { cds: "two" }))).toEqual([400]);
});

test("the JSON follows its schema, and is the stored version 1", async () => {
  const text = await written(writeCladeJson);
  const { kind, version, report } = await readReport(textSource(text));
  expect([kind, version, report.genomes.length]).toEqual(["clades", "1.0", 3]);
  await expect(text).toMatchFileSnapshot("../../reports/test/fixtures/clades-1.0.json");
  const lines = (await written(writeCladeJson, { format: "ndjson" })).trim().split("\n");
  expect(lines.map((line) => cladesLineSchema.parse(JSON.parse(line)))).toMatchObject(report.genomes);
  expect(JSON.parse(await written(writeCladeJson, {}, [])).genomes).toEqual([]);
});

test("the tree with the genomes on it is itself a dataset's tree, on which they have nothing private", async () => {
  const grown = await datasetOf({ "tree.json": await written(writePlacedTree) });
  expect(new Set(grown.tree.nodes).size).toBe(nodes.length + 3);
  expect(analyze(grown, GENOMES[0].sequence).placement.fromNearest).toEqual({
    node: `${tip.name}_2`,
    substitutions: [],
    deletions: [],
    aaSubstitutions: [],
    aaDeletions: [],
  });
  const newick = await written(writePlacedTree, { format: "newick" });
  expect(newick).toContain(`(${tip.name}:0,${tip.name}_2:1)${tip.name}_parent:`);
  expect(newick).toContain(`,'=it''s "odd"; (very)':0)B;\n`);
});

test("a tree may be too deep to recurse into", async () => {
  const depth = 20_000;
  const opening = Array.from({ length: depth }, (_, i) => `{"name":"n${i}","children":[`).join("");
  const deep = await datasetOf({ "tree.json": `{"tree":${opening}{"name":"tip"}${"]}".repeat(depth)}}` });
  const text = await written(writePlacedTree, { dataset: deep }, [GENOMES[0]]);
  expect(text.match(/"children"/g)).toHaveLength(depth);
});
