export interface TwoLocusStatistic {
  /** Of `n` genomes, `a` have an allele at one locus, `b` have an allele at the other, and `ab` have both. */
  readonly of: (ab: number, a: number, b: number, n: number) => number;
  /** Whether ancestral alleles are left out. */
  readonly polarised?: boolean;
  /** Whether pairs of alleles are weighted by their haplotype's frequency, rather than equally. */
  readonly byHaplotype?: boolean;
}

/** `**` calls the general power function, which is many times slower. */
const square = (x: number) => x * x;
const d = (ab: number, a: number, b: number, n: number) => (ab * n - a * b) / (n * n);
const pi2 = (a: number, b: number, n: number) => (a * (n - a) * b * (n - b)) / (n * n * n * n);
const orderedFours = (n: number) => n * (n - 1) * (n - 2) * (n - 3);

/** The unbiased estimators are those of Ragsdale and Gravel (2020), in the four haplotypes' counts. */
const ofHaplotypes =
  (formula: (both: number, first: number, second: number, neither: number) => number): TwoLocusStatistic["of"] =>
  (ab, a, b, n) =>
    formula(ab, a - ab, b - ab, n - a - b + ab) / orderedFours(n);

export const STATISTICS: Record<LdStatistic, TwoLocusStatistic> = {
  r2: { of: (ab, a, b, n) => square(ab * n - a * b) / (a * (n - a) * b * (n - b)), byHaplotype: true },
  r: { of: (ab, a, b, n) => (ab * n - a * b) / Math.sqrt(a * (n - a) * b * (n - b)), polarised: true },
  D: { of: d, polarised: true },
  D2: { of: (ab, a, b, n) => square(d(ab, a, b, n)) },
  D_prime: {
    of(ab, a, b, n) {
      const excess = ab * n - a * b;
      return excess / (excess >= 0 ? Math.min(a * (n - b), (n - a) * b) : Math.min(a * b, (n - a) * (n - b)));
    },
    polarised: true,
  },
  Dz: { of: (ab, a, b, n) => d(ab, a, b, n) * (1 - (2 * a) / n) * (1 - (2 * b) / n) },
  pi2: { of: (_, a, b, n) => pi2(a, b, n) },
  D2_unbiased: {
    of: ofHaplotypes((w, x, y, z) => w * (w - 1) * z * (z - 1) + x * (x - 1) * y * (y - 1) - 2 * w * x * y * z),
  },
  Dz_unbiased: {
    of: ofHaplotypes(
      (w, x, y, z) =>
        (w * z - x * y) * (y + z - w - x) * (x + z - w - y) + w * z * (x + y - w - z + 2) + x * y * (w + z - x - y + 2),
    ),
  },
  pi2_unbiased: {
    of: ofHaplotypes(
      (w, x, y, z) =>
        (w + x) * (y + z) * (w + y) * (x + z) -
        w * z * (w + z + 3 * x + 3 * y - 1) -
        x * y * (x + y + 3 * w + 3 * z - 1),
    ),
  },
};

export type LdStatistic =
  "r2" | "r" | "D" | "D2" | "D_prime" | "Dz" | "pi2" | "D2_unbiased" | "Dz_unbiased" | "pi2_unbiased";

/** One sample set's matrix, between sites or between positions. */
export interface LdJob {
  samples: Int32Array;
  statistic: TwoLocusStatistic;
  rows: Float64Array;
  /** The same array as `rows` if the matrix is symmetric. */
  columns: Float64Array;
  out: Float64Array;
  onRow(row: number): void;
}
