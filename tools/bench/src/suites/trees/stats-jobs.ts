// The statistics' jobs, which stats_peer.py makes from the same file for tskit.
import { readFileSync } from "node:fs";
import { evenWindows } from "@haplokit/core";
import * as stats from "@haplokit/stats";
import type { TreeSequence } from "@haplokit/trees";
import { load } from "@haplokit/trees/node";
import type { Job } from "./jobs.ts";

interface Recipe {
  call: string;
  /** A job for each, named as in `siteDiversity`. */
  modes?: string[];
  /** How many sets to deal the samples into. */
  sets?: number;
  /** Compares every choice of this many sets. */
  tuples?: number;
  windows?: number;
  focal?: number;
  /** For statistics of pairs: the first samples, on the first share of the genome. */
  subset?: { samples: number; share: number };
  options?: object;
}

type Statistic = (ts: TreeSequence, options: object) => stats.StatResult;

const RECIPES: Record<string, Recipe> = JSON.parse(readFileSync(new URL("stats-jobs.json", import.meta.url), "utf8"));
const STATISTICS = { ...stats } as unknown as Record<string, Statistic>;

function choices(count: number, size: number): number[][] {
  if (size === 0) return [[]];
  if (count < size) return [];
  return [...choices(count - 1, size), ...choices(count - 1, size - 1).map((chosen) => [...chosen, count - 1])];
}

function subsetOf(ts: TreeSequence, { samples, share }: NonNullable<Recipe["subset"]>): TreeSequence {
  return ts.edit((tables) => {
    tables.keepIntervals([{ left: 0, right: Math.ceil(ts.sequenceLength * share) }], { simplify: false });
    tables.trim();
    tables.simplify(ts.samples().subarray(0, samples));
  });
}

async function prepare(file: string, { sets, tuples, windows, focal, subset, options }: Recipe, mode?: string) {
  const ts = subset ? subsetOf(await load(file), subset) : await load(file);
  const samples = ts.samples();
  const sampleSets = sets && Array.from({ length: sets }, (_, set) => samples.filter((_, i) => i % sets === set));
  const indexes = sets && tuples && choices(sets, tuples);
  const breakpoints = windows && evenWindows(ts.sequenceLength, windows);
  return {
    ts,
    options: {
      mode,
      sampleSets,
      indexes,
      windows: breakpoints,
      focal: focal && samples.subarray(0, focal),
      ...options,
    },
  };
}

/** The shape, and to five digits a sum in which each place has its own weight. Undefined values count for nothing. */
function fingerprint({ shape, values }: stats.StatResult): string {
  const sum = values.reduce((total, value, i) => total + (Number.isFinite(value) ? value * (1 + (i % 97)) : 0), 0);
  return `[${shape}] ${sum.toExponential(4).replace(/e([+-])(\d)$/, "e$10$2")}`;
}

function jobOf(recipe: Recipe, mode?: string) {
  let prepared: ReturnType<typeof prepare> | undefined;
  const job: Job<Awaited<ReturnType<typeof prepare>>, stats.StatResult> = {
    target: 1,
    skipGrowth: true,
    prepare: ({ file }) => (prepared ??= prepare(file, recipe, mode)),
    run: ({ ts, options }) => STATISTICS[recipe.call](ts, options),
    answer: fingerprint,
  };
  return job as Job<unknown, unknown>;
}

export const STATS_JOBS = Object.fromEntries(
  Object.entries(RECIPES).flatMap(([name, recipe]) =>
    (recipe.modes ?? [undefined]).map((mode) => [`${mode ?? ""}${name}`, jobOf(recipe, mode)]),
  ),
);
