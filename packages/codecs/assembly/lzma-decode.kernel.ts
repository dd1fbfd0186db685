// Decodes the LZMA chunks of an xz block. A chunk is whole in memory, and its output follows the dictionary.
import {
  AFTER_MATCH,
  DISTANCE_ALIGN,
  DISTANCE_NEAR,
  DISTANCE_SLOT,
  FIRST_FAR_SLOT,
  IS_LONG_REPEAT,
  IS_MATCH,
  IS_OLDER_THAN_0,
  IS_OLDER_THAN_1,
  IS_OLDER_THAN_2,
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

let model = 0;
let contextBits = 0;
let literalPositionMask = 0;
let positionMask = 0;
let state = 0;
/** The last four distances, less one. */
let recent0: u32 = 0;
let recent1: u32 = 0;
let recent2: u32 = 0;
let recent3: u32 = 0;

let input = 0;
let range: u32 = 0;
let code: u32 = 0;

export function workBytes(): i32 {
  return MODEL_BYTES;
}

/** Returns whether the byte of properties is valid. */
export function reset(work: i32, properties: i32): bool {
  const literalPositionBits = (properties / 9) % 5;
  model = work;
  contextBits = properties % 9;
  literalPositionMask = (1 << literalPositionBits) - 1;
  positionMask = (1 << (properties / 45)) - 1;
  state = recent0 = recent1 = recent2 = recent3 = 0;
  resetModel(model);
  return properties < 225 && contextBits + literalPositionBits <= 4;
}

function normalize(): void {
  if (range >> 24) return;
  range <<= 8;
  code = (code << 8) | load<u8>(input++);
}

function bit(at: i32): i32 {
  const probability = load<u16>(at) as u32;
  const bound = (range >> 11) * probability;
  const value = code >= bound;
  // Masks instead of branches, because these bits cannot be predicted.
  const mask = -(value as u32);
  range = bound + ((range - 2 * bound) & mask);
  code -= bound & mask;
  store<u16>(at, probability + (((2048 - probability) >> 5) & ~mask) - ((probability >> 5) & mask));
  inline.always(normalize());
  return value as i32;
}

function tree(at: i32, bits: i32): i32 {
  const size = 1 << bits;
  let node = 1;
  while (node < size) node = 2 * node + inline.always(bit(at + 2 * node));
  return node - size;
}

function reversedTree(at: i32, bits: i32): i32 {
  let value = 0;
  for (let i = 0, node = 1; i < bits; i++) {
    const next = inline.always(bit(at + 2 * node));
    node = 2 * node + next;
    value |= next << i;
  }
  return value;
}

function literalAfterMatch(at: i32, predicted: i32): i32 {
  let node = 1;
  for (let agreeing = 0x100; node < 0x100; ) {
    predicted <<= 1;
    const expected = predicted & agreeing;
    const next = inline.always(bit(at + 2 * (agreeing + expected + node)));
    node = 2 * node + next;
    agreeing &= expected ^ (next - 1);
  }
  return node;
}

function readLength(at: i32, phase: i32): i32 {
  if (!bit(at)) return 2 + tree(at + LENGTH_LOW + 16 * phase, 3);
  if (!bit(at + 2)) return 10 + tree(at + LENGTH_MIDDLE + 16 * phase, 3);
  return 18 + tree(at + LENGTH_HIGH, 8);
}

function readDistance(length: i32): u32 {
  const slot = tree(model + DISTANCE_SLOT + 128 * min(length - 2, 3), 6);
  if (slot < 4) return slot;
  const bits = (slot >> 1) - 1;
  let distance = 2 | (slot & 1);
  if (slot < FIRST_FAR_SLOT) {
    distance <<= bits;
    return distance + reversedTree(model + DISTANCE_NEAR + 2 * (distance - slot), bits);
  }
  for (let i = 4; i < bits; i++) {
    range >>= 1;
    const value = (code >= range) as i32;
    code -= range & -value;
    distance = 2 * distance + value;
    inline.always(normalize());
  }
  return (distance << 4) + reversedTree(model + DISTANCE_ALIGN, 4);
}

/** Reads a match, leaves its distance in `recent0` and returns its length. */
function readMatch(phase: i32): i32 {
  const before = state;
  const afterLiteral = before < AFTER_MATCH;
  if (!bit(model + IS_REPEAT + 2 * before)) {
    state = afterLiteral ? 7 : 10;
    const length = readLength(model + MATCH_LENGTH, phase);
    recent3 = recent2;
    recent2 = recent1;
    recent1 = recent0;
    recent0 = readDistance(length);
    return length;
  }
  if (bit(model + IS_OLDER_THAN_0 + 2 * before)) {
    let distance = recent1;
    if (bit(model + IS_OLDER_THAN_1 + 2 * before)) {
      distance = recent2;
      if (bit(model + IS_OLDER_THAN_2 + 2 * before)) {
        distance = recent3;
        recent3 = recent2;
      }
      recent2 = recent1;
    }
    recent1 = recent0;
    recent0 = distance;
  } else if (!bit(model + IS_LONG_REPEAT + 32 * before + 2 * phase)) {
    state = afterLiteral ? 9 : 11;
    return 1;
  }
  state = afterLiteral ? 8 : 11;
  return readLength(model + REPEAT_LENGTH, phase);
}

/**
 * Returns whether the chunk was sound. Addresses from `dictionary` on must equal their positions, modulo 16.
 * No match may go further back than `reach`: only so much is kept, and the next literal looks there too.
 */
export function decodeChunk(start: i32, end: i32, dictionary: i32, reach: i32, out: i32, outEnd: i32): bool {
  if (load<u8>(start)) return false;
  code = bswap<u32>(load<u32>(start, 1));
  range = 0xffffffff;
  input = start + 5;
  while (out < outEnd && input <= end) {
    const phase = out & positionMask;
    if (inline.always(bit(model + IS_MATCH + 32 * state + 2 * phase))) {
      const length = readMatch(phase);
      if (recent0 >= (min(reach, out - dictionary) as u32) || length > outEnd - out) return false;
      const distance = (recent0 as i32) + 1;
      for (const stop = out + length; out < stop; out++) store<u8>(out, load<u8>(out - distance));
    } else {
      const previous = out > dictionary ? (load<u8>(out - 1) as i32) : 0;
      const context = ((out & literalPositionMask) << contextBits) + (previous >> (8 - contextBits));
      const at = model + LITERAL + LITERAL_BYTES * context;
      store<u8>(out, state < AFTER_MATCH ? tree(at, 8) : literalAfterMatch(at, load<u8>(out - recent0 - 1)));
      out++;
      state = stateAfterLiteral(state);
    }
  }
  return out == outEnd && input == end && code == 0;
}
