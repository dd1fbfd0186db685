import { BitRows } from "../bit-rows.ts";
import { maxAlleles } from "../engine/batch.ts";
import { REPORT_EVERY, report } from "../engine/sweep.ts";
import { zeros } from "../result.ts";
import type { Job } from "./job.ts";

/** The samples are compared whenever their rows have about this many bits. */
const BITS_PER_BLOCK = 4096;

/**
 * A site has a bit for not being ancestral and one for each derived allele, so a derived sample has two bits set. Two
 * samples then differ at as many sites as half their bits, less the bits that they have in common.
 */
export function fromGenotypes({ ts, sets: { sizes }, setOf, samples, windows, options }: Job): Float64Array {
  const count = sizes.length;
  const sums = zeros([windows.count, count, count]);
  const setAt = samples.map((node) => setOf[node]);
  const rows = new BitRows(Math.max(BITS_PER_BLOCK, maxAlleles(ts)));
  const words = rows.wordsPerRow;
  const block = new Int32Array(samples.length * words);
  let [window, numBits] = [0, 0];
  const flush = () => {
    rows.clear();
    for (let i = 0; i < samples.length && numBits > 0; i++) {
      rows.add(block.subarray(i * words, (i + 1) * words));
      addDifferences(sums, (window * count + setAt[i]) * count, setAt, rows.counts, rows.overlaps(i, 0, i));
    }
    block.fill(0);
    numBits = 0;
  };
  const variants = ts.variants({ samples, isolatedAsMissing: false, copy: false });
  for (const { site, position, alleles, genotypes } of variants) {
    if (site % REPORT_EVERY === 0) report(options, site, ts.numSites, "sites");
    if (windows.breakpoints[window + 1] <= position || numBits + alleles.length > 32 * words) flush();
    while (windows.breakpoints[window + 1] <= position) window++;
    setBits(block, words, numBits, genotypes);
    numBits += alleles.length;
  }
  flush();
  rows.finish();
  return sums;
}

function setBits(block: Int32Array, words: number, first: number, genotypes: Int8Array | Int32Array): void {
  for (let i = 0; i < genotypes.length; i++) {
    if (genotypes[i] === 0) continue;
    const bit = first + genotypes[i];
    block[i * words + (first >> 5)] |= 1 << first;
    block[i * words + (bit >> 5)] |= 1 << bit;
  }
}

/** Of the last sample that has a count, from each of those before it. */
function addDifferences(
  sums: Float64Array,
  row: number,
  setAt: Int32Array,
  counts: number[],
  common: Int32Array,
): void {
  const own = counts[common.length];
  for (let j = 0; j < common.length; j++) sums[row + setAt[j]] += (own + counts[j]) / 2 - common[j];
}
