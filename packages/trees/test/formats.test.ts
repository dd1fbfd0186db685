import { ByteBuilder } from "@haplokit/core/internal/bytes";
import { formatFixed } from "@haplokit/core/internal/text";
import { MemorySink } from "@haplokit/io";
import { TableCollection } from "@haplokit/tables";
import fc from "fast-check";
import { expect, test } from "vitest";
import { errorCode } from "#testing";
import { forRandomTables } from "../../tables/test/random-tables.ts";
import { writeFixed } from "../src/export/fixed-decimals.ts";
import { fromNewick, fromNexus, TreeSequence } from "../src/index.ts";

const namesOf = (ts) => Array.from(ts.samples(), (node) => ts.tables.nodes.getRow(node).metadata.name);
const timesOf = (ts) => Array.from(ts.samples(), (node) => ts.tables.nodes.time[node]);

function example() {
  return fromNewick("[4]((a:1,b:1):2,c:3); [2](a:3,(b:2,c:2):1);").edit(({ sites, mutations }) => {
    for (const [position, node, derivedState] of [
      [1, 2, "T"],
      [4, 0, "G"],
    ]) {
      mutations.addRow({ site: sites.addRow({ position, ancestralState: "A" }), node, derivedState });
    }
  });
}

test("Nexus, FASTA and VCF are laid out as tskit's", () => {
  const ts = example();
  expect(ts.asNexus()).toBe(`#NEXUS
BEGIN TAXA;
  DIMENSIONS NTAX=3;
  TAXLABELS n0 n1 n2;
END;
BEGIN DATA;
  DIMENSIONS NCHAR=6;
  FORMAT DATATYPE=DNA MISSING=?;
  MATRIX
    n0 ?A??G?
    n1 ?A??A?
    n2 ?T??A?
  ;
END;
BEGIN TREES;
  TREE t0^4 = [&R] (n2:3,(n0:1,n1:1):2);
  TREE t4^6 = [&R] (n0:3,(n1:2,n2:2):1);
END;
`);
  expect(ts.asFasta({ samples: [2, 0], wrapWidth: 3, referenceSequence: "cccccc" })).toBe(
    ">n2\ncTc\ncAc\n>n0\ncAc\ncGc\n",
  );
  expect(
    ts
      .asVcf({ ploidy: 3, sampleMask: [0, 1, 0], positionTransform: (x) => x + 1 })
      .split("\n")
      .slice(6),
  ).toEqual(["1\t2\t0\tA\tT\t.\tPASS\t.\tGT\t0|.|1", "1\t5\t1\tA\tG\t.\tPASS\t.\tGT\t1|.|0", ""]);
});

test("branch lengths are written as C's printf does", () => {
  const nearRound = fc.tuple(fc.nat(2000), fc.constantFrom(0, 1e-13, -1e-13)).map(([n, error]) => n / 1000 + error);
  const value = fc.oneof(
    fc.double(),
    fc.double({ min: 1e-7, max: 1e6 }),
    fc.nat(99).map((n) => n / 16),
    nearRound,
  );
  fc.assert(
    fc.property(value, fc.nat(25), (number, decimals) => {
      const output = new ByteBuilder(1);
      writeFixed(output, number, decimals);
      return Buffer.from(output.view()).toString() === formatFixed(number, decimals);
    }),
    { numRuns: 20_000 },
  );
});

test("VCF holds each variant", () =>
  forRandomTables((tables) => {
    tables.nodes.individual.fill(-1);
    tables.individuals.clear();
    const ts = new TreeSequence(tables);
    if (ts.numSamples === 0) return;
    const lines = ts.asVcf({ allowPositionZero: true }).split("\n").slice(6, -1);
    expect(lines.map((line) => line.split("\t").slice(9))).toEqual(
      Array.from(ts.variants(), ({ genotypes }) => Array.from(genotypes, (value) => (value < 0 ? "." : String(value)))),
    );
  }));

test("VCF spells every digit and missing data in every column, over many chunks", () => {
  const [numSamples, numSites] = [21, 2000];
  const tables = new TableCollection(numSites + 1);
  for (let node = 0; node < numSamples; node++) tables.nodes.addRow({ flags: 1 });
  for (let site = 0; site < numSites; site++) {
    tables.sites.addRow({ position: site + 1, ancestralState: "A" });
    for (let i = 0; i < site % 12; i++)
      tables.mutations.addRow({ site, node: (Math.floor(site / 12) + i) % numSamples, derivedState: `C${i}` });
  }
  const ts = new TreeSequence(tables);
  for (const isolatedAsMissing of [true, false]) {
    const lines = ts.asVcf({ ploidy: 3, isolatedAsMissing }).split("\n").slice(6, -1);
    const expected = Array.from(ts.variants({ isolatedAsMissing }), ({ genotypes }) =>
      Array.from(genotypes, (value, i) => `${i % 3 ? "|" : "\t"}${value < 0 ? "." : value}`).join(""),
    );
    expect(lines.map((line) => line.split("\t.\tPASS\t.\tGT")[1])).toEqual(expected);
  }
});

test("a long FASTA streams in small writes, with gaps and sites across their borders", async () => {
  const tables = new TableCollection(1_000_000);
  tables.nodes.setColumns({ flags: [1, 0], time: [0, 1] });
  for (const left of [100, 800_000]) tables.edges.addRow({ left, right: left + 200_000, parent: 1, child: 0 });
  tables.sites.addRow({ position: 900_000, ancestralState: "T" });
  tables.referenceSequence.data = "a".repeat(1_000_000);
  const [sink, sizes] = [new MemorySink(), []];
  await new TreeSequence(tables).writeFasta({ write: (bytes) => sizes.push(bytes.length) && sink.write(bytes) });
  const bases = ["N".repeat(100), "a".repeat(2e5), "N".repeat(599_900), "a".repeat(1e5), "T", "a".repeat(99_999)].join(
    "",
  );
  expect(sink.text() === `>n0\n${bases.match(/.{1,60}/g).join("\n")}\n`).toBe(true);
  expect(Math.max(...sizes)).toBeLessThan(600_000);
});

