import { reverseComplement } from "@haplokit/core";
import { expect, test } from "vitest";
import { Mapper, PILEUP_COLUMNS, Pileup } from "../src/index.ts";
import { genome } from "./simulate.ts";

const [left, right] = [genome(60), genome(60, 2)];
const mapper = new Mapper([{ name: "a", sequence: `${left}ACGT${right}` }]);
const middles = ["ACGT", "ATGT", "ANGT", "AGT", "ACAAGT"].map((middle) => left + middle + right);
const batch = mapper.mapSequences([...middles, ...middles.map(reverseComplement).slice(1), "ACGT"]);

const spell = ({ counts, left }, position) =>
  [...PILEUP_COLUMNS].map((column, n) => column.repeat(counts[12 * (position - left) + n])).join("");

test("bases and indels are counted by strand", () => {
  const pileup = new Pileup({ left: 60, right: 63 });
  pileup.addBatch(batch);
  expect([60, 61, 62].map((position) => spell(pileup, position))).toEqual(["AAAAAaaaa", "CCcTtIiDd", "GGGGGgggg"]);
  expect([59, 60, 61, 63].map((position) => pileup.depth(position))).toEqual([0, 9, 7, 0]);
});

test("the parts of a read add up to the whole, wherever it is cut", () => {
  const whole = new Pileup({ left: 0, right: 124 });
  whole.addBatch(batch);
  for (let cut = 58; cut < 66; cut++) {
    const parts = new Pileup(whole);
    for (let row = 0; row < batch.count; row++) {
      parts.add(batch, row, 0, cut);
      parts.add(batch, row, cut);
    }
    expect(parts.counts).toEqual(whole.counts);
  }
});
