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

/** The bits of a cell's move. A deletion that wins beats an insertion that does. */
const [INSERTION_WINS, DELETION_WINS, INSERTION_OPENS, DELETION_OPENS] = [1, 2, 4, 8];
const UNREACHABLE = -(1 << 30);

/** The best path, and whether it touches the band's edge, so that a wider band may hold a better one. */
export function alignInBand(pairing: Pairing, band: Band): { path: Path; isTight: boolean } {
  const { from, to } = band;
  const [rows, columns] = [to.reference - from.reference, to.query - from.query];
  const isAtEnd = from.query === 0 || to.query === pairing.query.codes.length;
  if (isAtEnd || (rows + 1) * (Math.abs(rows - columns) + 1) > band.area / 2) return search(pairing, band);
  // A path that strays beyond the two points' diagonals has two gaps, and a pair fewer for each diagonal. So the best path
  // that does not stray bounds how far a better one can.
  const { path } = search(pairing, bandAround(from, to, 0));
  const { match, minGapOpen } = pairing.scoring;
  const reach = Math.min(rows, columns) - Math.ceil((path.score + 2 * minGapOpen) / match);
  if (reach <= 0) return { path, isTight: false };
  const bounded = bandAround(from, to, reach);
  return bounded.area < band.area ? { ...search(pairing, bounded), isTight: false } : search(pairing, band);
}

function bandAround(from: Point, to: Point, reach: number): Band {
  const rows = to.reference - from.reference + 1;
  const [low, high] = [new Int32Array(rows), new Int32Array(rows)];
  const lastStart = to.query - rows + 1;
  for (let row = 0; row < rows; row++) {
    low[row] = Math.min(from.query, lastStart) + row - reach;
    high[row] = Math.max(from.query, lastStart) + row + reach;
  }
  return bandBetween(from, to, low, high);
}

function search(pairing: Pairing, band: Band): { path: Path; isTight: boolean } {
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
    const winner = move & DELETION_WINS ? DELETION : move & INSERTION_WINS ? INSERTION : PAIR;
    const kind = gap === PAIR ? winner : gap;
    gap = move & (kind === INSERTION ? INSERTION_OPENS : DELETION_OPENS) ? PAIR : kind;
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

// A processor cannot predict these comparisons, so they are arithmetic and not branches.
function below(a: number, b: number): number {
  return (a - b) >>> 31;
}

function max(a: number, b: number): number {
  return (a - ((a - b) & ((a - b) >> 31))) | 0;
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
  const ties = Number(prefersGaps);
  // For each column, the best score in the row above, and the best that ends in a deletion.
  const scores = new Int32Array(width + 1).fill(UNREACHABLE);
  const deletions = scores.slice();

  for (let row = 0, cell = 0; row < low.length; row++) {
    const position = from.reference + row;
    const first = low[row] - from.query;
    const last = high[row] - from.query;
    const isFree = (isStartFree && position === 0) || (isEndFree && position === reference.length);
    const insertionOpen = isFree ? 0 : gapOpen[position];
    const insertionExtend = isFree ? 0 : gapExtend;
    const deletionOpen = row > 0 ? gapOpen[position - 1] : 0;
    const pairRow = row > 0 ? 128 * reference[position - 1] : 0;
    let diagonal = row === 0 ? -pairs[0] : low[row] > low[row - 1] ? scores[first - 1] : UNREACHABLE;
    let before = UNREACHABLE;
    let insertion = UNREACHABLE;
    for (let column = first; column <= last; column++) {
      const above = scores[column];
      const paired = (diagonal + pairs[pairRow + letters[column]]) | 0;

      const longerInsertion = (insertion - insertionExtend) | 0;
      const newInsertion = (before - insertionOpen) | 0;
      insertion = max(longerInsertion, newInsertion);
      const undeleted = max(paired, insertion);

      const isPaid = column !== freeFirst && column !== freeLast;
      const longerDeletion = (deletions[column] - (isPaid ? gapExtend : 0)) | 0;
      const newDeletion = (above - (isPaid ? deletionOpen : 0)) | 0;
      const deletion = max(longerDeletion, newDeletion);

      before = max(undeleted, deletion);
      diagonal = above;
      deletions[column] = deletion;
      scores[column] = before;
      moves[cell++] =
        below(paired - ties, insertion) |
        (below(undeleted - ties, deletion) << 1) |
        (below(longerInsertion, newInsertion) << 2) |
        (below(longerDeletion, newDeletion) << 3);
    }
  }
  return scores[width];
}
