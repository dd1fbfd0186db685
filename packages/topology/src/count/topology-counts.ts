import type { Interval } from "@haplokit/core";
import { invalidOption } from "@haplokit/core/internal";
import type { Tally } from "./tally.ts";
import { byRank, type Topology, type TopologyTable } from "./topology-table.ts";

/** Of one tree: how many ways of taking a sample from each of some sets give each topology. */
export interface TopologyCounts {
  readonly interval: Interval;
  /** A set in a list is named by its place. */
  readonly setNames: readonly string[];
  /** Each combination of sets that has a topology, as ascending indexes. */
  combinations(): number[][];
  /** The topologies of these sets that occur, in order of rank. A count is exact up to 2^53. */
  of(setIndexes: readonly number[]): (Topology & { count: number })[];
}

export function topologyCounts(
  table: TopologyTable,
  { ids, counts, skips }: Tally,
  interval: Interval,
): TopologyCounts {
  const {
    masks,
    sets: { names, filled },
  } = table;
  const starts = new Map<number, number>();
  for (let i = 0; i < ids.length; i = skips[i]) starts.set(masks[ids[i]], i);
  return {
    interval,
    setNames: names,
    combinations: () => Array.from(starts.keys(), (mask) => filled.filter((_, bit) => mask & (1 << bit))),
    of(setIndexes) {
      if (
        !Array.isArray(setIndexes) ||
        setIndexes.some((set, i) => names[set] === undefined || setIndexes.indexOf(set) < i)
      ) {
        throw invalidOption(
          `the sets must be a list of distinct indexes from 0 to ${names.length - 1}, not ${setIndexes}`,
        );
      }
      const bits = setIndexes.map((set) => filled.indexOf(set));
      const start = bits.includes(-1) ? undefined : starts.get(bits.reduce((mask, bit) => mask | (1 << bit), 0));
      if (start === undefined) return [];
      return ids
        .slice(start, skips[start])
        .map((id, i) => ({ ...table.topology(id), count: counts[start + i] }))
        .sort(byRank);
    },
  };
}
