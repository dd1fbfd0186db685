import type { IedgeIndex } from "../iedge-index.ts";
import { endInParent } from "../iedge-table.ts";
import { Copy, joinCopies } from "./copies.ts";
import { NodeQueue } from "./node-queue.ts";

/** Carries copies up a graph. It costs nothing for the nodes that they do not reach. */
export class Ascent {
  readonly #index: IedgeIndex;
  readonly #queue: NodeQueue;
  readonly #waiting = new Map<number, Copy[]>();

  constructor(index: IedgeIndex) {
    this.#index = index;
    this.#queue = new NodeQueue(index.time);
  }

  /** The list of what has reached `node`, which will be visited. */
  at(node: number): Copy[] {
    let copies = this.#waiting.get(node);
    if (!copies) {
      copies = [];
      this.#waiting.set(node, copies);
      this.#queue.push(node);
    }
    return copies;
  }

  /** Visits nodes youngest first, so that every copy that will reach one has come. They are given joined. */
  run(visit: (node: number, copies: Copy[]) => void, timeCutoff = Infinity): void {
    const { time } = this.#index;
    for (let node = this.#queue.pop(); node !== undefined && time[node] <= timeCutoff; node = this.#queue.pop()) {
      const copies = joinCopies(this.at(node));
      this.#waiting.delete(node);
      visit(node, copies);
    }
  }

  /** Hands a stretch of `node` to its parents. The parts that have none go to `orphans`. */
  passUp(node: number, copy: Copy, orphans?: Copy[]): void {
    const { iedges, childEnd } = this.#index;
    const { childChromosome, childLeft, childRight, parent, parentChromosome } = iedges;
    let done = copy.left;
    for (let row = this.#index.firstReaching(node, copy.chromosome, done); row < childEnd[node]; row++) {
      if (childChromosome[row] !== copy.chromosome || childLeft[row] >= copy.right) break;
      const left = Math.max(done, childLeft[row]);
      if (done < left) orphans?.push(copy.between(done, left));
      done = Math.min(copy.right, childRight[row]);
      const from = endInParent(iedges, row, left);
      const to = endInParent(iedges, row, done);
      this.at(parent[row]).push(
        new Copy(
          parentChromosome[row],
          Math.min(from, to),
          Math.max(from, to),
          copy.descendant,
          copy.descendantChromosome,
          copy.endInDescendant(copy.isInverted ? done : left),
          copy.isInverted !== from > to,
        ),
      );
    }
    if (done < copy.right) orphans?.push(copy.between(done, copy.right));
  }
}
