import { Random } from "@haplokit/core";
import { checkWindows } from "@haplokit/core/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { errorCode } from "#testing";
import { RateMap, RecMap } from "../src/index.ts";

const rate = fc.oneof(fc.constant(0), fc.double({ min: 0.01, max: 5000, noNaN: true }));
const markers = fc
  .tuple(fc.array(fc.tuple(fc.oneof(fc.nat(3), fc.nat(1e6)), rate), { minLength: 1, maxLength: 40 }), fc.nat(1e5))
  .map(([rows, tail]) => {
    let position = 0;
    const positions = rows.map(([gap]) => (position += gap));
    return { positions, centimorgansPerMb: rows.map(([, each]) => each), sequenceLength: position + tail + 1 };
  });
const shares = fc.array(fc.double({ min: 0, max: 1, noNaN: true }), { maxLength: 8 });

function naiveMorgans({ positions, centimorgansPerMb, sequenceLength }, at) {
  const covered = (i) => Math.max(0, Math.min(at, positions[i + 1] ?? sequenceLength) - positions[i]);
  return positions.reduce((sum, _, i) => sum + covered(i) * centimorgansPerMb[i] * 1e-8, 0);
}

/** Flat to 1 Mb, 2 cM over the next, flat, then 6 cM over the last. */
const STEPS = RateMap.fromRates({ positions: [1e6, 2e6, 3e6], centimorgansPerMb: [2, 0, 6], sequenceLength: 4e6 });

test("map positions equal a sum over the intervals, and the inverse leads back", () => {
  fc.assert(
    fc.property(markers, shares, (given, shares) => {
      const map = RateMap.fromRates(given);
      for (const at of [...shares.map((share) => share * given.sequenceLength), ...given.positions]) {
        const morgans = map.interpolateMapPosition(at);
        expect(morgans).toBeCloseTo(naiveMorgans(given, at), 10);
        expect(map.physicalPosition(morgans)).toBeLessThanOrEqual(at + 0.01);
        expect(naiveMorgans(given, map.physicalPosition(morgans))).toBeCloseTo(morgans, 10);
      }
    }),
  );
});

test("a window's mean rate is its rise over its span, also past the last marker", () => {
  fc.assert(
    fc.property(markers, shares, (given, shares) => {
      const map = RateMap.fromRates({ ...given, sequenceLength: undefined });
      const ends = [
        0,
        ...given.positions.slice(0, 3),
        ...shares.map((share) => Math.round(share * given.sequenceLength)),
      ];
      const flatEnd = { ...given, sequenceLength: given.positions.at(-1) };
      for (const left of ends) {
        for (const right of ends.filter((end) => end > left)) {
          const rise = naiveMorgans(flatEnd, right) - naiveMorgans(flatEnd, left);
          expect(map.meanRate({ left, right }) * (right - left) * 1e-8).toBeCloseTo(rise, 10);
        }
      }
    }),
  );
});

test("a map in cM starts from the origin and is flat after its last marker", () => {
  const map = RateMap.fromCentimorgans({ positions: [100, 200], centimorgans: [50, 75] });
  expect([...map.interpolateMapPositions([1e12, 50, 150])]).toEqual([0.75, 0.25, 0.625]);
  expect(map.summary()).toEqual({ markers: 2, first: 100, last: 200, morgans: 0.75 });
});

test("mean rates, and the first position of a flat stretch", () => {
  const rates = STEPS.meanRates([
    { left: 0, right: 4e6 },
    { left: 3e6, right: 3e6 + 1 },
  ]);
  expect([...rates]).toEqual([expect.closeTo(2, 12), expect.closeTo(6, 12)]);
  expect([...STEPS.physicalPositions([0, 0.02, STEPS.totalMorgans])]).toEqual([0, 2e6, 4e6]);
});

test("matrices equal the map functions, whole, by rows and into given memory", () => {
  const functions = { haldane: (d) => (1 - Math.exp(-2 * d)) / 2, kosambi: (d) => Math.tanh(2 * d) / 2 };
  const options = fc.record({
    mapFunction: fc.constantFrom(undefined, "haldane", "kosambi"),
    recFloor: fc.constantFrom(0, 0.01),
  });
  fc.assert(
    fc.property(markers, shares, shares, options, fc.constantFrom(1, 100), (given, a, b, options, scale) => {
      const map = RateMap.fromRates({
        ...given,
        centimorgansPerMb: given.centimorgansPerMb.map((each) => each * scale),
      });
      const [xs, ys] = [a, b].map((side) => side.map((share) => share * given.sequenceLength));
      const distance = (x, y) => Math.abs(map.interpolateMapPosition(x) - map.interpolateMapPosition(y));
      const cell = (x, y) => Math.max(options.recFloor, (functions[options.mapFunction] ?? Number)(distance(x, y)));
      const { values } = map.recombDistMatrix(xs, ys, options);
      expect([...values]).toEqual(xs.flatMap((x) => ys.map((y) => expect.closeTo(cell(x, y), 12))));
      expect(Array.from(map.recombDistRows(xs, ys, options), (row) => [...row]).flat()).toEqual([...values]);
      const out = new Float64Array(64);
      map.recombDistMatrix(xs, ys, { ...options, out });
      expect(out.subarray(0, values.length)).toEqual(values);
    }),
  );
});

