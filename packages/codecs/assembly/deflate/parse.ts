// Ways to turn bytes into tokens. Each goes from `parsedTo` until it is at or past `stop`, and never past `end`.
import { MAX_MATCH_LENGTH, WINDOW } from "../deflate-format";
import { findMatch, GOLDEN_RATIO, matchDistance } from "../match-finder";
import { HASH_BITS, RECENT } from "./layout";
import { MATCH_TOKEN_BYTES, putLiterals, putMatch } from "./tokens";

export let parsedTo = 0;
let first = 0;
let end = 0;

/** Matches start no nearer to the end than this. */
const TAIL = 32;

/** The WINDOW bytes before `start` must be readable. */
export function startParsing(start: i32, stop: i32): void {
  parsedTo = first = start;
  end = stop;
  // So that the output depends on nothing but the input.
  memory.fill(RECENT, 0, 4 << HASH_BITS);
}

export function parseTail(token: i32, stop: i32): i32 {
  for (; parsedTo < stop; token += 2) store<u16>(token, 2 * (load<u8>(parsedTo++) as i32));
  return token;
}

/** Twelve bytes of reads, or five of other text. */
function keyAt(at: i32, forReads: bool): u64 {
  return forReads ? load<u64>(at) + 3 * load<u64>(at, 4) : load<u64>(at) << 24;
}

/** In reads it is 5 to 8, by the byte, so that two passes over the same sequence soon fall into step. */
function strideAt(at: i32, forReads: bool): i32 {
  return forReads ? 8 - (((load<u8>(at) as i32) >> 1) & 3) : 1;
}

/**
 * Records the place under its key, and returns how far back the key last stood, or else nearly always a number beyond
 * the window. An entry is a position plus spare bits of the hash, so one subtraction compares keys and measures.
 */
function lookUp(at: i32, key: u64): u32 {
  const hash = key * GOLDEN_RATIO;
  const slot = ((hash >> (64 - HASH_BITS)) as i32) << 2;
  const entry = ((hash >> 20) as u32) + at;
  const distance = entry - load<u32>(slot, RECENT);
  store<u32>(slot, entry, RECENT);
  return distance;
}

/** How many bytes agree before `a` and `b`, up to 16. */
function lengthBefore(a: i32, b: i32): i32 {
  return clz(~(i8x16.bitmask(i8x16.eq(v128.load(a - 16), v128.load(b - 16))) << 16));
}

/** One try at each place that it stops at. In reads, a match is then stretched back over the places passed by. */
function parseGreedily(token: i32, stop: i32, forReads: bool): i32 {
  let at = parsedTo;
  let literalsFrom = at;
  stop = min(stop, end - TAIL);
  while (at < stop) {
    const distance = inline.always(lookUp(at, inline.always(keyAt(at, forReads))));
    if (distance - 1 < (WINDOW as u32)) {
      const from = at - distance;
      const length = inline.always(matchLength(from, at, min(MAX_MATCH_LENGTH, end - at)));
      if (length >= 4 && from >= first) {
        const room = min(at - literalsFrom, min(from - first, MAX_MATCH_LENGTH - length));
        const back = forReads ? min(room, inline.always(lengthBefore(from, at))) : 0;
        token -= 2 * back;
        inline.always(putMatch(token, length + back, distance));
        token += MATCH_TOKEN_BYTES;
        at += length;
        literalsFrom = at;
        continue;
      }
    }
    const stride = inline.always(strideAt(at, forReads));
    inline.always(putLiterals(token, at));
    token += 2 * stride;
    at += stride;
  }
  parsedTo = at;
  return token;
}

function differing32(a: i32, b: i32): u64 {
  const low = i8x16.bitmask(i8x16.eq(v128.load(a), v128.load(b)));
  const high = i8x16.bitmask(i8x16.eq(v128.load(a, 16), v128.load(b, 16)));
  return ~(low | (high << 16)) as u32 as u64;
}

/** Compares 64 bytes at a time, so that the loop nearly always runs once and its branch is predicted. */
function matchLength(a: i32, b: i32, limit: i32): i32 {
  let length = 0;
  let differing: u64;
  do {
    differing =
      inline.always(differing32(a + length, b + length)) |
      (inline.always(differing32(a + length + 32, b + length + 32)) << 32);
    length += ctz(differing) as i32;
  } while (!differing && length < limit);
  return min(length, limit);
}

/** A base costs two bits as a literal, so only long matches pay, and those can be found without trying every place. */
export function parseReads(token: i32, stop: i32): i32 {
  return inline.always(parseGreedily(token, stop, true));
}

export function parseText(token: i32, stop: i32): i32 {
  return inline.always(parseGreedily(token, stop, false));
}

/** Searches the chains, and puts a match shorter than `goodEnough` off while the next place has a longer one. */
export function parseLazily(token: i32, stop: i32, shortest: i32, goodEnough: i32): i32 {
  let at = parsedTo;
  stop = min(stop, end - TAIL);
  while (at < stop) {
    let length = findMatch(at, shortest - 1, min(MAX_MATCH_LENGTH, end - at));
    let distance = matchDistance;
    while (length > 0 && length < goodEnough && at + 1 < stop) {
      const longer = findMatch(at + 1, length, min(MAX_MATCH_LENGTH, end - at - 1));
      if (!longer || 4 * (longer - length) + clz(matchDistance) - clz(distance) < 3) break;
      putLiterals(token, at++);
      token += 2;
      length = longer;
      distance = matchDistance;
    }
    if (length) putMatch(token, length, distance);
    else putLiterals(token, at);
    token += length ? MATCH_TOKEN_BYTES : 2;
    at += max(1, length);
  }
  parsedTo = at;
  return token;
}
