// A step is all that the next STEP_BITS bits settle: up to three literals, then perhaps a match with its length and
// the code of its distance. Every step is carried out in the same way, so no branch has to guess what comes next,
// and the following step can be looked up as soon as this one's size is known.
import {
  DISTANCE_SYMBOLS,
  distanceBase,
  distanceExtraBits,
  END_OF_BLOCK,
  FIRST_LENGTH,
  LITERAL_AND_LENGTH_SYMBOLS,
  lengthBase,
  lengthExtraBits,
} from "../deflate-format";
import { firstRank, patternAt, symbolAt } from "./huffman";
import {
  CURSORS,
  DISTANCE_CODE,
  MAIN_CODE,
  SINGLE_BITS,
  SINGLE_DISTANCES,
  SINGLE_LENGTHS,
  STEP_BITS,
  STEP_LIST,
  STEP_SIZES,
  STEPS,
} from "./layout";

/** The fields of a step, after its three literals. Its size also counts the extra bits of its distance. */
export const DISTANCE_BASE = 3;
/** 32 less the count of those extra bits. */
export const EXTRA_SHIFT = 5;
export const LITERAL_COUNT = 6;
export const MATCH_LENGTH = 7;

/**
 * Where matches are rare, a branch around them is guessed well. A step without one then needs no distance, and holds
 * up to six literals.
 */
export let hasFewMatches = false;
/** As a share of the symbols, out of 256. */
const FEW_MATCHES = 20;

/** The match length that marks bits which settle nothing. */
export const NO_STEP = 127;
const QUICK_COPY = 32;
/** Added to the length of a match that two vector copies cannot make: a longer one, or one that overlaps itself. */
const NOT_QUICK = 128;
/** A step without a match copies from a little ahead, where it waits for no recent store and is never out of bounds. */
const AHEAD = -256;

/** The list holds each step with its pattern and size, in order of its code bits. */
const LISTED_PATTERN = 8;
const LISTED_SIZE = 12;
const LISTED_BYTES = 16;

function makeStep(length: i32, extraBits: i32, base: i32): u64 {
  if (length > QUICK_COPY || (length > base && (base as u32) < 16)) length += NOT_QUICK;
  const distance = (base & 0xffff) | ((32 - extraBits) << 16);
  return ((distance as u64) << (8 * DISTANCE_BASE)) | ((length as u64) << (8 * MATCH_LENGTH));
}

function addStep(listed: i32, pattern: i32, size: i32, step: u64): i32 {
  store<u64>(8 * pattern, step, STEPS);
  store<u8>(pattern, size, STEP_SIZES);
  store<u64>(listed, step);
  store<i32>(listed, pattern, LISTED_PATTERN);
  store<i32>(listed, size, LISTED_SIZE);
  return listed + LISTED_BYTES;
}

/** Adds each step of `bits` bits that is a literal followed by a step of `bits - length` bits. */
function addLiteral(listed: i32, bits: i32, literal: i32, pattern: i32, length: i32): i32 {
  const added = (literal as u64) + ((1 as u64) << (8 * LITERAL_COUNT));
  const roomWithoutMatch = hasFewMatches ? 6 : 3;
  const end = load<i32>(4 * (bits - length + 1), CURSORS);
  for (let rest = load<i32>(4 * (bits - length), CURSORS); rest < end; rest += LISTED_BYTES) {
    const room = select<i32>(3, roomWithoutMatch, load<u8>(rest, MATCH_LENGTH));
    if (load<u8>(rest, LITERAL_COUNT) == room) continue;
    const step = load<u64>(rest);
    const literals = step & (((1 as u64) << (8 * room)) - 1);
    const joined = pattern | (load<i32>(rest, LISTED_PATTERN) << length);
    const size = length + load<i32>(rest, LISTED_SIZE);
    listed = inline.always(addStep(listed, joined, size, step - literals + (literals << 8) + added));
  }
  return listed;
}

