/** Enough for the largest human chromosome as one FASTA record. */
export const MAX_RECORD_BYTES = 1 << 28;

/** Of a SAM or BAM header. A draft of a large genome has some hundred thousand contigs. */
export const MAX_HEADER_BYTES = 1 << 27;
export const MAX_CONTIGS = 1_000_000;
