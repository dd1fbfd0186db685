import { expect, test } from "vitest";
import { fuzz } from "#testing";
import { formatRecord, readBatches } from "../src/index.ts";
import { bam } from "./unaligned-bam.ts";

const FASTQ = "@a/1 x\nACGT\n+\nIIII\n@a/2\nGG\n+a/2\n!~\n@b\n\n+\n\n@b\nN\n+\n@\n";
const FASTA = "# note\n>a/1 é\nACGT\nAC\n\n>a/2\n>b\nN\n>b\nacgt";
const RECORDS = ["", "ACG", "ACGTN", "T"].map((sequence) => ({
  name: "a",
  sequence,
  qualities: "I".repeat(sequence.length),
}));
const words = ["@", "+", "\r\n", "\n+\n", "\n>", "\ufeff"];

async function recordsOf(input, batchBytes) {
  const records = [];
  for await (const [batch] of readBatches(input, { batchBytes })) records.push(...batch);
  return records;
}

async function read(bytes) {
  const records = await recordsOf(bytes, 1 << 12);
  expect(await recordsOf(bytes, 7).catch(String)).toEqual(records);
  records.map(formatRecord);
  await recordsOf([bytes, bytes], 16);
  await recordsOf({ interleaved: bytes }, 16);
}

test.each([
  ["FASTQ", [FASTQ, FASTQ.replaceAll("\n", "\r\n"), Buffer.from(FASTQ, "utf16le")]],
  ["FASTA", [FASTA, FASTA.replaceAll("\n", "\r"), Buffer.from(`\ufeff${FASTA}`, "utf16le")]],
  ["BAM", [bam(RECORDS)]],
])("damaged %s gives an error of ours, or the same reads in batches of any size", (_, samples) =>
  fuzz(samples, read, { words }),
);
