import { evenWindows } from "@haplokit/core";
import { fromNewick } from "@haplokit/trees";
import { describe, expect, test } from "vitest";
import { range } from "../../tables/test/random-tables.ts";
import * as stats from "../src/index.ts";
import { expectClose, forRandomCases, naiveStat, sum } from "./naive.ts";

/** The chance that draws without replacement from a set fall inside or outside a group, as in `"+--"`. */
function chance(set, group, pattern) {
  const left = { "+": set.filter((node) => group.includes(node)).length };
  left["-"] = set.length - left["+"];
  return [...pattern].reduce((product, side, drawn) => (product * left[side]--) / (set.length - drawn), 1);
}

const draw = (sets, group, ...patterns) =>
  patterns.reduce((product, pattern, i) => product * chance(sets[i], group, pattern), 1);

const DEFINITIONS = {
  divergence: [2, (sets, group) => draw(sets, group, "+", "-")],
  Y2: [2, (sets, group) => draw(sets, group, "+", "--")],
  Y3: [3, (sets, group) => draw(sets, group, "+", "-", "-")],
  f2: [2, (sets, group) => draw(sets, group, "++", "--") - draw(sets, group, "+-", "-+")],
  f3: [3, (sets, group) => draw(sets, group, "++", "-", "-") - draw(sets, group, "+-", "-", "+")],
  f4: [4, (sets, group) => draw(sets, group, "+", "-", "+", "-") - draw(sets, group, "+", "-", "-", "+")],
};

const segregates = (set, group) => (chance(set, group, "+") > 0 ? chance(set, group, "-") : 0);

describe.each(["site", "branch", "node"])("in %s mode", (mode) => {
  test("any function of any weights", () =>
    forRandomCases(({ ts, random, windows, flip }) => {
      const samples = [...ts.samples()];
      const weights = samples.map(() => range(3).map(() => random.below(5) - 2));
      const summary = ([a, b, c]) => [a * b + 1, Math.abs(c), a];
      const totals = (group) => range(3).map((column) => sum(group, (node) => weights[samples.indexOf(node)][column]));
      const options = { mode, windows, polarised: flip(), spanNormalise: flip() };
      const outputs = range(3).map((i) => (group) => summary(totals(group))[i]);
      expectClose(
        stats.generalStat(ts, { ...options, weights, summary, strict: false }),
        naiveStat(ts, outputs, options),
      );
    }));

  test("statistics of one set", () =>
    forRandomCases(({ ts, someSamples, windows }) => {
      const options = { mode, windows, sampleSets: [someSamples(3), someSamples(3)] };
      const naive = (of) =>
        naiveStat(
          ts,
          options.sampleSets.map((set) => (group) => of(set, group)),
          options,
        );
      expectClose(
        stats.diversity(ts, options),
        naive((set, group) => chance(set, group, "+-")),
      );
      expectClose(
        stats.Y1(ts, options),
        naive((set, group) => chance(set, group, "+--")),
      );
      expectClose(stats.segregatingSites(ts, options), naive(segregates));
    }));

  test("statistics of several sets", () =>
    forRandomCases(({ ts, random, someSamples, windows }) => {
      const sampleSets = range(4).map(() => someSamples(2));
      const [name, [arity, of]] = Object.entries(DEFINITIONS)[random.below(6)];
      const indexes = range(3).map(() => random.shuffle(range(4)).slice(0, arity));
      const summaries = indexes.map(
        (tuple) => (group) =>
          of(
            tuple.map((set) => sampleSets[set]),
            group,
          ),
      );
      const options = { mode, windows, sampleSets, indexes };
      expectClose(new Map(Object.entries(stats)).get(name)(ts, options), naiveStat(ts, summaries, options));
    }));

  test("Fst is NaN exactly where nothing varies", () =>
    forRandomCases(({ ts, someSamples, windows }) => {
      const [a, b] = [someSamples(2), someSamples(2)];
      const within = (group) => chance(a, group, "+-") + chance(b, group, "+-");
      const parts = naiveStat(ts, [within, (group) => draw([a, b], group, "+", "-")], { mode, windows });
      const fst = parts.flat(mode === "node" ? 1 : 0).map(([both, between]) => 1 - (2 * both) / (both + 2 * between));
      expectClose(stats.Fst(ts, { mode, windows, sampleSets: [a, b] }), fst);
    }));

  test("relatedness", () =>
    forRandomCases(({ ts, someSamples, windows, flip }) => {
      const sampleSets = range(3).map(() => someSamples());
      const options = {
        mode,
        windows,
        sampleSets,
        indexes: [0, 2],
        centre: flip(),
        polarised: flip(),
        proportion: false,
      };
      const product = (group) => {
        const frequencies = sampleSets.map((set) => chance(set, group, "+"));
        const mean = options.centre ? sum(frequencies) / 3 : 0;
        return (frequencies[0] - mean) * (frequencies[2] - mean);
      };
      const result = stats.geneticRelatedness(ts, options);
      expectClose(result, naiveStat(ts, [product], options));
      const segregating = stats.segregatingSites(ts, { mode, windows, sampleSets: [...new Set(sampleSets.flat())] });
      const shares = Array.from(result.values, (value, i) => value / segregating.values[i]);
      expect([...stats.geneticRelatedness(ts, { ...options, proportion: true }).values]).toEqual(shares);
    }));
});

/** Every node of the comb is the parent of a leaf, and has a mutation at a site of its own. */
function comb(numLeaves) {
  const newick = range(numLeaves - 1).reduce((text, i) => `(${text}:1,:${i + 1})`, "");
  return fromNewick(`[${numLeaves}]${newick};`).edit(({ nodes, sites, mutations }) => {
    for (const [node, time] of [...nodes.time.entries()].filter(([, time]) => time > 0).sort((a, b) => a[1] - b[1]))
      mutations.addRow({ site: sites.addRow({ position: time, ancestralState: "A" }), node, derivedState: "T" });
  });
}

test("Tajima's D has the value that tskit gives, and none for three samples", () => {
  const ts = comb(10);
  expect(stats.TajimasD(ts).get()).toBeCloseTo(0.9745571561642636, 10);
  expect(stats.TajimasD(ts, { sampleSets: [0, 4, 9] }).get()).toBeNaN();
});

test("a NaN does not reach back into the window before its tree", () => {
  const late = fromNewick("[4](a:1,b:1);").edit((tables) => tables.edges.left.fill(1));
  expect(stats.diversity(late, { sampleSets: [0], mode: "branch", windows: "trees" }).toArray()).toEqual([0, NaN]);
});

test("a deep tree with many batches of records", () => {
  const n = 3000;
  const ts = comb(n);
  const differences = (size) => (2 * size * (n - size)) / (n * (n - 1));
  const inner = sum(range(n - 1), (i) => differences(i + 2));
  expectClose(stats.diversity(ts, { spanNormalise: false }), inner);
  const branches = inner + differences(1) * (1 + (n * (n - 1)) / 2);
  expectClose(stats.diversity(ts, { mode: "branch", windows: evenWindows(n, 3) }), [branches, branches, branches]);
  expect(sum([...stats.diversity(ts, { mode: "node" }).values])).toBeCloseTo(inner + n * differences(1), 6);
});

test("a summary function may itself compute a statistic", () => {
  const [ts, other] = [comb(6), comb(4)];
  const expected = stats.segregatingSites(other).get() * stats.diversity(ts, { mode: "branch" }).get();
  const summary = ([x]) => (stats.segregatingSites(other).get() * x * (6 - x)) / 30;
  expectClose(stats.sampleCountStat(ts, { summary, mode: "branch" }), expected);
});
