import { Random } from "@haplokit/core";
import { RateMap } from "@haplokit/recmap";
import fc from "fast-check";
import { expect, test } from "vitest";
import { errorCode } from "#testing";
import { Layout } from "../src/graph/layout.ts";
import { lengthOf } from "../src/graph/pieces.ts";
import { applyVariant } from "../src/graph/variants.ts";
import { simulateGraph } from "../src/index.ts";
import { coalescenceTime, expectMean, replicate } from "./statistics.ts";

const RATES = { inversionRate: 2e-4, duplicationRate: 2e-4, deletionRate: 2e-4, variantLength: 20 };
const MODEL = { seed: 3, populationSize: 6, samples: 3, sequenceLength: 200, recombinationRate: 5e-3, ...RATES };

/** Where a base of a node lay in its founder. */
function founderPosition(graph, node, position) {
  const above = [...graph.iedgesForChild(node)].map((id) => graph.iedge(id));
  const iedge = above.find(({ childLeft, childRight }) => childLeft <= position && position < childRight);
  return iedge ? founderPosition(graph, iedge.parent, iedge.parentPosition(position)) : position;
}
const sequenceOf = (graph, node) =>
  Array.from({ length: graph.sequenceLength(node) }, (_, position) => founderPosition(graph, node, position));

test.each([1, 2])("the graph does not depend on the simplify interval, at ploidy %i", async (ploidy) => {
  const run = (simplifyInterval) => simulateGraph({ ...MODEL, ploidy, generations: 80, simplifyInterval });
  const once = await run(1000);
  expect(Math.min(once.summary().numInverted, once.summary().numMoved)).toBeGreaterThan(0);
  for (const interval of [1, 3, 40]) {
    expect((await run(interval)).tables.equals(once.tables, { ignoreProvenance: true })).toBe(true);
  }
});

// A crossover at equal coordinates, rather than at homologous ones, would repeat or lose bases.
test("with deletions alone no base repeats, and with duplications alone none is lost", async () => {
  const plain = { ...MODEL, inversionRate: 0, duplicationRate: 0, deletionRate: 0, generations: 40 };
  for (let seed = 1; seed <= 10; seed++) {
    const deleted = sequenceOf(await simulateGraph({ ...plain, seed, deletionRate: 1e-3, variantLength: 5 }), 0);
    expect(deleted.length).toBeLessThan(200);
    expect(deleted).toEqual([...new Set(deleted)].sort((a, b) => a - b));
    const duplicated = sequenceOf(await simulateGraph({ ...plain, seed, duplicationRate: 1e-3, variantLength: 5 }), 0);
    expect(duplicated.length).toBeGreaterThan(200);
    expect(new Set(duplicated).size).toBe(200);
  }
});

const flat = RateMap.fromRates({ positions: [0], centimorgansPerMb: [2e7], sequenceLength: 40 });
const variants = fc.array(fc.tuple(fc.constantFrom("inversion", "duplication", "deletion"), fc.nat(), fc.nat(6)), {
  maxLength: 4,
});
const spell = (pieces) =>
  pieces.flatMap(({ source, left, right, isInverted }) =>
    Array.from({ length: right - left }, (_, i) => (isInverted ? [source, right - 1 - i, -1] : [source, left + i, 1])),
  );

/** Applies the variants to pieces and to a plain list of bases, which must agree. */
function mutated(start, changes, source) {
  let [pieces, bases] = [start, spell(start)];
  for (const [kind, at, extra] of changes) {
    const left = at % bases.length;
    const right = Math.min(bases.length, left + 1 + extra);
    if (right - left === bases.length) continue;
    const inside = bases.slice(left, right);
    const replacement = {
      inversion: inside.map(([from, position, strand]) => [from, position, -strand]).reverse(),
      duplication: [...inside, ...inside.map(([, position, strand]) => [source, position, strand])],
      deletion: [],
    }[kind];
    bases = bases.toSpliced(left, right - left, ...replacement);
    pieces = applyVariant(pieces, { kind, left, right }, (piece) => ({ ...piece, source }));
    expect([spell(pieces), lengthOf(pieces)]).toEqual([bases, bases.length]);
  }
  return pieces;
}

