// For haplokit's own packages only: the parts of FASTA, FASTQ and BAM files.
export { BamWindow } from "../bam-window.ts";
export { formatOfName } from "../formats.ts";
export { MAX_CONTIGS, MAX_HEADER_BYTES } from "../limits.ts";
export { readTextFasta } from "../text-fasta.ts";
export { asUtf8 } from "../utf16.ts";
