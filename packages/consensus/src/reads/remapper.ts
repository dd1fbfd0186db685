import { type AlignmentBatch, Mapper, type NamedSequence } from "@haplokit/mapper";
import { reverseComplementBytes } from "../bases.ts";
import type { Tech } from "../options.ts";
import type { KeptFragments } from "./kept-fragments.ts";
import { MappedFragment, Mate, UNMAPPED } from "./mapped-fragment.ts";
import { PlacedRead } from "./placed-read.ts";
import type { SequenceSink } from "./sequence-collector.ts";

const BATCH_BASES = 1 << 20;

export const mapperFor = (sequences: readonly NamedSequence[], tech: Tech): Mapper =>
  new Mapper(sequences, { preset: tech === "ont" ? "long" : "short" });

/** Maps kept fragments afresh to another template, and collects them there. */
export class Remapper {
  readonly #mapper: Mapper;
  readonly #target: SequenceSink;
  readonly #shifts: number[];

  /** If the template is an unrolled circle of `period` bases, a fragment is added at each copy of its place. */
  constructor(template: NamedSequence, tech: Tech, target: SequenceSink, period?: number) {
    this.#mapper = mapperFor([template], tech);
    this.#target = target;
    this.#shifts = period ? [-2, -1, 0, 1, 2].map((turns) => turns * period) : [0];
  }

  /** `reference` is what the fragments were mapped to. */
  add(kept: KeptFragments, reference: Uint8Array, isWanted: (row: number) => boolean = () => true): void {
    const read = new PlacedRead();
    const emptyQueue = (mates: number) => ({ keys: [] as number[], mates: Array.from({ length: mates }, noReads) });
    let queues = [emptyQueue(1), emptyQueue(2)];
    let queuedBases = 0;
    const flush = () => {
      for (const { keys, mates } of queues) {
        if (keys.length > 0) this.#collect(this.#mapper.mapSequences(mates[0], mates[1]), keys);
      }
      queues = [emptyQueue(1), emptyQueue(2)];
      queuedBases = 0;
    };
    for (let row = 0; row < kept.count; row++) {
      if (!isWanted(row)) continue;
      const reads = noReads();
      kept.unpack(row, read, reference, () => {
        const bases = read.bases.subarray(0, read.endBase);
        reads.push(read.reverse ? reverseComplementBytes(bases) : bases.slice());
        queuedBases += bases.length;
      });
      const queue = queues[reads.length - 1];
      queue.keys.push(kept.key[row]);
      for (const [mate, bases] of reads.entries()) queue.mates[mate].push(bases);
      if (queuedBases > BATCH_BASES) flush();
    }
    flush();
  }

  #collect(batch: AlignmentBatch, keys: readonly number[]): void {
    const target = this.#target;
    const mates = Array.from({ length: batch.count / keys.length }, () => new Mate());
    const fragment = new MappedFragment();
    for (const [index, key] of keys.entries()) {
      for (const [i, mate] of mates.entries()) mate.set(batch, mates.length * index + i);
      if (fragment.set(mates[0], mates[1]).sequence === UNMAPPED) continue;
      for (const shift of this.#shifts) {
        const fits = ({ sequence, start, end }: Mate) =>
          sequence === UNMAPPED || (start + shift >= 0 && end + shift <= target.matcher.sequence.length);
        if (!mates.every(fits)) continue;
        for (const { isEvidence, start, end, row } of mates) {
          // Around a circle's origin every read has two places, and neither is in doubt.
          if (isEvidence)
            target.addRead(start + shift, end + shift, this.#shifts.length === 1 && batch.mapq[row] === 0);
        }
        fragment.addTo(target, batch, target.matcher, key, shift);
      }
    }
    target.endBatch();
  }
}

const noReads = (): Uint8Array[] => [];
