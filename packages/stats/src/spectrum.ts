import { NULL_ID } from "@haplokit/core";
import type { TreeSequence } from "@haplokit/trees";
import { SiteAlleles } from "./engine/site-alleles.ts";
import { SpanIntegral } from "./engine/span-integral.ts";
import { SubtreeWeights } from "./engine/subtree-weights.ts";
import { checkMode, type OneWayOptions, SUMMED_MODES } from "./inputs/options.ts";
import { resolveSets } from "./inputs/sample-sets.ts";
import { divideBySpan, type GenomeWindows, resolveWindows } from "./inputs/windows.ts";
import { type Axis, StatResult, zeros } from "./result.ts";

export interface SpectrumOptions extends OneWayOptions {
  mode?: "site" | "branch";
  /** Whether to count derived alleles alone. Otherwise the spectrum is folded. */
  polarised?: boolean;
}

const NO_CELL = -1;

/** Finds the cell for a row of counts, one for each set. */
class Cells {
  readonly shape: number[];
  readonly count: number;
  readonly polarised: boolean;
  readonly #sizes: Float64Array;
  readonly #totalSize: number;
  readonly #numSamples: number;
  /** The column of the weights that counts every sample. */
  readonly #everyone: number;

  constructor(sizes: Float64Array, polarised: boolean, numSamples: number, everyone: number) {
    this.shape = Array.from(sizes, (size) => size + 1);
    this.count = this.shape.reduce((product, size) => product * size);
    this.polarised = polarised;
    this.#sizes = sizes;
    this.#totalSize = sizes.reduce((sum, size) => sum + size);
    this.#numSamples = numSamples;
    this.#everyone = everyone;
  }

  /** What none or all of the tree sequence's samples carry has no cell. */
  of(x: Float64Array, at: number): number {
    const carriers = x[at + this.#everyone];
    if (carriers === 0 || carriers === this.#numSamples) return NO_CELL;
    const sizes = this.#sizes;
    let cell = 0;
    let excess = -this.#totalSize;
    for (let set = 0; set < sizes.length; set++) {
      cell = cell * (sizes[set] + 1) + x[at + set];
      excess += 2 * x[at + set];
    }
    if (this.polarised) return cell | 0;
    // At exactly half, sets are dropped from the last until one side has more.
    for (let set = sizes.length - 1; excess === 0 && set > 0; set--) excess -= 2 * x[at + set] - sizes[set];
    return (excess > 0 ? this.count - 1 - cell : cell) | 0;
  }
}

function siteSpectrum(weights: SubtreeWeights, cells: Cells, windows: GenomeWindows): Float64Array {
  const values = zeros(windows.count, ...cells.shape);
  const site = new SiteAlleles(weights, windows);
  while (site.next()) {
    for (let allele = cells.polarised ? 1 : 0; allele < site.numAlleles; allele++) {
      const cell = cells.of(site.carriers, allele * weights.width);
      if (cell !== NO_CELL) values[site.window * cells.count + cell] += cells.polarised ? 1 : 0.5;
    }
  }
  return values;
}

function branchSpectrum(weights: SubtreeWeights, cells: Cells, windows: GenomeWindows): Float64Array {
  const { ts, parent, below, width, changed } = weights;
  const { time } = ts.tables.nodes;
  const integral = new SpanIntegral(windows, cells.count, 1);
  const lengths = integral.current;
  const numBranches = new Int32Array(cells.count);
  const cellOf = new Int32Array(ts.numNodes).fill(NO_CELL);
  const lengthOf = new Float64Array(ts.numNodes);
  const move = (node: number) => {
    const from = cellOf[node];
    const to = parent[node] === NULL_ID ? NO_CELL : cells.of(below, node * width);
    const length = to === NO_CELL ? 0 : time[parent[node]] - time[node];
    if (from === to && length === lengthOf[node]) return;
    if (from !== NO_CELL) {
      integral.settle(from);
      // An empty cell is exactly zero, whatever rounding has left.
      lengths[from] = --numBranches[from] === 0 ? 0 : lengths[from] - lengthOf[node];
    }
    if (to !== NO_CELL) {
      integral.settle(to);
      numBranches[to]++;
      lengths[to] += length;
    }
    cellOf[node] = to;
    lengthOf[node] = length;
  };
  while (weights.next()) {
    for (let i = 0; i < weights.numChanged; i++) move(changed[i]);
    integral.advanceTo(weights.right);
  }
  return integral.areas;
}

/** The alleles, or the branch area, at each count in each set: a joint spectrum if there are several sets. */
export function alleleFrequencySpectrum(ts: TreeSequence, options: SpectrumOptions = {}): StatResult {
  const { mode = "site", polarised = false, spanNormalise = true } = options;
  checkMode(ts, mode, SUMMED_MODES);
  const { members, sizes, names } = resolveSets(ts, options.sampleSets);
  const windows = resolveWindows(ts, options.windows);
  const columns = sizes.includes(ts.numSamples) ? members : [...members, ts.samples()];
  const everyone = columns.findIndex(({ length }) => length === ts.numSamples);
  const cells = new Cells(sizes, polarised, ts.numSamples, everyone);
  const values = (mode === "site" ? siteSpectrum : branchSpectrum)(
    SubtreeWeights.ofSets(ts, columns, options),
    cells,
    windows,
  );
  if (spanNormalise) divideBySpan(values, windows);
  const counts = cells.shape.map((size, set): Axis => ({ name: "count", size, set: names[set] }));
  return new StatResult(values, [windows.axis, ...counts]);
}
