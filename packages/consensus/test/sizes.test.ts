import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { haplokitCapped, scratchFolder } from "#testing";
import { readGenome, readScheme } from "../src/index.ts";
import { loadSchemes } from "../src/node/index.ts";
import { BED, FASTA } from "./scheme-files.ts";

const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join("");
const primer = (name, side, at) => `r\t${at}\t${at + 20}\t${name}_${side}\n`;
const amplicon = (name, left, right) => primer(name, "LEFT", left) + primer(name, "RIGHT", right);
const read = (text) => readScheme("s", Buffer.from(text));

test.each([
  ["50 amplicons", 50, (count) => lines(count, (i) => amplicon(`a${i}`, 20 * i, 5000 + 20 * i))],
  ["100 primers", 99, (count) => primer("a", "LEFT", 0) + lines(count, (i) => primer("a", "RIGHT", 100 + 20 * i))],
  ["200 characters", 200, (count) => amplicon("a".repeat(count), 0, 300)],
  ["250 characters", 243, (count) => primer("a", "LEFT", 0) + primer("a", `RIGHT_${"1".repeat(count - 1)}`, 300)],
])("a scheme is read up to the limit of %s", async (limit, most, make) => {
  await read(make(most));
  await expect(read(make(most + 1))).rejects.toMatchObject({
    code: "HAPLOKIT_TOO_LARGE",
    message: expect.stringContaining(limit),
  });
});

test("the overlap is counted on each sequence", async () => {
  const segments = lines(60, (i) => amplicon("a", 0, 300).replaceAll("r\t", `r${i}\t`));
  expect((await read(segments)).amplicons).toHaveLength(60);
});

test("no more than 200 primers are paired by their place", async () => {
  const pairs = lines(1000, (i) => amplicon(`a_${i}`, 300 * i, 300 * i + 380));
  const withLone = (count) => read(pairs + lines(count, (i) => primer(`x${i}_spare_one`, "LEFT", 300 * i + 5)));
  expect((await withLone(200)).amplicons[199].leftPrimers).toHaveLength(2);
  await expect(withLone(201)).rejects.toThrow(/line 2001: .* 201 of the 2201 primers have no partner/);
});

test("too many primers, bases or schemes are refused", async () => {
  await expect(read(primer("a", "LEFT", 0).repeat(100_001))).rejects.toThrow(/line 100001: .* 100,000 primers/);
  await expect(read(lines(26, (i) => amplicon(`a${i}`, 0, 5)))).rejects.toThrow(/position 6 .* 50 primers/);
  await expect(readGenome(Buffer.from(`>a\n${"A".repeat(1_000_001)}`))).rejects.toThrow("1,000,000 bases");
  const folder = scratchFolder({
    "ref.fa": FASTA,
    "s.bed": BED,
    list: `Name,File\n${lines(201, (i) => `${i},s.bed\n`)}`,
  });
  await expect(loadSchemes({ refFasta: `${folder}/ref.fa`, ampSchemesTsv: `${folder}/list` })).rejects.toThrow(
    /line 202: .* 200 schemes/,
  );
});

test("a scheme that inflates to gigabytes is refused in little memory", () => {
  const bomb = Buffer.concat(Array(1000).fill(gzipSync(primer("a", "LEFT", 0).repeat(200_000))));
  const cwd = scratchFolder({ "ref.fa": FASTA, "s.bed.gz": bomb, list: "Name,File\ns,s.bed.gz\n", "a.fq": "" });
  const flags = "--tech ont --reads a.fq --ref-fasta ref.fa --amp-schemes-tsv list -o out".split(" ");
  expect(haplokitCapped(["consensus", ...flags], { cwd, seconds: 5 })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/s\.bed\.gz: .*limit of 16/),
  });
});
