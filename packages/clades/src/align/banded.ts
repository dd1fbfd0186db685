// Gotoh's alignment with affine gaps, between two points and within a band. Rows go along the reference.
import { tooLarge } from "@haplokit/core/internal";
import type { Reference, Sequence } from "../sequence.ts";
import { DELETION, INSERTION, PAIR, Path, type Point } from "./path.ts";
import type { Scoring } from "./scoring.ts";

/** Two sequences to align from end to end. */
export interface Pairing {
  readonly reference: Reference;
  readonly query: Sequence;
  readonly scoring: Scoring;
  /** Whether a gap at that end, in either sequence, costs nothing. */
  readonly isStartFree: boolean;
  readonly isEndFree: boolean;
}

/** The cells that a path between two points may use. */
export interface Band {
  readonly from: Point;
  readonly to: Point;
  /** For each row from the first point's on, the fewest and the most letters of the query that come before. */
  readonly low: Int32Array;
  readonly high: Int32Array;
  readonly area: number;
}

const KIND = 3;
const [INSERTION_GOES_ON, DELETION_GOES_ON] = [4, 8];
const UNREACHABLE = -(1 << 30);

/** The best path, and whether it touches the band's edge, so that a wider band may hold a better one. */
export function alignInBand(pairing: Pairing, band: Band): { path: Path; isTight: boolean } {
  const { from, to, low, high, area } = band;
  const { maxBandArea } = pairing.scoring;
  if (area > maxBandArea) throw tooLarge("the table of its alignment", maxBandArea, "cells");
  const moves = new Uint8Array(area);
  const path = new Path();
  path.score = fill(pairing, band, moves);

  let isTight = false;
  let gap = PAIR;
  for (let row = low.length - 1, query = to.query, rowEnd = area - 1; row > 0 || query > from.query; ) {
    isTight ||= (query === low[row] && query > from.query) || (query === high[row] && query < to.query);
    const move = moves[rowEnd - (high[row] - query)];
    const kind = gap === PAIR ? move & KIND : gap;
    gap = move & (kind === INSERTION ? INSERTION_GOES_ON : DELETION_GOES_ON) ? kind : PAIR;
    path.add(kind, 1);
    if (kind !== INSERTION) rowEnd -= high[row] - low[row--] + 1;
    if (kind !== DELETION) query--;
  }
  path.steps.reverse();
  return { path, isTight };
}

/** The band cut to the two points, and made to reach both without a break. */
export function bandBetween(from: Point, to: Point, low: Int32Array, high: Int32Array): Band {
  const last = low.length - 1;
  const within = (query: number) => Math.max(from.query, Math.min(to.query, query));
  low[0] = from.query;
  high[last] = to.query;
  for (let row = 0; row <= last; row++) high[row] = within(row > 0 ? Math.max(high[row], high[row - 1]) : high[row]);
  let area = high[0] - low[0] + 1;
  for (let row = last; row > 0; row--) {
    low[row] = within(Math.min(low[row], high[row - 1], row < last ? low[row + 1] : to.query));
    area += high[row] - low[row] + 1;
  }
  return { from, to, low, high, area };
}

/** Notes the best move into each cell, and gives the score of the last. */
function fill(pairing: Pairing, { from, to, low, high }: Band, moves: Uint8Array): number {
  const { isStartFree, isEndFree } = pairing;
  const [reference, query] = [pairing.reference.codes, pairing.query.codes];
  const { pairs, gapOpen, gapExtend, prefersGaps } = pairing.scoring;
  const width = to.query - from.query;
  const letters = new Uint8Array(width + 1);
  letters.set(query.subarray(from.query, to.query), 1);
  const freeFirst = isStartFree && from.query === 0 ? 0 : -1;
  const freeLast = isEndFree && to.query === query.length ? width : -1;
  // A gap must score this much more than the move before it in the order pair, insertion, deletion.
  const lead = prefersGaps ? 0 : 1;
  // For each column, the best score in the row above, and the best that ends in a deletion.
  const scores = new Int32Array(width + 1).fill(UNREACHABLE);
  const deletions = scores.slice();

  for (let row = 0, cell = 0; row < low.length; row++) {
    const position = from.reference + row;
    const [first, last] = [low[row] - from.query, high[row] - from.query];
    const isFree = (isStartFree && position === 0) || (isEndFree && position === reference.length);
    const [insertionOpen, insertionExtend] = isFree ? [0, 0] : [gapOpen[position], gapExtend];
    const deletionOpen = row > 0 ? gapOpen[position - 1] : 0;
    const pairRow = row > 0 ? 128 * reference[position - 1] : 0;
    let diagonal = row === 0 ? -pairs[0] : low[row] > low[row - 1] ? scores[first - 1] : UNREACHABLE;
    let before = UNREACHABLE;
    let insertion = UNREACHABLE;
    for (let column = first; column <= last; column++) {
      const above = scores[column];
      let best = diagonal + pairs[pairRow + letters[column]];
      let kind = PAIR;
      let goesOn = 0;

      insertion -= insertionExtend;
      if (insertion >= before - insertionOpen) goesOn = INSERTION_GOES_ON;
      else insertion = before - insertionOpen;
      if (insertion >= best + lead) {
        best = insertion;
        kind = INSERTION;
      }

      const isPaid = column !== freeFirst && column !== freeLast;
      const opened = isPaid ? above - deletionOpen : above;
      let deletion = isPaid ? deletions[column] - gapExtend : deletions[column];
      if (deletion >= opened) goesOn |= DELETION_GOES_ON;
      else deletion = opened;
      if (deletion >= best + lead) {
        best = deletion;
        kind = DELETION;
      }

      deletions[column] = deletion;
      scores[column] = best;
      moves[cell++] = kind | goesOn;
      before = best;
      diagonal = above;
    }
  }
  return scores[width];
}
