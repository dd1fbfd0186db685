import { expect, test } from "vitest";
import { errorCode } from "#testing";
import { GraphTables } from "../src/index.ts";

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
