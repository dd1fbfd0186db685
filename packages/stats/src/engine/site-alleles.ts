import { NULL_ID } from "@haplokit/core";
import type { GenomeWindows } from "../inputs/windows.ts";
import type { SubtreeWeights } from "./subtree-weights.ts";

function areEqual(a: Uint8Array, aStart: number, aEnd: number, b: Uint8Array, bStart: number, bEnd: number): boolean {
  if (aEnd - aStart !== bEnd - bStart) return false;
  for (let i = 0; i < aEnd - aStart; i++) if (a[aStart + i] !== b[bStart + i]) return false;
  return true;
}

/** Steps through the sites with the weight that carries each allele. An isolated sample has the ancestral one. */
export class SiteAlleles {
  /** A row an allele, with the ancestral allele first. */
  readonly carriers: Float64Array;
  numAlleles = 0;
  window = 0;

  readonly #weights: SubtreeWeights;
  readonly #breakpoints: Float64Array;
  readonly #offsets: Int32Array;
  readonly #alleleOfMutation: Int32Array;
  readonly #firstMutationOf: Int32Array;
  readonly #columns;
  #site = -1;

  constructor(weights: SubtreeWeights, { breakpoints }: GenomeWindows) {
    const { siteMutationOffsets: offsets, numSites, tables } = weights.ts;
    let mostMutations = 0;
    for (let site = 0; site < numSites; site++)
      mostMutations = Math.max(mostMutations, offsets[site + 1] - offsets[site]);
    this.carriers = new Float64Array((mostMutations + 1) * weights.width);
    this.#alleleOfMutation = new Int32Array(mostMutations);
    this.#firstMutationOf = new Int32Array(mostMutations + 1);
    this.#weights = weights;
    this.#breakpoints = breakpoints;
    this.#offsets = offsets;
    const { position, ancestralState, ancestralStateOffset } = tables.sites;
    const { node, parent, derivedState, derivedStateOffset } = tables.mutations;
    this.#columns = { position, ancestralState, ancestralStateOffset, node, parent, derivedState, derivedStateOffset };
  }

  next(): boolean {
    const { position, node, parent } = this.#columns;
    const site = ++this.#site;
    if (site >= position.length) return false;
    const weights = this.#weights;
    while (weights.right <= position[site]) weights.next();
    while (this.#breakpoints[this.window + 1] <= position[site]) this.window++;

    const { carriers } = this;
    const { below, total, width } = weights;
    for (let column = 0; column < width; column++) carriers[column] = total[column];
    this.numAlleles = 1;
    const first = this.#offsets[site];
    for (let mutation = first; mutation < this.#offsets[site + 1]; mutation++) {
      const allele = this.#alleleOf(mutation);
      this.#alleleOfMutation[mutation - first] = allele;
      const replaced = parent[mutation] === NULL_ID ? 0 : this.#alleleOfMutation[parent[mutation] - first];
      for (let column = 0; column < width; column++) {
        const weight = below[node[mutation] * width + column];
        carriers[allele * width + column] += weight;
        carriers[replaced * width + column] -= weight;
      }
    }
    return true;
  }

  /** A state that the site has not had yet gets a row of zeros. */
  #alleleOf(mutation: number): number {
    const { ancestralState, ancestralStateOffset, derivedState: states, derivedStateOffset: offsets } = this.#columns;
    const start = offsets[mutation];
    const end = offsets[mutation + 1];
    const site = this.#site;
    if (areEqual(states, start, end, ancestralState, ancestralStateOffset[site], ancestralStateOffset[site + 1]))
      return 0;
    for (let allele = 1; allele < this.numAlleles; allele++) {
      const other = this.#firstMutationOf[allele];
      if (areEqual(states, start, end, states, offsets[other], offsets[other + 1])) return allele;
    }
    const allele = this.numAlleles++;
    this.#firstMutationOf[allele] = mutation;
    const { width } = this.#weights;
    for (let column = 0; column < width; column++) this.carriers[allele * width + column] = 0;
    return allele;
  }
}
