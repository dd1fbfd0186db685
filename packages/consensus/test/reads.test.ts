import { Random } from "@haplokit/core";
import { ByteBuilder } from "@haplokit/core/internal/bytes";
import { alignmentRecord, Flag, Mapper } from "@haplokit/mapper";
import { expect, test } from "vitest";
import { bytesOf, textOf } from "#testing";
import { checkCoverage } from "../src/index.ts";
import { Matcher } from "../src/matcher.ts";
import { AmpliconPileup, DELETION, INSERTION, UNDER_PRIMER, WIDTH } from "../src/polish/pileup.ts";
import { decodeRead, encodeRead } from "../src/reads/edit-script.ts";
import { offsetAt, PlacedRead } from "../src/reads/placed-read.ts";
import { Reservoir } from "../src/reads/reservoir.ts";
import { summarizeDepth } from "../src/reads/summarize-depth.ts";
import { randomBases } from "../src/simulate/index.ts";
import { makeWorld, readsOf } from "./worlds.ts";

test.each(["illumina", "ont"])("an edit script gives back a %s read and its alignment", (tech) => {
  const world = makeWorld(1, { indels: [-70, 20] });
  const reads = readsOf(world, { tech, fragments: 3 })[0]
    .split("\n")
    .filter((_, line) => line % 4 === 1);
  const batch = new Mapper([world.reference], { preset: "long" }).mapSequences(reads);
  const [reference, scripts, read] = [bytesOf(world.reference.sequence), new ByteBuilder(), new PlacedRead()];
  for (let row = 0; row < batch.count; row++) {
    const at = scripts.length;
    encodeRead(scripts, batch, row, new Matcher(reference));
    expect(decodeRead(read, scripts.buffer, at, reference)).toBe(scripts.length);
    const { start, end, flags, sequence, cigar } = alignmentRecord(batch, row);
    expect([read.left, read.right, read.reverse]).toEqual([start, end, (flags & Flag.reverse) !== 0]);
    expect(textOf(read.bases.subarray(0, read.endBase))).toBe(sequence);
    let [position, offset] = [start, 0];
    for (const [, digits, kind] of cigar.matchAll(/(\d+)(.)/g)) {
      for (let i = 0; i < Number(digits); i++) {
        if ("MD".includes(kind)) expect(offsetAt(read, position++)).toBe(offset);
        if (kind !== "D") offset++;
      }
    }
  }
});

test("a pileup of cut reads counts what a walk along each of them finds", () => {
  const random = new Random(1);
  const template = randomBases(300, random);
  const pileup = new AmpliconPileup(template);
  const expected = new Int32Array(WIDTH * template.length);
  for (let n = 0; n < 300; n++) {
    const read = Object.assign(new PlacedRead(), { left: random.below(60), reverse: n % 2 === 1 });
    Object.assign(read, { cleanLeft: 70 + random.below(20), cleanRight: 200 + random.below(20) });
    const pieces = template.split("").map((base, position) => {
      const draw = position <= read.left || position >= 279 ? 1 : random.float();
      return draw < 0.1 ? "" : draw < 0.2 ? base + randomBases(2, random) : draw < 0.3 ? randomBases(1, random) : base;
    });
    for (let position = read.left; position < 280; position++) {
      if (pieces[position].length !== 1)
        read.addGap(position + (pieces[position] ? 1 : 0), pieces[position].length - 1);
    }
    read.bases = bytesOf(pieces.slice(read.left, 280).join(""));
    Object.assign(read, { right: 280, endBase: read.bases.length, endAligned: read.bases.length });
    read.cut(40 + random.below(30), 220 + random.below(80));
    pileup.add(read);
    for (let position = read.left; position < read.right; position++) {
      const isClean = position >= read.cleanLeft && position < read.cleanRight;
      const cell = WIDTH * position + (isClean ? 0 : UNDER_PRIMER) + (n % 2);
      expected[cell + (pieces[position] ? 2 * "ACGT".indexOf(pieces[position][0]) : DELETION)]++;
      if (pieces[position].length > 1) expected[cell + INSERTION]++;
    }
  }
  expect(pileup.finish().counts).toEqual(expected);
});

test.each([
  ["a scheme", ({ schemes }) => schemes.map(({ amplicons }) => amplicons)],
  ["no primers", () => [[]]],
])(
  "with %s the reservoir stays small, spares a thin amplicon, and keeps the same however often it is thinned",
  (_, listsOf) => {
    const world = makeWorld(1);
    const random = new Random(1);
    const fragments = Array.from({ length: 20_000 }, (_, i) => {
      const { left, right } = world.scheme.amplicons[i < 12 ? 0 : 1 + (i % 5)];
      return { left, right, firstEnd: right, secondStart: right, key: (random.uint32() & ~3) | 2 };
    });
    const keptKeys = (every) => {
      const reservoir = new Reservoir(4000, listsOf(world), "illumina", 20);
      for (const [i, fragment] of random.shuffle([...fragments]).entries()) {
        if (reservoir.wants(fragment)) reservoir.kept.add(fragment);
        if (i % every === 0) reservoir.thin();
      }
      const { key, count } = reservoir.finish();
      return [...key.subarray(0, count)];
    };
    const kept = keptKeys(700);
    expect(kept).toEqual(keptKeys(Number.POSITIVE_INFINITY));
    expect(kept.length).toBeLessThan(400);
    expect(kept).toEqual(expect.arrayContaining(fragments.slice(0, 12).map(({ key }) => key)));
  },
);

test("summarises depth", () => {
  const depth = Int32Array.of(0, 7, 7, 20, 30, 200);
  expect(summarizeDepth(depth, 7)).toMatchObject({
    depth_at_least: { 1: 5, 7: 5, 10: 3, 100: 1 },
    percent_at_least_x_depth: { 7: 83.33, 20: 50 },
    mean_depth: 44,
    mode_depth: 7,
    median_depth: 13.5,
  });
  expect([checkCoverage(depth), checkCoverage(depth, { coverageMinPc: 51 }).length]).toEqual([[], 1]);
});
