import { HaplokitError } from "@haplokit/core";
import { lowerBound, rowIds } from "@haplokit/tables/internal/rows";
import type { SampleSets, TreeSequence } from "@haplokit/trees";
import { isList, setOfEachNode } from "@haplokit/trees/internal";
import { REPORT_EVERY, Sweep } from "./engine/sweep.ts";
import { checkCalibrated, type OneWayOptions } from "./inputs/options.ts";
import { resolveSets } from "./inputs/sample-sets.ts";
import { resolveIndexes, type SetIndexes } from "./inputs/set-indexes.ts";
import { type GenomeWindows, resolveWindows } from "./inputs/windows.ts";
import { checkOptions } from "./option-keys.ts";
import { type Axis, StatResult, zeros } from "./result.ts";

export interface PairCoalescenceOptions extends Omit<OneWayOptions, "mode"> {
  /** Sets that do not overlap. All the samples by default. */
  sampleSets?: SampleSets;
  /** Pairs of sets. By default, one set with itself or two sets with each other. */
  indexes?: SetIndexes;
  /** Ascending times to count between, of which the last may be `Infinity`. By default each node has a count. */
  timeWindows?: ArrayLike<number> | "nodes";
  /** Whether to divide by the part of each window that has edges. True by default. */
  spanNormalise?: boolean;
  /** Whether to divide by the number of pairs. */
  pairNormalise?: boolean;
}

const NO_BIN = -1;
/** As in assembly/coalescence.ts. */
const CELL_BYTES = 24;

function resolveBins(ts: TreeSequence, given: ArrayLike<number> | "nodes"): { binOf: Int32Array; axis: Axis } {
  if (given === "nodes") return { binOf: rowIds(ts.numNodes), axis: { name: "node", size: ts.numNodes } };
  const breakpoints = Float64Array.from(isList(given) ? given : []);
  if (breakpoints.length < 2 || !breakpoints.every((time, i) => i === 0 || breakpoints[i - 1] < time))
    throw new HaplokitError("HAPLOKIT_BAD_WINDOWS", `time windows must be two or more ascending times, not ${given}`);
  checkCalibrated(ts, "time windows");
  const size = breakpoints.length - 1;
  const { time } = ts.tables.nodes;
  const binOf = new Int32Array(ts.numNodes);
  for (let node = 0; node < binOf.length; node++) {
    const above = lowerBound(breakpoints, time[node]);
    const bin = breakpoints[above] === time[node] ? above : above - 1;
    binOf[node] = bin < size ? bin : NO_BIN;
  }
  return { binOf, axis: { name: "timeWindow", size, breakpoints } };
}

function spansWithEdges({ layout }: TreeSequence, { breakpoints, count }: GenomeWindows): Float64Array {
  const spans = new Float64Array(count);
  for (let left = 0, tree = 0, window = 0; window < count; ) {
    const right = Math.min(layout.breakpoints[tree + 1], breakpoints[window + 1]);
    if (layout.insertionOffsets[tree + 1] > layout.removalOffsets[tree + 1]) spans[window] += right - left;
    if (right === layout.breakpoints[tree + 1]) tree++;
    if (right === breakpoints[window + 1]) window++;
    left = right;
  }
  return spans;
}

function writeQuotients(values: Float64Array, offset: number, areas: Float64Array, divisor: number): void {
  for (let i = 0; i < areas.length; i++) if (areas[i] !== 0) values[offset + i] = areas[i] / divisor;
}

/** The pairs of samples whose common ancestor is each node, or falls in each time window, weighted by span. */
export function pairCoalescenceCounts(ts: TreeSequence, options: PairCoalescenceOptions = {}): StatResult {
  const {
    timeWindows = "nodes",
    spanNormalise = true,
    pairNormalise = false,
  } = checkOptions("pairCoalescenceCounts", options);
  const sets = resolveSets(ts, options);
  const setOf = setOfEachNode(ts, sets, "pair coalescence counts");
  const { sizes } = sets;
  const { tuples, axis } = resolveIndexes(sets, options.indexes ?? (sizes.length === 1 ? [0, 0] : undefined), 2);
  const windows = resolveWindows(ts, options.windows);
  const bins = resolveBins(ts, timeWindows);
  const numBins = bins.axis.size;
  const numCells = tuples.length * numBins;
  const values = zeros([windows.count, tuples.length, numBins]);
  const spans = spanNormalise ? spansWithEdges(ts, windows) : undefined;
  const numPairs = tuples.map(([a, b]) => (a === b ? (sizes[a] * (sizes[a] - 1)) / 2 : sizes[a] * sizes[b]));

  const [isByNode, binBytes] = [timeWindows === "nodes", CELL_BYTES * tuples.length];
  const sweep = Sweep.ofSets(ts, sets.members, "node", options, isByNode ? binBytes : 0);
  const { heap, kernel } = sweep;
  const [pairs, cells, areas] = [
    heap.store(new Int32Array(tuples.flat())),
    isByNode ? 0 : sweep.zeros(numBins * binBytes),
    heap.allocate(8 * numCells),
  ];
  kernel.setCoalescence(pairs, tuples.length, heap.store(setOf), heap.store(bins.binOf), cells);
  const rows = tuples.map((_, pair) => sweep.floats(areas + 8 * pair * numBins, numBins));
  for (let window = 0; window < windows.count; window++) {
    const end = windows.breakpoints[window + 1];
    do sweep.report();
    while (kernel.coalesce(end, REPORT_EVERY));
    kernel.closeCoalescence(end, numBins, areas);
    for (const [pair, row] of rows.entries())
      writeQuotients(
        values,
        window * numCells + pair * numBins,
        row,
        (spans?.[window] ?? 1) * (pairNormalise ? numPairs[pair] : 1),
      );
  }
  sweep.finish();
  return new StatResult(values, [windows.axis, axis, bins.axis]);
}
