// The deflater has a heap to itself. Fixed addresses spare its inner loops several registers and additions.

export const HASH_BITS = 13;
export const CHAIN_HASH_BITS = 15;
export const MAX_BLOCK_BYTES = 1 << 17;

/**
 * A block is first turned into tokens. Each stands for at most TOKEN_BITS bits, so that four fit in one write, and is
 * twice an index into PATTERNS and SIZES. Literals and lengths have the indexes of their symbols.
 */
export const TOKEN_BITS = 14;
export const DISTANCE_INDEX = 288;
export const HEADER_INDEX = DISTANCE_INDEX + 32;
/** Then `count` plain bits have the index PLAIN_INDEX + (1 << count) + value. */
export const PLAIN_INDEX = HEADER_INDEX + 32;
export const INDEXES = PLAIN_INDEX + (1 << 14);

export const PATTERNS = 64;
export const SIZES = PATTERNS + 2 * INDEXES;
export const COUNTS = SIZES + 2 * INDEXES;
export const LENGTH_TOKENS = COUNTS + 4 * (PLAIN_INDEX + 16);
export const SORTED = LENGTH_TOKENS + 4 * 272;
export const WEIGHTS = SORTED + 4 * 288;
export const PARENTS = WEIGHTS + 8 * 288;
export const PER_LENGTH = PARENTS + 8 * 288;
export const CODE_LENGTHS = PER_LENGTH + 64;
export const HEADER_TOKENS = CODE_LENGTHS + 336;
export const RECENT = HEADER_TOKENS + 1344;
export const TOKENS = RECENT + (4 << HASH_BITS);
export const CHAINS = TOKENS + 2 * MAX_BLOCK_BYTES + 2048;
export const RESERVED_END = CHAINS + (4 << CHAIN_HASH_BITS) + (4 << 15);
