import { type AlignmentBatch, Flag } from "@haplokit/mapper";
import type { Matcher } from "../matcher.ts";
import { encodeRead } from "./edit-script.ts";
import { emptyFragment, type Fragment, Layout, withLayout } from "./fragment-table.ts";
import type { FragmentSink } from "./reservoir.ts";

export const UNMAPPED = -1;
export const TWO_SEQUENCES = -2;

/** A row of a batch. */
export class Mate {
  flags = 0;
  /** The index of its reference sequence, or `UNMAPPED`. */
  sequence = UNMAPPED;
  start = 0;
  end = 0;
  row = 0;
  /** These two stand in for the row once the batch is gone. */
  script: Uint8Array | undefined;
  hash = 0;

  set(batch: AlignmentBatch, row: number, sequence = batch.contig[row]): this {
    this.flags = batch.flags[row];
    this.sequence = this.flags & Flag.unmapped ? UNMAPPED : sequence;
    this.start = batch.start[row];
    this.end = batch.end[row];
    this.row = row;
    return this;
  }

  /** Whether it is a mapped single read, or a mate of a proper pair. */
  get isEvidence(): boolean {
    return this.sequence !== UNMAPPED && (this.flags & (Flag.paired | Flag.properPair)) !== Flag.paired;
  }
}

/** One fragment at a time, on its way from a batch to a sink. */
export class MappedFragment {
  /** The index of its reference sequence, `UNMAPPED` or `TWO_SEQUENCES`. */
  sequence = UNMAPPED;
  left = 0;
  right = 0;
  #layout = 0;
  #first = new Mate();
  #second: Mate | undefined;
  readonly #fragment = emptyFragment();

  set(one: Mate, other?: Mate): this {
    const isProper = one.isEvidence && (other?.isEvidence ?? true);
    const isSwapped = other !== undefined && (isProper ? isRightMate(one, other) : isLater(one, other));
    const first = isSwapped ? other : one;
    const second = isSwapped ? one : other;
    const last = second && second.sequence !== UNMAPPED ? second : first;
    this.#first = first;
    this.#second = second;
    this.sequence = first.sequence === last.sequence ? first.sequence : TWO_SEQUENCES;
    this.left = first.sequence === UNMAPPED ? 0 : first.start;
    this.right = first.sequence === UNMAPPED ? 0 : last.end;
    if (!isProper || this.left >= this.right) this.#layout = Layout.stray;
    else if (second) this.#layout = Layout.pair;
    else this.#layout = first.flags & Flag.reverse ? Layout.reverse : Layout.forward;
    return this;
  }

  /** Offers the fragment to a sink, `shift` bases on from where it was mapped. */
  addTo(sink: FragmentSink, batch: AlignmentBatch | undefined, reference: Matcher, hash: number, shift = 0): void {
    const fragment = this.#shifted(hash, shift);
    if (!sink.wants(fragment)) return;
    const { kept } = sink;
    for (let mate: Mate | undefined = this.#first; mate; mate = mate === this.#first ? this.#second : undefined) {
      if (mate.script) kept.scripts.bytes(mate.script);
      else if (batch) encodeRead(kept.scripts, batch, mate.row, reference, shift, sink.longestClip);
    }
    kept.add(fragment);
  }

  #shifted(hash: number, shift: number): Fragment {
    const fragment = this.#fragment;
    const second = this.#second?.sequence === UNMAPPED ? undefined : this.#second;
    fragment.left = this.left + shift;
    fragment.right = this.right + shift;
    fragment.firstEnd = (second ? this.#first.end : this.right) + shift;
    fragment.secondStart = (second ? second.start : this.right) + shift;
    fragment.key = withLayout(hash, this.#layout);
    return fragment;
  }
}

/** Mates may run past each other's starts, so the strand tells which is which. */
function isRightMate(one: Mate, other: Mate): boolean {
  return (one.flags ^ other.flags) & Flag.reverse ? (one.flags & Flag.reverse) !== 0 : isLater(one, other);
}

/** An unmapped mate comes last, and the flags settle a tie, so that the order of a file's rows changes nothing. */
function isLater(one: Mate, other: Mate): boolean {
  const [a, b] = [one, other].map(({ sequence, start }) => (sequence === UNMAPPED ? 2 ** 30 : start));
  return a === b ? (one.flags & Flag.second) !== 0 : a > b;
}
