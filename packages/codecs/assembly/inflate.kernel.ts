// Streaming inflate. It needs 64 bits of input past whatever it decodes, which gzip's trailer provides, and it may
// write up to `OVERRUN` bytes past the limit of its output.
import {
  DISTANCE_SYMBOLS,
  DYNAMIC_BLOCK,
  distanceBase,
  distanceExtraBits,
  END_OF_BLOCK,
  FIRST_LENGTH,
  FIXED_BLOCK,
  LITERAL_AND_LENGTH_SYMBOLS,
  lengthBase,
  lengthExtraBits,
  STORED_BLOCK,
} from "./deflate-format";
import { HEADER_INVALID, HEADER_UNFINISHED, readCodes, useFixedCodes } from "./inflate/block-header";
import { bitsAt, findSymbol, lowBits } from "./inflate/huffman";
import {
  DISTANCE_CODE,
  MAIN_CODE,
  PERIOD_SHUFFLES,
  PERIOD_STRIDES,
  RESERVED_END,
  SINGLE_BITS,
  SINGLE_DISTANCES,
  SINGLE_LENGTHS,
  STEP_BITS,
  STEP_SIZES,
  STEPS,
} from "./inflate/layout";
import {
  buildTables,
  DISTANCE_BASE,
  EXTRA_SHIFT,
  hasFewMatches,
  LITERAL_COUNT,
  MATCH_LENGTH,
  NO_STEP,
} from "./inflate/steps";

/** What `inflate` returns. */
const FINISHED = 0;
const NEEDS_INPUT = 1;
const OUTPUT_FULL = 2;
const BAD_HEADER = 3;
const BAD_SYMBOL = 4;
const BAD_DISTANCE = 5;
const GOING = -1;

const BETWEEN_BLOCKS = -1;
const OVERRUN = 512;
/** A running function is never swapped for its optimised version, so the inner loop returns this often. */
const SLICE_BYTES = 1 << 14;
/** The most input that one round of the inner loop takes. It gives a byte at least. */
const ROUND_BITS = 2 * SINGLE_BITS + 5 + 13;

let blockType = BETWEEN_BLOCKS;
let isLastBlock = false;
let storedLeft = 0;
let hasFixedTables = false;
/** In bits. */
let inputPosition = 0;
let outputPosition = 0;

/** The kernel owns the heap's first block, of this size. */
export function reservedBytes(): i32 {
  return RESERVED_END;
}

export function overrunBytes(): i32 {
  return OVERRUN;
}

export function prepare(): void {
  for (let period = 1; period < 16; period++) {
    for (let i = 0; i < 16; i++) store<u8>(16 * period + i, i % period, PERIOD_SHUFFLES);
    store<u8>(period, 16 - (16 % period), PERIOD_STRIDES);
  }
}

export function inputAt(): i32 {
  return inputPosition >> 3;
}

export function outputAt(): i32 {
  return outputPosition;
}

/**
 * Goes on from the byte that `inputAt` gave, now at `input`. Matches may reach back to `history`.
 * After FINISHED it is ready for another stream.
 */
export function inflate(input: i32, inputEnd: i32, history: i32, output: i32, outputLimit: i32): i32 {
  inputPosition = 8 * input + (inputPosition & 7);
  outputPosition = output;
  const inputLimit = 8 * inputEnd - 64;
  let status = GOING;
  while (status == GOING) {
    if (blockType == BETWEEN_BLOCKS && isLastBlock) {
      isLastBlock = false;
      inputPosition = (inputPosition + 7) & ~7;
      return FINISHED;
    }
    if (inputPosition > inputLimit) return NEEDS_INPUT;
    if (outputPosition >= outputLimit) return OUTPUT_FULL;
    if (blockType == BETWEEN_BLOCKS) status = startBlock(inputLimit);
    else if (blockType == STORED_BLOCK) copyStored(inputEnd, outputLimit);
    else {
      const safeBytes = min(SLICE_BYTES, 1 + (inputLimit - inputPosition) / ROUND_BITS);
      const limit = min(outputLimit, outputPosition + safeBytes);
      const atLimit = hasFewMatches ? takeLiteralSteps(history, limit) : takeMixedSteps(history, limit);
      if (!atLimit) status = decodeSymbol(history);
    }
  }
  return status;
}

function startBlock(inputLimit: i32): i32 {
  const bits = lowBits(bitsAt(inputPosition), 3);
  const type = bits >> 1;
  let position = inputPosition + 3;
  if (type == STORED_BLOCK) {
    const at = (position + 7) >> 3;
    storedLeft = load<u16>(at);
    if ((storedLeft ^ load<u16>(at, 2)) != 0xffff) return BAD_HEADER;
    position = 8 * (at + 4);
  } else if (type == FIXED_BLOCK) {
    if (!hasFixedTables) {
      useFixedCodes();
      buildTables();
    }
    hasFixedTables = true;
  } else {
    hasFixedTables = false;
    position = type == DYNAMIC_BLOCK ? readCodes(position, inputLimit) : HEADER_INVALID;
    if (position < 0) return position == HEADER_UNFINISHED ? NEEDS_INPUT : BAD_HEADER;
    buildTables();
  }
  inputPosition = position;
  blockType = type;
  isLastBlock = (bits & 1) != 0;
  return GOING;
}

