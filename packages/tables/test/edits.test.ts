import fc from "fast-check";
import { expect, test } from "vitest";
import { errorCode } from "#testing";
import { TableCollection } from "../src/index.ts";
import { rowIds, sortRows } from "../src/internal/rows.ts";
import { forRandomTables, lineage, parentsAt, randomTables, range, someNodes, statesAt } from "./random-tables.ts";

test("sortRows equals a stable comparison sort", () => {
  const row = fc.tuple(fc.oneof(fc.double({ noNaN: true }), fc.constantFrom(0, -0, 1)), fc.integer());
  fc.assert(
    fc.property(fc.array(row, { maxLength: 60 }), (rows) => {
      const keys = [Float64Array.from(rows, ([a]) => a), Int32Array.from(rows, ([, b]) => b)];
      const expected = range(rows.length).sort((i, j) => keys[0][i] - keys[0][j] || keys[1][i] - keys[1][j]);
      expect([...sortRows(rowIds(rows.length), ...keys)]).toEqual(expected);
    }),
  );
});

test("sort undoes a shuffle, and leaves the rows before a bookmark", () =>
  forRandomTables((tables, random) => {
    const shuffled = tables.copy();
    shuffled.edges.arrange(random.shuffle(rowIds(tables.edges.numRows)));
    shuffled.mutations.arrange(random.shuffle(rowIds(tables.mutations.numRows)));
    const edgeStart = random.below(tables.edges.numRows + 1);
    const head = shuffled.edges.take(rowIds(edgeStart));
    shuffled.sort({ edgeStart });
    expect(shuffled.edges.take(rowIds(edgeStart)).equals(head)).toBe(true);
    shuffled.sort();
    tables.sort();
    expect(shuffled.equals(tables)).toBe(true);
  }));

test("sortIndividuals puts parents first and keeps who is whose", async () => {
  const tables = new TableCollection(1);
  for (const [flags, parents] of [[2, 1], [2], []].entries()) tables.individuals.addRow({ flags, parents });
  tables.nodes.addRow({ individual: 0 });
  expect(await errorCode(() => tables.checkIntegrity("individualOrder"))).toBe("HAPLOKIT_INDIVIDUALS_UNSORTED");
  tables.sortIndividuals();
  expect([...tables.individuals].map(({ flags, parents }) => [flags, ...parents])).toEqual([[2], [1, 0], [0, 0, 1]]);
  expect([...tables.nodes.individual]).toEqual([2]);
  tables.individuals.setRow(0, { parents: [2] });
  expect(await errorCode(() => tables.sortIndividuals())).toBe("HAPLOKIT_INDIVIDUAL_CYCLE");
});

test("keepIntervals and deleteIntervals split the trees and sites between them", () =>
  forRandomTables((tables, random) => {
    const left = random.below(tables.sequenceLength);
    const right = left + 1 + random.below(tables.sequenceLength - left);
    const [kept, rest] = [tables.copy(), tables.copy()];
    kept.keepIntervals([[left, right]], { simplify: false });
    rest.deleteIntervals([{ left, right }], { simplify: false });
    for (const position of range(tables.sequenceLength)) {
      const [has, lacks] = left <= position && position < right ? [kept, rest] : [rest, kept];
      expect(parentsAt(has, position)).toEqual(parentsAt(tables, position));
      expect(new Set(parentsAt(lacks, position))).toEqual(new Set([-1]));
      expect(has.sites.position.includes(position)).toBe(tables.sites.position.includes(position));
      expect(lacks.sites.position.includes(position)).toBe(false);
    }
    if (kept.edges.numRows === 0) return;
    const start = Math.min(...kept.edges.left);
    kept.trim();
    expect(parentsAt(kept, 0)).toEqual(parentsAt(tables, start));
  }));

test("splitEdges keeps the genotypes, and decapitate leaves nothing older", () =>
  forRandomTables((tables) => {
    tables.computeMutationTimes();
    const split = tables.copy();
    split.splitEdges(1.25);
    split.checkIntegrity("trees");
    const nodes = range(tables.nodes.numRows);
    for (const position of tables.sites.position) {
      expect(statesAt(split, position, nodes)).toEqual(statesAt(tables, position, nodes));
    }
    tables.decapitate(1.25);
    tables.checkIntegrity("trees");
    expect([...tables.edges.parent].filter((node) => tables.nodes.time[node] > 1.25)).toEqual([]);
  }));

test("union puts back together what subset took apart", () =>
  forRandomTables((whole) => {
    const { time } = whole.nodes;
    const old = range(time.length).filter((node) => time[node] > 0);
    const young = range(time.length).filter((node) => time[node] === 0);
    whole.nodes.individual.fill(-1);
    const part = (nodes) => {
      const copy = whole.copy();
      copy.subset([...old, ...nodes], { reorderPopulations: false });
      return copy;
    };
    const joined = part(young.slice(0, 1));
    joined.union(part(young.slice(1)), [...old.keys(), ...young.slice(1).fill(-1)], { addPopulations: false });
    joined.sort();
    expect(joined.equals(part(young), { ignoreProvenance: true })).toBe(true);
  }));

