import type { TreeSequence } from "@haplokit/trees";
import { sumUp } from "./engine/modes.ts";
import { Sweep } from "./engine/sweep.ts";
import type { OneWayOptions } from "./inputs/options.ts";
import { resolveSets } from "./inputs/sample-sets.ts";
import { checkOptions } from "./option-keys.ts";
import { StatResult } from "./result.ts";
import { diversityTerm, forEachSet, segregatingTerm, summaryOf, type TermOf, y1Term } from "./summaries.ts";

function oneWay(ts: TreeSequence, options: OneWayOptions, termOf: TermOf): StatResult {
  const sets = resolveSets(ts, options);
  const summary = summaryOf(forEachSet(termOf, sets.sizes));
  const { values, axes } = sumUp(Sweep.ofSets(ts, sets.members, options.mode, options), summary, options);
  return new StatResult(values, [...axes, sets.axis]);
}

/** The mean number of differences between two members of a set, known as pi. */
export function diversity(ts: TreeSequence, options: OneWayOptions = {}): StatResult {
  checkOptions("diversity", options);
  return oneWay(ts, options, diversityTerm);
}

/** The number of alleles in a set less one, summed over sites; or the length of the branches that divide it. */
export function segregatingSites(ts: TreeSequence, options: OneWayOptions = {}): StatResult {
  checkOptions("segregatingSites", options);
  return oneWay(ts, options, segregatingTerm);
}

/** For three members of a set, the mean number of sites where the first differs from the other two. */
export function Y1(ts: TreeSequence, options: OneWayOptions = {}): StatResult {
  checkOptions("Y1", options);
  return oneWay(ts, options, y1Term);
}

/** Below this the two estimates of diversity are the same, and their difference has no variance. */
const MIN_SAMPLES_FOR_TAJIMAS_D = 4;

/** Tajima (1989), for a set of `n`. */
function tajimasFormula(n: number): (pi: number, segregating: number) => number {
  if (n < MIN_SAMPLES_FOR_TAJIMAS_D) return () => Number.NaN;
  let h = 0;
  let g = 0;
  for (let i = 1; i < n; i++) {
    h += 1 / i;
    g += 1 / (i * i);
  }
  const linear = (n + 1) / (3 * (n - 1) * h) - 1 / h ** 2;
  const quadratic = ((2 * (n ** 2 + n + 3)) / (9 * n * (n - 1)) - (n + 2) / (h * n) + g / h ** 2) / (h ** 2 + g);
  return (pi, s) => (pi - s / h) / Math.sqrt(linear * s + quadratic * s * (s - 1));
}

/** Tajima's D. It is NaN where nothing segregates, and for fewer than four samples. */
export function TajimasD(ts: TreeSequence, options: Omit<OneWayOptions, "spanNormalise"> = {}): StatResult {
  checkOptions("TajimasD", options);
  const { members, sizes, axis } = resolveSets(ts, options);
  const summary = summaryOf([...forEachSet(diversityTerm, sizes), ...forEachSet(segregatingTerm, sizes)]);
  const sweep = Sweep.ofSets(ts, members, options.mode, options);
  const formulas = Array.from(sizes, tajimasFormula);
  const { values, axes } = sumUp(
    sweep,
    summary,
    { ...options, spanNormalise: false },
    {
      size: sizes.length,
      derive(totals, at, out, to) {
        for (let set = 0; set < sizes.length; set++)
          out[to + set] = formulas[set](totals[at + set], totals[at + sizes.length + set]);
      },
    },
  );
  return new StatResult(values, [...axes, axis]);
}
