import type { Random } from "@haplokit/core";
import type { RateMap } from "@haplokit/recmap";
import { lengthOf, type Pieces } from "./pieces.ts";

/** The same place in two genomes: before one base that both have. */
export type Crossover = readonly [inFirst: number, inSecond: number];

/**
 * A genome's structure, in the founders' coordinates. Source 0 is the founders' sequence, and each duplicated piece
 * gets a source of its own, so that equal source and position mean the same copy of the same base. Homology is then a
 * look-up, and needs no search of the graph. Genomes of one structure share one layout.
 */
export class Layout {
  readonly pieces: Pieces;
  readonly length: number;
  readonly #map: RateMap;
  /** Where each piece starts and ends on the genetic map. Every copy of a base recombines as the founders' did. */
  readonly #morgans: { start: number; end: number }[];
  readonly #totalMorgans: number;

  constructor(pieces: Pieces, map: RateMap) {
    this.pieces = pieces;
    this.length = lengthOf(pieces);
    this.#map = map;
    this.#morgans = pieces.map(({ left, right }) => ({
      start: map.interpolateMapPosition(left),
      end: map.interpolateMapPosition(right),
    }));
    this.#totalMorgans = this.#morgans.reduce((total, { start, end }) => total + (end - start), 0);
  }

  /**
   * The crossovers of one meiosis with `other`, ascending in both. They are drawn along this genome, and one fails
   * where the other lacks the base, has it on the other strand, or has it only before the last crossover.
   */
  sampleCrossovers(other: Layout, random: Random): Crossover[] {
    const crossovers: Crossover[] = [];
    let ahead = random.exponential();
    if (ahead >= this.#totalMorgans) return crossovers;
    for (let i = 0, offset = 0; i < this.pieces.length; i++) {
      const { left, right, isInverted } = this.pieces[i];
      const { start, end } = this.#morgans[i];
      for (; ahead < end - start; ahead += random.exponential()) {
        const exact = this.#map.physicalPosition(isInverted ? end - ahead : start + ahead);
        const base = Math.max(left, Math.min(right - 1, Math.floor(exact)));
        const here = offset + (isInverted ? right - 1 - base : base - left);
        const [lastHere, lastThere] = crossovers.at(-1) ?? [0, -1];
        if (here === lastHere) crossovers.pop();
        if (here <= lastHere) continue;
        const there = other === this ? here : other.#find(this.pieces[i], base, lastThere, here);
        if (there !== undefined) crossovers.push([here, there]);
      }
      ahead -= end - start;
      offset += right - left;
    }
    return crossovers;
  }

  /** Where this genome has `base` of a piece, after `after`. Unequal crossovers can leave several: the nearest wins. */
  #find({ source, isInverted }: Pieces[number], base: number, after: number, near: number): number | undefined {
    let best: number | undefined;
    let offset = 0;
    for (const piece of this.pieces) {
      const { left, right } = piece;
      if (piece.source === source && piece.isInverted === isInverted && left <= base && base < right) {
        const position = offset + (isInverted ? right - 1 - base : base - left);
        const isNearer = best === undefined || Math.abs(position - near) < Math.abs(best - near);
        if (position > after && isNearer) best = position;
      }
      offset += right - left;
    }
    return best;
  }
}
