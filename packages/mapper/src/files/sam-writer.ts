import { ByteBuilder } from "@haplokit/core/internal/bytes";
import type { Sink } from "@haplokit/io";
import { type AlignmentBatch, NO_QUALITY, PHRED_OFFSET } from "../alignment-batch.ts";
import { CIGAR_LETTERS } from "../cigar.ts";
import { checkOptions } from "../option-keys.ts";
import type { Contig } from "../reference.ts";
import { formatHeader, type HeaderOptions } from "./header.ts";
import { appendName } from "./read-name.ts";

export interface AlignmentWriter {
  /** Writes every row of the batch, or only `rows`. Await each call before the next. */
  write(batch: AlignmentBatch, rows?: ArrayLike<number>): Promise<void>;
  /** Writes whatever is held back. The sinks stay open. */
  finish(): Promise<void>;
}

const [TAB, NEWLINE, STAR] = [9, 10, 42];
const ascii = (text: string) => new TextEncoder().encode(text);

/** Writes SAM, with the rows in the order given. */
export function samWriter(sink: Sink, contigs: readonly Contig[], options: HeaderOptions = {}): AlignmentWriter {
  checkOptions("samWriter", options);
  const out = new ByteBuilder();
  out.text(formatHeader(contigs, "unsorted", options));
  const contigNames = ["*", ...contigs.map(({ name }) => name)].map(ascii);
  const [sameContig, editsTag, scoreTag] = ["=", "\tNM:i:", "\tAS:i:"].map(ascii);
  const groupTag = ascii(options.sample ? `\tRG:Z:${options.sample}` : "");

  function number(value: number): void {
    out.byte(TAB);
    out.integer(value);
  }

  function appendRow(batch: AlignmentBatch, row: number): void {
    const contig = batch.contig[row];
    const mateContig = batch.mateContig[row];
    appendName(batch, row, out);
    number(batch.flags[row]);
    out.byte(TAB);
    out.bytes(contigNames[contig + 1]);
    number(batch.start[row] + 1);
    number(batch.mapq[row]);
    out.byte(TAB);
    appendCigar(batch, row, out);
    out.byte(TAB);
    out.bytes(contig >= 0 && mateContig === contig ? sameContig : contigNames[mateContig + 1]);
    number(batch.mateStart[row] + 1);
    number(batch.templateLength[row]);
    appendSequence(batch, row, out);
    appendTag(editsTag, batch.editDistance[row]);
    appendTag(scoreTag, batch.score[row]);
    out.bytes(groupTag);
    out.byte(NEWLINE);
  }

  function appendTag(tag: Uint8Array, value: number): void {
    if (value === -1) return;
    out.bytes(tag);
    out.integer(value);
  }

  async function flush(): Promise<void> {
    if (out.length > 0) await sink.write(out.view());
    out.clear();
  }

  return {
    async write(batch, rows) {
      for (let n = 0; n < (rows?.length ?? batch.count); n++) appendRow(batch, rows ? rows[n] : n);
      await flush();
    },
    finish: flush,
  };
}

function appendCigar({ cigars, cigarOffsets }: AlignmentBatch, row: number, out: ByteBuilder): void {
  if (cigarOffsets[row] === cigarOffsets[row + 1]) out.byte(STAR);
  for (let word = cigarOffsets[row]; word < cigarOffsets[row + 1]; word++) {
    out.integer(cigars[word] >>> 4);
    out.byte(CIGAR_LETTERS.charCodeAt(cigars[word] & 15));
  }
}

function appendSequence({ bases, qualities, baseOffsets }: AlignmentBatch, row: number, out: ByteBuilder): void {
  const start = baseOffsets[row];
  const length = baseOffsets[row + 1] - start;
  out.byte(TAB);
  if (length === 0) out.byte(STAR);
  else out.bytes(bases, start, start + length);
  out.byte(TAB);
  if (length === 0 || qualities[start] === NO_QUALITY) out.byte(STAR);
  else {
    out.reserve(length);
    const { buffer, length: at } = out;
    for (let i = 0; i < length; i++) buffer[at + i] = qualities[start + i] + PHRED_OFFSET;
    out.length += length;
  }
}
