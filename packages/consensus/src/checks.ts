// Each check gives its reasons to fail a sample, which are none if it passes.
import { quote } from "@haplokit/core/internal";
import type { ViridianSchemeChoice } from "@haplokit/reports";
import { checkOptions } from "./option-keys.ts";
import { type Limits, resolveLimits } from "./options.ts";
import type { AlignedConsensus } from "./polish/align-to-reference.ts";
import type { MappedReads } from "./reads/collector.ts";
import { percentOf } from "./rounded.ts";
import type { Amplicon } from "./schemes/scheme.ts";
import { IMPROPER } from "./tuning.ts";

export function checkCoverage(depth: Int32Array, options: Partial<Limits> = {}): string[] {
  checkOptions("checkCoverage", options);
  const { coverageMinX, coverageMinPc } = resolveLimits(options);
  const deep = depth.reduce((count, value) => count + (value >= coverageMinX ? 1 : 0), 0);
  const percent = percentOf(deep, depth.length);
  if (percent >= coverageMinPc) return [];
  return [
    `Not enough read coverage: ${percent}% of the genome has a depth of ${coverageMinX}, but ${coverageMinPc}% is needed`,
  ];
}

/** Depth leaves out the pairs that are not proper, so where they are many it says nothing of how much virus there is. */
export function checkPairs(reads: MappedReads): string[] {
  const { improperReads, counts } = reads;
  if (improperReads <= Math.max(IMPROPER.reads, IMPROPER.share * counts.mapped)) return [];
  return [
    `Too few proper pairs: ${percentOf(improperReads, counts.mapped)}% of the mapped reads are not in one, and do not count. Give the reads as FASTQ in place of a BAM, or as single reads if the mates do not face each other nearby`,
  ];
}

export function checkSchemeChoice(choice: ViridianSchemeChoice, options: Partial<Limits> = {}): string[] {
  checkOptions("checkSchemeChoice", options);
  const { minSchemeScore, maxSchemeRatio } = resolveLimits(options);
  const { best_score: score, best_scheme: name, score_ratio: ratio } = choice;
  const best = `the best, ${quote(name ?? "")}, scores ${score}`;
  if ((score ?? 0) < minSchemeScore) return [`No amplicon scheme fits: ${best}, but ${minSchemeScore} is needed`];
  if (ratio === null || ratio <= maxSchemeRatio) return [];
  return [`No amplicon scheme stands out: ${best} and the next ${ratio} of that, but the limit is ${maxSchemeRatio}`];
}

/** For each amplicon, whether the part of it that no other overlaps, or without one the whole, is at least half N. */
export function findDropped(amplicons: readonly Amplicon[], consensus: AlignedConsensus): boolean[] {
  const { sequence, offsets } = consensus;
  const overlapping = new Uint16Array(offsets.length);
  for (const { left, right } of amplicons)
    for (let position = left; position < right; position++) overlapping[position]++;
  return amplicons.map(({ left, right }) => {
    const hasOwnPart = overlapping.subarray(left, right).includes(1);
    let [known, unknown] = [0, 0];
    for (let position = left; position < right; position++) {
      if (hasOwnPart && overlapping[position] > 1) continue;
      const isOutside = position < consensus.left || position >= consensus.right;
      if (isOutside || (offsets[position + 1] > offsets[position] && sequence[offsets[position]] === "N")) unknown++;
      else known++;
    }
    return unknown >= known;
  });
}

/** `failed` amplicons gave no consensus, and `dropped` ones are mostly N in it. */
export function checkAmplicons(
  { total, failed, dropped }: { total: number; failed: number; dropped: number },
  options: Partial<Limits> = {},
): string[] {
  checkOptions("checkAmplicons", options);
  const { maxPercentAmpsFail: limit } = resolveLimits(options);
  const reason = (count: number, what: string) => [
    `Too many failed amplicons: ${count} of ${total} (${percentOf(count, total)}%) ${what}, and the limit is ${limit}%`,
  ];
  if (failed > 0 && 100 * failed >= limit * total) return reason(failed, "gave no consensus");
  return 100 * dropped > limit * total ? reason(dropped, "are mostly N") : [];
}

export function countBases(sequence: string): { unknown: number; plain: number; mixed: number } {
  const plain = sequence.replace(/[^ACGT]+/g, "").length;
  const unknown = sequence.replace(/[^N]+/g, "").length;
  return { unknown, plain, mixed: sequence.length - plain - unknown };
}

/** For the consensus before masking, and again after. */
export function checkUnknownBases(sequence: string, options: Partial<Limits> = {}): string[] {
  checkOptions("checkUnknownBases", options);
  const { maxConsNPercent } = resolveLimits(options);
  const percent = percentOf(countBases(sequence).unknown, sequence.length);
  return percent > maxConsNPercent
    ? [`Too many N: ${percent}% of the consensus, and the limit is ${maxConsNPercent}%`]
    : [];
}
