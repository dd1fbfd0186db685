import { type ErrorDetails, HaplokitError, type Interval } from "@haplokit/core";

/** Spans its outermost primers. If `right` is not after `left`, it crosses the origin of a circular genome. */
export interface Amplicon extends Interval {
  readonly name: string;
  /** The reference sequence that it lies on. With a reference of one sequence it may be left out. */
  readonly sequenceName?: string;
  /** Each side has at least one, and they are in the order of their outer edges along the reference. */
  readonly leftPrimers: readonly Interval[];
  readonly rightPrimers: readonly Interval[];
  /** The rows that it was read from. They are checked against the reference, and dropped, when the scheme is placed. */
  readonly source?: { readonly file: string; readonly primers: readonly SourcePrimer[] };
}

/** A primer as its file gives it. If `right` is before `left`, it crosses the origin. */
export interface SourcePrimer extends Interval {
  readonly line: number;
  readonly side: "left" | "right";
  readonly bases?: string;
}

export interface Scheme {
  readonly name: string;
  /** In the order of their starts. */
  readonly amplicons: readonly Amplicon[];
}

export type Warn = (message: string) => void;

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

export function ampliconOfPrimers(name: string, primers: readonly SourcePrimer[]): Amplicon {
  const on = (wanted: string) =>
    primers.filter(({ side }) => side === wanted).map(({ left, right }) => ({ left, right }));
  return ampliconOf(name, on("left"), on("right"));
}

export const byStart = (a: Interval, b: Interval): number => a.left - b.left || a.right - b.right;

/** The sides along the sequence, with a letter for each run of primers. An amplicon has `LR` unless it crosses the origin. */
export function sideOrderOf(primers: readonly SourcePrimer[]): string {
  const letters = primers.toSorted(byStart).map(({ side }) => (side === "left" ? "L" : "R"));
  return letters.filter((letter, i) => letter !== letters[i - 1]).join("");
}

export const isLinear = ({ source, left, right }: Amplicon): boolean =>
  source
    ? sideOrderOf(source.primers) === "LR" && source.primers.every((each) => each.left < each.right)
    : left < right;

export const spanOf = (intervals: readonly Interval[]): Interval => ({
  left: intervals.reduce((least, { left }) => Math.min(least, left), Number.POSITIVE_INFINITY),
  right: intervals.reduce((most, { right }) => Math.max(most, right), 0),
});

export const lengthOf = ({ left, right }: Interval): number => right - left;

export const malformedScheme = (reason: string, details?: ErrorDetails): HaplokitError =>
  new HaplokitError("HAPLOKIT_SCHEME_MALFORMED", reason, details);

export const outsideReference = (reason: string, details?: ErrorDetails): HaplokitError =>
  new HaplokitError("HAPLOKIT_SCHEME_OUTSIDE_REFERENCE", reason, {
    ...details,
    hint: "Give the reference that the scheme was made for.",
  });
