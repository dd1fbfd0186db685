import type { IedgeIndex } from "../iedge-index.ts";
import { type Copy, tidyCopies } from "./copies.ts";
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

  /** Visits nodes youngest first, so that every copy that will reach one has come. They are given sorted. */
  run(visit: (node: number, copies: Copy[]) => void, timeCutoff = Infinity): void {
    const { time } = this.#index;
    for (let node = this.#queue.pop(); node !== undefined && time[node] <= timeCutoff; node = this.#queue.pop()) {
      const copies = this.at(node);
      tidyCopies(copies);
      this.#waiting.delete(node);
      visit(node, copies);
    }
  }

  /** Hands stretches of `node` to its parents, and uses them up. The parts that have none go to `orphans`. */
  passUp(node: number, copies: Copy[], orphans?: Copy[]): void {
    const { childChromosome, childLeft, childRight } = this.#index.iedges;
    const end = this.#index.childEnd[node];
    for (let next = 0; next < copies.length; ) {
      const copy = copies[next];
      const { chromosome, right } = copy;
      let done = copy.left;
      let row = this.#index.firstReaching(node, chromosome, done);
      // In a deep graph most stretches are short, and one iedge takes many of them whole.
      const taken = row < end ? this.#passWhole(row, copies, next) : next;
      if (taken > next) {
        next = taken;
        continue;
      }
      for (; row < end && childChromosome[row] === chromosome && childLeft[row] < right; row++) {
        const left = Math.max(done, childLeft[row]);
        if (done < left) orphans?.push(copy.between(done, left));
        done = Math.min(right, childRight[row]);
        this.#passWhole(row, [copy.between(left, done)], 0);
      }
      if (done < right) orphans?.push(copy.between(done, right));
      next++;
    }
  }

  /** Moves copies from `first` on across an iedge, while they lie within it. Returns the first that does not. */
  #passWhole(row: number, copies: Copy[], first: number): number {
    const { iedges } = this.#index;
    const chromosome = iedges.childChromosome[row];
    const low = iedges.childLeft[row];
    const high = iedges.childRight[row];
    const origin = iedges.parentLeft[row];
    const isInversion = origin > iedges.parentRight[row];
    let waiting: Copy[] | undefined;
    let next = first;
    for (; next < copies.length; next++) {
      const copy = copies[next];
      const { left, right } = copy;
      if (copy.chromosome !== chromosome || left < low || right > high) break;
      copy.chromosome = iedges.parentChromosome[row];
      copy.left = isInversion ? origin - (right - low) : origin + (left - low);
      copy.right = copy.left + (right - left);
      copy.isInverted = copy.isInverted !== isInversion;
      waiting ??= this.at(iedges.parent[row]);
      waiting.push(copy);
    }
    return next;
  }
}
