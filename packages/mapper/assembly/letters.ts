// Turns the letters and qualities of a read into codes, or onto the other strand. Writes may run 15 bytes over.

/** The sixteen bytes from `offset` of a sequence, or of its reverse. */
function loadOriented(source: usize, length: i32, offset: i32, reverse: bool): v128 {
  if (!reverse) return v128.load(source + offset);
  const bytes = v128.load(source + length - offset - 16);
  return i8x16.swizzle(bytes, i8x16(15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0));
}

/** `table` has 32 entries: one for each letter of either case from 1, and at 0 that for other characters. */
export function translate(source: usize, length: i32, reverse: bool, table: usize, output: usize): void {
  const low = v128.load(table);
  const high = v128.load(table, 16);
  for (let i = 0; i < length; i += 16) {
    const chars = inline.always(loadOriented(source, length, i, reverse));
    const index = v128.and(v128.and(chars, i8x16.splat(31)), i8x16.gt_s(chars, i8x16.splat(64)));
    v128.store(output + i, v128.or(i8x16.swizzle(low, index), i8x16.swizzle(high, i8x16.sub(index, i8x16.splat(16)))));
  }
}

export function decodeQualities(source: usize, length: i32, reverse: bool, output: usize): void {
  for (let i = 0; i < length; i += 16) {
    v128.store(output + i, i8x16.sub_sat_u(inline.always(loadOriented(source, length, i, reverse)), i8x16.splat(33)));
  }
}
