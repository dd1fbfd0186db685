import { NULL_ID } from "@haplokit/core";
import type { Forest } from "../tree/forest.ts";

/** Larger clades change too often to be worth listing; smaller ones leave more of the tree to walk. */
const LARGEST_LISTED = 256;
const SMALLEST_LISTED = 4;
const NOT_LISTED = -1;

/**
 * Sets the genotypes of the samples below a node. Walking a tree waits on memory at every step, so the samples of small
 * clades are kept as flat lists, which stay valid until an edge within the clade changes.
 */
export class CladeCache {
  readonly #forest: Forest;
  readonly #placeOf: Int32Array;
  readonly #listStart: Int32Array;
  readonly #lists: Int32Array;
  readonly #stack: Int32Array;
  #used = 0;

  /** `placeOf` gives each sample's place among the genotypes, and -1 for any other node. */
  constructor(forest: Forest, placeOf: Int32Array) {
    this.#forest = forest;
    this.#placeOf = placeOf;
    this.#listStart = new Int32Array(placeOf.length).fill(NOT_LISTED);
    this.#lists = new Int32Array(16 * forest.count[forest.virtualRoot] + (placeOf.length >> 1) + LARGEST_LISTED);
    this.#stack = new Int32Array(placeOf.length + 1);
  }

  clear(): void {
    this.#listStart.fill(NOT_LISTED);
    this.#used = 0;
  }

  /** To be called before an edge between these two enters or leaves. */
  forget(parent: number, child: number): void {
    const { count, parent: parentOf } = this.#forest;
    if (count[child] === 0) return;
    for (let node = parent; node !== NULL_ID && count[node] <= LARGEST_LISTED; node = parentOf[node]) {
      this.#listStart[node] = NOT_LISTED;
    }
  }

  paint(top: number, genotypes: Int8Array | Int32Array, allele: number): void {
    const { count, leftChild, rightSib } = this.#forest;
    const placeOf = this.#placeOf;
    const lists = this.#lists;
    const stack = this.#stack;
    stack[0] = top;
    for (let height = 1; height > 0; ) {
      const node = stack[--height];
      const size = count[node];
      if (size >= SMALLEST_LISTED && size <= LARGEST_LISTED) {
        const start = this.#listStart[node] === NOT_LISTED ? this.#list(node, height) : this.#listStart[node];
        for (let at = start, end = start + size; at < end; at++) genotypes[lists[at]] = allele;
      } else if (size > 0) {
        if (placeOf[node] !== NULL_ID) genotypes[placeOf[node]] = allele;
        for (let child = leftChild[node]; child !== NULL_ID; child = rightSib[child]) stack[height++] = child;
      }
    }
  }

  /** Lists a clade, and with it every clade inside. It uses the stack from `floor` up. */
  #list(top: number, floor: number): number {
    const { count, leftChild, rightSib } = this.#forest;
    const placeOf = this.#placeOf;
    const listStart = this.#listStart;
    const lists = this.#lists;
    const stack = this.#stack;
    if (this.#used + count[top] > lists.length) this.clear();
    let used = this.#used;
    stack[floor] = top;
    for (let height = floor + 1; height > floor; ) {
      const node = stack[--height];
      const earlier = listStart[node];
      if (count[node] === 0) continue;
      listStart[node] = used;
      if (earlier !== NOT_LISTED) {
        for (let at = earlier, end = earlier + count[node]; at < end; at++) lists[used++] = lists[at];
        continue;
      }
      if (placeOf[node] !== NULL_ID) lists[used++] = placeOf[node];
      for (let child = leftChild[node]; child !== NULL_ID; child = rightSib[child]) stack[height++] = child;
    }
    this.#used = used;
    return listStart[top];
  }
}
