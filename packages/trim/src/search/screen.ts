// cutadapt aligns only reads that hold an exact piece of the adapter. That loses a few true matches, so the choice of
// pieces is part of the result and not only a way to be fast.
import { ALLOW_INDELS, SKIP_ADAPTER_END, SKIP_ADAPTER_START, SKIP_READ_END, SKIP_READ_START } from "./layout.ts";

export interface Piece {
  offset: number;
  length: number;
}

export interface Search {
  /** The read's first bases if positive, its last if negative, and the whole read if 0. */
  window: number;
  pieces: Piece[];
}

const MAX_PIECE_LENGTH = 64;
/** A shorter piece would be found by chance too often, so shorter overlaps are tried as exact ends of the read. */
const MIN_FREE_PIECE_LENGTH = 5;

/** A read passes if any search finds any of its pieces, or if there are no searches. */
export function planScreen(length: number, errorRate: number, minOverlap: number, flags: number): Search[] {
  const has = (flag: number) => (flags & flag) !== 0;
  const mayBeInside = has(SKIP_READ_START) && has(SKIP_READ_END);
  if (!has(SKIP_ADAPTER_START | SKIP_ADAPTER_END | ALLOW_INDELS)) return [];

  const inside = cutEvenly(length, Math.trunc(errorRate * length) + 1);
  const repeatsInside = ({ pieces }: Search) => mayBeInside && JSON.stringify(pieces) === JSON.stringify(inside);
  const overlaps = overlapSearches(length, errorRate, minOverlap);
  const mirrored = overlaps.map(({ window, pieces }) => ({
    window: -window,
    pieces: pieces.map((piece) => ({ offset: length - piece.offset - piece.length, length: piece.length })),
  }));
  const searches = [
    ...(mayBeInside ? [{ window: 0, pieces: inside }] : []),
    ...(has(SKIP_ADAPTER_END) || !has(SKIP_READ_END) ? overlaps.filter((search) => !repeatsInside(search)) : []),
    ...(has(SKIP_ADAPTER_START) || !has(SKIP_READ_START) ? mirrored : []),
  ];
  if (searches.some(({ pieces }) => pieces.some((piece) => piece.length > MAX_PIECE_LENGTH))) return [];
  return searches.map(({ window, pieces }) => ({ window, pieces: pieces.filter((piece) => piece.length > 0) }));
}

/** The searches for an adapter's start at the read's end: one for each count of errors that an overlap may have. */
function overlapSearches(length: number, errorRate: number, minOverlap: number): Search[] {
  const searches: Search[] = [];
  for (let shortest = Math.max(1, minOverlap); shortest <= length; ) {
    const errors = Math.trunc(errorRate * shortest);
    let longest = shortest;
    while (longest < length && Math.trunc(errorRate * (longest + 1)) === errors) longest++;
    for (; errors === 0 && shortest < MIN_FREE_PIECE_LENGTH; shortest++) {
      searches.push({ window: -shortest, pieces: cutEvenly(Math.min(shortest, length), 1) });
    }
    searches.push({ window: -longest, pieces: cutEvenly(Math.min(shortest, length), errors + 1) });
    shortest = longest + 1;
  }
  return searches;
}

/** Longer pieces come first. */
export function cutEvenly(length: number, count: number): Piece[] {
  const [size, longer] = [Math.floor(length / count), length % count];
  return Array.from({ length: count }, (_, i) => ({
    offset: i * size + Math.min(i, longer),
    length: size + Number(i < longer),
  }));
}
