import { type Interval, mergeIntervals } from "@haplokit/core";
import type { Scoring } from "@haplokit/mapper";
import { align } from "@haplokit/mapper/internal";
import { bytesOf } from "../bases.ts";
import type { Tech } from "../options.ts";
import { fillOffsets, PlacedRead } from "../reads/placed-read.ts";
import { ACCURATE_SCORING, NOISY_SCORING, REALIGN } from "../tuning.ts";
import type { AlignedConsensus } from "./align-to-reference.ts";

/** A stretch of the reference around places where the consensus differs from it. */
interface Window extends Interval {
  readonly hasIndel: boolean;
}

/**
 * Moves reads from the reference to a consensus. Where the two are the same, mapping again would find the same
 * alignment, so it is copied. Only the windows around their differences are aligned afresh.
 */
export class Realigner {
  readonly #consensus: AlignedConsensus;
  readonly #bases: Uint8Array;
  readonly #scoring: Scoring;
  readonly #windows: Window[];
  /** For each reference position, the first window that ends after it. */
  readonly #nextWindow: Int32Array;
  readonly #moved: PlacedRead;

  constructor(consensus: AlignedConsensus, reference: string, tech: Tech) {
    this.#consensus = consensus;
    this.#bases = bytesOf(consensus.sequence);
    this.#scoring = tech === "ont" ? NOISY_SCORING : ACCURATE_SCORING;
    this.#windows = windowsOf(consensus, reference);
    this.#nextWindow = new Int32Array(reference.length).fill(this.#windows.length);
    this.#windows.forEach(({ right }, i, all) => void this.#nextWindow.fill(i, all[i - 1]?.right ?? 0, right));
    this.#moved = new PlacedRead(consensus.sequence.length);
  }

  /** The read along the consensus, valid until the next call, or undefined if none of it lies there. */
  move(read: PlacedRead): PlacedRead | undefined {
    const { offsets: map, left, right } = this.#consensus;
    if (!read.cut(left, right)) return undefined;
    const moved = this.#moved;
    moved.bases = read.bases;
    moved.firstBase = read.firstBase;
    moved.endBase = read.endBase;
    moved.reverse = read.reverse;
    moved.fragment = read.fragment;
    moved.left = map[read.left];
    moved.right = map[read.right];
    moved.outerLeft = map[read.outerLeft];
    moved.outerRight = map[read.outerRight];
    moved.cleanLeft = map[read.cleanLeft];
    moved.cleanRight = map[read.cleanRight];

    let copied = read.left;
    for (let i = this.#nextWindow[read.left]; i < this.#windows.length && this.#windows[i].left < read.right; i++) {
      const window = this.#windows[i];
      if (!window.hasIndel && isPlain(read, window)) continue;
      if (window.left > copied) moved.offsets.set(read.offsets.subarray(copied, window.left + 1), map[copied]);
      this.#realign(read, window);
      copied = window.right;
    }
    if (read.right > copied) moved.offsets.set(read.offsets.subarray(copied, read.right + 1), map[copied]);
    return moved.left < moved.right ? moved : undefined;
  }

  #realign(read: PlacedRead, window: Window): void {
    const map = this.#consensus.offsets;
    const moved = this.#moved;
    const startsInside = read.left >= window.left;
    const endsInside = read.right <= window.right;
    const firstBase = startsInside ? read.firstBase : read.offsets[window.left];
    const endBase = endsInside ? read.endBase : read.offsets[window.right];
    let left = map[window.left];
    let right = map[window.right];
    if (startsInside)
      left = Math.max(moved.outerLeft, Math.min(left, moved.left - read.leftClip) - REALIGN.roomForGaps);
    if (endsInside)
      right = Math.min(moved.outerRight, Math.max(right, moved.right + read.rightClip) + REALIGN.roomForGaps);

    const mode = startsInside ? (endsInside ? "local" : "extendLeft") : endsInside ? "extendRight" : "global";
    const query = read.bases.subarray(firstBase, endBase);
    const found = align(query, this.#bases.subarray(left, right), { mode, scoring: this.#scoring });
    fillOffsets(moved.offsets, found.cigar, left + found.targetStart, firstBase + found.queryStart);
    if (startsInside) moved.left = left + found.targetStart;
    if (endsInside) moved.right = left + found.targetEnd;
  }
}

/** Whether the read has no gap or clip in the window, so that a substitution there cannot change its alignment. */
function isPlain(read: PlacedRead, window: Window): boolean {
  if (read.left >= window.left && read.leftClip > 0) return false;
  if (read.right <= window.right && read.rightClip > 0) return false;
  const { offsets } = read;
  for (let p = Math.max(read.left, window.left); p < Math.min(read.right, window.right); p++) {
    if (offsets[p + 1] - offsets[p] !== 1) return false;
  }
  return true;
}

function windowsOf({ sequence, offsets, left, right }: AlignedConsensus, reference: string): Window[] {
  const around: Interval[] = [];
  const indels: number[] = [];
  for (let position = left; position < right; position++) {
    const isIndel = offsets[position + 1] - offsets[position] !== 1;
    const base = sequence[offsets[position]];
    if (!isIndel && (base === reference[position] || base === "N")) continue;
    const margin = isIndel ? REALIGN.indel : REALIGN.substitution;
    around.push({ left: Math.max(left, position - margin), right: Math.min(right, position + 1 + margin) });
    if (isIndel) indels.push(position);
  }
  let next = 0;
  return mergeIntervals(around).map(({ left, right }) => {
    while (indels[next] < left) next++;
    return { left, right, hasIndel: indels[next] < right };
  });
}
