import { fromNewick } from "@haplokit/trees";
import { expect, test, vi } from "vitest";
import { ldMatrix } from "../src/index.ts";

// Inputs past the real limits would take too long.
vi.mock("../src/ld/limits.ts", () => ({ MAX_TIPS: 500, MAX_CLADE_BITS: 20_000 }));

const star = (size) => `(${Array.from({ length: size }, (_, leaf) => `s${leaf}`)});`;
const branchLd = (size, count) =>
  ldMatrix(fromNewick(star(size)), { mode: "branch", positions: [Array.from({ length: count }, (_, i) => i / count)] });

test("branch LD refuses too many trees, and too many clades", () => {
  expect(branchLd(50, 10).shape).toEqual([10, 10]);
  expect(() => branchLd(50, 11)).toThrow("limit of 500 positions times samples");
  expect(() => branchLd(200, 1)).toThrow("limit of 20,000 clades times samples");
});
