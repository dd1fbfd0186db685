/**
 * Maps short and long reads to references of up to 20 million bases, aligns pairs of sequences, and reads and
 * writes SAM and BAM.
 *
 * ```ts
 * import { alignmentRecord, Mapper } from "@haplokit/mapper";
 *
 * const sequence = "ATTAAAGGTTTATACCTTCCCAGGTAACAAACCAACCAACTTTCGATCTCTTGTAGATCTGTTCTCTAAACGAAC";
 * const mapper = new Mapper([{ name: "leader", sequence }]);
 * const { start, cigar } = alignmentRecord(mapper.mapSequences([sequence.slice(10, 60)]), 0); // 10, "50M"
 * ```
 *
 * @module
 */
export { type AlignOptions, align, type PairwiseAlignment } from "./align.ts";
export { type AlignmentBatch, type AlignmentRecord, alignmentRecord, Flag } from "./alignment-batch.ts";
export { CigarOp } from "./cigar.ts";
export { type BamOptions, bamWriter } from "./files/bam-writer.ts";
export type { HeaderOptions } from "./files/header.ts";
export { type AlignmentFile, openAlignments } from "./files/open-alignments.ts";
export { type AlignmentWriter, samWriter } from "./files/sam-writer.ts";
export { Mapper, mapReads } from "./mapper.ts";
export { PILEUP_COLUMNS, Pileup } from "./pileup.ts";
export { type Contig, type NamedSequence, readReference } from "./reference.ts";
export type { Scoring } from "./scoring.ts";
export type { MapperOptions } from "./settings.ts";
