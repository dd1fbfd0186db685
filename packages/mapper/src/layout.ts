// What the kernel and its callers agree on. The kernel imports this file too.

/** Bases have the codes 0 to 3. These codes differ from them and from each other, so only bases are ever equal. */
export const QUERY_UNKNOWN = 4;
export const TARGET_UNKNOWN = 8;
export const QUERY_EDGE = 16;
export const TARGET_EDGE = 32;
/** How many edge codes lie on each side of a sequence, so that a vector never reads past them. */
export const EDGE = 16;

/** The fields of a hit, which is one place where a query aligns. Query positions are on the reference's strand. */
export const HIT_CONTIG = 0;
export const HIT_REVERSE = 1;
export const HIT_START = 2;
export const HIT_END = 3;
export const HIT_QUERY_START = 4;
export const HIT_QUERY_END = 5;
export const HIT_SCORE = 6;
/** The score with the bonuses for ends reached, by which hits are compared. */
export const HIT_RANK = 7;
export const HIT_EDITS = 8;
export const HIT_CIGAR = 9;
export const HIT_CIGAR_LENGTH = 10;
export const HIT_FIELDS = 11;
export const MAX_HITS = 32;

/** The longest indel that any preset allows between two anchors of a read. */
export const MAX_CHAINED_GAP = 2000;

/** Which ends of an alignment are free. */
export const GLOBAL = 0;
export const SEMIGLOBAL = 1;
export const LOCAL = 2;

export const MATCH = 0;
export const INSERTION = 1;
export const DELETION = 2;
export const SOFT_CLIP = 4;
