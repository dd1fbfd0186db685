import {
  DISTANCE_SYMBOLS,
  DYNAMIC_BLOCK,
  END_OF_BLOCK,
  FEW_ZEROS,
  FIRST_LENGTH,
  HEADER_SYMBOLS,
  headerSymbolAt,
  LITERAL_AND_LENGTH_SYMBOLS,
  MANY_ZEROS,
  REPEAT_PREVIOUS,
  STORED_BLOCK,
} from "../deflate-format";
import { padToByte, putBits, putBytes, putToken, putTokens } from "./bit-writer";
import { buildCode, sizeOf } from "./huffman";
import {
  CODE_LENGTHS,
  COUNTS,
  DISTANCE_INDEX,
  HEADER_INDEX,
  HEADER_TOKENS,
  PLAIN_INDEX,
  TOKEN_BITS,
  TOKENS,
} from "./layout";
import { plainToken } from "./tokens";

const MAX_STORED_BYTES = 0xffff;
/** In bytes of tokens. Below the first, all are counted. */
const WORTH_SAMPLING = 1 << 15;
const SAMPLE = 64;
const SAMPLE_PERIOD = 15 * SAMPLE;
const SAMPLE_WEIGHT = 8;
/** A running function is never swapped for its optimised version, so the inner loop returns this often. */
const SLICE = 1 << 14;

export function storedBits(bytes: i32): i32 {
  return 8 * (bytes + 5 * (1 + bytes / MAX_STORED_BYTES));
}

export function writeStored(at: i32, end: i32, isLast: bool): void {
  do {
    const count = min(end - at, MAX_STORED_BYTES);
    putBits(3, 2 * STORED_BLOCK + ((isLast && at + count == end) as i32));
    padToByte();
    putBits(16, count);
    putBits(16, count ^ 0xffff);
    putBytes(at, count);
    at += count;
  } while (at < end);
}

function countTokens(at: i32, end: i32, weight: i32): void {
  for (; at < end; at += 2) {
    const token = load<u16>(at) as i32;
    const counter = 2 * select<i32>(token, 2 * PLAIN_INDEX + (at & 30), token < 2 * PLAIN_INDEX);
    store<i32>(counter, load<i32>(counter, COUNTS) + weight, COUNTS);
  }
}

function countSymbols(end: i32, maySample: bool): void {
  memory.fill(COUNTS, 0, 4 * PLAIN_INDEX);
  if (maySample && end - TOKENS >= WORTH_SAMPLING) {
    // Any symbol may be among the tokens that are not seen.
    for (let index = 0; index < HEADER_INDEX; index++) store<i32>(4 * index, 1, COUNTS);
    for (let at = TOKENS; at + SAMPLE <= end; at += SAMPLE_PERIOD) countTokens(at, at + SAMPLE, SAMPLE_WEIGHT);
  } else {
    countTokens(TOKENS, end, 1);
  }
  store<i32>(4 * END_OF_BLOCK, 1, COUNTS);
}

/** Copies a code's lengths to `to`, without the zeros at the end, and returns how many there are. */
function listLengths(to: i32, first: i32, count: i32): i32 {
  while (!sizeOf(first + count - 1)) count--;
  for (let i = 0; i < count; i++) store<u8>(to + i, sizeOf(first + i));
  return count;
}

/** Returns the end of the tokens that describe `count` CODE_LENGTHS. */
function describeLengths(count: i32): i32 {
  let token = HEADER_TOKENS;
  for (let at = 0, previous = -1; at < count; token += 4) {
    const length = load<u8>(at, CODE_LENGTHS) as i32;
    const longest = min(count - at, length ? 6 : 138);
    let run = 1;
    while (run < longest && load<u8>(at + run, CODE_LENGTHS) == length) run++;
    if (run < 3 || (length && length != previous)) run = 1;
    const symbol = run == 1 ? length : length ? REPEAT_PREVIOUS : run < 11 ? FEW_ZEROS : MANY_ZEROS;
    store<u16>(token, 2 * (HEADER_INDEX + symbol));
    if (run == 1) store<u16>(token, plainToken(0, 0), 2);
    else store<u16>(token, symbol == MANY_ZEROS ? plainToken(7, run - 11) : plainToken(length ? 2 : 3, run - 3), 2);
    previous = length;
    at += run;
  }
  return token;
}

function writeCodes(): void {
  const mainCount = listLengths(CODE_LENGTHS, 0, LITERAL_AND_LENGTH_SYMBOLS);
  const distanceCount = listLengths(CODE_LENGTHS + mainCount, DISTANCE_INDEX, DISTANCE_SYMBOLS);
  const end = describeLengths(mainCount + distanceCount);
  memory.fill(COUNTS + 4 * HEADER_INDEX, 0, 4 * HEADER_SYMBOLS);
  countTokens(HEADER_TOKENS, end, 1);
  buildCode(HEADER_INDEX, HEADER_SYMBOLS, 7);
  let headerCount = HEADER_SYMBOLS;
  while (!sizeOf(HEADER_INDEX + headerSymbolAt(headerCount - 1))) headerCount--;
  putBits(5, mainCount - FIRST_LENGTH);
  putBits(5, distanceCount - 1);
  putBits(4, headerCount - 4);
  for (let place = 0; place < headerCount; place++) putBits(3, sizeOf(HEADER_INDEX + headerSymbolAt(place)));
  putTokens(HEADER_TOKENS, end);
}

/** Writes the TOKENS up to `end` under Huffman codes made for them. */
export function writeDynamic(end: i32, maySample: bool, isLast: bool): void {
  countSymbols(end, maySample);
  buildCode(0, LITERAL_AND_LENGTH_SYMBOLS, TOKEN_BITS);
  buildCode(DISTANCE_INDEX, DISTANCE_SYMBOLS, TOKEN_BITS);
  putBits(3, 2 * DYNAMIC_BLOCK + (isLast as i32));
  writeCodes();
  for (let at = TOKENS; at < end; at += SLICE) putTokens(at, min(end, at + SLICE));
  putToken(2 * END_OF_BLOCK);
}
