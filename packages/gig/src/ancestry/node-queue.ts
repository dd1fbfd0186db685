/** A binary heap of nodes: the youngest first, and of one age the lowest id. */
export class NodeQueue {
  readonly #time: Float64Array;
  readonly #nodes: number[] = [];

  constructor(time: Float64Array) {
    this.#time = time;
  }

  push(node: number): void {
    const nodes = this.#nodes;
    let at = nodes.length;
    for (; at > 0 && this.#isBefore(node, nodes[(at - 1) >> 1]); at = (at - 1) >> 1) nodes[at] = nodes[(at - 1) >> 1];
    nodes[at] = node;
  }

  pop(): number | undefined {
    const nodes = this.#nodes;
    const last = nodes.pop();
    if (last === undefined || nodes.length === 0) return last;
    const first = nodes[0];
    let at = 0;
    for (let next = 1; next < nodes.length; at = next, next = 2 * at + 1) {
      if (next + 1 < nodes.length && this.#isBefore(nodes[next + 1], nodes[next])) next++;
      if (this.#isBefore(last, nodes[next])) break;
      nodes[at] = nodes[next];
    }
    nodes[at] = last;
    return first;
  }

  #isBefore(a: number, b: number): boolean {
    return (this.#time[a] - this.#time[b] || a - b) < 0;
  }
}