/** Adds each step of `bits` bits that is a match with this length symbol. */
function addMatches(listed: i32, bits: i32, symbol: i32, pattern: i32, length: i32): i32 {
  const extraBits = lengthExtraBits(symbol);
  const distanceBits = bits - length - extraBits;
  if (distanceBits < 1) return listed;
  const base = lengthBase(symbol);
  for (let rank = firstRank(DISTANCE_CODE, distanceBits); rank < firstRank(DISTANCE_CODE, distanceBits + 1); rank++) {
    const distance = symbolAt(DISTANCE_CODE, rank);
    if (distance >= DISTANCE_SYMBOLS) continue;
    const both = pattern | (patternAt(DISTANCE_CODE, rank) << (length + extraBits));
    const size = bits + distanceExtraBits(distance);
    for (let extra = 0; extra < 1 << extraBits && base + extra < NO_STEP; extra++) {
      const step = makeStep(base + extra, distanceExtraBits(distance), inline.always(distanceBase(distance)));
      listed = inline.always(addStep(listed, both | (extra << length), size, step));
    }
  }
  return listed;
}

/** The table for one more bit is two copies of the table so far, but for the steps that end at just that bit. */
function buildSteps(): void {
  store<i32>(CURSORS, STEP_LIST);
  let listed = addStep(STEP_LIST, 0, 0, hasFewMatches ? 0 : makeStep(0, 0, AHEAD));
  store<u8>(STEPS, NO_STEP + NOT_QUICK, MATCH_LENGTH);
  for (let bits = 1; bits <= STEP_BITS; bits++) {
    const half = 1 << (bits - 1);
    memory.copy(STEPS + 8 * half, STEPS, 8 * half);
    memory.copy(STEP_SIZES + half, STEP_SIZES, half);
    store<i32>(4 * bits, listed, CURSORS);
    for (let length = 1, rank = 0; length <= bits; length++) {
      for (; rank < firstRank(MAIN_CODE, length + 1); rank++) {
        const symbol = symbolAt(MAIN_CODE, rank);
        const pattern = patternAt(MAIN_CODE, rank);
        if (symbol < END_OF_BLOCK) listed = addLiteral(listed, bits, symbol, pattern, length);
        else if (symbol > END_OF_BLOCK && symbol < LITERAL_AND_LENGTH_SYMBOLS) {
          listed = addMatches(listed, bits, symbol - FIRST_LENGTH, pattern, length);
        }
      }
    }
  }
}

/** An entry is 0, or a byte for the code's length, a byte for that with the extra bits, and the base value. */
function buildSingles(table: i32, code: i32, first: i32, end: i32): void {
  store<i32>(table, 0);
  for (let length = 1, rank = 0; length <= SINGLE_BITS; length++) {
    memory.copy(table + (2 << length), table, 2 << length);
    for (; rank < firstRank(code, length + 1); rank++) {
      if (symbolAt(code, rank) < first || symbolAt(code, rank) >= end) continue;
      const symbol = symbolAt(code, rank) - first;
      const size = length + (code == MAIN_CODE ? lengthExtraBits(symbol) : distanceExtraBits(symbol));
      const base = code == MAIN_CODE ? lengthBase(symbol) : distanceBase(symbol);
      store<i32>(table + 4 * patternAt(code, rank), length | (size << 8) | (base << 16));
    }
  }
}

/** A code of n bits is meant for one symbol in 2^n. */
function matchShare(): i32 {
  let share = 0;
  for (let length = 1, rank = 0; length <= 15; length++) {
    for (; rank < firstRank(MAIN_CODE, length + 1); rank++) {
      if (symbolAt(MAIN_CODE, rank) > END_OF_BLOCK) share += 1 << (15 - length);
    }
  }
  return share >> 7;
}

export function buildTables(): void {
  hasFewMatches = matchShare() < FEW_MATCHES;
  buildSteps();
  buildSingles(SINGLE_LENGTHS, MAIN_CODE, FIRST_LENGTH, LITERAL_AND_LENGTH_SYMBOLS);
  buildSingles(SINGLE_DISTANCES, DISTANCE_CODE, 0, DISTANCE_SYMBOLS);
}
