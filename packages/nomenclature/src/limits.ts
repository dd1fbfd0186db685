/** The SARS-CoV-2 key has about 20 kB. */
export const MAX_KEY_BYTES = 1 << 21;
/** A key whose aliases build on each other is far longer when they are written out. */
export const MAX_EXPANDED_KEY_LENGTH = 10_000_000;
/** Real names, written out in full, have under 100 characters. */
export const MAX_NAME_LENGTH = 1000;
/** Real recombinants have up to five. */
export const MAX_PARENTS = 100;
/** Counted through recombinants, which start a name afresh. Real lineages are under 100 deep. */
export const MAX_LEVELS = 1000;
