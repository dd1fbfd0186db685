import { Random, reverseComplement } from "@haplokit/core";
import { textSource } from "@haplokit/io";
import { qcReportSchema } from "@haplokit/reports/zod4";
import { expect, test } from "vitest";
import { adaptersReport, detectAdapters, formatAdaptersReport, qualityReport } from "../src/index.ts";

const TRUSEQ = ["AGATCGGAAGAGCACACGTCTGAACTCCAGTCA", "AGATCGGAAGAGCGTCGTGTAGGGAAAGAGTGT"];

function pairs(adapters, shortestInsert = 30) {
  const random = new Random(1);
  const bases = (length) => Array.from({ length }, () => "ACGT"[random.below(4)]).join("");
  const inserts = Array.from({ length: 600 }, () => bases(shortestInsert + random.below(200)));
  return adapters.map((adapter, mate) => {
    const reads = inserts.map((insert) =>
      ((mate ? reverseComplement(insert) : insert) + adapter + bases(100)).slice(0, 100),
    );
    return textSource(reads.map((read, i) => `>r${i}\n${read}\n`).join(""));
  });
}

const named = (adapters) => adapters.map(({ sequence, kit }) => [sequence, kit]);

test("each mate's adapter of a known kit is found, and no look-alike", async () => {
  const { read1, read2 } = await detectAdapters(pairs(TRUSEQ));
  expect([named(read1), named(read2)]).toEqual(TRUSEQ.map((sequence) => [[sequence, "Illumina TruSeq"]]));
  expect(await detectAdapters(pairs(TRUSEQ)[1], { maxReads: 300 })).toMatchObject({
    reads: 300,
    read1: [{ sequence: TRUSEQ[1] }],
    read2: null,
  });
});

test("an adapter of no known kit is read from mates that overlap", async () => {
  const custom = ["TCCGTAGGCATTGACCTAGA", "GGCATCTTAGCCAATGCGTACT"];
  const { read1, read2 } = await detectAdapters(pairs(custom));
  expect([named(read1), named(read2)]).toEqual(custom.map((sequence) => [[sequence, null]]));
});

test("clean reads have none", async () => {
  expect(await detectAdapters(pairs(TRUSEQ, 100))).toEqual({ reads: 600, read1: [], read2: [], readThroughPairs: 0 });
});

test("the quality report counts by cycle", async () => {
  const reads = `@a\nAC\n+\n+I\n@b\ngN\n+\n5!\n@c\nGG${TRUSEQ[0].slice(0, 12)}\n+\n${"I".repeat(14)}\n`;
  const report = await qualityReport([textSource(reads, "a.fq")]);
  const [file] = qcReportSchema.parse(report).files;
  expect(file).toMatchObject({ file: "a.fq", reads: 3, bases: 18, gcPercent: 58.82, q30Percent: 83.33 });
  expect(file.lengths).toEqual([
    { length: 2, reads: 2 },
    { length: 14, reads: 1 },
  ]);
  expect(file.cycles[0]).toEqual({
    start: 0,
    end: 1,
    bases: { A: 1, C: 0, G: 2, T: 0, other: 0 },
    quality: { mean: 23.33, p10: 10, p25: 10, median: 20, p75: 40, p90: 40 },
  });
  expect(file.readsByGcPercent.flatMap((reads, percent) => (reads ? percent : []))).toEqual([50, 57, 100]);
  expect(file.adapters[0]).toMatchObject({
    name: "Illumina TruSeq",
    reads: 1,
    readsByCycle: [0, 0, ...Array(12).fill(1)],
  });
});

test("long reads pool their late cycles without losing a base, and an empty input is fine", async () => {
  const [long, empty] = (await qualityReport([textSource(`>a\n${"A".repeat(200_000)}\n`), textSource("")])).files;
  expect(long.cycles.length).toBeLessThan(1200);
  expect(long.cycles.every(({ start, end, bases, quality }) => bases.A === end - start && quality === null)).toBe(true);
  expect(long.cycles.at(-1).end).toBe(200_000);
  expect(empty).toMatchObject({ reads: 0, gcPercent: null, cycles: [] });
});

test("the adapters report has the flags that trim what was found", async () => {
  const report = await adaptersReport(pairs(TRUSEQ));
  expect(report.flags).toEqual(["-a", report.read1[0].sequence, "-A", report.read2[0].sequence]);
  expect(formatAdaptersReport(report)).toContain(`Flags for haplokit trim:\n  ${report.flags.join(" ")}\n`);
});
