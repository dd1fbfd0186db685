// The inflater has a heap to itself. Fixed addresses spare its inner loop several registers and additions.

/** How many bits of input choose a step. */
export const STEP_BITS = 12;
/** How many bits choose from the tables of single lengths and distances. */
export const SINGLE_BITS = 10;

const CODE_BYTES = 1216;

export const STEP_SIZES = 64;
export const STEPS = STEP_SIZES + (1 << STEP_BITS);
export const SINGLE_LENGTHS = STEPS + (8 << STEP_BITS);
export const SINGLE_DISTANCES = SINGLE_LENGTHS + (4 << SINGLE_BITS);
export const PERIOD_SHUFFLES = SINGLE_DISTANCES + (4 << SINGLE_BITS);
export const PERIOD_STRIDES = PERIOD_SHUFFLES + 256;
export const CODE_LENGTHS = PERIOD_STRIDES + 16;
export const MAIN_CODE = CODE_LENGTHS + 320;
export const DISTANCE_CODE = MAIN_CODE + CODE_BYTES;
export const HEADER_CODE = DISTANCE_CODE + CODE_BYTES;
export const CURSORS = HEADER_CODE + CODE_BYTES;
export const STEP_LIST = CURSORS + 64;
export const RESERVED_END = STEP_LIST + (32 << STEP_BITS);
