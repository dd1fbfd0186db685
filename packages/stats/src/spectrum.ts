import type { TreeSequence } from "@haplokit/trees";
import { Batch } from "./engine/batch.ts";
import { Sweep } from "./engine/sweep.ts";
import { checkMode, type OneWayOptions, SUMMED_MODES } from "./inputs/options.ts";
import { resolveSets, unionOf } from "./inputs/sample-sets.ts";
import { resolveWindows } from "./inputs/windows.ts";
import { checkOptions } from "./option-keys.ts";
import { type Axis, StatResult, zeros } from "./result.ts";

export interface SpectrumOptions extends OneWayOptions {
  mode?: "site" | "branch";
  /** Whether to count derived alleles alone. Otherwise the spectrum is folded. */
  polarised?: boolean;
}

/** 512 cells fill a page of memory. */
const PAGE_SHIFT = 9;

/**
 * A joint spectrum is large and mostly empty, so its time goes on first touches of memory. Reading a fresh page and then
 * writing it faults twice, and so a page's first cell is only written.
 */
function addToCells(
  values: Float64Array,
  isTouched: Uint8Array,
  offset: number,
  cells: Int32Array,
  factors: Float64Array,
  scale: number,
  count: number,
) {
  for (let record = 0; record < count; record++) {
    if (cells[record] < 0) continue;
    const cell = offset + cells[record];
    if (isTouched[cell >>> PAGE_SHIFT]) values[cell] += scale * factors[record];
    else {
      isTouched[cell >>> PAGE_SHIFT] = 1;
      values[cell] = scale * factors[record];
    }
  }
}

/** The alleles, or the branch area, at each count in each set: a joint spectrum if there are several sets. */
export function alleleFrequencySpectrum(ts: TreeSequence, options: SpectrumOptions = {}): StatResult {
  const { mode = "site", polarised = false, spanNormalise = true } = checkOptions("alleleFrequencySpectrum", options);
  checkMode(ts, mode, SUMMED_MODES);
  const { members, sizes, names } = resolveSets(ts, options);
  const windows = resolveWindows(ts, options.windows);
  const hasEveryone = unionOf(ts, members).length === ts.numSamples;
  const [columns, everyone] = hasEveryone ? [members, -1] : [[...members, ts.samples()], members.length];
  const shape = Array.from(sizes, (size) => size + 1);
  const values = zeros([windows.count, ...shape]);
  const isTouched = new Uint8Array((values.length >>> PAGE_SHIFT) + 1);
  const sweep = Sweep.ofSets(ts, columns, options.mode, options);
  const batch = new Batch(sweep, mode === "branch" ? "branchAreas" : polarised ? "derivedAlleles" : "alleles", 1);
  const cells = new Int32Array(sweep.heap.u8.buffer, batch.outputs, batch.capacity);
  const factors = sweep.floats(batch.factors, batch.capacity);
  // Both alleles of a site fold into one cell.
  const share = mode === "site" && !polarised ? 0.5 : 1;
  for (let window = 0; window < windows.count; window++) {
    const end = windows.breakpoints[window + 1];
    const scale = spanNormalise ? share / (end - windows.breakpoints[window]) : share;
    for (let count = batch.fill(end); count > 0; count = batch.fill(end)) {
      sweep.kernel.findCells(count, sizes.length, everyone, !polarised, batch.outputs);
      addToCells(values, isTouched, window * (values.length / windows.count), cells, factors, scale, count);
    }
  }
  sweep.finish();
  const counts = shape.map((size, set): Axis => ({ name: "count", size, set: names[set] }));
  return new StatResult(values, [windows.axis, ...counts]);
}
