import { expect, test } from "vitest";
import { parentsFirst } from "../src/internal/collections.ts";

const cycleError = (cycle) => new Error(cycle.join(">"));

test("lists each node once, after its parents", () => {
  const parents = { d: ["b", "c"], b: ["a"], c: ["a"], a: [] };
  expect(parentsFirst(["d", "b"], (node) => parents[node], cycleError)).toEqual(["a", "b", "c", "d"]);
});

test("names only the members of a cycle", () => {
  const parents = { d: ["b"], b: ["c"], c: ["b"] };
  expect(() => parentsFirst(["d"], (node) => parents[node], cycleError)).toThrow(/^b>c>b$/);
});

test("takes a chain deeper than the call stack", () => {
  expect(parentsFirst([100_000], (node) => (node > 1 ? [node - 1] : []), cycleError)).toHaveLength(100_000);
});
