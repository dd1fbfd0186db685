import type { AdapterType } from "../options.ts";

/** `noninternal` is the `X` of cutadapt's notation, and `anchored` its `^` or `$`. */
export type Placement = "regular" | "rightmost" | "noninternal" | "anchored";

/** One sequence and the rules for finding it. */
export interface Pattern {
  type: AdapterType;
  placement: Placement;
  sequence: string;
  errorRate: number;
  minOverlap: number;
  indels: boolean;
  /** Whether the adapter has IUPAC codes that are in force. */
  wildcards: boolean;
  readWildcards: boolean;
  /** Whether it may hang off either end of the read, whichever side it removes. */
  anywhere: boolean;
  /** For a part of a linked adapter: whether the other part counts for nothing without it. */
  required: boolean;
}

export interface Adapter {
  name: string;
  /** One pattern, or a linked adapter's 5' and 3' parts. */
  parts: [Pattern] | [Pattern, Pattern];
}

export const isLinked = (adapter: Adapter): boolean => adapter.parts.length === 2;

export const maxErrors = ({ errorRate, sequence }: Pattern): number => Math.trunc(errorRate * sequence.length);

/** The length less the N wildcards, which earn no errors. */
export function effectiveLength({ sequence, wildcards }: Pattern): number {
  return wildcards ? sequence.replaceAll("N", "").length : sequence.length;
}
