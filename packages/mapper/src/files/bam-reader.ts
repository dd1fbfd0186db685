import type { BamWindow } from "@haplokit/reads/internal/formats";
import { type AlignmentBatch, emptyBatch, Flag } from "../alignment-batch.ts";
import { basesTaken, CigarOp, TAKES_QUERY } from "../cigar.ts";
import type { Contig } from "../reference.ts";
import * as bam from "./bam-format.ts";
import { setEnd } from "./record-end.ts";

const LETTERS = /* @__PURE__ */ new TextEncoder().encode(bam.BASES);
const [EDITS_TAG, SCORE_TAG, CIGAR_TAG] = ["NM", "AS", "CG"].map(bam.tagCode);
const VALUE_BYTES: Partial<Record<string, number>> = { A: 1, c: 1, C: 1, s: 2, S: 2, i: 4, I: 4, f: 4, d: 8 };

/** Gives a batch for each run of whole records that the window holds. */
export async function* readBamRecords(
  window: BamWindow,
  contigs: readonly Contig[],
): AsyncGenerator<AlignmentBatch, void> {
  for (let record = 1; await window.loadRecord(record); ) {
    const batch = roomFor(window, record);
    for (let row = 0; row < batch.count; row++, record++) {
      if (!decodeRecord(window, batch, row) || !isPlaced(batch, row, contigs)) throw window.damaged(`record ${record}`);
      window.at += window.recordBytes();
    }
    yield { ...batch, cigars: batch.cigars.slice(0, batch.cigarOffsets[batch.count]) };
  }
}

function roomFor(window: BamWindow, firstRecord: number): AlignmentBatch {
  const { view } = window;
  const room = { cigars: 0, bases: 0, names: 0 };
  let count = 0;
  for (
    let at = window.at, size = window.recordBytes(at);
    size > 0;
    at += size, size = window.recordBytes(at), count++
  ) {
    const nameBytes = view.getUint8(at + bam.NAME_BYTES);
    const length = view.getUint32(at + bam.LENGTH, true);
    const cigarsAndTags = size - bam.NAME - nameBytes - Math.ceil(1.5 * length);
    if (nameBytes === 0 || cigarsAndTags < 4 * view.getUint16(at + bam.CIGAR_WORDS, true))
      throw window.damaged(`record ${firstRecord + count}`);
    room.names += nameBytes - 1;
    room.bases += length;
    room.cigars += cigarsAndTags >> 2;
  }
  return emptyBatch(count, room);
}

function isPlaced(batch: AlignmentBatch, row: number, contigs: readonly Contig[]): boolean {
  const { contig, start, mateContig, mateStart } = batch;
  if (Math.min(contig[row], start[row], mateContig[row], mateStart[row]) < -1) return false;
  return Math.max(contig[row], mateContig[row]) < contigs.length && setEnd(batch, row, contigs);
}

/** Returns whether the record is sound. */
function decodeRecord(window: BamWindow, batch: AlignmentBatch, row: number): boolean {
  const { bytes, view, at } = window;
  const { bases, baseOffsets, cigars, cigarOffsets, nameOffsets } = batch;
  batch.flags[row] = view.getUint16(at + bam.FLAGS, true);
  batch.contig[row] = view.getInt32(at + bam.CONTIG, true);
  batch.start[row] = view.getInt32(at + bam.START, true);
  batch.mapq[row] = bytes[at + bam.MAPQ];
  batch.mateContig[row] = view.getInt32(at + bam.MATE_CONTIG, true);
  batch.mateStart[row] = view.getInt32(at + bam.MATE_START, true);
  batch.templateLength[row] = view.getInt32(at + bam.TEMPLATE_LENGTH, true);

  const cigar = at + bam.NAME + bytes[at + bam.NAME_BYTES];
  batch.names.set(bytes.subarray(at + bam.NAME, cigar - 1), nameOffsets[row]);
  nameOffsets[row + 1] = nameOffsets[row] + cigar - 1 - at - bam.NAME;
  const words = view.getUint16(at + bam.CIGAR_WORDS, true);
  copyCigar(view, cigar, words, batch, row);

  const length = view.getInt32(at + bam.LENGTH, true);
  const packed = cigar + 4 * words;
  const qualities = packed + ((length + 1) >> 1);
  // The spare half of an odd read's last byte lands where the next read then starts.
  for (let from = packed, to = baseOffsets[row]; from < qualities; from++, to += 2) {
    bases[to] = LETTERS[bytes[from] >> 4];
    bases[to + 1] = LETTERS[bytes[from] & 15];
  }
  batch.qualities.set(bytes.subarray(qualities, qualities + length), baseOffsets[row]);
  baseOffsets[row + 1] = baseOffsets[row] + length;
  if (!readTags(window, qualities + length, batch, row)) return false;

  const first = cigarOffsets[row];
  const last = cigarOffsets[row + 1];
  for (let word = first; word < last; word++) if ((cigars[word] & 15) > CigarOp.mismatch) return false;
  const isUnmapped = (batch.flags[row] & Flag.unmapped) !== 0;
  return isUnmapped || length === 0 || first === last || basesTaken(TAKES_QUERY, cigars, first, last) === length;
}

function copyCigar(
  view: DataView,
  at: number,
  words: number,
  { cigars, cigarOffsets }: AlignmentBatch,
  row: number,
): void {
  for (let word = 0; word < words; word++) cigars[cigarOffsets[row] + word] = view.getUint32(at + 4 * word, true);
  cigarOffsets[row + 1] = cigarOffsets[row] + words;
}

/** Returns whether the tags fill the rest of the record exactly. */
function readTags(window: BamWindow, start: number, batch: AlignmentBatch, row: number): boolean {
  const { bytes, view } = window;
  const end = window.at + window.recordBytes();
  for (let at = start; at < end; ) {
    if (at + 4 > end) return false;
    const tag = view.getUint16(at, true);
    const type = String.fromCharCode(bytes[at + 2]);
    const value = at + 3;
    at = value + valueBytes(window, type, value, end);
    if (at > end) return false;
    if (tag === EDITS_TAG) batch.editDistance[row] = integerValue(view, type, value);
    else if (tag === SCORE_TAG) batch.score[row] = integerValue(view, type, value);
    else if (tag === CIGAR_TAG && type === "B") copyCigar(view, value + 5, (at - value - 5) >> 2, batch, row);
  }
  return true;
}

/** Infinite for a value that is not sound. */
function valueBytes({ bytes, view }: BamWindow, type: string, at: number, end: number): number {
  if (type === "Z" || type === "H") {
    const zero = bytes.indexOf(0, at);
    return zero < 0 ? Infinity : zero + 1 - at;
  }
  if (type !== "B") return VALUE_BYTES[type] ?? Infinity;
  const each = VALUE_BYTES[String.fromCharCode(bytes[at])];
  return each && at + 5 <= end ? 5 + each * view.getUint32(at + 1, true) : Infinity;
}

function integerValue(view: DataView, type: string, at: number): number {
  if (type === "C") return view.getUint8(at);
  if (type === "c") return view.getInt8(at);
  if (type === "S") return view.getUint16(at, true);
  if (type === "s") return view.getInt16(at, true);
  return type === "i" || type === "I" ? view.getInt32(at, true) : -1;
}
