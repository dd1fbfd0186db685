import { evenWindows } from "@haplokit/core";
import { NODE_IS_SAMPLE } from "@haplokit/tables";
import { fromNewick, TreeSequence } from "@haplokit/trees";
import { expect, test } from "vitest";
import { forRandomTables, lineage, parentsAt, range } from "../../tables/test/random-tables.ts";
import {
  countTopologies,
  generateComb,
  generateRandomBinary,
  generateStar,
  topologyPercentages,
  unrank,
} from "../src/index.ts";

/** The Newick of the tree that joins `tips`, which are `[set, its sample's lineage from the root down]`. */
function joining(tips) {
  if (tips.length === 1) return String(tips[0][0]);
  const depth = tips[0][1].findIndex((node, i) => tips.some(([, path]) => path[i] !== node));
  const branches = [...new Set(tips.map(([, path]) => path[depth]))];
  return `(${branches.map((node) => joining(tips.filter(([, path]) => path[depth] === node)))})`;
}

/** The naive twin: tries every way of taking one sample, or none, from each set. */
function naiveCounts(tables, position, sets) {
  const parents = parentsAt(tables, position);
  let choices = [[]];
  for (const [set, samples] of sets.entries()) {
    choices = choices.flatMap((tips) => [
      tips,
      ...samples.map((node) => [...tips, [set, lineage(parents, node).reverse()]]),
    ]);
  }
  const counts = {};
  for (const tips of choices.filter((each) => new Set(each.map(([, [root]]) => root)).size === 1)) {
    const newick = `${joining(tips)};`;
    counts[newick] = (counts[newick] ?? 0) + 1;
  }
  return counts;
}

const flat = (counts) =>
  Object.fromEntries(
    counts.combinations().flatMap((sets) => counts.of(sets).map(({ newick, count }) => [newick, count])),
  );

function randomSets(tables, random) {
  const leaves = [...tables.nodes.samples()].filter((node) => !tables.edges.parent.includes(node));
  const sets = range(1 + random.below(5)).map(() => []);
  for (const node of leaves) if (random.float() < 0.9) sets[random.below(sets.length)].push(node);
  return sets.filter((set) => set.length > 0);
}

test("counts in one tree and along a sequence are the naive ones", () =>
  forRandomTables(
    (tables, random) => {
      const [ts, sampleSets] = [new TreeSequence(tables), randomSets(tables, random)];
      if (sampleSets.length === 0) return;
      const all = [...countTopologies(ts, { sampleSets })];
      expect(all).toHaveLength(ts.numTrees);
      for (const tree of ts.trees()) {
        const expected = naiveCounts(tables, tree.interval.left, sampleSets);
        expect([all[tree.index].interval, flat(all[tree.index])]).toEqual([tree.interval, expected]);
        expect(flat(countTopologies(tree, { sampleSets }))).toEqual(expected);
      }
    },
    { maxSamples: 14 },
    40,
  ));

test("percentages are the naive counts, summed base by base", () =>
  forRandomTables((tables, random) => {
    const [ts, sampleSets] = [new TreeSequence(tables), randomSets(tables, random)];
    if (sampleSets.length === 0) return;
    const breakpoints = [
      0,
      ...range(ts.sequenceLength).filter((x) => x > 0 && random.float() < 0.3),
      ts.sequenceLength,
    ];
    const { topologies, windows } = topologyPercentages(ts, { sampleSets, windows: breakpoints });
    const expected = ({ left, right }) => {
      const entries = range(right - left)
        .flatMap((i) => Object.entries(naiveCounts(tables, left + i, sampleSets)))
        .filter(([newick]) => newick.split(",").length === sampleSets.length);
      const sum = (some) => some.reduce((total, [, count]) => total + count, 0);
      return topologies.map(({ newick }) =>
        ((100 * sum(entries.filter(([key]) => key === newick))) / sum(entries)).toFixed(7),
      );
    };
    expect(topologies.map(({ percent }) => percent.toFixed(7))).toEqual(
      expected({ left: 0, right: ts.sequenceLength }),
    );
    expect(windows.map(({ left }) => left)).toEqual(breakpoints.slice(0, -1));
    const countOf = (windows) => topologyPercentages(ts, { sampleSets, windows }).windows.length;
    expect([countOf("trees"), countOf("sites")]).toEqual([ts.numTrees, Math.max(1, ts.numSites)]);
    for (const window of windows)
      expect(Array.from(window.percents, (each) => each.toFixed(7))).toEqual(expected(window));
  }));

