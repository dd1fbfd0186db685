// The libraries as plain JavaScript calls them. It is here because only this package may import them all.
import { compress, compressBlosc, decompress } from "@haplokit/codecs";
import { drawSvg, drawText } from "@haplokit/draw";
import { GraphTables } from "@haplokit/gig";
import { MemorySink, openTable, textSource } from "@haplokit/io";
import { align, Mapper } from "@haplokit/mapper";
import { Nomenclature } from "@haplokit/nomenclature";
import { readRecMap } from "@haplokit/recmap";
import { diversity, ldMatrix, TajimasD } from "@haplokit/stats";
import { fromNewick, writeVcf } from "@haplokit/trees";
import { createTrimmer } from "@haplokit/trim";
import { expect, test } from "vitest";

const ts = fromNewick("((A:1,B:1):2,C:3);", { sequenceLength: 10 });
const reference = [{ name: "r", sequence: "ACGTTGCA".repeat(9) }];
const map = () => textSource("Chromosome Position(bp) Rate(cM/Mb) Map(cM)\nchr1 0 1 0\nchr1 9 0 0.000009\n");
const iedge = { parent: 1, child: 0, parentLeft: 0, parentRight: 1, childLeft: 0, childRight: 1 };

test.each([
  ["spanNormalise", () => diversity(ts, { mode: "branch", span_normalise: false })],
  ["sampleSets.population", () => diversity(ts, { sampleSets: [{ populaton: 0 }] })],
  ["keepUnary", () => ts.simplify([0, 1], { keep_unary: true })],
  ["samples", () => ts.variants({ sample: [0] })],
  ["order", () => ts.first().nodes({ ordre: "postorder" })],
  ["trackedSamples", () => ts.at(0, { tracked_leaves: [0] })],
  ["contigId", () => writeVcf(ts, new MemorySink(), { contig_id: "2" })],
  ["maxTrees", () => drawSvg(ts, { max_num_trees: 2 })],
  ["derivedState", () => ts.dumpTables().mutations.addRow({ site: 0, node: 0, derived_state: "A" })],
  ["childChromosome", () => new GraphTables().iedges.addRow({ ...iedge, child_chromosome: 1 })],
  ["read2.minimumLength", () => createTrimmer({ read2: { minimum_length: 9 } })],
  ["maxExpectedErrors", () => createTrimmer({ maxEe: 1 })],
  ["scoring.gapOpen", () => new Mapper(reference, { scoring: { gap_open: 3 } })],
  ["scoring.gapOpen", () => align("ACGT", "AGT", { gapOpen: 1 })],
  ["maxBytes", () => decompress(new Uint8Array(), { maxOutputLength: 9 })],
  ["level", () => compressBlosc(new Uint8Array(), { clevel: 9 })],
  ["worksheet", () => openTable(textSource("a,b\n"), { sheet_name: "Run" })],
  ["maxSublevels", () => new Nomenclature({ A: "" }, { max_sublevels: 2 })],
  ["seqlens", () => readRecMap(map(), { sequence_length: 9 })],
  ["delimiter", () => openTable(textSource("a,b\n"), { delimeter: ";" })],
  [undefined, () => ts.simplify([0, 1], { map_nodes: true })],
  [undefined, () => ldMatrix(ts, { indexes: [[0, 1]] })],
])("a mistaken key is refused, and the error's option is %s", async (option, call) => {
  await expect((async () => call())()).rejects.toMatchObject({
    code: "HAPLOKIT_INVALID_OPTION",
    reason: expect.stringContaining("there is no option"),
    option,
  });
});

test("a level in the place of compress's options is refused", async () => {
  await expect(compress(new Uint8Array(), "gzip", 1)).rejects.toThrow("{ level: 1 }");
});

test("one object serves several functions", async () => {
  const shared = { mode: "branch", spanNormalise: false, title: "T", columns: 2, orientation: "top", model: "mine" };
  expect(diversity(ts, shared)).toEqual(diversity(ts, { mode: "branch", spanNormalise: false }));
  expect(TajimasD(ts, shared)).toEqual(TajimasD(ts, { mode: "branch" }));
  expect(drawText(ts, shared)).toBe(drawText(ts, { title: "T" }));
  // This is tskit's argument to read_hapmap, but also an option of the map's own methods.
  expect((await readRecMap(map(), { sequenceLength: 9 })).chromosomes).toEqual(["chr1"]);
  // One function's `reads` is a letter from the other's `read2`.
  expect(createTrimmer({ reads: "a.fq", sample: "A" })).toHaveProperty("run");
});
