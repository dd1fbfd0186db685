// An anchor is a minimizer that the query shares with the reference, grown into the longest exact match.
import { carve, get, set } from "./memory";
import { findMinimizers, K, keyAt, minimizerPosition, NO_KEY, PIECE } from "./minimizers";
import { bucketOf, bucketStart, contigAt, entryKey, entryPosition, reference } from "./reference";

/** Minimizers that occur more often than this are not used. */
const MAX_OCCURRENCES = 500;
const SPARE_ANCHORS = 8192;
const SLOT_BITS = 10;
/** How many of a slot's anchors are searched. A match that is not found is only grown again. */
const SLOT_DEPTH = 8;
/** Added to an anchor's target position, so that the strands sort apart. */
const REVERSE = 1 << 30;

/** Each is one vector: its start in the query and in the target, its length, and its contig and strand. */
let anchors: usize = 0;
/** Anchors are listed by a hash of their diagonal: the last of each slot, and for each anchor the one before it. */
let lastInSlot: usize = 0;
let earlierInSlot: usize = 0;
export let anchorCount = 0;

export function anchorCapacity(queryLength: i32): i32 {
  return (queryLength >> 2) + SPARE_ANCHORS;
}

export function carveAnchors(longestQuery: i32): void {
  anchors = carve(16 * anchorCapacity(longestQuery));
  lastInSlot = carve(4 << SLOT_BITS);
  earlierInSlot = carve(4 * anchorCapacity(longestQuery));
}

export function queryStartOf(anchor: i32): i32 {
  return load<i32>(anchors + 16 * anchor);
}

function strandedStartOf(anchor: i32): i32 {
  return load<i32>(anchors + 16 * anchor, 4);
}

export function targetStartOf(anchor: i32): i32 {
  return load<i32>(anchors + 16 * anchor, 4) & ~REVERSE;
}

export function lengthOf(anchor: i32): i32 {
  return load<i32>(anchors + 16 * anchor, 8);
}

/** Twice the contig, plus 1 on the reverse strand. */
export function strandOf(anchor: i32): i32 {
  return load<i32>(anchors + 16 * anchor, 12);
}

function equalAfter(query: usize, target: usize): i32 {
  let length = 0;
  let unequal = 0;
  for (; unequal == 0; length += 16) {
    unequal = i8x16.bitmask(i8x16.ne(v128.load(query + length), v128.load(target + length)));
  }
  return length - 16 + ctz(unequal);
}

function equalBefore(query: usize, target: usize): i32 {
  let length = 0;
  let unequal = 0;
  while (unequal == 0) {
    length += 16;
    unequal = i8x16.bitmask(i8x16.ne(v128.load(query - length), v128.load(target - length)));
  }
  return length - 32 + clz(unequal);
}

function addSeed(query: usize, queryAt: i32, targetAt: i32, reverse: i32): void {
  const diagonal = targetAt + reverse * REVERSE - queryAt;
  const slot = <i32>((<u32>diagonal * 0x9e3779b1) >> (32 - SLOT_BITS));
  // The slots are never cleared: what an earlier query left there fails these tests.
  let last = get(lastInSlot, slot);
  for (let depth = 0; depth < SLOT_DEPTH && <u32>last < <u32>anchorCount; depth++, last = get(earlierInSlot, last)) {
    if (strandedStartOf(last) - queryStartOf(last) != diagonal) continue;
    if (<u32>(queryAt - queryStartOf(last)) < <u32>lengthOf(last)) return;
    break;
  }
  const before = equalBefore(query + queryAt, reference + targetAt);
  const at = anchors + 16 * anchorCount;
  store<i32>(at, queryAt - before);
  store<i32>(at, queryAt - before + diagonal, 4);
  store<i32>(at, before + equalAfter(query + queryAt, reference + targetAt), 8);
  store<i32>(at, 2 * contigAt(targetAt) + reverse, 12);
  set(earlierInSlot, anchorCount, get(lastInSlot, slot));
  set(lastInSlot, slot, anchorCount++);
}

function occurrences(key: i32, first: i32, end: i32): i32 {
  let count = 0;
  for (let entry = first; entry < end && count <= MAX_OCCURRENCES; entry++)
    count += <i32>((entryKey(entry) | 1) == (key | 1));
  return count;
}

/** Returns whether there was room for them all. */
function collect(forward: usize, backward: usize, length: i32, maxOccurrences: i32): bool {
  anchorCount = 0;
  const kmers = length - K + 1;
  let tooCommon = NO_KEY;
  for (let piece = 0; piece < kmers; piece += PIECE) {
    const found = findMinimizers(forward + piece, min(PIECE, kmers - piece));
    for (let n = 0; n < found; n++) {
      const key = keyAt(minimizerPosition(n));
      const position = piece + minimizerPosition(n);
      const first = bucketStart(bucketOf(key));
      const end = bucketStart(bucketOf(key) + 1);
      if (end - first > maxOccurrences && (key == tooCommon || occurrences(key, first, end) > maxOccurrences)) {
        tooCommon = key;
        continue;
      }
      if (anchorCount + maxOccurrences > anchorCapacity(length)) return false;
      for (let entry = first; entry < end; entry++) {
        const difference = entryKey(entry) ^ key;
        if (difference == 0) inline.always(addSeed(forward, position, entryPosition(entry), 0));
        else if (difference == 1 && backward)
          inline.always(addSeed(backward, kmers - 1 - position, entryPosition(entry), 1));
      }
    }
  }
  return true;
}

/** Shell's sort, by strand, target start and query start. */
function sortAnchors(): void {
  let step = 1;
  while (step < anchorCount / 3) step = 3 * step + 1;
  for (; step > 0; step /= 3) {
    for (let next = step; next < anchorCount; next++) {
      const anchor = v128.load(anchors + 16 * next);
      let at = next;
      for (; at >= step && load<i64>(anchors + 16 * (at - step)) > i64x2.extract_lane(anchor, 0); at -= step) {
        v128.store(anchors + 16 * at, v128.load(anchors + 16 * (at - step)));
      }
      v128.store(anchors + 16 * at, anchor);
    }
  }
}

/** `backward` is the query's reverse complement, or 0 to search one strand only. */
export function findAnchors(forward: usize, backward: usize, length: i32): void {
  let limit = MAX_OCCURRENCES;
  while (!collect(forward, backward, length, limit) && limit > 1) limit >>= 2;
  sortAnchors();
}