test("a topology's rank is that of its tree, with the sets in order as leaves", () => {
  const sampleSets = range(5).map((set) => range(8).map((i) => 5 * i + set));
  const found = countTopologies(generateRandomBinary(40, { randomSeed: 1 }), { sampleSets }).of([4, 0, 3, 1]);
  expect(found).toHaveLength(15);
  for (const { rank, newick } of found) {
    const tree = unrank(4, rank);
    expect(`${joining([0, 1, 3, 4].map((set, node) => [set, [node, ...tree.ancestors(node)].reverse()]))};`).toBe(
      newick,
    );
  }
});

test("populations are the default sets, keep their ids and are named in Newick", () => {
  const ts = generateComb(3).treeSequence.edit(({ populations, nodes }) => {
    populations.metadataSchema = { codec: "json" };
    for (const name of ["empty", "San (Namibia)", "B", "C"]) populations.addRow({ metadata: { name } });
    for (const node of range(3)) nodes.setRow(node, { population: node + 1, flags: NODE_IS_SAMPLE });
  });
  const topology = { rank: { shape: 1n, label: 0n }, newick: "('San (Namibia)',(B,C));" };
  const counts = countTopologies(ts.first());
  expect([counts.of([1, 2, 3]), counts.of([0, 1])]).toEqual([[{ ...topology, count: 1 }], []]);
  const warnings = [];
  expect(topologyPercentages(ts, { onWarning: (text) => warnings.push(text) }).topologies).toEqual([]);
  expect(warnings).toEqual([expect.stringMatching(/population .empty. has no samples/)]);
  const sampleSets = new Map(["B", "C"].map((name) => [name.toLowerCase(), { population: { name } }]));
  expect(topologyPercentages(ts, { sampleSets }).topologies[0].newick).toBe("(b,c);");
});

test("a sample that has a child somewhere is refused at once, but counts in the trees where it is a leaf", () => {
  const ts = fromNewick("(A:1,B:1); (A:1,B:1);").edit((tables) => {
    tables.edges.addRow({ left: 1, right: 2, parent: 0, child: tables.nodes.addRow({ time: -1 }) });
    tables.sort();
  });
  const options = { sampleSets: [[0], [1]] };
  expect(() => countTopologies(ts, options)).toThrow("sample 0 is not a leaf of tree 1");
  expect(() => countTopologies(ts.last(), options)).toThrow("sample 0 is not a leaf of tree 1");
  expect(countTopologies(ts.first(), options).of([0, 1])).toMatchObject([{ count: 1 }]);
});

test.each([generateComb, generateStar])("depth and breadth are no trouble, and the counts add up (%#)", (generate) => {
  const sampleSets = range(3).map((set) => range(4000).map((i) => 3 * i + set));
  const [counts] = countTopologies(generate(12_000).treeSequence, { sampleSets });
  expect(counts.of([0, 1, 2]).reduce((sum, { count }) => sum + count, 0)).toBe(4000 ** 3);
});

test.each([
  [{ sampleSets: [[0, 1], [1]] }, /node 1 is in both sample set 0 and sample set 1/],
  [{ sampleSets: new Map([["YRI", []]]) }, /sample set .YRI. is empty/],
  [{ sampleSets: [[0, 0]] }, /lists node 0 twice/],
  [{ sampleSets: [[0], [99]] }, /has 99, but node ids go from 0 to 4/],
  [{ sampleSets: [[0], [4]] }, /node 4, which is not a sample/],
  [[[0], [1]], /must be given as { sampleSets }/],
  [{ sampleSets: [0, 1] }, /must be a list or a Map of sets/],
  [{}, /no sample has a population/],
  [{ sampleSets: [[0], [3]] }, /sample 3 is not a leaf of tree 0/],
  [{ sampleSets: [[0]], windows: [0, 0.5] }, /end at the sequence length/],
  [{ sampleSets: [[0]], windows: 3 }, /list of breakpoints/],
])("%j is refused", (options, message) => {
  const ts = fromNewick("((A,B),C);").edit(({ nodes }) => nodes.setRow(3, { flags: NODE_IS_SAMPLE }));
  expect(() => topologyPercentages(ts, options)).toThrow(message);
});

test("too many windows, or windows times topologies, are refused", () => {
  const { treeSequence } = generateRandomBinary(200, { randomSeed: 1 });
  const sampleSets = range(5).map((set) => range(40).map((i) => 5 * i + set));
  const inWindows = (count) => () => topologyPercentages(treeSequence, { sampleSets, windows: evenWindows(1, count) });
  expect(inWindows(2e6 + 1)).toThrow("limit of 2,000,000 windows");
  expect(inWindows(1e6)).toThrow("limit of 50,000,000 percentages");
});
