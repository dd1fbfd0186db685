import { HaplokitError, type Interval } from "@haplokit/core";
import { invalidOption, quote } from "@haplokit/core/internal";

/** Spans its outermost primers. If `right` is not after `left`, it crosses the origin of a circular genome. */
export interface Amplicon extends Interval {
  readonly name: string;
  /** The reference sequence that it lies on. With a reference of one sequence it may be left out. */
  readonly sequenceName?: string;
  /** Each side has at least one, and they are in the order of their outer edges along the reference. */
  readonly leftPrimers: readonly Interval[];
  readonly rightPrimers: readonly Interval[];
}

export interface Scheme {
  readonly name: string;
  /** In the order of their starts. */
  readonly amplicons: readonly Amplicon[];
}

/** How far outside a primer a read may end and still count as ending at it. */
export const SLACK = 3;

/** An amplicon from primers in any order. Those that share an outer edge merge into the longest. */
export function ampliconOf(name: string, left: readonly Interval[], right: readonly Interval[]): Amplicon {
  const leftPrimers = left
    .toSorted((a, b) => a.left - b.left || b.right - a.right)
    .filter((primer, i, all) => primer.left !== all[i - 1]?.left);
  const rightPrimers = right
    .toSorted((a, b) => a.right - b.right || a.left - b.left)
    .filter((primer, i, all) => primer.right !== all[i - 1]?.right);
  return {
    name,
    left: leftPrimers[0].left,
    right: rightPrimers[rightPrimers.length - 1].right,
    leftPrimers,
    rightPrimers,
  };
}

export function checkSchemes(schemes: readonly Scheme[], referenceLength: number): void {
  for (const { name, amplicons } of schemes) {
    if (amplicons.length === 0) throw invalidOption(`scheme ${quote(name)} has no amplicons`);
    const outside = amplicons.find(({ right }) => right > referenceLength);
    if (!outside) continue;
    throw new HaplokitError(
      "HAPLOKIT_SCHEME_OUTSIDE_REFERENCE",
      `amplicon ${quote(outside.name)} of scheme ${quote(name)} ends at ${outside.right}, but the reference has ${referenceLength} bases`,
      { hint: "Give the reference that the scheme was made for." },
    );
  }
}
