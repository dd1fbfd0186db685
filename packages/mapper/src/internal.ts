// For haplokit's own packages only: pairwise alignment, and the reading of SAM and BAM.
export { align } from "./align.ts";
export { buffersOf } from "./alignment-batch.ts";
export { openAlignments } from "./files/open-alignments.ts";
export { MAX_REFERENCE_BASES } from "./reference.ts";
