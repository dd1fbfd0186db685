import { reverseComplement } from "@haplokit/core";
import { describe, expect, test } from "vitest";
import { textOf } from "#testing";
import { consensusFiles } from "../src/index.ts";
import { movedAmplicon } from "../src/schemes/move-amplicon.ts";
import { ampliconOf } from "../src/schemes/scheme.ts";
import { randomBases, randomMutations } from "../src/simulate/index.ts";
import {
  compare,
  deletion,
  inputOf,
  makeWorld,
  overwrite,
  readable,
  readsOf,
  runOn,
  substitution,
  trimmed,
} from "./worlds.ts";

const FIRST_SEED = Number(process.env.SEED ?? 1);
const SEEDS = Array.from({ length: Number(process.env.RUNS ?? 3) }, (_, i) => FIRST_SEED + i);
const LONG_INDELS = [-30, -9, -3, 6, 15];

const KINDS = [
  ["Illumina", { indels: [...LONG_INDELS, -1, 2] }, {}],
  ["fragmented Illumina", { indels: [...LONG_INDELS, 1] }, { fragmented: true, readLength: 150, fragments: 250 }],
  ["Nanopore", { indels: [...LONG_INDELS, -1, 2] }, { tech: "ont", fragments: 70 }],
  [
    "rapid Nanopore",
    { indels: LONG_INDELS, ampliconLength: 1200, overlap: 130 },
    { tech: "ont", fragmented: true, fragments: 200 },
  ],
  ["Ion Torrent", { indels: [-9, 3, -2, 1], ampliconLength: 270, overlap: 150 }, { tech: "iontorrent" }],
];

test.each(KINDS.flatMap(([name, ...rest]) => SEEDS.map((seed) => [name, seed, ...rest])))(
  "%s reads give the genome, seed %i",
  async (_, seed, genome, simulation) => {
    const world = makeWorld(seed, { length: 5000, ...genome });
    const { log, consensus } = await runOn(world, simulation);
    expect([log.amplicon_scheme_name, log.run_summary.errors]).toEqual(["true", []]);
    const { extra, wrong, unknown } = compare(trimmed(consensus), readable(world));
    expect({ extra, wrong }).toEqual({ extra: 0, wrong: 0 });
    expect(unknown).toBeLessThan(simulation.tech === "ont" ? 8 : 3);
    expect(log.run_summary.mixture.likely).toBe(false);
  },
);

test("a genome of mpox's size", { tags: "slow" }, async () => {
  const indels = [-300, -45, -12, 9, 30];
  const world = makeWorld(FIRST_SEED, {
    length: 197_000,
    ampliconLength: 2000,
    overlap: 700,
    substitutions: 90,
    indels,
  });
  const { consensus } = await runOn(world, { tech: "ont", fragments: 36 });
  const { extra, wrong, unknown } = compare(trimmed(consensus), readable(world));
  expect({ extra, wrong }).toEqual({ extra: 0, wrong: 0 });
  expect(unknown).toBeLessThan(200);
});

test.each(["illumina", "ont"])("where the copies of a repeat differ, %s reads give N in both", async (tech) => {
  const world = makeWorld(7, { substitutions: 0 });
  const { reference, scheme } = world;
  const [deep, thin] = [scheme.amplicons[2], scheme.amplicons[8]];
  const length = Math.min(deep.right - deep.left, thin.right - thin.left);
  for (const amplicon of [deep, thin]) {
    amplicon.right = amplicon.left + length;
    amplicon.rightPrimers = [{ left: amplicon.right - 22, right: amplicon.right }];
  }
  const copy = reverseComplement(reference.sequence.slice(deep.left - 50, deep.right + 50));
  reference.sequence = reference.sequence.slice(0, thin.left - 50) + copy + reference.sequence.slice(thin.right + 50);
  const [own, mirrored] = [deep.left + 200, thin.right - 201];
  world.mutations = [substitution(reference, own)];
  const { alignedConsensus, log } = await runOn(world, { tech, fragments: (each) => (each === deep ? 400 : 70) });
  expect(alignedConsensus[own] + alignedConsensus[mirrored]).toBe("NN");
  expect(alignedConsensus.slice(thin.left, mirrored)).toBe(reference.sequence.slice(thin.left, mirrored));
  expect(log.run_summary.mixture.mixed_sites).toBe(0);
});

test("an insertion keeps a homopolymer that many Nanopore reads shrink", async () => {
  const world = makeWorld(17, { length: 5000, indels: LONG_INDELS, ampliconLength: 1200, overlap: 130 });
  const { consensus } = await runOn(world, { tech: "ont", fragmented: true, fragments: 200 });
  expect(compare(trimmed(consensus), readable(world))).toMatchObject({ extra: 0, wrong: 0 });
});

