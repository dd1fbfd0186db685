import type { TreeSequence } from "@haplokit/trees";
import type { Sweep } from "./sweep.ts";

/** What a record is. assembly/batch.ts and assembly/alleles.ts say more. */
type RecordKind = "alleles" | "derivedAlleles" | "branchSteps" | "branchAreas" | "nodeSpans" | "weightedNodeSpans";

/** A batch and its outputs should stay in the processor's caches. */
const NUMBERS_PER_BATCH = 1 << 12;
const MIN_RECORDS = 64;

/** No site has more alleles than this. */
export function maxAlleles({ siteMutationOffsets: offsets, numSites }: TreeSequence): number {
  let max = 0;
  for (let site = 0; site < numSites; site++) max = Math.max(max, offsets[site + 1] - offsets[site]);
  return max + 1;
}

function loadSites({ ts, heap, kernel }: Sweep): void {
  const { siteMutationOffsets: offsets, numSites } = ts;
  const { position, ancestralState, ancestralStateOffset } = ts.tables.sites;
  const { node, parent, derivedState, derivedStateOffset } = ts.tables.mutations;
  const [states, stateOffsets] = [heap.store(ancestralState), heap.store(ancestralStateOffset)];
  kernel.setSites(numSites, heap.store(position), states, stateOffsets, heap.store(offsets));
  kernel.setMutations(heap.store(node), heap.store(parent), heap.store(derivedState), heap.store(derivedStateOffset));
}

/** The records of a sweep, some at a time and by column, so that every stage after it is a tight loop. */
export class Batch {
  readonly sweep: Sweep;
  /** The length of a column. */
  readonly capacity: number;
  // Addresses of columns.
  readonly weights: number;
  readonly factors: number;
  readonly nodes: number;
  readonly outputs: number;
  readonly #fill: (end: number) => number;

  constructor(sweep: Sweep, kind: RecordKind, numOutputs: number) {
    const { heap, kernel, width } = sweep;
    const target = Math.max(MIN_RECORDS, Math.floor(NUMBERS_PER_BATCH / (width + numOutputs + 2)));
    const isOfSites = kind === "alleles" || kind === "derivedAlleles";
    if (isOfSites) loadSites(sweep);
    if (kind === "branchAreas") kernel.setBranchMarks(sweep.zeros(sweep.ts.numNodes + 16));
    // There is room for the last site's or node's records, and to pair off an odd one.
    const capacity = (target + (isOfSites ? maxAlleles(sweep.ts) : 2) + 2) & ~1;
    this.sweep = sweep;
    this.capacity = capacity;
    this.weights = heap.allocate(8 * capacity * width);
    this.factors = heap.allocate(8 * capacity);
    this.nodes = heap.allocate(4 * capacity);
    this.outputs = heap.allocate(8 * capacity * numOutputs);
    kernel.setBatch(target, capacity, this.weights, this.factors, heap.allocate(8 * capacity), this.nodes);
    this.#fill = {
      alleles: (end: number) => kernel.fillAlleles(end, false),
      derivedAlleles: (end: number) => kernel.fillAlleles(end, true),
      branchSteps: kernel.fillSteps,
      branchAreas: (end: number) => kernel.fillSpans(end, true, true),
      nodeSpans: (end: number) => kernel.fillSpans(end, false, false),
      weightedNodeSpans: (end: number) => kernel.fillSpans(end, false, true),
    }[kind];
  }

  /** Takes the next records of the window that ends at `end`, and returns how many: 0 when it has no more. */
  fill(end: number): number {
    this.sweep.report();
    return this.#fill(end);
  }
}
