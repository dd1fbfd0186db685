// cutadapt's index lists every string within a few edits of each barcode, which can take gigabytes. This gives the same
// answers without the list: a string within k edits holds one of k + 1 exact pieces, and only those barcodes are scored.
import { pushTo } from "@haplokit/core/internal/collections";
import { maxErrors, type Pattern } from "../adapters/adapter.ts";
import { cutEvenly } from "./screen.ts";

/** What the index would hold for one string. */
export interface Entry {
  /** A place among the table's barcodes. */
  barcode: number;
  length: number;
  matching: number;
  errors: number;
}

interface PieceGroup {
  /** Counted inwards from the anchored end. */
  offset: number;
  length: number;
  /** How far indels can move the piece. */
  slack: number;
  barcodes: Map<number, number[]>;
}

const MAX_KEY_LENGTH = 15;
const FAR = 1000;

export class BarcodeTable {
  /** The longest string that can be an entry. */
  readonly reach: number;
  readonly #isFront: boolean;
  /** Each barcode's bases as 0 to 3, or -1 for another letter, and its limits. */
  readonly #barcodes: { bases: Int8Array; errors: number; gaps: number }[];
  readonly #groups: PieceGroup[];
  /** All zero between look-ups. */
  readonly #isFound: Uint8Array;
  readonly #costs: Int32Array;
  readonly #matching: Int32Array;

  constructor(patterns: Pattern[]) {
    this.#isFront = patterns[0].type === "front";
    this.#barcodes = patterns.map((pattern) => ({
      bases: Int8Array.from(pattern.sequence, (letter) => "ACGT".indexOf(letter)),
      errors: maxErrors(pattern),
      gaps: pattern.indels ? maxErrors(pattern) : 0,
    }));
    this.reach = this.#barcodes.reduce((longest, { bases, gaps }) => Math.max(longest, bases.length + gaps), 0);
    this.#isFound = new Uint8Array(patterns.length);
    this.#costs = new Int32Array(this.reach + 2);
    this.#matching = new Int32Array(this.reach + 2);
    this.#groups = this.#groupPieces();
  }

  /** The entries among the first `count` of `inward`, which are a read's bases from its anchored end. Longest first. */
  entries(inward: Int8Array, count: number): Entry[] {
    const holders: (Entry | null)[] = [];
    for (const barcode of this.#candidates(inward, count)) {
      const { bases, errors, gaps } = this.#barcodes[barcode];
      const longest = Math.min(count, bases.length + gaps);
      for (let length = longest; length >= Math.max(1, bases.length - gaps); length--) {
        // Strings at the 5' end share their start, so the longest one's table holds the others too.
        if (length === longest || !this.#isFront) this.#fill(bases, gaps, inward, length);
        const holder = holders[length];
        const matching = this.#matching[length];
        if (this.#costs[length] > errors || holder === null || (holder && holder.matching > matching)) continue;
        // A tie makes the string ambiguous for good, even if a later barcode does better.
        holders[length] =
          holder?.matching === matching ? null : { barcode, length, matching, errors: this.#costs[length] };
      }
    }
    return holders.filter((holder) => holder !== null).reverse();
  }

  #groupPieces(): PieceGroup[] {
    const groups = new Map<string, PieceGroup>();
    for (const [barcode, { bases, errors, gaps: slack }] of this.#barcodes.entries()) {
      const inward = this.#isFront ? bases : bases.toReversed();
      for (const piece of cutEvenly(bases.length, errors + 1)) {
        const { offset } = piece;
        const length = Math.min(piece.length, MAX_KEY_LENGTH);
        const name = [offset, length, slack].join();
        const group = groups.get(name) ?? { offset, length, slack, barcodes: new Map<number, number[]>() };
        groups.set(name, group);
        pushTo(group.barcodes, keyOf(inward, offset, length), barcode);
      }
    }
    return [...groups.values()];
  }

  /** In the order that they were given, which decides ambiguity. */
  #candidates(inward: Int8Array, count: number): number[] {
    const found: number[] = [];
    const isFound = this.#isFound;
    for (const { offset, length, slack, barcodes } of this.#groups) {
      const last = Math.min(offset + slack, count - length);
      for (let at = Math.max(0, Math.min(offset - slack, last)); at <= last; at++) {
        const sharing = barcodes.get(keyOf(inward, at, length));
        if (!sharing) continue;
        for (const barcode of sharing) {
          if (!isFound[barcode]) found.push(barcode);
          isFound[barcode] = 1;
        }
      }
    }
    for (const barcode of found) isFound[barcode] = 0;
    return found.length > 1 ? found.sort((a, b) => a - b) : found;
  }

  /** Leaves the last row of the edit table between the barcode and the read's `length` outermost bases. */
  #fill(bases: Int8Array, band: number, inward: Int8Array, length: number): void {
    const [costs, matching] = [this.#costs, this.#matching];
    const step = this.#isFront ? 1 : -1;
    const first = this.#isFront ? -1 : length;
    for (let column = 0; column <= length; column++) {
      costs[column] = column <= band ? column : FAR;
      matching[column] = 0;
    }
    for (let row = 1; row <= bases.length; row++) {
      const start = Math.max(1, row - band);
      let diagonalCost = costs[start - 1];
      let diagonalMatching = matching[start - 1];
      costs[start - 1] = row <= band ? row : FAR;
      for (let column = start; column <= Math.min(length, row + band); column++) {
        const same = Number(bases[row - 1] === inward[first + step * column]);
        let cost = diagonalCost + 1 - same;
        let count = diagonalMatching + same;
        diagonalCost = costs[column];
        diagonalMatching = matching[column];
        if (diagonalCost + 1 < cost) {
          cost = diagonalCost + 1;
          count = diagonalMatching;
        }
        if (costs[column - 1] + 1 < cost) {
          cost = costs[column - 1] + 1;
          count = matching[column - 1];
        }
        costs[column] = cost;
        matching[column] = count;
      }
    }
  }
}

function keyOf(bases: Int8Array, start: number, length: number): number {
  let key = 0;
  for (let i = start; i < start + length; i++) key = (key << 2) | (bases[i] & 3);
  return key;
}
