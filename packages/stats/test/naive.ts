// Statistics from their definitions, one base at a time. Random tables have whole-number breakpoints and sites.
import { TreeSequence } from "@haplokit/trees";
import { expect } from "vitest";
import { forRandomTables, lineage, parentsAt, range, statesAt } from "../../tables/test/random-tables.ts";

export const sum = (items, of = (item) => item) => items.reduce((total, item, i) => total + of(item, i), 0);

/** Checks `test` on many tree sequences, with ways to choose samples and windows that cut through bases. */
export function forRandomCases(test, options?) {
  return forRandomTables((tables, random) => {
    const ts = new TreeSequence(tables);
    if (ts.numSamples < 4) return;
    const shuffled = () => random.shuffle([...ts.samples()]);
    const someSamples = (least = 1) => shuffled().slice(0, least + random.below(ts.numSamples - least + 1));
    const disjointSets = (count) => {
      const samples = someSamples(count);
      return range(count).map((set) => samples.filter((_, i) => i % count === set));
    };
    const cuts = range(2 * ts.sequenceLength).filter((half) => half === 0 || random.float() < 0.2);
    const windows = [...cuts.map((half) => half / 2), ts.sequenceLength];
    test({ ts, random, someSamples, disjointSets, windows, flip: () => random.float() < 0.5 });
  }, options);
}

export function expectClose(result, expected) {
  const [actual, wanted] = [[result.toArray()].flat(9), [expected].flat(9)];
  const isClose = (value, i) => Math.abs(value - wanted[i]) <= 1e-9 * (1 + Math.abs(value));
  expect(actual.map((value, i) => (isClose(value, i) ? wanted[i] : value))).toEqual(wanted);
}

/** The tree at a base: each node's parent, lineage and branch length. */
export function treeAt({ tables }, position) {
  const parents = parentsAt(tables, position);
  const lineages = parents.map((_, node) => lineage(parents, node));
  const lengths = parents.map((parent, node) => (parent < 0 ? 0 : tables.nodes.time[parent] - tables.nodes.time[node]));
  return { parents, lineages, lengths, below: (node, nodes) => nodes.filter((at) => lineages[at].includes(node)) };
}

/** Each base in `[left, right)`, with its tree and how much of it is inside. */
export function basesIn(ts, left = 0, right = ts.sequenceLength) {
  return range(ts.sequenceLength)
    .map((base) => ({ base, span: Math.min(right, base + 1) - Math.max(left, base) }))
    .filter(({ span }) => span > 0)
    .map(({ base, span }) => ({ span, ...treeAt(ts, base) }));
}

export const eachWindow = (windows, of) => windows.slice(1).map((right, i) => of(windows[i], right));

/** The samples that carry each allele of a site, with the ancestral one first. */
export function carriersAt({ tables }, site, samples) {
  const { position, ancestralState } = [...tables.sites][site];
  const derived = [...tables.mutations].filter((row) => row.site === site).map((row) => row.derivedState);
  const states = statesAt(tables, position, samples);
  return [...new Set([ancestralState, ...derived])].map((allele) => samples.filter((_, i) => states[i] === allele));
}

/** What a statistic sums over in a window: groups of samples, each with a factor, and in node mode a node. */
export function groupsIn(ts, left, right, { mode, polarised }) {
  const samples = [...ts.samples()];
  if (mode === "site") {
    return range(ts.numSites)
      .filter((site) => left <= ts.tables.sites.position[site] && ts.tables.sites.position[site] < right)
      .flatMap((site) => carriersAt(ts, site, samples).slice(polarised ? 1 : 0))
      .map((group) => ({ group, factor: 1 }));
  }
  return basesIn(ts, left, right).flatMap(({ span, lengths, below }) =>
    lengths.flatMap((length, node) => {
      const group = below(node, samples);
      const sides = polarised ? [group] : [group, samples.filter((sample) => !group.includes(sample))];
      return sides.map((side) => ({ group: side, node, factor: mode === "node" ? span : span * length }));
    }),
  );
}

/** By window, in node mode by node, and then by summary. A summary takes a group of samples. */
export function naiveStat(ts, summaries, { windows, spanNormalise = true, ...options }) {
  return eachWindow(windows, (left, right) => {
    const groups = groupsIn(ts, left, right, options);
    const totals = (some) =>
      summaries.map((of) => sum(some, ({ group, factor }) => factor * of(group)) / (spanNormalise ? right - left : 1));
    if (options.mode !== "node") return totals(groups);
    return range(ts.numNodes).map((node) => totals(groups.filter((entry) => entry.node === node)));
  });
}
