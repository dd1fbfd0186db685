import { type ErrorCode, HaplokitError } from "@haplokit/core";
import { quote } from "@haplokit/core/internal";
import type { Heap } from "@haplokit/core/internal/kernel";
import type { Chunk } from "./chunk-reader.ts";
import * as faults from "./faults.ts";
import { ReadBatch } from "./read-batch.ts";

/**
 * Copies a chunk into `heap` and checks it. Gives one batch, or for pairs two, whose rows are mates.
 * `allowsAnyText` lets a FASTA sequence hold more than ASCII, for a caller that judges each one's letters itself.
 */
export function parseChunk(heap: Heap, chunk: Chunk, { allowsAnyText = false } = {}): ReadBatch[] {
  const parsed = chunk.parts.map((part) => parsePart(heap, part, chunk, allowsAnyText));
  const batches = chunk.interleaved ? [parsed[0].alternate(0), parsed[0].alternate(1)] : parsed;
  const [first, second] = batches;
  const stray = second && findMismatchedMate(first, second);
  if (stray !== undefined) {
    const [name1, name2] = batches.map((batch) => quote(batch.record(stray).name));
    const reason = `the mates of pair ${first.offset + stray + 1} have different names, ${name1} and ${name2}`;
    throw new HaplokitError("HAPLOKIT_MATES_OUT_OF_STEP", reason, {
      file: chunk.parts.map(({ file }) => file).join(" and "),
      hint: "Mates must come in the same order, with none left out.",
    });
  }
  return batches;
}

/** The first row whose two ids differ by more than a last 1, 2 or 3. An id ends at a space or tab. */
export function findMismatchedMate(first: ReadBatch, second: ReadBatch): number | undefined {
  const { nameStart, nameLength } = second.columns;
  const row = first.kernel().findMismatchedMate(nameStart.byteOffset, nameLength.byteOffset, first.count);
  return row < first.count ? row : undefined;
}

function parsePart(
  heap: Heap,
  part: Chunk["parts"][number],
  { count, offset }: Chunk,
  allowsAnyText: boolean,
): ReadBatch {
  const start = heap.store(part.bytes);
  const end = start + part.bytes.length;
  const batch = new ReadBatch(heap, count, part.format === "fastq", offset);
  const kernel = batch.kernel();
  const row = batch.hasQualities
    ? kernel.parseFastq(start, end, count)
    : kernel.parseFasta(start, end, count, allowsAnyText);
  if (row === count) return batch;
  if (batch.hasQualities) throw fastqError(kernel.lastFault(), recordLines(part.bytes, row), part.file, offset + row);
  const reason =
    kernel.lastFault() === faults.NOT_ASCII
      ? `the sequence of record ${offset + row + 1} has a character that is not ASCII`
      : "the format is not FASTA: there is text above the first header";
  throw new HaplokitError("HAPLOKIT_FASTA_MALFORMED", reason, { file: part.file });
}

function recordLines(bytes: Uint8Array, row: number): string[] {
  return new TextDecoder()
    .decode(bytes)
    .split(/\r?\n/, 4 * row + 4)
    .slice(4 * row);
}

function fastqError(fault: number, lines: string[], file: string, record: number): HaplokitError {
  const error = (code: ErrorCode, line: number, reason: string, hint?: string) =>
    new HaplokitError(code, reason, { file, line: 4 * record + line + 1, hint });
  const [header, sequence, plus, qualities] = lines;
  const fourLines = "A FASTQ record has exactly four lines.";
  switch (fault) {
    case faults.MISSING_AT_SIGN:
      return error(
        "HAPLOKIT_FASTQ_MALFORMED",
        0,
        `expected a header that starts with @, not ${quote(header)}`,
        fourLines,
      );
    case faults.MISSING_PLUS:
      return error("HAPLOKIT_FASTQ_MALFORMED", 2, `expected a line that starts with +, not ${quote(plus)}`, fourLines);
    case faults.SECOND_HEADER_DIFFERS:
      return error("HAPLOKIT_FASTQ_MALFORMED", 2, `${quote(plus)} differs from the header, ${quote(header)}`);
    case faults.LENGTHS_DIFFER: {
      const reason = `the sequence and its qualities differ in length, ${sequence.length} and ${qualities.length}`;
      return error("HAPLOKIT_FASTQ_LENGTHS_DIFFER", 3, reason, "The file is damaged or truncated.");
    }
    default: {
      const line = lines.findIndex((text) => /\P{ASCII}/u.test(text));
      return error("HAPLOKIT_FASTQ_NOT_ASCII", line, `${quote(lines[line])} has a character that is not ASCII`);
    }
  }
}
