import { Random } from "@haplokit/core";
import { expect, test } from "vitest";
import { diagnoseEnds, excludePrimers, scoreScheme } from "../src/index.ts";
import { AmpliconFinder } from "../src/schemes/amplicon-finder.ts";
import { makeWorld } from "./worlds.ts";

const span = (left, right) => ({ left, right });
const EXPECTED = [
  { name: "v_1", left: 30, right: 420, leftPrimers: [span(30, 50), span(40, 62)], rightPrimers: [span(400, 420)] },
  { name: "v_2", left: 330, right: 720, leftPrimers: [span(330, 355)], rightPrimers: [span(700, 720)] },
];

function endsOf(fragments, length) {
  const ends = { first: new Int32Array(length), last: new Int32Array(length) };
  for (const [first, last, count = 1] of fragments) {
    ends.first[first] += count;
    ends.last[last] += count;
  }
  return ends;
}

function naiveScore({ amplicons }, fragments) {
  const steps = amplicons.slice(1).flatMap((a, i) => [a.left - amplicons[i].left, a.right - amplicons[i].right]);
  steps.push(...[amplicons[0], amplicons.at(-1)].map(({ left, right }) => right - left));
  const step = steps.reduce((a, b) => a + b) / steps.length;
  const bin = (insides) => {
    const possible = insides.filter((inside) => inside >= -3);
    const distance = possible.length > 0 ? Math.max(0, Math.min(...possible)) : Math.abs(step + Math.max(...insides));
    return Math.floor((100 * Math.min(distance, step)) / step);
  };
  const bins = fragments.flatMap(([first, last]) => [
    bin(amplicons.flatMap((a) => a.leftPrimers.map(({ left }) => first - left))),
    bin(amplicons.flatMap((a) => a.rightPrimers.map(({ right }) => right - 1 - last))),
  ]);
  let score = 0;
  for (let i = 0; i <= 100; i++) score += Math.floor((100 * bins.filter((each) => each <= i).length) / bins.length) - i;
  return score;
}

test("the places at which a shotgun library breaks most often are not taken for primers", () => {
  const counts = Int32Array.from({ length: 4000 }, (_, at) => (at % 97 === 0 ? 20 : 1));
  const scheme = { name: "s", amplicons: EXPECTED };
  expect(diagnoseEnds([scheme], { first: counts, last: counts }).kind).toBe("unamplified");
});

test("scores as the definition does, and 5050 for whole amplicons", () => {
  for (let seed = 0; seed < 20; seed++) {
    const [{ scheme }, random] = [makeWorld(seed), new Random(seed)];
    const fragments = Array.from({ length: 200 }, () => random.below(3800)).map((first) => [
      first,
      first + random.below(200),
    ]);
    expect(scoreScheme(scheme, endsOf(fragments, 4000))).toBe(naiveScore(scheme, fragments));
    expect(
      scoreScheme(
        scheme,
        endsOf(
          scheme.amplicons.map((a) => [a.left, a.right - 1]),
          4000,
        ),
      ),
    ).toBe(5050);
  }
});

test("excludes a primer with under 25 ends, unless none would be left", () => {
  const used = (...fragments) => excludePrimers({ amplicons: EXPECTED }, endsOf(fragments, 1000))[0];
  expect(used([36, 419, 24], [37, 409, 25], [50, 408, 99])).toMatchObject({
    left: 40,
    leftPrimers: [{ left: 40, readCount: 25 }],
    excludedLeft: [{ left: 30, readCount: 24 }],
    rightPrimers: [{ readCount: 49 }],
  });
  expect(used([30, 419, 3])).toMatchObject({ left: 30, excludedLeft: [] });
});

test("a fragment goes to the amplicon at whose primer it ends, and else is drawn", () => {
  const drawn = (left, right, tech = "illumina") => {
    const finder = new AmpliconFinder(EXPECTED, tech);
    return [...new Set(Array.from({ length: 40 }, (_, hash) => finder.find(left, right, hash * 7919)))].sort();
  };
  expect([drawn(0, 423), drawn(30, 424), drawn(327, 900), drawn(330, 400), drawn(360, 400)]).toEqual([
    [0],
    [-1],
    [1],
    [1],
    [0, 1],
  ]);
  expect([drawn(30, 440, "ont"), drawn(30, 720, "ont")]).toEqual([[0], [-1]]);
});
