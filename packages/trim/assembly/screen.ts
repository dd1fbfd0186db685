// Looks for exact pieces of the adapter, 16 read positions at a time. The low nibble of a character tells the bases
// apart in either case, so a shuffle through a 16-byte table says which pieces a character fits.
import {
  SEARCH_BYTES,
  SEARCH_MIN_PIECE_LENGTH,
  SEARCH_PIECE_COUNT,
  SEARCH_PIECES,
  SEARCH_TABLES,
  SEARCH_WINDOW,
} from "../src/search/layout";
import { matches } from "./adapter";

let searches: usize = 0;
let searchCount = 0;
/** A variable, because V8 would build a constant vector anew in each turn of a loop. */
let lowNibble = i8x16.splat(0);

export function useScreen(address: usize, count: i32): void {
  searches = address;
  searchCount = count;
  lowNibble = i8x16.splat(0x0f);
}

/**
 * Returns -1 if the read has no piece. Otherwise it returns a position that no piece of the whole-read search,
 * which comes first, lies before.
 */
export function screen(read: usize, length: i32): i32 {
  if (searchCount == 0) return 0;
  for (let i = 0; i < searchCount; i++) {
    const search = searches + i * SEARCH_BYTES;
    // A window is the read's first bases if positive, its last if negative, and the whole read if 0.
    const window = load<i32>(search, SEARCH_WINDOW);
    const start = window < 0 ? max(0, length + window) : 0;
    const end = window > 0 ? min(length, window) : length;
    const position = inline.always(findPiece(search, read, start, end));
    if (position >= 0) return window == 0 ? position : length;
  }
  return -1;
}

function fitting(table: v128, chars: v128, mask: v128): v128 {
  return i8x16.swizzle(table, v128.and(chars, mask));
}

function findPiece(search: usize, read: usize, start: i32, end: i32): i32 {
  const lastStart = end - load<i32>(search, SEARCH_MIN_PIECE_LENGTH);
  const tables = search + SEARCH_TABLES;
  const mask = lowNibble;
  for (let block = start; block <= lastStart; block += 16) {
    const at = read + block;
    let pieces = fitting(v128.load(tables), v128.load(at), mask);
    pieces = v128.and(pieces, fitting(v128.load(tables, 16), v128.load(at, 1), mask));
    pieces = v128.and(pieces, fitting(v128.load(tables, 32), v128.load(at, 2), mask));
    pieces = v128.and(pieces, fitting(v128.load(tables, 48), v128.load(at, 3), mask));
    pieces = v128.and(pieces, fitting(v128.load(tables, 64), v128.load(at, 4), mask));
    pieces = v128.and(pieces, fitting(v128.load(tables, 80), v128.load(at, 5), mask));
    if (!v128.any_true(pieces)) continue;
    const inWindow = (2 << min(15, lastStart - block)) - 1;
    for (let lanes = ~i8x16.bitmask(i8x16.eq(pieces, i8x16.splat(0))) & inWindow; lanes != 0; lanes &= lanes - 1) {
      const position = block + ctz(lanes);
      if (inline.always(startsPiece(search, read + position, end - position))) return position;
    }
  }
  return -1;
}

function startsPiece(search: usize, at: usize, room: i32): bool {
  let piece = <usize>load<u32>(search, SEARCH_PIECES);
  for (let left = load<i32>(search, SEARCH_PIECE_COUNT); left > 0; left--, piece += 8) {
    const offset = load<i32>(piece);
    const length = load<i32>(piece, 4);
    if (length > room) continue;
    let same = 0;
    while (same < length && inline.always(matches(offset + same, load<u8>(at + same)))) same++;
    if (same == length) return true;
  }
  return false;
}
