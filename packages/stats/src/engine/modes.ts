// The three ways to add up a summary function of the weights: over alleles, over branches, and for each node.
import { NULL_ID } from "@haplokit/core";
import { ALL_MODES, checkMode, type StatOptions } from "../inputs/options.ts";
import { divideBySpan, type GenomeWindows, resolveWindows } from "../inputs/windows.ts";
import { type Axis, zeros } from "../result.ts";
import { SiteAlleles } from "./site-alleles.ts";
import { SpanIntegral } from "./span-integral.ts";
import type { SubtreeWeights } from "./subtree-weights.ts";

export interface Summary {
  /** How many numbers it gives. */
  readonly size: number;
  /** Adds the summary of the weights from `x[at]` on to the numbers from `out[to]` on. */
  readonly add: (x: Float64Array, at: number, out: Float64Array, to: number) => void;
  /** Whether the ancestral allele, and the weight that is not below a node, are left out. */
  readonly polarised?: boolean;
}

function sumOverAlleles(weights: SubtreeWeights, { size, add, polarised }: Summary, windows: GenomeWindows) {
  const sums = zeros(windows.count, size);
  const site = new SiteAlleles(weights, windows);
  while (site.next()) {
    for (let allele = polarised ? 1 : 0; allele < site.numAlleles; allele++)
      add(site.carriers, allele * weights.width, sums, site.window * size);
  }
  return sums;
}

/** Writes the summary of the weight below a node plus, unless polarised, that of all the rest. */
function nodeSummariser({ below, total, width }: SubtreeWeights, { size, add, polarised }: Summary) {
  const rest = new Float64Array(width);
  return (node: number, out: Float64Array, to: number): void => {
    for (let i = 0; i < size; i++) out[to + i] = 0;
    add(below, node * width, out, to);
    if (polarised) return;
    for (let column = 0; column < width; column++) rest[column] = total[column] - below[node * width + column];
    add(rest, 0, out, to);
  };
}

function sumOverBranches(weights: SubtreeWeights, summary: Summary, windows: GenomeWindows) {
  const { ts, parent, changed } = weights;
  const { time } = ts.tables.nodes;
  const { size } = summary;
  const summarise = nodeSummariser(weights, summary);
  const integral = new SpanIntegral(windows, 1, size);
  const sums = integral.current;
  const terms = zeros(ts.numNodes, size);
  const numTerms = new Int32Array(size);
  const fresh = new Float64Array(size);
  const replaceTerms = (node: number) => {
    const hasBranch = parent[node] !== NULL_ID;
    const length = hasBranch ? time[parent[node]] - time[node] : 0;
    if (hasBranch) summarise(node, fresh, 0);
    for (let i = 0; i < size; i++) {
      const before = terms[node * size + i];
      const after = hasBranch ? length * fresh[i] : 0;
      terms[node * size + i] = after;
      sums[i] += after - before;
      numTerms[i] += (after === 0 ? 0 : 1) - (before === 0 ? 0 : 1);
    }
  };
  while (weights.next()) {
    integral.settle(0);
    for (let i = 0; i < weights.numChanged; i++) replaceTerms(changed[i]);
    // A sum of nothing drops its rounding residue, which ratios would blow up. NaN stays, as in tskit.
    for (let i = 0; i < size; i++) if (numTerms[i] === 0) sums[i] *= 0;
    integral.advanceTo(weights.right);
  }
  return integral.areas;
}

function sumForEachNode(weights: SubtreeWeights, summary: Summary, windows: GenomeWindows) {
  const { ts, changed } = weights;
  const summarise = nodeSummariser(weights, summary);
  const integral = new SpanIntegral(windows, ts.numNodes, summary.size);
  const update = (node: number) => {
    integral.settle(node);
    summarise(node, integral.current, node * summary.size);
  };
  for (let node = 0; node < ts.numNodes; node++) update(node);
  while (weights.next()) {
    for (let i = 0; i < weights.numChanged; i++) update(changed[i]);
    integral.advanceTo(weights.right);
  }
  return integral.areas;
}

const SUMS = { site: sumOverAlleles, branch: sumOverBranches, node: sumForEachNode };

/** A summary's totals, and the axes that come before its own. */
export function sumUp(
  weights: SubtreeWeights,
  summary: Summary,
  { windows: given, mode = "site", spanNormalise = true }: StatOptions,
): { values: Float64Array; axes: (Axis | undefined)[] } {
  const { ts } = weights;
  checkMode(ts, mode, ALL_MODES);
  const windows = resolveWindows(ts, given);
  const values = SUMS[mode](weights, summary, windows);
  if (spanNormalise) divideBySpan(values, windows);
  return { values, axes: [windows.axis, mode === "node" ? { name: "node", size: ts.numNodes } : undefined] };
}
