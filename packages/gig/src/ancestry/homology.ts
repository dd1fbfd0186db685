import type { NodeId } from "@haplokit/tables";
import { byLocus, type Locus } from "../locus.ts";
import type { MrcaRegion, Segment } from "./mrca-regions.ts";

export interface Homologue extends Locus {
  /** Whether the two nodes read it on opposite strands. */
  isInverted: boolean;
  /** The most recent common ancestor of the two bases. */
  mrca: NodeId;
}

const isInverted = ({ left, right }: Segment): boolean => left > right;

/** Looks bases of `u` up in the regions that it shares with `v`. */
export class Homology {
  /** No base of `u` is in two regions, so these are disjoint. Each locus is a segment's lower end. */
  readonly #segments: (Locus & { segment: Segment; region: MrcaRegion })[];

  constructor(regions: MrcaRegion[]) {
    this.#segments = regions
      .flatMap((region) =>
        region.u.map((segment) => {
          return { chromosome: segment.chromosome, position: Math.min(segment.left, segment.right), segment, region };
        }),
      )
      .sort(byLocus);
  }

  lift(locus: Locus): Homologue[] {
    const found = this.#lastFrom(locus);
    if (found?.chromosome !== locus.chromosome) return [];
    const { segment, region } = found;
    if (locus.position >= Math.max(segment.left, segment.right)) return [];
    const offset = isInverted(segment) ? segment.left - 1 - locus.position : locus.position - segment.left;
    return region.v
      .map((copy) => ({
        chromosome: copy.chromosome,
        position: isInverted(copy) ? copy.left - 1 - offset : copy.left + offset,
        isInverted: isInverted(copy) !== isInverted(segment),
        mrca: region.mrca,
      }))
      .sort(byLocus);
  }

  #lastFrom(locus: Locus) {
    let low = 0;
    let high = this.#segments.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (byLocus(this.#segments[middle], locus) <= 0) low = middle + 1;
      else high = middle;
    }
    return low > 0 ? this.#segments[low - 1] : undefined;
  }
}
