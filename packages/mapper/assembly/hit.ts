// Makes a hit of a chain: aligns between and beyond its anchors, shifts the gaps left, and scores the result.
import {
  DELETION,
  GLOBAL,
  HIT_CIGAR,
  HIT_CIGAR_LENGTH,
  HIT_EDITS,
  HIT_END,
  HIT_QUERY_END,
  HIT_QUERY_START,
  HIT_SCORE,
  HIT_START,
  INSERTION,
  MATCH,
  SEMIGLOBAL,
  SOFT_CLIP,
} from "../src/layout";
import { lengthOf, queryStartOf, targetStartOf } from "./anchors";
import { bridge } from "./bridge";
import { chain, chainLength } from "./chains";
import { cigar, cigarCapacity, cigarLength, push, reverseCigar, startCigar } from "./cigar";
import { extend, extendToEnd, queryTaken, targetTaken } from "./extend";
import { carve, get, set } from "./memory";
import { contigEnd, contigStart, reference } from "./reference";
import { gapCost, ungappedEdits, ungappedScore } from "./scoring";

let draft: usize = 0;
/** Where the draft starts in the query and in the reference. */
let queryStart = 0;
let targetStart = 0;

export function carveDraft(longestQuery: i32): void {
  draft = carve(4 * cigarCapacity(longestQuery));
}

export function startDraft(): void {
  startCigar(draft);
}

export function placeDraft(queryAt: i32, targetAt: i32): void {
  queryStart = queryAt;
  targetStart = targetAt;
}

/** Between anchors, the band has `slack` spare diagonals on each side, and more where the stretch is long. */
export function draftChain(query: usize, length: i32, contig: i32, mode: i32, endBonus: i32, slack: i32): void {
  startDraft();
  let queryAt = 0;
  let targetAt = contigStart(contig);
  if (mode != GLOBAL) {
    queryAt = queryStartOf(get(chain, chainLength - 1));
    targetAt = targetStartOf(get(chain, chainLength - 1));
    const room = targetAt - contigStart(contig);
    if (mode == SEMIGLOBAL) extendToEnd(query + queryAt - 1, queryAt, reference + targetAt - 1, room, -1);
    else extend(query + queryAt - 1, queryAt, reference + targetAt - 1, room, -1, endBonus);
    reverseCigar();
    placeDraft(queryAt - queryTaken, targetAt - targetTaken);
  } else placeDraft(queryAt, targetAt);

  for (let link = chainLength - 1; link >= 0; link--) {
    const anchor = get(chain, link);
    const overlap = max(0, max(queryAt - queryStartOf(anchor), targetAt - targetStartOf(anchor)));
    const queryBases = queryStartOf(anchor) + overlap - queryAt;
    const targetBases = targetStartOf(anchor) + overlap - targetAt;
    bridge(query + queryAt, queryBases, reference + targetAt, targetBases, slack + (min(queryBases, targetBases) >> 3));
    push(MATCH, lengthOf(anchor) - overlap);
    queryAt = queryStartOf(anchor) + lengthOf(anchor);
    targetAt = targetStartOf(anchor) + lengthOf(anchor);
  }

  const room = contigEnd(contig) - targetAt;
  if (mode == GLOBAL) bridge(query + queryAt, length - queryAt, reference + targetAt, room, slack);
  else if (mode == SEMIGLOBAL) extendToEnd(query + queryAt, length - queryAt, reference + targetAt, room, 1);
  else extend(query + queryAt, length - queryAt, reference + targetAt, room, 1, endBonus);
}

/** How far, up to `limit`, a gap over these bases can move left and leave the same sequence. */
function leftShift(bases: usize, length: i32, limit: i32): i32 {
  let shift = 0;
  while (shift < limit && load<u8>(bases - shift - 1) == load<u8>(bases + length - shift - 1)) shift++;
  return shift;
}

/** Copies the draft, with its clips, to the CIGAR at `output`. */
function shiftGapsLeft(query: usize, length: i32, output: usize): void {
  const words = cigarLength;
  startCigar(output);
  push(SOFT_CLIP, queryStart);
  let queryAt = queryStart;
  let targetAt = targetStart;
  let pairs = 0;
  for (let word = 0; word < words; word++) {
    const operation = get(draft, word) & 15;
    const size = get(draft, word) >> 4;
    if (operation == MATCH) pairs += size;
    else {
      // An alignment that starts with a pair of bases keeps it.
      const limit = word == 1 ? pairs - 1 : pairs;
      const shift = leftShift(operation == INSERTION ? query + queryAt : reference + targetAt, size, limit);
      push(MATCH, pairs - shift);
      push(operation, size);
      pairs = shift;
    }
    if (operation != DELETION) queryAt += size;
    if (operation != INSERTION) targetAt += size;
  }
  push(MATCH, pairs);
  push(SOFT_CLIP, length - queryAt);
}

/** The query's part in the best-scoring run of the last hit's CIGAR words. */
export let coreStart = 0;
export let coreEnd = 0;

/** Turns the draft into a hit whose CIGAR is at `output`. A gap costs no more than one of `longestCharged` bases. */
export function finishHit(
  hit: usize,
  query: usize,
  length: i32,
  contig: i32,
  output: usize,
  longestCharged: i32,
  endBonus: i32,
): void {
  shiftGapsLeft(query, length, output);
  let queryAt = queryStart;
  let targetAt = targetStart;
  let score = 0;
  let edits = 0;
  let lowest = queryStart == 0 ? -endBonus : 0;
  let lowestAt = queryStart;
  let coreScore = 0;
  for (let word = 0; word < cigarLength; word++) {
    const operation = get(cigar, word) & 15;
    const size = get(cigar, word) >> 4;
    if (operation == SOFT_CLIP) continue;
    score +=
      operation == MATCH
        ? ungappedScore(query + queryAt, reference + targetAt, size)
        : -gapCost(min(size, longestCharged));
    edits += operation == MATCH ? ungappedEdits : size;
    if (operation != DELETION) queryAt += size;
    if (operation != INSERTION) targetAt += size;
    if (score < lowest) {
      lowest = score;
      lowestAt = queryAt;
    }
    const runScore = score - lowest + (queryAt == length ? endBonus : 0);
    if (runScore >= coreScore) {
      coreScore = runScore;
      coreStart = lowestAt;
      coreEnd = queryAt;
    }
  }
  set(hit, HIT_START, targetStart - contigStart(contig));
  set(hit, HIT_END, targetAt - contigStart(contig));
  set(hit, HIT_QUERY_START, queryStart);
  set(hit, HIT_QUERY_END, queryAt);
  set(hit, HIT_SCORE, score);
  set(hit, HIT_EDITS, edits);
  set(hit, HIT_CIGAR, <i32>output);
  set(hit, HIT_CIGAR_LENGTH, cigarLength);
}
