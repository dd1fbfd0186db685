// The three ways to add up a summary function of the weights: over alleles, over branches, and for each node.
import { ALL_MODES, checkMode, type StatOptions } from "../inputs/options.ts";
import { divideBySpan, type GenomeWindows, resolveWindows } from "../inputs/windows.ts";
import { type Axis, zeros } from "../result.ts";
import { Batch, type RecordKind } from "./batch.ts";
import type { Sweep } from "./sweep.ts";

export interface Summary {
  /** How many numbers it gives. */
  readonly size: number;
  /** Whether the ancestral allele, and the weight that is not below a node, are left out. */
  readonly polarised?: boolean;
  /** What to divide each total by. Leaving that to the end keeps sums of counts exact. */
  readonly denominators?: Float64Array;
  /** Returns what fills the batch's outputs. With `bothSides` it adds the summary of the rest of the weight. */
  bind(batch: Batch, bothSides: boolean): (count: number) => void;
}

/** `next(end)` takes and summarises a batch. */
function summarised(sweep: Sweep, summary: Summary, kind: RecordKind, bothSides: boolean) {
  const batch = new Batch(sweep, kind, summary.size);
  const evaluate = summary.bind(batch, bothSides);
  const next = (end: number) => {
    const count = batch.fill(end);
    if (count > 0) evaluate(count);
    return count;
  };
  return { batch, next };
}

function sumOverAlleles(sweep: Sweep, summary: Summary, { breakpoints, count: numWindows }: GenomeWindows) {
  const { size } = summary;
  const values = zeros(numWindows, size);
  const address = sweep.heap.allocate(8 * size);
  const { batch, next } = summarised(sweep, summary, summary.polarised ? "derivedAlleles" : "alleles", false);
  const sums = sweep.floats(address, size);
  for (let window = 0; window < numWindows; window++) {
    const end = breakpoints[window + 1];
    for (let count = next(end); count > 0; count = next(end))
      sweep.kernel.addOutputs(batch.outputs, size, count, address);
    for (let i = 0; i < size; i++) {
      values[window * size + i] = sums[i];
      sums[i] = 0;
    }
  }
  return values;
}

function sumOverBranches(sweep: Sweep, summary: Summary, { breakpoints, count: numWindows }: GenomeWindows) {
  const { size } = summary;
  const values = zeros(numWindows, size);
  const address = sweep.heap.allocate(24 * size);
  const { batch, next } = summarised(sweep, summary, "branchSteps", !summary.polarised);
  const sums = sweep.floats(address, 3 * size);
  const [LEVEL, AREA, BRANCHES] = [0, 1, 2];
  for (let window = 0; window < numWindows; window++) {
    const end = breakpoints[window + 1];
    for (let at = 0; at < sums.length; at += 3) {
      // A sum of nothing drops its rounding residue, which ratios would blow up. NaN stays, as in tskit.
      if (sums[at + BRANCHES] === 0) sums[at + LEVEL] -= sums[at + LEVEL];
      sums[at + AREA] = sums[at + LEVEL] * (end - breakpoints[window]);
    }
    for (let count = next(end); count > 0; count = next(end))
      sweep.kernel.addSteps(batch.outputs, size, count, end, address);
    for (let i = 0; i < size; i++) values[window * size + i] = sums[3 * i + AREA];
  }
  return values;
}

function addToRows(
  values: Float64Array,
  size: number,
  rows: Int32Array,
  factors: Float64Array,
  outputs: Float64Array,
  count: number,
) {
  const capacity = rows.length;
  for (let i = 0; i < size; i++) {
    const column = i * capacity;
    for (let record = 0; record < count; record++)
      values[rows[record] * size + i] += factors[record] * outputs[column + record];
  }
}

function sumForEachNode(sweep: Sweep, summary: Summary, { breakpoints, count: numWindows }: GenomeWindows) {
  const { size } = summary;
  const { numNodes } = sweep.ts;
  const values = zeros(numWindows, numNodes, size);
  const { batch, next } = summarised(sweep, summary, "nodeSpans", !summary.polarised);
  const nodes = new Int32Array(sweep.heap.u8.buffer, batch.nodes, batch.capacity);
  const factors = sweep.floats(batch.factors, batch.capacity);
  const outputs = sweep.floats(batch.outputs, size * batch.capacity);
  for (let window = 0; window < numWindows; window++) {
    const end = breakpoints[window + 1];
    const rows = values.subarray(window * numNodes * size);
    for (let count = next(end); count > 0; count = next(end)) addToRows(rows, size, nodes, factors, outputs, count);
  }
  return values;
}

function divideColumns(values: Float64Array, denominators: Float64Array): void {
  for (let row = 0; row < values.length; row += denominators.length)
    for (let i = 0; i < denominators.length; i++) if (values[row + i] !== 0) values[row + i] /= denominators[i];
}

const SUMS = { site: sumOverAlleles, branch: sumOverBranches, node: sumForEachNode };

/** A summary's totals, and the axes that come before its own. */
export function sumUp(
  sweep: Sweep,
  summary: Summary,
  { windows: given, mode = "site", spanNormalise = true }: StatOptions,
): { values: Float64Array; axes: (Axis | undefined)[] } {
  const { ts } = sweep;
  checkMode(ts, mode, ALL_MODES);
  const windows = resolveWindows(ts, given);
  const values = SUMS[mode](sweep, summary, windows);
  if (summary.denominators) divideColumns(values, summary.denominators);
  if (spanNormalise) divideBySpan(values, windows);
  return { values, axes: [windows.axis, mode === "node" ? { name: "node", size: ts.numNodes } : undefined] };
}
