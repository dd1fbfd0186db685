import { Nomenclature } from "@haplokit/nomenclature";
import fc from "fast-check";
import { expect, test } from "vitest";
import { errorCode } from "#testing";
import {
  aggregate,
  arbitraryAggregator,
  asOfAggregator,
  CladeHierarchy,
  chooseTargets,
  homogenousAggregator,
  isTip,
  phylogeneticAggregator,
  selfAggregator,
  serialAggregator,
  taxonomyGraph,
  taxonomyTree,
} from "../src/index.ts";

const names = new Nomenclature({ A: "", XA: ["A.1.1", "A.1.2"], XB: ["A.1.1", "A.2"] });
const SEEN = ["A.1", "A.1.1", "A.2", "XA.1", "XB"];
const [tree, graph] = [taxonomyTree(names, SEEN), taxonomyGraph(names, SEEN)];
const groups = (aggregator) => [...aggregate(SEEN, aggregator).values()].join(" ");

test.each([
  [{}, "A.1/ A.1.1/ other/ A.1.1/ A.1.1/"],
  [{ sortClades: false }, "A.1/ A.1/ other/ A.1/ A.1/"],
  [{ recombinants: "all-parents" }, "A.1/ A.1.1/ other/ A.1/ recombinant/"],
  [{ recombinants: "apart" }, "A.1/ A.1.1/ other/ recombinant/ recombinant/"],
  [{ recombinants: "apart", offTarget: "self" }, "A.1/ A.1.1/ A.2 XA.1 XB"],
])("phylogenetic with %j", (options, expected) => {
  expect(groups(phylogeneticAggregator(graph, ["A.1/", "A.1.1/"], options))).toBe(expected);
});

test("a tip as a target takes only itself", () => {
  expect(groups(phylogeneticAggregator(tree, ["A.1"]))).toBe("A.1 other/ other/ other/ other/");
});

test("refuses what would silently do nothing", async () => {
  expect(await errorCode(() => phylogeneticAggregator(tree, [], { recombinants: "apart" }))).toBe(
    "HAPLOKIT_INVALID_OPTION",
  );
  expect(await errorCode(() => phylogeneticAggregator(tree, ["A.9/"]))).toBe("HAPLOKIT_UNKNOWN_TAXON");
  expect(await errorCode(() => arbitraryAggregator({})("constructor"))).toBe("HAPLOKIT_UNMAPPED_TAXON");
  expect(await errorCode(() => chooseTargets(tree, [], { minShare: 5 }))).toBe("HAPLOKIT_INVALID_OPTION");
});

test("as of an older version, a known name below an unknown one counts", () => {
  expect(groups(asOfAggregator(tree, ["A.1", "XB"]))).toBe("A.1/ A.1/ / A.1/ XB");
});

test("steps in series", () => {
  const byTarget = phylogeneticAggregator(tree, ["A.1.1/"]);
  const rename = arbitraryAggregator(
    new Map([
      ["A.1.1/", "in/"],
      ["other/", "out/"],
    ]),
  );
  expect(groups(serialAggregator([byTarget, selfAggregator(), byTarget, rename]))).toBe("out/ in/ out/ in/ in/");
  expect(groups(homogenousAggregator("all/"))).toBe("all/ all/ all/ all/ all/");
});

test("chosen targets are the deepest that hold enough", () => {
  const counts = Object.entries({ "A.1": 3, "A.1.1": 4, "A.2": 10, "XA.1": 2, XB: 1 });
  expect(chooseTargets(tree, counts, { minCount: 7 })).toEqual(["A.1.1/", "A.2"]);
  expect(chooseTargets(tree, counts, { minShare: 0.5 })).toEqual(["A.1/", "A.2"]);
  expect(chooseTargets(tree, counts, { minShare: 0.5, keep: ["XB"] })).toEqual(["A.2", "XB"]);
});

const randomGraph = fc
  .array(fc.array(fc.nat(), { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 12, size: "max" })
  .map((picks) => {
    const edges = picks.flatMap((parents, i) =>
      parents.map((pick) => ({ clade: `n${i + 1}`, parent: `n${pick % (i + 1)}` })),
    );
    return taxonomyGraph(
      new CladeHierarchy(edges),
      edges.map(({ clade }) => clade),
    );
  });
const rule = fc.constantFrom("first-parent", "all-parents", "apart");

/** The taxa that may claim `taxon`, nearest first, straight from the definition of each rule. */
function claimants(taxonomy, taxon, recombinants) {
  const lines = taxonomy.parents(taxon).map((parent) => claimants(taxonomy, parent, recombinants));
  if (lines.length === 0 || (lines.length > 1 && recombinants === "apart")) return [taxon];
  return [
    taxon,
    ...lines[0].filter((each) => recombinants === "first-parent" || lines.every((line) => line.includes(each))),
  ];
}

test("agrees with the definition on any graph", () => {
  fc.assert(
    fc.property(randomGraph, fc.array(fc.nat()), rule, fc.boolean(), (taxonomy, picks, recombinants, sortClades) => {
      const taxa = taxonomy.taxa().reverse();
      const targets = picks.map((pick) => taxa[pick % taxa.length]);
      const naive = taxa.map((taxon) => {
        const line = claimants(taxonomy, taxon, recombinants);
        return (
          (sortClades ? line.find((each) => targets.includes(each)) : targets.find((each) => line.includes(each))) ??
          taxon
        );
      });
      expect(
        taxa.map(phylogeneticAggregator(taxonomy, targets, { recombinants, sortClades, offTarget: "self" })),
      ).toEqual(naive);
    }),
  );
});

test("every chosen target gets enough, and too little is left for another", () => {
  fc.assert(
    fc.property(randomGraph, fc.integer({ min: 1, max: 15 }), rule, (taxonomy, minCount, recombinants) => {
      const counts = taxonomy
        .taxa()
        .filter(isTip)
        .map((tip, i) => [tip, (i * 7) % 5]);
      const targets = chooseTargets(taxonomy, counts, { minCount, recombinants });
      const groupOf = phylogeneticAggregator(taxonomy, targets, { recombinants });
      const size = (group) => counts.reduce((sum, [tip, count]) => sum + (groupOf(tip) === group ? count : 0), 0);
      expect(targets.filter((target) => size(target) < minCount)).toEqual([]);
      expect(size("other/")).toBeLessThan(minCount);
    }),
  );
});
