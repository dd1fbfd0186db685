import { HaplokitError, NULL_ID } from "@haplokit/core";
import { lowerBound, rowIds } from "@haplokit/tables/columns";
import type { TreeSequence } from "@haplokit/trees";
import { SpanIntegral } from "./engine/span-integral.ts";
import { SubtreeWeights } from "./engine/subtree-weights.ts";
import { checkCalibrated, type OneWayOptions } from "./inputs/options.ts";
import { resolveSets, type SampleSets, setOfEachNode } from "./inputs/sample-sets.ts";
import { resolveIndexes, type SetIndexes } from "./inputs/set-indexes.ts";
import { type GenomeWindows, isList, resolveWindows } from "./inputs/windows.ts";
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

const pairsOf = (a: number, b: number, isOneSet: boolean): number => (isOneSet ? (a * (a - 1)) / 2 : a * b);

/**
 * The pairs that coalesce in a node are those strictly below it, less those at or below any one child. So a node adds
 * to its own bin and takes from its parent's, and needs to know nothing of its siblings.
 */
function countPairs(
  weights: SubtreeWeights,
  setOf: Int32Array,
  pairs: Int32Array,
  binOf: Int32Array,
  integral: SpanIntegral,
) {
  const { ts, below, width, parent, changed } = weights;
  const count = pairs.length / 2;
  const numBins = integral.current.length / count;
  const added = zeros(ts.numNodes, count);
  const taken = zeros(ts.numNodes, count);
  const takenFrom = new Int32Array(ts.numNodes).fill(NO_BIN);
  const change = (cell: number, by: number) => {
    integral.settle(cell);
    integral.current[cell] += by;
  };
  const update = (node: number) => {
    const bin = binOf[node];
    const oldBin = takenFrom[node];
    const newBin = parent[node] === NULL_ID ? NO_BIN : binOf[parent[node]];
    takenFrom[node] = newBin;
    for (let i = 0, at = node * count; i < count; i++, at++) {
      const a = pairs[2 * i];
      const b = pairs[2 * i + 1];
      const xA = below[node * width + a];
      const xB = below[node * width + b];
      const within = pairsOf(xA, xB, a === b);
      const strictlyBelow = pairsOf(setOf[node] === a ? xA - 1 : xA, setOf[node] === b ? xB - 1 : xB, a === b);
      if (bin !== NO_BIN && strictlyBelow !== added[at]) change(i * numBins + bin, strictlyBelow - added[at]);
      added[at] = strictlyBelow;
      if (oldBin === newBin) {
        if (newBin !== NO_BIN && within !== taken[at]) change(i * numBins + newBin, taken[at] - within);
      } else {
        if (oldBin !== NO_BIN) change(i * numBins + oldBin, taken[at]);
        if (newBin !== NO_BIN) change(i * numBins + newBin, -within);
      }
      taken[at] = within;
    }
  };
  while (weights.next()) {
    for (let i = 0; i < weights.numChanged; i++) update(changed[i]);
    integral.advanceTo(weights.right);
  }
}

function spansWithEdges({ layout, numTrees }: TreeSequence, windows: GenomeWindows): Float64Array {
  const integral = new SpanIntegral(windows, 1, 1);
  for (let tree = 0; tree < numTrees; tree++) {
    integral.settle(0);
    integral.current[0] = layout.insertionOffsets[tree + 1] > layout.removalOffsets[tree + 1] ? 1 : 0;
    integral.advanceTo(layout.breakpoints[tree + 1]);
  }
  return integral.areas;
}

/** The pairs of samples whose common ancestor is each node, or falls in each time window, weighted by span. */
export function pairCoalescenceCounts(ts: TreeSequence, options: PairCoalescenceOptions = {}): StatResult {
  const { timeWindows = "nodes", spanNormalise = true, pairNormalise = false } = options;
  const sets = resolveSets(ts, options.sampleSets);
  const setOf = setOfEachNode(ts, sets, "pair coalescence counts");
  const { sizes } = sets;
  const { places, count, axis } = resolveIndexes(sets, options.indexes ?? (sizes.length === 1 ? [0, 0] : undefined), 2);
  const windows = resolveWindows(ts, options.windows);
  const bins = resolveBins(ts, timeWindows);
  const numBins = bins.axis.size;
  const integral = new SpanIntegral(windows, count * numBins, 1);
  countPairs(SubtreeWeights.ofSets(ts, sets.members, options), setOf, places, bins.binOf, integral);

  const values = integral.areas;
  const spans = spanNormalise ? spansWithEdges(ts, windows) : undefined;
  for (let row = 0; row < windows.count * count; row++) {
    const [a, b] = [places[2 * (row % count)], places[2 * (row % count) + 1]];
    const divisor =
      (spans?.[Math.floor(row / count)] ?? 1) * (pairNormalise ? pairsOf(sizes[a], sizes[b], a === b) : 1);
    for (let i = row * numBins, end = i + numBins; i < end; i++) if (values[i] !== 0) values[i] /= divisor;
  }
  return new StatResult(values, [windows.axis, axis, bins.axis]);
}
