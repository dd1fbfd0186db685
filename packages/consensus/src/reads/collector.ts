import type { Interval } from "@haplokit/core";
import { ByteBuilder } from "@haplokit/io/internal";
import { type AlignmentBatch, Flag, type NamedSequence } from "@haplokit/mapper";
import type { ViridianReads } from "@haplokit/reports";
import { bytesOf, textOf } from "../bases.ts";
import type { Tech } from "../options.ts";
import type { Scheme } from "../schemes/scheme.ts";
import type { FragmentEnds } from "../schemes/score-schemes.ts";
import { encodeRead } from "./edit-script.ts";
import { FragmentTable, Layout } from "./fragment-table.ts";
import { RepeatFinder } from "./repeat-finder.ts";
import { type KeptFragments, Reservoir } from "./reservoir.ts";

/** What one pass over the reads leaves for the later stages. */
export interface MappedReads {
  readonly reference: NamedSequence;
  readonly tech: Tech;
  readonly counts: ViridianReads;
  /** How many reads have each length. */
  readonly readLengths: ReadonlyMap<number, number>;
  /** For each reference position, the single reads and proper mates that span it. */
  readonly depth: Int32Array;
  readonly ends: FragmentEnds;
  /** @internal */
  readonly fragments: FragmentTable;
  /** @internal */
  readonly kept: KeptFragments;
  /** @internal Where many reads would fit as well elsewhere. */
  readonly repeats: readonly Interval[];
}

/** A mate from a file in which the other comes later. */
interface WaitingMate {
  start: number;
  end: number;
  script: Uint8Array;
}

const NOT_PRIMARY = Flag.secondary | Flag.supplementary;

/** Counts alignments, and keeps a sample of them. */
export class Collector {
  readonly #reference: NamedSequence;
  readonly #bases: Uint8Array;
  readonly #tech: Tech;
  readonly #reservoir: Reservoir;
  readonly #counts = { unpaired_reads: 0, reads1: 0, reads2: 0, total_reads: 0, mapped: 0 };
  readonly #readLengths = new Map<number, number>();
  readonly #depthChanges: Int32Array;
  readonly #repeats: RepeatFinder;
  readonly #ends: FragmentEnds;
  readonly #fragments = new FragmentTable();
  readonly #waiting = new Map<string, WaitingMate>();
  readonly #scratch = new ByteBuilder();

  constructor(reference: NamedSequence, schemes: readonly Scheme[], tech: Tech, sampleDepth: number) {
    const { length } = reference.sequence;
    this.#reference = reference;
    this.#bases = bytesOf(reference.sequence);
    this.#tech = tech;
    this.#reservoir = new Reservoir(schemes, tech, sampleDepth);
    this.#depthChanges = new Int32Array(length + 1);
    this.#repeats = new RepeatFinder(length);
    this.#ends = { first: new Int32Array(length), last: new Int32Array(length) };
  }

