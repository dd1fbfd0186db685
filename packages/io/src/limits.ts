/**
 * Input that is kept whole may expand this many times. Near-identical genomes and repeated metadata shrink further than
 * that, so the rule starts only beyond the size of the longest text that can be kept.
 */
export const MAX_EXPANSION = 1000;
export const FREELY_EXPANDED_BYTES = 1 << 30;

export const MAX_LINES = 10_000_000;
/** Every day of five centuries. */
export const MAX_DATE_SPELLINGS = 200_000;
