import { HaplokitError } from "@haplokit/core";
import { quote } from "@haplokit/core/internal";
import { ByteBuilder, chunkReader } from "@haplokit/core/internal/bytes";
import type { ByteReader } from "@haplokit/io";
import { BamWindow } from "./bam-window.ts";

const BLOCK_BYTES = 1 << 18;
const BASES = /* @__PURE__ */ new TextEncoder().encode("=ACMGRSVTWYHKDBN");
const [AT_SIGN, PLUS, NEWLINE, SPACE, TILDE] = [64, 43, 10, 32, 126];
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

async function* transcode(bam: BamWindow): AsyncGenerator<Uint8Array> {
  await bam.takeHeader();
  const fastq = new ByteBuilder(2 * BLOCK_BYTES);
  for (let record = 1; bam.recordBytes() || (await bam.loadRecord(record)); record++) {
    const size = bam.recordBytes() - 4;
    bam.at += 4;
    appendRecord(bam, size, record, fastq);
    bam.at += size;
    if (fastq.length >= BLOCK_BYTES) {
      yield fastq.view();
      fastq.clear();
    }
  }
  yield fastq.view();
}

function appendRecord(bam: BamWindow, size: number, record: number, fastq: ByteBuilder): void {
  const { bytes, view, at, file } = bam;
  const nameEnd = at + NAME + bytes[at + NAME_LENGTH] - 1;
  const length = view.getUint32(at + SEQUENCE_LENGTH, true);
  const sequence = nameEnd + 1 + 4 * view.getUint16(at + CIGAR_LENGTH, true);
  const qualities = sequence + Math.ceil(length / 2);
  if (nameEnd < at + NAME || qualities + length > at + size) throw bam.damaged(`record ${record}`);
  // A line break in a name would shift every later record.
  for (let i = at + NAME; i < nameEnd; i++)
    if (bytes[i] < SPACE || bytes[i] > TILDE) throw bam.damaged(`record ${record}`);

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
