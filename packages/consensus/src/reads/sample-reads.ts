import type { Interval } from "@haplokit/core";
import type { NamedSequence } from "@haplokit/mapper";
import { checkOptions } from "../option-keys.ts";
import { type Limits, resolveLimits, type Tech } from "../options.ts";
import { AmpliconFinder, NO_AMPLICON } from "../schemes/amplicon-finder.ts";
import type { UsedAmplicon } from "../schemes/exclude-primers.ts";
import { MIN_WITNESS_DEPTH, STRAY_DEPTH } from "../tuning.ts";
import type { MappedReads } from "./collector.ts";
import { DepthQuota } from "./depth-quota.ts";
import { Layout, layoutOf, rowsByKey } from "./fragment-table.ts";
import type { KeptFragments } from "./kept-fragments.ts";
import type { SequenceReads } from "./sequence-collector.ts";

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
  /** @internal The rows that check its length. */
  readonly witnesses: readonly number[];
}

export interface ReadSample {
  readonly reference: NamedSequence;
  readonly tech: Tech;
  readonly amplicons: readonly SampledAmplicon[];
  /** @internal The fragments of no single amplicon: products that span several, or all of them if there is no scheme. */
  readonly loose: Pick<SampledAmplicon, "qc" | "assembly" | "witnesses">;
  /** @internal The rows of pairs that are not proper. */
  readonly strays: readonly number[];
  /** @internal */
  readonly kept: KeptFragments;
  /** @internal */
  readonly unmapped: KeptFragments;
  /** @internal */
  readonly repeats: readonly Interval[];
  /** @internal */
  readonly depths: SampleDepths;
  /** @internal If the reference is an unrolled circle, the bases that it repeats at each end. */
  readonly overhang: number;
  /** @internal How often the usual fragment comes with one name at one place. Such copies are sampled together. */
  readonly copies: number;
}

type SampleDepths = Pick<Limits, "assembleDepth" | "qcDepth">;

/**
 * Gives every fragment to the amplicon that holds it, and counts them. A product that spans several is a fragment of
 * the first, and its reads count in each.
 */
export function assignReads(reads: MappedReads, amplicons: readonly UsedAmplicon[]): AmpliconCounts[] {
  const { fragments, tech } = reads;
  const finder = new AmpliconFinder(amplicons, tech);
  const counts = amplicons.map(() => ({ fragments: 0, forwardReads: 0, reverseReads: 0 }));
  const { left, right, key } = fragments;
  const count = (index: number, row: number, isFirst: boolean) => {
    if (isFirst) counts[index].fragments++;
    if (layoutOf(key[row]) !== Layout.reverse) counts[index].forwardReads++;
    if (layoutOf(key[row]) !== Layout.forward) counts[index].reverseReads++;
  };
  for (let row = 0; row < fragments.count; row++) {
    const index = finder.find(left[row], right[row], key[row]);
    if (index !== NO_AMPLICON) count(index, row, true);
    else if (finder.isLoose(left[row], right[row])) {
      for (const [i, spanned] of finder.spannedBy(left[row], right[row]).entries()) count(spanned, row, i === 0);
    }
  }
  return counts;
}

/** Samples each amplicon's reads at random, in a way that their order does not affect. */
export function sampleReads(
  reads: MappedReads,
  amplicons: readonly UsedAmplicon[],
  options: Partial<Pick<Limits, "assembleDepth" | "qcDepth">> = {},
): ReadSample {
  checkOptions("sampleReads", options);
  return sampleSequence(reads, amplicons, resolveLimits(options), 0);
}

export function sampleSequence(
  reads: SequenceReads,
  amplicons: readonly UsedAmplicon[],
  depths: SampleDepths,
  overhang: number,
): ReadSample {
  const { kept, unmapped, repeats, reference, tech } = reads;
  const finder = new AmpliconFinder(amplicons, tech);
  const whole = { left: 0, right: reference.sequence.length };
  const [looseQuota, strayQuota] = [new DepthQuota(whole, depths.qcDepth), new DepthQuota(whole, STRAY_DEPTH)];
  const rowsOf = amplicons.map((): number[] => []);
  const [looseRows, strays]: number[][] = [[], []];
  const ranked = rowsByKey(kept);
  for (let rank = 0; rank < ranked.length; rank++) {
    const row = ranked[rank];
    const fragment = kept.at(row);
    if (layoutOf(fragment.key) === Layout.stray) {
      if (strayQuota.take(fragment)) strays.push(row);
      continue;
    }
    const index = finder.find(fragment.left, fragment.right, fragment.key);
    if (index !== NO_AMPLICON) rowsOf[index].push(row);
    else if (finder.isLoose(fragment.left, fragment.right) && looseQuota.take(fragment)) looseRows.push(row);
  }
  const subsets = (span: Interval, rows: number[]) => {
    const assembly = takeEvenly(kept, rows, span, depths.assembleDepth);
    const witnesses =
      depths.assembleDepth < MIN_WITNESS_DEPTH ? takeEvenly(kept, rows, span, MIN_WITNESS_DEPTH) : assembly;
    return { qc: subsetOf(kept, rows), assembly: subsetOf(kept, assembly), witnesses };
  };
  const sampled = amplicons.map((amplicon, index) => ({
    ...amplicon,
    ...subsets(amplicon, takeFirst(kept, rowsOf[index], depths.qcDepth * (amplicon.right - amplicon.left))),
  }));
  const loose = subsets(whole, looseRows);
  const copies = copiesIn([...sampled, loose], kept);
  return { reference, tech, amplicons: sampled, loose, strays, kept, unmapped, repeats, depths, overhang, copies };
}

function copiesIn(groups: readonly { qc: ReadSubset }[], { key }: KeptFragments): number {
  let [all, distinct] = [0, 0];
  for (const {
    qc: { rows },
  } of groups) {
    all += rows.length;
    for (let i = 0; i < rows.length; i++) if (i === 0 || key[rows[i]] !== key[rows[i - 1]]) distinct++;
  }
  return distinct === 0 ? 1 : Math.round(all / distinct);
}

function subsetOf(kept: KeptFragments, rows: readonly number[]): ReadSubset {
  let [reads, bases] = [0, 0];
  for (const row of rows) {
    reads += layoutOf(kept.key[row]) === Layout.pair ? 2 : 1;
    bases += kept.alignedBases(row);
  }
  return { rows, reads, bases };
}

/** The first rows, until their bases pass `limit`, with any whose key ties with the last. */
function takeFirst(kept: KeptFragments, rows: number[], limit: number): number[] {
  let count = 0;
  for (let bases = 0; count < rows.length; bases += kept.alignedBases(rows[count++])) {
    if (bases > limit && kept.key[rows[count]] !== kept.key[rows[count - 1]]) break;
  }
  return rows.slice(0, count);
}

/** Each strand of single reads gets half the depth, so that the errors of one cannot crowd out the other. */
function takeEvenly(kept: KeptFragments, rows: number[], span: Interval, depth: number): number[] {
  if (rows.length <= depth / 2) return rows;
  const quotas = [depth / 2, depth / 2, depth].map((share) => new DepthQuota(span, share));
  return rows.filter((row) => quotas[layoutOf(kept.key[row])].take(kept.at(row)));
}
