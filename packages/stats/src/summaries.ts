// The built-in statistics as terms: a formula of the kernel's, the sets that it reads, and its denominator.
import * as formulas from "./engine/formulas.ts";
import type { Summary } from "./engine/modes.ts";

export interface Term {
  formula: number;
  sets: readonly number[];
  denominator: number;
}

/** Makes the term for a tuple of sets, given the sizes of all the sets. */
export type TermOf = (sets: readonly number[], sizes: Float64Array) => Term;

/** The ways to draw some members of a set in order. */
const draws = (size: number, count: number): number => (count === 0 ? 1 : size * draws(size - 1, count - 1));

/** The mean over all ways to draw `counts[i]` members from each set of the tuple. */
const meanOver =
  (formula: number, ...counts: number[]): TermOf =>
  (sets, sizes) => ({
    formula,
    sets,
    denominator: counts.reduce((product, count, i) => product * draws(sizes[sets[i]], count), 1),
  });

export const diversityTerm = meanOver(formulas.DIVERGENCE, 2);
export const segregatingTerm = meanOver(formulas.SEGREGATING, 1);
export const y1Term = meanOver(formulas.Y2, 3);
export const y2Term = meanOver(formulas.Y2, 1, 2);
export const y3Term = meanOver(formulas.Y3, 1, 1, 1);
export const f2Term = meanOver(formulas.F2, 2, 2);
export const f3Term = meanOver(formulas.F3, 2, 1, 1);
export const f4Term = meanOver(formulas.F4, 1, 1, 1, 1);
export const divergenceTerm: TermOf = (sets, sizes) =>
  (sets[0] === sets[1] ? diversityTerm : meanOver(formulas.DIVERGENCE, 1, 1))(sets, sizes);

export const forEachSet = (termOf: TermOf, sizes: Float64Array): Term[] =>
  Array.from(sizes, (_, set) => termOf([set], sizes));

/** A short tuple repeats its last set, which makes diversity a set's divergence from itself. */
function tableOf(terms: Term[]): Int32Array {
  const rows = terms.map(({ formula, sets, denominator }) => [
    denominator === 0 ? formulas.UNDEFINED : formula,
    ...[0, 1, 2, 3].map((place) => sets[Math.min(place, sets.length - 1)]),
  ]);
  return new Int32Array(rows.flat());
}

export function summaryOf(terms: Term[]): Summary {
  return {
    size: terms.length,
    denominators: Float64Array.from(terms, ({ denominator }) => denominator || 1),
    ignoresEmpty: terms.every(({ denominator }) => denominator !== 0),
    bind({ sweep: { heap, kernel, totals }, outputs }, bothSides) {
      const table = heap.store(tableOf(terms));
      return (count) => kernel.evaluate(table, terms.length, totals, count, bothSides, outputs);
    },
  };
}

/** The products of pairs of sets' frequencies. */
export function relatednessSummary(pairs: number[][], centre: boolean, polarised: boolean): Summary {
  const terms = pairs.map((sets) => ({ formula: formulas.PRODUCT, sets, denominator: 1 }));
  return {
    size: terms.length,
    polarised,
    denominators: new Float64Array(terms.length).fill(1),
    ignoresEmpty: centre || polarised,
    bind({ sweep: { heap, kernel, width }, outputs }, bothSides) {
      const table = heap.store(tableOf(terms));
      // The two sides' frequencies sum to 1, or once centred to 0.
      const totals = heap.store(new Float64Array(width).fill(centre ? 0 : 1));
      return (count) => {
        kernel.toFrequencies(count, centre);
        kernel.evaluate(table, terms.length, totals, count, bothSides, outputs);
      };
    },
  };
}
