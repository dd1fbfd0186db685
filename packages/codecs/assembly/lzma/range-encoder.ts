let low: u64 = 0;
let range: u32 = 0;
let start = 0;

/** Where the next byte goes. */
export let output = 0;

export function startRange(at: i32): void {
  low = 0;
  range = 0xffffffff;
  store<u8>(at, 0);
  start = at;
  output = at + 1;
}

function shiftByte(): void {
  if (low >> 32) {
    let at = output - 1;
    for (; at > start && load<u8>(at) == 0xff; at--) store<u8>(at, 0);
    store<u8>(at, load<u8>(at) + 1);
  }
  store<u8>(output++, (low >> 24) as u8);
  low = (low & 0xffffff) << 8;
  range <<= 8;
}

export function finishRange(): void {
  for (let i = 0; i < 4; i++) shiftByte();
}

export function putBit(at: i32, value: i32): void {
  const probability = load<u16>(at) as u32;
  const bound = (range >> 11) * probability;
  const mask = -value as u32;
  low += (bound & mask) as u64;
  range = bound + ((range - 2 * bound) & mask);
  store<u16>(at, probability + (((2048 - probability) >> 5) & ~mask) - ((probability >> 5) & mask));
  if (!(range >> 24)) shiftByte();
}

export function putTree(at: i32, bits: i32, value: i32): void {
  value |= 1 << bits;
  for (let i = bits; i > 0; i--) inline.always(putBit(at + 2 * (value >> i), (value >> (i - 1)) & 1));
}

export function putReversedTree(at: i32, bits: i32, value: i32): void {
  for (let i = 0, node = 1; i < bits; i++, value >>= 1) {
    putBit(at + 2 * node, value & 1);
    node = 2 * node + (value & 1);
  }
}

export function putPlainBits(bits: i32, value: i32): void {
  while (bits-- > 0) {
    range >>= 1;
    if ((value >> bits) & 1) low += range as u64;
    if (!(range >> 24)) shiftByte();
  }
}

/** About what `putTree` would spend, in sixteenths of a bit. A float's bits are nearly its logarithm. */
export function treePrice(at: i32, bits: i32, value: i32): i32 {
  let chance: f32 = 1;
  value |= 1 << bits;
  for (let i = bits; i > 0; i--) {
    const probability = load<u16>(at + 2 * (value >> i)) as i32;
    chance *= select<i32>(2048 - probability, probability, (value >> (i - 1)) & 1) as f32;
  }
  return 16 * (127 + 11 * bits) - (reinterpret<i32>(chance) >> 19);
}
