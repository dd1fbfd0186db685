// Our own tuned numbers, with their reasons. Those that a dataset can set are in align/parameters.ts.

/** An exact match is not aligned again further than this from its ends. A detour that long costs more than any gap saves. */
export const PIN_MARGIN = { bases: 16, aminoAcids: 8 };
/** Tandem repeats of a longer unit need no care. A gap that long ends a seed, and the two seeds overlap along the repeat. */
export const MAX_PERIOD = 32;
/** An alignment table of this many cells takes some milliseconds. Only long runs of N, or divergent stretches, need more. */
export const CHEAP_AREA = 1 << 21;
/** Within a seed this long no other is looked for. One that belongs in the chain reaches beyond it, and is found there. */
export const SETTLED_SEED = 200;
/** A word that the reference has more often is of a simple repeat, and says little about the place. */
export const MAX_WORD_HITS = 100;
/** Chaining compares each pair of seeds, so only the longest are chained. A genome of mpox has under a hundred. */
export const MAX_CHAINED_SEEDS = 2000;
/** The bases in seeds that show a genome to be of a dataset's virus. Chance gives one short seed at most. */
export const MIN_BASES_TO_CHOOSE = 80;
/** A sequence with insertions of this share of the reference's length is more than one genome, and gets a warning. */
export const OVERLONG_SHARE = 0.25;
/** A real reference has at most two early stops in a CDS. Bases that are read out of frame have one in about 20 codons. */
export const MAX_REFERENCE_STOPS = 2;
/** A cached dataset that is older gets a note, since lineages are named every few weeks. */
export const STALE_DAYS = 90;
