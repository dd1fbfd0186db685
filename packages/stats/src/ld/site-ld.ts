import { type TreeSequence, VariantDecoder } from "@haplokit/trees";
import { BitRows } from "../bit-rows.ts";
import type { LdJob } from "./statistics.ts";

/** Stores the carriers of each derived allele. Those of `sites[i]` are the rows from `offsets[i]` to `offsets[i + 1]`. */
function addCarriers(decoder: VariantDecoder, sites: Float64Array, carriers: BitRows): Int32Array {
  const offsets = new Int32Array(sites.length + 1).fill(carriers.counts.length);
  const bits = new Int32Array(carriers.wordsPerRow);
  sites.forEach((site, place) => {
    const { alleles, genotypes } = decoder.decode(site);
    for (let allele = 1; allele < alleles.length; allele++) {
      bits.fill(0);
      for (let i = 0; i < genotypes.length; i++) if (genotypes[i] === allele) bits[i >> 5] |= 1 << i;
      carriers.add(bits);
    }
    offsets[place + 1] = carriers.counts.length;
  });
  return offsets;
}

/**
 * Only derived alleles are intersected, and the haplotypes with an ancestral allele are what those leave over. Each
 * allele of the row site has its `overlaps` with the alleles from `first` on.
 */
function pairSummariser({ counts }: BitRows, { samples, statistic }: LdJob) {
  const { of, polarised, byHaplotype } = statistic;
  const n = samples.length;
  const leftOver = new Int32Array(counts.length);
  const term = (ab: number, a: number, b: number) => (byHaplotype ? (of(ab, a, b, n) * ab) / n : of(ab, a, b, n));
  return (overlaps: Int32Array[], first: number, startA: number, startB: number, endB: number): number => {
    const endA = startA + overlaps.length;
    let ancestralB = n;
    for (let b = startB; b < endB; b++) {
      ancestralB -= counts[b];
      leftOver[b - startB] = counts[b];
    }
    let sum = 0;
    let ancestralA = n;
    let bothAncestral = ancestralB;
    for (let a = startA; a < endA; a++) {
      let withAncestral = counts[a];
      for (let b = startB; b < endB; b++) {
        const both = overlaps[a - startA][b - first];
        withAncestral -= both;
        leftOver[b - startB] -= both;
        sum += term(both, counts[a], counts[b]);
      }
      if (!polarised) sum += term(withAncestral, counts[a], ancestralB);
      ancestralA -= counts[a];
      bothAncestral -= withAncestral;
    }
    if (!polarised) {
      for (let b = startB; b < endB; b++) sum += term(leftOver[b - startB], ancestralA, counts[b]);
      sum += term(bothAncestral, ancestralA, ancestralB);
    }
    const ancestral = polarised ? 0 : 1;
    return byHaplotype ? sum : sum / ((endA - startA + ancestral) * (endB - startB + ancestral) || 1);
  };
}

export function siteLd(ts: TreeSequence, job: LdJob): void {
  const { samples, rows, columns, out } = job;
  const isSymmetric = rows === columns;
  const decoder = new VariantDecoder(ts, { samples, isolatedAsMissing: false });
  const carriers = new BitRows(samples.length);
  const rowOffsets = addCarriers(decoder, rows, carriers);
  const columnOffsets = isSymmetric ? rowOffsets : addCarriers(decoder, columns, carriers);
  const summarise = pairSummariser(carriers, job);
  const { counts } = carriers;
  const { of } = job.statistic;
  const fillRow = (row: number) => {
    const firstColumn = isSymmetric ? row : 0;
    const [a, first, end] = [rowOffsets[row], columnOffsets[firstColumn], columnOffsets[columns.length]];
    const overlaps = Array.from({ length: rowOffsets[row + 1] - a }, (_, i) =>
      carriers.overlaps(a + i, first, end).slice(),
    );
    for (let column = firstColumn; column < columns.length; column++) {
      const b = columnOffsets[column];
      // With two alleles at both sites, every pair of alleles gives the same value.
      const areBiallelic = overlaps.length === 1 && columnOffsets[column + 1] === b + 1;
      out[row * columns.length + column] = areBiallelic
        ? of(overlaps[0][b - first], counts[a], counts[b], samples.length)
        : summarise(overlaps, first, a, b, columnOffsets[column + 1]);
    }
    for (let column = 0; column < firstColumn; column++)
      out[row * columns.length + column] = out[column * columns.length + row];
  };
  for (let row = 0; row < rows.length; row++) {
    job.onRow(row);
    fillRow(row);
  }
  carriers.finish();
}
