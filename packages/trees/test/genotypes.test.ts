import { TableCollection } from "@haplokit/tables";
import { expect, test } from "vitest";
import { errorCode } from "#testing";
import { forRandomTables, parentsAt, range, someNodes, statesAt } from "../../tables/test/random-tables.ts";
import { TreeSequence, VariantDecoder } from "../src/index.ts";

const statesOf = ({ alleles, genotypes }) => Array.from(genotypes, (genotype) => alleles.at(genotype));

test.each([
  ["small", { maxSamples: 8 }, 100],
  ["larger than the cached clades", { maxSamples: 900, maxLength: 30 }, 4],
])("genotypes equal walking up from each node, in any order of sites, on trees %s", (_, size, runs) =>
  forRandomTables(
    (tables, random) => {
      const ts = new TreeSequence(tables);
      const samples = random.below(2) ? someNodes(tables, random) : [...ts.samples()];
      const isolatedAsMissing = random.below(2) === 0;
      const expected = Array.from(tables.sites.position, (position) =>
        statesAt(tables, position, samples, isolatedAsMissing),
      );
      const variants = [...ts.variants({ samples, isolatedAsMissing })];
      expect(variants.map(statesOf)).toEqual(expected);
      expect(variants.map(({ alleles }) => alleles.includes(null))).toEqual(
        expected.map((states) => states.includes(null)),
      );
      const decoder = new VariantDecoder(ts, { samples, isolatedAsMissing, alleles: [..."TGCA"] });
      for (const site of [...range(ts.numSites).reverse(), ...random.shuffle(range(ts.numSites))]) {
        expect(statesOf(decoder.decode(site))).toEqual(expected[site]);
      }
    },
    size,
    runs,
  ),
);

test("haplotypes and alignments equal the naive ones", () =>
  forRandomTables((tables, random) => {
    const ts = new TreeSequence(tables);
    const samples = someNodes(tables, random);
    const left = random.below(ts.sequenceLength);
    const positions = range(ts.sequenceLength).slice(left);
    const isSite = (position) => tables.sites.position.includes(position);
    const column = (position) => {
      if (isSite(position)) return statesAt(tables, position, samples, true).map((state) => state ?? "N");
      const parents = parentsAt(tables, position);
      return samples.map((node) => (parents[node] === -1 && !parents.includes(node) ? "N" : "x"));
    };
    const rows = (columns) => samples.map((_, i) => columns.map((states) => states[i]).join(""));
    expect([...ts.haplotypes({ samples, left })]).toEqual(rows(positions.filter(isSite).map(column)));
    const referenceSequence = "x".repeat(ts.sequenceLength);
    expect([...ts.alignments({ samples, left, referenceSequence })]).toEqual(rows(positions.map(column)));
  }));

test("a site may have more alleles than a byte can count", async () => {
  const tables = new TableCollection(2);
  tables.sites.addRow({ position: 1, ancestralState: "A" });
  for (const node of range(200)) {
    tables.nodes.addRow({ flags: 1 });
    tables.mutations.addRow({ site: 0, node, derivedState: `A${node}` });
  }
  const ts = new TreeSequence(tables);
  const genotypes = range(200).map((node) => node + 1);
  expect([...[...ts.variants()][0].genotypes]).toEqual(genotypes);
  expect(ts.asVcf().trimEnd().split("\tGT\t")[1]).toBe(genotypes.join("\t"));
  expect(await errorCode(() => [...ts.haplotypes()])).toBe("HAPLOKIT_ALLELE_NOT_ONE_LETTER");
  expect(await errorCode(() => [...ts.variants({ alleles: ["A"] })])).toBe("HAPLOKIT_ALLELE_NOT_LISTED");
});

test.each([2 ** 16, 2 ** 16 + 1])("a listed clade holds the last of %i samples", (count) => {
  const tables = new TableCollection(1);
  tables.nodes.setColumns({ flags: new Uint32Array(count).fill(1), time: new Float64Array(count) });
  const parent = tables.nodes.addRow({ time: 1 });
  for (const i of range(4)) tables.edges.addRow({ left: 0, right: 1, parent, child: count - 4 + i });
  tables.sites.addRow({ position: 0, ancestralState: "A" });
  tables.mutations.addRow({ site: 0, node: parent, derivedState: "T" });
  const { genotypes } = new VariantDecoder(new TreeSequence(tables), { isolatedAsMissing: false }).decode(0);
  expect([genotypes[0], ...genotypes.subarray(-5)]).toEqual([0, 0, 1, 1, 1, 1]);
});
