import { textSource } from "@haplokit/io";
import { expect, test, vi } from "vitest";
import { collectReads } from "../src/index.ts";
import { formatLog } from "../src/output/format-log.ts";
import { makeWorld, runOn } from "./worlds.ts";

vi.mock("../src/sizes.ts", async (original) => ({
  ...(await original()),
  MAX_WAITING_MATES: 2,
  MAX_LOGGED_POSITIONS: 500,
}));

const world = makeWorld(1);
const { reference, schemes } = world;

test("only so many reads may wait for their mates", async () => {
  const { name, sequence } = reference;
  const firstMate = (read) => `${read}\t99\t${name}\t1\t60\t50M\t=\t201\t250\t${sequence.slice(0, 50)}\t*\n`;
  const collect = (...reads) => {
    const sam = `@SQ\tSN:${name}\tLN:${sequence.length}\n${reads.map(firstMate).join("")}`;
    return collectReads({ reference, schemes, tech: "illumina", readsBam: textSource(sam, "a.sam") });
  };
  expect((await collect("a", "b")).counts.reads1).toBe(2);
  await expect(collect("a", "b", "c")).rejects.toThrow("a.sam: the wait for mates is over the limit of 2 reads");
});

test("a log lists no more masked bases than a report may hold, and counts them all", async () => {
  const { log, masked } = await runOn(world, { fragments: 40 }, { maskingMinDepth: 1000 });
  const counted = Object.values(log.self_qc.mask_counts).reduce((sum, count) => sum + count);
  expect([Object.keys(log.self_qc.masked_positions).length, counted]).toEqual([500, masked.sequence.length]);
  expect(log.run_summary.warnings).toEqual([expect.stringContaining(`first 500 of ${counted}`)]);
  const { MAX_LOGGED_POSITIONS } = await vi.importActual("../src/sizes.ts");
  expect((formatLog(log).length / 500) * MAX_LOGGED_POSITIONS).toBeLessThan(2 ** 28);
});
