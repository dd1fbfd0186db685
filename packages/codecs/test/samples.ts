import { Random } from "@haplokit/core";
import fc from "fast-check";
import { bytesOf, inPieces } from "#testing";
import { decompressStream, writeZip } from "../src/index.ts";
import { createCompressor } from "../src/internal.ts";

export function noise(length, seed = 1, alphabetSize = 256) {
  const random = new Random(seed);
  return Uint8Array.from({ length }, () => random.below(alphabetSize));
}

/** Reads from a short genome, so that they repeat one another as amplicons do. */
export function fastq(reads, seed = 1) {
  const random = new Random(seed);
  const letters = (length, alphabet) => Array.from({ length }, () => alphabet[random.below(alphabet.length)]).join("");
  const genome = letters(200 + 10 * reads, "ACGT");
  const record = (_, i) => {
    const start = random.below(genome.length - 100);
    return `@run:1:${1000 + i} 1:N:0\n${genome.slice(start, start + 100)}\n+\n${letters(100, "FFFFFFFFFFFF:,")}\n`;
  };
  return bytesOf(Array.from({ length: reads }, record).join(""));
}

const part = fc.oneof(
  fc.uint8Array({ maxLength: 12 }),
  fc.tuple(fc.nat(3000), fc.nat(), fc.constantFrom(1, 2, 4, 40, 256)).map((args) => noise(...args)),
  fc.tuple(fc.nat(40), fc.nat()).map((args) => fastq(...args)),
);

/** Noise, runs, short and long periods and reads, in any mixture. */
export const anyBytes = fc
  .array(fc.tuple(part, fc.constantFrom(1, 1, 2, 30)), { maxLength: 6 })
  .map((parts) => Buffer.concat(parts.flatMap(([bytes, times]) => Array(times).fill(bytes))));

export async function compressed(bytes, compression, level) {
  return Buffer.from(await (await createCompressor(compression, level))(bytes));
}

export async function decompressed(stored, { piece = 1 << 20 } = {}) {
  const parts = [];
  for await (const part of decompressStream(inPieces(stored, piece))) parts.push(part);
  return Buffer.concat(parts);
}

export function memorySink() {
  const parts = [];
  return {
    write: async (bytes) => void parts.push(Buffer.from(bytes)),
    close: async () => {},
    bytes: () => Buffer.concat(parts),
  };
}

export async function zipped(entries, level = 0) {
  const sink = memorySink();
  await writeZip(entries, sink, { level });
  return sink.bytes();
}

/** `toEqual` is slow on megabytes. */
export const isSame = (a, b) => Buffer.compare(a, b) === 0;
