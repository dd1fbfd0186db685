import { ByteBuilder } from "@haplokit/core/internal/bytes";
import { type AlignmentBatch, Flag } from "@haplokit/mapper";
import type { ViridianReads } from "@haplokit/reports";
import { textOf } from "../bases.ts";
import { Matcher } from "../matcher.ts";
import { encodeRead } from "./edit-script.ts";
import { MappedFragment, Mate, TWO_SEQUENCES, UNMAPPED } from "./mapped-fragment.ts";
import { UnmappedReservoir } from "./reservoir.ts";
import type { SequenceReads, SequenceSink } from "./sequence-collector.ts";
import { markTrimmedClips } from "./trimmed-clips.ts";

/** What one pass over the reads leaves for the later stages. */
export interface MappedReads extends SequenceReads {
  /** These two are of all the reads, whichever sequence they map to. */
  readonly counts: ViridianReads;
  /** How many reads have each length. */
  readonly readLengths: ReadonlyMap<number, number>;
  /** @internal How many of the mapped reads are in pairs that are not proper. */
  readonly improperReads: number;
}

const NOT_PRIMARY = Flag.secondary | Flag.supplementary;
const NO_SEQUENCE = /* @__PURE__ */ new Matcher(new Uint8Array(0));

/** Counts alignments, joins mates, and passes each fragment to the collector of its sequence. */
export class Collector {
  readonly #sequences: readonly SequenceSink[];
  readonly #unmapped = new UnmappedReservoir();
  readonly #counts = { unpaired_reads: 0, reads1: 0, reads2: 0, total_reads: 0, mapped: 0 };
  readonly #readLengths = new Map<number, number>();
  readonly #fragment = new MappedFragment();
  /** Mates from a file in which the other comes later. */
  readonly #waiting = new Map<string, Mate>();
  readonly #scratch = new ByteBuilder();
  #improperReads = 0;

  constructor(sequences: readonly SequenceSink[]) {
    this.#sequences = sequences;
  }

  /** Takes the mapper's rows, or those of `rows`, where a mate follows the other. */
  addMapped(batch: AlignmentBatch, rows?: readonly number[]): void {
    const [one, other] = [new Mate(), new Mate()];
    for (let i = 0; i < (rows?.length ?? batch.count); i++) {
      const row = rows ? rows[i] : i;
      const mate = batch.flags[row] & Flag.second ? other : one;
      this.#count(batch, mate.set(batch, row));
      if (!(mate.flags & Flag.paired)) this.#add(batch, mate);
      else if (mate === other) this.#add(batch, other, one);
    }
    this.#endBatch();
  }

  /** Takes a file's rows, in any order. `sequenceOf` gives, for each of its contigs, a sequence's index or -1. */
  addStored(batch: AlignmentBatch, sequenceOf: readonly number[]): void {
    for (let row = 0; row < batch.count; row++) {
      if (batch.flags[row] & NOT_PRIMARY) continue;
      const mate = new Mate().set(batch, row, sequenceOf[batch.contig[row]] ?? UNMAPPED);
      if (!this.#count(batch, mate)) continue;
      if (mate.sequence !== UNMAPPED) markTrimmedClips(batch, row, this.#sequences[mate.sequence].matcher.sequence);
      if (mate.flags & Flag.paired) this.#addStoredMate(batch, mate);
      else this.#add(batch, mate);
    }
    this.#endBatch();
  }

  get waitingMates(): number {
    return this.#waiting.size;
  }

  finish(): MappedReads[] {
    // The file lacks these reads' mates, so each is taken as a single read.
    for (const mate of this.#waiting.values()) {
      const sequence = this.#sequences[mate.sequence];
      if (mate.isEvidence) this.#fragment.set(mate).addTo(sequence, undefined, sequence.matcher, mate.hash);
    }
    this.#endBatch();
    const unmapped = this.#unmapped.finish();
    const shared = { counts: this.#counts, readLengths: this.#readLengths, improperReads: this.#improperReads };
    return this.#sequences.map((sequence) => ({ ...sequence.finish(unmapped), ...shared }));
  }

  /** Counts a read, and tells whether it can be part of a fragment. */
  #count(batch: AlignmentBatch, mate: Mate): boolean {
    const { flags, row, start, end } = mate;
    const counts = this.#counts;
    counts.total_reads++;
    if (!(flags & Flag.paired)) counts.unpaired_reads++;
    else if (flags & Flag.second) counts.reads2++;
    else counts.reads1++;
    const length = batch.baseOffsets[row + 1] - batch.baseOffsets[row];
    this.#readLengths.set(length, (this.#readLengths.get(length) ?? 0) + 1);

    // A read that is mapped to a contig of no interest, such as the host's, is not wanted among the unmapped.
    if (mate.sequence === UNMAPPED) return (flags & Flag.unmapped) !== 0;
    counts.mapped++;
    const sequence = this.#sequences[mate.sequence];
    if (length === 0 || start < 0 || start >= end || end > sequence.matcher.sequence.length) return false;
    if (mate.isEvidence) sequence.addRead(start, end, batch.mapq[row] === 0);
    else this.#improperReads++;
    return true;
  }

  #add(batch: AlignmentBatch, mate: Mate, other?: Mate): void {
    const fragment = this.#fragment.set(mate, other);
    if (fragment.sequence === TWO_SEQUENCES) return;
    const hash = hashOf(batch, mate.row, fragment.left, fragment.right);
    const sequence = fragment.sequence === UNMAPPED ? undefined : this.#sequences[fragment.sequence];
    fragment.addTo(sequence ?? this.#unmapped, batch, sequence?.matcher ?? NO_SEQUENCE, hash);
  }

  #addStoredMate(batch: AlignmentBatch, mate: Mate): void {
    const { row, flags } = mate;
    const mateIsElsewhere = !(flags & Flag.mateUnmapped) && batch.mateContig[row] !== batch.contig[row];
    if (mateIsElsewhere && !mate.isEvidence) return;
    const name = textOf(batch.names, batch.nameOffsets[row], batch.nameOffsets[row + 1]);
    const earlier = this.#waiting.get(name);
    if (earlier) {
      this.#waiting.delete(name);
      this.#add(batch, mate, earlier);
      return;
    }
    this.#scratch.clear();
    encodeRead(this.#scratch, batch, row, this.#sequences[mate.sequence]?.matcher ?? NO_SEQUENCE);
    mate.script = this.#scratch.view().slice();
    mate.hash = hashOf(batch, row, mate.start, mate.end);
    this.#waiting.set(name, mate);
  }

  #endBatch(): void {
    this.#unmapped.thinIfLarge();
    for (const sequence of this.#sequences) sequence.endBatch();
  }
}

/** Amplicon reads are mostly identical, so it is the name that gives each a rank of its own. */
function hashOf({ names, nameOffsets }: AlignmentBatch, row: number, left: number, right: number): number {
  let hash = Math.imul(left, 0x9e3779b1) ^ right;
  for (let at = nameOffsets[row]; at < nameOffsets[row + 1]; at++) hash = Math.imul(hash ^ names[at], 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}
