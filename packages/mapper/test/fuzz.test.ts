import { gunzipSync } from "node:zlib";
import { MemorySink } from "@haplokit/io";
import { expect, test } from "vitest";
import { bytesOf, fuzz } from "#testing";
import { bamWriter, Mapper, mapReads, openAlignments, Pileup, readReference, samWriter } from "../src/index.ts";
import { fastq, genome } from "./simulate.ts";

const virus = genome(150);
const FASTA = `>a é\n${virus.slice(0, 60)}\n${virus.slice(60)}\n>__proto__\nNNacgt\n`;
const FASTQ = fastq([virus.slice(0, 50), virus.slice(40, 80) + virus.slice(83, 130), "N"]);
const SAM = `@HD\tVN:1.6
@SQ\tSN:a\tLN:90
@SQ\tSN:constructor\tLN:9
r\t99\ta\t5\t60\t1S2M1I1D1M\t=\t9\t8\tACGTN\t!+5~I\tNM:i:2\tAS:i:7
r\t272\tconstructor\t1\t0\t1H2=3N1X\t*\t0\t0\t*\t*
u\t4\t*\t0\t0\t*\t*\t0\t0\tAC\t*\tXS:Z:x
`;

/** Counts the batches, and gives them as decompressed BAM. */
async function use(contigs, batches) {
  const bam = new MemorySink();
  const writers = [samWriter(new MemorySink(), contigs), bamWriter(bam, contigs, { sortBytes: 1 << 12, sample: "s" })];
  const pileup = new Pileup({ left: 0, right: 90 });
  for await (const batch of batches) {
    pileup.addBatch(batch);
    expect(batch.start.every((start, row) => start >= -1 && start <= batch.end[row])).toBe(true);
    for (const writer of writers) await writer.write(batch);
  }
  for (const writer of writers) await writer.finish();
  return gunzipSync(bam.bytes());
}

async function readAlignments(bytes) {
  const file = await openAlignments(bytes);
  return use(file.contigs, file);
}

test("damaged SAM", () => fuzz([SAM], readAlignments, { words: ["*", "=", "@SQ", "268435455D", "2147483647"] }));

test("damaged BAM", async () =>
  fuzz([await readAlignments(bytesOf(SAM))], readAlignments, { words: ["CGBI", "NMZ", "B", "\xff"] }));

test("a damaged reference", () =>
  fuzz([FASTA], async (bytes) => {
    const mapper = new Mapper(await readReference(bytes));
    await use(mapper.contigs, mapReads(mapper, bytesOf(FASTQ), { batchBytes: 1 << 10 }));
  }));

test("damaged reads", async () => {
  const mapper = new Mapper(await readReference(bytesOf(FASTA)));
  await fuzz([FASTQ, FASTA], (bytes) => use(mapper.contigs, mapReads(mapper, [bytes, bytes], { batchBytes: 1 << 10 })));
});
