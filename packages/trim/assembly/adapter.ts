// The adapter that is being sought.
import { CHARACTERS } from "../src/search/layout";

export let adapterLength = 0;
export let maxErrors = 0;
export let minOverlap = 0;
let errorRate: f64 = 0;
let flags = 0;
/** Bit `i` of a character's word is set if it matches adapter base `i`. */
export let matchTable: usize = 0;
/** For each adapter position, how many bases before it are not N wildcards. */
let countedBases: usize = 0;

export function useAdapter(length: i32, rate: f64, overlap: i32, allowed: i32, table: usize, counted: usize): void {
  adapterLength = length;
  errorRate = rate;
  maxErrors = <i32>(rate * length);
  minOverlap = overlap;
  flags = allowed;
  matchTable = table;
  countedBases = counted;
}

export function has(flag: i32): bool {
  return (flags & flag) != 0;
}

export function matches(position: i32, char: u8): bool {
  const word = load<u64>(matchTable + ((<usize>((position >> 6) * CHARACTERS + char)) << 3));
  return ((word >> position) & 1) != 0;
}

/** Whether a match of the adapter bases from `start` to `end` may have this many errors. */
export function isAcceptable(start: i32, end: i32, cost: i32): bool {
  const counted = load<i32>(countedBases + ((<usize>end) << 2)) - load<i32>(countedBases + ((<usize>start) << 2));
  return end - start >= minOverlap && <f64>cost <= <f64>counted * errorRate;
}

/** False only if no match that ends at adapter base `end` can be acceptable, wherever it starts. */
export function mayBeAcceptable(end: i32, cost: i32): bool {
  return inline.always(isAcceptable(0, end, cost));
}
