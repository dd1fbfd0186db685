import { type AlignmentBatch, emptyBatch, Flag, NO_QUALITY } from "./alignment-batch.ts";
import type { Engine } from "./engine.ts";
import {
  HIT_CIGAR,
  HIT_CIGAR_LENGTH,
  HIT_CONTIG,
  HIT_EDITS,
  HIT_END,
  HIT_REVERSE,
  HIT_SCORE,
  HIT_START,
} from "./layout.ts";
import type { LoadedReads } from "./load-reads.ts";
import { type Candidates, UNMAPPED } from "./placement.ts";

/** The kernel writes whole vectors. */
const OVERRUN = 16;

/** Turns placed reads into the rows of a batch, in order. */
export class BatchBuilder {
  readonly #engine: Engine;
  readonly #reads: LoadedReads;
  readonly #batch: AlignmentBatch;
  readonly #bases: number;
  readonly #qualities: number;

  constructor(engine: Engine, reads: LoadedReads) {
    const count = reads.length.length;
    this.#engine = engine;
    this.#reads = reads;
    // A spread would give batches several hidden classes, and their readers would be compiled again for each.
    this.#batch = emptyBatch(count, { cigars: 4 * count });
    this.#batch.names = reads.names;
    this.#batch.nameOffsets = reads.nameOffsets;
    const { baseOffsets } = this.#batch;
    for (let row = 0; row < count; row++) baseOffsets[row + 1] = baseOffsets[row] + reads.length[row];
    this.#bases = engine.heap.allocate(baseOffsets[count] + OVERRUN);
    this.#qualities = engine.heap.allocate(baseOffsets[count] + OVERRUN);
  }

  add(row: number, { chosen: hit, mapq }: Candidates): void {
    const batch = this.#batch;
    const cells = this.#engine.heap.i32;
    const isReverse = hit !== UNMAPPED && cells[hit + HIT_REVERSE] === 1;
    this.#addBases(row, isReverse);
    if (hit === UNMAPPED) {
      batch.flags[row] = Flag.unmapped;
      batch.cigarOffsets[row + 1] = batch.cigarOffsets[row];
      return;
    }
    batch.flags[row] = isReverse ? Flag.reverse : 0;
    batch.contig[row] = cells[hit + HIT_CONTIG];
    batch.start[row] = cells[hit + HIT_START];
    batch.end[row] = cells[hit + HIT_END];
    batch.mapq[row] = mapq;
    batch.score[row] = cells[hit + HIT_SCORE];
    batch.editDistance[row] = cells[hit + HIT_EDITS];
    this.#addCigar(row, cells[hit + HIT_CIGAR] >> 2, cells[hit + HIT_CIGAR_LENGTH]);
  }

  /** Makes mates of `row` and the next, which have both been added. */
  pair(row: number, isProper: boolean): void {
    const { flags, contig, start, end, templateLength } = this.#batch;
    const mate = row + 1;
    const shared = Flag.paired | (isProper ? Flag.properPair : 0);
    this.#describeMate(row, mate, shared | Flag.first);
    this.#describeMate(mate, row, shared | Flag.second);
    if ((flags[row] | flags[mate]) & Flag.unmapped || contig[row] !== contig[mate]) return;
    // From one 5' end to the other, as BWA and minimap2 have it, so that adapter that aligns by chance adds nothing.
    const length = (flags[mate] & Flag.reverse ? end : start)[mate] - (flags[row] & Flag.reverse ? end : start)[row];
    templateLength[row] = length;
    templateLength[mate] = -length;
  }

  finish(copy: boolean): AlignmentBatch {
    const batch = this.#batch;
    const { u8 } = this.#engine.heap;
    const size = batch.baseOffsets[batch.count];
    const take = (address: number) => (copy ? u8.slice(address, address + size) : u8.subarray(address, address + size));
    batch.bases = take(this.#bases);
    batch.qualities = take(this.#qualities);
    batch.cigars = batch.cigars.slice(0, batch.cigarOffsets[batch.count]);
    return batch;
  }

  #describeMate(row: number, mate: number, pairFlags: number): void {
    const { flags, contig, start, end, mateContig, mateStart } = this.#batch;
    const isAlone = flags[mate] & Flag.unmapped;
    flags[row] |= pairFlags | (isAlone ? Flag.mateUnmapped : 0) | (flags[mate] & Flag.reverse ? Flag.mateReverse : 0);
    if (flags[row] & Flag.unmapped) {
      contig[row] = contig[mate];
      start[row] = end[row] = start[mate];
    }
    mateContig[row] = contig[isAlone ? row : mate];
    mateStart[row] = start[isAlone ? row : mate];
  }

  #addBases(row: number, isReverse: boolean): void {
    const { kernel, heap, upperCase, complement } = this.#engine;
    const { letters, qualities, length } = this.#reads;
    const offset = this.#batch.baseOffsets[row];
    kernel.translate(letters[row], length[row], isReverse, isReverse ? complement : upperCase, this.#bases + offset);
    const output = this.#qualities + offset;
    if (qualities[row]) kernel.decodeQualities(qualities[row], length[row], isReverse, output);
    else heap.u8.fill(NO_QUALITY, output, output + length[row]);
  }

  #addCigar(row: number, first: number, words: number): void {
    const batch = this.#batch;
    const offset = batch.cigarOffsets[row];
    if (offset + words > batch.cigars.length) {
      const grown = new Uint32Array(2 * (offset + words));
      grown.set(batch.cigars);
      batch.cigars = grown;
    }
    const cells = this.#engine.heap.i32;
    for (let word = 0; word < words; word++) batch.cigars[offset + word] = cells[first + word];
    batch.cigarOffsets[row + 1] = offset + words;
  }
}
