import type { Interval } from "@haplokit/core";
import { iupacBases } from "@haplokit/core/internal/text";

/** The codes of `-`, N and X. */
export const [GAP, UNKNOWN_BASE, UNKNOWN_AMINO_ACID] = [0x2d, 0x4e, 0x58];

/** By a letter's code, its bases as bits. */
export const BASE_BITS = /* @__PURE__ */ Uint8Array.from({ length: 128 }, (_, code) =>
  iupacBases(String.fromCharCode(code)),
);

/** By a letter's code, 0 to 3 for A, C, G and T, and otherwise -1. */
export const BASE_INDEX = /* @__PURE__ */ Int8Array.from({ length: 128 }, (_, code) =>
  "ACGT".indexOf(String.fromCharCode(code)),
);

export interface Span {
  left: number;
  right: number;
}

/** Adds a position to the last of the runs, or starts a new one. */
export function addPosition(runs: Span[], position: number): void {
  const last = runs.at(-1);
  if (last?.right === position) last.right++;
  else runs.push({ left: position, right: position + 1 });
}

export const totalLength = (ranges: readonly Interval[]): number =>
  ranges.reduce((sum, { left, right }) => sum + right - left, 0);
