import { MemorySink, textSource } from "@haplokit/io";
import { expect, test } from "vitest";
import { errorCode, savedForms } from "#testing";
import { alignmentRecord, Flag, Mapper, openAlignments, Pileup, readReference, samWriter } from "../src/index.ts";
import { genome } from "./simulate.ts";

const FASTA = ">Zürich/2024-03-01 0.5\nACGTAC\nGTn\n>constructor\nAC-R\n";
const CLEAN = [
  { name: "Zürich/2024-03-01", sequence: "ACGTACGTn" },
  { name: "constructor", sequence: "AC-R" },
];

test.each([
  ...savedForms(FASTA),
  ["spaces among the bases", textSource(FASTA.replace("ACGTAC", " ACG\u00a0TA C\t"))],
  ["a mark before each header", textSource(FASTA.replaceAll(">", "\ufeff> "))],
])("a reference with %s is read as a clean one", async (_, input) => {
  expect(await readReference(input)).toEqual(CLEAN);
});

test.each([
  [">a\nAC\nGT>b\nAC\n", 'line 3: ">" is not a base'],
  [">a\n\n1 acgt\n", 'line 3: "1" is not a base'],
  [">a\n;note\nACGT\n", 'line 2: ";" is not a base'],
  ["My virus\n>a\nACGT\n", "line 1: expected a FASTA header"],
])("%j is refused, with its line", async (text, message) => {
  await expect(readReference(textSource(text))).rejects.toThrow(message);
});

test("an endless contig is refused at the limit", async () => {
  async function* endless() {
    yield Buffer.from(">a\n");
    for (const line = Buffer.from(`${"A".repeat(1 << 16)}\n`); ; ) yield line;
  }
  await expect(readReference(endless())).rejects.toThrow("over the limit of 20,000,000 bases");
});

test("so are too many contigs, a read that is too long, and a pileup that is too wide", async () => {
  const contig = { name: "a", sequence: "A" };
  expect(() => new Mapper(Array(1_000_001).fill(contig))).toThrow("1,000,000 contigs");
  expect(await errorCode(() => new Mapper([contig]).mapSequences([new Uint8Array(20_000_001)]))).toBe(
    "HAPLOKIT_TOO_LARGE",
  );
  expect(await errorCode(() => new Pileup({ left: 0, right: 2 ** 40 }))).toBe("HAPLOKIT_TOO_LARGE");
});

test("a contig's name cannot break SAM's header", () => {
  expect(() => samWriter(new MemorySink(), [{ name: "a\tLN:1", length: 5 }])).toThrow("no contig named");
});

test("a stored read may overhang its contig, but not start beyond it", async () => {
  const at = (position, cigar) => textSource(`@SQ\tSN:a\tLN:9\nr\t0\ta\t${position}\t0\t${cigar}\t*\t0\t0\t*\t*\n`);
  for await (const { end } of await openAlignments(at(9, "5M"))) expect([...end]).toEqual([13]);
  for (const input of [at(10, "5M"), at(1, "268435455N".repeat(9))])
    await expect(openAlignments(input)).rejects.toThrow('line 2: the read lies beyond the end of "a"');
});

test.each(["A", "N".repeat(500), "A".repeat(5000), "AT".repeat(5000)])(
  "no read maps to a reference without a rare seed: %#",
  (sequence) => {
    const reads = ["", "A", "N".repeat(200), "A".repeat(200), "AT".repeat(100), genome(200)];
    for (const preset of ["short", "long"]) {
      const batch = new Mapper([{ name: "a", sequence }], { preset, wildcards: true }).mapSequences(reads);
      expect(reads.map((_, row) => alignmentRecord(batch, row))).toMatchObject(
        reads.map((read) => ({ flags: Flag.unmapped, sequence: read })),
      );
    }
  },
);
