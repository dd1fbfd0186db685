// A Huffman code in memory: its symbols ranked by length, each with its bits, and the first rank of each length.
import { reversed } from "../deflate-format";
import { CURSORS } from "./layout";

const RANKED = 64;

/** At least 57 bits of input, from a position counted in bits. */
export function bitsAt(position: i32): u64 {
  return load<u64>(position >>> 3) >> ((position & 7) as u32);
}

export function lowBits(bits: u64, count: i32): i32 {
  return (bits as i32) & ((1 << count) - 1);
}

export function firstRank(code: i32, length: i32): i32 {
  return load<u16>(code + 2 * length);
}

export function symbolAt(code: i32, rank: i32): i32 {
  return load<u16>(code + 4 * rank, RANKED);
}

export function patternAt(code: i32, rank: i32): i32 {
  return load<u16>(code + 4 * rank, RANKED + 2);
}

/** Returns whether the lengths make a code. As in zlib, one with gaps is allowed only if it has at most one symbol. */
export function buildCode(code: i32, lengths: i32, count: i32): bool {
  memory.fill(CURSORS, 0, 64);
  for (let symbol = 0; symbol < count; symbol++) {
    const cursor = CURSORS + 4 * load<u8>(lengths + symbol);
    store<i32>(cursor, load<i32>(cursor) + 1);
  }
  let used = 0;
  let space = 1 << 15;
  for (let length = 1; length <= 15; length++) {
    const symbols = load<i32>(4 * length, CURSORS);
    store<i32>(4 * length, used, CURSORS);
    store<u16>(code + 2 * length, used);
    used += symbols;
    space -= symbols << (15 - length);
  }
  store<u16>(code + 2 * 16, used);
  if (space != 0 && used != 0 && !(used == 1 && space == 1 << 14)) return false;

  for (let symbol = 0; symbol < count; symbol++) {
    const length = load<u8>(lengths + symbol) as i32;
    if (!length) continue;
    const rank = load<i32>(4 * length, CURSORS);
    store<i32>(4 * length, rank + 1, CURSORS);
    store<u16>(code + 4 * rank, symbol, RANKED);
  }
  for (let length = 1, rank = 0, next = 0; length <= 15; length++, next *= 2) {
    for (; rank < firstRank(code, length + 1); rank++) {
      store<u16>(code + 4 * rank, inline.always(reversed(next++, length)), RANKED + 2);
    }
  }
  return true;
}

/** The symbol at the start of `bits`, times 16, plus its length, or -1. It needs no table, and is slow. */
export function findSymbol(code: i32, bits: u64): i32 {
  for (let length = 1, offset = 0; length <= 15; length++, bits >>= 1) {
    offset = 2 * offset + ((bits as i32) & 1);
    const first = firstRank(code, length);
    const count = firstRank(code, length + 1) - first;
    if (offset < count) return 16 * symbolAt(code, first + offset) + length;
    offset -= count;
  }
  return -1;
}
