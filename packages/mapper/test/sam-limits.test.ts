import { textSource } from "@haplokit/io";
import { expect, test, vi } from "vitest";
import { SamParser } from "../src/files/sam-reader.ts";
import { openAlignments } from "../src/index.ts";

// Headers past the real limits would take too long to read.
vi.mock("../../reads/src/limits.ts", async (original) => ({
  ...(await original()),
  MAX_HEADER_BYTES: 100_000,
  MAX_CONTIGS: 2,
}));

const open = (text) => openAlignments(textSource(text, "a.sam"));
const contigs = (count) => Array.from({ length: count }, (_, i) => `@SQ\tSN:c${i}\tLN:9\n`).join("");

test("a header of too many contigs or characters is refused", async () => {
  const comments = (count) => "@CO\tnotes\n".repeat(count);
  expect((await open(contigs(2) + comments(9000))).contigs).toHaveLength(2);
  await expect(open(contigs(3))).rejects.toThrow(/^a.sam: the header is over the limit of 2 contigs/);
  await expect(open(comments(10_001))).rejects.toThrow(/^a.sam: the header is over the limit of 100,000 characters/);
});

test("too long a line is refused", () => {
  const parse = () => new SamParser("a.sam").parse("A".repeat(2 ** 26 + 1));
  expect(parse).toThrow(/^a.sam: a line is over the limit of 67,108,864 characters/);
});

test("a file that has been read does not pass for an empty one", async () => {
  const file = await openAlignments(new TextEncoder().encode("@SQ\tSN:a\tLN:9\nr\t0\ta\t1\t60\t2M\t*\t0\t0\tAC\t*\n"));
  const count = async () => {
    let records = 0;
    for await (const batch of file) records += batch.count;
    return records;
  };
  expect(await count()).toBe(1);
  await expect(count()).rejects.toThrow("has been read already");
});
