/** Enough for the largest human chromosome as one FASTA record. */
export const MAX_RECORD_BYTES = 1 << 28;
