import { HaplokitError } from "@haplokit/core";
import { quote, tooLarge } from "@haplokit/core/internal";
import { peek, readFully } from "@haplokit/core/internal/bytes";
import { Heap } from "@haplokit/core/internal/kernel";
import { type ByteReader, type Input, openInput, type ReadOptions } from "@haplokit/io";
import { bamAsFastq } from "./bam-as-fastq.ts";
import type { ReadFormat } from "./formats.ts";
import { instantiate } from "./generated/records.ts";
import { MAX_RECORD_BYTES } from "./limits.ts";
import { readAhead } from "./read-ahead.ts";
import { asUtf8 } from "./utf16.ts";

const TAB = 9;
const NEWLINE = 10;
const RETURN = 13;
const SPACE = 32;
const PLUS = 43;
/** Bounds a batch's columns when its records are tiny. */
const MAX_RECORDS = 1 << 15;
/** Room to complete the last record's line ends, and for the newline that stops the kernel's searches. */
const SPARE_BYTES = 4;
const SNIFFED_BYTES = 256;

/** Cuts one input into runs of whole records, without parsing them. */
export class RecordSplitter {
  readonly name: string;
  readonly format: ReadFormat;
  /** How many records have been taken. */
  taken = 0;
  readonly #reader: ByteReader;
  readonly #heap = new Heap();
  readonly #ends = this.#heap.allocate(4 * MAX_RECORDS);
  /** The heap's last block, so that it can grow in place. */
  readonly #buffer: number;
  readonly #chunkBytes: number;
  #capacity: number;
  #start: number;
  #end: number;
  #isLast = false;

  /** `hasPartner` says that the mates come from another input. */
  static async open(
    input: Input,
    options: ReadOptions,
    chunkBytes: number,
    hasPartner: boolean,
  ): Promise<RecordSplitter> {
    const opened = await openInput(input, options);
    const source = hasPartner && opened.size === undefined ? readAhead(opened) : opened;
    try {
      const { head, reader } = await peek(await asUtf8(source, opened.name), SNIFFED_BYTES);
      const text = new TextDecoder().decode(head);
      if (text.startsWith("BAM\x01"))
        return new RecordSplitter(opened.name, "fastq", bamAsFastq(reader, opened.name), chunkBytes);
      const format = recogniseText(text, opened.name);
      const blankLines = head.findIndex((byte) => byte > SPACE);
      await readFully(reader, new Uint8Array(blankLines < 0 ? head.length : blankLines));
      return new RecordSplitter(opened.name, format, reader, chunkBytes);
    } catch (error) {
      await source.close();
      throw error;
    }
  }

  private constructor(name: string, format: ReadFormat, reader: ByteReader, chunkBytes: number) {
    this.name = name;
    this.format = format;
    this.#reader = reader;
    this.#chunkBytes = chunkBytes;
    this.#capacity = chunkBytes;
    this.#buffer = this.#heap.allocate(chunkBytes + SPARE_BYTES);
    this.#start = this.#buffer;
    this.#end = this.#buffer;
  }

