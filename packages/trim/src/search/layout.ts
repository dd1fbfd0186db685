// What the kernel and its caller must agree on. The kernel imports this file too.

/** Flags: which bases an alignment may leave out for free. */
export const SKIP_ADAPTER_START = 1;
export const SKIP_ADAPTER_END = 2;
export const SKIP_READ_START = 4;
export const SKIP_READ_END = 8;
export const ALLOW_INDELS = 16;
/** The adapter is stored reversed, and sought in the reversed read. */
export const REVERSED = 32;

/** The match table has, for each 64 adapter bases, a word for each ASCII character. */
export const CHARACTERS = 128;
/** How many columns of the bit-parallel table are kept for tracing back: a power of two above twice 64. */
export const KEPT_COLUMNS = 256;

/** A hit is a row of 32-bit fields. */
export const HIT_WINDOW = 0;
export const HIT_SCORE = 1;
export const HIT_ERRORS = 2;
export const HIT_READ_START = 3;
export const HIT_READ_END = 4;
export const HIT_ADAPTER_START = 5;
export const HIT_ADAPTER_END = 6;
export const HIT_FIELDS = 7;

/** A search of the screen: byte offsets of its window, its pieces' count, address and least length, and its nibble tables. */
export const SEARCH_WINDOW = 0;
export const SEARCH_PIECE_COUNT = 4;
export const SEARCH_PIECES = 8;
export const SEARCH_MIN_PIECE_LENGTH = 12;
export const SEARCH_TABLES = 16;
/** How many first bases of each piece the nibble tables test. */
export const TABLE_COUNT = 6;
export const SEARCH_BYTES = SEARCH_TABLES + 16 * TABLE_COUNT;
