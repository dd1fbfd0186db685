import { quote } from "@haplokit/core/internal";
import { LIBRARY } from "../tuning.ts";
import { type Scheme, SLACK } from "./scheme.ts";
import type { FragmentEnds } from "./score-schemes.ts";

export type LibraryKind = "amplicons" | "primer-trimmed" | "other-scheme" | "unamplified";

export interface Diagnosis {
  readonly kind: LibraryKind;
  /** For people. */
  readonly message: string;
}

/** What the fragments' ends say about the library, to explain a poor score. */
export function diagnoseEnds(schemes: readonly Scheme[], ends: FragmentEnds): Diagnosis {
  const best = (edge: "inner" | "outer") =>
    schemes.map((scheme) => ({ scheme, ...endsAtEdges(scheme, ends, edge) })).sort((a, b) => b.excess - a.excess)[0];
  const [inner, outer] = [best("inner"), best("outer")];
  const peaks = (endsInPeaks(ends.first) + endsInPeaks(ends.last)) / (2 * sum(ends.first) || 1);
  // Schemes share some primers, so a match counts only if it accounts for most of the peaks.
  const explains = ({ share, enrichment }: typeof inner) => enrichment >= LIBRARY.enrichment && share >= peaks / 2;
  const percent = (share: number) => `${Math.round(100 * share)}%`;

  if (explains(inner) && inner.excess > outer.excess) {
    const message = `The reads look primer-trimmed: ${percent(inner.share)} of their ends lie just inside the primers of ${quote(inner.scheme.name)}. Give the untrimmed reads, or use --no-primers`;
    return { kind: "primer-trimmed", message };
  }
  if (explains(outer)) {
    const message = `The reads look amplified and not primer-trimmed: ${percent(outer.share)} of their ends lie at the primers of ${quote(outer.scheme.name)}. If that is their scheme, force it`;
    return { kind: "amplicons", message };
  }
  if (peaks >= LIBRARY.shareInPeaks) {
    const message = `The reads look amplified by a scheme that was not offered: ${percent(peaks)} of their ends pile up at a few places. Give that scheme's file`;
    return { kind: "other-scheme", message };
  }
  const message =
    "The reads look unamplified (shotgun or capture): their ends are spread evenly. Use --no-primers to get a consensus from them";
  return { kind: "unamplified", message };
}

const sum = (counts: Int32Array): number => counts.reduce((total, count) => total + count, 0);

function endsAtEdges({ amplicons }: Scheme, { first, last }: FragmentEnds, edge: "inner" | "outer") {
  const lefts = amplicons.flatMap(({ leftPrimers }) => leftPrimers.map((p) => (edge === "outer" ? p.left : p.right)));
  const rights = amplicons.flatMap(({ rightPrimers }) =>
    rightPrimers.map((p) => (edge === "outer" ? p.right : p.left) - 1),
  );
  const near = (counts: Int32Array, edges: number[]) =>
    edges.reduce((total, at) => total + sum(counts.subarray(Math.max(0, at - SLACK), at + SLACK + 1)), 0);
  const share = Math.min(1, (near(first, lefts) + near(last, rights)) / (2 * sum(first) || 1));
  const chance = ((lefts.length + rights.length) * (2 * SLACK + 1)) / (2 * first.length);
  return { share, enrichment: share / chance, excess: share - chance };
}

function endsInPeaks(counts: Int32Array): number {
  return counts.reduce((total, count, at) => {
    if (count < LIBRARY.endsInPeak) return total;
    const around = counts.subarray(Math.max(0, at - LIBRARY.neighbourhood), at + LIBRARY.neighbourhood);
    return count * around.length >= LIBRARY.peak * sum(around) ? total + count : total;
  }, 0);
}