  /** Takes the mapper's rows, or those of `rows`, where a mate follows the other. */
  addMapped(batch: AlignmentBatch, rows?: readonly number[]): void {
    const { flags, start, end } = batch;
    for (let i = 0; i < (rows?.length ?? batch.count); i++) {
      const row = rows ? rows[i] : i;
      if (!this.#tally(batch, row, 0)) continue;
      if (!(flags[row] & Flag.paired)) {
        this.#addSingle(batch, row);
      } else if (flags[row] & Flag.second) {
        const forward = flags[row] & Flag.reverse ? row - 1 : row;
        const reverse = 2 * row - 1 - forward;
        const key = keyOf(batch, row, start[forward], end[reverse], Layout.pair);
        if (!this.#count(start[forward], end[reverse], key)) continue;
        const { kept } = this.#reservoir;
        encodeRead(kept.scripts, batch, forward, this.#bases);
        encodeRead(kept.scripts, batch, reverse, this.#bases);
        kept.finish(start[forward], end[reverse], key, end[row] - start[row] + end[row - 1] - start[row - 1]);
      }
    }
    this.#reservoir.thinIfLarge();
  }

  /** Takes a file's rows, in any order. `contig` is the reference's index there. */
  addStored(batch: AlignmentBatch, contig: number): void {
    for (let row = 0; row < batch.count; row++) {
      if (!this.#tally(batch, row, contig)) continue;
      if (batch.flags[row] & Flag.paired) this.#addStoredMate(batch, row);
      else this.#addSingle(batch, row);
    }
    this.#reservoir.thinIfLarge();
  }

  get waitingMates(): number {
    return this.#waiting.size;
  }

  finish(): MappedReads {
    const depth = this.#depthChanges.slice(0, -1);
    for (let position = 1; position < depth.length; position++) depth[position] += depth[position - 1];
    return {
      reference: this.#reference,
      tech: this.#tech,
      counts: this.#counts,
      readLengths: this.#readLengths,
      depth,
      ends: this.#ends,
      fragments: this.#fragments,
      kept: this.#reservoir.finish(),
      repeats: this.#repeats.find(depth),
    };
  }

  /** Counts a row, and tells whether it is part of a fragment. */
  #tally(batch: AlignmentBatch, row: number, contig: number): boolean {
    const flags = batch.flags[row];
    if (flags & NOT_PRIMARY) return false;
    const counts = this.#counts;
    counts.total_reads++;
    if (!(flags & Flag.paired)) counts.unpaired_reads++;
    else if (flags & Flag.second) counts.reads2++;
    else counts.reads1++;
    const length = batch.baseOffsets[row + 1] - batch.baseOffsets[row];
    this.#readLengths.set(length, (this.#readLengths.get(length) ?? 0) + 1);

    if (flags & Flag.unmapped || batch.contig[row] !== contig) return false;
    counts.mapped++;
    const start = batch.start[row];
    const end = batch.end[row];
    if (flags & Flag.paired && !(flags & Flag.properPair)) return false;
    if (length === 0 || start < 0 || start >= end || end > this.#bases.length) return false;
    this.#depthChanges[start]++;
    this.#depthChanges[end]--;
    if (batch.mapq[row] === 0) this.#repeats.add(start, end);
    return true;
  }

  /** Counts a fragment, and tells whether its reads are to be kept. */
  #count(left: number, right: number, key: number): boolean {
    this.#ends.first[left]++;
    this.#ends.last[right - 1]++;
    this.#fragments.add(left, right, key);
    return this.#reservoir.wants(left, right, key);
  }

  #addSingle(batch: AlignmentBatch, row: number): void {
    const start = batch.start[row];
    const end = batch.end[row];
    const key = keyOf(batch, row, start, end, batch.flags[row] & Flag.reverse ? Layout.reverse : Layout.forward);
    if (!this.#count(start, end, key)) return;
    const { kept } = this.#reservoir;
    encodeRead(kept.scripts, batch, row, this.#bases);
    kept.finish(start, end, key, end - start);
  }

  #addStoredMate(batch: AlignmentBatch, row: number): void {
    const name = textOf(batch.names, batch.nameOffsets[row], batch.nameOffsets[row + 1]);
    this.#scratch.clear();
    encodeRead(this.#scratch, batch, row, this.#bases);
    const mate = { start: batch.start[row], end: batch.end[row], script: this.#scratch.view().slice() };
    const earlier = this.#waiting.get(name);
    if (!earlier) return void this.#waiting.set(name, mate);
    this.#waiting.delete(name);

    const length = batch.templateLength[row];
    const isLeft = length === 0 ? !(batch.flags[row] & Flag.reverse) : length > 0;
    const [left, right] = isLeft ? [mate, earlier] : [earlier, mate];
    const key = keyOf(batch, row, left.start, right.end, Layout.pair);
    if (!this.#count(left.start, right.end, key)) return;
    const { kept } = this.#reservoir;
    kept.scripts.bytes(left.script);
    kept.scripts.bytes(right.script);
    kept.finish(left.start, right.end, key, left.end - left.start + right.end - right.start);
  }
}

/** Amplicon reads are mostly identical, so it is the name that gives each a rank of its own. */
function keyOf(
  { names, nameOffsets }: AlignmentBatch,
  row: number,
  left: number,
  right: number,
  layout: number,
): number {
  let hash = Math.imul(left, 0x9e3779b1) ^ right;
  for (let at = nameOffsets[row]; at < nameOffsets[row + 1]; at++) hash = Math.imul(hash ^ names[at], 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return ((hash ^ (hash >>> 16)) & ~3) | layout;
}
