// The three ways to add up a summary function of the weights: over alleles, over branches, and for each node.
import { ALL_MODES, checkMode, type StatOptions } from "../inputs/options.ts";
import { resolveWindows } from "../inputs/windows.ts";
import { type Axis, zeros } from "../result.ts";
import { Batch } from "./batch.ts";
import type { Sweep } from "./sweep.ts";

export interface Summary {
  /** How many numbers it gives. */
  readonly size: number;
  /** Whether the ancestral allele, and the weight that is not below a node, are left out. */
  readonly polarised?: boolean;
  /** What to divide each total by. Leaving that to the end keeps sums of counts exact. */
  readonly denominators: Float64Array;
  /** Whether a node that has no weight below it is sure to give zeros. */
  readonly ignoresEmpty?: boolean;
  /** Returns what fills the batch's outputs. With `bothSides` it adds the summary of the rest of the weight. */
  bind(batch: Batch, bothSides: boolean): (count: number) => void;
}

/** Sums the next window, which covers `[start, end)`, into the rows at `sums`. */
interface Accumulator {
  sums: number;
  take(start: number, end: number): void;
}

function overAlleles(sweep: Sweep, { size, polarised, bind }: Summary): Accumulator {
  const sums = sweep.heap.allocate(8 * size);
  const batch = new Batch(sweep, polarised ? "derivedAlleles" : "alleles", size);
  const evaluate = bind(batch, false);
  const view = sweep.floats(sums, size);
  const take = (_: number, end: number) => {
    for (let i = 0; i < size; i++) view[i] = 0;
    for (let count = batch.fill(end); count > 0; count = batch.fill(end)) {
      evaluate(count);
      sweep.kernel.addOutputs(batch.outputs, size, count, sums);
    }
  };
  return { sums, take };
}

const [LEVEL, AREA, BRANCHES] = [0, 1, 2];

function overBranches(sweep: Sweep, { size, polarised, bind }: Summary): Accumulator {
  const [sums, running] = [sweep.heap.allocate(8 * size), sweep.zeros(24 * size)];
  const batch = new Batch(sweep, "branchSteps", size);
  const evaluate = bind(batch, !polarised);
  const [view, state] = [sweep.floats(sums, size), sweep.floats(running, 3 * size)];
  const take = (start: number, end: number) => {
    for (let at = 0; at < state.length; at += 3) {
      // A sum of nothing drops its rounding residue, which ratios would blow up. NaN stays, as in tskit.
      if (state[at + BRANCHES] === 0) state[at + LEVEL] -= state[at + LEVEL];
      state[at + AREA] = state[at + LEVEL] * (end - start);
    }
    for (let count = batch.fill(end); count > 0; count = batch.fill(end)) {
      evaluate(count);
      sweep.kernel.addSteps(batch.outputs, size, count, end, running);
    }
    for (let i = 0; i < size; i++) view[i] = state[3 * i + AREA];
  };
  return { sums, take };
}

function forEachNode(sweep: Sweep, { size, polarised, ignoresEmpty, bind }: Summary): Accumulator {
  const bytes = 8 * sweep.ts.numNodes * size;
  const sums = sweep.heap.allocate(bytes);
  const batch = new Batch(sweep, ignoresEmpty ? "weightedNodeSpans" : "nodeSpans", size);
  const evaluate = bind(batch, !polarised);
  const take = (_: number, end: number) => {
    sweep.heap.u8.fill(0, sums, sums + bytes);
    for (let count = batch.fill(end); count > 0; count = batch.fill(end)) {
      evaluate(count);
      sweep.kernel.addToNodes(batch.outputs, size, count, sums);
    }
  };
  return { sums, take };
}

const ACCUMULATORS = { site: overAlleles, branch: overBranches, node: forEachNode };

/** Makes `size` results from each row of a summary's totals. */
export interface Derivation {
  size: number;
  derive(totals: Float64Array, at: number, out: Float64Array, to: number): void;
}

/** A summary's totals, and the axes that come before its own. */
export function sumUp(
  sweep: Sweep,
  summary: Summary,
  { windows: given, mode = "site", spanNormalise = true }: StatOptions,
  derivation?: Derivation,
): { values: Float64Array; axes: (Axis | undefined)[] } {
  const { ts } = sweep;
  checkMode(ts, mode, ALL_MODES);
  const windows = resolveWindows(ts, given);
  const numRows = mode === "node" ? ts.numNodes : 1;
  const { size } = derivation ?? summary;
  const values = zeros([windows.count, numRows, size]);
  const denominators = sweep.heap.store(summary.denominators);
  const { sums, take } = ACCUMULATORS[mode](sweep, summary);
  const totals = sweep.floats(sums, numRows * summary.size);
  for (let window = 0, to = 0; window < windows.count; window++, to += numRows * size) {
    const start = windows.breakpoints[window];
    const end = windows.breakpoints[window + 1];
    take(start, end);
    sweep.kernel.divideRows(sums, numRows, summary.size, denominators, spanNormalise ? end - start : 1);
    if (!derivation) values.set(totals, to);
    else for (let row = 0; row < numRows; row++) derivation.derive(totals, row * summary.size, values, to + row * size);
  }
  sweep.finish();
  return { values, axes: [windows.axis, mode === "node" ? { name: "node", size: ts.numNodes } : undefined] };
}
