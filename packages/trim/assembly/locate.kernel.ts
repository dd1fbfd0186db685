import {
  ALLOW_INDELS,
  HIT_ADAPTER_END,
  HIT_ADAPTER_START,
  HIT_ERRORS,
  HIT_FIELDS,
  HIT_READ_END,
  HIT_READ_START,
  HIT_SCORE,
  HIT_WINDOW,
  REVERSED,
  SKIP_ADAPTER_END,
  SKIP_ADAPTER_START,
  SKIP_READ_END,
  SKIP_READ_START,
} from "../src/search/layout";
import { adapterLength, has, maxErrors } from "./adapter";
import { bestAdapterEnd, bestCost, bestOrigin, bestReadEnd, bestScore, forgetBest, found, undecided } from "./best";
import { alignByBits } from "./bit-aligner";
import { screen } from "./screen";
import { alignByTable, compareInPlace } from "./table-aligner";

export { useAdapter } from "./adapter";
export { useScreen } from "./screen";

/**
 * Seeks the adapter in `count` stretches of ASCII, writes a row to `hits` for each that has it, and returns how many.
 * `cells` is the aligners' working space, and `reversal` has room for the longest stretch.
 */
export function locate(starts: usize, lengths: usize, count: i32, hits: usize, cells: usize, reversal: usize): i32 {
  let hitCount = 0;
  for (let window = 0; window < count; window++) {
    const length = load<i32>(lengths + ((<usize>window) << 2));
    let read = <usize>load<u32>(starts + ((<usize>window) << 2));
    if (has(REVERSED)) read = reverse(reversal, read, length);
    const firstPiece = inline.always(screen(read, length));
    if (firstPiece < 0) continue;
    align(read, length, firstPiece, cells);
    if (found) writeHit(hits + <usize>(hitCount++ * HIT_FIELDS * 4), window, length);
  }
  return hitCount;
}

function align(read: usize, length: i32, firstPiece: i32, cells: usize): void {
  forgetBest();
  const isAnchored = !has(SKIP_ADAPTER_START | SKIP_ADAPTER_END);
  if (isAnchored && !has(ALLOW_INDELS)) {
    compareInPlace(read, length);
    return;
  }

  const reach = adapterLength + maxErrors;
  const first = has(SKIP_READ_END) ? 0 : max(0, length - reach);
  const last = has(SKIP_READ_START) ? length : min(length, reach);
  // A whole match holds a piece, and any other ends with the read, so none can start earlier than this.
  const canSkip = has(SKIP_READ_START) && has(SKIP_READ_END) && !has(SKIP_ADAPTER_START);
  const start = canSkip ? max(0, firstPiece - reach) : first;

  if (adapterLength <= 64 && maxErrors < adapterLength && has(ALLOW_INDELS))
    alignByBits(read, length, start, last, cells);
  else alignByTable(read, length, start, last, cells, start == first);
  if (undecided) {
    forgetBest();
    alignByTable(read, length, first, last, cells, true);
  }
}

function reverse(to: usize, from: usize, length: i32): usize {
  for (let done = 0; done < length; done += 16) {
    const chars = v128.load(from + length - done - 16);
    v128.store(to + done, i8x16.shuffle(chars, chars, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0));
  }
  return to;
}

function writeHit(hit: usize, window: i32, length: i32): void {
  const readStart = max(0, bestOrigin);
  const adapterStart = max(0, -bestOrigin);
  const isReversed = has(REVERSED);
  store<i32>(hit, window, 4 * HIT_WINDOW);
  store<i32>(hit, bestScore, 4 * HIT_SCORE);
  store<i32>(hit, bestCost, 4 * HIT_ERRORS);
  store<i32>(hit, isReversed ? length - bestReadEnd : readStart, 4 * HIT_READ_START);
  store<i32>(hit, isReversed ? length - readStart : bestReadEnd, 4 * HIT_READ_END);
  store<i32>(hit, isReversed ? adapterLength - bestAdapterEnd : adapterStart, 4 * HIT_ADAPTER_START);
  store<i32>(hit, isReversed ? adapterLength - adapterStart : bestAdapterEnd, 4 * HIT_ADAPTER_END);
}