test("linkAncestors and ibdSegments agree with walking up each tree", () =>
  forRandomTables((tables, random) => {
    const [samples, ancestors] = [someNodes(tables, random), someNodes(tables, random)];
    const linked = { nodes: tables.nodes, edges: tables.linkAncestors(samples, ancestors) };
    let sharedSpan = 0;
    for (const position of range(tables.sequenceLength)) {
      const lineages = samples.map((sample) => lineage(parentsAt(tables, position), sample));
      const listed = lineages.map((nodes) =>
        nodes.filter((node) => samples.includes(node) || ancestors.includes(node)),
      );
      expect(samples.map((sample) => lineage(parentsAt(linked, position), sample))).toEqual(listed);
      for (const [i, a] of lineages.entries())
        sharedSpan += lineages.slice(0, i).filter((b) => a.at(-1) === b.at(-1)).length;
    }
    expect(tables.ibdSegments({ within: samples }).totalSpan).toBe(sharedSpan);
  }));

function cherry() {
  const tables = new TableCollection(10);
  for (const time of [0, 0, 1, 2]) tables.nodes.addRow({ time });
  for (const [parent, child] of ["20", "21", "32"])
    tables.edges.addRow({ left: 0, right: 10, parent: +parent, child: +child });
  for (const position of [1, 2]) tables.sites.addRow({ position, ancestralState: "A" });
  tables.mutations.addRow({ site: 0, node: 2, derivedState: "C", time: 1.5 });
  tables.mutations.addRow({ site: 0, node: 0, derivedState: "G", time: 0.5, parent: 0 });
  return tables;
}

test.each([
  ["nodes", 0, { time: Number.NaN }, "TIME_NOT_FINITE", "rows"],
  ["nodes", 0, { population: 0 }, "POPULATION_OUT_OF_RANGE", "rows"],
  ["nodes", 0, { time: 1 }, "PARENT_NOT_OLDER", "rows"],
  ["edges", 0, { parent: -1 }, "NULL_PARENT", "rows"],
  ["edges", 0, { child: 4 }, "NODE_OUT_OF_RANGE", "rows"],
  ["edges", 0, { right: 11 }, "RIGHT_PAST_END", "rows"],
  ["edges", 0, { left: 10 }, "BAD_INTERVAL", "rows"],
  ["sites", 1, { position: 10 }, "SITE_OUTSIDE_SEQUENCE", "rows"],
  ["mutations", 1, { time: null }, "MUTATION_TIMES_MIXED", "rows"],
  ["mutations", 1, { site: 1 }, "MUTATION_PARENT_SITE", "rows"],
  ["edges", 1, { child: 0 }, "DUPLICATE_EDGE", "edgeOrder"],
  ["edges", 0, { parent: 3 }, "EDGES_UNSORTED_TIME", "edgeOrder"],
  ["sites", 1, { position: 0 }, "SITES_UNSORTED", "siteOrder"],
  ["sites", 1, { position: 1 }, "DUPLICATE_SITE", "siteDuplicates"],
  ["edges", 2, { child: 1 }, "TWO_PARENTS", "trees"],
  ["mutations", 1, { parent: -1 }, "MUTATION_PARENT_WRONG", "trees"],
  ["mutations", 0, { time: 2 }, "MUTATION_OLDER_THAN_BRANCH", "trees"],
])("%s row %i with %o is %s, from the level %s", async (table, row, values, code, level) => {
  const tables = cherry();
  tables.checkIntegrity("trees");
  tables[table].setRow(row, values);
  expect(await errorCode(() => tables.checkIntegrity())).toBe(level === "rows" ? `HAPLOKIT_${code}` : undefined);
  expect(await errorCode(() => tables.checkIntegrity(level === "rows" ? "trees" : level))).toBe(`HAPLOKIT_${code}`);
});

test.each([
  [2, 1, 1],
  [0, 1, 3],
  [2, 1, 0],
])("the removal index %i, %i, %i is refused", async (...order) => {
  const tables = cherry();
  tables.edges.setRow(0, { right: 5 });
  tables.buildIndex();
  tables.indexes.edgeRemovalOrder.set(order);
  for (const check of ["indexes", "trees"]) {
    expect(await errorCode(() => tables.checkIntegrity(check))).toBe("HAPLOKIT_BAD_EDGE_INDEX");
  }
});

test("changing the edges drops the index", () => {
  const tables = randomTables(1);
  tables.buildIndex();
  expect(tables.copy().indexes).toEqual(tables.indexes);
  tables.edges.setRow(0, { right: 0.5 });
  expect(tables.indexes).toBeUndefined();
});
