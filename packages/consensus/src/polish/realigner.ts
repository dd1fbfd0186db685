import { type Interval, mergeIntervals } from "@haplokit/core";
import type { Scoring } from "@haplokit/mapper";
import { align } from "@haplokit/mapper";
import { bytesOf } from "../bases.ts";
import { sizeOf } from "../indels/difference.ts";
import { type Mutation, mutationsOf } from "../mutations.ts";
import type { Tech } from "../options.ts";
import { hasGap, offsetAt, PlacedRead } from "../reads/placed-read.ts";
import { ACCURATE_SCORING, NOISY_SCORING, REALIGN } from "../tuning.ts";
import type { AlignedConsensus } from "./align-to-reference.ts";
import { primerStarts } from "./primer-starts.ts";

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
  readonly #primerStarts: Int32Array;
  readonly #windows: Window[];
  /** For each reference position, the first window that ends after it. */
  readonly #nextWindow: Int32Array;
  readonly #moved: PlacedRead;

  constructor(consensus: AlignedConsensus, reference: string, tech: Tech) {
    this.#consensus = consensus;
    this.#bases = bytesOf(consensus.sequence);
    this.#scoring = tech === "ont" ? NOISY_SCORING : ACCURATE_SCORING;
    const changes = mutationsOf(consensus, reference);
    this.#primerStarts = primerStarts(consensus, reference, changes);
    this.#windows = windowsOf(consensus, changes);
    this.#nextWindow = new Int32Array(reference.length).fill(this.#windows.length);
    this.#windows.forEach(({ right }, i, all) => void this.#nextWindow.fill(i, all[i - 1]?.right ?? 0, right));
    this.#moved = new PlacedRead();
  }

  /** The read along the consensus, valid until the next call, or undefined if none of it lies there. */
  move(read: PlacedRead): PlacedRead | undefined {
    const { offsets: map, left, right } = this.#consensus;
    if (!read.cut(left, right)) return undefined;
    const moved = this.#moved;
    moved.bases = read.bases;
    moved.firstBase = read.firstBase;
    moved.endBase = read.endBase;
    moved.firstAligned = read.firstAligned;
    moved.endAligned = read.endAligned;
    moved.clearGaps();
    moved.reverse = read.reverse;
    moved.fragment = read.fragment;
    moved.left = map[read.left];
    moved.right = map[read.right];
    moved.outerLeft = map[read.outerLeft];
    moved.outerRight = map[read.outerRight];
    moved.cleanLeft = map[read.cleanLeft];
    moved.cleanRight = this.#primerStarts[read.cleanRight];

    let copied = read.left;
    for (let i = this.#nextWindow[read.left]; i < this.#windows.length && this.#windows[i].left < read.right; i++) {
      const window = this.#windows[i];
      if (!window.hasIndel && isPlain(read, window)) continue;
      if (window.left > copied) moved.copyGaps(read.gaps, copied, window.left, map[copied] - copied);
      this.#realign(read, window);
      copied = window.right;
    }
    if (copied === read.left && moved.left === read.left) moved.gaps = read.gaps;
    else if (read.right > copied) moved.copyGaps(read.gaps, copied, read.right, map[copied] - copied);
    return moved.left < moved.right ? moved : undefined;
  }

  #realign(read: PlacedRead, window: Window): void {
    const map = this.#consensus.offsets;
    const moved = this.#moved;
    const startsInside = read.left >= window.left;
    const endsInside = read.right <= window.right;
    const firstBase = startsInside ? read.firstBase : offsetAt(read, window.left);
    const endBase = endsInside ? read.endBase : offsetAt(read, window.right);
    const [leftClip, rightClip] = [read.firstAligned - read.firstBase, read.endBase - read.endAligned];
    let left = map[window.left];
    let right = map[window.right];
    if (startsInside) left = Math.max(moved.outerLeft, Math.min(left, moved.left - leftClip) - REALIGN.roomForGaps);
    if (endsInside) right = Math.min(moved.outerRight, Math.max(right, moved.right + rightClip) + REALIGN.roomForGaps);

    const mode = startsInside ? (endsInside ? "local" : "extendLeft") : endsInside ? "extendRight" : "global";
    const query = read.bases.subarray(firstBase, endBase);
    const found = align(query, this.#bases.subarray(left, right), { mode, scoring: this.#scoring });
    moved.addAlignment(found.cigarWords, left + found.targetStart);
    if (startsInside) {
      moved.left = left + found.targetStart;
      moved.firstAligned = firstBase + found.queryStart;
    }
    if (endsInside) {
      moved.right = left + found.targetEnd;
      moved.endAligned = firstBase + found.queryEnd;
    }
  }
}

/** Whether the read has no gap or clip in the window, so that a substitution there cannot change its alignment. */
function isPlain(read: PlacedRead, window: Window): boolean {
  if (read.left >= window.left && read.firstAligned > read.firstBase) return false;
  if (read.right <= window.right && read.endAligned < read.endBase) return false;
  return !hasGap(read, window);
}

function windowsOf({ left, right }: Interval, changes: readonly Mutation[]): Window[] {
  const indels = changes.filter((change) => sizeOf(change) !== 0);
  const around = changes.map((change) => {
    const margin = sizeOf(change) === 0 ? REALIGN.substitution : REALIGN.indel;
    return {
      left: Math.max(left, change.position - margin),
      right: Math.min(right, change.position + change.deleted + margin),
    };
  });
  let next = 0;
  return mergeIntervals(around).map((window) => {
    while (indels[next]?.position < window.left) next++;
    return { left: window.left, right: window.right, hasIndel: indels[next]?.position <= window.right };
  });
}
