// Each family's readX gives back what its writeX wrote.
import * as gig from "@haplokit/gig";
import { MemorySink, textSource } from "@haplokit/io";
import { readNomenclature } from "@haplokit/nomenclature";
import { readTables, writeTables } from "@haplokit/tables";
import { readTaxa, writeTaxa } from "@haplokit/taxonomy";
import * as trees from "@haplokit/trees";
import { expect, test } from "vitest";
import { textOf } from "#testing";

async function written(write, value, options) {
  const sink = new MemorySink();
  await write(value, sink, options);
  return sink.bytes();
}

const ts = trees.fromNewick("((A:1,B:1):2,C:3);");

test("tree sequences, tables and graphs", async () => {
  const zipped = await written(trees.writeTreeSequence, ts, { format: "tsz" });
  expect(textOf(zipped.subarray(0, 2))).toBe("PK");
  expect((await trees.readTreeSequence(zipped)).first().asNewick()).toBe(ts.first().asNewick());
  expect((await readTables(await written(writeTables, ts.tables))).equals(ts.tables)).toBe(true);
  const graph = gig.GraphTables.fromTreeSequence(ts).graph();
  expect((await gig.readGraph(await written(gig.writeGraph, graph))).tables.equals(graph.tables)).toBe(true);
});

test("Newick, Nexus, VCF and FASTA", async () => {
  expect((await trees.readNewick(await written(trees.writeNewick, ts))).numSamples).toBe(3);
  expect((await trees.readNexus(await written(trees.writeNexus, ts))).numSamples).toBe(3);
  expect(textOf(await written(trees.writeVcf, ts, { contigId: "7" }))).toBe(ts.asVcf({ contigId: "7" }));
  expect(textOf(await written(trees.writeFasta, ts))).toBe(ts.asFasta());
});

test("lineages", async () => {
  expect(await readTaxa(await written(writeTaxa, ["JN.1", "BA.2/"]))).toEqual(["JN.1", "BA.2/"]);
  const names = await readNomenclature(textSource('{ "A": "", "C": "A.4.2.9" }'));
  expect(names.longerName("C.1")).toBe("A.4.2.9.1");
  await expect(readNomenclature(textSource("{", "key.json"))).rejects.toMatchObject({ file: "key.json" });
});
