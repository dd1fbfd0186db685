import type { Interval } from "@haplokit/core";
import type { Mutation } from "../mutations.ts";
import type { KeptFragments } from "../reads/kept-fragments.ts";
import type { ReadSample } from "../reads/sample-reads.ts";
import { MIN_BUILD_DEPTH, MIN_WITNESS_DEPTH } from "../tuning.ts";
import { type AlignedConsensus, rewrite } from "./align-to-reference.ts";
import { isInCircle, rolledConsensus, unrolledConsensus } from "./circle.ts";
import { type Polished, polish } from "./polish.ts";

export interface BuiltConsensus extends AlignedConsensus {
  /** The names of the amplicons that had too few reads to add to it. */
  readonly failedAmplicons: readonly string[];
  /** @internal The sites that need no second weighing when `sample` masks it. */
  readonly settled?: { readonly sample: ReadSample; readonly sites: Polished["settled"] };
}

/**
 * Polishes the reference with the sampled reads until it stops changing. What too few reads cover becomes N, and the
 * consensus runs from the first covered base to the last. It is empty if none is covered.
 */
export function buildConsensus(sample: ReadSample): BuiltConsensus {
  const { overhang } = sample;
  const polished = polish(sample);
  const { isCovered, isGood } = coverageOf(polished.reads);
  const covered = alongReference(isCovered, polished);

  const span =
    overhang > 0 ? polished.draft : { left: Math.max(0, covered.indexOf(1)), right: covered.lastIndexOf(1) + 1 };
  const gaps: Mutation[] = [];
  for (let left = covered.indexOf(0, span.left); left >= 0 && left < span.right; ) {
    const next = covered.indexOf(1, left);
    const right = next < 0 ? span.right : next;
    gaps.push({ position: left, deleted: right - left, inserted: "N".repeat(right - left) });
    left = covered.indexOf(0, right);
  }
  const consensus = rolledConsensus(rewrite(polished.draft, span, gaps), overhang);
  // Masking asks other reads if the building depth is low, or if it maps them again.
  const hasSameWitnesses = sample.depths.assembleDepth >= MIN_WITNESS_DEPTH && polished.reads === sample;
  const settled = hasSameWitnesses ? { sample, sites: polished.settled } : undefined;
  const failed = sample.amplicons.filter(({ left }, i) => !isGood[i] && isInCircle(left, covered.length, overhang));
  return { ...unrolledConsensus(consensus, overhang), failedAmplicons: failed.map(({ name }) => name), settled };
}

/** An amplicon is good if half of it is deep enough, and only a good one adds to what is covered. */
function coverageOf({ reference, amplicons, loose, kept }: ReadSample): { isCovered: Uint8Array; isGood: boolean[] } {
  const looseDepth = fragmentDepth(kept, loose.assembly.rows, { left: 0, right: reference.sequence.length });
  const isCovered = Uint8Array.from(looseDepth, (depth) => Number(depth >= MIN_BUILD_DEPTH));
  const isGood = amplicons.map((amplicon) => {
    const isDeep = fragmentDepth(kept, amplicon.assembly.rows, amplicon).map((depth, i) =>
      Number(depth + looseDepth[amplicon.left + i] >= MIN_BUILD_DEPTH),
    );
    if (2 * isDeep.reduce((sum, each) => sum + each, 0) < isDeep.length || isDeep.length === 0) return false;
    for (let i = 0; i < isDeep.length; i++) isCovered[amplicon.left + i] |= isDeep[i];
    return true;
  });
  return { isCovered, isGood };
}

/** Along a span, with overlapping mates counted once. */
function fragmentDepth(kept: KeptFragments, rows: readonly number[], span: Interval): Int32Array {
  const changes = new Int32Array(span.right - span.left + 1);
  const add = (left: number, right: number) => {
    const from = Math.max(left, span.left);
    const to = Math.min(right, span.right);
    if (from >= to) return;
    changes[from - span.left]++;
    changes[to - span.left]--;
  };
  for (const row of rows) {
    const { left, firstEnd, secondStart, right } = kept.at(row);
    add(left, Math.min(firstEnd, right));
    add(Math.max(firstEnd, secondStart), right);
  }
  for (let i = 1; i < changes.length; i++) changes[i] += changes[i - 1];
  return changes.subarray(0, -1);
}

/** From what the reads were mapped to, through the draft, to the reference. A deletion needs both of its sides covered. */
function alongReference(isCovered: Uint8Array, { draft, alongReads }: Polished): Uint8Array {
  const inDraft = new Uint8Array(draft.sequence.length);
  for (let position = 0; position < isCovered.length; position++) {
    for (let offset = alongReads.offsets[position]; offset < alongReads.offsets[position + 1]; offset++) {
      inDraft[offset] = isCovered[position];
    }
  }
  const covered = new Uint8Array(draft.offsets.length - 1);
  for (let position = 0; position < covered.length; position++) {
    const offset = draft.offsets[position];
    covered[position] = draft.offsets[position + 1] > offset ? inDraft[offset] : inDraft[offset - 1] & inDraft[offset];
  }
  return covered;
}
