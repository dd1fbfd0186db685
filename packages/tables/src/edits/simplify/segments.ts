import { withRoom } from "../../columns/column.ts";

const SHORT_RUN = 12;

/** A growable list of stretches of the genome, each with a node. */
export class Segments {
  left = new Float64Array(256);
  right = new Float64Array(256);
  node = new Int32Array(256);
  count = 0;
  #order = new Int32Array(256);
  #spare = new Int32Array(256);

  add(left: number, right: number, node: number): void {
    const at = this.count++;
    if (at === this.node.length) this.#grow();
    this.left[at] = left;
    this.right[at] = right;
    this.node[at] = node;
  }

  /** As `add`, but lengthens the last segment if it is from `first` onward, has the node and ends at `left`. */
  extend(first: number, left: number, right: number, node: number): void {
    const last = this.count - 1;
    if (last >= first && this.node[last] === node && this.right[last] === left) this.right[last] = right;
    else this.add(left, right, node);
  }

  /** Of the ascending, disjoint segments from `start` up to `end`, the first that ends after `position`. */
  firstEndingAfter(position: number, start: number, end: number): number {
    const { right } = this;
    let low = start;
    let high = end;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (right[middle] <= position) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /**
   * The segments' indexes by `key`, ties in their own order; valid until the next call.
   * A merge sort, since most lists are a few runs that are already in order, and far too short for a radix sort.
   */
  orderBy(key: Float64Array | Int32Array): Int32Array {
    const { count } = this;
    let order = withRoom(this.#order, count);
    let spare = withRoom(this.#spare, count);
    for (let i = 0; i < count; i++) {
      const runStart = i - (i % SHORT_RUN);
      let at = i;
      for (; at > runStart && key[order[at - 1]] > key[i]; at--) order[at] = order[at - 1];
      order[at] = i;
    }
    for (let run = SHORT_RUN; run < count; run *= 2) {
      for (let start = 0; start < count; start += 2 * run) {
        const middle = Math.min(start + run, count);
        const end = Math.min(middle + run, count);
        for (let at = start, a = start, b = middle; at < end; at++) {
          spare[at] = b === end || (a < middle && key[order[a]] <= key[order[b]]) ? order[a++] : order[b++];
        }
      }
      const merged = spare;
      spare = order;
      order = merged;
    }
    this.#order = order;
    this.#spare = spare;
    return order;
  }

  #grow(): void {
    this.left = withRoom(this.left, this.count);
    this.right = withRoom(this.right, this.count);
    this.node = withRoom(this.node, this.count);
  }
}
