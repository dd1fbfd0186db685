import { fromNewick } from "@haplokit/trees";
import { describe, expect, test } from "vitest";
import { range, someNodes } from "../../tables/test/random-tables.ts";
import * as stats from "../src/index.ts";
import { basesIn, carriersAt, eachWindow, expectClose, forRandomCases, groupsIn, sum, treeAt } from "./naive.ts";

const common = (a, b) => a.filter((node) => b.includes(node)).length;

function folded(counts, sizes) {
  for (let kept = counts.length; kept > 0; kept--) {
    const excess = 2 * sum(counts.slice(0, kept)) - sum(sizes.slice(0, kept));
    if (excess !== 0) return excess < 0 ? counts : counts.map((count, set) => sizes[set] - count);
  }
  return counts;
}

describe.each(["site", "branch"])("in %s mode", (mode) => {
  test("joint spectra", () =>
    forRandomCases(({ ts, random, someSamples, windows, flip }) => {
      const sampleSets = range(1 + random.below(3)).map(() => someSamples());
      const sizes = sampleSets.map(({ length }) => length);
      const polarised = flip();
      const expected = eachWindow(windows, (left, right) => {
        const cells = Array(sizes.reduce((product, size) => product * (size + 1), 1)).fill(0);
        for (const { group, factor } of groupsIn(ts, left, right, { mode, polarised })) {
          if (group.length === 0 || group.length === ts.numSamples) continue;
          const counts = sampleSets.map((set) => common(set, group));
          const cell = (polarised ? counts : folded(counts, sizes)).reduce(
            (at, count, set) => at * (sizes[set] + 1) + count,
          );
          cells[cell] += (polarised ? factor : factor / 2) / (right - left);
        }
        return cells;
      });
      expectClose(stats.alleleFrequencySpectrum(ts, { mode, windows, sampleSets, polarised }), expected);
    }));

  test.each([8, 40])("the divergence matrix is the divergence of each pair, for up to %d samples", (maxSamples) =>
    forRandomCases(
      ({ ts, random, disjointSets, windows }) => {
        const sampleSets = disjointSets(1 + random.below(4));
        const indexes = sampleSets.flatMap((_, a) => sampleSets.map((_, b) => [a, b]));
        const { values } = stats.divergence(ts, { mode, windows, sampleSets, indexes });
        expectClose(
          stats.divergenceMatrix(ts, { mode, windows, sampleSets }),
          Array.from(values, (value) => value || 0),
        );
      },
      { maxSamples },
    ),
  );
});

test("a divergence matrix over a site with more alleles than a block has bits", () => {
  const ts = fromNewick("(a:1,b:1,c:1);").edit(({ sites, mutations }) => {
    const site = sites.addRow({ position: 0, ancestralState: "" });
    for (const i of range(4200)) mutations.addRow({ site, node: 0, derivedState: `${i}`, parent: i - 1 });
  });
  expect([...stats.divergenceMatrix(ts).values]).toEqual([0, 1, 1, 1, 0, 0, 1, 0, 0]);
});

test("mean descendants", () =>
  forRandomCases(({ ts, random }) => {
    const sampleSets = range(2).map(() => someNodes(ts.tables, random).slice(0, 3));
    const trees = basesIn(ts);
    const expected = range(ts.numNodes).map((node) => {
      const ancestral = trees.filter(({ below }) => below(node, sampleSets.flat()).length > 0);
      return sampleSets.map((set) => sum(ancestral, ({ below }) => below(node, set).length) / (ancestral.length || 1));
    });
    expectClose(stats.meanDescendants(ts, { sampleSets }), expected);
  }));

test("nearest neighbours", () =>
  forRandomCases(({ ts, random, disjointSets }) => {
    const [sampleSets, focal] = [disjointSets(3), someNodes(ts.tables, random)];
    const trees = basesIn(ts);
    const expected = focal.map((node) => {
      const others = sampleSets.flat().filter((other) => other !== node);
      const found = trees
        .map(({ lineages, below }) => lineages[node].map((above) => below(above, others)).find(({ length }) => length))
        .filter(Boolean);
      return sampleSets.map((set) => sum(found, (near) => common(set, near) / near.length) / (found.length || 1));
    });
    expectClose(stats.genealogicalNearestNeighbours(ts, { focal, sampleSets }), expected);
  }));