test("each crossover joins one base on one strand, in order along both genomes", () => {
  let shifted = 0;
  fc.assert(
    fc.property(variants, variants, variants, fc.nat(), (common, own, others, seed) => {
      const ancestor = mutated([{ source: 0, left: 0, right: 40, isInverted: false }], common, 1);
      const genomes = [mutated(ancestor, own, 2), mutated(ancestor, others, 3)];
      const [first, second] = genomes.map((pieces) => new Layout(pieces, flat));
      let last = [0, -1];
      for (const [here, there] of first.sampleCrossovers(second, new Random(seed))) {
        expect(spell(genomes[0])[here]).toEqual(spell(genomes[1])[there]);
        expect(here > last[0] && there > last[1]).toBe(true);
        last = [here, there];
        shifted += Number(here !== there);
      }
    }),
  );
  expect(shifted).toBeGreaterThan(50);
});

test("crossovers and variants come at their rates and lengths", async () => {
  const model = { populationSize: 1, samples: 1, generations: 1, sequenceLength: 1e8, variantLength: 500 };
  const measure = (options, of) =>
    replicate(400, async (seed) => of(await simulateGraph({ ...model, ...options, seed })));
  const all = { inversionRate: 2e-8, duplicationRate: 5e-8, deletionRate: 1e-8 };
  expectMean(await measure({ recombinationRate: 3e-8 }, (graph) => graph.iedgesForChild(0).length - 1), 3);
  expectMean(await measure(all, (graph) => graph.summary().numInverted), 2 * 2);
  expectMean(await measure(all, (graph) => graph.sequenceLength(0) + graph.sequenceLength(1) - 2e8), 2 * (5 - 1) * 500);
});

test("without variants the graph is a tree sequence whose lineages meet on time", async () => {
  const model = { populationSize: 2, samples: 1, sequenceLength: 100, recombinationRate: 0.01, generations: 40 };
  const times = await replicate(400, async (seed) =>
    coalescenceTime((await simulateGraph({ ...model, seed })).toTreeSequence(), 0, 1, 50),
  );
  expectMean(times, 4);
});

test("a run that is too short says how many bases come from several founders", async () => {
  const warningsAfter = async (generations) => {
    const warnings = [];
    const graph = await simulateGraph({ ...MODEL, generations, onWarning: (text) => warnings.push(text) });
    return { graph, warnings };
  };
  const { graph, warnings } = await warningsAfter(20);
  const founders = Array.from({ length: MODEL.sequenceLength }, () => new Set());
  for (const { id, parent } of graph.iedges) {
    const { parentMin, parentMax } = graph.iedge(id);
    if (graph.nodes.time[parent] === 20) for (const set of founders.slice(parentMin, parentMax)) set.add(parent);
  }
  const bases = founders.filter(({ size }) => size > 1).length;
  expect(bases).toBeLessThan(200);
  expect(warnings).toEqual([expect.stringContaining(`no common ancestor at ${bases} of 200 bases`)]);
  expect((await warningsAfter(300)).warnings).toEqual([]);
});

test("what is kept does not grow with the generations", async () => {
  const model = { ...MODEL, duplicationRate: 0, deletionRate: 0, inversionRate: 1e-6, samples: 6 };
  const [short, long] = await Promise.all([200, 4000].map((generations) => simulateGraph({ ...model, generations })));
  expect(long.numNodes).toBeLessThan(2 * short.numNodes);
  expect(long.numIedges).toBeLessThan(2 * short.numIedges);
});

test("mutations are refused, and so is a genome that grows without end", async () => {
  expect(await errorCode(() => simulateGraph({ ...MODEL, mutationRate: 1e-3 }))).toBe("HAPLOKIT_INVALID_OPTION");
  expect(await errorCode(() => simulateGraph({ ...MODEL, variantLength: 0 }))).toBe("HAPLOKIT_INVALID_OPTION");
  const runaway = { seed: 1, populationSize: 1, sequenceLength: 1e6, duplicationRate: 1e-6, variantLength: 1e9 };
  expect(await errorCode(() => simulateGraph(runaway))).toBe("HAPLOKIT_TOO_LARGE");
});

test("a run that is sure to shatter its genomes does not start", async () => {
  const shattering = { populationSize: 50, sequenceLength: 1e6, inversionRate: 1e-4, signal: AbortSignal.abort() };
  await expect(simulateGraph(shattering)).rejects.toThrow("limit of 20,000 rearranged pieces");
});
