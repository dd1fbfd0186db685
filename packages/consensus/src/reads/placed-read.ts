import { CigarOp } from "@haplokit/mapper";

/**
 * One read at a time, laid along a template. Position `p` holds the bases from `offsets[p]` to `offsets[p + 1]`: none
 * if it is deleted, and more than one if there is an insertion after it. So any stretch can be read or replaced alone.
 */
export class PlacedRead {
  readonly offsets: Int32Array;
  bases: Uint8Array = new Uint8Array(1024);
  /** The aligned span. `offsets` is valid from `left` to `right`, both included. */
  left = 0;
  right = 0;
  /** The usable bases. Those outside the aligned span are clipped. */
  firstBase = 0;
  endBase = 0;
  reverse = false;
  /** Mates have the same one. */
  fragment = 0;
  /** The span of the molecule that it was read from, and the part of that between the primers. */
  outerLeft = 0;
  outerRight = 0;
  cleanLeft = 0;
  cleanRight = 0;

  constructor(templateLength: number) {
    this.offsets = new Int32Array(templateLength + 1);
  }

  get leftClip(): number {
    return this.offsets[this.left] - this.firstBase;
  }

  get rightClip(): number {
    return this.endBase - this.offsets[this.right];
  }

  /** Drops what lies outside `left` and `right`, clipped bases too. False if nothing is left. */
  cut(left: number, right: number): boolean {
    if (this.right <= left || this.left >= right) return false;
    if (this.left <= left) {
      this.left = left;
      this.firstBase = this.offsets[left];
    }
    if (this.right >= right) {
      this.right = right;
      this.endBase = this.offsets[right];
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

/** Writes the `offsets` of an alignment that starts at `position` and `base`, up to and including its end. */
export function fillOffsets(offsets: Int32Array, cigar: Uint32Array, position: number, base: number): void {
  let at = position;
  let offset = base;
  for (const word of cigar) {
    const kind = word & 15;
    const length = word >>> 4;
    if (kind === CigarOp.insertion) offset += length;
    else if (kind === CigarOp.deletion) for (const end = at + length; at < end; at++) offsets[at] = offset;
    else if (kind === CigarOp.match) for (const end = at + length; at < end; at++) offsets[at] = offset++;
  }
  offsets[at] = offset;
}
