import type { TableCollection } from "@haplokit/tables";
import { expect } from "vitest";

export async function replicate(count: number, run: (seed: number) => Promise<number>) {
  const values = [];
  for (let seed = 1; seed <= count; seed++) values.push(await run(seed));
  return values;
}

/** Within 3.5 standard errors, which must themselves be small enough for that to mean something. */
export function expectMean(values: number[], expected: number) {
  const mean = values.reduce((a, b) => a + b) / values.length;
  const variance = values.reduce((total, value) => total + (value - mean) ** 2, 0) / (values.length - 1);
  const standardError = Math.sqrt(variance / values.length);
  expect(standardError).toBeLessThan(0.05 * expected);
  expect(Math.abs(mean - expected)).toBeLessThan(3.5 * standardError);
}

/** A node and its ancestors at one position. */
export function lineageAt({ edges }: TableCollection, node: number, position: number) {
  const { left, right, parent, child } = edges;
  const lineage = [];
  for (let at = node; at !== undefined; ) {
    lineage.push(at);
    at = parent[child.findIndex((below, edge) => below === at && left[edge] <= position && position < right[edge])];
  }
  return lineage;
}

export function alleleOf(tables: TableCollection, node: number, site: number) {
  const { mutations, sites } = tables;
  for (const above of lineageAt(tables, node, sites.position[site])) {
    const last = mutations.node.findLastIndex((on, row) => on === above && mutations.site[row] === site);
    if (last >= 0) return mutations.derivedStateOf(last);
  }
  return sites.ancestralStateOf(site);
}

export function coalescenceTime(tables: TableCollection, u: number, v: number, position = 0) {
  const lineage = lineageAt(tables, u, position);
  return tables.nodes.time[lineageAt(tables, v, position).find((node) => lineage.includes(node))];
}
