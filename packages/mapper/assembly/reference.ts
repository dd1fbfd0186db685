// The contigs as one run of codes, and a hash table of their minimizers.
import { EDGE } from "../src/layout";
import { get, set } from "./memory";
import { findMinimizers, K, keyAt, minimizerPosition, PIECE } from "./minimizers";

export let reference: usize = 0;
let contigStarts: usize = 0;
let contigCount = 0;
/** Where each bucket's entries start. An entry is a key and a position. */
let buckets: usize = 0;
let bucketBits = 0;
let entries: usize = 0;

/** `starts` has one more entry than there are contigs, and `table` is 2^`bits` + 1 zeros. */
export function useReference(codes: usize, starts: usize, count: i32, table: usize, bits: i32): void {
  reference = codes;
  contigStarts = starts;
  contigCount = count;
  buckets = table;
  bucketBits = bits;
}

export function contigStart(contig: i32): i32 {
  return get(contigStarts, contig);
}

export function contigEnd(contig: i32): i32 {
  return get(contigStarts, contig + 1) - EDGE;
}

export function contigAt(position: i32): i32 {
  let low = 0;
  for (let high = contigCount; high - low > 1; ) {
    const middle = (low + high) >> 1;
    if (contigStart(middle) <= position) low = middle;
    else high = middle;
  }
  return low;
}

export function bucketOf(key: i32): i32 {
  return <i32>(((<u32>key >> 2) * 0x85ebca6b) >> (32 - bucketBits));
}

export function bucketStart(bucket: i32): i32 {
  return get(buckets, bucket);
}

export function entryKey(entry: i32): i32 {
  return get(entries, 2 * entry);
}

export function entryPosition(entry: i32): i32 {
  return get(entries, 2 * entry + 1);
}

function visitMinimizers(isCounting: bool): void {
  const kmers = contigStart(contigCount) - K + 1;
  for (let piece = 0; piece < kmers; piece += PIECE) {
    const found = findMinimizers(reference + piece, min(PIECE, kmers - piece));
    for (let n = 0; n < found; n++) {
      const position = minimizerPosition(n);
      const bucket = bucketOf(keyAt(position));
      const entry = bucketStart(bucket) + (isCounting ? 1 : -1);
      set(buckets, bucket, entry);
      if (isCounting) continue;
      set(entries, 2 * entry, keyAt(position));
      set(entries, 2 * entry + 1, piece + position);
    }
  }
}

/** The first step of indexing. Returns how many entries the second needs room for. */
export function countMinimizers(): i32 {
  visitMinimizers(true);
  for (let bucket = 1; bucket <= 1 << bucketBits; bucket++) {
    set(buckets, bucket, bucketStart(bucket) + bucketStart(bucket - 1));
  }
  return bucketStart(1 << bucketBits);
}

export function storeMinimizers(room: usize): void {
  entries = room;
  visitMinimizers(false);
}
