import { expect, test, vi } from "vitest";
import { errorCode } from "#testing";
import { growthCheck } from "../src/growth.ts";
import { GraphTables } from "../src/index.ts";

vi.mock("../src/growth.ts", { spy: true });

/** A sample of `size` pieces with gaps between them, below a line of `size` whole genomes. */
function combBelowChain(size) {
  const tables = new GraphTables();
  const copy = (child, left, right) =>
    tables.iedges.addRow({
      child,
      childLeft: left,
      childRight: right,
      parent: child + 1,
      parentLeft: left,
      parentRight: right,
    });
  for (let time = 0; time <= size; time++) tables.nodes.addRow({ time, flags: Number(time === 0) });
  for (let child = size - 1; child > 0; child--) copy(child, 0, 2 * size);
  for (let piece = 0; piece < size; piece++) copy(0, 2 * piece, 2 * piece + 1);
  return tables;
}

test("a resolved graph that would dwarf its source is refused, and the tables stay as they were", async () => {
  expect(combBelowChain(100).graph().sampleResolve().numIedges).toBe(100 * 100);
  const tables = combBelowChain(20_000);
  expect(await errorCode(() => tables.sampleResolve())).toBe("HAPLOKIT_TOO_LARGE");
  expect(tables.equals(combBelowChain(20_000))).toBe(true);
});

test("so is a simplified graph", () => {
  // A real one would need a million iedges, so each is made to count as many.
  const check = growthCheck("the simplified graph", "iedges", 0);
  vi.mocked(growthCheck).mockReturnValueOnce((count) => check(1e5 * count));
  const tables = combBelowChain(20);
  expect(() => tables.simplify([0], { keepInputRoots: true })).toThrow("limit of 1,000,000 iedges");
  expect(tables.equals(combBelowChain(20))).toBe(true);
});