function copyStored(inputEnd: i32, outputLimit: i32): void {
  const count = min(storedLeft, min(inputEnd - inputAt(), outputLimit - outputPosition));
  memory.copy(outputPosition, inputAt(), count);
  inputPosition += 8 * count;
  outputPosition += count;
  storedLeft -= count;
  if (storedLeft == 0) blockType = BETWEEN_BLOCKS;
}

function copyMatch(to: i32, length: i32, distance: i32): void {
  const end = to + length;
  if (distance < 16) {
    const pattern = i8x16.swizzle(v128.load(to - distance), v128.load(16 * distance, PERIOD_SHUFFLES));
    const stride = load<u8>(distance, PERIOD_STRIDES) as i32;
    do {
      v128.store(to, pattern);
      v128.store(to + stride, pattern);
      to += 2 * stride;
    } while (to < end);
  } else {
    do {
      const from = to - distance;
      v128.store(to, v128.load(from));
      v128.store(to, v128.load(from, 16), 16);
      v128.store(to, v128.load(from, 32), 32);
      v128.store(to, v128.load(from, 48), 48);
      to += 64;
    } while (to < end);
  }
}

function singleValue(entry: i32, bits: u64): i32 {
  return (entry >> 16) + (lowBits(bits, entry >> 8) >> entry);
}

/**
 * The inner loop. Returns true at the limit, and false before a symbol that the tables do not cover.
 * A match that reaches too far back leaves a negative position.
 */
function takeSteps(history: i32, outputLimit: i32, fewMatches: bool): bool {
  let position = inputPosition;
  let out = outputPosition;
  let index = lowBits(bitsAt(position), STEP_BITS);
  do {
    const bits = inline.always(bitsAt(position));
    const size = load<u8>(index, STEP_SIZES) as u32;
    const step = 8 * index;
    // Taken from the bits at hand, so that the next lookup does not wait for the next load.
    index = lowBits(bits >> size, STEP_BITS);
    position += size;
    store<u64>(out, load<u64>(step, STEPS));
    out += load<u8>(step, STEPS + LITERAL_COUNT);
    let length = load<i8>(step, STEPS + MATCH_LENGTH) as i32;
    if (fewMatches && !length) continue;
    const extra = (((bits as u32) << -size) as u64) >> load<u8>(step, STEPS + EXTRA_SHIFT);
    let distance = (extra as i32) + load<i16>(step, STEPS + DISTANCE_BASE);
    const from = out - distance;
    if ((length | (from - history)) >= 0) {
      v128.store(out, v128.load(from));
      v128.store(out, v128.load(from, 16), 16);
    } else {
      length &= 127;
      if (length == NO_STEP) {
        const lengthEntry = load<i32>(4 * lowBits(bits, SINGLE_BITS), SINGLE_LENGTHS);
        if (!lengthEntry) break;
        const rest = bits >> ((lengthEntry >> 8) as u32);
        const distanceEntry = load<i32>(4 * lowBits(rest, SINGLE_BITS), SINGLE_DISTANCES);
        if (!distanceEntry) break;
        length = inline.always(singleValue(lengthEntry, bits));
        distance = inline.always(singleValue(distanceEntry, rest));
        index = lowBits(rest >> ((distanceEntry >> 8) as u32), STEP_BITS);
        position += ((lengthEntry + distanceEntry) >> 8) & 255;
      }
      if (out - distance < history) {
        position = -1;
        break;
      }
      inline.always(copyMatch(out, length, distance));
    }
    out += length;
  } while (out < outputLimit);
  inputPosition = position;
  outputPosition = out;
  return position >= 0 && out >= outputLimit;
}

function takeLiteralSteps(history: i32, outputLimit: i32): bool {
  return inline.always(takeSteps(history, outputLimit, true));
}

function takeMixedSteps(history: i32, outputLimit: i32): bool {
  return inline.always(takeSteps(history, outputLimit, false));
}

function decodeSymbol(history: i32): i32 {
  if (inputPosition < 0) return BAD_DISTANCE;
  const symbol = readSymbol(MAIN_CODE);
  if (symbol < 0 || symbol >= LITERAL_AND_LENGTH_SYMBOLS) return BAD_SYMBOL;
  if (symbol < END_OF_BLOCK) {
    store<u8>(outputPosition++, symbol);
  } else if (symbol == END_OF_BLOCK) {
    blockType = BETWEEN_BLOCKS;
  } else {
    const length = lengthBase(symbol - FIRST_LENGTH) + readBits(lengthExtraBits(symbol - FIRST_LENGTH));
    const distanceSymbol = readSymbol(DISTANCE_CODE);
    if (distanceSymbol < 0 || distanceSymbol >= DISTANCE_SYMBOLS) return BAD_SYMBOL;
    const distance = distanceBase(distanceSymbol) + readBits(distanceExtraBits(distanceSymbol));
    if (outputPosition - distance < history) return BAD_DISTANCE;
    copyMatch(outputPosition, length, distance);
    outputPosition += length;
  }
  return GOING;
}

function readSymbol(code: i32): i32 {
  const found = findSymbol(code, bitsAt(inputPosition));
  inputPosition += found & 15;
  return found >> 4;
}

function readBits(count: i32): i32 {
  const value = lowBits(bitsAt(inputPosition), count);
  inputPosition += count;
  return value;
}