test("what cannot be written is refused before the first byte", async () => {
  const gapped = example().edit((tables) =>
    tables.edges.keepRows((edge) => tables.edges.right[edge] < 6 || edge === 0),
  );
  const ts = example();
  const sink = new MemorySink();
  expect(await errorCode(() => gapped.writeNexus(sink))).toBe("HAPLOKIT_NOT_ONE_ROOT");
  expect(await errorCode(() => ts.writeNexus(sink, { nodeLabels: { 0: "x", 1: "X" } }))).toBe(
    "HAPLOKIT_DUPLICATE_LABEL",
  );
  expect(await errorCode(() => ts.writeVcf(sink, { individualNames: ["a", "b\tc", "d"] }))).toBe("HAPLOKIT_BAD_LABEL");
  expect(await errorCode(() => ts.writeFasta(sink, { nodeLabels: { 2: "a\n>b" } }))).toBe("HAPLOKIT_BAD_LABEL");
  expect(await errorCode(() => ts.writeVcf(sink, { signal: AbortSignal.abort() }))).toBe("HAPLOKIT_ABORTED");
  expect(sink.bytes()).toHaveLength(0);
});

test("trees without edges can be left out, with a warning", async () => {
  const ts = example().edit((tables) => tables.keepIntervals([[4, 6]]));
  const [sink, warnings] = [new MemorySink(), []];
  await ts.writeNewick(sink, { onWarning: (message) => warnings.push(message) });
  expect([sink.text(), warnings]).toEqual([
    "(n0:3,(n1:2,n2:2):1);\n",
    ["left out 1 of the 2 trees, for having no edges"],
  ]);
  expect([...fromNexus(ts.asNexus({ skipEmptyTrees: true })).breakpoints]).toEqual([0, 4, 6]);
});

test("any labels survive Newick and Nexus", () => {
  const label = fc.string({ minLength: 1, unit: fc.constantFrom(..." '\"[](),:;=_-\t\\aé🧬1") });
  fc.assert(
    fc.property(fc.uniqueArray(label, { minLength: 3, maxLength: 3 }), (labels) => {
      const nodeLabels = new Map(labels.entries());
      expect(namesOf(fromNewick(example().first().asNewick({ nodeLabels }))).sort()).toEqual(labels.toSorted());
      const again = fromNexus(example().asNexus({ nodeLabels }));
      expect(namesOf(again)).toEqual(labels);
      expect(again.asNexus()).toBe(example().asNexus({ includeAlignments: false }));
    }),
  );
});

test("quoted labels reach Nexus trees through a translation", () => {
  expect(example().asNexus({ nodeLabels: { 0: "a b" } })).toContain(
    "  TRANSLATE\n    1 'a b',\n    2 n1,\n    3 n2\n  ;\n  TREE t0^4 = [&R] (3:3,(1:1,2:1):2);",
  );
});

test("a genealogy comes back from Nexus with its intervals, inner samples and times", () =>
  forRandomTables((tables) => {
    const root = tables.nodes.addRow({ time: 50.1 });
    for (const tree of new TreeSequence(tables).trees()) {
      for (const child of tree.roots) tables.edges.addRow({ ...tree.interval, parent: root, child });
    }
    tables.sort();
    const ts = new TreeSequence(tables).simplify();
    if (ts.numSamples < 2) return;
    const again = fromNexus(ts.asNexus());
    const youngest = Math.min(...timesOf(ts));
    expect(again.sequenceLength).toBe(ts.sequenceLength);
    for (const tree of ts.trees()) {
      const other = again.at(tree.interval.left);
      expect(tree.rfDistance(other)).toBe(0);
      expect(other.totalBranchLength).toBeCloseTo(tree.totalBranchLength, 9);
      expect(other.tmrca(0, 1)).toBeCloseTo(tree.tmrca(0, 1) - youngest, 9);
    }
  }));

test("an alignment holds no character that its format would take for punctuation", async () => {
  const withAllele = (derivedState) => example().edit((tables) => tables.mutations.setRow(0, { derivedState }));
  for (const allele of "\n> ") expect(await errorCode(() => withAllele(allele).asFasta())).toBe("HAPLOKIT_BAD_ALLELE");
  for (const allele of ";['") expect(await errorCode(() => withAllele(allele).asNexus())).toBe("HAPLOKIT_BAD_ALLELE");
  expect(await errorCode(() => example().asNexus({ missingDataCharacter: ";" }))).toBe("HAPLOKIT_INVALID_OPTION");
  expect(await errorCode(() => example().asFasta({ referenceSequence: ">CGTAC" }))).toBe("HAPLOKIT_BAD_REFERENCE");
});

test("a site may have very many alleles", () => {
  const ts = example().edit((tables) => {
    tables.mutations.clear();
    for (let i = 0; i < 3000; i++)
      tables.mutations.addRow({ site: i < 2000 ? 0 : 1, node: 0, derivedState: String(i % 1500) });
    tables.computeMutationParents();
  });
  const seen = Array.from(ts.variants(), ({ alleles, genotypes }) => [alleles.length, alleles[genotypes[0]]]);
  expect(seen.slice(0, 2)).toEqual([
    [1501, "499"],
    [1001, "1499"],
  ]);
});
