import type { Interval, TaskOptions } from "@haplokit/core";
import { option, quote, throwIfAborted, tooLarge, warnOf, wording } from "@haplokit/core/internal";
import { sum } from "@haplokit/core/internal/collections";
import type { TreeSequence, Windows } from "@haplokit/trees";
import { windowBreakpoints } from "@haplokit/trees/internal";
import { checkOptions } from "../option-keys.ts";
import { talliesAlong } from "./counter.ts";
import { type CountOptions, resolveSets } from "./sample-sets.ts";
import { byRank, type Topology, TopologyTable } from "./topology-table.ts";

export interface PercentageOptions extends CountOptions, TaskOptions {
  /** Breakpoints from 0 to the sequence length, or a window for each tree or site. By default there is one window. */
  windows?: Windows;
}

export interface TopologyPercentages {
  /** Of the topologies' leaves, in order. */
  setNames: readonly string[];
  /** Those that occur, in order of rank, with their share of the whole sequence. */
  topologies: (Topology & { percent: number })[];
  /** `percents` has one for each of `topologies`. They are NaN where no root has a sample of every set below it. */
  windows: (Interval & { percents: Float64Array })[];
}

const MAX_WINDOWS = 2e6;
const MAX_PERCENTAGES = 5e7;

/** In place. */
function toPercents(weights: Float64Array): Float64Array {
  const total = sum(weights);
  for (let i = 0; i < weights.length; i++) weights[i] = 100 * (weights[i] / total);
  return weights;
}

/** The share of each topology of all the sample sets, with each tree's counts weighted by its span. */
export function topologyPercentages(ts: TreeSequence, options: PercentageOptions = {}): TopologyPercentages {
  checkOptions("topologyPercentages", options);
  const table = new TopologyTable(resolveSets(ts, options));
  const breakpoints = windowBreakpoints(ts, options.windows);
  const numWindows = breakpoints.length - 1;
  if (numWindows > MAX_WINDOWS) throw tooLarge("a table of topologies", MAX_WINDOWS, "windows");
  const { filled, names } = table.sets;
  const empty = names.find((_, set) => !filled.includes(set));
  if (empty !== undefined) {
    warnOf(
      options.onWarning,
      wording`population ${quote(empty)} has no samples, so no topology has every set. Choose the sets with ${option("sampleSets")}.`,
    );
  }
  const allSets = empty === undefined ? 2 ** filled.length - 1 : undefined;
  /** For each topology, its weight in each window. */
  const weights = new Map<number, Float64Array>();
  const addColumn = (id: number) => {
    if ((weights.size + 1) * numWindows > MAX_PERCENTAGES) {
      const hint = "Use fewer windows or sample sets.";
      throw tooLarge("a table of topologies", MAX_PERCENTAGES, "percentages", { hint });
    }
    const column = new Float64Array(numWindows);
    weights.set(id, column);
    return column;
  };
  let [index, window] = [0, 0];
  for (const { ids, counts } of talliesAlong(ts, table)) {
    throwIfAborted(options.signal);
    const [left, right] = [ts.breakpoints[index], ts.breakpoints[++index]];
    for (; breakpoints[window] < right; window++) {
      const span = Math.min(right, breakpoints[window + 1]) - Math.max(left, breakpoints[window]);
      // The topologies of all the sets come last in a tally.
      for (let i = ids.length - 1; i >= 0 && table.masks[ids[i]] === allSets; i--) {
        (weights.get(ids[i]) ?? addColumn(ids[i]))[window] += span * counts[i];
      }
      if (breakpoints[window + 1] > right) break;
    }
    options.onProgress?.({ done: index, total: ts.numTrees, unit: "trees" });
  }
  const found = Array.from(weights, ([id, column]) => ({ ...table.topology(id), column })).sort(byRank);
  const overall = toPercents(Float64Array.from(found, ({ column }) => sum(column)));
  const cells = new Float64Array(numWindows * found.length);
  for (const [i, { column }] of found.entries()) {
    for (let row = 0; row < numWindows; row++) cells[row * found.length + i] = column[row];
  }
  return {
    setNames: names,
    topologies: found.map(({ rank, newick }, i) => ({ rank, newick, percent: overall[i] })),
    windows: Array.from({ length: numWindows }, (_, i) => ({
      left: breakpoints[i],
      right: breakpoints[i + 1],
      percents: toPercents(cells.subarray(i * found.length, (i + 1) * found.length)),
    })),
  };
}
