import type { Interval } from "@haplokit/core";
import { invalidOption, tooLarge } from "@haplokit/core/internal";
import { type AlignmentBatch, Flag } from "./alignment-batch.ts";
import { CigarOp, TAKES_QUERY, TAKES_REFERENCE } from "./cigar.ts";
import { checkOptions } from "./option-keys.ts";
import { MAX_REFERENCE_BASES } from "./reference.ts";

/** What a pileup counts. Capitals are the forward strand, `I` is an insertion after the base and `D` its deletion. */
export const PILEUP_COLUMNS = "AaCcGgTtIiDd";

const WIDTH = 12;
const INSERTED = 8;
const DELETED = 10;
const NOT_COUNTED = -1;
const COLUMN_OF_LETTER = /* @__PURE__ */ new Int8Array(256).map((_, char) =>
  "ACGT".includes(String.fromCharCode(char)) ? PILEUP_COLUMNS.indexOf(String.fromCharCode(char)) : NOT_COUNTED,
);

/** Counts of bases and indels by strand, over a stretch of one contig. Qualities are ignored, and N is not counted. */
export class Pileup {
  readonly contig: number;
  readonly left: number;
  readonly right: number;
  /** A row of {@link PILEUP_COLUMNS} for each position from `left`. */
  readonly counts: Int32Array;

  constructor(region: Interval & { contig?: number }) {
    const { contig = 0, left, right } = checkOptions("new Pileup", region);
    if (!(Number.isInteger(left) && Number.isInteger(right) && left >= 0 && left <= right)) {
      throw invalidOption(`a pileup cannot run from ${left} to ${right}`);
    }
    if (right - left > MAX_REFERENCE_BASES) throw tooLarge("the pileup", MAX_REFERENCE_BASES, "positions");
    this.contig = contig;
    this.left = left;
    this.right = right;
    this.counts = new Int32Array(WIDTH * (right - left));
  }

  /** Counts one alignment, or only its part from `left` to `right`. */
  add(batch: AlignmentBatch, row: number, left: number = this.left, right: number = this.right): void {
    const { cigars, cigarOffsets, bases, baseOffsets } = batch;
    if (batch.flags[row] & Flag.unmapped || batch.contig[row] !== this.contig) return;
    if (baseOffsets[row] === baseOffsets[row + 1]) return;
    const { counts } = this;
    const from = Math.max(left, this.left);
    const to = Math.min(right, this.right);
    const origin = (batch.flags[row] & Flag.reverse ? 1 : 0) - WIDTH * this.left;
    let position = batch.start[row];
    let base = baseOffsets[row];
    for (let word = cigarOffsets[row]; word < cigarOffsets[row + 1] && position <= to; word++) {
      const operation = cigars[word] & 15;
      const length = cigars[word] >>> 4;
      const first = Math.max(position, from);
      const end = Math.min(position + length, to);
      if (((TAKES_QUERY & TAKES_REFERENCE) >> operation) & 1) {
        for (let at = first; at < end; at++) {
          const column = COLUMN_OF_LETTER[bases[base + at - position]];
          if (column !== NOT_COUNTED) counts[origin + WIDTH * at + column]++;
        }
      } else if (operation === CigarOp.deletion) {
        for (let at = first; at < end; at++) counts[origin + WIDTH * at + DELETED]++;
      } else if (operation === CigarOp.insertion && position > Math.max(from, batch.start[row])) {
        counts[origin + WIDTH * (position - 1) + INSERTED]++;
      }
      if ((TAKES_QUERY >> operation) & 1) base += length;
      if ((TAKES_REFERENCE >> operation) & 1) position += length;
    }
  }

  /** Counts every primary alignment. */
  addBatch(batch: AlignmentBatch): void {
    for (let row = 0; row < batch.count; row++) {
      if (!(batch.flags[row] & (Flag.secondary | Flag.supplementary))) this.add(batch, row);
    }
  }

  /** How many reads have a base or a deletion at `position`. */
  depth(position: number): number {
    if (position < this.left || position >= this.right) return 0;
    const row = WIDTH * (position - this.left);
    let depth = this.counts[row + DELETED] + this.counts[row + DELETED + 1];
    for (let column = 0; column < INSERTED; column++) depth += this.counts[row + column];
    return depth;
  }
}
