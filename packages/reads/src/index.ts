/**
 * Sequencing reads from FASTQ, FASTA and unaligned BAM, plain or compressed.
 *
 * ```ts
 * import { textSource } from "@haplokit/io";
 * import { readRecords } from "@haplokit/reads";
 *
 * for await (const { name, sequence } of readRecords(textSource("@r1\nACGT\n+\nIIII\n"))) console.log(name, sequence);
 * ```
 *
 * @module
 */
export type { Lane, ReadsInput, ReadsOptions } from "./chunk-reader.ts";
export { formatRecord, type ReadFormat, type ReadRecord } from "./formats.ts";
export type { ReadBatch, ReadColumns } from "./read-batch.ts";
export { readBatches, readRecords } from "./read-records.ts";
export { writeRecords } from "./write-records.ts";
