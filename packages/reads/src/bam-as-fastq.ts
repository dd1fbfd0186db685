import { HaplokitError, quote } from "@haplokit/core";
import { ByteBuilder, type ByteReader, chunkReader, readFully } from "@haplokit/io";
import { MAX_RECORD_BYTES } from "./limits.ts";

const BLOCK_BYTES = 1 << 18;
const BASES = /* @__PURE__ */ new TextEncoder().encode("=ACMGRSVTWYHKDBN");
const [AT_SIGN, PLUS, NEWLINE] = [64, 43, 10];
const PHRED_OFFSET = 33;
const MAX_QUALITY = 93;
const NO_QUALITY = 0xff;
const FLAG_PAIRED = 0x1;
const FLAG_UNMAPPED = 0x4;

/** Offsets within a record, after its size. */
const NAME_LENGTH = 8;
const CIGAR_LENGTH = 12;
const FLAGS = 14;
const SEQUENCE_LENGTH = 16;
const NAME = 32;

/** Presents decompressed, unaligned, unpaired BAM as FASTQ. */
export function bamAsFastq(bam: ByteReader, file: string): ByteReader {
  return { read: chunkReader(transcode(new BamWindow(bam, file))).read, close: () => bam.close() };
}

/** The unread part of the stream that is in memory. */
class BamWindow {
  bytes = new Uint8Array(BLOCK_BYTES);
  view = new DataView(this.bytes.buffer);
  at = 0;
  end = 0;

  constructor(
    readonly reader: ByteReader,
    readonly file: string,
  ) {}

  has(count: number): boolean {
    return this.end - this.at >= count;
  }

  /** Returns whether there were `count` more bytes. */
  async load(count: number): Promise<boolean> {
    if (this.has(count)) return true;
    const unread = this.bytes.subarray(this.at, this.end);
    if (count > this.bytes.length) {
      this.bytes = new Uint8Array(count);
      this.view = new DataView(this.bytes.buffer);
    }
    this.bytes.set(unread);
    this.at = 0;
    this.end = unread.length + (await readFully(this.reader, this.bytes.subarray(unread.length)));
    return this.has(count);
  }

  async require(count: number): Promise<void> {
    if (await this.load(count)) return;
    throw new HaplokitError("HAPLOKIT_BAM_TRUNCATED", "the BAM data ends early", { file: this.file });
  }

  async skip(count: number): Promise<void> {
    for (let left = count; left > 0; left -= BLOCK_BYTES) {
      await this.require(Math.min(left, BLOCK_BYTES));
      this.at += Math.min(left, BLOCK_BYTES);
    }
  }

  /** Takes four bytes, which must be loaded. */
  uint32(): number {
    this.at += 4;
    return this.view.getUint32(this.at - 4, true);
  }
}

async function skipHeader(bam: BamWindow): Promise<void> {
  const count = () => bam.require(4).then(() => bam.uint32());
  await bam.skip("BAM\x01".length);
  await bam.skip(await count());
  for (let references = await count(); references > 0; references--) await bam.skip((await count()) + 4);
}

async function* transcode(bam: BamWindow): AsyncGenerator<Uint8Array> {
  await skipHeader(bam);
  const fastq = new ByteBuilder(2 * BLOCK_BYTES);
  for (let record = 1; bam.has(1) || (await bam.load(1)); record++) {
    if (!bam.has(4)) await bam.require(4);
    const size = bam.uint32();
    if (size < NAME || size > MAX_RECORD_BYTES) throw damaged(bam, record);
    if (!bam.has(size)) await bam.require(size);
    appendRecord(bam, size, record, fastq);
    bam.at += size;
    if (fastq.length >= BLOCK_BYTES) {
      yield fastq.view();
      fastq.clear();
    }
  }
  yield fastq.view();
}

function damaged({ file }: BamWindow, record: number): HaplokitError {
  return new HaplokitError("HAPLOKIT_BAM_DAMAGED", `record ${record} is damaged`, { file });
}

function appendRecord(bam: BamWindow, size: number, record: number, fastq: ByteBuilder): void {
  const { bytes, view, at, file } = bam;
  const nameEnd = at + NAME + bytes[at + NAME_LENGTH] - 1;
  const length = view.getUint32(at + SEQUENCE_LENGTH, true);
  const sequence = nameEnd + 1 + 4 * view.getUint16(at + CIGAR_LENGTH, true);
  const qualities = sequence + Math.ceil(length / 2);
  if (nameEnd < at + NAME || qualities + length > at + size) throw damaged(bam, record);

  const flags = view.getUint16(at + FLAGS, true);
  const isPlainRead = (flags & (FLAG_PAIRED | FLAG_UNMAPPED)) === FLAG_UNMAPPED;
  if (!isPlainRead || (length > 0 && bytes[qualities] === NO_QUALITY)) {
    const name = quote(new TextDecoder().decode(bytes.subarray(at + NAME, nameEnd)));
    const fault = isPlainRead ? "has no qualities" : "is aligned or paired";
    throw new HaplokitError("HAPLOKIT_BAM_UNSUPPORTED", `record ${record}, ${name}, ${fault}`, {
      file,
      hint: "Convert the file with samtools fastq or samtools fasta.",
    });
  }

  fastq.byte(AT_SIGN);
  fastq.bytes(bytes, at + NAME, nameEnd);
  fastq.reserve(2 * length + 5);
  const { buffer } = fastq;
  let to = fastq.length;
  buffer[to++] = NEWLINE;
  for (let i = 0; i < length; i++) buffer[to++] = BASES[(bytes[sequence + (i >> 1)] >> (i & 1 ? 0 : 4)) & 0xf];
  buffer[to++] = NEWLINE;
  buffer[to++] = PLUS;
  buffer[to++] = NEWLINE;
  for (let i = 0; i < length; i++) buffer[to++] = Math.min(bytes[qualities + i], MAX_QUALITY) + PHRED_OFFSET;
  buffer[to++] = NEWLINE;
  fastq.length = to;
}
