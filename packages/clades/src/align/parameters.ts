/** How genomes are aligned. These are the `alignmentParams` of a dataset's `pathogen.json`, and Nextclade's flags. */
export interface AlignmentParameters {
  scoreMatch: number;
  penaltyMismatch: number;
  /** What each base of a gap costs after the first. */
  penaltyGapExtend: number;
  /** What a gap costs outside a CDS, and in a peptide. */
  penaltyGapOpen: number;
  /** What it costs at the start of a codon. */
  penaltyGapOpenInFrame: number;
  /** What it costs within a codon. */
  penaltyGapOpenOutOfFrame: number;
  /** Settles ties. As in Nextclade, `right` puts a gap as far left as it can go, and `left` as far right. */
  gapAlignmentSide: "left" | "right";
  /** A shorter sequence is not aligned. */
  minLength: number;
  /** Whether a sequence that does not fit the reference is tried on the other strand. */
  retryReverseComplement: boolean;
  /** The bases that must match to start a seed, leaving out every third. */
  kmerLength: number;
  /** How often along the genome a seed is looked for. */
  kmerDistance: number;
  /** A seed grows until this many bases hold more than `allowedMismatches`. */
  windowSize: number;
  allowedMismatches: number;
  /** A shorter seed is dropped. */
  minMatchLength: number;
  /** The share of the genome that seeds must cover. */
  minSeedCover: number;
  /** How far an alignment may stray between two seeds. */
  excessBandwidth: number;
  /** How far it may stray beyond the first and the last. */
  terminalBandwidth: number;
  /** How often those widths are doubled for an alignment that reaches them. */
  maxAlignmentAttempts: number;
  /** The most cells of one alignment table. Each takes a byte. */
  maxBandArea: number;
}

/** Nextclade's documented defaults, which its datasets rely on. */
export const DEFAULT_PARAMETERS: AlignmentParameters = {
  scoreMatch: 3,
  penaltyMismatch: 1,
  penaltyGapExtend: 0,
  penaltyGapOpen: 6,
  penaltyGapOpenInFrame: 7,
  penaltyGapOpenOutOfFrame: 8,
  gapAlignmentSide: "left",
  minLength: 100,
  retryReverseComplement: false,
  kmerLength: 10,
  kmerDistance: 50,
  windowSize: 30,
  allowedMismatches: 8,
  minMatchLength: 40,
  minSeedCover: 0.33,
  excessBandwidth: 9,
  terminalBandwidth: 50,
  maxAlignmentAttempts: 3,
  maxBandArea: 500_000_000,
};

/** Nextclade does not document its preset of this name, so these are the values of its dataset for measles. */
export const HIGH_DIVERSITY: Partial<AlignmentParameters> = {
  penaltyGapExtend: 1,
  penaltyGapOpen: 10,
  penaltyGapOpenInFrame: 15,
  penaltyGapOpenOutOfFrame: 17,
  kmerLength: 6,
  kmerDistance: 25,
  allowedMismatches: 15,
  minMatchLength: 30,
  minSeedCover: 0.1,
  excessBandwidth: 20,
};
