// Blosc's bit shuffle of single bytes: plane p holds bit p of each of `count` bytes, and `count` is a multiple of 8.

/** Transposes each 64-bit lane as a matrix of 8 by 8 bits. */
function transposeBits(x: v128): v128 {
  let t = v128.and(v128.xor(x, i64x2.shr_u(x, 7)), i16x8.splat(0x00aa));
  x = v128.xor(x, v128.xor(t, i64x2.shl(t, 7)));
  t = v128.and(v128.xor(x, i64x2.shr_u(x, 14)), i32x4.splat(0x0000cccc));
  x = v128.xor(x, v128.xor(t, i64x2.shl(t, 14)));
  t = v128.and(v128.xor(x, i64x2.shr_u(x, 28)), i64x2.splat(0xf0f0f0f0));
  return v128.xor(x, v128.xor(t, i64x2.shl(t, 28)));
}

/** Eight bytes from each of two planes, taken in turn. */
function zipPlanes(at: i32, planeBytes: i32): v128 {
  const a = v128.load64_zero(at);
  const b = v128.load64_zero(at + planeBytes);
  return i8x16.shuffle(a, b, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
}

/** `low` has planes 0 to 3 of four places, and `high` planes 4 to 7. */
function store32Bytes(to: i32, low: v128, high: v128): void {
  v128.store(to, inline.always(transposeBits(v128.shuffle<i32>(low, high, 0, 4, 1, 5))));
  v128.store(to, inline.always(transposeBits(v128.shuffle<i32>(low, high, 2, 6, 3, 7))), 16);
}

/** Restores the bytes from `start` to `end` and a few around them. It may write 64 bytes past `count`. */
export function unshuffle(planes: i32, count: i32, bytes: i32, start: i32, end: i32): void {
  const planeBytes = count >> 3;
  for (let i = start & ~7; i < end; i += 64) {
    const at = planes + (i >> 3);
    const a = inline.always(zipPlanes(at, planeBytes));
    const b = inline.always(zipPlanes(at + 2 * planeBytes, planeBytes));
    const c = inline.always(zipPlanes(at + 4 * planeBytes, planeBytes));
    const d = inline.always(zipPlanes(at + 6 * planeBytes, planeBytes));
    const lowFirst = v128.shuffle<i16>(a, b, 0, 8, 1, 9, 2, 10, 3, 11);
    const highFirst = v128.shuffle<i16>(c, d, 0, 8, 1, 9, 2, 10, 3, 11);
    inline.always(store32Bytes(bytes + i, lowFirst, highFirst));
    const lowSecond = v128.shuffle<i16>(a, b, 4, 12, 5, 13, 6, 14, 7, 15);
    const highSecond = v128.shuffle<i16>(c, d, 4, 12, 5, 13, 6, 14, 7, 15);
    inline.always(store32Bytes(bytes + i + 32, lowSecond, highSecond));
  }
}

/** May write one byte past the planes. */
export function shuffle(bytes: i32, count: i32, planes: i32): void {
  for (let plane = 0; plane < 8; plane++) {
    const to = planes + plane * (count >> 3);
    for (let i = 0; i < count; i += 16) {
      store<u16>(to + (i >> 3), i8x16.bitmask(i16x8.shl(v128.load(bytes + i), 7 - plane)));
    }
  }
}
