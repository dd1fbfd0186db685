// Encodes the LZMA2 chunks of an xz block, taking a match only where it looks cheaper than its literals.
import {
  AFTER_MATCH,
  DISTANCE_ALIGN,
  DISTANCE_NEAR,
  DISTANCE_SLOT,
  FIRST_FAR_SLOT,
  IS_LONG_REPEAT,
  IS_MATCH,
  IS_OLDER_THAN_0,
  IS_REPEAT,
  LENGTH_HIGH,
  LENGTH_LOW,
  LENGTH_MIDDLE,
  LITERAL,
  LITERAL_BYTES,
  MATCH_LENGTH,
  MODEL_BYTES,
  REPEAT_LENGTH,
  resetModel,
  stateAfterLiteral,
} from "./lzma/model";
import {
  finishRange,
  output,
  putBit,
  putPlainBits,
  putReversedTree,
  putTree,
  startRange,
  treePrice,
} from "./lzma/range-encoder";
import { commonLength, findMatch, matchDistance, startFinder } from "./match-finder";

/** Four bits of the previous byte choose a literal's model, and positions play no part: this suits text. */
const PROPERTIES = 4;
const MAX_MATCH_LENGTH = 273;
const KEY_BYTES = 6;
/** Both leave room for one more symbol under the format's limits. */
const CHUNK_OUTPUT = (1 << 16) - 64;
const CHUNK_INPUT = (1 << 21) - MAX_MATCH_LENGTH;

let model = 0;
let state = 0;
let lastDistance = 0;
let first = 0;
let position = 0;
let end = 0;
let needsReset = true;

export function workBytes(windowBits: i32): i32 {
  return MODEL_BYTES + (8 << windowBits);
}

export function begin(work: i32, windowBits: i32, depth: i32, start: i32, stop: i32): void {
  model = work;
  position = first = start;
  end = stop;
  needsReset = true;
  startFinder(work + MODEL_BYTES, windowBits, 1 << windowBits, KEY_BYTES, depth, start);
}

function literalModel(at: i32): i32 {
  return model + LITERAL + LITERAL_BYTES * (at > first ? (load<u8>(at - 1) as i32) >> 4 : 0);
}

function putLiteral(at: i32): void {
  const literals = literalModel(at);
  const value = (load<u8>(at) as i32) | 0x100;
  putBit(model + IS_MATCH + 32 * state, 0);
  if (state < AFTER_MATCH) {
    putTree(literals, 8, value);
  } else {
    let predicted = load<u8>(at - lastDistance) as i32;
    for (let i = 8, agreeing = 0x100; i > 0; i--) {
      predicted <<= 1;
      const expected = predicted & agreeing;
      const next = (value >> (i - 1)) & 1;
      putBit(literals + 2 * (agreeing + expected + (value >> i)), next);
      agreeing &= expected ^ (next - 1);
    }
  }
  state = stateAfterLiteral(state);
}

function putLength(at: i32, length: i32): void {
  putBit(at, (length >= 10) as i32);
  if (length >= 10) putBit(at + 2, (length >= 18) as i32);
  if (length < 10) putTree(at + LENGTH_LOW, 3, length - 2);
  else if (length < 18) putTree(at + LENGTH_MIDDLE, 3, length - 10);
  else putTree(at + LENGTH_HIGH, 8, length - 18);
}

function putDistance(value: i32, length: i32): void {
  const bits = 30 - clz(value);
  const slot = value < 4 ? value : 2 * bits + (value >> bits);
  putTree(model + DISTANCE_SLOT + 128 * min(length - 2, 3), 6, slot);
  if (slot < 4) return;
  const rest = value & ((1 << bits) - 1);
  if (slot < FIRST_FAR_SLOT) {
    putReversedTree(model + DISTANCE_NEAR + 2 * (value - rest - slot), bits, rest);
  } else {
    putPlainBits(bits - 4, rest >> 4);
    putReversedTree(model + DISTANCE_ALIGN, 4, rest);
  }
}

function putMatch(length: i32, distance: i32): void {
  putBit(model + IS_MATCH + 32 * state, 1);
  putBit(model + IS_REPEAT + 2 * state, (distance == lastDistance) as i32);
  if (distance == lastDistance) {
    putBit(model + IS_OLDER_THAN_0 + 2 * state, 0);
    putBit(model + IS_LONG_REPEAT + 32 * state, 1);
    putLength(model + REPEAT_LENGTH, length);
    state = state < AFTER_MATCH ? 8 : 11;
  } else {
    putLength(model + MATCH_LENGTH, length);
    putDistance(distance - 1, length);
    state = state < AFTER_MATCH ? 7 : 10;
    lastDistance = distance;
  }
}

function pays(at: i32, length: i32, distance: i32): bool {
  let price = 16 * (distance == lastDistance ? 10 : 42 - clz(distance));
  for (const stop = at + length; at < stop && price > 0; at++)
    price -= 2 + treePrice(literalModel(at), 8, load<u8>(at));
  return price <= 0;
}

function putNext(at: i32): i32 {
  const limit = min(MAX_MATCH_LENGTH, end - at);
  let distance = lastDistance;
  let length = at - distance >= first ? commonLength(at - distance, at, limit) : 0;
  const found = limit >= 8 ? findMatch(at, max(3, length + 2), limit) : 0;
  if (found) {
    length = found;
    distance = matchDistance;
  }
  if (length >= 2 && pays(at, length, distance)) {
    putMatch(length, distance);
    return at + length;
  }
  putLiteral(at);
  return at + 1;
}

/** Writes the next chunk at `out`, which has room for 128 KiB. Returns its size, or 0 after the last. */
export function encodeChunk(out: i32): i32 {
  const start = position;
  if (start == end) return 0;
  if (needsReset) {
    resetModel(model);
    state = 0;
    lastDistance = 1;
  }
  const body = out + (needsReset ? 6 : 5);
  startRange(body);
  while (position < end && position - start < CHUNK_INPUT && output - body < CHUNK_OUTPUT) position = putNext(position);
  finishRange();

  const size = position - start;
  store<u16>(out, bswap<u16>((size - 1) as u16), 1);
  if (size <= output - body) {
    store<u8>(out, start == first ? 1 : 2);
    memory.copy(out + 3, start, size);
    needsReset = true;
    return 3 + size;
  }
  store<u8>(out, (start == first ? 0xe0 : needsReset ? 0xc0 : 0x80) | ((size - 1) >> 16));
  store<u16>(out, bswap<u16>((output - body - 1) as u16), 3);
  if (needsReset) store<u8>(out, PROPERTIES, 5);
  needsReset = false;
  return output - out;
}
