import { expect, test, vi } from "vitest";
import { inPieces } from "#testing";
import { compressed, noise } from "../../codecs/test/samples.ts";
import { openTable, readBytes, readLines, readList, readText, textSource } from "../src/index.ts";
import { DateColumn } from "../src/internal/table.ts";

// Inputs past the real limits would take too long to make.
vi.mock("../src/limits.ts", async (original) => ({
  ...(await original()),
  FREELY_EXPANDED_BYTES: 1 << 20,
  MAX_LINES: 10,
  MAX_DATE_SPELLINGS: 3,
}));

const REPEATS = Buffer.alloc(2 << 20, "x");

test("bytes that expand too far are refused, unless they are few or maxBytes allows them", async () => {
  const stored = await compressed(REPEATS, "zstd");
  for (const input of [stored, inPieces(stored, 50)]) {
    await expect(readBytes(input, { name: "b" })).rejects.toThrow(/^b: .* 1,000 times its stored size/);
  }
  expect((await readBytes(stored, { maxBytes: REPEATS.length })).length).toBe(REPEATS.length);
  expect((await readBytes(await compressed(REPEATS.subarray(0, 1 << 20), "zstd"))).length).toBe(1 << 20);
});

test("text may expand any number of times", async () => {
  expect((await readText(await compressed(REPEATS, "zstd"))).length).toBe(REPEATS.length);
});

test("a file is not judged by a repetitive start", async () => {
  const stored = await compressed(Buffer.concat([REPEATS, noise(5000)]), "zstd");
  const open = async () => {
    let at = 0;
    const read = async (target) => {
      const count = stored.copy(target, 0, at, at + 20);
      at += count;
      return count;
    };
    return { read, close: async () => {}, size: stored.length };
  };
  expect((await readBytes({ name: "slow", open })).length).toBe(REPEATS.length + 5000);
});

test("too many lines are refused", async () => {
  expect(await readLines(Buffer.alloc(10, "\n"))).toHaveLength(10);
  await expect(readLines(Buffer.alloc(11, "\n"))).rejects.toThrow(/limit of 10 lines/);
});

test("too many spellings of dates are refused, and repeats do not count", async () => {
  const table = await openTable(textSource("date\n2021\n2022\n2023\n2021\n2024\n", "t.csv"));
  const dates = new DateColumn(table, 0);
  const addAll = async () => {
    for await (const rows of table) for (let row = 0; row < rows.count; row++) dates.add(rows, row);
  };
  await expect(addAll()).rejects.toThrow(/^t.csv, line 6: .* limit of 3 different dates/);
});

test("a list is read up to its limit of lines", async () => {
  expect(await readList(textSource("a\n".repeat(10)))).toHaveLength(10);
  await expect(readList(textSource("a\n".repeat(11), "l"))).rejects.toThrow(
    "l: the list is over the limit of 10 lines",
  );
});
