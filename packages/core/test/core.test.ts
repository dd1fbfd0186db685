import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { errorCode } from "#testing";
import * as core from "../src/index.ts";
import { Heap } from "../src/internal/kernel.ts";
import { formatFixed, formatFloat, iupacBases } from "../src/internal/text.ts";
import * as internal from "../src/internal.ts";

describe("errors", () => {
  test("the message holds the place, the reason and the hint", () => {
    const error = new core.HaplokitError("HAPLOKIT_X", "it is odd", { line: 3, hint: "Mend it." }).at({
      file: "a.tsv",
      line: 9,
    });
    expect(error.message).toBe("a.tsv, line 3: it is odd. Mend it.");
    expect(error).toMatchObject({ code: "HAPLOKIT_X", file: "a.tsv", line: 3 });
    expect([error, new Error("x"), "x"].map(core.isHaplokitError)).toEqual([true, false, false]);
  });

  test("quoted text cannot steer a terminal or flood a message", () => {
    expect(internal.quote("a\x1b[2J\x9b")).toBe('"a\\u001b[2J\\u009b"');
    expect(internal.quote("x".repeat(1000))).toHaveLength(83);
  });

  test("an aborted signal is an error with a code", async () => {
    expect(await errorCode(() => internal.throwIfAborted(AbortSignal.abort()))).toBe("HAPLOKIT_ABORTED");
    expect(await errorCode(() => internal.throwIfAborted(new AbortController().signal))).toBeUndefined();
  });
});

describe("intervals", () => {
  const interval = fc.record({ left: fc.nat(20), right: fc.nat(20) });
  const covered = (intervals) =>
    Array.from({ length: 21 }, (_, position) => intervals.some((each) => each && core.contains(each, position)));

  test("intersecting and merging agree with sets of positions", () => {
    fc.assert(
      fc.property(interval, interval, fc.array(interval), (a, b, many) => {
        expect(covered([core.intersect(a, b)])).toEqual(covered([a]).map((inA, i) => inA && covered([b])[i]));
        const merged = core.mergeIntervals(many);
        expect(covered(merged)).toEqual(covered(many));
        expect(merged.every((each, i) => i === 0 || merged[i - 1].right < each.left)).toBe(true);
      }),
    );
  });

  test.each([
    [5, 5],
    [-1, 5],
    [0, 11],
    [Number.NaN, 3],
  ])("[%d, %d) is refused on a sequence of 10", async (left, right) => {
    expect(await errorCode(() => internal.checkInterval({ left, right }, 10))).toBe("HAPLOKIT_BAD_INTERVAL");
  });

  test("windows must tile the sequence", async () => {
    expect([...core.evenWindows(10, 4)]).toEqual([0, 2.5, 5, 7.5, 10]);
    internal.checkWindows(core.evenWindows(0.3, 3), 0.3);
    for (const breakpoints of [[0], [1, 10], [0, 9], [0, 5, 5, 10], [0, Number.NaN, 10]]) {
      expect(await errorCode(() => internal.checkWindows(breakpoints, 10))).toBe("HAPLOKIT_BAD_WINDOWS");
    }
  });
});

describe("alleles", () => {
  test("codes go there and back, with N missing", async () => {
    expect([...core.encodeAlleles("ACGT-N.")]).toEqual([0, 1, 2, 3, 4, -1, 15]);
    expect(core.decodeAlleles(core.encodeAlleles(`${core.IUPAC_ALLELES}N`))).toBe(`${core.IUPAC_ALLELES}N`);
    for (const text of ["a", "é"]) expect(await errorCode(() => core.encodeAlleles(text))).toBe("HAPLOKIT_BAD_ALLELE");
    expect(await errorCode(() => core.decodeAlleles([16]))).toBe("HAPLOKIT_BAD_ALLELE");
  });

  test("the other strand keeps case and unknown characters", () => {
    expect(core.reverseComplement("ACGTURYKMBDHVSWN-xacg")).toBe("cgtx-NWSBDHVKMRYAACGT");
    expect([..."AuRNX"].map(iupacBases)).toEqual([1, 8, 5, 15, 0]);
  });
});

test.each([
  [3.25, 1, "3.2"],
  [3.75, 1, "3.8"],
  [0.5, 0, "0"],
  [-2.5, 0, "-2"],
  [2.675, 2, "2.67"],
  [-0, 1, "-0.0"],
  [1e21, 1, "1000000000000000000000.0"],
  [0.1, 17, "0.10000000000000001"],
  [Infinity, 2, "inf"],
])("formatFixed(%d, %d) is %s", (value, decimals, text) => {
  expect(formatFixed(value, decimals)).toBe(text);
});

test("formatFloat writes as Python does", () => {
  const values = [2, 0.1, 1e-5, 1e-4, 1.5e16, 1e15, 1.25e-100, Number.NaN];
  expect(values.map(formatFloat).join(" ")).toBe("2.0 0.1 1e-05 0.0001 1.5e+16 1000000000000000.0 1.25e-100 nan");
});

describe("Random", () => {
  const draws = (seed, draw, count = 20_000) => {
    const random = new core.Random(seed);
    return Array.from({ length: count }, () => draw(random));
  };
  const mean = (values) => values.reduce((a, b) => a + b) / values.length;

  test("the seed alone decides the draws", () => {
    const runs = [1, 1, 2, 2 ** 32 + 1].map((seed) => draws(seed, (random) => random.uint32(), 4).join());
    expect(runs[0]).toBe(runs[1]);
    expect(new Set(runs).size).toBe(3);
  });

  test("draws have the means of their distributions", () => {
    expect(mean(draws(0, (random) => random.below(11)))).toBeCloseTo(5, 1);
    expect(mean(draws(0, (random) => random.exponential(2)))).toBeCloseTo(2, 1);
    expect(mean(draws(0, (random) => random.poisson(1200), 500)) / 1200).toBeCloseTo(1, 2);
    expect(new Set(draws(0, (random) => random.shuffle([1, 2, 3]).join(), 200)).size).toBe(6);
  });
});

test("a heap keeps its contents as it grows, reuses what is released, and refuses absurd sizes", async () => {
  const heap = new Heap();
  const address = heap.store(Int32Array.of(7, 8));
  const large = heap.allocate(1 << 20);
  expect(heap.i32[address / 4 + 1]).toBe(8);
  heap.release(large);
  expect(heap.allocate(1)).toBe(large);
  expect(await errorCode(() => heap.allocate(2 ** 31))).toBe("HAPLOKIT_OUT_OF_MEMORY");
});

test.each([
  ["--AR-N.--", "--AN-NN--", "NNAR-N.NN"],
  ["N-A-N", "N-A-N", "N-A-N"],
  ["---", "---", "NNN"],
  ["", "", ""],
])("masking %j gives copies", (text, unambiguous, unflanked) => {
  const codes = core.encodeAlleles(text);
  expect(core.decodeAlleles(core.maskAmbiguous(codes))).toBe(unambiguous);
  expect(core.decodeAlleles(core.maskFlankingDeletions(codes))).toBe(unflanked);
  expect(core.decodeAlleles(codes)).toBe(text);
});

test("windows beyond the limit, or on no sequence, are refused", () => {
  expect(() => core.evenWindows(10, 1e12)).toThrow(/over the limit of 100,000,000/);
  expect(() => core.evenWindows(Number.NaN, 2)).toThrow(/sequence length/);
});
