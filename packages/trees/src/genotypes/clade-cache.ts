import { NULL_ID } from "@haplokit/core";
import type { Forest } from "../tree/forest.ts";

const MIN_LISTED_SIZE = 4;
const NOT_LISTED = NULL_ID;

type Places = Uint16Array | Int32Array;

/**
 * Sets the genotypes of the samples below a node. Walking a tree waits on memory at every step, so the samples of small
 * clades are kept as flat lists, which stay valid until an edge within the clade changes.
 */
export class CladeCache {
  readonly #forest: Forest;
  readonly #placeOf: Int32Array;
  readonly #listStart: Int32Array;
  readonly #lists: Places;
  readonly #stack: Int32Array;
  /** Larger clades change too often to be worth listing; a lower limit leaves more of the tree to walk. */
  readonly #largestListed: number;
  #used = 0;

  /** `placeOf` gives each sample's place among the genotypes, and -1 for any other node. */
  constructor(forest: Forest, placeOf: Int32Array) {
    this.#forest = forest;
    this.#placeOf = placeOf;
    this.#listStart = new Int32Array(placeOf.length).fill(NOT_LISTED);
    const numSamples = forest.count[forest.virtualRoot];
    // When the lists are full, all are made anew. Narrow ones make that half as frequent in the same memory.
    const room = 16 * numSamples + (placeOf.length >> 1);
    this.#lists = numSamples <= 1 << 16 ? new Uint16Array(2 * room) : new Int32Array(room);
    this.#largestListed = Math.ceil(2 * Math.sqrt(numSamples));
    forest.memo = this.#listStart;
    this.#stack = new Int32Array(placeOf.length + 1);
  }

  #clear(): void {
    this.#listStart.fill(NOT_LISTED);
    this.#used = 0;
  }

  /** Whether it is quicker to paint all samples and then undo that outside this clade. */
  holdsMost(node: number): boolean {
    const { count, virtualRoot } = this.#forest;
    return 2 * count[node] > count[virtualRoot] && count[node] > this.#largestListed;
  }

  /** A clade that {@link holdsMost} may be `spared`. */
  paint(top: number, genotypes: Int8Array | Int32Array, allele: number, spared = NULL_ID): void {
    const { count, leftChild, rightSib } = this.#forest;
    const placeOf = this.#placeOf;
    const lists = this.#lists;
    const stack = this.#stack;
    stack[0] = top;
    for (let height = 1; height > 0; ) {
      const node = stack[--height];
      const size = count[node];
      if (size >= MIN_LISTED_SIZE && size <= this.#largestListed) {
        const start = this.#listStart[node] === NOT_LISTED ? this.#list(node, height) : this.#listStart[node];
        scatter(genotypes, allele, lists, start, start + size);
      } else if (size > 0 && node !== spared) {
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
    if (this.#used + count[top] > lists.length) this.#clear();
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

/** Unrolled, since the loop's own checks would cost as much as the stores. */
function scatter(genotypes: Int8Array | Int32Array, allele: number, places: Places, start: number, end: number): void {
  let at = start;
  for (; at + 4 <= end; at += 4) {
    genotypes[places[at]] = allele;
    genotypes[places[at + 1]] = allele;
    genotypes[places[at + 2]] = allele;
    genotypes[places[at + 3]] = allele;
  }
  for (; at < end; at++) genotypes[places[at]] = allele;
}
