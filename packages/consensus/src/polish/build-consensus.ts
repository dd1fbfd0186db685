import { mutate } from "../mutations.ts";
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

/**
 * Polishes the reference with the sampled reads until it stops changing. What no good amplicon covers becomes N, and
 * the consensus runs from the first covered base to the last. It is empty if no amplicon is good.
 */
export function buildConsensus(sample: ReadSample): BuiltConsensus {
  const reference = sample.reference.sequence;
  const covered = new Uint8Array(reference.length);
  const visitor = new ReadVisitor(sample);
  const good = sample.amplicons.filter((amplicon) => {
    const deep = fragmentDepth(visitor, amplicon).map((depth) => (depth >= LEAST_DEPTH ? 1 : 0));
    if (2 * deep.reduce((sum, one) => sum + one) < deep.length) return false;
    for (let i = 0; i < deep.length; i++) covered[amplicon.left + i] |= deep[i];
    return true;
  });

  let draft = alignDraft(reference, reference);
  const seen = new Set<string>();
  while (!seen.has(draft.sequence) && seen.size < MOST_ROUNDS) {
    seen.add(draft.sequence);
    const changes = vote(sample, good, draft);
    if (changes.length === 0) break;
    draft = alignDraft(mutate(draft.sequence, changes), reference);
    if (isNoisy(sample.tech)) draft = withoutShortIndels(draft, reference);
  }

  const span = { left: Math.max(0, covered.indexOf(1)), right: covered.lastIndexOf(1) + 1 };
  return {
    ...rewrite(draft, span, (bases, position) => (covered[position] ? bases : "N")),
    failedAmplicons: sample.amplicons.filter((amplicon) => !good.includes(amplicon)).map(({ name }) => name),
  };
}

/** Along the amplicon, with overlapping mates counted once. */
function fragmentDepth(visitor: ReadVisitor, amplicon: SampledAmplicon): Int32Array {
  const changes = new Int32Array(amplicon.right - amplicon.left + 1);
  const add = (left: number, right: number, count: number) => {
    const [from, to] = [Math.max(left, amplicon.left), Math.min(right, amplicon.right)];
    if (from >= to) return;
    changes[from - amplicon.left] += count;
    changes[to - amplicon.left] -= count;
  };
  let [lastFragment, lastLeft, lastRight] = [-1, 0, 0];
  visitor.visit(amplicon, amplicon.assembly, ({ left, right }, fragment) => {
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
  const isDeleted = (position: number) => draft.offsets[position] === draft.offsets[position + 1];
  return rewrite(draft, draft, (bases, position) => {
    if (bases.length > 0) return bases.length - 1 < LONG_INDEL ? bases[0] : bases;
    let [left, right] = [position, position + 1];
    while (right - left < LONG_INDEL && left > 0 && isDeleted(left - 1)) left--;
    while (right - left < LONG_INDEL && right < reference.length && isDeleted(right)) right++;
    return right - left < LONG_INDEL ? reference[position] : "";
  });
}
