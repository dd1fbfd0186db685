import { fromNewick } from "@haplokit/trees";
import { expect, test } from "vitest";
import * as stats from "../src/index.ts";

const ts = fromNewick("[4](((a:1,b:1):1,c:2):1,d:3); [2]((a:2,d:2):1,(b:2,c:2):1);").edit((tables) => {
  tables.populations.metadataSchema = { codec: "json" };
  for (const name of ["YRI", "empty", "CEU"])
    tables.populations.addRow({ metadata: { name, region: name && "Earth" } });
  tables.nodes.population.set([0, 0, 2, 2]);
  for (const position of [1, 3, 5])
    tables.mutations.addRow({
      site: tables.sites.addRow({ position, ancestralState: "A" }),
      node: 0,
      derivedState: "T",
    });
});
const three = [[0], [1], [2, 3]];

test("a result has an axis for each option that is a list", () => {
  const axesOf = ({ axes }) => axes.map(({ name, size }) => `${name} ${size}`).join(", ");
  expect(stats.diversity(ts).toArray()).toBe(0.25);
  expect(axesOf(stats.diversity(ts, { sampleSets: [0, 1], windows: "sites" }))).toBe("window 3");
  expect(axesOf(stats.diversity(ts, { sampleSets: [[0, 1]], mode: "node" }))).toBe(`node ${ts.numNodes}, set 1`);
  expect(axesOf(stats.divergence(ts, { sampleSets: three, indexes: [0, 2] }))).toBe("");
  expect(axesOf(stats.divergence(ts, { sampleSets: three, indexes: [[0, 2]] }))).toBe("index 1");
  expect(axesOf(stats.alleleFrequencySpectrum(ts, { sampleSets: three }))).toBe("count 2, count 2, count 3");
  expect(axesOf(stats.divergenceMatrix(ts, { sampleSets: { population: 2 } }))).toBe("set 2, set 2");
});

test("sets by name and by metadata label the result", () => {
  const sampleSets = new Map([
    ["west", { population: { name: "YRI" } }],
    ["north", [2, 3]],
  ]);
  const result = stats.divergence(ts, { sampleSets, indexes: [["north", "west"]], windows: "trees", mode: "branch" });
  expect(JSON.parse(JSON.stringify(result))).toEqual({
    shape: [2, 1],
    axes: [
      { name: "window", size: 2, breakpoints: [0, 4, 6] },
      { name: "index", size: 1, labels: [["north", "west"]] },
    ],
    values: [[5], [5]],
  });
  expect(result.get(1, 0)).toBe(5);
  expect(() => result.get(2, 0)).toThrow("shape [window: 2, index: 1]");
});

test("samples are grouped by population, by a key and by a function", () => {
  const plain = (sets) => Array.from(sets, ([name, nodes]) => `${name}:${nodes}`);
  expect(plain(stats.samplesByPopulation(ts))).toEqual(["YRI:0,1", "CEU:2,3"]);
  const twins = ts.edit(({ populations, nodes }) => {
    nodes.population.set([populations.addRow({ metadata: { name: "CEU" } }), populations.addRow({ metadata: {} })]);
  });
  expect(plain(stats.samplesByPopulation(twins))).toEqual(["CEU#2:2,3", "CEU#3:0", "4:1"]);
  expect(plain(stats.groupSamples(ts, "population.region", { population: 2 }))).toEqual(["Earth:2,3"]);
  expect(plain(stats.groupSamples(ts, (node) => ["odd", undefined][1 - (node % 2)]))).toEqual(["odd:1,3"]);
});

const uncalibrated = ts.edit((tables) => {
  tables.timeUnits = "uncalibrated";
});
const overlapping = {
  sampleSets: [
    [0, 1],
    [1, 2],
  ],
};

