import { RateMap } from "@haplokit/recmap";
import { describe, expect, test } from "vitest";
import { errorCode } from "#testing";
import { simulate } from "../src/index.ts";
import { minTotalBranchLength } from "../src/limits.ts";
import { modelOf } from "../src/options.ts";
import { alleleOf, coalescenceTime, expectMean, lineageAt, replicate } from "./statistics.ts";

const MODEL = {
  seed: 5,
  populationSize: 8,
  samples: 3,
  sequenceLength: 1000,
  recombinationRate: 1e-3,
  mutationRate: 1e-3,
};

test.each([{ ploidy: 1 }, { ploidy: 2 }, { populations: 3, migrationRate: 0.1 }, { generations: 6 }])(
  "the result depends on the seed and not on the simplify interval, with %o",
  async (options) => {
    const run = (more) => simulate({ ...MODEL, generations: 60, ...options, ...more });
    const once = await run({ simplifyInterval: 1000 });
    expect(once.treeLayout().breakpoints.length).toBeGreaterThan(3);
    expect(once.mutations.numRows).toBeGreaterThan(10);
    for (const simplifyInterval of [1, 2, 7, 30, 60]) {
      expect((await run({ simplifyInterval })).equals(once, { ignoreProvenance: true })).toBe(true);
    }
    expect((await run({ seed: 6 })).edges.equals(once.edges)).toBe(false);
  },
);

describe("theory", () => {
  test.each([1, 2])("diversity is twice the genomes times the mutation rate, at ploidy %i", async (ploidy) => {
    const model = { populationSize: 5, ploidy, sequenceLength: 1e5, recombinationRate: 1e-5, mutationRate: 1e-5 };
    const differences = await replicate(300, async (seed) => {
      const tables = await simulate({ ...model, seed, samples: 2 / ploidy });
      return [...tables.sites].filter(({ id }) => alleleOf(tables, 0, id) !== alleleOf(tables, 1, id)).length;
    });
    expectMean(differences, 2 * (5 * ploidy) * 1e-5 * 1e5);
  });

  test("lineages on islands meet after the total size, and later by the wait to migrate if they start apart", async () => {
    const [size, rate] = [3, 0.15];
    const model = { populationSize: size, ploidy: 1, populations: 2, migrationRate: rate, sequenceLength: 1 };
    const apart = [];
    const together = await replicate(700, async (seed) => {
      const tables = await simulate({ ...model, seed, generations: 90, simplifyInterval: 90 });
      apart.push(coalescenceTime(tables, 0, size));
      return coalescenceTime(tables, 0, 1);
    });
    expectMean(together, 2 * size);
    // Apart, they wait until just one migrates, and may meet in that same generation.
    expectMean(apart, 1 / (2 * rate * (1 - rate)) + 2 * size - 2);
  });

  // The two gametes of one selfing individual start or stop sharing a parent at each crossover of either.
  const crossoversOf = async (options) => {
    const tables = await simulate({ populationSize: 1, generations: 1, ...options });
    return [...tables.treeLayout().breakpoints.slice(1, -1)];
  };

  test("a meiosis has as many crossovers as the map has Morgans", async () => {
    const model = { sequenceLength: 1e8, recombinationRate: 1.5e-8 };
    expectMean(await replicate(600, async (seed) => (await crossoversOf({ ...model, seed })).length), 2 * 1.5);
  });

  test("crossovers fall where the map puts them", async () => {
    const recombinationMap = RateMap.fromRates({
      positions: [0, 1e6, 2e6],
      centimorgansPerMb: [50, 0, 200],
      sequenceLength: 3e6,
    });
    const runs = await replicate(600, (seed) => crossoversOf({ recombinationMap, seed }));
    const inMb = (mb) => runs.map((positions) => positions.filter((at) => Math.floor(at / 1e6) === mb).length);
    expectMean(inMb(0), 2 * 0.5);
    expect(Math.max(...inMb(1))).toBe(0);
    expectMean(inMb(2), 2 * 2);
  });
});

test("every mutation changes the base, also where one site is hit again", async () => {
  const tables = await simulate({ ...MODEL, sequenceLength: 20, recombinationRate: 0.02, mutationRate: 0.05 });
  tables.checkIntegrity("trees");
  const mutations = [...tables.mutations];
  expect(mutations.filter(({ parent }) => parent >= 0).length).toBeGreaterThan(10);
  for (const { parent, site, derivedState } of mutations) {
    expect(derivedState).toMatch(/^[ACGT]$/);
    expect(derivedState).not.toBe(mutations[parent]?.derivedState ?? tables.sites.ancestralStateOf(site));
  }
});

test("samples come first, in individuals and named populations", async () => {
  const { nodes, populations, timeUnits } = await simulate({
    ...MODEL,
    samples: 2,
    populations: 2,
    migrationRate: 0.2,
  });
  expect([...nodes.samples()]).toEqual([0, 1, 2, 3, 4, 5, 6, 7]);
  expect([...nodes.individual.slice(0, 9)]).toEqual([0, 0, 1, 1, 2, 2, 3, 3, -1]);
  expect([...nodes.population.slice(0, 8)]).toEqual([0, 0, 0, 0, 1, 1, 1, 1]);
  expect([populations.getRow(1).metadata, timeUnits]).toEqual([{ name: "pop_1" }, "generations"]);
});

