// Seeded reads for the trimming benchmarks.
import { closeSync, createReadStream, createWriteStream, openSync, writeFileSync, writeSync } from "node:fs";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import { Random, reverseComplement } from "@haplokit/core";

export const TRUSEQ = ["AGATCGGAAGAGCACACGTCTGAACTCCAGTCA", "AGATCGGAAGAGCGTCGTGTAGGGAAAGAGTGT"];
/** What a sequencer reads past the insert: the adapter, its index and flow-cell tail, and then darkness. */
const PAST_THE_INSERT = ["CATCACGATCTCGTATGCCGTCTTCTGCTTG", "AGATCTCGGTGGTCGCCGTATCATT"].map(
  (tail, mate) => TRUSEQ[mate] + tail + "G".repeat(150),
);

const random = new Random(1);
const randomBases = (length: number) =>
  Buffer.from(new Uint8Array(length).map(() => "ACGT".charCodeAt(random.uint32() & 3))).toString();
const GENOME = randomBases(5_000_000);
const OTHER_STRAND = reverseComplement(GENOME);

function fragment(length: number): string {
  const start = random.below(GENOME.length - length);
  return GENOME.slice(start, start + length);
}

/** A record with four quality bins, errors where the quality is low, and now and then a poor tail. */
function sequenced(name: string, bases: string): string {
  const sequence = Buffer.from(bases);
  const qualities = Buffer.alloc(bases.length, "F");
  const poorFrom = random.float() < 0.08 ? bases.length - 1 - random.below(60) : bases.length;
  for (let i = 0; i < bases.length; i++) {
    const draw = (random.uint32() / 2 ** 32) * (i < poorFrom ? 1 : 0.04);
    if (draw >= 0.07) continue;
    qualities.write(draw < 0.0002 ? "#" : draw < 0.025 ? "," : ":", i);
    if (draw < 0.0027) sequence.write(draw < 0.0002 ? "N" : "ACGT"[random.below(4)], i);
  }
  return `@${name}\n${sequence}\n+\n${qualities}\n`;
}

const nameOf = (read: number, mate = 0) =>
  `A00001:1:HXXXXXXXX:1:${1101 + (read >> 16)}:${1000 + ((Math.imul(read, 7919) >>> 0) % 31000)}:${1000 + ((read & 0xffff) >> 1)} ${mate + 1}:N:0:ATCACG`;

function writeReads(files: string[], count: number, make: (read: number) => string[]): void {
  const descriptors = files.map((file) => openSync(file, "w"));
  for (let first = 0; first < count; first += 1000) {
    const reads = Array.from({ length: Math.min(1000, count - first) }, (_, i) => make(first + i));
    for (const [mate, descriptor] of descriptors.entries()) {
      writeSync(descriptor, reads.map((mates, i) => sequenced(nameOf(first + i, mate), mates[mate])).join(""));
    }
  }
  descriptors.forEach(closeSync);
}

/** 2 x 150 bases, of which about a quarter read through into the adapters. */
export function writePairs(files: string[], count: number): void {
  writeReads(files, count, () => {
    const length = 10 + random.below(200) + random.below(200);
    const start = random.below(GENOME.length - length);
    const opposite = GENOME.length - start - length;
    const inserts = [GENOME.slice(start, start + length), OTHER_STRAND.slice(opposite, opposite + length)];
    return inserts.map((insert, mate) => (insert + PAST_THE_INSERT[mate]).slice(0, 150));
  });
}

function writeFasta(file: string, sequences: string[]): void {
  writeFileSync(file, sequences.map((sequence, i) => `>s${i + 1}\n${sequence}\n`).join(""));
}

/** Nine reads in ten start with one of 96 barcodes. */
export function writeBarcoded(reads: string, adapters: string, count: number): void {
  const barcodes = Array.from({ length: 96 }, () => randomBases(10));
  writeFasta(adapters, barcodes);
  writeReads([reads], count, (read) => [(read % 10 === 0 ? fragment(10) : barcodes[random.below(96)]) + fragment(140)]);
}

/** Whole amplicons from a panel of 200 primer pairs. */
export function writeAmplicons(reads: string, adapters: string, count: number): void {
  const amplicons = Array.from({ length: 200 }, () => fragment(180 + random.below(60)));
  writeFasta(
    adapters,
    amplicons.map((bases) => `^${bases.slice(0, 22)}...${bases.slice(-22)}`),
  );
  writeReads([reads], count, () => [(amplicons[random.below(200)] + PAST_THE_INSERT[0]).slice(0, 250)]);
}

/** About 10 kb, half of them with an adapter at each end. */
export function writeLongReads(file: string, count: number): void {
  writeReads([file], count, (read) => {
    const insert = fragment(8000 + random.below(4000));
    return [read % 2 ? TRUSEQ[1].slice(random.below(10)) + insert + TRUSEQ[0] + randomBases(20) : insert];
  });
}

/** At level 4, as Illumina's converter writes. */
export function gzipFile(from: string, to: string): Promise<void> {
  return pipeline(createReadStream(from), createGzip({ level: 4, chunkSize: 1 << 20 }), createWriteStream(to));
}