test("a deep amplicon's primer does not outvote the neighbour that reads the genome", async () => {
  const world = makeWorld(1);
  const { leftPrimers, rightPrimers } = world.scheme.amplicons[3];
  world.mutations = [leftPrimers[0].left + 9, rightPrimers[0].left + 9].map((at) => substitution(world.reference, at));
  const { consensus } = await runOn(world, { fragments: (_, index) => (index === 3 ? 400 : 30) });
  expect(trimmed(consensus)).toBe(readable(world));
});

test("a missing amplicon is N up to its neighbours' inner primer edges, never the reference", async () => {
  const world = makeWorld(2);
  const [before, , after] = world.scheme.amplicons.slice(4);
  const simulation = { fragments: (_, index) => (index === 5 ? 2 : 40) };
  const { alignedConsensus, log } = await runOn(world, simulation);
  const [left, right] = [before.rightPrimers[0].left, after.leftPrimers[0].right];
  expect(alignedConsensus.slice(left - 1, right + 1)).toMatch(/^[ACGT]N+[ACGT]$/);
  expect(log.amplicons.filter(({ dropped }) => dropped).map(({ name }) => name)).toEqual(["true_6"]);

  const lenient = await runOn(world, simulation, { maskingMinDepth: 0 });
  expect(lenient.alignedConsensus.slice(before.right, after.left)).toMatch(/^N+$/);
});

test.each([
  ["a deletion", 45, 0],
  ["an insertion", 0, 40],
])("finds %s that every read clips", async (_, deleted, inserted) => {
  const world = makeWorld(3);
  const position = world.scheme.amplicons[0].leftPrimers[0].right + 5;
  world.mutations = [{ position, deleted, inserted: randomBases(inserted, world.random) }];
  expect(trimmed((await runOn(world)).consensus)).toBe(readable(world));
});

test("keeps the Nanopore reads whose adapters align past a primer", async () => {
  const world = makeWorld(5);
  const overhanging = world.scheme.amplicons.map((amplicon) => ({
    ...amplicon,
    leftPrimers: amplicon.leftPrimers.map(({ left, right }) => ({ left: left - 9, right })),
  }));
  const simulation = { tech: "ont", scheme: { amplicons: overhanging } };
  const { consensus, log } = await runOn(world, simulation, { forceAmpScheme: "true" });
  expect(log.reads.match_any_amplicon).toBeGreaterThan(0.99 * log.reads.total_reads);
  expect(trimmed(consensus)).toBe(readable(world));
});

test.each([
  [0.5, 8],
  [0.1, 0],
])("a second genome with a share of %d is flagged, and gives %i IUPAC codes", async (share, codes) => {
  const world = makeWorld(6, { substitutions: 0 });
  const mutations = randomMutations(world.reference.sequence, { substitutions: 8 }, world.random);
  const warnings = [];
  const { log } = await runOn(
    world,
    { minor: { mutations, share }, fragments: 200 },
    { onWarning: (text) => warnings.push(text) },
  );
  expect(log.run_summary).toMatchObject({
    consensus_het_count: codes,
    mixture: { likely: true, mixed_sites: 8 },
    warnings,
  });
  expect(log.run_summary.mixture.minor_percent / 100).toBeCloseTo(share, 1);
  expect(warnings).toEqual([expect.stringContaining("mixture")]);
});

test("the errors that a noisy sample makes on both strands are no mixture, but a second genome is", {
  tags: "slow",
}, async () => {
  const world = makeWorld(8, { length: 6000, substitutions: 0 });
  const { reference } = world;
  const sites = (first, step) =>
    Array.from({ length: Math.floor(5500 / step) }, (_, i) => substitution(reference, first + step * i));
  const isForward = (record) => reference.sequence.includes(record.split("\n")[1].slice(60, 70));
  const records = (mutations, share, seed) =>
    readsOf(world, { tech: "ont", chemistry: "r10", minor: { mutations, share }, fragments: 200, seed })[0].match(
      /(.*\n){4}/g,
    );
  const mixtureOf = async (lists) =>
    (await runOn(world, { tech: "ont", fragments: 0 }, { reads: inputOf([lists.flat().join("")]) })).log.run_summary
      .mixture;
  const shared = sites(213, 400);
  const withOneStrandErrors = (share) => [
    records(
      [...shared, ...sites(200, 40)].sort((a, b) => a.position - b.position),
      0.45,
      1,
    ).filter(isForward),
    records(shared, share, 2).filter((record) => !isForward(record)),
  ];
  expect(await mixtureOf([records(shared, 0.25, 1)])).toMatchObject({ likely: true });
  expect(await mixtureOf(withOneStrandErrors(0.25))).toMatchObject({ likely: false });
});

