import { HaplokitError, type Interval } from "@haplokit/core";
import { align, CigarOp } from "@haplokit/mapper";
import type { Mutation } from "../mutations.ts";
import { CONSENSUS_SCORING, MIN_GIVEN_IDENTITY } from "../tuning.ts";

/** A sequence laid along the reference from `left` to `right`. */
export interface AlignedConsensus extends Interval {
  readonly sequence: string;
  /**
   * Reference position `p` holds `sequence.slice(offsets[p], offsets[p + 1])`: nothing if it is deleted or outside the
   * span, and more than one base if there is an insertion after it.
   */
  readonly offsets: Int32Array;
}

/** Aligns a consensus from elsewhere, which may be shorter than the reference. Indels are shifted left. */
export function alignToReference(consensus: string, reference: string): AlignedConsensus {
  const sequence = consensus.toUpperCase();
  // N at the ends would go anywhere, so it is laid straight along the reference afterwards.
  const lead = Math.max(0, sequence.search(/[^N]/));
  let end = sequence.length;
  while (end > lead + 1 && sequence[end - 1] === "N") end--;
  const found = align(sequence.slice(lead, end), reference, { mode: "semiglobal", scoring: CONSENSUS_SCORING });
  const offsets = new Int32Array(reference.length + 1);
  fillOffsets(offsets, found.cigarWords, found.targetStart, lead);
  let [left, right] = [found.targetStart, found.targetEnd];
  for (; left > 0 && offsets[left] > 0; left--) offsets[left - 1] = offsets[left] - 1;
  for (; right < reference.length && offsets[right] < sequence.length; right++) offsets[right + 1] = offsets[right] + 1;
  offsets.fill(offsets[left], 0, left).fill(offsets[right], right);

  let same = 0;
  for (let p = left; p < right; p++) if (offsets[p + 1] > offsets[p] && sequence[offsets[p]] === reference[p]) same++;
  if (same < MIN_GIVEN_IDENTITY * sequence.replace(/[^ACGT]/g, "").length) {
    throw new HaplokitError("HAPLOKIT_CONSENSUS_UNRELATED", "the given consensus does not resemble the reference", {
      hint: "It must be the same genome, on the same strand.",
    });
  }
  return { sequence, left, right, offsets };
}

/** Aligns a draft that spans the whole reference. */
export function alignDraft(sequence: string, reference: string): AlignedConsensus {
  const offsets = new Int32Array(reference.length + 1);
  if (sequence === reference)
    for (let position = 0; position < offsets.length; position++) offsets[position] = position;
  else fillOffsets(offsets, align(sequence, reference, { scoring: CONSENSUS_SCORING }).cigarWords, 0, 0);
  return { sequence, left: 0, right: reference.length, offsets };
}

/** Writes the `offsets` of an alignment that starts at `position` and `base`, up to and including its end. */
function fillOffsets(offsets: Int32Array, cigar: Uint32Array, position: number, base: number): void {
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

/** The last position of the reference that starts at or before `offset`. */
export function referencePosition(offsets: Int32Array, offset: number): number {
  let [low, high] = [0, offsets.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (offsets[middle] <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The part of a consensus within a span, where each of `patches` gives one base to each reference position under it. */
export function rewrite(
  { sequence, offsets }: AlignedConsensus,
  span: Interval,
  patches: readonly Mutation[],
): AlignedConsensus {
  const rewritten = new Int32Array(offsets.length);
  let [bases, position] = ["", span.left];
  const copyUpTo = (end: number) => {
    const shift = bases.length - offsets[position];
    bases += sequence.slice(offsets[position], offsets[end]);
    for (; position < end; position++) rewritten[position] = offsets[position] + shift;
  };
  for (const patch of patches) {
    copyUpTo(patch.position);
    for (let i = 0; i < patch.inserted.length; i++) rewritten[position++] = bases.length + i;
    bases += patch.inserted;
  }
  copyUpTo(span.right);
  return { sequence: bases, left: span.left, right: span.right, offsets: rewritten.fill(bases.length, span.right) };
}
