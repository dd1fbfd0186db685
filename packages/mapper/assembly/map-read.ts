// Finds the places where a read aligns well. The caller chooses among them.
import {
  HIT_CONTIG,
  HIT_END,
  HIT_FIELDS,
  HIT_QUERY_END,
  HIT_QUERY_START,
  HIT_RANK,
  HIT_REVERSE,
  HIT_SCORE,
  HIT_START,
  LOCAL,
  MAX_HITS,
} from "../src/layout";
import { findAnchors, strandOf } from "./anchors";
import { chain, chainLength, scoreChains, takeChain, trimChain } from "./chains";
import { cigarCapacity, cigarLength } from "./cigar";
import { coreEnd, coreStart, draftChain, finishHit } from "./hit";
import { carve, get, set } from "./memory";
import { backward, encodeQuery, forward } from "./query";

const HIT_BYTES = 4 * HIT_FIELDS;
const MAX_CHAINS = 4 * MAX_HITS;
/** A chain is aligned if it has half the best one's score, or is within this of it. */
const CHAIN_SCORE_RANGE = 100;
const BAND_SLACK = 5;
/** So that a read across a long deletion keeps a score that says it belongs there. */
const MAX_CHARGED_GAP = 30;

let endBonus = 0;
let minScore = 0;
let maxGap = 0;
let maxUnmatched = 0;

/** For each mate, its hits and then their CIGARs. */
let results: usize = 0;
let resultBytes = 0;

export function useLimits(bonus: i32, score: i32, gap: i32, unmatched: i32): void {
  endBonus = bonus;
  minScore = score;
  maxGap = gap;
  maxUnmatched = unmatched;
}

/** It depends on the read alone, so that the read's neighbours in a batch cannot change its result. */
function cigarRoom(length: i32): i32 {
  return 4 * (2 * cigarCapacity(length) + (1 << 14));
}

export function carveHits(longest: i32): void {
  resultBytes = MAX_HITS * HIT_BYTES + cigarRoom(longest);
  results = carve(2 * resultBytes);
}

export function hitsOf(mate: i32): usize {
  return results + mate * resultBytes;
}

function isSamePlace(a: usize, b: usize): bool {
  if (get(a, HIT_CONTIG) != get(b, HIT_CONTIG) || get(a, HIT_REVERSE) != get(b, HIT_REVERSE)) return false;
  return (
    get(a, HIT_START) - get(a, HIT_QUERY_START) == get(b, HIT_START) - get(b, HIT_QUERY_START) ||
    get(a, HIT_END) - get(a, HIT_QUERY_END) == get(b, HIT_END) - get(b, HIT_QUERY_END)
  );
}

function alignChain(hit: usize, length: i32, output: usize): void {
  const strand = strandOf(get(chain, 0));
  const query = strand & 1 ? backward : forward;
  // Chaining only estimates, so an outer anchor may turn out to cost more than it brings.
  do {
    draftChain(query, length, strand >> 1, LOCAL, endBonus, BAND_SLACK);
    finishHit(hit, query, length, strand >> 1, output, MAX_CHARGED_GAP, endBonus);
  } while (trimChain(coreStart, coreEnd));
  const endsReached = <i32>(get(hit, HIT_QUERY_START) == 0) + <i32>(get(hit, HIT_QUERY_END) == length);
  set(hit, HIT_CONTIG, strand >> 1);
  set(hit, HIT_REVERSE, strand & 1);
  set(hit, HIT_RANK, get(hit, HIT_SCORE) + endsReached * endBonus);
}

/** Leaves the read's hits at `hitsOf(mate)`, and returns how many there are. */
export function findHits(letters: usize, length: i32, mate: i32): i32 {
  encodeQuery(letters, length);
  findAnchors(forward, backward, length);
  scoreChains(maxGap, maxUnmatched);
  const hits = hitsOf(mate);
  let output = hits + MAX_HITS * HIT_BYTES;
  const lastOutput = output + cigarRoom(length) - 4 * cigarCapacity(length);
  let count = 0;
  let minChainScore = 1;
  for (let taken = 0; taken < MAX_CHAINS && count < MAX_HITS && output <= lastOutput; taken++) {
    const score = takeChain();
    if (score < minChainScore) break;
    minChainScore = max(minChainScore, min(score >> 1, score - CHAIN_SCORE_RANGE));
    if (chainLength == 0) continue;
    const hit = hits + count * HIT_BYTES;
    alignChain(hit, length, output);
    if (get(hit, HIT_SCORE) < minScore) continue;
    output += 4 * cigarLength;
    let twin = hits;
    while (!isSamePlace(twin, hit)) twin += HIT_BYTES;
    if (twin == hit) count++;
    else if (get(hit, HIT_RANK) > get(twin, HIT_RANK)) memory.copy(twin, hit, HIT_BYTES);
  }
  return count;
}
