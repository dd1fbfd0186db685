import type { Interval } from "@haplokit/core";
import { ByteBuilder } from "@haplokit/io/internal";
import { textOf } from "../bases.ts";
import type { PlacedRead } from "../reads/placed-read.ts";

/** A read along the draft, held so that it can be asked about any place. Offsets are into the witnesses' `text`. */
export interface Witness extends Interval {
  /** Its bases, and those of them that are aligned. */
  readonly firstBase: number;
  readonly endBase: number;
  readonly firstAligned: number;
  readonly endAligned: number;
  /** The part of its molecule that is between the primers. */
  readonly cleanLeft: number;
  readonly cleanRight: number;
  readonly reverse: boolean;
  readonly fragment: number;
  /** Whether its pair is not proper. */
  readonly isStray: boolean;
  /** A position and a size for each gap: an insertion before that position, or if negative a deletion from it. */
  readonly gaps: readonly number[];
}

/** Stands between the reads in `text`. */
export const READ_END = "\n";
const BIN_BITS = 6;

/** The reads that weigh a draft's indels, by place. */
export class Witnesses {
  readonly all: Witness[] = [];
  readonly #bins: Witness[][];
  readonly #bases = new ByteBuilder(1 << 16);
  #text: string | undefined;

  constructor(length: number) {
    this.#bins = Array.from({ length: (length >> BIN_BITS) + 1 }, () => []);
  }

  /** Every read's bases. No more can be added once it has been asked for. */
  get text(): string {
    this.#text ??= textOf(this.#bases.view());
    return this.#text;
  }

  add(read: PlacedRead, isStray: boolean): void {
    const { left, right, offsets } = read;
    const shift = this.#bases.length - read.firstBase;
    this.#bases.bytes(read.bases, read.firstBase, read.endBase);
    this.#bases.byte(READ_END.charCodeAt(0));
    const witness = {
      left,
      right,
      firstBase: read.firstBase + shift,
      endBase: read.endBase + shift,
      firstAligned: offsets[left] + shift,
      endAligned: offsets[right] + shift,
      cleanLeft: read.cleanLeft,
      cleanRight: read.cleanRight,
      reverse: read.reverse,
      fragment: read.fragment,
      isStray,
      gaps: gapsOf(read),
    };
    this.all.push(witness);
    for (let bin = left >> BIN_BITS; bin <= right >> BIN_BITS; bin++) this.#bins[bin].push(witness);
  }

  /** Those that are aligned from `left` to `right`. Mates come together. */
  across(left: number, right: number): Witness[] {
    return (this.#bins[left >> BIN_BITS] ?? []).filter((read) => read.left <= left && read.right >= right);
  }

  /** Those that are aligned anywhere from `left` to `right`, ends included. */
  touching(left: number, right: number): Witness[] {
    const near = new Set(this.#bins.slice(Math.max(0, left) >> BIN_BITS, (right >> BIN_BITS) + 1).flat());
    return [...near].filter((read) => read.left <= right && read.right >= left);
  }
}

function gapsOf({ left, right, offsets }: PlacedRead): number[] {
  const gaps: number[] = [];
  for (let position = left; position < right; position++) {
    const bases = offsets[position + 1] - offsets[position];
    if (bases === 1) continue;
    const start = position;
    while (bases === 0 && position + 1 < right && offsets[position + 2] === offsets[start]) position++;
    if (bases === 0) gaps.push(start, start - position - 1);
    else gaps.push(position + 1, bases - 1);
  }
  return gaps;
}

/** Where a read's bases from `position` on begin. The position must be in its aligned span, or at its end. */
export function offsetAt({ left, firstAligned, gaps }: Witness, position: number): number {
  let offset = firstAligned + position - left;
  for (let i = 0; i < gaps.length && gaps[i] <= position; i += 2) offset += Math.max(gaps[i + 1], gaps[i] - position);
  return offset;
}