test("a few molecules' errors are no mixture, though mates overlap and the reads were given many times", async () => {
  const world = makeWorld(3, { length: 2000, ampliconLength: 220, substitutions: 0 });
  const { reference, scheme } = world;
  const errors = scheme.amplicons.map(({ left, right }) => substitution(reference, (left + right) >> 1));
  const [sound, faulty] = [{ fragments: 27 }, { fragments: 3, mutations: errors, seed: 9 }].map((each) =>
    readsOf(world, each),
  );
  for (const times of [1, 10]) {
    const reads = inputOf([0, 1].map((mate) => (sound[mate] + faulty[mate].replaceAll("@read", "@bad")).repeat(times)));
    const { mixture, warnings } = (await runOn(world, {}, { reads })).log.run_summary;
    expect(mixture).toMatchObject({ likely: false, mixed_sites: 0 });
    expect(warnings).toEqual(times === 1 ? [] : [expect.stringContaining("about 10 times")]);
  }
});

test("the log's file is its JSON, with or without masked positions", async () => {
  for (const fragments of [(_, index) => (index === 3 ? 0 : 30), 1]) {
    const result = await runOn(makeWorld(2), { fragments }, { sampleName: "Zürich" });
    expect(textOf(new Map(consensusFiles(result)).get("log.json")) === `${JSON.stringify(result.log, null, 2)}\n`).toBe(
      true,
    );
  }
});

describe("a long repeat", () => {
  /** Amplicons 8 to 11 hold a copy of 1 to 4, with the same primers for the inner two. */
  function repeatWorld() {
    const world = makeWorld(7, { length: 5000, substitutions: 0 });
    const { amplicons } = world.scheme;
    const [source, shift] = [amplicons[1].left + 150, amplicons[9].left - amplicons[2].left];
    for (const index of [2, 3]) {
      const { name } = amplicons[index + 7];
      amplicons[index + 7] = movedAmplicon({ ...amplicons[index], name }, (span) => shiftedBy(span, shift));
    }
    const first = { left: source, right: amplicons[4].right - 150 };
    overwrite(world, source + shift, world.reference.sequence.slice(first.left, first.right));
    return { world, first, second: shiftedBy(first, shift) };
  }
  const shiftedBy = ({ left, right }, shift) => ({ left: left + shift, right: right + shift });
  const simulation = { fragmented: true, readLength: 100 };
  const options = { forceAmpScheme: "true", maxPercentAmpsFail: 100 };
  const called = ({ alignedConsensus }, { left, right }) => alignedConsensus.slice(left, right).replaceAll("N", "");
  const without = (...silent) => ({ ...simulation, fragments: (_, index) => (silent.includes(index) ? 0 : 400) });

  test("is called in both copies when both were read", async () => {
    const { world, first, second } = repeatWorld();
    const result = await runOn(world, without(), options);
    for (const copy of [first, second]) expect(called(result, copy)).toHaveLength(copy.right - copy.left);
  });

  test.each([false, true])("gives no bases to a copy that gave no reads (without primers: %s)", async (noPrimers) => {
    const { world, first, second } = repeatWorld();
    const result = await runOn(world, without(8, 9, 10, 11), noPrimers ? { noPrimers, schemes: [] } : options);
    expect(called(result, first)).toHaveLength(first.right - first.left);
    expect(called(result, second)).toBe("");
  });

  test("is masked where only a failed amplicon of that copy would have read it", async () => {
    const { world, second } = repeatWorld();
    const result = await runOn(world, without(8), options);
    const { left, right } = world.scheme.amplicons[9];
    expect(called(result, { left: second.left, right: left })).toBe("");
    expect(called(result, { left: left + 100, right })).toHaveLength(right - left - 100);
  });

  test.each([0, 30])("stays called if the amplicons beside its ends failed (deletion: %i)", async (deleted) => {
    const world = makeWorld(8, { length: 5000, substitutions: 0 });
    const { amplicons } = world.scheme;
    // The genome ends in the reverse complement of its start, as mpox does. Amplicon 3 holds the junction.
    const mirrored = ({ left, right }) => ({ left: 5000 - right, right: 5000 - left });
    const mirror = ({ name, leftPrimers, rightPrimers }) =>
      ampliconOf(`${name}'`, rightPrimers.map(mirrored), leftPrimers.map(mirrored));
    const length = amplicons[3].left + 200;
    overwrite(world, 5000 - length, reverseComplement(world.reference.sequence.slice(0, length)));
    amplicons.splice(-4, 4, ...amplicons.slice(0, 4).map(mirror).reverse());
    world.mutations = deleted ? [deletion(amplicons[7].left + 200, deleted)] : [];
    const fragments = (_, index) => (index === 2 || index === amplicons.length - 3 ? 0 : 50);
    const result = await runOn(world, { fragments }, options);
    const outer = { left: 100, right: amplicons[2].left };
    for (const part of [outer, mirrored(outer)]) expect(called(result, part)).toHaveLength(part.right - part.left);
  });

  test("stays called beyond an amplicon that failed in both copies", async () => {
    const { world } = repeatWorld();
    const result = await runOn(world, without(2, 9, 4, 11), options);
    const { left, right } = world.scheme.amplicons[10];
    expect(called(result, { left: left + 100, right: right - 100 })).toHaveLength(right - left - 200);
  });
});
