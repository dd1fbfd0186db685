import { textSource } from "@haplokit/io";
import { expect, test } from "vitest";
import { openChunks, processChunks } from "../src/internal/chunks.ts";

const open = () => openChunks(textSource("@r\nACGT\n+\nIIII\n".repeat(200)), { batchBytes: 64 });

test("without workers, each result comes before the next chunk is touched", async () => {
  let latest = -1;
  const processHere = ({ offset }) => {
    latest = offset;
    return offset;
  };
  for await (const offset of processChunks(await open(), processHere)) expect(offset).toBe(latest);
  expect(latest).toBeGreaterThan(190);
});

test("results keep their order, and the earliest failure is the one reported", async () => {
  const process = ({ offset }) => {
    if (offset >= 100) throw new Error(`at ${offset}`);
    return offset;
  };
  const workers = {
    size: 1,
    backlog: 0,
    taken: 0,
    closed: false,
    async run(chunk) {
      this.backlog++;
      this.taken++;
      await new Promise((resolve) => setTimeout(resolve, 2));
      this.backlog--;
      return process(chunk);
    },
    async close() {
      this.closed = true;
    },
  };
  const offsets = [];
  const run = async () => {
    for await (const offset of processChunks(await open(), process, workers)) offsets.push(offset);
  };
  await expect(run()).rejects.toThrow("at 100");
  expect(offsets).toEqual(Array.from({ length: 25 }, (_, i) => 4 * i));
  expect([workers.taken > 0, workers.closed]).toEqual([true, true]);
});
