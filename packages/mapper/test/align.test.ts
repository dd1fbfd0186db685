import { Random } from "@haplokit/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { errorCode } from "#testing";
import { formatCigar } from "../src/cigar.ts";
import { align } from "../src/index.ts";
import { bestScore, replay } from "./plain-aligner.ts";
import { genome, substitute, withErrors } from "./simulate.ts";

const USUAL = { match: 2, mismatch: 4, gapOpen: 4, gapExtend: 2 };
const scorings = fc.record({
  match: fc.integer({ min: 1, max: 5 }),
  mismatch: fc.integer({ min: 1, max: 9 }),
  gapOpen: fc.integer({ min: 0, max: 14 }),
  gapExtend: fc.integer({ min: 1, max: 4 }),
});
const sequences = (maxLength) => fc.string({ unit: fc.constantFrom(..."AAACCGTN"), maxLength, size: "max" });

function checked(query, target, mode, scoring = USUAL) {
  const result = align(query, target, { mode, scoring });
  expect(result.cigar).toBe(formatCigar(result.cigarWords));
  expect(replay(result.cigar, query, target, result.targetStart, scoring)).toEqual({
    score: result.score,
    editDistance: result.editDistance,
    queryBases: query.length,
    end: result.targetEnd,
  });
  return result;
}

describe("against the plain aligner", () => {
  test.each(["global", "semiglobal", "local"])("%s alignments are the best there are", (mode) => {
    fc.assert(
      fc.property(sequences(70), sequences(70), scorings, (query, target, scoring) => {
        expect(checked(query, target, mode, scoring).score).toBe(bestScore(query, target, mode, scoring));
      }),
    );
  });

  test.each(["extendRight", "extendLeft"])("%s is the best there is within its band", (mode) => {
    fc.assert(
      fc.property(sequences(30), sequences(30), scorings, (query, target, { gapOpen, gapExtend }) => {
        const scoring = { match: 5, mismatch: 4, gapOpen, gapExtend };
        expect(checked(query, target, mode, scoring).score).toBe(bestScore(query, target, mode, scoring));
      }),
    );
  });
});

test("gaps in a repeat lie leftmost", () => {
  expect(checked("GATCACACTG", "GATCACACACTG", "global").cigar).toBe("3M2D7M");
  expect(checked("GATCAAAAATG", "GATCAAAATG", "global").cigar).toBe("4M1I6M");
});

describe("long sequences", () => {
  const target = genome(200_000);

  test("indels of thousands of bases and runs of N keep their places", () => {
    const parts = [
      target.slice(0, 20_000),
      target.slice(23_000, 90_000),
      genome(700, 2),
      target.slice(90_000, 120_000),
    ];
    const query = substitute(`${parts.join("")}${"N".repeat(30_000)}${target.slice(150_000)}`, 5, 50_000);
    const { cigar, editDistance } = checked(query, target, "global");
    expect(cigar).toMatch(/^(1999\d|20000)M3000D\d+M700I\d+M$/);
    expect(editDistance).toBe(33_702);
  });

  test("a part is found, whole or clipped", () => {
    const query = `${"N".repeat(40)}${target.slice(5040, 60_000)}${"N".repeat(9000)}`;
    expect(checked(query, target, "semiglobal")).toMatchObject({ targetStart: 5000, cigar: "64000M" });
    expect(checked(query, target, "local")).toMatchObject({ targetStart: 5040, cigar: "40S54960M9000S" });
  });

  test("anchoring loses next to nothing on a noisy copy", () => {
    const query = withErrors(new Random(3), target.slice(1000, 2000), 0.1);
    const best = align(query, target.slice(900, 2100), { mode: "semiglobal" }).score;
    expect(checked(query, target, "semiglobal").score).toBeGreaterThan(0.99 * best);
  });

  test.each(["global", "semiglobal", "local"])("unrelated ones get a valid %s alignment", (mode) => {
    expect(checked("A".repeat(9000), "C".repeat(12_000), mode).score).toBeLessThanOrEqual(0);
  });
});

test("case, U and other characters", () => {
  expect(align("acgué", new TextEncoder().encode("ACGTA"))).toMatchObject({ score: 7, editDistance: 1 });
});

test("a bad score is refused", async () => {
  expect(await errorCode(() => align("A", "A", { scoring: { mismatch: -4 } }))).toBe("HAPLOKIT_INVALID_OPTION");
});

test("an unknown mode, a misspelt option and what is no sequence are refused", async () => {
  for (const args of [["A", "A", { mode: "Local" }], ["A", "A", { scoring: { gap_open: 1 } }], [["A"], "A"], ["A"]]) {
    expect(await errorCode(() => align(...args))).toBe("HAPLOKIT_INVALID_OPTION");
  }
});

test("the documented example, and empty sequences", () => {
  expect(align("ACGTTTGCA", "ACGTTGCA")).toMatchObject({ cigar: "3M1I5M", editDistance: 1, score: 10 });
  expect([align("", "ACG").cigar, align("AC", "").cigar, align("", "").cigar]).toEqual(["3D", "2I", "*"]);
});
