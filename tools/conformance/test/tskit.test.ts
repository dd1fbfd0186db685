import { readFileSync } from "node:fs";
import * as stats from "@haplokit/stats";
import { TreeSequence } from "@haplokit/trees";
import { describe, expect, test } from "vitest";

const STATISTICS = { ...stats };

const golden = (name) => readFileSync(new URL(`../golden/tskit/${name}`, import.meta.url));
const camelCase = (name) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
const rowsOf = (table, ...columns) => Array.from(table, (row) => columns.map((column) => row[column]));

/** Each call as its title, our options for tskit's keyword arguments, tskit's answer and the method's name. */
const casesOf = (calls) =>
  calls.map(({ method = "", arguments: keywords, answer }) => [
    method + JSON.stringify(keywords),
    Object.fromEntries(Object.entries(keywords).map(([key, value]) => [camelCase(key), value])),
    answer,
    camelCase(method),
  ]);

/** Sums in another order differ in their last digits. A null stands for NaN. */
function nearly(answer) {
  if (Array.isArray(answer)) return answer.map(nearly);
  if (answer === null) return Number.NaN;
  return expect.closeTo(answer, 11 - Math.log10(Math.max(1e-3, Math.abs(answer))));
}

describe.each(["simulated", "awkward"])("%s.trees gives tskit's answers", (name) => {
  const ts = TreeSequence.fromBytes(Uint8Array.from(golden(`${name}.trees`)));
  const calls = JSON.parse(golden(`${name}.json`));

  test.each(casesOf(calls.statistics))("%s", (_, options, answer, method) => {
    expect(STATISTICS[method](ts, options).toArray()).toEqual(nearly(answer));
  });

  test.each(casesOf(calls.simplify))("simplify %s", (_, { samples, ...options }, answer) => {
    const tables = ts.tables.copy();
    expect({
      node_map: [...tables.simplify(samples, options)],
      nodes: rowsOf(tables.nodes, "flags", "time", "population", "individual"),
      edges: rowsOf(tables.edges, "left", "right", "parent", "child"),
      sites: rowsOf(tables.sites, "position", "ancestralState"),
      mutations: rowsOf(tables.mutations, "site", "node", "derivedState", "parent"),
    }).toEqual(answer);
  });

  test.each(casesOf(calls.variants))("variants %s", (_, options, answer) => {
    const variants = Array.from(ts.variants(options), (each) => [each.position, each.alleles, [...each.genotypes]]);
    expect(variants).toEqual(answer);
  });

  test.each(casesOf(calls.as_newick))("Newick %s", (_, options, answer) => {
    const byTree = Array.from(ts.trees(), (tree) =>
      Array.from(tree.roots, (root) => tree.asNewick({ ...options, root })),
    );
    expect(byTree.flat()).toEqual(answer);
  });

  test.each(casesOf(calls.as_vcf))("VCF %s", (_, options, answer) => {
    const withoutSource = (lines) => lines.filter((line) => !line.startsWith("##source="));
    expect(withoutSource(ts.asVcf(options).split("\n"))).toEqual(withoutSource(answer));
  });
});
