import type { Interval } from "@haplokit/core";
import type { ViridianSchemeChoice } from "@haplokit/reports";
import { rounded } from "../rounded.ts";
import { type Scheme, SLACK } from "./scheme.ts";

/** For each reference position, how many fragments have their first and their last aligned base there. */
export interface FragmentEnds {
  readonly first: Int32Array;
  readonly last: Int32Array;
}

const BINS = 101;

/** How closely fragments end at the scheme's primers: 5050 if all do, and near 0 if they end anywhere. */
export function scoreScheme(scheme: Scheme, ends: FragmentEnds): number {
  return scoreOf(cumulativePercentages(scheme, ends));
}

export const scoreOf = (percentages: number[]): number =>
  percentages.reduce((sum, percent, bin) => sum + percent - bin, 0);

/** For each distance from a primer, in hundredths of the mean step, the percentage of ends that are no further. */
export function cumulativePercentages({ amplicons }: Scheme, { first, last }: FragmentEnds): number[] {
  const step = meanStep(amplicons);
  const bins = new Float64Array(BINS);
  // Read backwards, right ends and primers are left ones.
  const mirrored = (position: number) => last.length - 1 - position;
  const leftEdges = amplicons.flatMap(({ leftPrimers }) => leftPrimers.map(({ left }) => left));
  const rightEdges = amplicons.flatMap(({ rightPrimers }) => rightPrimers.map(({ right }) => mirrored(right - 1)));
  binEnds(bins, first, Int32Array.from(leftEdges).sort(), step);
  binEnds(bins, last.toReversed(), Int32Array.from(rightEdges).sort(), step);

  const total = bins.reduce((sum, count) => sum + count) || 1;
  let within = 0;
  return Array.from(bins, (count) => {
    within += count;
    return Math.floor((100 * within) / total);
  });
}

function binEnds(bins: Float64Array, counts: Int32Array, edges: Int32Array, step: number): void {
  for (let position = 0, next = 0; position < counts.length; position++) {
    if (counts[position] === 0) continue;
    while (next < edges.length && edges[next] - SLACK <= position) next++;
    const distance = next === 0 ? Math.abs(step - (edges[0] - position)) : Math.max(0, position - edges[next - 1]);
    bins[Math.floor((100 * Math.min(distance, step)) / step)] += counts[position];
  }
}

function meanStep(amplicons: readonly Interval[]): number {
  const [first, last] = [amplicons[0], amplicons[amplicons.length - 1]];
  const steps = last.left - first.left + (last.right - first.right);
  return (steps + (first.right - first.left) + (last.right - last.left)) / (2 * amplicons.length);
}

/** Every scheme's score, the best, and how near the second best comes. */
export function chooseScheme(schemes: readonly Scheme[], ends: FragmentEnds): ViridianSchemeChoice {
  const scores = schemes.map((scheme) => [scheme.name, scoreScheme(scheme, ends)] as const);
  const [[bestName, best], second] = scores.toSorted((a, b) => b[1] - a[1]);
  return {
    scores: Object.fromEntries(scores),
    best_schemes: scores.filter(([, score]) => score === best).map(([name]) => name),
    best_score: best,
    best_scheme: bestName,
    score_ratio: second && best !== 0 ? rounded(second[1] / best) : null,
  };
}
