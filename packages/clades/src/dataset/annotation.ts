import type { Interval } from "@haplokit/core";

/** A part of a CDS, along the reference. */
export interface Segment extends Interval {
  readonly isReverse: boolean;
}

/** A coding sequence. */
export interface Cds {
  readonly name: string;
  readonly gene: string;
  /** In the order that they are read. */
  readonly segments: readonly Segment[];
  /** The reference's translation, with its stop. */
  readonly peptide: string;
}

export const byCdsName = (a: string, b: string): number => Number(a > b) - Number(a < b);
