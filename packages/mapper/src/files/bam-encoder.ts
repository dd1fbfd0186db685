import { ByteBuilder } from "@haplokit/core/internal/bytes";
import type { AlignmentBatch } from "../alignment-batch.ts";
import { CigarOp } from "../cigar.ts";
import type { Contig } from "../reference.ts";
import * as bam from "./bam-format.ts";
import { appendName } from "./read-name.ts";

const CODE_OF_LETTER = /* @__PURE__ */ new Uint8Array(256).map(
  (_, char) => bam.BASES.indexOf(String.fromCharCode(char)) & 15,
);
const [EDITS_TAG, SCORE_TAG, CIGAR_TAG] = ["NMi", "ASi", "CGBI"].map((text) => new TextEncoder().encode(text));

export function appendInt32(out: ByteBuilder, value: number): void {
  out.reserve(4);
  for (let shift = 0; shift < 32; shift += 8) out.buffer[out.length++] = value >> shift;
}

export function encodeHeader(text: string, contigs: readonly Contig[]): Uint8Array {
  const out = new ByteBuilder();
  const appendText = (value: string) => {
    const bytes = new TextEncoder().encode(value);
    appendInt32(out, bytes.length);
    out.bytes(bytes);
  };
  out.text(bam.MAGIC);
  appendText(text);
  appendInt32(out, contigs.length);
  for (const { name, length } of contigs) {
    appendText(`${name}\0`);
    appendInt32(out, length);
  }
  return out.view();
}

/** BAM records, one after another. */
export class RecordEncoder {
  readonly out: ByteBuilder;
  readonly #groupTag: Uint8Array;
  #view: DataView;

  constructor(capacity: number, sample: string | undefined) {
    this.out = new ByteBuilder(capacity);
    this.#groupTag = new TextEncoder().encode(sample ? `RGZ${sample}\0` : "");
    this.#view = new DataView(this.out.buffer.buffer);
  }

  get view(): DataView {
    if (this.#view.byteLength !== this.out.buffer.length) this.#view = new DataView(this.out.buffer.buffer);
    return this.#view;
  }

  append(batch: AlignmentBatch, row: number): void {
    const { out } = this;
    const at = out.length;
    out.reserve(bam.NAME);
    out.length += bam.NAME;
    appendName(batch, row, out);
    out.byte(0);
    const nameBytes = out.length - at - bam.NAME;
    const length = batch.baseOffsets[row + 1] - batch.baseOffsets[row];
    const words = batch.cigarOffsets[row + 1] - batch.cigarOffsets[row];
    const isLong = words > bam.MAX_CIGAR_WORDS;
    if (isLong) {
      appendInt32(out, (length << 4) | CigarOp.softClip);
      appendInt32(out, ((batch.end[row] - batch.start[row]) << 4) | CigarOp.skip);
    } else this.#appendCigar(batch, row);
    this.#appendSequence(batch, batch.baseOffsets[row], length);
    if (batch.editDistance[row] !== -1) this.#appendTag(EDITS_TAG, batch.editDistance[row]);
    if (batch.score[row] !== -1) this.#appendTag(SCORE_TAG, batch.score[row]);
    out.bytes(this.#groupTag);
    if (isLong) {
      this.#appendTag(CIGAR_TAG, words);
      this.#appendCigar(batch, row);
    }

    const { view } = this;
    view.setInt32(at, out.length - at - 4, true);
    view.setInt32(at + bam.CONTIG, batch.contig[row], true);
    view.setInt32(at + bam.START, batch.start[row], true);
    view.setUint8(at + bam.NAME_BYTES, nameBytes);
    view.setUint8(at + bam.MAPQ, batch.mapq[row]);
    view.setUint16(at + bam.BIN, bam.binOf(batch.start[row], batch.end[row]), true);
    view.setUint16(at + bam.CIGAR_WORDS, isLong ? 2 : words, true);
    view.setUint16(at + bam.FLAGS, batch.flags[row], true);
    view.setInt32(at + bam.LENGTH, length, true);
    view.setInt32(at + bam.MATE_CONTIG, batch.mateContig[row], true);
    view.setInt32(at + bam.MATE_START, batch.mateStart[row], true);
    view.setInt32(at + bam.TEMPLATE_LENGTH, batch.templateLength[row], true);
  }

  #appendCigar({ cigars, cigarOffsets }: AlignmentBatch, row: number): void {
    for (let word = cigarOffsets[row]; word < cigarOffsets[row + 1]; word++) appendInt32(this.out, cigars[word]);
  }

  #appendSequence({ bases, qualities }: AlignmentBatch, start: number, length: number): void {
    const { out } = this;
    const end = start + length;
    out.reserve(length);
    const { buffer } = out;
    let to = out.length;
    for (let at = start; at + 1 < end; at += 2)
      buffer[to++] = (CODE_OF_LETTER[bases[at]] << 4) | CODE_OF_LETTER[bases[at + 1]];
    if (length & 1) buffer[to++] = CODE_OF_LETTER[bases[end - 1]] << 4;
    out.length = to;
    out.bytes(qualities, start, end);
  }

  #appendTag(tag: Uint8Array, value: number): void {
    this.out.bytes(tag);
    appendInt32(this.out, value);
  }
}
