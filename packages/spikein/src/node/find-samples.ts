import { readdir, stat } from "node:fs/promises";
import path from "node:path";
import { HaplokitError } from "@haplokit/core";
import { invalidOption, quote } from "@haplokit/core/internal";
import { withoutCompressionSuffix } from "@haplokit/io/internal/files";
import { fileError } from "@haplokit/io/internal/node";

export const FASTQ_ENDING = /\.(fastq|fq)$/i;

/**
 * The files of each sample in a FASTQ file, two joined by a comma, or a folder. In a folder, names that differ only by
 * `_R1` and `_R2` are a pair, and samples come in order of name.
 */
export async function findSpikeinSamples(input: string): Promise<string[][]> {
  const stats = await stat(input).catch(() => undefined);
  if (stats?.isDirectory()) return samplesInFolder(input);
  const files = stats ? [input] : input.split(",");
  if (files.length > 2 || files.includes("")) {
    throw invalidOption(`input must be a file, two joined by a comma, or a folder, not ${quote(input)}`);
  }
  for (const file of files.filter((name) => name !== "-")) {
    await stat(file).catch((error) => Promise.reject(fileError(error, "read", file)));
  }
  return [files];
}

async function samplesInFolder(folder: string): Promise<string[][]> {
  const entries = await readdir(folder).catch((error) => Promise.reject(fileError(error, "read", folder)));
  const names = new Set(
    entries.filter((name) => !name.startsWith(".") && FASTQ_ENDING.test(withoutCompressionSuffix(name))).sort(),
  );
  if (names.size === 0)
    throw new HaplokitError("HAPLOKIT_SPIKEIN_NO_READS", "this folder has no FASTQ files", { file: folder });
  const samples: string[][] = [];
  for (const name of names) {
    const mates = [...name.matchAll(/_R1/g)].map(({ index }) => `${name.slice(0, index)}_R2${name.slice(index + 3)}`);
    // The last, since a sample's own name may hold `_R1` too.
    const mate = mates.findLast((other) => names.has(other));
    if (mate) names.delete(mate);
    samples.push((mate ? [name, mate] : [name]).map((file) => path.join(folder, file)));
  }
  return samples;
}
