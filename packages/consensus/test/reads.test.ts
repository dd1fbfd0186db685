import { Random } from "@haplokit/core";
import { ByteBuilder } from "@haplokit/io/internal";
import { alignmentRecord, Flag, Mapper } from "@haplokit/mapper";
import { expect, test } from "vitest";
import { bytesOf, textOf } from "#testing";
import { checkCoverage } from "../src/index.ts";
import { decodeRead, encodeRead } from "../src/reads/edit-script.ts";
import { fillOffsets, PlacedRead } from "../src/reads/placed-read.ts";
import { Reservoir } from "../src/reads/reservoir.ts";
import { summarizeDepth } from "../src/reads/summarize-depth.ts";
import { makeWorld, readsOf } from "./worlds.ts";

test.each(["illumina", "ont"])("an edit script gives back a %s read and its alignment", (tech) => {
  const world = makeWorld(1, { indels: [-70, 20] });
  const reads = readsOf(world, { tech, fragments: 10 })[0]
    .split("\n")
    .filter((_, line) => line % 4 === 1);
  const batch = new Mapper([world.reference], { preset: "long" }).mapSequences(reads);
  const [reference, scripts, read] = [bytesOf(world.reference.sequence), new ByteBuilder(), new PlacedRead(4000)];
  for (let row = 0; row < batch.count; row++) {
    const at = scripts.length;
    encodeRead(scripts, batch, row, reference);
    expect(decodeRead(read, scripts.buffer, at, reference)).toBe(scripts.length);
    const { start, end, flags, sequence, cigar } = alignmentRecord(batch, row);
    expect([read.left, read.right, read.reverse]).toEqual([start, end, (flags & Flag.reverse) !== 0]);
    expect(textOf(read.bases.subarray(0, read.endBase))).toBe(sequence);
    const offsets = new Int32Array(4001);
    fillOffsets(
      offsets,
      batch.cigars.subarray(batch.cigarOffsets[row], batch.cigarOffsets[row + 1]),
      start,
      Number(/^(\d+)S/.exec(cigar)?.[1] ?? 0),
    );
    expect(read.offsets.slice(start, end + 1).join()).toBe(offsets.slice(start, end + 1).join());
  }
});

test("the reservoir stays small, spares a thin amplicon, and keeps the same however often it is thinned", () => {
  const { schemes, scheme } = makeWorld(1);
  const random = new Random(1);
  const fragments = Array.from({ length: 20_000 }, (_, i) => [
    scheme.amplicons[i < 12 ? 0 : 1 + (i % 5)],
    (random.uint32() & ~3) | 2,
  ]);
  const keptKeys = (every) => {
    const reservoir = new Reservoir(schemes, "illumina", 20);
    for (const [i, [{ left, right }, key]] of random.shuffle([...fragments]).entries()) {
      if (reservoir.wants(left, right, key)) reservoir.kept.finish(left, right, key, right - left);
      if (i % every === 0) reservoir.thin();
    }
    const { key, count } = reservoir.finish();
    return [...key.subarray(0, count)];
  };
  const kept = keptKeys(700);
  expect(kept).toEqual(keptKeys(Number.POSITIVE_INFINITY));
  expect(kept.length).toBeLessThan(400);
  expect(kept).toEqual(expect.arrayContaining(fragments.slice(0, 12).map(([, key]) => key)));
});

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
