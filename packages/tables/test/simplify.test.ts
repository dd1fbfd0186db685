import { expect, test } from "vitest";
import { errorCode } from "#testing";
import { forRandomTables, lineage, parentsAt, randomTables, range, someNodes, statesAt } from "./random-tables.ts";

/** Prunes one tree at a time: each kept node's nearest kept ancestor, by input ids. */
function naiveSimplify(tables, samples, position, options) {
  const parents = parentsAt(tables, position);
  const ancestral = new Set(samples.flatMap((sample) => lineage(parents, sample)));
  const isKept = (node) =>
    samples.includes(node) ||
    [...ancestral].filter((child) => parents[child] === node).length > 1 ||
    options.keepUnary ||
    (options.keepUnaryInIndividuals && tables.nodes.individual[node] !== -1) ||
    (options.keepInputRoots && parents[node] === -1);
  return new Map(
    [...ancestral].filter(isKept).map((node) => [node, lineage(parents, node).slice(1).find(isKept) ?? -1]),
  );
}

test.each([
  {},
  { keepUnary: true },
  { keepUnaryInIndividuals: true },
  { keepInputRoots: true },
  { filterNodes: false, filterPopulations: false, filterIndividuals: false },
  { reduceToSiteTopology: true },
])("simplify equals pruning each tree, with %o", (options) =>
  forRandomTables((tables, random) => {
    const samples = someNodes(tables, random);
    const simplified = tables.copy();
    const nodeMap = simplified.simplify(samples, { ...options, filterSites: false });
    simplified.checkIntegrity("trees");
    const used = new Set(samples);
    const sitePositions = [...tables.sites.position];
    for (const position of options.reduceToSiteTopology ? sitePositions : range(tables.sequenceLength)) {
      const expected = Array(simplified.nodes.numRows).fill(-1);
      for (const [node, parent] of naiveSimplify(tables, samples, position, options)) {
        expected[nodeMap[node]] = parent === -1 ? -1 : nodeMap[parent];
        used.add(node);
      }
      expect(parentsAt(simplified, position)).toEqual(expected);
    }
    const newSamples = samples.map((node) => nodeMap[node]);
    for (const position of sitePositions) {
      expect(statesAt(simplified, position, newSamples)).toEqual(statesAt(tables, position, samples));
    }
    expect(newSamples).toEqual(options.filterNodes === false ? samples : range(samples.length));
    expect(simplified.nodes.numRows).toBe(options.filterNodes === false ? tables.nodes.numRows : used.size);
    expect([...simplified.nodes.samples()]).toEqual(newSamples.toSorted((a, b) => a - b));
  }),
);

test("simplify leaves only what is named, and a second one changes nothing", () =>
  forRandomTables((tables, random) => {
    const before = tables.copy();
    const nodeMap = tables.simplify(someNodes(tables, random));
    for (const [old, node] of [...nodeMap.entries()].filter(([, node]) => node !== -1)) {
      const populationOf = ({ nodes, populations }, id) => [...populations][nodes.population[id]]?.metadata;
      expect(populationOf(tables, node)).toEqual(populationOf(before, old));
    }
    expect(tables.sites.numRows).toBe(new Set(tables.mutations.site).size);
    expect(tables.individuals.numRows).toBe(new Set(tables.nodes.individual).add(-1).size - 1);
    const again = tables.copy();
    again.simplify(undefined, { recordProvenance: false });
    expect(again.equals(tables)).toBe(true);
  }));

test("a refused simplify changes nothing", async () => {
  const tables = randomTables(3);
  const before = tables.copy();
  expect(await errorCode(() => tables.simplify([0, 1, 0]))).toBe("HAPLOKIT_DUPLICATE_SAMPLE");
  expect(await errorCode(() => tables.simplify([0, 999]))).toBe("HAPLOKIT_ID_OUT_OF_RANGE");
  expect(await errorCode(() => tables.simplify({ keepUnary: true }))).toBe("HAPLOKIT_INVALID_OPTION");
  expect(tables.equals(before)).toBe(true);
  tables.edges.setRow(0, { metadata: Uint8Array.of(1) });
  expect(await errorCode(() => tables.simplify())).toBe("HAPLOKIT_EDGE_METADATA_UNSUPPORTED");
});