test("genetic windows are equally long and fit a statistic on a sequence of any length", () => {
  fc.assert(
    fc.property(markers, fc.integer({ min: 1, max: 50 }), fc.constantFrom(1, 0.7), (given, count, share) => {
      const sequenceLength = given.sequenceLength * share;
      const total = naiveMorgans(given, sequenceLength);
      fc.pre(total > 0);
      const breakpoints = RateMap.fromRates(given).geneticWindows({ count, sequenceLength });
      checkWindows(breakpoints, sequenceLength);
      const expected = Array.from({ length: count + 1 }, (_, i) => expect.closeTo((total * i) / count, 9));
      expect([...breakpoints].map((at) => naiveMorgans(given, at))).toEqual(expected);
    }),
  );
  expect([...STEPS.geneticWindows({ centimorgans: 5 })].map(Math.round)).toEqual([0, 3.5e6, 4e6]);
  expect(STEPS.geneticWindows({ centimorgans: 1 })).toHaveLength(9);
});

test("crossovers are seeded, Poisson in number, and fall where the map rises", () => {
  const map = RateMap.fromRates({ positions: [10, 20, 30], centimorgansPerMb: [5e6, 0, 15e6], sequenceLength: 40 });
  const draw = (seed, options) => {
    const random = new Random(seed);
    return Array.from({ length: 20_000 }, () => map.sampleCrossovers(random, options));
  };
  const meioses = draw(1);
  expect(draw(1).slice(0, 50)).toEqual(meioses.slice(0, 50));
  const share = (left, right) => meioses.flat().filter((at) => at >= left && at < right).length / meioses.length;
  expect([share(0, 10), share(10, 20), share(20, 30), share(30, 40)]).toEqual([
    0,
    expect.closeTo(0.5, 1),
    0,
    expect.closeTo(1.5, 1),
  ]);
  expect(meioses.filter((each) => each.length === 0).length / meioses.length).toBeCloseTo(Math.exp(-2), 2);

  const discrete = draw(2, { discrete: true, sequenceLength: 35 });
  expect(
    discrete.every((each) => each.every((at, i) => Number.isInteger(at) && at > (each[i - 1] ?? 0) && at < 35)),
  ).toBe(true);
  // Cancelling pairs keeps the chance of an odd number, which is Haldane's fraction.
  const odd = discrete.filter((each) => each.filter((at) => at < 20).length % 2 === 1).length / discrete.length;
  expect(Math.abs(odd - (1 - Math.exp(-1)) / 2)).toBeLessThan(0.01);
});

test.each([
  ["POSITION_OUT_OF_RANGE", () => STEPS.interpolateMapPosition(-1)],
  ["POSITION_OUT_OF_RANGE", () => STEPS.interpolateMapPosition(4e6 + 1)],
  ["POSITION_OUT_OF_RANGE", () => STEPS.interpolateMapPosition(Number.NaN)],
  ["POSITION_OUT_OF_RANGE", () => STEPS.physicalPosition(0.09)],
  ["BAD_INTERVAL", () => STEPS.meanRate({ left: 5, right: 5 })],
  ["BAD_WINDOWS", () => STEPS.geneticWindows({ count: 2, sequenceLength: 1000 })],
  ["INVALID_OPTION", () => STEPS.geneticWindows({ count: 2, centimorgans: 1 })],
  ["TOO_LARGE", () => STEPS.geneticWindows({ centimorgans: 1e-12 })],
  ["INVALID_OPTION", () => STEPS.recombDistRows([1], [2], { mapFunction: "morgan" })],
  ["INVALID_OPTION", () => STEPS.recombDistMatrix([1, 2], [2], { out: new Float64Array(1) })],
  ["TOO_LARGE", () => STEPS.recombDistMatrix(new Float64Array(20_000))],
  ["RECMAP_BAD_ORIGIN", () => RateMap.fromCentimorgans({ positions: [0], centimorgans: [1] })],
])("refusal %#: %s", async (code, action) => {
  expect(await errorCode(action)).toBe(`HAPLOKIT_${code}`);
});

test("chr1 finds 1 only where that is unambiguous", () => {
  const other = RateMap.fromCentimorgans({ positions: [1], centimorgans: [1] });
  const map = new RecMap([
    ["1", STEPS],
    ["chrX", STEPS],
    ["2", STEPS],
    ["chr2", other],
  ]);
  for (const name of ["chr1", "Chr1", "x", "2", "1.0"]) expect(map.get(name)).toBe(STEPS);
  expect(map.get("chr2")).toBe(other);
  expect(() => map.get("CHR2")).toThrow(/fits more than one chromosome. Name one of "2", "chr2"/);
  expect(() => map.get("__proto__")).toThrow(/no chromosome "__proto__". It has "1", "chrX"/);
  expect(() => map.get()).toThrow(/no chromosome is named/);
  expect(map.select(["X", "chr1"]).chromosomes).toEqual(["chrX", "1"]);
});
