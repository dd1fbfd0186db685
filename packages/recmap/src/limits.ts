/** Of all files together. HapMap has 3.4 million. */
export const MAX_MARKERS = 30_000_000;
/** Rows that get no further along their chromosome, beyond one for each that does. A compression bomb is made of them. */
export const MAX_IDLE_ROWS = 1_000_000;
export const MAX_CHROMOSOMES = 100_000;
/** A draft assembly's index can list a million scaffolds. */
export const MAX_SEQUENCE_LENGTHS = 3_000_000;
export const MAX_NAME_LENGTH = 255;
export const MAX_MATRIX_POSITIONS = 10_000_000;
/** 2 GiB. */
export const MAX_CELLS_IN_MEMORY = 2 ** 28;
/** 100,000 by 100,000, or 140 GB of text. */
export const MAX_CELLS_WRITTEN = 10_000_000_000;
export const MAX_GENETIC_WINDOWS = 10_000_000;
export const MAX_SAMPLED_MORGANS = 1_000_000;
export const MAX_PANELS = 300;
export const MAX_PLOTTED_WINDOWS = 3_000_000;
