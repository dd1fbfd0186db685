// A minimizer is a k-mer whose key is the least in some window of k-mers. Both strands give the same ones.
import { carve, get, set } from "./memory";

export const K = 15;
const WINDOW = 8;
/** A longer sequence is taken in pieces of this many k-mers. */
export const PIECE = 4096;
/** The key of a k-mer with an unknown base. Other keys are a hash, a zero bit, and a bit for the strand. */
export const NO_KEY = -1;

let keys: usize = 0;
let windowMinima: usize = 0;
/** Where each minimizer of the last piece starts. */
let positions: usize = 0;

export function carveMinimizers(): void {
  keys = carve(4 * (PIECE + 4 * WINDOW)) + 4 * WINDOW;
  windowMinima = carve(4 * (PIECE + 4 * WINDOW)) + 4 * WINDOW;
  positions = carve(4 * PIECE);
}

export function minimizerPosition(n: i32): i32 {
  return get(positions, n);
}

export function keyAt(position: i32): i32 {
  return get(keys, position);
}

function hashKmers(codes: usize, count: i32): void {
  let forward: u32 = 0;
  let backward: u32 = 0;
  let firstWhole = 0;
  for (let start = 1 - K; start < count; start++) {
    const code = <u32>load<u8>(codes + start + K - 1);
    if (code > 3) firstWhole = start + K;
    forward = ((forward << 2) | (code & 3)) & ((1 << (2 * K)) - 1);
    backward = (backward >> 2) | ((~code & 3) << (2 * K - 2));
    const hash = (min(forward, backward) ^ 0x1b873593) * 0x9e3779b1;
    set(keys, max(start, 0), select<i32>((hash << 2) | <u32>(backward < forward), NO_KEY, start >= firstWhole));
  }
}

/** Finds the minimizers among the first `count` k-mers, at most a piece, and returns how many there are. */
export function findMinimizers(codes: usize, count: i32): i32 {
  hashKmers(codes, count);
  // Windows may hang over the ends, so a piece has every minimizer that the whole sequence has there.
  for (let i = 0; i < WINDOW; i += 4) {
    v128.store(keys + 4 * (i - WINDOW), i32x4.splat(NO_KEY));
    v128.store(keys + 4 * (count + i), i32x4.splat(NO_KEY));
  }
  for (let i = -WINDOW; i < count; i += 4) {
    const at = keys + 4 * i;
    const left = i32x4.min_u(
      i32x4.min_u(v128.load(at), v128.load(at, 4)),
      i32x4.min_u(v128.load(at, 8), v128.load(at, 12)),
    );
    const right = i32x4.min_u(
      i32x4.min_u(v128.load(at, 16), v128.load(at, 20)),
      i32x4.min_u(v128.load(at, 24), v128.load(at, 28)),
    );
    v128.store(windowMinima + 4 * i, i32x4.min_u(left, right));
  }
  // A key is the least of some window if it equals the greatest minimum of the windows that hold it.
  let found = 0;
  for (let i = 0; i < count; i += 4) {
    const at = windowMinima + 4 * (i - WINDOW + 1);
    const left = i32x4.max_u(
      i32x4.max_u(v128.load(at), v128.load(at, 4)),
      i32x4.max_u(v128.load(at, 8), v128.load(at, 12)),
    );
    const right = i32x4.max_u(
      i32x4.max_u(v128.load(at, 16), v128.load(at, 20)),
      i32x4.max_u(v128.load(at, 24), v128.load(at, 28)),
    );
    const own = v128.load(keys + 4 * i);
    const chosen = i32x4.bitmask(
      v128.andnot(i32x4.eq(own, i32x4.max_u(left, right)), i32x4.eq(own, i32x4.splat(NO_KEY))),
    );
    for (let lane = 0; lane < 4; lane++) {
      set(positions, found, i + lane);
      found += (chosen >> lane) & 1;
    }
  }
  return found;
}
