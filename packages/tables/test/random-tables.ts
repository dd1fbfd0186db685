// Small, awkward genealogies for property tests, and the naive ways to read them.
import { Random } from "@haplokit/core";
import fc from "fast-check";
import { TableCollection } from "../src/index.ts";

/** Has gaps, polytomies, unary nodes, dead branches, inner samples, tied times and stacked mutations. */
export function randomTables(seed, { maxSamples = 8, maxLength = 12 } = {}) {
  const random = new Random(seed);
  const length = 1 + random.below(maxLength);
  const tables = new TableCollection(length);
  const numYoung = 2 + random.below(maxSamples);
  const times = random.shuffle([
    ...Array(numYoung).fill(0),
    ...Array.from({ length: 1 + random.below(numYoung + 4) }, () => 1 + random.below(maxSamples) / 2),
  ]);
  for (let i = 0; i < 3; i++) {
    tables.populations.addRow({ metadata: Uint8Array.of(i) });
    tables.individuals.addRow({ parents: [i - 1], location: [i] });
  }
  for (const time of times) {
    const flags = Number(random.float() < (time === 0 ? 0.9 : 0.15));
    tables.nodes.addRow({ time, flags, population: random.below(4) - 1, individual: random.below(4) - 1 });
  }
  for (const [child, time] of times.entries()) {
    const older = [...times.keys()].filter((node) => times[node] > time);
    for (let left = 0, right = 0; left < length && older.length > 0; left = right) {
      right = Math.min(length, left + 1 + random.below(length));
      if (random.float() < 0.9) tables.edges.addRow({ left, right, child, parent: older[random.below(older.length)] });
    }
  }
  for (let position = 0; position < length; position++) {
    if (random.float() < 0.4) continue;
    const site = tables.sites.addRow({ position, ancestralState: "ACGT"[random.below(4)] });
    for (let count = random.below(4); count > 0; count--) {
      tables.mutations.addRow({ site, node: random.below(times.length), derivedState: "ACGT"[random.below(4)] });
    }
  }
  tables.sort();
  tables.computeMutationParents();
  return tables;
}

/** Checks `test(tables, random)` on many of them. */
export function forRandomTables(test, options?, numRuns?) {
  const property = fc.asyncProperty(fc.nat(), async (seed) => {
    await test(randomTables(seed, options), new Random(seed + 1));
  });
  return fc.assert(property, numRuns && { numRuns });
}

export const range = (length) => Array.from({ length }, (_, i) => i);

export function someNodes(tables, random) {
  return random.shuffle(range(tables.nodes.numRows)).slice(0, 1 + random.below(tables.nodes.numRows));
}

export function parentsAt(tables, position) {
  const parents = Array(tables.nodes.numRows).fill(-1);
  for (const { left, right, parent, child } of tables.edges)
    if (left <= position && position < right) parents[child] = parent;
  return parents;
}

/** A node and all above it. */
export function lineage(parents, node) {
  const nodes = [];
  for (let at = node; at !== -1; at = parents[at]) nodes.push(at);
  return nodes;
}

/** Each node's allele at a position that has a site; null for an isolated node without a mutation. */
export function statesAt(tables, position, nodes, isolatedAsMissing = false) {
  const site = [...tables.sites].find((row) => row.position === position);
  const mutations = [...tables.mutations].filter((row) => row.site === site.id).reverse();
  const parents = parentsAt(tables, position);
  return nodes.map((node) => {
    const nearest = lineage(parents, node).flatMap((at) => mutations.filter((row) => row.node === at))[0];
    const isMissing = isolatedAsMissing && parents[node] === -1 && !parents.includes(node);
    return nearest?.derivedState ?? (isMissing ? null : site.ancestralState);
  });
}
