import { Random } from "@haplokit/core";
import { textSource } from "@haplokit/io";
import { expect, test } from "vitest";
import { excludePrimers, readScheme, scoreScheme } from "../src/index.ts";
import { AmpliconFinder } from "../src/schemes/amplicon-finder.ts";
import { formatPrimerBed } from "../src/simulate/index.ts";
import { makeWorld } from "./worlds.ts";

const read = (text, options) => readScheme("s", textSource(text, "scheme.txt"), options);
const span = (left, right) => ({ left, right });
const HEADER = "Amplicon_name\tPrimer_name\tLeft_or_right\tSequence\tPosition\n";
const PRIMERS = [
  ["v_2", "RIGHT", 700, 720, ""],
  ["v_1", "LEFT", 30, 50, ""],
  ["v_1", "LEFT", 40, 62, "alt"],
  ["v_1", "RIGHT", 400, 420, ""],
  ["v_2", "LEFT", 330, 350, ""],
  ["v_2", "LEFT", 330, 355, "alt"],
];
const EXPECTED = [
  { name: "v_1", left: 30, right: 420, leftPrimers: [span(30, 50), span(40, 62)], rightPrimers: [span(400, 420)] },
  { name: "v_2", left: 330, right: 720, leftPrimers: [span(330, 355)], rightPrimers: [span(700, 720)] },
];

test.each([
  ["a TSV", HEADER, (a, side, l, r) => `${a}\tp\t${side.toLowerCase()}\t${"A".repeat(r - l)}\t${l}`],
  ["a TSV without primer names", HEADER, (a, side, l, r) => `${a}\t\t${side}\t${"A".repeat(r - l)}\t${l}`],
  ["a CSV", HEADER.replaceAll("\t", ","), (a, side, l, r) => `${a},p,${side},${"a".repeat(r - l)},${l}\r`],
  ["five columns", "", (a, side, l, r, alt) => `ref\t${l}\t${r}\t${a}_${side}${alt && "_alt0"}\tpool_1`],
  [
    "backward right primers",
    "",
    (a, side, l, r) => `ref\t${side === "LEFT" ? `${l}\t${r}` : `${r}\t${l}`}\t${a}_${side}\t1`,
  ],
  ["six columns", "track name=x\n", (a, side, l, r, alt) => `ref\t${l}\t${r}\t${a}_${side}${alt && "_alt"}\t1\t+`],
  ["spaces", "", (a, side, l, r) => `ref  ${l} ${r} ${a}_${side} 1 +`],
  [
    "seven columns",
    "",
    (a, side, l, r, alt) => `ref\t${l}\t${r}\t${a}_${side}_${alt ? 2 : 1}\t1\t+\t${"C".repeat(r - l)}`,
  ],
  [
    "attributes and probes",
    "# artic-bed-version v3.0\nref\t90\t110\tv_1_PROBE_1\t1\t+\tAC\tpw=1\n",
    (a, side, l, r) => `ref\t${l}\t${r}\t${a}_${side}_1\t1\t+\t/5Phos/ACGT\tpw=1;gc=0.4`,
  ],
])("reads %s", async (_, header, format) => {
  expect((await read(header + PRIMERS.map((primer) => `${format(...primer)}\n`).join(""))).amplicons).toEqual(EXPECTED);
});

test("reads the BED that the simulator writes", async () => {
  const { scheme, reference } = makeWorld(1);
  expect((await read(formatPrimerBed(scheme, reference))).amplicons).toEqual(scheme.amplicons);
});

const GOOD = "ref\t0\t20\ta_LEFT\nref\t300\t320\ta_RIGHT\n";
test.each([
  [`${HEADER}a\tp\tleft\tACGT\t0\na\tp\tup\tACGT\t9\n`, /line 3: Left_or_right .* "up"/],
  [`${HEADER}a\tp\tleft\tACGT\t-1\n`, /line 2: Position/],
  [`${HEADER}a\tp\tleft\t20\t1\n`, /line 2: Sequence/],
  [`${HEADER}a\tp\tleft\n`, /line 2: Sequence/],
  ["Amplicon_name\tSequence\tPosition\n", /no column "Left_or_right"/],
  [HEADER, /no primers/],
  [`${GOOD}ref\t5\t9\tb_LEFT\n`, /line 3: amplicon "b" has no right primer/],
  [`${GOOD}ref\t5\t9\tb_F\n`, /line 3: .*"b_F", has no _LEFT/],
  [`${GOOD}ref\tx\t9\tb_LEFT\n`, /line 3: the start/],
  [`${GOOD}other\t5\t9\tb_LEFT\n`, /line 3: .*"other"/],
  [`${GOOD}ref\t500\t520\tb_LEFT\nref\t5\t9\tb_RIGHT\n`, /line 3: a left primer .* lies after/],
  [`${GOOD}ref\t990\t1001\ta_RIGHT_2\n`, /line 3: the primer ends at 1001/],
])("refuses a bad scheme by its line: %#", async (text, message) => {
  await expect(read(text, { referenceLength: 1000 })).rejects.toThrow(message);
});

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
