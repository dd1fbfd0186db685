/** Enough for the largest human chromosome as one FASTA record. */
export const MAX_RECORD_BYTES = 1 << 28;
/** A larger batch is no faster, and what is made of it might pass a limit. A longer record still gets its room. */
export const MAX_BATCH_BYTES = 1 << 24;

/** Of a SAM or BAM header. A draft of a large genome has some hundred thousand contigs. */
export const MAX_HEADER_BYTES = 1 << 27;
export const MAX_CONTIGS = 1_000_000;
