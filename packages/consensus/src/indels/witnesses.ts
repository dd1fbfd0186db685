import { ByteBuilder } from "@haplokit/core/internal/bytes";
import { textOf } from "../bases.ts";
import type { PlacedRead, Placement } from "../reads/placed-read.ts";

/** A read along the draft, held so that it can be asked about any place. Offsets are into the witnesses' `text`. */
export interface Witness extends Placement {
  /** Whether its pair is not proper. */
  readonly isStray: boolean;
}

/** Stands between the reads in `text`. */
export const READ_END = "\n";
const BIN_BITS = 8;

/** The reads that weigh a draft's indels, by place. */
export class Witnesses {
  readonly all: Witness[] = [];
  readonly #bins: Witness[][];
  readonly #bases: ByteBuilder;

  /** For a draft of `length` bases, and about `bases` of reads. */
  constructor(length: number, bases: number) {
    this.#bases = new ByteBuilder(bases);
    this.#bins = Array.from({ length: (length >> BIN_BITS) + 1 }, () => []);
  }

  /** The bases between two offsets, or those of every read. */
  text(start = 0, end = this.#bases.length): string {
    return end > start ? textOf(this.#bases.buffer, start, end) : "";
  }

  add(read: PlacedRead, isStray: boolean): void {
    const { left, right } = read;
    const shift = this.#bases.length - read.firstBase;
    this.#bases.bytes(read.bases, read.firstBase, read.endBase);
    this.#bases.byte(READ_END.charCodeAt(0));
    const witness = {
      left,
      right,
      firstBase: read.firstBase + shift,
      endBase: read.endBase + shift,
      firstAligned: read.firstAligned + shift,
      endAligned: read.endAligned + shift,
      cleanLeft: read.cleanLeft,
      cleanRight: read.cleanRight,
      reverse: read.reverse,
      fragment: read.fragment,
      isStray,
      gaps: read.gaps,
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
