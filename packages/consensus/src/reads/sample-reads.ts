import type { Interval } from "@haplokit/core";
import type { NamedSequence } from "@haplokit/mapper";
import { type Limits, resolveLimits, type Tech } from "../options.ts";
import { AmpliconFinder, NO_AMPLICON } from "../schemes/amplicon-finder.ts";
import type { UsedAmplicon } from "../schemes/exclude-primers.ts";
import type { MappedReads } from "./collector.ts";
import { Layout, layoutOf, rowsByKey } from "./fragment-table.ts";
import type { KeptFragments } from "./reservoir.ts";

/** Of all the fragments that belong to an amplicon. A pair has a read on each strand. */
export interface AmpliconCounts {
  fragments: number;
  forwardReads: number;
  reverseReads: number;
}

export interface ReadSubset {
  readonly reads: number;
  readonly bases: number;
  /** @internal Of the kept fragments. */
  readonly rows: readonly number[];
}

export interface SampledAmplicon extends UsedAmplicon {
  /** The reads that mask the consensus, and those that build it. */
  readonly qc: ReadSubset;
  readonly assembly: ReadSubset;
}

export interface ReadSample {
  readonly reference: NamedSequence;
  readonly tech: Tech;
  readonly amplicons: readonly SampledAmplicon[];
  /** @internal */
  readonly kept: KeptFragments;
  /** @internal */
  readonly repeats: readonly Interval[];
  /** @internal How often the usual fragment comes with one name at one place. Such copies are sampled together. */
  readonly copies: number;
}

/** Gives every fragment to the amplicon that holds it, if one does, and counts them. */
export function assignReads(reads: MappedReads, amplicons: readonly UsedAmplicon[]): AmpliconCounts[] {
  const { fragments, tech } = reads;
  const finder = new AmpliconFinder(amplicons, tech);
  const counts = amplicons.map(() => ({ fragments: 0, forwardReads: 0, reverseReads: 0 }));
  const { left, right, key } = fragments;
  for (let row = 0; row < fragments.count; row++) {
    const index = finder.find(left[row], right[row], key[row]);
    if (index === NO_AMPLICON) continue;
    counts[index].fragments++;
    if (layoutOf(key[row]) !== Layout.reverse) counts[index].forwardReads++;
    if (layoutOf(key[row]) !== Layout.forward) counts[index].reverseReads++;
  }
  return counts;
}

/** Samples each amplicon's reads at random, in a way that their order does not affect. */
export function sampleReads(
  reads: MappedReads,
  amplicons: readonly UsedAmplicon[],
  options: Partial<Pick<Limits, "assembleDepth" | "qcDepth">> = {},
): ReadSample {
  const { kept, repeats, reference, tech } = reads;
  const { assembleDepth, qcDepth } = resolveLimits(options);
  const finder = new AmpliconFinder(amplicons, tech);
  const rowsOf = amplicons.map((): number[] => []);
  const ranked = rowsByKey(kept);
  for (let rank = 0; rank < ranked.length; rank++) {
    const row = ranked[rank];
    const index = finder.find(kept.left[row], kept.right[row], kept.key[row]);
    if (index !== NO_AMPLICON) rowsOf[index].push(row);
  }
  const sampled = amplicons.map((amplicon, index) => {
    const length = amplicon.right - amplicon.left;
    const qc = take(kept, rowsOf[index], qcDepth * length);
    return { ...amplicon, qc, assembly: takeBalanced(kept, rowsOf[index], Math.min(assembleDepth, qcDepth) * length) };
  });
  return { reference, tech, amplicons: sampled, kept, repeats, copies: copiesIn(sampled, kept) };
}

function copiesIn(amplicons: readonly SampledAmplicon[], { key }: KeptFragments): number {
  let [all, distinct] = [0, 0];
  for (const {
    qc: { rows },
  } of amplicons) {
    all += rows.length;
    for (let i = 0; i < rows.length; i++) if (i === 0 || key[rows[i]] !== key[rows[i - 1]]) distinct++;
  }
  return distinct === 0 ? 1 : Math.round(all / distinct);
}

/** The first rows, until their bases pass `limit`, with any whose key ties with the last. */
function take(kept: KeptFragments, rows: readonly number[], limit: number): ReadSubset {
  let [count, reads, bases] = [0, 0, 0];
  for (const row of rows) {
    if (bases > limit && kept.key[row] !== kept.key[rows[count - 1]]) break;
    count++;
    reads += layoutOf(kept.key[row]) === Layout.pair ? 2 : 1;
    bases += kept.alignedBases[row];
  }
  return { rows: rows.slice(0, count), reads, bases };
}

/** Single reads come equally from both strands, so that an error of one strand cannot win a vote. */
function takeBalanced(kept: KeptFragments, rows: readonly number[], limit: number): ReadSubset {
  const [forward, reverse, pairs] = Object.values(Layout).map((layout) =>
    rows.filter((row) => layoutOf(kept.key[row]) === layout),
  );
  const scarcer = Math.min(forward.length, reverse.length);
  const level = (strand: number[]) =>
    strand.filter((row) => scarcer > 0 && kept.key[row] <= kept.key[strand[scarcer - 1]]);
  const parts = [
    take(kept, level(forward), limit / 2),
    take(kept, level(reverse), limit / 2),
    take(kept, pairs, limit),
  ];
  return parts.reduce((a, b) => ({ rows: [...a.rows, ...b.rows], reads: a.reads + b.reads, bases: a.bases + b.bases }));
}
