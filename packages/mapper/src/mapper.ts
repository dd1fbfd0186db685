import { tooLarge } from "@haplokit/core/internal";
import { type ReadBatch, type ReadsInput, type ReadsOptions, readBatches } from "@haplokit/reads";
import type { AlignmentBatch } from "./alignment-batch.ts";
import { BatchBuilder } from "./batch-builder.ts";
import { Engine, type Letters } from "./engine.ts";
import { HIT_FIELDS } from "./layout.ts";
import { type LoadedReads, loadBatches, loadSequences } from "./load-reads.ts";
import { checkOptions } from "./option-keys.ts";
import { Candidates, Placer, UNMAPPED } from "./placement.ts";
import { type Contig, contigsOf, MAX_REFERENCE_BASES, type NamedSequence } from "./reference.ts";
import { type MapperOptions, resolveSettings, type Settings } from "./settings.ts";

/**
 * An index of a reference, and the mapping of reads to it. Each read gets one row, in the order given, with mates in
 * rows `2i` and `2i + 1`. A row depends on the bases of that read and its mate alone.
 */
export class Mapper {
  readonly contigs: readonly Contig[];
  readonly #settings: Settings;
  readonly #engine = new Engine();
  /** Where the index ends in the heap. */
  readonly #bottom: number;

  constructor(reference: readonly NamedSequence[], options: MapperOptions = {}) {
    checkOptions("new Mapper", options);
    this.#settings = resolveSettings(options);
    this.contigs = contigsOf(reference);
    const { scoring, wildcards, endBonus, minScore, maxGap, maxUnmatched } = this.#settings;
    const engine = this.#engine;
    engine.useScoring(scoring, wildcards);
    engine.kernel.useLimits(endBonus, minScore, maxGap, maxUnmatched);
    engine.useReference(reference.map(({ sequence }) => sequence));
    engine.indexReference();
    this.#bottom = engine.heap.allocate(0);
  }

  /** Maps one step of `readBatches`: a batch of single reads, or two of mates. */
  map(reads: readonly ReadBatch[]): AlignmentBatch {
    this.#engine.heap.release(this.#bottom);
    return this.#mapLoaded(loadBatches(this.#engine, reads), true);
  }

  /** @internal Faster than `map`, but `bases` and `qualities` last only until the next call, and cannot be transferred. */
  mapWithoutCopy(reads: readonly ReadBatch[]): AlignmentBatch {
    this.#engine.heap.release(this.#bottom);
    return this.#mapLoaded(loadBatches(this.#engine, reads), false);
  }

  /** Maps bare sequences. Their rows have no names or qualities. */
  mapSequences(reads: readonly Letters[], mates?: readonly Letters[]): AlignmentBatch {
    this.#engine.heap.release(this.#bottom);
    return this.#mapLoaded(loadSequences(this.#engine, mates ? [reads, mates] : [reads]), true);
  }

  #mapLoaded(reads: LoadedReads, copy: boolean): AlignmentBatch {
    const longest = reads.length.reduce((max, length) => Math.max(max, length), 0);
    if (longest > MAX_REFERENCE_BASES) throw tooLarge("a read", MAX_REFERENCE_BASES, "bases");
    const builder = new BatchBuilder(this.#engine, reads);
    this.#engine.useScratch(longest);
    const placer = new Placer(this.#settings, this.#engine.heap);
    const [one, two] = [new Candidates(), new Candidates()];
    for (let row = 0; row < reads.length.length; row += reads.paired ? 2 : 1) {
      this.#findHits(reads, row, 0, one);
      if (!reads.paired) {
        placer.placeSingle(one);
        builder.add(row, one);
        continue;
      }
      this.#findHits(reads, row + 1, 1, two);
      placer.placePair(one, two);
      builder.add(row, one);
      builder.add(row + 1, two);
      builder.pair(row, one.chosen !== UNMAPPED && two.chosen !== UNMAPPED && placer.isProper(one.chosen, two.chosen));
    }
    return builder.finish(copy);
  }

  #findHits(reads: LoadedReads, row: number, mate: number, found: Candidates): void {
    const { kernel } = this.#engine;
    found.letters = reads.letters[row];
    found.length = reads.length[row];
    found.first = kernel.hitsOf(mate) >> 2;
    found.end = found.first + HIT_FIELDS * kernel.findHits(found.letters, found.length, mate);
  }
}

/** Maps FASTQ, FASTA or unaligned BAM, a batch at a time. */
export async function* mapReads(
  mapper: Mapper,
  input: ReadsInput,
  options?: ReadsOptions,
): AsyncGenerator<AlignmentBatch, void> {
  checkOptions("mapReads", options);
  for await (const reads of readBatches(input, options)) yield mapper.map(reads);
}
