import { rowIds, sortRows } from "@haplokit/tables/internal/rows";
import type { IedgeColumns } from "./iedge-table.ts";
import type { Tables } from "./tables.ts";

/** Finds the iedges above and below a node, in tables that have passed the checks. */
export class IedgeIndex {
  readonly iedges: IedgeColumns;
  readonly time: Float64Array;
  /** A child's iedges are the rows from its start up to its end. */
  readonly childStart: Int32Array;
  readonly childEnd: Int32Array;
  #byParent?: { rows: Int32Array; offsets: Int32Array };

  constructor({ nodes, iedges }: Tables) {
    this.iedges = iedges.columns();
    this.time = nodes.time;
    this.childStart = new Int32Array(nodes.numRows);
    this.childEnd = new Int32Array(nodes.numRows);
    const { child } = iedges;
    for (let row = 0; row < child.length; row++) {
      if (this.childEnd[child[row]] === 0) this.childStart[child[row]] = row;
      this.childEnd[child[row]] = row + 1;
    }
  }

  above(child: number): Int32Array {
    return rowIds(this.childEnd[child], this.childStart[child]);
  }

  /** A view, ascending. */
  below(parent: number): Int32Array {
    this.#byParent ??= this.#indexParents();
    const { rows, offsets } = this.#byParent;
    return rows.subarray(offsets[parent], offsets[parent + 1]);
  }

  /** The first of a child's iedges that ends after this position or lies on a later chromosome. */
  firstReaching(child: number, chromosome: number, position: number): number {
    const { childChromosome, childRight } = this.iedges;
    let low = this.childStart[child];
    let high = this.childEnd[child];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((childChromosome[middle] - chromosome || childRight[middle] - position) <= 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The highest end that any iedge gives each of a node's chromosomes, in their order. */
  sequenceLengths(node: number): Map<number, number> {
    const { childChromosome, childRight, parentChromosome, parentLeft, parentRight } = this.iedges;
    const lengths = new Map<number, number>();
    const reach = (chromosome: number, end: number) =>
      lengths.set(chromosome, Math.max(end, lengths.get(chromosome) ?? 0));
    for (const row of this.above(node)) reach(childChromosome[row], childRight[row]);
    for (const row of this.below(node)) reach(parentChromosome[row], Math.max(parentLeft[row], parentRight[row]));
    return new Map([...lengths].sort(([a], [b]) => a - b));
  }

  #indexParents(): { rows: Int32Array; offsets: Int32Array } {
    const { parent } = this.iedges;
    const offsets = new Int32Array(this.time.length + 1);
    for (let row = 0; row < parent.length; row++) offsets[parent[row] + 1]++;
    for (let node = 1; node < offsets.length; node++) offsets[node] += offsets[node - 1];
    return { rows: sortRows(rowIds(parent.length), parent), offsets };
  }
}
