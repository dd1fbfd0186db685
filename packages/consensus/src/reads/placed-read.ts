import type { Interval } from "@haplokit/core";
import { CigarOp } from "@haplokit/mapper";

/** A read along a template, from `left` to `right`. */
export interface Placement extends Interval {
  /** The offsets of its usable bases, and of those that are aligned. The rest are clipped. */
  readonly firstBase: number;
  readonly endBase: number;
  readonly firstAligned: number;
  readonly endAligned: number;
  /** A position and a size for each gap, in order: an insertion before that position, or if negative a deletion from it. */
  readonly gaps: readonly number[];
  readonly reverse: boolean;
  /** Mates have the same one. */
  readonly fragment: number;
  /** The part of its molecule that is between the primers. */
  readonly cleanLeft: number;
  readonly cleanRight: number;
}

/** The offset of a read's bases from `position` on. The position must be in its aligned span, or at its end. */
export function offsetAt({ left, firstAligned, gaps }: Placement, position: number): number {
  let offset = firstAligned + position - left;
  for (let i = 0; i < gaps.length && gaps[i] <= position; i += 2) offset += Math.max(gaps[i + 1], gaps[i] - position);
  return offset;
}

/** Whether a read has a gap of at least `size` bases in or at the edge of a span. */
export function hasGap({ gaps }: Placement, { left, right }: Interval, size = 1): boolean {
  for (let i = 0; i < gaps.length && gaps[i] <= right; i += 2) {
    if (Math.abs(gaps[i + 1]) >= size && gaps[i] - Math.min(0, gaps[i + 1]) >= left) return true;
  }
  return false;
}

/** Most accurate reads have none, and share this. */
const NO_GAPS: number[] = [];

/** One read at a time. The next read gets another list of gaps, so this one's can be kept. */
export class PlacedRead implements Placement {
  bases: Uint8Array = new Uint8Array(1024);
  left = 0;
  right = 0;
  firstBase = 0;
  endBase = 0;
  firstAligned = 0;
  endAligned = 0;
  gaps = NO_GAPS;
  reverse = false;
  fragment = 0;
  /** The span of the molecule that it was read from. */
  outerLeft = 0;
  outerRight = 0;
  cleanLeft = 0;
  cleanRight = 0;

  clearGaps(): void {
    this.gaps = NO_GAPS;
  }

  /** Appends a gap, or lengthens the last one if they are of one kind and meet. */
  addGap(position: number, size: number): void {
    const { gaps } = this;
    const last = gaps.length - 2;
    const isJoined = last >= 0 && gaps[last + 1] * size > 0 && gaps[last] - Math.min(0, gaps[last + 1]) === position;
    if (isJoined) gaps[last + 1] += size;
    else if (gaps === NO_GAPS) this.gaps = [position, size];
    else gaps.push(position, size);
  }

  /** Appends the gaps of an alignment that starts at `start`. */
  addAlignment(cigar: Uint32Array, start: number): void {
    for (let i = 0, position = start; i < cigar.length; i++) {
      const kind = cigar[i] & 15;
      const length = cigar[i] >>> 4;
      if (kind === CigarOp.insertion) this.addGap(position, length);
      if (kind === CigarOp.deletion) this.addGap(position, -length);
      if (kind === CigarOp.deletion || kind === CigarOp.match) position += length;
    }
  }

  /** Appends what lies within a span of a list of gaps, `shift` positions on. */
  copyGaps(gaps: readonly number[], left: number, right: number, shift: number): void {
    for (let i = 0; i < gaps.length && gaps[i] <= right; i += 2) {
      const start = Math.max(left, gaps[i]);
      const end = Math.min(right, gaps[i] - gaps[i + 1]);
      if (gaps[i + 1] > 0 && gaps[i] > left) this.addGap(gaps[i] + shift, gaps[i + 1]);
      else if (end > start) this.addGap(start + shift, start - end);
    }
  }

  /** Drops what lies outside `left` and `right`, clipped bases too. False if nothing is left. */
  cut(left: number, right: number): boolean {
    if (this.right <= left || this.left >= right) return false;
    const isShortened = this.left < left || this.right > right;
    if (this.right >= right) {
      this.endBase = this.endAligned = this.right === right ? this.endAligned : offsetAt(this, right);
      this.right = right;
    }
    if (this.left <= left) {
      this.firstBase = this.firstAligned = offsetAt(this, left);
      this.left = left;
    }
    const { gaps } = this;
    if (isShortened && gaps.length > 0) {
      this.clearGaps();
      this.copyGaps(gaps, this.left, this.right, 0);
    }
    return true;
  }

  growBases(): Uint8Array {
    const larger = new Uint8Array(2 * this.bases.length);
    larger.set(this.bases);
    this.bases = larger;
    return larger;
  }
}
