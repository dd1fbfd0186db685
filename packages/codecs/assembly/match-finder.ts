// Finds earlier occurrences of the text at a position, through chains of positions with the same hash.

export const GOLDEN_RATIO: u64 = ((0x9e3779b9 as u64) << 32) | 0x7f4a7c15;

let heads = 0;
let links = 0;
let windowMask = 0;
let hashShift: u64 = 0;
let keyShift: u64 = 0;
let depth = 0;
let inserted = 0;

/** The distance of the match that `findMatch` last found. */
export let matchDistance = 0;

/** `work` needs `4 << hashBits` bytes, and 4 more for each position of `window`, a power of two. */
export function startFinder(work: i32, hashBits: i32, window: i32, keyBytes: i32, tries: i32, start: i32): void {
  heads = work;
  links = work + (4 << hashBits);
  windowMask = window - 1;
  hashShift = 64 - hashBits;
  keyShift = 64 - 8 * keyBytes;
  depth = tries;
  inserted = start;
  memory.fill(heads, 0, 4 << hashBits);
}

/** How many bytes agree at `a` and `b`, up to `limit`. */
export function commonLength(a: i32, b: i32, limit: i32): i32 {
  let length = 0;
  do {
    const differing = i8x16.bitmask(i8x16.eq(v128.load(a + length), v128.load(b + length))) ^ 0xffff;
    if (differing) {
      length += ctz(differing);
      break;
    }
    length += 16;
  } while (length < limit);
  return min(length, limit);
}

/**
 * The length of the best match at `at` if it is over `best` (at least 3), or else 0.
 * Positions must rise from call to call, and lie 8 bytes or more before the end.
 */
export function findMatch(at: i32, best: i32, limit: i32): i32 {
  const chain = links;
  const mask = windowMask;
  let candidate = 0;
  for (let position = inserted; position <= at; position++) {
    const head = heads + 4 * ((((load<u64>(position) << keyShift) * GOLDEN_RATIO) >> hashShift) as i32);
    candidate = load<i32>(head);
    store<i32>(chain + 4 * (position & mask), candidate);
    store<i32>(head, position);
  }
  inserted = at + 1;
  const oldest = max(1, at - mask);
  let found = 0;
  for (let tries = depth; tries > 0 && candidate >= oldest && best < limit; tries--) {
    if (load<u32>(candidate + best - 3) == load<u32>(at + best - 3)) {
      const length = inline.always(commonLength(candidate, at, limit));
      if (length > best) {
        best = found = length;
        matchDistance = at - candidate;
      }
    }
    candidate = load<i32>(chain + 4 * (candidate & mask));
  }
  return found;
}
