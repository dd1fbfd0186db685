import { type AlignmentBatch, CigarOp, Flag } from "@haplokit/mapper";
import type { Settings } from "./options.ts";
import { TAG_LENGTH } from "./panel/amplicons.ts";
import type { PanelContig } from "./panel/panel.ts";

/** `other` is a fragment with a read that is unmapped, or on a host or a complexity control. */
export const Outcome = { other: 0, pass: 1, recombinant: 2, uninformative: 3 } as const;
export type Outcome = (typeof Outcome)[keyof typeof Outcome];

/** Counts of reads. The arrays go by contig. */
export interface Counts {
  unmapped: number;
  offTarget: number;
  passing: Float64Array;
  recombinant: Float64Array;
  uninformative: Float64Array;
  /** Summed over the passing reads. */
  editDistance: Float64Array;
  span: Float64Array;
  /** Fragments by their ten bases at a complexity control's tag. */
  tags: Map<string, number>[];
}

/** Decides the outcome of each fragment, and counts a sample's reads as it goes. */
export class Classifier {
  readonly counts: Counts;
  readonly #contigs: readonly PanelContig[];
  readonly #settings: Settings;
  /** The markers of the read that was last looked at. */
  #own = 0;
  #foreign = 0;

  constructor(contigs: readonly PanelContig[], settings: Settings) {
    const byContig = () => new Float64Array(contigs.length);
    this.#contigs = contigs;
    this.#settings = settings;
    this.counts = {
      unmapped: 0,
      offTarget: 0,
      passing: byContig(),
      recombinant: byContig(),
      uninformative: byContig(),
      editDistance: byContig(),
      span: byContig(),
      tags: contigs.map(() => new Map()),
    };
  }

  /** A fragment is the `size` rows from `first`: a single read, or two mates. */
  classify(batch: AlignmentBatch, first: number, size: number): Outcome {
    if (this.#countOffTarget(batch, first, size)) return Outcome.other;
    const outcome = size === 1 ? this.#judgeSingle(batch, first) : this.#judgePair(batch, first, first + 1);
    const { passing, recombinant, uninformative, editDistance, span } = this.counts;
    // SNAQ-Vsoft writes such a pair but leaves it out of every count.
    if (outcome === Outcome.pass && batch.mapq[first + size - 1] < this.#settings.mapq) return outcome;
    for (let row = first; row < first + size; row++) {
      const contig = batch.contig[row];
      if (outcome === Outcome.recombinant) recombinant[contig]++;
      else if (outcome === Outcome.uninformative) uninformative[contig]++;
      else {
        passing[contig]++;
        editDistance[contig] += batch.editDistance[row];
        span[contig] += batch.end[row] - batch.start[row];
      }
    }
    return outcome;
  }

  /** Counts the reads that are on no native template or standard, and says whether there were any. */
  #countOffTarget(batch: AlignmentBatch, first: number, size: number): boolean {
    let isOffTarget = false;
    let tagged = false;
    for (let row = first; row < first + size; row++) {
      const role = batch.flags[row] & Flag.unmapped ? undefined : this.#contigs[batch.contig[row]].role;
      if (role === "NT" || role === "IS") continue;
      isOffTarget = true;
      if (role === undefined) this.counts.unmapped++;
      else if (role === "host") this.counts.offTarget++;
      else if (!tagged) tagged = this.#countTag(batch, row);
    }
    return isOffTarget;
  }

  #countTag(batch: AlignmentBatch, row: number): boolean {
    const { tagStart } = this.#contigs[batch.contig[row]];
    if (batch.start[row] > tagStart || batch.end[row] < tagStart + TAG_LENGTH) return false;
    // Ten bases as they were read, so that a gap among the placeholders spoils a flank rather than making a new tag.
    const at = baseIndex(batch, row, tagStart);
    const end = Math.min(at + TAG_LENGTH, batch.baseOffsets[row + 1]);
    const tag = at < 0 ? "" : String.fromCharCode(...batch.bases.subarray(at, end));
    const tags = this.counts.tags[batch.contig[row]];
    tags.set(tag, (tags.get(tag) ?? 0) + 1);
    return true;
  }

  #judgeSingle(batch: AlignmentBatch, row: number): Outcome {
    const { RC, gbc, mapq } = this.#settings;
    this.#countMarkers(batch, row);
    if (this.#foreign >= RC) return Outcome.recombinant;
    return this.#own >= gbc && batch.mapq[row] >= mapq ? Outcome.pass : Outcome.uninformative;
  }

  #judgePair(batch: AlignmentBatch, first: number, second: number): Outcome {
    const { RC, gbc, mfs } = this.#settings;
    const { contig, start, end } = batch;
    if (contig[first] !== contig[second]) return Outcome.recombinant;
    this.#countMarkers(batch, first);
    if (this.#foreign >= RC) return Outcome.recombinant;
    const firstPasses = this.#own >= gbc && end[first] - start[first] >= mfs;
    this.#countMarkers(batch, second);
    if (this.#foreign >= RC) return Outcome.recombinant;
    const fragment = Math.max(end[first], end[second]) - Math.min(start[first], start[second]);
    return firstPasses || (this.#own >= gbc && fragment >= mfs) ? Outcome.pass : Outcome.uninformative;
  }

  #countMarkers(batch: AlignmentBatch, row: number): void {
    this.#own = 0;
    this.#foreign = 0;
    for (const { position, own, foreign } of this.#contigs[batch.contig[row]].markers) {
      if (position < batch.start[row]) continue;
      if (position >= batch.end[row]) break;
      const at = baseIndex(batch, row, position);
      if (at < 0 || batch.qualities[at] < this.#settings.qCutoff) continue;
      if (batch.bases[at] === own) this.#own++;
      else if (batch.bases[at] === foreign) this.#foreign++;
    }
  }
}

/** Where in `batch.bases` the row has its base for a `position` that it spans, or -1 if it has a deletion there. */
function baseIndex(
  { start, baseOffsets, cigarOffsets, cigars }: AlignmentBatch,
  row: number,
  position: number,
): number {
  let ahead = position - start[row];
  let at = baseOffsets[row];
  for (let word = cigarOffsets[row]; word < cigarOffsets[row + 1]; word++) {
    const op = cigars[word] & 15;
    const length = cigars[word] >>> 4;
    if (op === CigarOp.match || op === CigarOp.deletion) {
      if (ahead < length) return op === CigarOp.match ? at + ahead : -1;
      ahead -= length;
    }
    if (op !== CigarOp.deletion) at += length;
  }
  return -1;
}
