import { NULL_ID } from "@haplokit/core";
import { NODE_IS_SAMPLE } from "@haplokit/tables";
import { checkTables } from "../check-tables.ts";
import { growthCheck } from "../growth.ts";
import { endInParent, type IedgeColumns } from "../iedge-table.ts";
import type { Tables } from "../tables.ts";

/** Read backwards, the iedges give each node after all its children, so what it must supply is known by then. */
export function sampleResolve(tables: Tables): void {
  checkTables(tables);
  const iedges = tables.iedges.columns();
  const { child } = iedges;
  const { flags, numRows: numNodes } = tables.nodes;
  const kept = new KeptParts(iedges, numNodes);
  const checkCount = growthCheck("the resolved graph", "iedges", child.length);
  for (let end = child.length, start = end; end > 0; end = start) {
    const node = child[end - 1];
    while (start > 0 && child[start - 1] === node) start--;
    if (flags[node] & NODE_IS_SAMPLE) kept.keepWhole(start, end);
    else kept.keepNeeded(node, start, end);
    checkCount(kept.rows.length);
  }

  const count = kept.rows.length;
  const resolved = tables.iedges;
  resolved.arrange(Int32Array.from(kept.rows).reverse());
  const { childLeft, childRight, parentLeft, parentRight } = resolved;
  for (let row = 0, part = count - 1; row < count; row++, part--) {
    const isInverted = parentLeft[row] > parentRight[row];
    childLeft[row] = kept.lefts[part];
    childRight[row] = kept.lefts[part] + (kept.highs[part] - kept.lows[part]);
    parentLeft[row] = isInverted ? kept.highs[part] : kept.lows[part];
    parentRight[row] = isInverted ? kept.lows[part] : kept.highs[part];
  }
}

/** The parts of iedges that reach a sample, last first. */
class KeptParts {
  readonly rows: number[] = [];
  /** Where each starts in the child, and what it covers in the parent. */
  readonly lefts: number[] = [];
  readonly lows: number[] = [];
  readonly highs: number[] = [];
  readonly #iedges: IedgeColumns;
  /** A linked list of the parts below each node. */
  readonly #firstBelow: Int32Array;
  readonly #nextBelow: number[] = [];

  constructor(iedges: IedgeColumns, numNodes: number) {
    this.#iedges = iedges;
    this.#firstBelow = new Int32Array(numNodes).fill(NULL_ID);
  }

  keepWhole(start: number, end: number): void {
    const { childLeft, childRight } = this.#iedges;
    for (let row = end - 1; row >= start; row--) this.#keep(row, childLeft[row], childRight[row]);
  }

  /** Keeps what lies under the parts below `node`, merging those from right to left as it goes. */
  keepNeeded(node: number, start: number, end: number): void {
    if (this.#firstBelow[node] === NULL_ID) return;
    const { childChromosome, childLeft, childRight, parentChromosome } = this.#iedges;
    const { rows, lows, highs } = this;
    const parts = this.#partsBelow(node);
    let last = end - 1;
    for (let i = 0; i < parts.length; ) {
      const chromosome = parentChromosome[rows[parts[i]]];
      const high = highs[parts[i]];
      let low = high;
      for (; i < parts.length && parentChromosome[rows[parts[i]]] === chromosome && highs[parts[i]] >= low; i++) {
        low = Math.min(low, lows[parts[i]]);
      }
      while (last >= start && (childChromosome[last] - chromosome || childLeft[last] - high) >= 0) last--;
      for (let row = last; row >= start && childChromosome[row] === chromosome && childRight[row] > low; row--) {
        this.#keep(row, Math.max(low, childLeft[row]), Math.min(high, childRight[row]));
      }
    }
  }

  /** In descending order of chromosome and high end. */
  #partsBelow(node: number): number[] {
    const { parentChromosome } = this.#iedges;
    const { rows, highs } = this;
    const parts: number[] = [];
    for (let part = this.#firstBelow[node]; part !== NULL_ID; part = this.#nextBelow[part]) parts.push(part);
    return parts.sort((a, b) => parentChromosome[rows[b]] - parentChromosome[rows[a]] || highs[b] - highs[a]);
  }

  #keep(row: number, left: number, right: number): void {
    const parent = this.#iedges.parent[row];
    const from = endInParent(this.#iedges, row, left);
    const to = endInParent(this.#iedges, row, right);
    this.#nextBelow.push(this.#firstBelow[parent]);
    this.#firstBelow[parent] = this.rows.push(row) - 1;
    this.lefts.push(left);
    this.lows.push(Math.min(from, to));
    this.highs.push(Math.max(from, to));
  }
}
