import { expect, test } from "vitest";
import { bytesOf, errorCode, haplokitCapped, scratchFolder } from "#testing";
import { compressed, noise } from "../../codecs/test/samples.ts";
import { openTable, readText, textSource } from "../src/index.ts";

/** `mebibytes` of `fill` after `head`, as members that take a few kilobytes. */
async function bomb(format, fill, mebibytes, head = "") {
  const member = await compressed(Buffer.alloc(1 << 20, fill), format);
  return Buffer.concat([await compressed(bytesOf(head), format), ...Array(mebibytes).fill(member)]);
}

test("near-identical genomes, which shrink thousands of times, are read whole", async () => {
  const genome = `>virus\n${Array.from(noise(1000, 1, 4), (base) => "ACGT"[base]).join("")}\n`;
  const stored = await bomb("zstd", genome, 65);
  expect(1000 * stored.length).toBeLessThan(65 << 20);
  expect((await readText(stored)).length).toBe(65 << 20);
});

test.each([
  ["one endless line", "x", "", /a line is over the limit of 16,777,216 characters/],
  ["an endless quoted cell", "xxxxxxx\n", '"', /line 1: this row is over the limit of 16,777,216 characters/],
])("a table of %s is refused in little time and memory", { tags: "slow" }, async (_, fill, head, message) => {
  const cwd = scratchFolder({ "map.gz": await bomb("gzip", fill, 2000, head), "w.bed": "chr1\t1\t2\n" });
  const { status, stderr } = haplokitCapped(["recmap", "interp", "--hapmap", "map.gz", "w.bed"], { cwd });
  expect(stderr).toMatch(message);
  expect(status).toBe(1);
});

test.each([",", ',""', " x"])("a row of too many cells like %j is refused", async (cell) => {
  const table = (cells) =>
    openTable(textSource(`a${cell.repeat(cells - 1)}\n`), {
      header: false,
      spaces: true,
      delimiter: cell === " x" ? "whitespace" : ",",
    });
  expect(await errorCode(() => table(100_000))).toBeUndefined();
  await expect(table(100_001)).rejects.toThrow(/line 1: this row is over the limit of 100,000 cells/);
});

test("a long list inside a cell is not too many cells", async () => {
  const table = await openTable(textSource(`id\tlist\na\t${"x,".repeat(200_000)}\n`));
  expect(table.columns).toEqual(["id", "list"]);
});
