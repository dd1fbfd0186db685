// Aligns the query to the only contig, on the forward strand. The result is the first hit of the first mate.
import { GLOBAL, HIT_FIELDS, LOCAL, SEMIGLOBAL } from "../src/layout";
import { findAnchors } from "./anchors";
import { chainLength, scoreChains, takeChain } from "./chains";
import { reverseCigar } from "./cigar";
import { extend, extendToEnd, queryTaken, targetTaken } from "./extend";
import { draftChain, finishHit, placeDraft, startDraft } from "./hit";
import { hitsOf } from "./map-read";
import { encodeQuery, forward } from "./query";
import { contigEnd, contigStart, reference } from "./reference";
import {
  column,
  endAtBest,
  endAtCorner,
  endInLastRow,
  fillTable,
  row,
  tableFits,
  traceBack,
  useSequences,
} from "./table";

const UNLIMITED = 1 << 30;
const BAND_SLACK = 500;

function finish(length: i32): void {
  finishHit(hitsOf(0), forward, length, 0, hitsOf(0) + 4 * HIT_FIELDS, UNLIMITED, 0);
}

/** Finds the best alignment there is, unless its table is too large. Needs no index. */
export function alignInFull(letters: usize, length: i32, mode: i32): bool {
  const targetLength = contigEnd(0) - contigStart(0);
  if (!tableFits(length, targetLength, length + targetLength, mode)) return false;
  encodeQuery(letters, length);
  useSequences(forward, length, reference + contigStart(0), targetLength, 1);
  fillTable(-length, targetLength, mode, mode == LOCAL ? UNLIMITED : 0);
  if (mode == GLOBAL) endAtCorner();
  else if (mode == SEMIGLOBAL) endInLastRow();
  else endAtBest(0);
  startDraft();
  traceBack();
  placeDraft(row, contigStart(0) + column);
  finish(length);
  return true;
}

export function alignByAnchors(letters: usize, length: i32, mode: i32): void {
  encodeQuery(letters, length);
  findAnchors(forward, 0, length);
  scoreChains(UNLIMITED, UNLIMITED);
  takeChain();
  if (chainLength > 0 || mode == GLOBAL) draftChain(forward, length, 0, mode, 0, BAND_SLACK);
  else {
    startDraft();
    placeDraft(0, contigStart(0));
    if (mode == SEMIGLOBAL) extendToEnd(forward, length, reference + contigStart(0), contigEnd(0) - contigStart(0), 1);
  }
  finish(length);
}

/** Aligns from the sequences' starts if `step` is 1, or from their ends if it is -1. Needs no index. */
export function alignOutwards(letters: usize, length: i32, step: i32): void {
  encodeQuery(letters, length);
  const targetLength = contigEnd(0) - contigStart(0);
  startDraft();
  if (step == 1) {
    extend(forward, length, reference + contigStart(0), targetLength, 1, 0);
    placeDraft(0, contigStart(0));
  } else {
    extend(forward + length - 1, length, reference + contigEnd(0) - 1, targetLength, -1, 0);
    reverseCigar();
    placeDraft(length - queryTaken, contigEnd(0) - targetTaken);
  }
  finish(length);
}
