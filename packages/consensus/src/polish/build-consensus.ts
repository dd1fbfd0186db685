import { type Interval, mergeIntervals, overlaps } from "@haplokit/core";
import { type Mutation, mutate } from "../mutations.ts";
import { isNoisy } from "../options.ts";
import type { ReadSample, SampledAmplicon } from "../reads/sample-reads.ts";
import { ReadVisitor } from "../reads/visit-reads.ts";
import { type AlignedConsensus, alignDraft, rewrite } from "./align-to-reference.ts";
import { LONG_INDEL, vote } from "./vote.ts";

export interface BuiltConsensus extends AlignedConsensus {
  /** The names of the amplicons that had too few reads to add to it. */
  readonly failedAmplicons: readonly string[];
}

const LEAST_DEPTH = 5;
const MOST_ROUNDS = 10;
/** How far from a change the reads may align differently for it. */
const REACH = 60;

/**
 * Polishes the reference with the sampled reads until it stops changing. What no good amplicon covers becomes N, and
 * the consensus runs from the first covered base to the last. It is empty if no amplicon is good.
 */
export function buildConsensus(sample: ReadSample): BuiltConsensus {
  const reference = sample.reference.sequence;
  const covered = new Uint8Array(reference.length);
  const visitor = new ReadVisitor(sample);
  const good = sample.amplicons.filter((amplicon) => {
    // A few whole molecules often settle it.
    const early = fragmentDepth(visitor, amplicon, amplicon.assembly.rows.slice(0, 3 * LEAST_DEPTH));
    const depth = early.every((each) => each >= LEAST_DEPTH)
      ? early
      : fragmentDepth(visitor, amplicon, amplicon.assembly.rows);
    if (2 * depth.filter((each) => each >= LEAST_DEPTH).length < depth.length) return false;
    for (let i = 0; i < depth.length; i++) if (depth[i] >= LEAST_DEPTH) covered[amplicon.left + i] = 1;
    return true;
  });

  const draft = polish(sample, good);
  const span = { left: Math.max(0, covered.indexOf(1)), right: covered.lastIndexOf(1) + 1 };
  const isGood = new Set(good);
  const gaps: Mutation[] = [];
  for (let left = covered.indexOf(0, span.left); left >= 0 && left < span.right; ) {
    const right = covered.indexOf(1, left);
    gaps.push({ position: left, deleted: right - left, inserted: "N".repeat(right - left) });
    left = covered.indexOf(0, right);
  }
  return {
    ...rewrite(draft, span, gaps),
    failedAmplicons: sample.amplicons.filter((amplicon) => !isGood.has(amplicon)).map(({ name }) => name),
  };
}

function polish(sample: ReadSample, amplicons: readonly SampledAmplicon[]): AlignedConsensus {
  const reference = sample.reference.sequence;
  let draft = alignDraft(reference, reference);
  // Away from the last round's changes, another vote would go as that one did.
  let unsettled: Interval[] = [draft];
  const seen = new Set<string>();
  while (unsettled.length > 0 && !seen.has(draft.sequence) && seen.size < MOST_ROUNDS) {
    seen.add(draft.sequence);
    const { offsets } = draft;
    const spanOf = ({ position, deleted }: Mutation): Interval => ({
      left: referencePosition(offsets, position),
      right: referencePosition(offsets, position + deleted) + 1,
    });
    const isUnsettled = (span: Interval) => unsettled.some((region) => overlaps(region, span));
    const changes = vote(sample, amplicons.filter(isUnsettled), draft).filter((change) => isUnsettled(spanOf(change)));
    if (changes.length === 0) break;
    unsettled = mergeIntervals(
      changes.map(spanOf).map(({ left, right }) => ({ left: left - REACH, right: right + REACH })),
    );
    draft = alignDraft(mutate(draft.sequence, changes), reference);
    if (isNoisy(sample.tech)) draft = withoutShortIndels(draft, reference);
  }
  return draft;
}

/** The last position that starts at or before `offset`. */
function referencePosition(offsets: Int32Array, offset: number): number {
  let [low, high] = [0, offsets.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (offsets[middle] <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Along the amplicon, with overlapping mates counted once. */
function fragmentDepth(visitor: ReadVisitor, amplicon: SampledAmplicon, rows: readonly number[]): Int32Array {
  const changes = new Int32Array(amplicon.right - amplicon.left + 1);
  const add = (left: number, right: number, count: number) => {
    const from = Math.max(left, amplicon.left);
    const to = Math.min(right, amplicon.right);
    if (from >= to) return;
    changes[from - amplicon.left] += count;
    changes[to - amplicon.left] -= count;
  };
  let [lastFragment, lastLeft, lastRight] = [-1, 0, 0];
  visitor.visit(amplicon, rows, ({ left, right }, fragment) => {
    add(left, right, 1);
    if (fragment === lastFragment) add(Math.max(left, lastLeft), Math.min(right, lastRight), -1);
    lastFragment = fragment;
    lastLeft = left;
    lastRight = right;
  });
  for (let i = 1; i < changes.length; i++) changes[i] += changes[i - 1];
  return changes.subarray(0, -1);
}

function withoutShortIndels(draft: AlignedConsensus, reference: string): AlignedConsensus {
  const { sequence, offsets } = draft;
  const undone: Mutation[] = [];
  for (let position = 0; position < reference.length; position++) {
    const inserted = offsets[position + 1] - offsets[position] - 1;
    if (inserted > 0 && inserted < LONG_INDEL)
      undone.push({ position, deleted: 1, inserted: sequence[offsets[position]] });
    if (inserted >= 0) continue;
    const start = position;
    while (position + 1 < reference.length && offsets[position + 2] === offsets[start]) position++;
    const bases = reference.slice(start, position + 1);
    if (bases.length < LONG_INDEL) undone.push({ position: start, deleted: bases.length, inserted: bases });
  }
  return rewrite(draft, draft, undone);
}
