import { tooLarge } from "@haplokit/core/internal";

const SPARE_PIECES = 1e6;
const PIECES_PER_IEDGE = 10;

/**
 * Returns what checks a count of pieces against the size of their graph. A small graph can have a huge answer:
 * fifty duplications, one within another, make 2^50 copies.
 */
export function growthCheck(what: string, unit: string, numIedges: number): (count: number) => void {
  const limit = SPARE_PIECES + PIECES_PER_IEDGE * numIedges;
  return (count) => {
    if (count > limit) throw tooLarge(what, limit, `${unit} for a graph of ${numIedges.toLocaleString("en")} iedges`);
  };
}