  /** Reads on, and returns how many whole records can be taken. That is under `min` only at the end of the input. */
  async fill(min: number): Promise<number> {
    // A long record leaves a large buffer. It is emptied before any more is read, or each chunk would move all of it.
    const hasWholeChunk = this.#end - this.#start > this.#chunkBytes;
    const held = hasWholeChunk ? this.#findEnds() : 0;
    if (held >= min) return held;
    if (!hasWholeChunk) this.#capacity = this.#chunkBytes;
    for (;;) {
      if (!this.#isLast) await this.#readMore();
      const count = this.#findEnds();
      if (count === 0 && this.#isLast) this.#checkNothingIsLeft();
      if (count >= min || this.#isLast) return count;
      this.#grow();
    }
  }

  /** The bytes of the next `count` records, which are valid until the next `fill`. */
  take(count: number): Uint8Array {
    const start = this.#start;
    this.#start = this.#heap.i32[this.#ends / 4 + count - 1];
    this.taken += count;
    return this.#heap.u8.subarray(start, this.#start);
  }

  close(): Promise<void> {
    return this.#reader.close();
  }

  async #readMore(): Promise<void> {
    const { u8 } = this.#heap;
    u8.copyWithin(this.#buffer, this.#start, this.#end);
    this.#end -= this.#start - this.#buffer;
    this.#start = this.#buffer;
    const full = this.#buffer + this.#capacity;
    const fresh = u8.subarray(this.#end, full);
    const count = await readFully(this.#reader, fresh);
    if (this.format === "fasta") returnsToNewlines(fresh.subarray(0, count));
    this.#end += count;
    if (this.#end < full) this.#completeLastRecord();
  }

  /** Gives the input the one final newline that it may lack, or have several of. */
  #completeLastRecord(): void {
    const { u8 } = this.#heap;
    this.#isLast = true;
    this.#end = this.#endOfContent();
    if (this.#end === this.#start) return;
    const lacksLine = this.format === "fastq" && endsInEmptyRead(u8.subarray(this.#start, this.#end));
    u8[this.#end++] = NEWLINE;
    if (lacksLine) u8[this.#end++] = NEWLINE;
  }

  /** Where the last line that is not blank ends. */
  #endOfContent(): number {
    const { u8 } = this.#heap;
    let end = this.#end;
    for (let at = end - 1; at >= this.#start; at--) {
      if (u8[at] === NEWLINE || u8[at] === RETURN) end = at;
      else if (u8[at] !== SPACE && u8[at] !== TAB) return end;
    }
    return this.#start;
  }

  #findEnds(): number {
    const kernel = instantiate(this.#heap);
    if (this.format === "fasta") {
      this.#heap.u8[this.#end] = NEWLINE;
      return kernel.findFastaEnds(this.#start, this.#end, this.#ends, MAX_RECORDS, this.#isLast);
    }
    // Blank lines are held back until it is known whether they end the input.
    return kernel.findFastqEnds(this.#start, this.#isLast ? this.#end : this.#endOfContent(), this.#ends, MAX_RECORDS);
  }

  #grow(): void {
    if (this.#capacity >= MAX_RECORD_BYTES) {
      throw tooLarge(`record ${this.taken + 1}`, MAX_RECORD_BYTES, "bytes", { file: this.name });
    }
    this.#capacity = Math.min(2 * this.#capacity, MAX_RECORD_BYTES);
    this.#heap.release(this.#buffer);
    this.#heap.allocate(this.#capacity + SPARE_BYTES);
  }

  #checkNothingIsLeft(): void {
    if (this.#start === this.#end) return;
    const file = this.name;
    if (this.format === "fastq") {
      throw new HaplokitError("HAPLOKIT_FASTQ_TRUNCATED", "the file ends in the middle of this record", {
        file,
        line: 4 * this.taken + 1,
        hint: "It may have been cut short while it was copied.",
      });
    }
    const rest = new TextDecoder().decode(this.#heap.u8.subarray(this.#start, this.#end));
    if (/^[ \t]*[^#\s]/m.test(rest)) throw unknownFormat(rest, file);
  }
}

/** A lone CR ends a FASTA line too. CRLF gains a blank line, which FASTA ignores. */
function returnsToNewlines(bytes: Uint8Array): void {
  for (let at = bytes.indexOf(RETURN); at >= 0; at = bytes.indexOf(RETURN, at)) bytes[at] = NEWLINE;
}

/** Whether the last line is a `+` line under an empty sequence, so that the empty line of qualities was stripped. */
function endsInEmptyRead(fastq: Uint8Array): boolean {
  const newline = fastq.lastIndexOf(NEWLINE);
  const above = fastq[newline - 1] === RETURN ? newline - 2 : newline - 1;
  return fastq[newline + 1] === PLUS && fastq[above] === NEWLINE;
}

function recogniseText(head: string, file: string): ReadFormat {
  const refusal = (reason: string, hint: string) =>
    new HaplokitError("HAPLOKIT_READS_UNKNOWN_FORMAT", reason, { file, hint });
  const text = head.trimStart();
  if (text.startsWith(">") || text.startsWith("#")) return "fasta";
  if (/^@(HD|SQ|RG|PG)\t[A-Z]{2}:/.test(text))
    throw refusal("this is SAM, not FASTQ", "Convert it with samtools fastq.");
  if (/^@[^\r\n]*\r[^\r\n][^\n]*$/.test(text))
    throw refusal("the lines of this FASTQ end in CR alone", "Save it with LF or CRLF line ends.");
  if (text === "" || text.startsWith("@")) return "fastq";
  throw unknownFormat(text, file);
}

function unknownFormat(text: string, file: string): HaplokitError {
  const reason = `the format is not FASTQ, FASTA or BAM: it starts with ${quote(text.slice(0, 20))}`;
  return new HaplokitError("HAPLOKIT_READS_UNKNOWN_FORMAT", reason, { file });
}
