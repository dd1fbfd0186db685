import { formatCigar } from "./cigar.ts";

/** The bits of SAM's FLAG field. */
export const Flag = {
  paired: 0x1,
  properPair: 0x2,
  unmapped: 0x4,
  mateUnmapped: 0x8,
  reverse: 0x10,
  mateReverse: 0x20,
  first: 0x40,
  second: 0x80,
  secondary: 0x100,
  qcFail: 0x200,
  duplicate: 0x400,
  supplementary: 0x800,
} as const;

export const NO_QUALITY = 255;
export const PHRED_OFFSET = 33;

/**
 * SAM's records as columns. It is plain data, so it can be kept, or posted to another thread.
 * Row `r` of a ragged column such as `bases` runs from `baseOffsets[r]` to `baseOffsets[r + 1]`.
 */
export interface AlignmentBatch {
  count: number;
  flags: Uint16Array;
  /** An index into the contigs, or -1. An unmapped read has the contig and start of its mate, if that is mapped. */
  contig: Int32Array;
  start: Int32Array;
  end: Int32Array;
  mapq: Uint8Array;
  /** The tags AS and NM, or -1 where there is none. */
  score: Int32Array;
  editDistance: Int32Array;
  mateContig: Int32Array;
  mateStart: Int32Array;
  templateLength: Int32Array;
  cigarOffsets: Int32Array;
  /** Each word is a length times 16, plus a {@link CigarOp}. */
  cigars: Uint32Array;
  baseOffsets: Int32Array;
  /** Upper-case letters, on the reference's strand. */
  bases: Uint8Array;
  /** Phred values, one for each base, or 255 where the read has none. */
  qualities: Uint8Array;
  nameOffsets: Int32Array;
  names: Uint8Array;
}

/** One row of an {@link AlignmentBatch}. */
export interface AlignmentRecord {
  name: string;
  flags: number;
  contig: number;
  start: number;
  end: number;
  mapq: number;
  score: number;
  editDistance: number;
  mateContig: number;
  mateStart: number;
  templateLength: number;
  cigar: string;
  sequence: string;
  /** As FASTQ spells them. */
  qualities?: string;
}

/** A batch of `count` unplaced rows, whose ragged columns have room for that many values. */
export function emptyBatch(
  count: number,
  room: { cigars?: number; bases?: number; names?: number } = {},
): AlignmentBatch {
  const unknown = () => new Int32Array(count).fill(-1);
  return {
    count,
    flags: new Uint16Array(count),
    contig: unknown(),
    start: unknown(),
    end: unknown(),
    mapq: new Uint8Array(count),
    score: unknown(),
    editDistance: unknown(),
    mateContig: unknown(),
    mateStart: unknown(),
    templateLength: new Int32Array(count),
    cigarOffsets: new Int32Array(count + 1),
    cigars: new Uint32Array(room.cigars ?? 0),
    baseOffsets: new Int32Array(count + 1),
    bases: new Uint8Array(room.bases ?? 0),
    qualities: new Uint8Array(room.bases ?? 0),
    nameOffsets: new Int32Array(count + 1),
    names: new Uint8Array(room.names ?? 0),
  };
}

/** The transfer list for posting a batch without a copy. */
export function buffersOf(batch: AlignmentBatch): ArrayBuffer[] {
  return Object.values(batch).flatMap((column) => (ArrayBuffer.isView(column) ? [column.buffer as ArrayBuffer] : []));
}

const decoder = /* @__PURE__ */ new TextDecoder();

export function alignmentRecord(batch: AlignmentBatch, row: number): AlignmentRecord {
  const { baseOffsets, cigarOffsets, nameOffsets } = batch;
  const qualities = batch.qualities.subarray(baseOffsets[row], baseOffsets[row + 1]);
  const hasQualities = qualities.length > 0 && qualities[0] !== NO_QUALITY;
  return {
    name: decoder.decode(batch.names.subarray(nameOffsets[row], nameOffsets[row + 1])),
    flags: batch.flags[row],
    contig: batch.contig[row],
    start: batch.start[row],
    end: batch.end[row],
    mapq: batch.mapq[row],
    score: batch.score[row],
    editDistance: batch.editDistance[row],
    mateContig: batch.mateContig[row],
    mateStart: batch.mateStart[row],
    templateLength: batch.templateLength[row],
    cigar: formatCigar(batch.cigars.subarray(cigarOffsets[row], cigarOffsets[row + 1])),
    sequence: decoder.decode(batch.bases.subarray(baseOffsets[row], baseOffsets[row + 1])),
    ...(hasQualities && { qualities: decoder.decode(qualities.map((value) => value + PHRED_OFFSET)) }),
  };
}