test.each([
  ["sample set 1 is empty", () => stats.diversity(ts, { sampleSets: [[0], []] })],
  ["matches none of the 4 samples", () => stats.diversity(ts, { sampleSets: { population: { name: "empty" } } })],
  ["no sample sets", () => stats.diversity(ts, { sampleSets: [] })],
  ["must be given as { sampleSets }", () => stats.diversity(ts, [[0, 1]])],
  ["lists node 0 twice", () => stats.diversity(ts, { sampleSets: [0, 1, 0] })],
  ["node 5, which is not a sample", () => stats.diversity(ts, { sampleSets: [0, 5] })],
  ["has 0.5, but node ids go from 0", () => stats.diversity(ts, { sampleSets: [0.5] })],
  ["focal has -1", () => stats.genealogicalNearestNeighbours(ts, { focal: [-1], sampleSets: three })],
  ["node 1 is in both sample set 0 and sample set 1", () => stats.divergenceMatrix(ts, overlapping)],
  ["must not overlap", () => stats.pairCoalescenceCounts(ts, overlapping)],
  ["must not overlap", () => stats.genealogicalNearestNeighbours(ts, overlapping)],
  ["end at the sequence length, 6", () => stats.diversity(ts, { windows: [0, 5] })],
  ["2 follows 3", () => stats.diversity(ts, { windows: [0, 3, 2, 6] })],
  ["a list of breakpoints", () => stats.diversity(ts, { windows: 10 })],
  ["ascending times", () => stats.pairCoalescenceCounts(ts, { timeWindows: [2, 1] })],
  ["with 3 it needs indexes", () => stats.Fst(ts, { sampleSets: three })],
  ["needs the option `sampleSets`", () => stats.geneticRelatedness(ts)],
  ['no sample set "CHB"', () => stats.Fst(ts, { sampleSets: stats.samplesByPopulation(ts), indexes: ["YRI", "CHB"] })],
  ["must name 3 sample sets", () => stats.f3(ts, { sampleSets: three, indexes: [[0, 1]] })],
  ["one of site, branch, not", () => stats.alleleFrequencySpectrum(ts, { mode: "node" })],
  ["uncalibrated", () => stats.diversity(uncalibrated, { mode: "branch" })],
  ["there is no site 3", () => stats.ldMatrix(ts, { sites: [[0, 3]] })],
  ["positions for branch mode", () => stats.ldMatrix(ts, { positions: [[0]] })],
  ["gives 4 for all the samples", () => stats.sampleCountStat(ts, { summary: ([x]) => x })],
  ["must give a number", () => stats.sampleCountStat(ts, { summary: () => {} })],
  ["a list of 1, and then 1,2", () => stats.sampleCountStat(ts, { summary: ([x]) => (x % 4 ? [1, 2] : [0]) })],
  ["a row for each of the 4 samples", () => stats.generalStat(ts, { weights: [1], summary: () => 0 })],
  [
    "over the limit of 1,073,741,824 numbers",
    () => stats.alleleFrequencySpectrum(ts, { sampleSets: Array(20).fill([0, 1, 2, 3]) }),
  ],
])("refuses: %s", (message, run) => {
  expect(run).toThrow(expect.objectContaining({ code: expect.stringMatching(/^HAPLOKIT_/) }));
  expect(run).toThrow(message);
});

test("overlap that a statistic allows gets a warning", () => {
  const warnings = [];
  for (const options of [overlapping, { sampleSets: [[0], [1]] }])
    stats.f2(ts, { ...options, onWarning: (text) => warnings.push(text) });
  expect(warnings).toEqual([expect.stringContaining("overlap")]);
});

test("only sets that are compared with each other get that warning, by name", () => {
  const warnings = [];
  const options = { sampleSets: [[0, 1], [2, 3], [0]], onWarning: (text) => warnings.push(text) };
  stats.divergence(ts, {
    ...options,
    indexes: [
      [0, 1],
      [1, 2],
      [0, 0],
    ],
  });
  stats.divergence(ts, { ...options, indexes: [2, 0] });
  expect(warnings).toEqual([expect.stringContaining('"0" and "2" overlap')]);
});

test.each([
  stats.diversity,
  stats.divergenceMatrix,
  stats.meanDescendants,
  stats.pairCoalescenceCounts,
  stats.ldMatrix,
])("%o can be stopped", (statistic) =>
  expect(() => statistic(ts, { signal: AbortSignal.abort() })).toThrow(/abort|cancel|stop/i),
);
