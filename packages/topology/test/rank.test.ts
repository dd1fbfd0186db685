import { Random } from "@haplokit/core";
import { fromNewick } from "@haplokit/trees";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  allTreeLabellings,
  allTreeShapes,
  allTrees,
  generateBalanced,
  generateComb,
  generateRandomBinary,
  generateStar,
  numLabellings,
  numShapes,
  rank,
  unrank,
} from "../src/index.ts";

const bare = (tree) => tree.asNewick({ includeBranchLengths: false }).replaceAll("n", "");
const pair = ({ shape, label }) => `${shape},${label}`;

/** The same for two trees just if they have the same topology. */
const cladesOf = (tree) =>
  String(
    tree
      .nodes()
      .map((node) => tree.leaves(node).sort().join(" "))
      .sort(),
  );

test("the counts of shapes and of trees are the known series", () => {
  // OEIS A000669 and A000311.
  expect([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 20].map(numShapes).join()).toBe("1,1,2,5,12,33,90,261,766,2312,256738751");
  expect(Array.from({ length: 90 }, (_, shape) => numLabellings(7, shape)).reduce((a, b) => a + b)).toBe(39208n);
});

test("enumeration gives each tree once, in order of rank", () => {
  const trees = [...allTrees(5)];
  expect(new Set(trees.map(cladesOf)).size).toBe(236);
  const ranks = Array.from({ length: 12 }, (_, shape) =>
    Array.from({ length: Number(numLabellings(5, shape)) }, (_, label) => `${shape},${label}`),
  );
  expect(trees.map(rank).map(pair)).toEqual(ranks.flat());
  expect([...allTreeShapes(5)].map(rank).map(pair)).toEqual(ranks.map(([first]) => first));
  expect([...allTreeLabellings(unrank(5, [7, 3]))].map(rank).map(pair)).toEqual(ranks[7]);
  expect([...allTrees(3)].map(bare)).toEqual(["(0,1,2);", "(0,(1,2));", "(1,(0,2));", "(2,(0,1));"]);
});

test("enumeration is lazy", () => {
  const [first, second] = allTrees(60, { span: 3 });
  expect([pair(rank(first)), pair(rank(second)), second.span]).toEqual(["0,0", "1,0", 3]);
});

test("rank undoes unrank, far beyond 2^53", () => {
  const property = fc.property(fc.integer({ min: 1, max: 80 }), fc.nat(), (numLeaves, seed) => {
    const random = new Random(seed);
    const below = (count) =>
      Array.from({ length: 16 }).reduce((bits) => (bits << 32n) + BigInt(random.uint32()), 0n) % count;
    const shape = below(numShapes(numLeaves));
    const label = below(numLabellings(numLeaves, shape));
    expect(rank(unrank(numLeaves, { shape, label }))).toEqual({ shape, label });
  });
  fc.assert(property);
});

test("unrank numbers nodes as tskit does", () => {
  const tree = unrank(7, [70, 13], { branchLength: 0.5 });
  expect([...tree.parentArray.subarray(0, 11)]).toEqual([7, 9, 7, 8, 8, 8, 9, 10, 9, 10, -1]);
  expect(tree.time(10)).toBe(1.5);
});

test("the generators give their shapes, at any depth", () => {
  expect([generateStar(3), generateComb(4), generateBalanced(5), generateBalanced(7, { arity: 4 })].map(bare)).toEqual([
    "(0,1,2);",
    "(0,(1,(2,3)));",
    "((0,1),(2,(3,4)));",
    "(0,1,2,(3,4,5,6));",
  ]);
  expect(generateComb(12_000).depth(11_999)).toBe(11_999);
});

test("random binary trees are uniform, and repeat with their seed", () => {
  const counts = new Map();
  for (let randomSeed = 0; randomSeed < 900; randomSeed++) {
    const key = pair(rank(generateRandomBinary(4, { randomSeed })));
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  expect(counts.size).toBe(15);
  // With 14 degrees of freedom, chi-squared passes 36.1 one time in a thousand.
  expect([...counts.values()].reduce((sum, count) => sum + (count - 60) ** 2 / 60, 0)).toBeLessThan(36.1);
  expect(bare(generateRandomBinary(30, { randomSeed: 1 }))).toBe(bare(generateRandomBinary(30, { randomSeed: 1 })));
});

test.each([
  [() => rank(fromNewick("((A,B),(C));").first()), /tree 0 cannot be ranked: node \d has only one child/],
  [
    () =>
      rank(
        generateStar(3)
          .treeSequence.edit(({ edges }) => edges.clear())
          .first(),
      ),
    /it has 3 roots/,
  ],
  [() => rank(generateStar(1001)), /1001 leaves is over the limit of 1,000 for ranks/],
  [() => generateComb(1e9), /over the limit of 2,000,000 leaves/],
  [() => unrank(4, [5, 0]), /shape rank 5 is out of range: those of 4 leaves go from 0 to 4/],
  [() => unrank(3, [1, 3]), /label rank 3 is out of range: those of shape 1 go from 0 to 2/],
  [() => unrank(3, [-1, 0]), /out of range/],
  [() => unrank(50, [2 ** 60, 0]), /must be a bigint/],
  [() => allTrees(0), /number of leaves/],
  [() => allTrees(3, { span: 0 }), /span must be above 0/],
  [() => generateBalanced(4, { arity: 1 }), /arity/],
])("refusal %# says why", (action, message) => {
  expect(action).toThrow(message);
});
