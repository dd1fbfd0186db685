// A genome differs from its reference in few places. So the alignment is pinned down along the long exact matches, and
// only the stretches between the pins are searched.
import type { Pairing } from "./banded.ts";
import { type Block, diagonalOf, PAIR, Path, type Point, pointAfter } from "./path.ts";

/**
 * The best alignment that keeps to `blocks` wherever they match exactly for more than a margin on each side.
 * `search` aligns a stretch in between.
 */
export function alignAlong(pairing: Pairing, blocks: readonly Block[], search: (from: Point, to: Point) => Path): Path {
  const path = new Path();
  let from: Point = { reference: 0, query: 0 };
  const reach = (to: Point, freeEnds: number) => {
    const score = gaplessScore(pairing, from, to, freeEnds);
    if (score === undefined) return path.append(search(from, to));
    path.add(PAIR, to.query - from.query);
    path.score += score;
  };
  for (const pin of pinsOf(pairing, blocks)) {
    reach(pin, from.query === 0 ? 1 : 0);
    path.add(PAIR, pin.length);
    path.score += pin.length * pairing.scoring.match;
    from = pointAfter(pin, pin.length);
  }
  reach({ reference: pairing.reference.codes.length, query: pairing.query.codes.length }, from.query === 0 ? 2 : 1);
  return path;
}

function pinsOf(pairing: Pairing, blocks: readonly Block[]): Block[] {
  const { reference, query } = pairing;
  const { margin, pinnable } = reference;
  const pins: Block[] = [];
  for (const [i, block] of blocks.entries()) {
    const diagonal = diagonalOf(block);
    const first = block.query + reachOfGap(pairing, block, blocks[i - 1], 1);
    const last = block.query + block.length - reachOfGap(pairing, block, blocks[i + 1], -1);
    for (let start = first; start < last; ) {
      const end = query.nextDifference(pinnable, start, last, diagonal);
      const length = end - start - 2 * margin;
      if (length > 0) pins.push({ reference: start + margin + diagonal, query: start + margin, length });
      start = end + 1;
    }
  }
  return pins;
}

/** How far the gap between a block and its neighbour could slide into the block. In a repeat that can be far. */
function reachOfGap(pairing: Pairing, block: Block, neighbour: Block | undefined, inwards: 1 | -1): number {
  const { reference, query, scoring } = pairing;
  const gap = neighbour ? inwards * (diagonalOf(block) - diagonalOf(neighbour)) : 0;
  if (gap === 0) return 0;
  const scoreAt = (r: number, q: number) => scoring.pairs[128 * reference.codes[r] + query.codes[q]];
  const start = inwards > 0 ? block : pointAfter(block, block.length - 1);
  let reach = 0;
  for (let loss = 0; reach < block.length && loss <= 2 * scoring.maxGapOpen; reach++) {
    const [r, q] = [start.reference + inwards * reach, start.query + inwards * reach];
    loss += scoreAt(r, q) - scoreAt(r - inwards * Math.max(0, gap), q - inwards * Math.max(0, -gap));
  }
  return reach;
}

/**
 * The score of pairing the letters one by one, if that loses less than an insertion and a deletion must.
 * At an end, one of those may be free.
 */
function gaplessScore(
  { reference, query, scoring }: Pairing,
  from: Point,
  to: Point,
  freeEnds: number,
): number | undefined {
  const diagonal = diagonalOf(from);
  if (diagonal !== diagonalOf(to)) return undefined;
  let [score, best] = [0, 0];
  for (let at = from.query; at < to.query; at++) {
    const letter = query.codes[at];
    score += scoring.pairs[128 * reference.codes[at + diagonal] + letter];
    best += letter === scoring.unknown ? scoring.match - 1 : scoring.match;
  }
  return best - score < (2 - freeEnds) * scoring.minGapOpen + scoring.match - 1 ? score : undefined;
}
