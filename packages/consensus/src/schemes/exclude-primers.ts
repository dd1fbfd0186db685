import type { Interval } from "@haplokit/core";
import { MIN_PRIMER_READS } from "../tuning.ts";
import { type Amplicon, type Scheme, SLACK } from "./scheme.ts";
import type { FragmentEnds } from "./score-schemes.ts";

export interface CountedPrimer extends Interval {
  /** How many fragments end at it. */
  readonly readCount: number;
}

/** An amplicon with only the primers that the reads bear out. */
export interface UsedAmplicon extends Amplicon {
  readonly leftPrimers: readonly CountedPrimer[];
  readonly rightPrimers: readonly CountedPrimer[];
  readonly excludedLeft: readonly CountedPrimer[];
  readonly excludedRight: readonly CountedPrimer[];
}

/** Sets aside the primers at which few fragments end, unless that would leave a side with none. */
export function excludePrimers({ amplicons }: Scheme, { first, last }: FragmentEnds): UsedAmplicon[] {
  return amplicons.map(({ name, leftPrimers: lefts, rightPrimers: rights }) => {
    const [leftPrimers, excludedLeft] = split(
      lefts.map((primer, i) => {
        const nextWindow = i + 1 < lefts.length ? lefts[i + 1].left - SLACK : first.length;
        return counted(primer, first, primer.left - SLACK, Math.min(primer.left + 10, nextWindow));
      }),
    );
    const [rightPrimers, excludedRight] = split(
      rights.map((primer, i) => {
        const previousWindow = i > 0 ? rights[i - 1].right + SLACK : 0;
        return counted(primer, last, Math.max(primer.right - 11, previousWindow), primer.right + SLACK);
      }),
    );
    const [left, right] = [leftPrimers[0].left, rightPrimers[rightPrimers.length - 1].right];
    return { name, left, right, leftPrimers, rightPrimers, excludedLeft, excludedRight };
  });
}

function counted({ left, right }: Interval, ends: Int32Array, from: number, to: number): CountedPrimer {
  const window = ends.subarray(Math.max(0, from), Math.max(0, to));
  return { left, right, readCount: window.reduce((sum, count) => sum + count, 0) };
}

function split(primers: CountedPrimer[]): [kept: CountedPrimer[], excluded: CountedPrimer[]] {
  const kept = primers.filter(({ readCount }) => readCount >= MIN_PRIMER_READS);
  return kept.length === 0 ? [primers, []] : [kept, primers.filter((primer) => !kept.includes(primer))];
}
