import type { Interval, TaskOptions } from "@haplokit/core";
import { quote, throwIfAborted } from "@haplokit/core/internal";
import type { TreeSequence, Windows } from "@haplokit/trees";
import { windowBreakpoints } from "@haplokit/trees/internal";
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

function percentsOf(weights: Float64Array): Float64Array {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return weights.map((weight) => 100 * (weight / total));
}

/** The share of each topology of all the sample sets, with each tree's counts weighted by its span. */
export function topologyPercentages(ts: TreeSequence, options: PercentageOptions = {}): TopologyPercentages {
  const table = new TopologyTable(resolveSets(ts, options));
  const breakpoints = windowBreakpoints(ts, options.windows);
  const { filled, names } = table.sets;
  const empty = names.find((_, set) => !filled.includes(set));
  if (empty !== undefined) {
    options.onWarning?.(`population ${quote(empty)} has no samples, so no topology has every set; give sampleSets`);
  }
  const allSets = empty === undefined ? 2 ** filled.length - 1 : undefined;
  /** Each topology's place in a window's weights. */
  const columns = new Map<number, number>();
  const weights = Array.from({ length: breakpoints.length - 1 }, (): number[] => []);
  let [index, window] = [0, 0];
  for (const { ids, counts } of talliesAlong(ts, table)) {
    throwIfAborted(options.signal);
    const [left, right] = [ts.breakpoints[index], ts.breakpoints[++index]];
    for (; breakpoints[window] < right; window++) {
      const span = Math.min(right, breakpoints[window + 1]) - Math.max(left, breakpoints[window]);
      // The topologies of all the sets come last in a tally.
      for (let i = ids.length - 1; i >= 0 && table.masks[ids[i]] === allSets; i--) {
        const column = columns.get(ids[i]) ?? columns.size;
        columns.set(ids[i], column);
        weights[window][column] = (weights[window][column] ?? 0) + span * counts[i];
      }
      if (breakpoints[window + 1] > right) break;
    }
    options.onProgress?.({ done: index, total: ts.numTrees, unit: "trees" });
  }
  const found = Array.from(columns, ([id, column]) => ({ ...table.topology(id), column })).sort(byRank);
  const overall = percentsOf(
    Float64Array.from(found, ({ column }) => weights.reduce((sum, row) => sum + (row[column] ?? 0), 0)),
  );
  return {
    setNames: names,
    topologies: found.map(({ rank, newick }, i) => ({ rank, newick, percent: overall[i] })),
    windows: weights.map((row, i) => ({
      left: breakpoints[i],
      right: breakpoints[i + 1],
      percents: percentsOf(Float64Array.from(found, ({ column }) => row[column] ?? 0)),
    })),
  };
}