test("the provenance repeats a run that had no seed", async () => {
  const tables = await simulate({ ...MODEL, seed: undefined });
  expect(tables.provenances.numRows).toBe(1);
  const { parameters } = JSON.parse(tables.provenances.getRow(0).record);
  expect((await simulate(parameters)).equals(tables, { ignoreTimestamps: true })).toBe(true);
});

test("a run that is too short says how much has not coalesced", async () => {
  const warnings = [];
  const onWarning = (message) => warnings.push(message);
  await simulate({ ...MODEL, generations: 400, onWarning });
  expect(warnings).toEqual([]);
  const tables = await simulate({ ...MODEL, generations: 25, onWarning });
  const rootsAt = (position) => new Set([...tables.nodes.samples()].map((u) => lineageAt(tables, u, position).at(-1)));
  const bases = [...Array(1000).keys()].filter((position) => rootsAt(position).size > 1).length;
  expect(bases).toBeLessThan(1000);
  expect(warnings).toEqual([expect.stringContaining(`at ${bases} of 1000 bases`)]);
});

test("a map that ends before the sequence does gets a warning", async () => {
  const warnings = [];
  const recombinationMap = RateMap.fromCentimorgans({ positions: [0, 600], centimorgans: [0, 5] });
  await simulate({
    ...MODEL,
    recombinationRate: undefined,
    recombinationMap,
    onWarning: (text) => warnings.push(text),
  });
  expect(warnings).toEqual(["the map ends at 600, so there are no crossovers from there to 1000"]);
});

test("by default a run waits for rare migrants", async () => {
  const warnings = [];
  await simulate({ ...MODEL, populations: 2, migrationRate: 0.001, onWarning: (text) => warnings.push(text) });
  expect(warnings).toEqual([]);
});

test("a timer can cancel a long run", async () => {
  const endless = { ...MODEL, generations: 1e12, signal: AbortSignal.timeout(10) };
  expect(await errorCode(() => simulate(endless))).toBe("HAPLOKIT_ABORTED");
});

test.each([
  [{ populationSize: 1e9 }, "between simplifications"],
  [{ populationSize: 1000, sequenceLength: 1e6, recombinationRate: 5e-3 }, "between simplifications"],
  [{ populations: 1e6 }, "100,000 populations"],
  [{ sequenceLength: 1e12 }, "10,000 crossovers"],
  [
    { sequenceLength: 1e9, recombinationRate: 0, mutationRate: 0.1, signal: AbortSignal.abort() },
    "20,000,000 mutations",
  ],
  [{ sequenceLength: 7e8, recombinationRate: 3e-8, mutationRate: 1e-3 }, "the result, with about"],
  [{ populations: 2, migrationRate: 1e-9, generations: undefined }, "migration this rare"],
  [{ populations: 2, migrationRate: 1e-320, generations: undefined }, "migration this rare"],
  [{ populationSize: 1e5, recombinationRate: 0, generations: undefined }, "a population this large"],
])("%o is too large", async (options, message) => {
  const refusal = { code: "HAPLOKIT_TOO_LARGE", message: expect.stringContaining(message) };
  await expect(simulate({ ...MODEL, ...options })).rejects.toMatchObject(refusal);
});

test.each([
  {},
  { generations: 3 },
  { populations: 3, generations: 20 },
  { populations: 3, migrationRate: 0.5, generations: 9 },
])("the estimate of branch lengths is low, but not far off: %o", async (options) => {
  const model = { ...MODEL, populationSize: 30, samples: 15, recombinationRate: 1e-2, mutationRate: 0, ...options };
  const { edges, nodes } = await simulate(model);
  let area = 0;
  for (const { left, right, parent, child } of edges) area += (right - left) * (nodes.time[parent] - nodes.time[child]);
  const share = minTotalBranchLength(modelOf(model)) / (area / model.sequenceLength);
  expect(share).toBeLessThan(1.1);
  expect(share).toBeGreaterThan(0.1);
});

test("a default run that will be slow says so before it starts", async () => {
  const warnings = [];
  const slow = { ...MODEL, populations: 2, migrationRate: 1e-7, generations: undefined, signal: AbortSignal.abort() };
  await errorCode(() => simulate({ ...slow, onWarning: (text) => warnings.push(text) }));
  expect(warnings).toEqual([expect.stringContaining("the default run of 50,000,000 generations")]);
});

test.each([
  { populationSize: 0 },
  { ploidy: 3 },
  { samples: 9 },
  { seed: 0.5 },
  { generations: Number.NaN },
  { sequenceLength: undefined },
  { sequenceLength: 10.5 },
  { recombinationRate: -1 },
  { recombinationMap: RateMap.fromRates({ positions: [0, 10], centimorgansPerMb: [1, 0] }) },
  { mutationRate: 2 },
  { migrationRate: 0.1 },
  { simplifyInterval: 0 },
  { inversionRate: 1e-6 },
])("bad options are refused, case %#", async (options) => {
  expect(await errorCode(() => simulate({ ...MODEL, ...options }))).toBe("HAPLOKIT_INVALID_OPTION");
});