test("pair coalescence counts", () =>
  forRandomCases(({ ts, disjointSets, windows, flip }) => {
    const sampleSets = disjointSets(2);
    const indexes = [
      [1, 0],
      [0, 0],
    ];
    const [spanNormalise, pairNormalise, timeWindows] = [flip(), flip(), flip() ? [1.5, 2, 4] : undefined];
    const { time } = ts.tables.nodes;
    const bins = timeWindows
      ? eachWindow(timeWindows, (start, end) => (node) => start <= time[node] && time[node] < end)
      : range(ts.numNodes).map((bin) => (node) => node === bin);
    const expected = eachWindow(windows, (left, right) => {
      const trees = basesIn(ts, left, right);
      const withEdges = sum(trees, ({ span, lengths }) => (lengths.some(Boolean) ? span : 0));
      return indexes.map(([a, b]) => {
        const pairs = sampleSets[a].flatMap((u) => sampleSets[b].filter((v) => a !== b || u < v).map((v) => [u, v]));
        const meetings = trees.flatMap(({ span, lineages }) =>
          pairs.flatMap(([u, v]) => {
            const node = lineages[u].find((above) => lineages[v].includes(above));
            return node === undefined || node === u || node === v ? [] : [{ node, span }];
          }),
        );
        const divisor = (spanNormalise ? withEdges : 1) * (pairNormalise ? pairs.length : 1);
        return bins.map((holds) => sum(meetings, ({ node, span }) => (holds(node) ? span / divisor : 0)));
      });
    });
    const options = { sampleSets, indexes, windows, timeWindows, spanNormalise, pairNormalise };
    expectClose(stats.pairCoalescenceCounts(ts, options), expected);
  }));

describe("linkage disequilibrium", () => {
  const ofFrequencies = (formula) => (a, b, n) =>
    formula(common(a, b) / n - (a.length * b.length) / n ** 2, a.length / n, b.length / n);
  const variances = (p, q) => p * (1 - p) * q * (1 - q);
  const FORMULAS = {
    D: ofFrequencies((d) => d),
    D2: ofFrequencies((d) => d * d),
    Dz: ofFrequencies((d, p, q) => d * (1 - 2 * p) * (1 - 2 * q)),
    pi2: ofFrequencies((_, p, q) => variances(p, q)),
    r: ofFrequencies((d, p, q) => (variances(p, q) ? d / Math.sqrt(variances(p, q)) : Number.NaN)),
    r2: ofFrequencies((d, p, q) => (variances(p, q) ? (d * d) / variances(p, q) : Number.NaN)),
  };
  const someOf = (count, flip) => range(count).filter(flip);

  test("between sites", () =>
    forRandomCases(
      ({ ts, random, someSamples, flip }) => {
        const [stat, formula] = Object.entries(FORMULAS)[random.below(6)];
        const samples = someSamples();
        const sites = range(1 + random.below(2)).map(() => someOf(ts.numSites, flip));
        const alleles = range(ts.numSites).map((site) =>
          carriersAt(ts, site, samples).slice(stat === "D" || stat === "r" ? 1 : 0),
        );
        const between = (row, column) => {
          const pairs = alleles[row].flatMap((a) => alleles[column].map((b) => [a, b]));
          const weight = (a, b) => (stat === "r2" ? common(a, b) / samples.length : 1 / pairs.length);
          return sum(pairs, ([a, b]) => weight(a, b) * formula(a, b, samples.length));
        };
        const expected = sites[0].map((row) => sites.at(-1).map((column) => between(row, column)));
        expectClose(stats.ldMatrix(ts, { stat, sites, sampleSets: samples }), expected);
      },
      { maxSamples: 150 },
    ));

  test("between trees", () =>
    forRandomCases(({ ts, random, someSamples, flip }) => {
      const [stat, formula] = Object.entries(FORMULAS)[random.below(6)];
      const samples = someSamples();
      const positions = range(1 + random.below(2)).map(() => someOf(ts.sequenceLength, flip));
      const branches = range(ts.sequenceLength).map((position) => {
        const { lengths, below } = treeAt(ts, position);
        return lengths.flatMap((length, node) => (length ? [[length, below(node, samples)]] : []));
      });
      const between = (row, column) =>
        sum(branches[row], ([first, a]) =>
          sum(branches[column], ([second, b]) => first * second * formula(a, b, samples.length)),
        );
      const expected = positions[0].map((row) => positions.at(-1).map((column) => between(row, column)));
      expectClose(stats.ldMatrix(ts, { mode: "branch", stat, positions, sampleSets: samples }), expected);
    }));

  test.each([
    ["D_prime", 0.2222222222222223],
    ["D2_unbiased", -0.014285714285714287],
    ["Dz_unbiased", 0.009523809523809525],
    ["pi2_unbiased", 0.08095238095238096],
  ])("%s has the value that tskit gives", (stat, expected) => {
    const ts = fromNewick("[2]((:1,:1,:1):1,(:1,:1):1,:2,:2);").edit(({ sites, mutations }) => {
      for (const [position, carriers] of [
        [0, 1, 2],
        [1, 2, 3, 6],
      ].entries()) {
        const site = sites.addRow({ position, ancestralState: "A" });
        for (const node of carriers) mutations.addRow({ site, node, derivedState: "T" });
      }
    });
    expect(stats.ldMatrix(ts, { stat }).get(0, 1)).toBeCloseTo(expected, 12);
  });
});
