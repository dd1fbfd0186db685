import { Random } from "@haplokit/core";
import { describe, expect, test } from "vitest";
import { editDistance } from "../src/indels/edit-distance.ts";
import { ErrorDistribution } from "../src/indels/error-rates.ts";
import { majoritySequence } from "../src/indels/majority-sequence.ts";
import { mutate, randomBases } from "../src/simulate/index.ts";
import { withSystematicErrors } from "../src/simulate/systematic-errors.ts";
import {
  compare,
  deletion,
  indelRows,
  inputOf,
  insertion,
  makeWorld,
  overwrite,
  readable,
  readsOf,
  runOn,
  trimmed,
} from "./worlds.ts";

const FIRST_SEED = Number(process.env.SEED ?? 1);
const SEEDS = Array.from({ length: Number(process.env.RUNS ?? 2) }, (_, i) => FIRST_SEED + i);
const R9 = { tech: "ont", chemistry: "r9" };
const R10 = { tech: "ont", chemistry: "r10" };
const ION = { tech: "iontorrent", chemistry: "ion" };
const FRAGMENTED = { fragmented: true, readLength: 150, fragments: 300 };

const middleOf = ({ scheme }, index) => (scheme.amplicons[index].left + scheme.amplicons[index].right) >> 1;
const mistakesIn = ({ consensus }, world) => {
  const { extra, wrong } = compare(trimmed(consensus), readable(world));
  return { extra, wrong };
};
const NONE = { extra: 0, wrong: 0 };

test("the edit distance is that of the full table", () => {
  const plain = (a, b) =>
    [...a].reduce(
      (above, base, i) => {
        const row = [i + 1];
        for (let j = 0; j < b.length; j++) row.push(Math.min(row[j] + 1, above[j + 1] + 1, above[j] + (base !== b[j])));
        return row;
      },
      Array.from({ length: b.length + 1 }, (_, j) => j),
    )[b.length];
  const random = new Random(FIRST_SEED);
  for (let n = 0; n < 2000; n++) {
    const a = randomBases(random.below(n % 2 ? 6 : 70), random);
    const b = n % 3 ? withSystematicErrors(a, "r9", random) : randomBases(random.below(n % 2 ? 6 : 70), random);
    expect(editDistance(a, b), `${a} ${b}`).toBe(plain(a, b));
  }
});

test("the chances of all counts of errors sum to 1, with the mean that was given", () => {
  const errors = new ErrorDistribution({ mean: 0.2, siteSpread: 0.1, strandSpread: 0.05 });
  const ways = [1, 6, 15, 20, 15, 6, 1];
  let [total, mean] = [0, 0];
  for (const [forward, a] of ways.entries()) {
    for (const [reverse, b] of ways.entries()) {
      const chance = a * b * Math.exp(errors.logChance([forward, reverse], [6 - forward, 6 - reverse]));
      total += chance;
      mean += (chance * (forward + reverse)) / 12;
    }
  }
  expect(total).toBeCloseTo(1, 9);
  expect(mean).toBeCloseTo(0.2, 2);
});

test("noisy reads spell their sequence, and stop where they part", () => {
  const random = new Random(FIRST_SEED);
  const truth = randomBases(400, random).replace(/(.)\1{2,}/g, "$1");
  const reads = Array.from({ length: 30 }, () => withSystematicErrors(truth, "r9", random) + randomBases(100, random));
  const spelt = majoritySequence(reads, 8, 1000);
  expect([spelt.slice(0, truth.length - 3), Math.abs(spelt.length - truth.length) < 4]).toEqual([
    truth.slice(0, -3),
    true,
  ]);
});

