import { type TreeSequence, VariantDecoder } from "@haplokit/trees";
import { BitRows } from "../bit-rows.ts";
import type { LdJob } from "./statistics.ts";

function markCarriers(bits: Int32Array, genotypes: Int8Array | Int32Array, allele: number): void {
  bits.fill(0);
  for (let i = 0; i < genotypes.length; i++) if (genotypes[i] === allele) bits[i >> 5] |= 1 << i;
}

/** Stores the carriers of each derived allele. Those of `sites[i]` are the rows from `offsets[i]` to `offsets[i + 1]`. */
function addCarriers(decoder: VariantDecoder, sites: Float64Array, carriers: BitRows): Int32Array {
  const offsets = new Int32Array(sites.length + 1).fill(carriers.counts.length);
  const bits = new Int32Array(carriers.wordsPerRow);
  sites.forEach((site, place) => {
    const { alleles, genotypes } = decoder.decode(site);
    for (let allele = 1; allele < alleles.length; allele++) {
      markCarriers(bits, genotypes, allele);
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

function fillRow(
  values: Float64Array,
  { samples: { length: n }, statistic: { of } }: LdJob,
  counts: number[],
  a: number,
  overlaps: Int32Array[],
  offsets: Int32Array,
  summarise: ReturnType<typeof pairSummariser>,
): void {
  const first = offsets[0];
  const only = overlaps.length === 1 ? overlaps[0] : undefined;
  for (let i = 0; i < values.length; i++) {
    const b = offsets[i];
    // With two alleles at both sites, every pair of alleles gives the same value.
    if (only && offsets[i + 1] === b + 1) values[i] = of(only[b - first], counts[a], counts[b], n);
    else values[i] = summarise(overlaps, first, a, b, offsets[i + 1]);
  }
}

function mirrorRow(matrix: Float64Array, row: number, size: number): void {
  for (let column = 0; column < row; column++) matrix[row * size + column] = matrix[column * size + row];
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
  for (let row = 0; row < rows.length; row++) {
    job.onRow(row);
    const firstColumn = isSymmetric ? row : 0;
    const [a, first, end] = [rowOffsets[row], columnOffsets[firstColumn], columnOffsets[columns.length]];
    const numDerived = rowOffsets[row + 1] - a;
    const overlaps =
      numDerived === 1
        ? [carriers.overlaps(a, first, end)]
        : Array.from({ length: numDerived }, (_, i) => carriers.overlaps(a + i, first, end).slice());
    const values = out.subarray(row * columns.length + firstColumn, (row + 1) * columns.length);
    if (isSymmetric) mirrorRow(out, row, columns.length);
    fillRow(values, job, counts, a, overlaps, columnOffsets.subarray(firstColumn), summarise);
  }
  carriers.finish();
}
