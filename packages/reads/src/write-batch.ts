import type { ReadFormat } from "./formats.ts";
import type { ReadBatch } from "./read-batch.ts";

/** How many bytes a record takes besides its name, sequence and qualities. */
export function recordOverhead(format: ReadFormat): number {
  return format === "fastq" ? "@\n\n+\n\n".length : ">\n\n".length;
}

/** Writes each read at the address that the column at `targets` gives it. An address of 0 leaves the read out. */
export function writeBatch(batch: ReadBatch, targets: number, format: ReadFormat): void {
  batch.kernel().writeRecords(targets, batch.count, format === "fastq");
}
