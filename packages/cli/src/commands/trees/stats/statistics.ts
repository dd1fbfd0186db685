import { invalidOption, quote, tooLarge } from "@haplokit/core/internal";
import * as stats from "@haplokit/stats";
import type { TreeSequence } from "@haplokit/trees";

export interface Statistic {
  run(ts: TreeSequence, options: never): stats.StatResult;
  /** Statistics with the same rows can share a table. */
  rows: string;
  /** The options that it takes, beside the sets. */
  takes: readonly string[];
  /** For one that compares sets: how many, and which of the tuples are worth computing when none is asked for. */
  compares?: { arity: number; wants(...sets: number[]): boolean };
}

const WINDOWED = ["mode", "windows", "spanNormalise"];

const oneWay = (run: Statistic["run"]): Statistic => ({ run, rows: "sets", takes: WINDOWED });

function multiWay(
  run: Statistic["run"],
  rows: string,
  wants: (...sets: number[]) => boolean,
  takes = WINDOWED,
): Statistic {
  return { run, rows, takes: [...takes, "compare"], compares: { arity: wants.length, wants } };
}

const pairs = (a: number, b: number) => a < b;
const pairsAndSelves = (a: number, b: number) => a <= b;
const targetAndPair = (a: number, b: number, c: number) => a !== b && a !== c && b < c;
const twoPairs = (a: number, b: number, c: number, d: number) => a < b && a < c && c < d && b !== c && b !== d;

export const STATISTICS: Record<string, Statistic> = {
  diversity: oneWay(stats.diversity),
  "segregating-sites": oneWay(stats.segregatingSites),
  "tajimas-d": { ...oneWay(stats.TajimasD), takes: ["mode", "windows"] },
  y1: oneWay(stats.Y1),
  divergence: multiWay(stats.divergence, "pairs", pairs),
  fst: multiWay(stats.Fst, "pairs", pairs),
  f2: multiWay(stats.f2, "pairs", pairs),
  y2: multiWay(stats.Y2, "ordered pairs", (a, b) => a !== b),
  f3: multiWay(stats.f3, "triples", targetAndPair),
  y3: multiWay(stats.Y3, "triples", targetAndPair),
  f4: multiWay(stats.f4, "quartets", twoPairs),
  relatedness: multiWay(stats.geneticRelatedness, "relatives", pairsAndSelves, [
    ...WINDOWED,
    "polarised",
    "proportion",
    "centre",
  ]),
  afs: { run: stats.alleleFrequencySpectrum, rows: "counts", takes: [...WINDOWED, "polarised"] },
  "divergence-matrix": { run: stats.divergenceMatrix, rows: "matrix", takes: WINDOWED },
  gnn: { run: stats.genealogicalNearestNeighbours, rows: "focal nodes", takes: ["focal"] },
  "mean-descendants": { run: stats.meanDescendants, rows: "nodes", takes: [] },
  "pair-coalescence": multiWay(stats.pairCoalescenceCounts, "times", pairsAndSelves, [
    "windows",
    "spanNormalise",
    "timeWindows",
    "pairNormalise",
  ]),
  ld: { run: stats.ldMatrix, rows: "loci", takes: ["mode", "ldStat", "sites", "positions"] },
};

const ALIASES = new Map([
  ["pi", "diversity"],
  ["dxy", "divergence"],
  ["sfs", "afs"],
  ["geneticrelatedness", "relatedness"],
  ["allelefrequencyspectrum", "afs"],
  ["genealogicalnearestneighbours", "gnn"],
  ["paircoalescencecounts", "pair-coalescence"],
  ["ldmatrix", "ld"],
]);

/** Any spelling will do, such as tskit's `Tajimas_D`. */
export function statisticName(given: string): string {
  const bare = given.toLowerCase().replace(/[-_']/g, "");
  const name = ALIASES.get(bare) ?? Object.keys(STATISTICS).find((known) => known.replaceAll("-", "") === bare);
  if (name) return name;
  throw invalidOption(`there is no statistic ${quote(given)}`, `Choose from ${Object.keys(STATISTICS).join(", ")}.`);
}

const MAX_TUPLES = 50_000;

export function allTuples(
  name: string,
  { arity, wants }: NonNullable<Statistic["compares"]>,
  numSets: number,
): number[][] {
  const refusal = () =>
    tooLarge(`${name} of ${numSets} sets`, MAX_TUPLES, "comparisons", { hint: "Choose some with --compare." });
  // Every statistic has a comparison for each pair at least, and the search below would be slow to find that out.
  if ((numSets * (numSets - 1)) / 2 > MAX_TUPLES) throw refusal();
  const tuples: number[][] = [];
  const extend = (sets: number[]) => {
    if (sets.length < arity) for (let set = 0; set < numSets; set++) extend([...sets, set]);
    else if (wants(...sets) && tuples.push(sets) > MAX_TUPLES) throw refusal();
  };
  extend([]);
  if (tuples.length > 0) return tuples;
  const reason = `${name} compares ${arity} sample sets, but there ${numSets === 1 ? "is 1" : `are ${numSets}`}`;
  throw invalidOption(reason, "Make sets with --by-population, --by or --set.");
}