describe.each(SEEDS)("seed %i", (seed) => {
  test.each([
    ["Illumina", {}],
    ["fragmented Illumina", FRAGMENTED],
    ["R10", R10],
    ["Ion Torrent", ION],
  ])("%s reads give tandem duplications", async (_, simulation) => {
    const world = makeWorld(seed, { substitutions: 0 });
    world.mutations = [14, 32, 60, 72].map((size, i) => {
      const position = middleOf(world, 1 + 3 * i);
      return insertion(position, world.reference.sequence.slice(position - size, position));
    });
    const result = await runOn(world, simulation, { forceAmpScheme: "true" });
    expect(mistakesIn(result, world)).toEqual(NONE);
    expect(
      indelRows(result)
        .filter(({ genotype }) => genotype === "1/1")
        .map(({ ref, alt }) => alt.length - ref.length),
    ).toEqual([14, 32, 60, 72]);
  });

  test("fragments give an insertion and a deletion that are longer than their reads", async () => {
    const world = makeWorld(seed, { ampliconLength: 1200, substitutions: 0 });
    world.mutations = [
      insertion(middleOf(world, 0), randomBases(400, world.random)),
      deletion(middleOf(world, 2), 280),
    ];
    const { consensus } = await runOn(world, { ...FRAGMENTED, fragments: 900 }, { forceAmpScheme: "true" });
    expect(trimmed(consensus)).toBe(readable(world));
  });

  test.each([
    ["R9", R9],
    ["R10", R10],
    ["Ion Torrent", ION],
  ])("%s reads give indels of one or two bases, alone and in pairs that cancel", async (_, simulation) => {
    const world = makeWorld(seed, { substitutions: 0 });
    const at = (index) => middleOf(world, index);
    for (let index = 1; index < 7; index++) overwrite(world, at(index) - 10, "GATCAGTCATGCATCGACTGATCGTAGCTA");
    world.mutations = [
      deletion(at(1), 1),
      insertion(at(2), "C"),
      deletion(at(3), 2),
      insertion(at(4), "CA"),
      insertion(at(5), "AC"),
      deletion(at(5) + 7, 2),
    ];
    const result = await runOn(world, simulation);
    expect(mistakesIn(result, world)).toEqual(NONE);
    const truth = mutate(world.reference.sequence, world.mutations);
    for (let index = 1; index < 6; index++)
      expect(result.consensus).toContain(truth.slice(at(index) - 8, at(index) + 16));
  });

  test.each([30, 200])("homopolymers that most R9 reads shorten keep their length at depth %i", async (fragments) => {
    const world = makeWorld(seed, { substitutions: 0 });
    for (let i = 0; i < 60; i++) overwrite(world, 100 + 60 * i, "ACGT"[i % 4].repeat(4 + (i % 6)));
    const result = await runOn(world, { ...R9, fragments });
    expect(mistakesIn(result, world)).toEqual(NONE);
    expect(new Set(indelRows(result).map(({ filter, genotype }) => `${filter} ${genotype}`))).toEqual(
      new Set(["INDEL ./."]),
    );
  });

  test("R10 reads give a homopolymer's true length", async () => {
    const world = makeWorld(seed, { substitutions: 0 });
    for (const index of [2, 5]) overwrite(world, middleOf(world, index), "CAAAAAG");
    world.mutations = [deletion(middleOf(world, 2) + 1, 1), insertion(middleOf(world, 5) + 1, "A")];
    expect(trimmed((await runOn(world, R10)).consensus)).toBe(readable(world));
  });
});

test.each([
  ["a deletion", (at) => deletion(at, 6)],
  ["an insertion", (at) => insertion(at, "GATTACA")],
  ["a long deletion", (at) => deletion(at, 40)],
])("%s in half of the molecules is masked, has a row with a filter, and is warned of", async (_, change) => {
  const world = makeWorld(1, { substitutions: 0 });
  const at = middleOf(world, 4);
  const result = await runOn(world, { fragments: 200, minor: { mutations: [change(at)], share: 0.5 } });
  const size = change(at).inserted.length - change(at).deleted;
  expect(result.alignedConsensus.slice(at - 4, at + 4) + result.consensus.slice(at - 30, at - 10)).toContain("N");
  expect(indelRows(result).map(({ ref, alt, filter }) => [alt.length - ref.length, filter])).toEqual([
    [size, expect.stringContaining("INDEL")],
  ]);
  expect(result.log.run_summary.warnings).toEqual([expect.stringMatching(/length in doubt at 1 place/)]);
});

test("a given consensus that lacks an insertion is masked there", async () => {
  const world = makeWorld(1, { substitutions: 0 });
  const at = middleOf(world, 4);
  overwrite(world, at - 2, "CTGC");
  world.mutations = [insertion(at, "AA")];
  const result = await runOn(world, {}, { forceConsensus: world.reference.sequence });
  expect(result.consensus.slice(at - 2, at + 2)).toBe("CTNC");
  expect(indelRows(result)).toMatchObject([{ position: at, ref: "T", alt: "TAA", filter: "INDEL", genotype: "./." }]);
});

test("an insertion whose middle no read reaches has both ends, and N between them", async () => {
  const world = makeWorld(1, { ampliconLength: 260, substitutions: 0 });
  const inserted = randomBases(150, world.random);
  world.mutations = [insertion(middleOf(world, 5), inserted)];
  const result = await runOn(world, { readLength: 150 });
  expect(result.consensus).toMatch(new RegExp(`${inserted.slice(0, 12)}[ACGT]*N+[ACGT]*${inserted.slice(-12)}`));
  expect(indelRows(result)).toMatchObject([
    { alt: expect.stringContaining("NNN"), filter: expect.stringContaining("INDEL") },
  ]);
});

test.each([
  ["most of a segment", 1500, 1],
  ["a stretch that a tenth of the genomes still have", 300, 0.9],
])("defective genomes that lack %s do not shorten the consensus", async (_, deleted, share) => {
  const world = makeWorld(1, { length: 2340, ampliconLength: 2300, substitutions: 0 });
  const simulation = { ...R10, fragments: 400, minor: { mutations: [deletion(400, deleted)], share } };
  const result = await runOn(world, simulation, { maxConsNPercent: 100, maxPercentAmpsFail: 100 });
  expect(mistakesIn(result, world)).toEqual(NONE);
  expect(indelRows(result).filter(({ ref }) => ref.length > deleted)).toMatchObject([
    { filter: "INDEL", genotype: "./." },
  ]);
});

