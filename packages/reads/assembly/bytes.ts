export const TAB: u8 = 9;
export const NEWLINE: u8 = 10;
export const RETURN: u8 = 13;
export const SPACE: u8 = 32;
export const HASH: u8 = 35;
export const PLUS: u8 = 43;
export const GREATER_THAN: u8 = 62;
export const AT_SIGN: u8 = 64;

export function getCell(column: usize, row: i32): usize {
  return load<u32>(column + ((<usize>row) << 2));
}

export function setCell(column: usize, row: i32, value: usize): void {
  store<u32>(column + ((<usize>row) << 2), value);
}

/** A bit for each newline among the 32 bytes from `at`. */
export function newlinesAt(at: usize): u32 {
  const newlines = i8x16.splat(NEWLINE);
  const low = i8x16.bitmask(i8x16.eq(v128.load(at), newlines));
  const high = i8x16.bitmask(i8x16.eq(v128.load(at, 16), newlines));
  return low | (high << 16);
}

/** The next newline from `at`. There must be one. */
export function endOfLine(at: usize): usize {
  let found = inline.always(newlinesAt(at));
  while (found == 0) {
    at += 32;
    found = inline.always(newlinesAt(at));
  }
  return at + ctz(found);
}

/** The first byte from `start` that is not ASCII, or `end`. */
export function endOfAscii(start: usize, end: usize): usize {
  let at = start;
  for (; at + 64 <= end; at += 64) {
    const merged = v128.or(v128.or(v128.load(at), v128.load(at, 16)), v128.or(v128.load(at, 32), v128.load(at, 48)));
    if (i8x16.bitmask(merged) != 0) break;
  }
  while (at < end && load<u8>(at) < 0x80) at++;
  return at;
}

/** Copies between areas that do not overlap. For the length of a read this beats `memory.copy`, which calls out. */
export function copy(to: usize, from: usize, length: usize): usize {
  if (length < 16) {
    for (let i: usize = 0; i < length; i++) store<u8>(to + i, load<u8>(from + i));
  } else {
    const last = length - 16;
    for (let i: usize = 0; i < last; i += 16) v128.store(to + i, v128.load(from + i));
    v128.store(to + last, v128.load(from + last));
  }
  return to + length;
}

export function areEqual(a: usize, b: usize, length: usize): bool {
  for (let i: usize = 0; i < length; i += 16) {
    const different = i8x16.bitmask(i8x16.ne(v128.load(a + i), v128.load(b + i)));
    if (different != 0) return i + ctz(different) >= length;
  }
  return true;
}