test("a primer that hides an indel does not outvote the neighbour, wherever the indel is written", async () => {
  const world = makeWorld(1, { substitutions: 0 });
  const { left } = world.scheme.amplicons[3].rightPrimers[0];
  overwrite(world, left - 3, "TCACAGT");
  world.mutations = [insertion(left + 2, "CA")];
  const { consensus } = await runOn(world, { fragments: (_, index) => (index === 3 ? 300 : 30) });
  expect(trimmed(consensus)).toBe(readable(world));
});

test.each([3, 20, 200])("a primer that binds %i bases from its place makes no deletion", async (distance) => {
  const world = makeWorld(1, { substitutions: 0 });
  const mutations = [deletion(world.scheme.amplicons[0].leftPrimers[0].right, distance)];
  const result = await runOn({ ...world, mutations });
  expect(indelRows(result).filter(({ genotype }) => genotype === "1/1")).toEqual([]);
});

test.each([
  [23, 5, 1],
  [9, 16, -1],
  [60, 3, 1],
])("a repeat of %i bases in %i copies that no read crosses is masked", async (period, copies, change) => {
  const world = makeWorld(1, { ampliconLength: 1200, substitutions: 0 });
  const [at, unit] = [middleOf(world, 1), randomBases(period, world.random)];
  overwrite(world, at, unit.repeat(copies));
  world.mutations = [change > 0 ? insertion(at, unit) : deletion(at, period)];
  const result = await runOn(world, { ...FRAGMENTED, readLength: 125, fragments: 600 }, { forceAmpScheme: "true" });
  expect(result.alignedConsensus.slice(at - 5, at + period * copies + 5)).toContain("N");
  expect(new Set(indelRows(result).map(({ filter }) => filter.includes("INDEL")))).toEqual(new Set([true]));
});

test("a duplication that too few reads build is masked", async () => {
  const world = makeWorld(1, { substitutions: 0 });
  const at = middleOf(world, 4);
  world.mutations = [insertion(at, world.reference.sequence.slice(at - 60, at))];
  const result = await runOn(world, FRAGMENTED, { assembleDepth: 5, forceAmpScheme: "true" });
  expect(indelRows(result).map(({ ref, alt }) => alt.length - ref.length)).toEqual([60]);
});

test("a few chimeras of one amplicon's primer and the next amplicon delete nothing", async () => {
  const world = makeWorld(1, { substitutions: 0 });
  const [first, second] = world.scheme.amplicons;
  const chimera = { leftPrimers: [{ left: 0, right: first.leftPrimers[0].right }], rightPrimers: second.rightPrimers };
  const mutations = [deletion(first.leftPrimers[0].right, second.left - first.leftPrimers[0].right)];
  const [whole] = readsOf(world, { ...R10, fragments: 100 });
  const [chimeric] = readsOf(world, { ...R10, scheme: { amplicons: [chimera] }, mutations, fragments: 15 });
  const reads = inputOf([whole + chimeric.replaceAll("@read", "@chimera")]);
  expect(trimmed((await runOn(world, { ...R10, fragments: 0 }, { reads })).consensus)).toBe(readable(world));
});

test("a duplication that starts under a primer with no neighbour is masked, and stands at no depth of 0", async () => {
  const world = makeWorld(1, { substitutions: 0 });
  const at = world.scheme.amplicons[4].leftPrimers[0].right + 10;
  world.mutations = [insertion(at, world.reference.sequence.slice(at - 16, at))];
  const result = await runOn(world, { fragments: (_, index) => (index === 3 ? 0 : 50) });
  expect(indelRows(result)).toMatchObject([{ filter: "INDEL", genotype: "./." }]);
});

test.each([
  [1, "PASS"],
  [2, "INDEL"],
])("%i more copies of a stretch that is too long to read across give a row with %s", async (copies, filter) => {
  const world = makeWorld(1, { ampliconLength: 1200, substitutions: 0 });
  const at = middleOf(world, 1);
  world.mutations = [insertion(at, world.reference.sequence.slice(at - 130, at).repeat(copies))];
  const result = await runOn(world, { ...FRAGMENTED, readLength: 125, fragments: 900 }, { forceAmpScheme: "true" });
  expect(new Set(indelRows(result).map((row) => row.filter))).toEqual(new Set([filter]));
});

test.each([1, 2, 3, 4])("an R9 homopolymer that has grown beside another is called or masked (%i)", async (seed) => {
  const world = makeWorld(seed, { substitutions: 0 });
  const places = Array.from({ length: 10 }, (_, index) => middleOf(world, index + 1));
  for (const [i, at] of places.entries()) overwrite(world, at, i % 2 ? "TGGGCCCCCCA" : "CTTTTTTAAAG");
  world.mutations = places.map((at, i) => (i % 2 ? insertion(at + 1, "G") : insertion(at + 7, "A")));
  const rows = indelRows(await runOn(world, { ...R9, fragments: 60 }));
  const hasRow = (at) => rows.some(({ position }) => position >= at && position < at + 11);
  expect(places.filter((at) => !hasRow(at))).toEqual([]);
});
